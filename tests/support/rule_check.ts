import { assert, assertEquals } from "@std/assert";
import { Graph, leastK, solve, verify } from "oddcut";
import { everyGraph } from "./graphs.ts";
import { generator, range } from "./reference.ts";
import { canMeet, meets, pickedIn } from "./rules.ts";
import { outcomeOfSat } from "./solve_check.ts";
import { stored } from "./fixtures.ts";

const VALID = { valid: true, problems: [] };

function weightSets({ by }) {
  return by === "product" ? [[1, 2], [0.5, 2, 4], [2, 3, 6]] : [[1, 2], [1, 2, 3], [-1, 0, 3]];
}

/** On every graph of an order, solve, SAT alone and verify agree with brute force: plainly, with lists, and with vertex weights. */
export async function assertSolvesUnder(rule, n, mostCases) {
  const random = generator(n);
  for (const edges of everyGraph(n)) {
    const graph = Graph.fromEdges(edges, { vertices: range(n) });
    for (const weights of weightSets(rule)) {
      for (
        const kind of rule.by === "colorDegree" ? ["plain", "lists"] : ["plain", "lists", "total"]
      ) {
        const lists = edges.map(() =>
          kind === "lists" && random() < 0.4
            ? weights.toSpliced(Math.floor(random() * weights.length), 1)
            : weights
        );
        const fixed = edges.flatMap((edge, e) => lists[e] === weights ? [] : [[...edge, lists[e]]]);
        const vertexWeights = kind === "total" ? [1, 2] : rule.totalColoring ? weights : undefined;
        const options = [...lists, ...vertexWeights ? range(n).map(() => vertexWeights) : []];
        if (options.reduce((cases, { length }) => cases * length, 1) > mostCases) continue;
        const name = JSON.stringify([rule, n, edges, weights, fixed, kind]),
          question = { ...rule, fixed, vertexWeights };
        const truth = canMeet(rule, n, edges, options),
          answer = await solve(graph, weights, question);
        const isRight = (picked) =>
          picked.every((weight, item) => options[item].includes(weight)) &&
          meets(rule, n, edges, picked);
        assertEquals([answer.weightable, verify(stored(answer))], [truth, VALID], name);
        assert(
          truth
            ? isRight(pickedIn(answer.weighting, vertexWeights))
            : !canMeet(rule, n, edges, options, answer.core),
          name,
        );
        const outcome = await outcomeOfSat(graph, weights, question),
          palette = [...weights, ...vertexWeights ?? []];
        assert(
          truth ? isRight(Array.from(outcome, (choice) => palette[choice])) : outcome === "none",
          name,
        );
      }
    }
  }
}

/** The same for leastK. Infinity is judged by the greatest k that brute force can afford. */
export async function assertLeastUnder(rule, n, mostCases) {
  for (const edges of everyGraph(n)) {
    for (
      const total of rule.by === "colorDegree"
        ? [false]
        : rule.totalColoring
        ? [true]
        : [false, true]
    ) {
      const name = JSON.stringify([rule, n, edges, total]), items = edges.length + (total ? n : 0);
      const answer = await leastK(Graph.fromEdges(edges, { vertices: range(n) }), {
        ...rule,
        total,
      });
      const { k, solution, refutation } = answer;
      assertEquals(verify(stored(answer)), VALID, name);
      assertEquals(
        [solution?.weights.length ?? Infinity, k > 1 && k < Infinity && refutation.weights.length],
        [k, k > 1 && k < Infinity && k - 1],
        name,
      );
      if (solution) assert(meets(rule, n, edges, pickedIn(solution.weighting, total)), name);
      const fewer = Math.min(
        k - 1,
        rule.modulus ?? 8,
        Math.floor(mostCases ** (1 / Math.max(items, 1))),
      );
      if (fewer > 0) {
        assert(
          !canMeet(rule, n, edges, range(items).map(() => range(fewer).map((i) => i + 1))),
          name,
        );
      }
    }
  }
}
