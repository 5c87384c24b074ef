// A graph that is too large to encode may fail for a small reason. It then lies near the pairs that the
// local search cannot mend.

import { endsOfEdges, sublist } from "../../graph/edge_list.ts";
import { graphOf } from "../../graph/graph.ts";
import { inner } from "../../support/inner.ts";
import type { Problem } from "../../weights/problem.ts";

/** No vertex takes more than this share of the clauses, so that a hub does not crowd out the rest. */
const LARGEST_SHARE = 1 / 8;

/**
 * A relaxation of about so many clauses. Only some vertices need differ: the seeds, and then those nearest to
 * them. It has all the edges at these, and no others.
 */
export function neighborhoodOf(problem: Problem, seeds: number[], clauses: number): Problem {
  const graph = problem.graph[inner];
  const { ends, labels, incidence } = graph;
  const costOf = (v: number) => (problem.weights.weights.length * incidence.size(v)) ** 2;
  const judged: number[] = [];
  const met = new Set<number>();
  let left = clauses;
  for (const seed of seeds) {
    const queue = [seed];
    for (const v of queue) {
      if (met.has(v) || costOf(v) > Math.min(left, LARGEST_SHARE * clauses)) continue;
      met.add(v);
      judged.push(v);
      left -= costOf(v);
      for (const w of graph.around(v)) queue.push(w);
    }
  }
  const edges = [...new Set(judged.flatMap((v) => Array.from(incidence.of(v), (end) => end >> 1)))]
    .sort((e, f) => e - f);
  const list = sublist(graph, [...new Set([...judged, ...endsOfEdges(ends, edges)])], edges);
  const inList = judged.map((v) => list.labels.indexOf(labels.at(v)));
  return problem.on(graphOf(list), edges).judging(inList);
}
