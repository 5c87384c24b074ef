import { assert, assertEquals } from "@std/assert";
import { Graph, solve, verify } from "oddcut";
import { Effort } from "../../src/solve/effort.ts";
import { QUESTION_OPTIONS, readProblem } from "../../src/weights/read_problem.ts";
import { SatSearch } from "../../src/solve/sat/sat_search.ts";
import { byElimination } from "../../src/solve/by_elimination.ts";
import { finished } from "../../src/support/stop.ts";

import { canBeProper, everyGraph } from "./graphs.ts";
import { generator, range } from "./reference.ts";

/** On every graph of an order, with and without fixed edges, solve and the SAT path alone agree with brute force. */
export async function assertSolvesAll(n, { given, model }) {
  const random = generator(n);
  for (const edges of everyGraph(n)) {
    const graph = Graph.fromEdges(edges, { vertices: range(n) });
    for (const share of [0, 0.4]) {
      const picks = edges.map(() => random() < share ? Math.floor(random() * given.length) : -1);
      const fixed = edges.flatMap((edge, e) => picks[e] < 0 ? [] : [[...edge, given[picks[e]]]]);
      const options = picks.map((pick) => pick < 0 ? model : [model[pick]]),
        name = JSON.stringify([edges, fixed]);
      const truth = canBeProper(n, edges, options), answer = await solve(graph, given, { fixed });
      const assertProper = (indices) =>
        assert(
          indices.every((index, e) => options[e].includes(model[index])) &&
            canBeProper(n, edges, indices.map((index) => [model[index]])),
          name,
        );
      assertEquals([answer.weightable, verify(JSON.parse(JSON.stringify(answer))).valid], [
        truth,
        true,
      ], name);
      if (truth) {
        assertProper(answer.weighting.edges().map(({ weight }) => answer.weights.indexOf(weight)));
      } else {
        const { core } = answer;
        assert(!canBeProper(n, edges, options, core), name);
        assert(
          core.every((_, i) => canBeProper(n, edges, options, core.toSpliced(i, 1))),
          `${name} has a smaller core`,
        );
      }
      for (const outcome of await outcomesOfMethods(graph, given, { fixed })) {
        if (truth) assertProper([...outcome]);
        else assertEquals(outcome, "none", name);
      }
    }
  }
}

/** What SAT alone says, with twins in order: an index into the weights for each edge and vertex, or "none". */
export async function outcomeOfSat(graph, weights, options) {
  const { problem } = readProblem("solve", [graph, weights, options], QUESTION_OPTIONS);
  const sat = new SatSearch(problem, new Effort({}));
  try {
    return await sat.run(1e6);
  } finally {
    sat.close();
  }
}

/** That, and what elimination alone says. */
export async function outcomesOfMethods(graph, weights, options) {
  const { problem } = readProblem("solve", [graph, weights, options], QUESTION_OPTIONS);
  return [await outcomeOfSat(graph, weights, options), finished(byElimination(problem))];
}
