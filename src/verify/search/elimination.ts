// The verifier's own variable elimination (Dechter's bucket elimination), which is dynamic
// programming over a tree decomposition. It joins the tables that hold a vertex, and then forgets
// that vertex. The time is linear in the length of a core and exponential in its treewidth.

import { remembered } from "../../support/remembered.ts";
import { type BagRow, type BagTable, join, type Vertices } from "./bag_tables.ts";
import { componentsFrom } from "../graphs/pairs.ts";
import { type Question, Steps, TooMuchWork } from "./question.ts";

/** The most steps of one search, beyond some for each edge. */
const MAX_STEPS = 1e7;
const STEPS_AN_EDGE = 2000;
/** More than the relative error of any double here. */
const SLACK = 1e-9;

/** The most edges of a question, and the most entries of all tables at one time. More would not fit in the heap. */
const MAX_EDGES = 2_500_000;
const MAX_ENTRIES = 6e6;

/** For each vertex at which something is demanded, the other ends of its edges. */
type Neighbors = Map<number, number[]>;

function neighborsOf({ edges, core, sums }: Question): Neighbors {
  const pairs = sums.rule.edgeColoring ? edges : core;
  const around: Neighbors = new Map();
  for (const ends of pairs.list) {
    for (const v of ends) remembered(around, v, () => edges.neighbors(v));
  }
  return around;
}

/** The minimum-degree elimination order. It suits what is like a tree. */
function* byLeastDegree(around: Neighbors): Generator<number> {
  const left = new Map(
    around.entries().map(([v, all]) => [v, new Set(all.filter((w) => around.has(w)))]),
  );
  const waiting: number[][] = [];
  const register = (v: number): void => {
    waiting[left.get(v)!.size] ??= [];
    waiting[left.get(v)!.size].push(v);
  };
  left.keys().forEach(register);
  while (left.size > 0) {
    const degree = waiting.findIndex((stack) => stack?.length > 0);
    const v = waiting[degree].pop()!;
    const others = left.get(v);
    if (others?.size !== degree) continue;
    yield v;
    left.delete(v);
    for (const u of others) {
      const own = left.get(u)!;
      own.delete(v);
      for (const w of others) if (w !== u) own.add(w);
      register(u);
    }
  }
}

/** The breadth-first elimination order. It suits grids. */
function* breadthFirst(around: Neighbors): Generator<number> {
  const neighbors = (v: number) => around.get(v)!.filter((w) => around.has(w));
  for (const component of componentsFrom(around.keys(), neighbors)) yield* component;
}

function verticesOf(question: Question, around: Neighbors): Vertices {
  const { edges, core, sums, ownWeights } = question;
  const weights = question.weights.map((weight) => sums.rough[weight]);
  const own = ownWeights.map((weight) => sums.rough[weight]);
  const slack = SLACK * Math.max(...[...weights, ...own].map(Math.abs), 1e-200);
  const isOfDegrees = sums.rule.by === "colorDegree";
  return {
    sums,
    steps: new Steps(MAX_STEPS + STEPS_AN_EDGE * edges.list.length),
    mustDiffer: (u, v) => !isOfDegrees && core.has(u, v),
    colorsDiffer: (u, v) => sums.rule.totalColoring && edges.has(u, v),
    hits(sum, avoided) {
      if (isOfDegrees) return sums.hasDegreeOf(sum, avoided);
      return sums.compared(sum) === avoided ||
        (sums.rule.totalColoring && sums.ownColor(sum) === avoided);
    },
    restOf(v, inside) {
      const degree = around.get(v)!.length;
      const least = (degree - inside) * Math.min(...weights) + Math.min(...own);
      const most = (degree - inside) * Math.max(...weights) + Math.max(...own);
      return [least - slack * degree, most + slack * degree];
    },
  };
}

/** An edge, or with no edges a vertex's own weight. */
function tableOfItem(bag: number[], edges: number, weights: number[]): BagTable {
  const rows = weights.map((weight) => ({ sums: bag.map(() => weight), avoid: bag.map(() => []) }));
  return { bag, edges: bag.map(() => edges), rows };
}

