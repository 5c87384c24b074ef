import type { Edge, Vertex } from "../graph/labels.ts";
import type { Tree, TreeJSON } from "../tree/tree.ts";
import type { Regime } from "../weights/pair.ts";
import type { Weight } from "../weights/weight.ts";
import type { Weighting } from "../weights/weighting.ts";

/**
 * The first case that applies, in its regime:
 *
 * - generic: "not-k2", "obstruction";
 * - opposite: "wrong-degree" (a degree other than 1 and 3), "no-matching", "obstruction";
 * - zero: "even-class", "profile-mismatch", "high-degree", "obstruction".
 */
export type Reason =
  | "not-k2"
  | "wrong-degree"
  | "no-matching"
  | "even-class"
  | "profile-mismatch"
  | "high-degree"
  | "obstruction";

/** The evidence that no proper weighting exists. */
export interface Obstruction {
  /** The perfect matching of D3; in the zero regime, that of each skeleton component together. */
  matching: Edge[];
  /** In the zero regime, each component of the skeleton with its constant load. */
  components?: { vertices: Vertex[]; load: number }[];
}

/** A result as JSON. Weights are exact strings. */
export interface ResultJSON {
  /** Names the kind of file. */
  format: "oddcut-result";
  /** The version of that format. */
  version: 1;
  /** The first weight. */
  a: string;
  /** The second weight. */
  b: string;
  /** The case of Theorem 1. */
  regime: Regime;
  /** The verdict. */
  weightable: boolean;
  /** The first case that applies. */
  reason: Reason;
  /** The answer in words. */
  explanation: string;
  /** The tree. */
  tree: TreeJSON;
  /** The evidence for a weightable tree. */
  weighting?: { u: Vertex; v: Vertex; weight: string }[];
  /** The evidence for any other tree. */
  obstruction?: Obstruction;
}

/** What every result holds. */
export interface ResultBase {
  /** The tree that was classified. */
  readonly tree: Tree;
  /** The first weight. */
  readonly a: Weight;
  /** The second weight. */
  readonly b: Weight;
  /** The case of Theorem 1 that the weights fall under. */
  readonly regime: Regime;
  /** A few sentences that name the theorem and this tree's own vertices. */
  readonly explanation: string;
  /** The whole result in a versioned form that `verify` takes. */
  toJSON(): ResultJSON;
  /** Writes it as `.json` for `verify`, its figure as `.svg`, `.pdf`, `.png` or `.tikz`, or its evidence as a table in `.csv` or `.tex`. */
  save(path: string | URL): Promise<void>;
}

/** The result for a tree that has a proper weighting. */
export interface Weightable extends ResultBase {
  /** The verdict. */
  readonly weightable: true;
  /** Why there is a weighting. */
  readonly reason: Exclude<Reason, "obstruction">;
  /** A proper weighting. */
  readonly weighting: Weighting;
  /** There is none. */
  readonly obstruction?: undefined;
}

/** The result for a tree that has no proper weighting. */
export interface Obstructed extends ResultBase {
  /** The verdict. */
  readonly weightable: false;
  /** No other case applies. */
  readonly reason: "obstruction";
  /** There is none. */
  readonly weighting?: undefined;
  /** The structure that rules one out. Each read gives a fresh copy, in linear time. */
  readonly obstruction: Obstruction;
}

/** The answer of `classify`. Testing `weightable` narrows the type. */
export type Result = Weightable | Obstructed;
