// A portfolio for one connected graph: elimination, the local searches and SAT run in rounds, on budgets that double. The budgets count work and not time, so a seed fixes the answer.

import type { Choices, Problem } from "../weights/problem.ts";
import { byElimination } from "./by_elimination.ts";
import type { Effort } from "./effort.ts";
import { LocalSearch } from "./local/local_search.ts";
import { TargetedSearch } from "./local/targeted_search.ts";
import { neighborhoodOf } from "./sat/neighborhood.ts";
import { SatSearch, SEARCHING, type SearchResult } from "./sat/sat_search.ts";
import { twinClasses } from "./sat/twins.ts";

/** The local search's budget in the first round, for each item. */
export const FIRST_WORK = 1500;
/** The most work between two checks of the time limit. */
const SLICE = 2e6;
/**
 * The local search goes first, while each round of this much work an item halves the violated
 * constraints.
 */
const TRIAL_WORK = 10;
/** Elimination's budget in the first round, for each item. */
const ELIMINATION_WORK = 20_000;
/** CaDiCaL's limit on conflicts in the first round. */
const FIRST_CONFLICTS = 500;
/** The clauses of the first relaxation of a graph that is too large to encode. They double up to the second number. */
const NEIGHBORHOOD_CLAUSES = [20_000, 640_000];
/** From this mean degree on, the targeted search is tried once, since min-conflicts stalls. */
const DENSE_DEGREE = 30;
/** The budget of the targeted search on a dense graph, for each item. */
const FIRST_STEPS = 100;
/** Its budget in the first round, for each item, where all vertices must differ. */
const TARGETED_STEPS = 4000;
/** SAT goes before elimination if a class of twins is this large: with twins in order, a "no" is easy. */
const MANY_TWINS = 4;
/** With more edges SAT does not go first, since the formula takes long to write. */
const MAX_EDGES_FOR_TWINS = 2000;

const ONLY_YES =
  'Searching for a weighting; the graph is too large for a "no", unless a small part fails';

/** A choice for each item, or else a problem that has no weighting: this one, or a relaxation of it. */
export type Verdict = Choices | Problem;

class Portfolio {
  #localSearch: LocalSearch | undefined;
  #targeted: TargetedSearch | undefined;
  #elimination: Generator<number, SearchResult | undefined> | undefined;

  readonly sat: SatSearch;

  constructor(readonly problem: Problem, readonly effort: Effort) {
    this.sat = new SatSearch(problem, effort);
    if (problem.rule.between === "all") this.#targeted = TargetedSearch.of(problem, effort.seed);
    if (problem.rule.isOfNeighborSums) this.#elimination = byElimination(problem);
  }

  get #local(): LocalSearch {
    this.#localSearch ??= new LocalSearch(this.problem, this.effort.seed);
    return this.#localSearch;
  }

  get #doing(): string {
    return this.sat.isTooLarge && !this.#elimination ? ONLY_YES : SEARCHING;
  }

  /** Runs the local searches while they make quick progress. */
  async begin(): Promise<Choices | undefined> {
    const { itemCount } = this.problem;
    const aimed = this.#targeted && await this.aim(TARGETED_STEPS * itemCount);
    if (aimed) return aimed;
    const work = Math.max(TRIAL_WORK * itemCount, Math.min(FIRST_WORK * itemCount, SLICE));
    for (;;) {
      const before = this.#local.violatedCount;
      const outcome = await this.search(work);
      if (outcome || this.#local.violatedCount > before / 2) return outcome;
    }
  }

  async search(work: number): Promise<Choices | undefined> {
    for (; work > 0; work -= SLICE) {
      if (this.#local.run(Math.min(work, SLICE))) return this.#local.choice;
      await this.effort.check(this.#doing);
    }
  }

  async eliminate(work: number): Promise<SearchResult | undefined> {
    while (this.#elimination && work > 0) {
      const step = this.#elimination.next();
      if (step.done) {
        this.#elimination = undefined;
        return step.value;
      }
      work -= step.value;
      await this.effort.check(this.#doing);
    }
  }

  async aim(steps: number, targeted = this.#targeted): Promise<Choices | undefined> {
    for (; targeted && steps > 0; steps -= SLICE) {
      const found = targeted.run(Math.min(steps, SLICE));
      if (found) return found;
      await this.effort.check(this.#doing);
    }
  }

  async aimIfDense(): Promise<Choices | undefined> {
    const { problem, effort } = this;
    const isDense = 2 * problem.graph.size >= DENSE_DEGREE * problem.graph.order;
    if (!isDense || !problem.rule.isOfNeighborSums) return undefined;
    return await this.aim(FIRST_STEPS * problem.itemCount, TargetedSearch.of(problem, effort.seed));
  }

  /** Where the whole is too large to encode: a part around the stubborn pairs, if that has no weighting. */
  async refutePart(scale: number): Promise<Problem | undefined> {
    if (!this.sat.isTooLarge) return undefined;
    const [first, most] = NEIGHBORHOOD_CLAUSES;
    const clauses = Math.min(scale * first, most);
    const part = neighborhoodOf(this.problem, this.#local.stubbornVertices(), clauses);
    const sat = new SatSearch(part, this.effort);
    const outcome = await sat.run(scale * FIRST_CONFLICTS).finally(() => sat.close());
    return outcome === "none" ? part : undefined;
  }

  async satOnTwins(): Promise<SearchResult | undefined> {
    const { problem } = this;
    const hasTwins = problem.graph.size <= MAX_EDGES_FOR_TWINS &&
      twinClasses(problem).some(({ length }) => length >= MANY_TWINS);
    return hasTwins ? await this.sat.run(FIRST_CONFLICTS) : undefined;
  }
}

/** Only the local searches, while they make quick progress. */
export function searchBriefly(problem: Problem, effort: Effort): Promise<Choices | undefined> {
  return new Portfolio(problem, effort).begin();
}

/** It ends only with an answer, or because the effort is over. */
export async function runPortfolio(problem: Problem, effort: Effort): Promise<Verdict> {
  const methods = new Portfolio(problem, effort);
  try {
    let outcome: SearchResult | Problem | undefined = await methods.begin();
    outcome ??= await methods.aimIfDense();
    outcome ??= await methods.satOnTwins();
    for (let scale = 1; !outcome; scale *= 2) {
      outcome = await methods.eliminate(scale * ELIMINATION_WORK * problem.itemCount);
      outcome ??= await methods.aim(scale * TARGETED_STEPS * problem.itemCount);
      outcome ??= await methods.search(scale * FIRST_WORK * problem.itemCount);
      outcome ??= await methods.sat.run(scale * FIRST_CONFLICTS);
      outcome ??= await methods.refutePart(scale);
    }
    return outcome === "none" ? problem : outcome;
  } finally {
    methods.sat.close();
  }
}
