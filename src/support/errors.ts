/**
 * Input that oddcut refuses. Every deliberate error is one of these; any other error is a bug.
 *
 * @example
 * ```ts
 * import { classify, OddcutError, path } from "oddcut";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => classify(path(3), 0.5, "1/2"), OddcutError, "must differ");
 * ```
 */
export class OddcutError extends Error {
  /** The name of the class. */
  override name = "OddcutError";
}

/**
 * The edges given have a loop, a repeat or a cycle, or are not connected.
 *
 * @example
 * ```ts
 * import { NotATreeError, Tree } from "oddcut";
 * import { assertThrows } from "@std/assert";
 *
 * assertThrows(() => Tree.fromEdges([[0, 1], [1, 2], [2, 0]]), NotATreeError, "cycle");
 * ```
 */
export class NotATreeError extends OddcutError {
  /** The name of the class. */
  override name = "NotATreeError";

  /** The index of the edge at which the fault shows, if there is one. */
  readonly edge: number | undefined;

  /** Makes the error from its cause and the index of the edge. */
  constructor(message: string, edge?: number) {
    super(message);
    this.edge = edge;
  }
}
