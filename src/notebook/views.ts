// The view of each kind of value that users hold.

import { Answer } from "../classify/classify.ts";
import type { Result } from "../classify/result.ts";
import { Exceptions } from "../exceptions/exceptions.ts";
import { type Census, describeCensus } from "../explore/census/record.ts";
import { Selection } from "../explore/survey/find_all.ts";
import { Search } from "../explore/survey/find_counterexample.ts";
import { graphOfMember } from "../explore/survey/members.ts";
import { Survey } from "../explore/survey/record.ts";
import { Graph } from "../graph/graph.ts";
import { graphOfItem, plotItem, weightingOfItem } from "../plot/figures/items.ts";
import { plotComponents } from "../plot/figures/plot_components.ts";
import { plotExceptions } from "../plot/figures/plot_exceptions.ts";
import { plotLoads } from "../plot/figures/plot_loads.ts";
import { plotResult } from "../plot/figures/plot_result.ts";
import { Figure } from "../plot/render/figure.ts";
import { LeastK } from "../solve/least_k/least_k_answer.ts";
import { Solution } from "../solve/solution.ts";
import { Skeleton } from "../structure/skeleton.ts";
import { expected } from "../support/checks.ts";
import { LazyList } from "../support/lazy_list.ts";
import { type DataKind, dataKinds } from "../support/presenter.ts";
import { grouped, wrapped } from "../support/words.ts";
import { Tree } from "../tree/tree.ts";
import { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import { asGallery } from "./display.ts";
import type { Page } from "./page.ts";
import type { Sheet } from "./sheets.ts";
import {
  inspected,
  resultSummary,
  skeletonSummary,
  valueText,
  weightingSummary,
} from "./summary.ts";
import { SURVEY_VIEW } from "./surveys.ts";
import { Table, tablePage } from "./table.ts";
import type { View } from "./view.ts";

/** As text, the outcome of findAll lists this many examples. */
const LISTED = 30;

/** The view of a value that is drawn as one graph. */
function drawn<T>(call: string, summary: (value: T) => string): View<T> {
  return { call, summary, graph: graphOfItem, figure: (value) => plotItem(value, {}) };
}

/** The weighting of an answer, or else the pairs of its core, or the matching of its obstruction. */
function evidenceSheet(answer: Answer | Solution | LeastK): Sheet {
  const weighting = weightingOfItem(answer);
  if (weighting) {
    return { headings: ["u", "v", "weight"], rows: weighting.toJSON().map(Object.values) };
  }
  if (answer instanceof Answer) {
    return { headings: ["matched u", "matched v"], rows: answer.obstruction!.matching };
  }
  const { core = [] } = (answer instanceof LeastK ? answer.refutation : answer) ?? {};
  return { headings: ["core u", "core v"], rows: core };
}

const SOLUTION_VIEW: View<Solution | LeastK> = {
  ...drawn("plotResult(answer)", ({ explanation }) => wrapped(explanation)),
  sheet: evidenceSheet,
};

const RESULT_VIEW: View<Answer> = {
  ...drawn("plotResult(result)", resultSummary),
  figure(answer) {
    // The title says what the first sentence of the explanation does.
    const subtitle = answer.explanation.replace(/^.*?edge-weighting\. /, "");
    return plotResult(answer as Result, { subtitle });
  },
  sheet: evidenceSheet,
};

/** What the answers that hold a list of graphs share. */
type ListView<T> = Pick<Required<View<T>>, "graphs" | "sheet">;
function listView<T>(examplesOf: (found: T) => unknown[]): ListView<T> {
  const graphs = (found: T): Graph[] =>
    examplesOf(found).map((member, i) => {
      const graph = graphOfMember(member);
      if (graph) return graph;
      throw expected(`The example at index ${i}`, "a graph, to be saved", member);
    });
  const rowsOf = (found: T) => graphs(found).map((graph) => [graph.order, graph.size, graph]);
  const headings = ["order", "size", "graph"];
  return { graphs, sheet: (found) => ({ headings, rows: rowsOf(found) }) };
}

/** What the outcomes of findAll and findCounterexample share. */
function foundView<T extends Search | Selection>(
  format: string,
  examplesOf: (found: T) => unknown[],
): Omit<View<T>, "summary"> {
  const { graphs, sheet } = listView(examplesOf);
  return {
    graphs,
    sheet,
    json(found) {
      const { tested, complete } = found;
      return { format, version: 1, tested, complete, graphs: graphs(found) };
    },
    incomplete: (found) => !found.complete && String(found),
  };
}

const SELECTION_VIEW: View<Selection> = {
  ...foundView<Selection>("oddcut-selection", ({ examples }) => examples),
  summary(found) {
    const more = found.examples.length > LISTED ? ["…"] : [];
    return [`${found}.`, ...found.examples.slice(0, LISTED).map(valueText), ...more].join("\n");
  },
  figure: (found) => asGallery(found.examples, String(found)),
};

const SEARCH_VIEW: View<Search> = {
  ...foundView<Search>("oddcut-search", ({ example }) => example === undefined ? [] : [example]),
  summary: (search) =>
    search.example === undefined ? `${search}.` : `${search}: ${inspected(search.example)}`,
  call: "plotGraph(search.example)",
  graph: ({ example }) => graphOfItem(example),
  figure: (search) =>
    graphOfItem(search.example) && plotItem(search.example, { title: String(search) }),
};

const EXCEPTIONS_VIEW: View<Exceptions> = {
  ...listView<Exceptions>(({ examples }) => examples),
  summary: ({ explanation }) => wrapped(explanation),
  figure: (found) => found.count > 0 ? plotExceptions(found) : undefined,
  incomplete: ({ count, examples }) =>
    count > examples.length &&
    `These are only the ${examples.length} smallest; graphs(order) lists the others`,
};

function censusSheet({ reasons, trees }: Census): Sheet {
  return { headings: ["reason", "trees"], rows: [...Object.entries(reasons), ["all", trees]] };
}

function censusCaption(census: Census): string {
  const { shard = { index: 0, count: 1 } } = census;
  const what = describeCensus({ ...census, shard });
  return `${census.complete ? "Census" : "Incomplete census"} of ${what}`;
}

function censusPage(census: Census): Page {
  const { headings, rows } = censusSheet(census);
  const cells = rows.map(([reason, count]) => [String(reason), grouped(count as number)]);
  return tablePage(headings, cells, { caption: censusCaption(census) });
}

const figureSummary = ({ spec }: Figure) => `Figure: ${spec.description}`;

function componentsView(call: string): View<object> {
  const sourceOf = (value: object) => dataKinds.get(value)!.source as Tree | Weighting;
  const graph = (value: object) => graphOfItem(sourceOf(value));
  return { call, summary: inspected, graph, figure: (value) => plotComponents(sourceOf(value)) };
}

const DATA_VIEWS: Record<DataKind, View> = {
  census: {
    summary: (census: Census) => String(censusPage(census)),
    page: censusPage,
    figure: (census: Census) => plotLoads(census),
    sheet: censusSheet,
    incomplete: (census: Census) => !census.complete && censusCaption(census),
  },
  conflict: componentsView("plotComponents(weighting)"),
  components: componentsView("plotComponents(tree)"),
};

/** Each class with its name in a sentence. A subclass comes first. */
export const CLASSES: [kind: { name: string; prototype: object }, noun: string, view?: View][] = [
  [Tree, "A graph", drawn("plotTree(tree)", String)],
  [Graph, "A graph", drawn("plotGraph(graph)", String)],
  [Weight, "A weight", { summary: String }],
  [Weighting, "A weighting", drawn("plotWeighting(weighting)", weightingSummary)],
  [Skeleton, "A skeleton", drawn("plotSkeleton(tree)", skeletonSummary)],
  [Answer, "The answer of classify", RESULT_VIEW],
  [Solution, "The answer of solve", SOLUTION_VIEW],
  [LeastK, "The answer of leastK", SOLUTION_VIEW],
  [Exceptions, "The answer of findExceptions", EXCEPTIONS_VIEW],
  [Search, "The outcome of findCounterexample", SEARCH_VIEW],
  [Selection, "The outcome of findAll", SELECTION_VIEW],
  [Survey, "A survey", SURVEY_VIEW],
  [LazyList, "A lazy list", { summary: () => "A lazy list. Loop over it, or call toArray()." }],
  [Figure, "A figure", { summary: figureSummary, figure: (figure) => figure }],
  [Table, "A table"],
];

/** Undefined for a value that is none of ours. */
export function viewOf(value: unknown): View<unknown> | undefined {
  const data = dataKinds.get(value as object);
  const isOfClass = ([{ prototype }]: typeof CLASSES[0]) =>
    Object.prototype.isPrototypeOf.call(prototype, value as object);
  return (data ? DATA_VIEWS[data.kind] : CLASSES.find(isOfClass)?.[2]) as View<unknown> | undefined;
}
