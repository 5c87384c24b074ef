// Gives the classes of the mathematics their looks in Jupyter and in `console.log`, from outside.

import { plotResult } from "../plot/figures/plot_result.ts";
import { plotSkeleton } from "../plot/figures/plot_skeleton.ts";
import { plotTree } from "../plot/figures/plot_tree.ts";
import { plotWeighting } from "../plot/figures/plot_weighting.ts";
import { MAX_DRAWN } from "../plot/figures/tree_figure.ts";
import { Figure } from "../plot/render/figure.ts";
import { Answer } from "../solve/classify.ts";
import type { Result } from "../solve/result.ts";
import { Skeleton } from "../structure/skeleton.ts";
import { grouped } from "../support/words.ts";
import { Tree } from "../tree/tree.ts";
import { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import { figureSummary, resultSummary, skeletonSummary, weightingSummary } from "./summary.ts";

/** A value draws itself unasked up to this order, which keeps a notebook small. */
const MAX_INLINE = 1000;

type Bundle = Record<string, unknown>;

/** JupyterLab renders Vega-Lite 5 and not 6, and the other viewers need an image. */
async function bundleOf(figure: Figure, text: string): Promise<Bundle> {
  return {
    "application/vnd.vegalite.v5+json": figure.spec,
    "image/svg+xml": await figure.toSVG(),
    "text/plain": text,
  };
}

function tooLarge(text: string, order: number, call: string): Bundle {
  const advice = order <= MAX_DRAWN
    ? `Call ${call} to draw it.`
    : `${call} draws up to ${grouped(MAX_DRAWN)}, and plotLoads(tree) works at any size.`;
  return { "text/plain": `${text}\n\nNot drawn past ${grouped(MAX_INLINE)} vertices. ${advice}` };
}

function install<T>(
  { prototype }: { prototype: T },
  summary: (value: T) => string,
  display?: (value: T) => Bundle | Promise<Bundle>,
): void {
  const define = (name: string, method: (value: T) => unknown) =>
    Object.defineProperty(prototype, Symbol.for(name), {
      configurable: true,
      value(this: T) {
        return this === prototype ? undefined : method(this);
      },
    });
  define("Deno.customInspect", summary);
  define("nodejs.util.inspect.custom", summary);
  if (display) define("Jupyter.display", display);
}

function installDrawn<T extends Tree | { tree: Tree }>(
  kind: { prototype: T },
  summary: (value: T) => string,
  plot: (value: T) => Figure,
  call: string,
): void {
  install(kind, summary, (value) => {
    const { order } = value instanceof Tree ? value : value.tree, text = summary(value);
    return order > MAX_INLINE ? tooLarge(text, order, call) : bundleOf(plot(value), text);
  });
}

/** The explanation without its first sentence, which the title repeats. */
function argumentOf({ explanation }: Answer): string {
  return explanation.replace(/^.*?edge-weighting\. /, "");
}

install(Weight, String);
install(Figure, figureSummary, (figure) => bundleOf(figure, figureSummary(figure)));
installDrawn(Tree, String, plotTree, "plotTree(tree)");
installDrawn(Weighting, weightingSummary, plotWeighting, "plotWeighting(weighting)");
installDrawn(Skeleton, skeletonSummary, plotSkeleton, "plotSkeleton(tree)");
installDrawn(
  Answer,
  resultSummary,
  (answer) => plotResult(answer as Result, { subtitle: argumentOf(answer) }),
  "plotResult(result)",
);
