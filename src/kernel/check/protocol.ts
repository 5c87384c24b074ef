// What the relay and the checker say to each other, as one line of JSON each.

/** A slip in a cell. */
export interface Finding {
  line: number;
  quote: string;
  /** What will happen. */
  effect: string;
  /** What to write. */
  advice: string;
}

/**
 * What a value comes from, beyond its type:
 * - "fraction": a weight that is no whole number;
 * - "count": one of oddcut's exact counts;
 * - "fresh": it is an array or a graph that no other name holds;
 * - "loose": a variable that has held values of other types, so that its type says nothing.
 */
export type Trait = "fraction" | "count" | "fresh" | "loose";

/** What later cells need to know of a name. A property that a cell has set is known as ".name". */
export interface Entry {
  /** TypeScript that declares it. */
  declaration: string;
  traits: Trait[];
  /** For a function: the names from which its type was worked out. */
  uses?: string[];
}

export interface Request {
  code: string;
  /** The entries of the words in the code. */
  known: [string, Entry][];
}

export type Reply = { findings: Finding[]; learnt: [string, Entry][] } | { error: string };
