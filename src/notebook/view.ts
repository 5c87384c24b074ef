// What one kind of value is made of for a reader: a summary, a figure and a table. A notebook's
// display and `save` are both put together from these.

import type { Graph } from "../graph/graph.ts";
import type { Figure } from "../plot/render/figure.ts";
import type { Page } from "./page.ts";
import type { Sheet } from "./sheets.ts";

export interface View<T = never> {
  /** A few lines, at any size. */
  summary(value: T): string;
  /** Undefined where there is nothing to draw. */
  figure?(value: T): Figure | undefined;
  /** The graph in the figure, and the call that draws it. A large one is not drawn unasked. */
  graph?(value: T): Graph | undefined;
  call?: string;
  /** The table that a notebook shows above the figure. */
  page?(value: T): Page | Promise<Page>;
  /** The table that is saved. */
  sheet?(value: T): Sheet;
  /** What is saved as JSON, if it is not the value itself. */
  json?(value: T): unknown;
  /** The graphs that are saved as nauty's codes. */
  graphs?(value: T): Graph[];
  /** In words, if the value is the outcome of a run that did not finish. */
  incomplete?(value: T): string | false;
}
