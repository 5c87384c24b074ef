// What the writers are given.

import type { Graph } from "../graph/graph.ts";
import type { Vertex } from "../graph/labels.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkStop } from "../support/stop.ts";
import { showValue } from "../support/words.ts";
import { asRational } from "../weights/exact/terms.ts";
import type { Weight } from "../weights/weight.ts";
import type { Weighting } from "../weights/weighting.ts";
import { isNumeral } from "./input/builder.ts";

/** A weight as files hold it. */
export interface Written {
  exact: string;
  /** The exact decimal, if it ends. */
  decimal: string | undefined;
  /** The nearest double, if it is finite. */
  double: number | undefined;
}

/** A graph, with the weight in each slot if it has weights. */
export interface Subject {
  graph: Graph;
  weightOf?: (slot: number) => Written;
  /** A vertex's own weight, in a total weighting. */
  ownOf?: (
    v: Vertex,
  ) => Written; /** Whether a text is recognised and read as this graph, with no warning. */
  readsBack(text: string): boolean;
}

function decimalOf(weight: Weight): string | undefined {
  const value = asRational(weight[inner]);
  if (!value) return undefined;
  const places = value.den.toString(2).length;
  const scaled = value.num * 10n ** BigInt(places);
  if (scaled % value.den !== 0n) return undefined;
  const digits = String(scaled / value.den).replace("-", "").padStart(places + 1, "0");
  const text = `${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/\.?0*$/, "");
  return value.num < 0n ? `-${text}` : text;
}

export function writtenWeights(weighting: Weighting<Graph>): Pick<Subject, "weightOf" | "ownOf"> {
  const { palette, own } = weighting[inner];
  const written = new Map([...palette, ...own?.palette ?? []].map((weight) => {
    const double = Number.isFinite(Number(weight)) ? Number(weight) : undefined;
    return [weight, { exact: String(weight), decimal: decimalOf(weight), double }];
  }));
  const ownOf = own && ((v: Vertex) => written.get(weighting.vertexWeight(v))!);
  return { weightOf: (slot) => written.get(weighting[inner].at(slot))!, ownOf };
}

/** One line an edge, from its ends and its weight. */
export function mapEdges<T>(
  { graph, weightOf }: Subject,
  write: (u: Vertex, v: Vertex, weight?: Written) => T,
): T[] {
  return graph.edges().map(([u, v], edge) => write(u, v, weightOf?.(graph[inner].slotOf(edge))));
}

/** Refuses labels that a text format would lose or confuse. */
export function checkWritable(graph: Graph, format: string, unwritable: RegExp): void {
  for (const label of graph.vertices()) {
    checkStop();
    if (typeof label === "number") continue;
    const twin = isNumeral(label) && graph[inner].labels.indexOf(Number(label)) >= 0;
    if (!twin && !unwritable.test(label) && label.isWellFormed()) continue;
    const fault = twin
      ? `tell ${label} from ${showValue(label)}`
      : `hold the label ${showValue(label)}`;
    throw new OddcutError(`The format ${format} cannot ${fault}. The format "json" can.`);
  }
}
