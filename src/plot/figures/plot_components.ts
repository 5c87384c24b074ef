import { charge } from "../../structure/charging.ts";
import { type ComponentTree, skeleton } from "../../structure/skeleton.ts";
import { readOptions } from "../../support/options.ts";
import { counted, listed, shorten } from "../../support/words.ts";
import { checkTree, type Tree } from "../../tree/tree.ts";
import { refuseRule, refuseTotal, Weighting } from "../../weights/weighting.ts";
import type { Diagram } from "../layout/diagram.ts";
import type { Figure } from "../render/figure.ts";
import { labelText } from "../render/text.ts";
import { graphFigure, PLOT_OPTIONS, type PlotOptions } from "./graph_figure.ts";
import { failureNote } from "./plot_skeleton.ts";

function componentsDiagram({ tree, components, arcs }: ComponentTree): Diagram {
  const anyFails = components.some(({ fails }) => fails.length > 0);
  return {
    graph: tree,
    title: "The oriented tree Q of skeleton components",
    subtitle: `${counted(components.length, "component")} of J(T), each contracted to a vertex.`,
    legend: [
      { text: "component, with its load", box: "hollow", symbol: "λ" },
      { text: "toward the odd–odd side", line: "plain", arrow: true },
      ...(anyFails ? [{ text: "fails a condition", box: "marked" } as const] : []),
    ],
    vertex(c) {
      const { vertices, load, fails } = components[Number(c)];
      const note = failureNote(fails);
      const loadText = load === undefined ? "unequal loads" : `load ${load}`;
      const facts = [loadText, ...(note ? [note] : [])];
      const name = labelText(`{${listed(vertices, String, vertices.length > 6 ? 3 : 6)}}`);
      const tip = `component {${listed(vertices, String, 30)}}, ${facts.join(", ")}`;
      return { box: note ? "marked" : "hollow", value: String(load ?? "≠"), name, note, tip };
    },
    edge(_, index) {
      const [u, v] = arcs[index].edge;
      return { line: "plain", head: 1, tip: `edge ${u} – ${v}, directed toward ${v}` };
    },
  };
}

function chargesDiagram(weighting: Weighting): Diagram {
  const { q, charges, uncharged, edge } = charge(weighting, skeleton(weighting.tree));
  const plain = componentsDiagram(q);
  const conflict = edge &&
    `${edge.map(labelText).join(" – ")}, with sum ${shorten(weighting.sum(edge[0]).typeset())}`;
  return {
    graph: q.tree,
    title: "Charges on the tree Q of skeleton components",
    subtitle: "An edge of weight 0 charges its tail, and any other its head. " +
      (edge
        ? `The marked component has no charge, and holds the improper edge ${conflict} at both ends.`
        : "The marked component has no charge, but fails a condition and has no improper edge."),
    legend: [
      { text: "component, with its number of charges", box: "hollow", symbol: "c" },
      plain.legend[1],
      { text: "first uncharged component", box: "marked" },
    ],
    vertex(c) {
      const { name, tip } = plain.vertex(c);
      const count = charges[Number(c)];
      const note = c === uncharged && edge
        ? `conflict: ${edge.map(labelText).join(" – ")}`
        : undefined;
      const box = c === uncharged ? "marked" : "hollow";
      return { box, value: String(count), name, note, tip: `${tip}, ${counted(count, "charge")}` };
    },
    edge(ends, index) {
      const appearance = plain.edge(ends, index);
      const weight = weighting.weight(...q.arcs[index].edge).typeset();
      return { ...appearance, weight, tip: `${appearance.tip}, weight ${weight}` };
    },
  };
}

/**
 * Draws the oriented tree Q of Theorem 11, for a tree whose classes are both odd. Given a
 * {0, c}-weighting, it shows the charges, the first uncharged component and the conflict in it.
 *
 * @example
 * ```ts
 * import { path, plotComponents, Weighting } from "oddcut";
 *
 * plotComponents(Weighting.from(path(6), [1, 1, 0, 1, 1]));
 * ```
 */
export function plotComponents(subject: Tree | Weighting, options: PlotOptions = {}): Figure {
  options = readOptions("plotComponents", arguments, 1, PLOT_OPTIONS);
  if (subject instanceof Weighting) {
    refuseTotal(subject, "plotComponents");
    refuseRule(subject, "plotComponents");
    return graphFigure(subject.tree, () => chargesDiagram(subject), options);
  }
  checkTree(subject, "plotComponents");
  return graphFigure(subject, () => componentsDiagram(skeleton(subject).componentTree()), options);
}
