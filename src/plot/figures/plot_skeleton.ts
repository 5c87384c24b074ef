import type { Vertex } from "../../graph/labels.ts";
import type { Condition } from "../../structure/odd_cuts.ts";
import { Skeleton, skeleton } from "../../structure/skeleton.ts";
import { inner } from "../../support/inner.ts";
import { readOptions } from "../../support/options.ts";
import { counted, grouped } from "../../support/words.ts";
import { checkTree, type Tree } from "../../tree/tree.ts";
import type { Diagram, LegendEntry } from "../layout/diagram.ts";
import type { Figure } from "../render/figure.ts";
import { type BoxStyle, LOAD_DOTS } from "../render/theme.ts";
import { graphFigure, PLOT_OPTIONS, type PlotOptions } from "./graph_figure.ts";
import { graphDiagram } from "./plot_graph.ts";

/** Says why a tree has no loads. */
export function whyNoLoads(j: Skeleton): string {
  return `The classes have orders ${j.classSizes.map(grouped).join(" and ")}. Loads and edge ` +
    `directions are defined only when both are odd.`;
}

/** Names the conditions that a component fails, if there are any. */
export function failureNote(fails: Condition[]): string | undefined {
  return fails.length > 0 ? `fails: ${fails.join(", ")}` : undefined;
}

/** The legend of the dot for the load 2k + 1. */
function dotEntry(box: BoxStyle, k: number): LegendEntry {
  const more = k === LOAD_DOTS.length - 1 ? " or more" : "";
  return { text: `load ${2 * k + 1}${more}`, box, details: ["none"] };
}

/** The classes and the edges of J(T), which every tree has. */
function forestDiagram(j: Skeleton): Diagram {
  const { tree } = j;
  const bare = graphDiagram(tree);
  const parts = j[inner].numbering.of;
  return {
    graph: tree,
    title: "The odd-cut skeleton J(T)",
    subtitle: whyNoLoads(j) + (tree.order % 2 ? " The order is odd, so J(T) has no edges." : ""),
    legend: [
      { text: "class X", box: "filled" },
      { text: "class Y", box: "hollow" },
      { text: "skeleton edge", line: "skeleton" },
    ],
    vertex(v) {
      const appearance = bare.vertex(v);
      const position = tree[inner].positionOf(v);
      const inX = j[inner].isInX(position);
      const profile = j.profile(v).join(", ");
      const tip = `${appearance.tip}, class ${inX ? "X" : "Y"}, profile (${profile})`;
      const box = inX ? "filled" : "hollow";
      return { ...appearance, box, value: "", tip, part: parts[position] };
    },
    edge(edge, index) {
      const appearance = bare.edge(edge, index);
      const slot = tree[inner].slotOf(index);
      return j[inner].hasEdgeAbove(slot)
        ? { ...appearance, line: "skeleton", part: parts[slot] }
        : appearance;
    },
  };
}

export function skeletonDiagram(j: Skeleton): Diagram {
  const forest = forestDiagram(j);
  const { tree } = j;
  if (!j.bothClassesOdd) return forest;
  const components = j[inner].testComponents();
  const componentOf = (v: Vertex) => components[j[inner].numbering.of[tree[inner].positionOf(v)]];
  // A component's note stands at a vertex of least degree, where there is most room.
  const lesser = (u: Vertex, v: Vertex) => tree.degree(v) < tree.degree(u) ? v : u;
  const noted = new Set(components.map(({ vertices }) => vertices.reduce(lesser)));
  const failing = components.filter(({ fails }) => fails.length > 0).length;
  const dotOf = (v: Vertex) => LOAD_DOTS[Math.min(j.load(v) >> 1, LOAD_DOTS.length - 1)];
  const dots = new Set<string>(tree.vertices().map(dotOf));
  const legend: LegendEntry[] = [
    ...forest.legend.map((entry): LegendEntry =>
      entry.box ? { ...entry, details: ["full", "values"] } : entry
    ),
    ...LOAD_DOTS.map(dotEntry).filter(({ box }) => dots.has(box!)),
    { text: "adjusted load", box: "hollow", symbol: "λ" },
    { text: "toward the odd–odd side", line: "plain", arrow: true },
    { text: "the far side is odd in the opposite class", symbol: "O", details: ["full"] },
    { text: "the far side is odd in the same class", symbol: "S", details: ["full"] },
  ];
  if (failing > 0) legend.push({ text: "component that fails a condition", line: "bandFailing" });
  return {
    ...forest,
    subtitle: `Both classes are odd. Of ${counted(components.length, "component")}, ` +
      (failing > 0
        ? `${grouped(failing)} ${failing === 1 ? "fails" : "fail"} Corollary 12.`
        : "each is in C and has a constant load."),
    legend,
    vertex(v) {
      const appearance = forest.vertex(v);
      const { fails } = componentOf(v);
      const failure = failureNote(fails);
      return {
        ...appearance,
        dot: dotOf(v),
        value: String(j.load(v)),
        note: noted.has(v) ? failure : undefined,
        tip: `${appearance.tip}, load ${j.load(v)}${failure ? `; its component ${failure}` : ""}`,
      };
    },
    edge([u, v], index) {
      const appearance = forest.edge([u, v], index);
      const kind = j.edgeKind(u, v);
      if (kind === "O" || kind === "S") {
        const band = componentOf(u).fails.length > 0 ? "bandFailing" : undefined;
        const tip = `${appearance.tip}, ${kind}-edge of the skeleton`;
        return { ...appearance, kind, band, tip };
      }
      const head = kind === "outgoing" ? 1 : 0;
      return { ...appearance, head, tip: `${appearance.tip}, directed toward ${[u, v][head]}` };
    },
  };
}

/**
 * Draws J(T) in the conventions of the paper's Figure 1: filled and hollow classes, thick skeleton
 * edges marked O or S, arrows toward the odd–odd side, and the load in each vertex. A component
 * that fails a condition of Corollary 12 is marked with which.
 *
 * @example
 * ```ts
 * import { path, plotSkeleton } from "oddcut";
 *
 * plotSkeleton(path(6));
 * ```
 */
export function plotSkeleton(tree: Tree | Skeleton, options: PlotOptions = {}): Figure {
  options = readOptions("plotSkeleton", arguments, 1, PLOT_OPTIONS);
  const source = tree instanceof Skeleton ? tree.tree : tree;
  checkTree(source, "plotSkeleton");
  return graphFigure(source, () => skeletonDiagram(skeleton(source)), options);
}
