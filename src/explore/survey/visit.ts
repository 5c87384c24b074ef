// The loop of a survey or a search: it calls the user's function, and hears of a stop.

import { expected, isIterable, isRecord } from "../../support/checks.ts";
import { originOf } from "../../support/lazy_list.ts";
import { Meter, sayOnScreen } from "../../support/monitor.ts";
import { isBegun } from "../../support/passes.ts";
import { isStopping, Stopped } from "../../support/stop.ts";
import { counted } from "../../support/words.ts";
import { visitOnWorkers } from "./on_workers.ts";
import { type Caller, Findings } from "./findings.ts";
import { checkSurveyOptions, type SurveyOptions } from "./options.ts";
import { type Ending, failure, progressOf } from "./reports.ts";

/**
 * What was found, and how far the run came.
 * @internal
 */
export interface Visited<T> {
  /** The values or the members that were kept. */
  findings: Findings<T>;
  /** How the run ended. */
  ending: Ending;
}

type Members<T> = Iterable<T> | AsyncIterable<T>;

function isAsyncIterable<T>(members: Members<T>): members is AsyncIterable<T> {
  return isRecord(members) && Symbol.asyncIterator in members;
}

async function visitHere<T>(
  caller: Caller,
  members: Members<T>,
  ask: (member: T) => unknown,
  options: SurveyOptions,
): Promise<Visited<T>> {
  const findings = new Findings<T>(caller);
  const total = originOf(members)?.size?.();
  const meter = new Meter(options.progress);
  const wasBegun = isBegun(members);
  const isAsync = isAsyncIterable(members);
  const iterator = isAsync ? members[Symbol.asyncIterator]() : members[Symbol.iterator]();
  try {
    for (;;) {
      const pending = iterator.next();
      const { done, value: member } = isAsync ? await pending : pending as IteratorResult<T>;
      if (done) return { findings, ending: wasBegun ? "begun" : "complete" };
      if (options.signal?.aborted) break;
      try {
        const answer = ask(member);
        const value = answer instanceof Promise ? await answer : answer;
        // After a stop, the value may rest on a partial result.
        if (isStopping()) break;
        if (findings.take(member, value)) return { findings, ending: "complete" };
      } catch (error) {
        throw failure(error, member, findings.tested, caller);
      }
      if (!meter.isDue) continue;
      const { words, fraction } = progressOf(findings.tested, total);
      await meter.report(words, fraction);
    }
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  } finally {
    await iterator.return?.();
    await meter.close();
  }
  return { findings, ending: "stopped" };
}

/** Asks the function of each member, until the findings are final. */
export async function visit<T>(
  caller: Caller,
  members: Members<T>,
  ask: (member: T) => unknown,
  options: SurveyOptions,
): Promise<Visited<T>> {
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
  checkSurveyOptions(options, caller);
  const isShared = options.workers !== undefined || options.checkpoint !== undefined;
  const visited = isShared
    ? await visitOnWorkers(caller, members, ask, options) as Visited<T>
    : await visitHere(caller, members, ask, options);
  if (visited.ending === "stopped" && (options.progress !== false || isStopping())) {
    const graphs = counted(visited.findings.tested, "graph");
    await sayOnScreen(`Stopped after ${graphs}; this proves nothing about the rest.`);
  }
  return visited;
}
