// The verifier's search for dense cores: narrow what is possible, count, and branch at the vertex with least freedom.
// docs/mathematics.md says why the sums of twins may be taken in order.

import { componentsOf, CoreComponent } from "./component.ts";
import { haveDistinctMembers, lacksColors, mayAddUp } from "./counting.ts";
import { type Domains, Narrowing } from "./narrowing.ts";
import { type Question, Steps, TooMuchWork } from "./question.ts";

const MAX_STEPS = 6e7;
/** The most edges and pairs of a question, and the most vertices of a clique that is matched by recursion. */
const MAX_PAIRS = 1e6;
const MAX_MATCHED = 1500;

interface Branch extends Domains {
  /** The vertices at which it differs from the one that it came from. */
  changed: number[];
}

/** The vertex with the fewest sums, and then the fewest open items, among those that have such an item. */
function tightestVertex(
  { items }: CoreComponent,
  { weights, values }: Domains,
): number | undefined {
  let best: { v: number; freedom: number } | undefined;
  for (const [v, own] of items.entries()) {
    const open = own.reduce((count, item) => count + Number(weights[item].length > 1), 0);
    const freedom = values[v]!.length * weights.length + open;
    if (open > 0 && (!best || freedom < best.freedom)) best = { v, freedom };
  }
  return best?.v;
}

/** The first sum of v against the others; once that is settled, the first weight of an open item against the others. */
function split(part: CoreComponent, { weights, values }: Domains, v: number): Branch[] {
  const halves = (lists: number[][], at: number) =>
    [lists[at].slice(1), lists[at].slice(0, 1)].map((half) => lists.with(at, half));
  if (values[v]!.length > 1) {
    const parts = halves(values as number[][], v);
    return parts.map((own) => ({ weights: [...weights], values: own, changed: [v] }));
  }
  const item = part.items[v].find((own) => weights[own].length > 1)!;
  const changed = part.ends[item];
  return halves(weights, item).map((own) => ({ weights: own, values: [...values], changed }));
}

/** Whether counting leaves room for the vertices of each clique to differ. */
function passesCounts(
  part: CoreComponent,
  cliques: number[][],
  domains: Domains,
): boolean {
  const { weights, values } = domains;
  return cliques.every((clique) => {
    const lists = clique.map((v) => values[v]!);
    if (!haveDistinctMembers(lists, part.steps)) return false;
    const all = [...new Set(lists.flat())];
    const takesAll = clique.length === values.length && all.length === values.length;
    return !takesAll || mayAddUp(part, weights, all);
  });
}

function searchPart(part: CoreComponent): boolean {
  if (part.question.sums.rule.edgeColoring && lacksColors(part)) return false;
  const cliques = part.cliques().map((clique) => clique.slice(0, MAX_MATCHED));
  const narrowing = new Narrowing(part);
  const all = [...part.items.keys()];
  const values = all.map(() => undefined);
  const root: Branch = { weights: [...part.weights], values, changed: all };
  // The first run gives each vertex its sums, and the second passes on what the first could not.
  const stack = narrowing.run(root, all) ? [root] : [];
  while (stack.length > 0) {
    const branch = stack.pop()!;
    if (!narrowing.run(branch, branch.changed)) continue;
    if (!passesCounts(part, cliques, branch)) continue;
    const v = tightestVertex(part, branch);
    if (v === undefined) return true;
    part.steps.spend(4 * branch.weights.length);
    stack.push(...split(part, branch, v));
  }
  return false;
}

/** Whether some weighting tells every pair of the core apart. */
export function searchByBranching(question: Question): boolean {
  if (question.edges.list.length + question.core.list.length > MAX_PAIRS) throw new TooMuchWork();
  const steps = new Steps(MAX_STEPS);
  return componentsOf(question).every((own) => searchPart(new CoreComponent(question, own, steps)));
}
