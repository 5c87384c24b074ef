// Calls the user's function on each member of a list, for a survey or a search.

import type { Arguments } from "../../support/arguments.ts";
import { expected, isIterable, isPlainObject, isRecord } from "../../support/checks.ts";
import { originOf } from "../../support/lazy_list.ts";
import { Monitor } from "../../support/monitor.ts";
import { type OptionTable, passing, readOptions } from "../../support/options.ts";
import { isBegun } from "../../support/passes.ts";
import { showLine } from "../../support/screen.ts";
import { isStopping, Stopped } from "../../support/stop.ts";
import { counted } from "../../support/words.ts";
import { LIST_RUN_OPTIONS } from "../running/run.ts";
import { Findings } from "./findings.ts";
import { visitOnWorkers } from "./on_workers.ts";
import { type Caller, type Ending, failure, type SurveyOptions, type Visit } from "./reports.ts";

/** What was found, and how the run ended. */
export interface Visited<T> {
  findings: Findings<T>;
  ending: Ending;
}

function isAsyncIterable(members: unknown): members is AsyncIterable<unknown> {
  return isRecord(members) && Symbol.asyncIterator in members;
}

async function visitHere<T>(
  { caller, members, ask }: Visit<T>,
  monitor: Monitor,
): Promise<{ findings: Findings<T>; isComplete: boolean }> {
  const findings = new Findings<T>(caller);
  const size = Math.ceil(originOf(members)?.size?.() ?? Infinity);
  const report = (total: number) =>
    monitor.report(`${counted(findings.tested, "graph")} tested`, findings.tested, total);
  const isAsync = isAsyncIterable(members);
  const iterator = isAsync ? members[Symbol.asyncIterator]() : members[Symbol.iterator]();
  try {
    while (!findings.isFinal) {
      const pending = iterator.next();
      const { done, value: member } = isAsync ? await pending : pending as IteratorResult<T>;
      if (done) break;
      if (monitor.isOver) return { findings, isComplete: false };
      try {
        const answer = ask(member);
        const value = answer instanceof Promise ? await answer : answer;
        // After a stop, the value may rest on a partial result.
        if (isStopping()) return { findings, isComplete: false };
        findings.take(member, value);
      } catch (error) {
        throw failure(error, member, findings.tested, caller);
      }
      if (monitor.isDue) await report(Math.max(size, findings.tested + 1));
    }
    await report(findings.tested);
    return { findings, isComplete: true };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return { findings, isComplete: false };
  } finally {
    await iterator.return?.();
  }
}

const OPTIONS: OptionTable = {
  ...LIST_RUN_OPTIONS,
  uses: passing(isPlainObject, "an object like { solve, weights }"),
};

/** Takes the arguments of the caller. It goes on to the end of the list, or to a counterexample. */
export async function visit<T>(caller: Caller, args: Arguments): Promise<Visited<T>> {
  const options = readOptions<SurveyOptions>(caller, args, 2, OPTIONS);
  const task = { caller, members: args[0], ask: args[1], options } as Visit<T>;
  const { members, ask } = task;
  if (!isAsyncIterable(members) && !isIterable(members)) {
    throw expected(`The graphs given to ${caller}`, "a list, such as allTrees(10)", members);
  }
  if (typeof ask !== "function") {
    const wanted = "a function, such as (tree) => tree.diameter()";
    throw expected(`The second argument of ${caller}`, wanted, ask);
  }
  const { workers, checkpoint } = options;
  const monitor = new Monitor(options);
  const wasBegun = isBegun(members);
  const run = workers === undefined && checkpoint === undefined ? visitHere : visitOnWorkers;
  const { findings, isComplete } = await run(task, monitor).finally(() => monitor.close());
  if (isComplete) return { findings, ending: wasBegun && !findings.isFinal ? "begun" : "complete" };
  if (options.progress !== false || isStopping()) {
    await showLine(
      `Stopped after ${counted(findings.tested, "graph")}; this proves nothing about the rest.`,
    );
  }
  return { findings, ending: "stopped" };
}
