import { showValue } from "../../support/words.ts";
import { insist, readArray, readRecord, Unsound } from "../claim.ts";
import type { ClaimedTree } from "./claimed_tree.ts";
import { countCuts, type Cuts } from "./cuts.ts";

/** The faults of a claimed obstruction, by the statement of Theorem 1. */
export function* checkObstruction(
  tree: ClaimedTree,
  regime: string,
  claimed: unknown,
): Generator<string> {
  const { matching, components } = readRecord(claimed, "The obstruction");
  const fault = "In the generic regime only K2 is an obstruction, and this tree is not K2.";
  insist(regime !== "generic" || tree.order === 2, fault);
  if (regime !== "zero") return yield* checkFamilyC(tree, tree.degree, matching);
  const cuts = countCuts(tree);
  if (!cuts.bothClassesOdd) throw new Unsound("A bipartition class has even order.");
  yield* checkFamilyC(tree, cuts.skeletonDegree, matching, cuts.inSkeleton);
  yield* checkComponents(tree, cuts, components);
}

/** Every degree is 1 or 3, and the matching covers exactly the vertices of degree 3, once each. */
function* checkFamilyC(
  tree: ClaimedTree,
  degree: Int32Array,
  matching: unknown,
  inSkeleton?: Uint8Array,
): Generator<string> {
  const covered = new Int32Array(tree.order);
  for (const pair of readArray(matching, "The matching")) {
    const edge = tree.edgeOf(pair);
    if (inSkeleton?.[edge] === 0) yield `The matching edge ${tree.edgeName(edge)} is not in J(T).`;
    covered[edge]++;
    covered[tree.from[edge]]++;
  }
  for (let v = 0; v < tree.order; v++) {
    if (degree[v] === 1 + 2 * covered[v] && covered[v] <= 1) continue;
    const fact = `Vertex ${tree.name(v)} has degree ${degree[v]}${inSkeleton ? " in J(T)" : ""}`;
    yield degree[v] === 1 || degree[v] === 3
      ? `${fact}, but is covered ${covered[v]} times by the matching.`
      : `${fact}, not 1 or 3.`;
  }
}

/** The sets listed are the components of the skeleton, and each has its stated load throughout. */
function* checkComponents(tree: ClaimedTree, cuts: Cuts, claimed: unknown): Generator<string> {
  const components = readArray(claimed, "The list of components");
  const owner = new Int32Array(tree.order).fill(-1);
  for (const [c, component] of components.entries()) {
    const { vertices, load } = readRecord(component, `Component ${c}`);
    for (const label of readArray(vertices, `The vertex list of component ${c}`)) {
      const v = tree.indexOf(label);
      if (owner[v] >= 0) yield `Vertex ${tree.name(v)} is listed twice among the components.`;
      owner[v] = c;
      if (cuts.load[v] !== load) {
        yield `Vertex ${tree.name(v)} has load ${cuts.load[v]}, not ${showValue(load)}.`;
      }
    }
  }
  if (owner.includes(-1)) throw new Unsound(`No component lists ${tree.name(owner.indexOf(-1))}.`);
  let count = 1;
  for (let v = 1; v < tree.order; v++) {
    if (!cuts.inSkeleton[v]) count++;
    else if (owner[v] !== owner[tree.from[v]]) {
      yield `The skeleton edge ${tree.edgeName(v)} joins two of the components listed.`;
    }
  }
  const used = new Set(owner).size;
  if (used !== count || components.length !== count) {
    yield `J(T) has ${count} components, but ${components.length} are listed, ${used} nonempty.`;
  }
}
