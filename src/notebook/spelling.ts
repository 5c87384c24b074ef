// The classes on which a misspelt property is an error, in a notebook or a script.

import { Answer } from "../classify/classify.ts";
import { Selection } from "../explore/find_all.ts";
import { Search } from "../explore/find_counterexample.ts";
import { Survey } from "../explore/survey/record.ts";
import { Graph } from "../graph/graph.ts";
import { Figure } from "../plot/render/figure.ts";
import { Solution } from "../solve/solution.ts";
import { Skeleton } from "../structure/skeleton.ts";
import { LazyList } from "../support/lazy_list.ts";
import { guardSpelling } from "../support/near_miss.ts";
import { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import { Table } from "./table.ts";

export function guardSpellings(): void {
  guardSpelling(Graph, "A graph");
  guardSpelling(Weight, "A weight");
  guardSpelling(Weighting, "A weighting");
  guardSpelling(Skeleton, "A skeleton");
  guardSpelling(Answer, "The answer of classify");
  guardSpelling(Solution, "The answer of solve");
  guardSpelling(Search, "The outcome of findCounterexample");
  guardSpelling(Selection, "The outcome of findAll");
  guardSpelling(Survey, "A survey");
  guardSpelling(LazyList, "A lazy list");
  guardSpelling(Figure, "A figure");
  guardSpelling(Table, "A table");
}
