// The least k is closed in from both sides. From the bound that counting gives, quick tries go up until one finds a weighting, and then the full
// search goes down until it refutes. So only one k needs a hard proof, and a stop leaves two bounds.

import { checkGraph, type Graph } from "../../graph/graph.ts";
import type { Arguments } from "../../support/arguments.ts";
import { OddcutError } from "../../support/errors.ts";
import { awaited } from "../../support/guards.ts";
import { inner } from "../../support/inner.ts";
import { type OptionTable, readOptions } from "../../support/options.ts";
import { range } from "../../support/range.ts";
import { remembered } from "../../support/remembered.ts";
import { grouped } from "../../support/words.ts";
import { type Choices, Problem } from "../../weights/problem.ts";
import { readRule, RULE_OPTIONS, type RuleOptions } from "../../weights/rule.ts";
import { MAX_SEARCHED_WEIGHTS, WeightSet } from "../../weights/weight_set.ts";
import { coreIn, uncolorableOr } from "../core.ts";
import { crowdedInRange, degreeClassesOf } from "../counting.ts";
import { checkedWeighting, decideDirectly, decideGraph, forcedChoice } from "../decide.ts";
import { Effort, SEARCH_OPTIONS, type SearchOptions, UndecidedError } from "../effort.ts";
import { searchBriefly, type Verdict } from "../portfolio.ts";
import { Solution } from "../solution.ts";
import { LeastK, type Sought } from "./least_k_answer.ts";
import { whyNoK } from "./no_k.ts";

/** Options of {@link leastK}. */
export interface LeastKOptions extends RuleOptions, SearchOptions {
  /** Whether the vertices take a weight from 1..k too. `totalColoring` implies it. */
  total?: boolean;
}

const OPTIONS: OptionTable = { ...RULE_OPTIONS, total: "boolean", ...SEARCH_OPTIONS };

const ranges = new Map<number, WeightSet>();

/** The bounds on k so far, each with its evidence. */
class Bounds {
  /** The greatest k that fails, and the least that serves. */
  fails = 0;
  serves = Infinity;
  /** The greatest k that is tried. */
  readonly last: number;
  #refuted: { problem: Problem; failing: Problem } | undefined;
  #found: { problem: Problem; choice: Choices } | undefined;

  constructor(readonly sought: Sought) {
    this.last = Math.min(sought.rule.modulus ?? Infinity, MAX_SEARCHED_WEIGHTS);
  }

  async close(effort: Effort): Promise<void> {
    for (let k = this.#countedBound(); k <= this.last && this.serves === Infinity; k++) {
      const problem = this.#problemFor(k);
      this.#note(problem, decideDirectly(problem) ?? await searchBriefly(problem, effort));
      if (effort.isDue) await effort.check("Searching for the least k");
    }
    for (let k = Math.min(this.serves - 1, this.last); k > this.fails; k--) {
      const problem = this.#problemFor(k);
      this.#note(problem, await decideGraph(problem, effort));
    }
  }

  /** Once the bounds are closed. */
  async answer(effort: Effort): Promise<LeastK> {
    const { sought, last } = this;
    const found = this.#found;
    if (!found && last !== sought.rule.modulus) {
      throw new UndecidedError(
        `The question is undecided: a search takes at most ${grouped(last)} weights.`,
      );
    }
    const solution = found &&
      new Solution(found.problem, checkedWeighting(found.problem, found.choice));
    const why = `It fails with every weight up to the modulus ${grouped(last)}.`;
    return new LeastK(sought, solution ?? why, await this.#refutation(effort));
  }

  toString(): string {
    const upper = this.serves === Infinity ? "" : ` and at most ${this.serves}`;
    return `The least k is at least ${this.fails + 1}${upper}.`;
  }

  /** The greatest k that counting is sure to refute, or else 1. */
  #countedBound(): number {
    const { graph, rule, isTotal } = this.sought;
    let k = rule.edgeColoring ? Math.max(graph.maxDegree() - 1, 1) : 1;
    if (rule.between === "all" && rule.by === "sum") {
      const classes = degreeClassesOf(graph);
      while (k < this.last && crowdedInRange(classes, rule, k + 1, isTotal)) k++;
    }
    return Math.min(k, this.last);
  }

  #problemFor(k: number): Problem {
    const { graph, rule, isTotal } = this.sought;
    const weights = remembered(ranges, k, () => new WeightSet(range(1, k + 1)));
    return new Problem(graph, weights, isTotal ? weights : undefined, undefined, rule);
  }

  #note(problem: Problem, verdict: Verdict | undefined): void {
    if (verdict instanceof Problem) {
      this.fails = problem.weights.weights.length;
      this.#refuted = { problem, failing: verdict };
    } else if (verdict) {
      this.serves = problem.weights.weights.length;
      this.#found = { problem, choice: verdict };
    }
  }

  async #refutation(effort: Effort): Promise<Solution | undefined> {
    if (!this.#refuted) return undefined;
    const { problem, failing } = this.#refuted;
    const part = this.fails === 1 && !failing.judged
      ? oneConflictOf(problem)
      : await uncolorableOr(problem, failing, effort);
    return new Solution(problem, coreIn(problem.graph, part));
  }
}

/** With one weight there is one weighting, and any of its conflicts is a core. */
function oneConflictOf(problem: Problem): Problem {
  const [pair] = problem.weighting(forcedChoice(problem)!).conflicts();
  return problem.judging(pair.map((v) => problem.graph[inner].indexOf(v)));
}

async function answer(args: Arguments): Promise<LeastK> {
  const graph = args[0];
  checkGraph(graph, "leastK");
  const options = readOptions<LeastKOptions>("leastK", args, 1, OPTIONS, "options or an index");
  const rule = readRule(options);
  if (rule.totalColoring && options.total === false) {
    throw new OddcutError("The option totalColoring does not go with total: false.");
  }
  const sought = { graph, rule, isTotal: options.total ?? rule.totalColoring };
  sought.rule.checkWeights([], sought.isTotal);
  const effort = new Effort(options);
  const why = whyNoK(graph, sought.rule, sought.isTotal);
  if (why) return new LeastK(sought, why);
  const bounds = new Bounds(sought);
  return await effort.run(async () => {
    await bounds.close(effort);
    return await bounds.answer(effort);
  }, bounds);
}

/**
 * The least k for which the weights 1..k give a proper weighting, with that weighting and a refutation of k − 1. Under
 * `between: "all"` it is the irregularity strength, and under `by: "colorDegree"` the locally irregular chromatic index.
 * Where no k serves it is `Infinity`, and the explanation says why. A time limit, a stop, or a k past 1,000 is an error that says
 * "undecided", and gives the bounds reached.
 *
 * @example
 * ```ts
 * import { cycle, leastK, petersen } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals((await leastK(cycle(6))).k, 3);
 * assertEquals((await leastK(petersen(), { between: "all" })).k, 5);
 * assertEquals((await leastK(cycle(5), { by: "colorDegree" })).k, Infinity);
 * ```
 */
export function leastK(graph: Graph, options?: LeastKOptions): Promise<LeastK>;
export function leastK(...args: unknown[]): Promise<LeastK> {
  return awaited(answer(args), "leastK");
}
