// The pictures of the results that are plain data.

import { type Census, describeCensus } from "../explore/census/record.ts";
import type { ExactCensus } from "../explore/census/exact_census.ts";
import { graphOfItem } from "../plot/figures/items.ts";
import { plotComponents } from "../plot/figures/plot_components.ts";
import { plotLoads } from "../plot/figures/plot_loads.ts";
import type { Look } from "../support/presenter.ts";
import { grouped } from "../support/words.ts";
import type { Tree } from "../tree/tree.ts";
import type { Weighting } from "../weights/weighting.ts";
import { drawn } from "./views.ts";
import { tableAndChart } from "./findings.ts";
import type { Bundle } from "./kernels/jupyter.ts";
import { inspected } from "./summary.ts";
import { tablePage } from "./table.ts";

function displayCensus(census: Census | ExactCensus): Promise<Bundle> {
  const rows = [...Object.entries(census.reasons), ["all", census.trees] as const].map((
    [reason, count],
  ) => [reason, grouped(count)]);
  const what = describeCensus({ shard: { index: 0, count: 1 }, ...census });
  const caption = `${census.complete ? "Census" : "Incomplete census"} of ${what}`;
  return tableAndChart(tablePage(["reason", "trees"], rows, caption), plotLoads(census));
}

export function displayLook(look: Look, value: object, source: unknown): Bundle | Promise<Bundle> {
  if (look === "census") return displayCensus(value as Census);
  const subject = source as Tree | Weighting;
  const call = `plotComponents(${look === "conflict" ? "weighting" : "tree"})`;
  return drawn(graphOfItem(subject)!, inspected(value), () => plotComponents(subject), call);
}
