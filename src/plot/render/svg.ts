import { checkStop } from "../../support/stop.ts";
import { library } from "./libraries.ts";
import type { Spec } from "./spec.ts";
import { widthInEms } from "./text.ts";
import { untouched } from "./touch.ts";

interface TextMetrics {
  width(item: { fontSize?: number; fontWeight?: string }, text: unknown): number;
}

/** Pictures render one at a time, because each borrows Vega's shared text metrics. */
let queue: Promise<unknown> = Promise.resolve();

/** Renders a specification as it is now. Vega marks the rows that it is given, so it gets a copy. */
export function renderSVG(spec: Spec): Promise<string> {
  const copy = structuredClone(untouched(spec));
  const svg = queue.then(() => render(copy));
  queue = svg.catch(() => {});
  return svg;
}

async function render(spec: Spec): Promise<string> {
  // In this order, so that Vega-Lite takes our Vega as its peer. One part of Vega insists on this
  // d3-array. Unless it comes first the others take a later one, which `deno cache` does not fetch.
  await library("d3-array");
  const vega = await library("vega");
  const lite = await library("vega-lite");
  const compiled = lite.compile(spec as unknown as Parameters<typeof lite.compile>[0]).spec;
  checkStop();
  const view = new vega.View(vega.parse(compiled), { renderer: "none" });
  // With no canvas Vega takes every letter for a wide one, and pads the picture to match.
  const metrics = (vega as unknown as { textMetrics: TextMetrics }).textMetrics;
  const original = metrics.width;
  metrics.width = ({ fontSize = 11, fontWeight }, text) =>
    fontSize * widthInEms(String(text), fontWeight === "bold");
  try {
    const description = String(spec.description).replace(/[<>&]/g, (c) => `&#${c.charCodeAt(0)};`);
    return (await view.toSVG()).replace(">", () => `><desc>${description}</desc>`);
  } finally {
    metrics.width = original;
    view.finalize();
  }
}
