// What the relay and the checker say to each other, as one line of JSON each.

/** A slip in a cell. */
export interface Slip {
  line: number;
  quote: string;
  /** What will happen. */
  effect: string;
  /** What to do; empty where that is unsure. After "Write " comes code that replaces the quote. */
  advice: string;
}

/**
 * What a value comes from, beyond its type:
 * - "fraction": a weight that is no whole number;
 * - "count": one of oddcut's exact counts;
 * - "fresh": it is an array or a graph that no other name holds;
 * - "paired": a product or a line graph, whose vertices are pairs;
 * - "constant": it was declared with const;
 * - "loose": a variable that has held values of other types, so that its type says nothing;
 * - "written": it is the text that formatGraph gave;
 * - "hiding": it hides one of oddcut's names, and the user has not been told yet.
 */
export type Trait = typeof FLOWING[number] | typeof DECLARED[number] | "loose" | "hiding";

/** The traits that pass from a value to what is computed from it, and those that a declaration gives. */
export const FLOWING = ["fraction", "count", "paired"] as const;
export const DECLARED = ["constant", "fresh", "written"] as const;

/** What later cells need to know of a name. A property that a cell has set is known as ".name". */
export interface NameEntry {
  /** TypeScript that declares it. */
  declaration: string;
  traits: Trait[];
  /** For a function: the names from which its type was worked out. */
  uses?: string[];
  /** For a function with untyped parameters, which each cell that calls it checks again: its code, and the slips named so far. */
  helper?: { code: string; said: string[] };
}

export interface CheckerRequest {
  code: string;
  /** The entries of the words in the code. */
  known: [string, NameEntry][];
}

/** What is to be said above a cell's output. A notice is one line. */
export interface Review {
  findings: Slip[];
  notices: string[];
}

/** Completions and help for the cursor at the end of unfinished code, from the types. */
export interface Hints {
  /** The members that may follow its dot, or else the variables in scope. */
  names: string[];
  /** Inside an object of options, those that it may still be given. */
  options: string[];
  /** The entry of `help` on the name there, or on the call around it. */
  topic?: string;
  /** That name with its type. */
  type?: string;
}

/** The reply to each task. */
export interface Replies {
  check: Review & { learnt: [string, NameEntry][] };
  hints: Hints;
}

export type Task = keyof Replies;
export type CheckerReply<T extends Task> = Replies[T] | { error: string };
