// Each family as a grammar. docs/exceptions.md shows that it builds every graph of the family, from every root.
//
// A piece has a left and a right terminal, at which the rest of a graph may be attached. One with a
// single terminal, its root, counts as having a left terminal with no edge.

/** The connected graphs of one of these kinds. Treewidth at most 2 includes the outerplanar graphs. */
export type Family = "trees" | "cacti" | "treewidth2";

/**
 * - rooted: any graph of the family with a root; the smallest is the single vertex.
 * - branch: one whose root lies in a single block.
 * - edge: the single edge.
 * - path: part of a block, between terminals that are not adjacent.
 * - ring: a path with the edge between its terminals.
 * - step: an edge, a path or a ring, with a rooted piece on its right terminal.
 */
export type Kind = "rooted" | "branch" | "edge" | "path" | "ring" | "step";

/**
 * In parallel, two pieces share both terminals. In series, the right terminal of the first is the
 * left one of the second, and is a terminal no more.
 */
export type Gluing = "parallel" | "series";

type Production = [result: Kind, gluing: Gluing, first: Kind[], second: Kind[]];

const TREES: Production[] = [
  ["rooted", "parallel", ["rooted"], ["branch"]],
  ["branch", "series", ["rooted"], ["edge", "ring"]],
];

const CACTI: Production[] = [
  ...TREES,
  ["step", "parallel", ["edge"], ["rooted"]],
  ["path", "series", ["step"], ["edge", "path"]],
  ["ring", "parallel", ["edge"], ["path"]],
];

const TREEWIDTH_2: Production[] = [
  ...CACTI,
  ["step", "parallel", ["path", "ring"], ["rooted"]],
  ["path", "series", ["step"], ["ring"]],
  ["path", "parallel", ["path"], ["path"]],
];

export const GRAMMARS: Record<Family, Production[]> = {
  trees: TREES,
  cacti: CACTI,
  treewidth2: TREEWIDTH_2,
};

/** A kind of piece, with the degrees of its terminals. */
export interface Sort {
  /** The kind. */
  kind: Kind;
  /** The degree of the left terminal. */
  left: number;
  /** The degree of the right terminal. */
  right: number;
}

/** One way to glue pieces of two sorts within the bound on the degrees. */
export interface Operation {
  gluing: Gluing;
  first: Sort;
  second: Sort;
  result: Sort;
}

/** The first two sorts are those of the single vertex and the single edge. */
export interface FamilyGrammar {
  sorts: Sort[];
  operations: Operation[];
}

export function grammarOf(family: Family, maxDegree: number): FamilyGrammar {
  const sorts: Sort[] = [];
  const operations: Operation[] = [];
  const sortOf = (kind: Kind, left: number, right: number): Sort => {
    const known = sorts.find((own) =>
      own.kind === kind && own.left === left && own.right === right
    );
    return known ?? sorts[sorts.push({ kind, left, right }) - 1];
  };
  const addOperations = (first: Sort, second: Sort): void => {
    for (const [kind, gluing, firsts, seconds] of GRAMMARS[family]) {
      if (!firsts.includes(first.kind) || !seconds.includes(second.kind)) continue;
      const isSeries = gluing === "series";
      const left = first.left + (isSeries ? 0 : second.left);
      const right = second.right + (isSeries ? 0 : first.right);
      const middle = isSeries ? first.right + second.left : 0;
      if (Math.max(left, middle, right) > maxDegree) continue;
      operations.push({ gluing, first, second, result: sortOf(kind, left, right) });
    }
  };
  sortOf("rooted", 0, 0);
  sortOf("edge", 1, 1);
  for (const [i, sort] of sorts.entries()) {
    for (const other of sorts.slice(0, i + 1)) {
      addOperations(sort, other);
      if (other !== sort) addOperations(other, sort);
    }
  }
  return { sorts, operations };
}