/**
 * An edge whose ends must have different degrees in its colour. A row guesses the degree at the first end, which
 * must avoid all others. The second must avoid that one. A degree stands as that many edges of the colour.
 */
function tableOfColoredEdge(
  { sums, steps }: Vertices,
  bag: number[],
  degree: number,
  colors: number[],
): BagTable {
  steps.spend(colors.length * degree ** 2);
  const rows = colors.flatMap((color): BagRow[] => {
    const degrees = [sums.compared(color)];
    while (degrees.length < degree) degrees.push(sums.plus(degrees.at(-1)!, degrees[0]));
    return degrees.map((guess, i) => ({
      sums: [color, color],
      avoid: [degrees.toSpliced(i, 1), [guess]],
    }));
  });
  return { bag, edges: [1, 1], rows };
}

function tableOfEdge(
  question: Question,
  around: Neighbors,
  vertices: Vertices,
  edge: number,
): BagTable {
  const ends = question.edges.list[edge];
  const bag = ends.filter((v) => around.has(v));
  const weights = question.weightsOf(edge);
  if (question.sums.rule.by !== "colorDegree" || !question.core.has(...ends)) {
    return tableOfItem(bag, 1, weights);
  }
  const degreeOf = (v: number) => around.get(v)!.length;
  bag.sort((u, v) => degreeOf(u) - degreeOf(v));
  return tableOfColoredEdge(vertices, bag, degreeOf(bag[0]), weights);
}

function eliminateAll(question: Question, around: Neighbors, order: Iterable<number>): boolean {
  const vertices = verticesOf(question, around);
  /**
   * For each vertex, the tables that hold it, by their bags. Tables with the same bag are joined at
   * once.
   */
  const tablesAt = new Map<number, Map<string, BagTable>>();
  const nameOf = ({ bag }: BagTable) => bag.toSorted((u, v) => u - v).join();
  let entries = 0;
  const remove = (table: BagTable): void => {
    const name = nameOf(table);
    entries -= table.rows.length * table.bag.length;
    for (const v of table.bag) tablesAt.get(v)!.delete(name);
  };
  const register = (table: BagTable): void => {
    const name = nameOf(table);
    const twin = tablesAt.get(table.bag[0])?.get(name);
    const whole = twin ? join(twin, table, vertices) : table;
    if (twin) remove(twin);
    entries += whole.rows.length * whole.bag.length;
    if (entries > MAX_ENTRIES) throw new TooMuchWork();
    for (const v of whole.bag) remembered(tablesAt, v, () => new Map()).set(name, whole);
  };
  const hasTable = new Uint8Array(question.edges.list.length);
  for (const v of order) {
    for (const edge of question.edges.at(v)) {
      if (!hasTable[edge]) register(tableOfEdge(question, around, vertices, edge));
      hasTable[edge] = 1;
    }
    const tables = [...tablesAt.get(v)!.values()].sort((x, y) => x.rows.length - y.rows.length);
    tables.forEach(remove);
    tablesAt.delete(v);
    // The vertex's own weight comes last, since `restOf` counts on it.
    const own = tableOfItem([v], 0, question.ownWeights);
    const second = question.ownWeights.some((weight) => weight !== 0) || tables.length === 1
      ? own
      : tables.pop()!;
    const first = tables.reduce((x, y) => join(x, y, vertices));
    const whole = join(first, second, vertices, v);
    if (whole.rows.length === 0) return false;
    register(whole);
  }
  return true;
}

/** Whether some weighting makes every edge of the core proper. The core must consist of edges. */
export function searchByElimination(question: Question): boolean {
  if (question.edges.list.length > MAX_EDGES) throw new TooMuchWork();
  const around = neighborsOf(question);
  try {
    return eliminateAll(question, around, byLeastDegree(around));
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    return eliminateAll(question, around, breadthFirst(around));
  }
}
