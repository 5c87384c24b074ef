/** What the JSDoc says of one name. A method's name is its class's, a dot, and its own. */
export interface HelpEntry {
  name: string;
  topic: string;
  signature: string;
  text: string;
  example: string;
  /** The name and the description of each option. */
  options?: string[][];
}
