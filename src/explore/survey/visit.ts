// Calls the user's function on each member of a list, for a survey or a search.

import {
  checkOptions,
  expected,
  isIterable,
  isPlainObject,
  isRecord,
} from "../../support/checks.ts";
import { originOf } from "../../support/lazy_list.ts";
import { Monitor } from "../../support/monitor.ts";
import { isBegun } from "../../support/passes.ts";
import { showLine } from "../../support/screen.ts";
import { isStopping, Stopped } from "../../support/stop.ts";
import { counted } from "../../support/words.ts";
import { checkListRunOptions, LIST_RUN_OPTIONS } from "../running/run.ts";
import { Findings } from "./findings.ts";
import { visitOnWorkers } from "./on_workers.ts";
import { type Ending, failure, type Visit } from "./reports.ts";

/**
 * What was found, and how the run ended.
 * @internal
 */
export interface Visited<T> {
  /** The values or the members that were kept. */
  findings: Findings<T>;
  /** How the run ended. */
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

/** It goes on to the end of the list, or to a counterexample. */
export async function visit<T>(task: Visit<T>): Promise<Visited<T>> {
  const { caller, members, ask, options } = task;
  if (!isAsyncIterable(members) && !isIterable(members)) {
    throw expected(`The graphs given to ${caller}`, "a list, such as allTrees(10)", members);
  }
  if (typeof ask !== "function") {
    throw expected(
      `The second argument of ${caller}`,
      "a function, such as (tree) => tree.diameter()",
      ask,
    );
  }
  checkOptions(options, caller, [...LIST_RUN_OPTIONS, "uses"]);
  checkListRunOptions(options, caller);
  const { workers, checkpoint, uses = {} } = options;
  if (!isPlainObject(uses)) {
    throw expected("The option uses", "an object like { solve, weights }", uses);
  }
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
