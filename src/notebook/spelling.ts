// The classes whose objects users hold. A misspelt property of one is an error, in a notebook or a script.

import { Answer } from "../classify/classify.ts";
import { Selection } from "../explore/survey/find_all.ts";
import { Search } from "../explore/survey/find_counterexample.ts";
import { Survey } from "../explore/survey/record.ts";
import { Graph } from "../graph/graph.ts";
import { Figure } from "../plot/render/figure.ts";
import { LeastK } from "../solve/least_k/least_k_answer.ts";
import { Solution } from "../solve/solution.ts";
import { Skeleton } from "../structure/skeleton.ts";
import { LazyList } from "../support/lazy_list.ts";
import { guardMethods, guardSpelling } from "../support/guards.ts";
import { Tree } from "../tree/tree.ts";
import { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import { Table } from "./table.ts";

/** Each class with its name in a sentence. */
export const CLASSES: [{ name: string; prototype: object }, string][] = [
  [Graph, "A graph"],
  [Weight, "A weight"],
  [Weighting, "A weighting"],
  [Skeleton, "A skeleton"],
  [Answer, "The answer of classify"],
  [Solution, "The answer of solve"],
  [LeastK, "The answer of leastK"],
  [Search, "The outcome of findCounterexample"],
  [Selection, "The outcome of findAll"],
  [Survey, "A survey"],
  [LazyList, "A lazy list"],
  [Figure, "A figure"],
  [Table, "A table"],
];

export function guardSpellings(): void {
  for (const [kind, noun] of CLASSES) guardSpelling(kind, noun);
  for (const [kind] of [[Tree], ...CLASSES]) guardMethods(kind);
}
