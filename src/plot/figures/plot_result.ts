import { Answer } from "../../classify/classify.ts";
import type { Reason, Result } from "../../classify/result.ts";
import { graphOfMember } from "../../explore/survey/members.ts";
import { indices } from "../../graph/arrays.ts";
import type { Edge } from "../../graph/labels.ts";
import { LeastK } from "../../solve/least_k/least_k_answer.ts";
import { Solution, verdictOf } from "../../solve/solution.ts";
import { skeleton } from "../../structure/skeleton.ts";
import { expected } from "../../support/checks.ts";
import { inner } from "../../support/inner.ts";
import { readOptions } from "../../support/options.ts";
import { grouped } from "../../support/words.ts";
import type { Tree } from "../../tree/tree.ts";
import type { Rule } from "../../weights/rule.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import type { Figure } from "../render/figure.ts";
import { graphFigure, PLOT_OPTIONS, type PlotOptions } from "./graph_figure.ts";
import { graphDiagram } from "./plot_graph.ts";
import { skeletonDiagram } from "./plot_skeleton.ts";
import { type Notation, weightingDiagram } from "./plot_weighting.ts";

const BECAUSE: Record<Exclude<Reason, "obstruction">, string> = {
  "not-k2": "The weights are generic and the tree is not K2 (Theorem 2).",
  "wrong-degree": "Some degree is neither 1 nor 3, so the tree is not in C (Theorem 6).",
  "no-matching": "The vertices of degree 3 have no perfect matching (Theorem 6).",
  "even-class": "A bipartition class has even order (Theorem 11).",
  "profile-mismatch": "The ends of a skeleton edge have different profiles (Corollary 14).",
  "high-degree": "A vertex has degree at least 5 in the skeleton (Corollary 14).",
};

function matchingDiagram(tree: Tree, matching: Edge[]): Diagram {
  const bare = graphDiagram(tree);
  const matched = new Set(matching.map((edge) => tree[inner].slotBetween(...edge)));
  return {
    ...bare,
    subtitle: "The tree is in C: every degree is 1 or 3, and the vertices of degree 3 have a " +
      "perfect matching (Theorem 6).",
    legend: [{ text: "degree 3", box: "filledCubic" }, { text: "matching edge", line: "matching" }],
    vertex: (v) => ({ ...bare.vertex(v), box: tree.degree(v) === 3 ? "filledCubic" : "hollow" }),
    edge(edge, index) {
      const appearance = bare.edge(edge, index);
      if (!matched.has(tree[inner].slotOf(index))) return appearance;
      return { line: "matching", tip: `${appearance.tip}, in the matching` };
    },
  };
}

function evidence(
  { tree, regime, reason, weighting, obstruction }: Answer,
  notation?: Notation,
): Diagram {
  if (reason !== "obstruction") {
    return { ...weightingDiagram(weighting!, notation), subtitle: BECAUSE[reason] };
  }
  if (regime === "opposite") return matchingDiagram(tree, obstruction!.matching);
  if (regime === "generic") {
    return { ...graphDiagram(tree), subtitle: "The two ends of K2 always have the same sum." };
  }
  const subtitle = "Both classes are odd, and each component of the skeleton is in C and has a " +
    "constant load (Theorem 11).";
  return { ...skeletonDiagram(skeleton(tree)), subtitle };
}

export function answerDiagram(answer: Answer | Solution | LeastK, notation?: Notation): Diagram {
  if (answer instanceof Answer) return { ...evidence(answer, notation), title: answer.verdict };
  if (answer instanceof Solution) return solutionDiagram(answer, notation);
  const { graph, k, solution, explanation } = answer;
  if (!solution) return { ...graphDiagram(graph), title: "No k serves", subtitle: explanation };
  return { ...solutionDiagram(solution, notation), title: `The least k is ${k}` };
}

/** A core is drawn by its edges, or where all vertices must differ by its vertices. */
function coreInWords(rule: Rule, edges: number, vertices: number): string {
  if (edges + vertices === 0) {
    return `No weighting is even ${rule.totalColoring ? "a total" : "an edge"} colouring.`;
  }
  const always = `Under every ${rule.candidate}`;
  if (vertices > 0) {
    const some = vertices === 2 ? "the two" : `two of the ${grouped(vertices)}`;
    return `${always}, ${some} marked vertices have the same ${rule.value}.`;
  }
  const marked = edges === 1 ? "the marked edge" : `one of the ${grouped(edges)} marked edges`;
  return `${always}, ${marked} is improper.`;
}

function solutionDiagram(solution: Solution, notation?: Notation): Diagram {
  const { graph, weighting } = solution;
  const { problem: { weights, lists, rule }, core } = solution[inner];
  const byEdge = lists?.byEdge ?? [];
  const title = verdictOf(solution[inner]);
  const slots = new Set(byEdge.flatMap((list, e) => list ? graph[inner].slotOf(e) : []));
  if (weighting) return { ...weightingDiagram(weighting, notation, slots), title };
  const bare = graphDiagram(graph);
  const { ends } = core!;
  const isOfEdges = rule.between === "neighbors";
  const edgeAt = (pair: number) => graph[inner].findEdge(ends[2 * pair], ends[2 * pair + 1]);
  const inCore = new Set(isOfEdges ? indices(ends.length / 2).map(edgeAt) : []);
  const legend: LegendEntry[] = [];
  const marked = new Set(isOfEdges ? [] : ends);
  if (inCore.size > 0) legend.push({ text: "edge of the core", line: "core" });
  if (marked.size > 0) legend.push({ text: "vertex of the core", box: "marked" });
  const kept = lists?.hasList ? "edge with a list" : "fixed edge";
  if (slots.size > 0) legend.push({ text: kept, line: "plain", box: "fixed" });
  return {
    ...bare,
    title,
    subtitle: coreInWords(rule, inCore.size, marked.size),
    vertex(v) {
      const appearance = bare.vertex(v);
      if (!marked.has(graph[inner].indexOf(v))) return appearance;
      return { ...appearance, box: "marked", tip: `${appearance.tip}, in the core` };
    },
    legend,
    edge(edge, e) {
      const list = (byEdge[e] ?? []).map((choice) => weights.weights[choice].typeset());
      const weight = list.length > 1 ? `{${list.join(", ")}}` : list.at(0);
      const tip = bare.edge(edge, e).tip + (weight ? `, fixed to ${weight}` : "") +
        (inCore.has(e) ? ", in the core" : "");
      return { line: inCore.has(e) ? "core" : "plain", weight, fixed: weight !== undefined, tip };
    },
  };
}

/**
 * Draws the evidence for an answer under its verdict: the weighting, the matching, the skeleton
 * with its loads, or the core.
 *
 * @example
 * ```ts
 * import { classify, doubleStar, plotResult } from "oddcut";
 *
 * plotResult(classify(doubleStar(2, 2), -1, 1));
 * ```
 */
export function plotResult(result: Result | Solution | LeastK, options: PlotOptions = {}): Figure {
  options = readOptions("plotResult", arguments, 1, PLOT_OPTIONS);
  const answer: unknown = result;
  if (!(answer instanceof Answer || answer instanceof Solution || answer instanceof LeastK)) {
    throw expected("The argument of plotResult", "a result of classify, solve or leastK", answer);
  }
  return graphFigure(graphOfMember(answer)!, () => answerDiagram(answer), options);
}
