// What runs in the worker of a survey or a search.

import type { Graph } from "../../graph/graph.ts";
import type { UnitKind } from "../../support/lazy_list.ts";
import { checkStop, Stopped, watchStopFlag } from "../../support/stop.ts";
import { showValue } from "../../support/words.ts";
import type { Closure } from "../closures/closure.ts";
import { KnownFunctions, type Library } from "../closures/names.ts";
import { Scope } from "../closures/scope.ts";
import { FLAG, type WorkerMessage } from "../running/runners.ts";
import type { Job, JobResult } from "../running/scheduler.ts";
import { Findings, type FindingsJSON } from "./findings.ts";
import type { Caller } from "./reports.ts";
import { type Answered, isSampled } from "./sample.ts";
import { codeOf, membersOfUnit } from "./units.ts";
import { textOfValue } from "./values.ts";

/** Where this module is, for a worker to import. */
export const WORKER_URL: string = import.meta.url;

export interface WorkerSetup {
  caller: Caller;
  kind: UnitKind;
  closure: Closure;
}

/** `sample` holds some of the calls, if the caller is to repeat them. */
export type SentFindings = FindingsJSON & { sample: Answered[] };

type Result = JobResult<SentFindings>;

const FROZEN = /read only|not extensible|constant variable|Cannot delete property/;

function failureOf(error: unknown): Result["failure"] {
  if (!(error instanceof Error)) return { name: "Error", message: showValue(error) };
  const isChange = error instanceof TypeError && FROZEN.test(error.message);
  const advice =
    ". A variable is a frozen copy here, since each worker has its own. To count, return a value to survey.";
  const { name, message } = error;
  return { name, message: isChange ? message.replace(/\.?$/, advice) : message };
}

async function runJob(
  { caller, kind, closure }: WorkerSetup,
  flags: Int32Array,
  scope: Scope,
  { units }: Job,
): Promise<Result> {
  const { ask, known } = scope;
  const findings = new Findings<Graph | string>(caller);
  const sample: Answered[] = [];
  const result = (finished: number, next?: Graph | string, failure?: Result["failure"]): Result => {
    const found = { ...findings.toCodes(codeOf), sample };
    return { found, finished, next: next && codeOf(next), failure };
  };
  checkStop();
  for (const [finished, unit] of units.entries()) {
    for (const member of membersOfUnit(kind, unit, known)) {
      const kept = kind.of === "trees" ? member as Graph : unit;
      if (findings.tested > 0 && Atomics.load(flags, FLAG.isDue)) return result(finished, kept);
      try {
        const answer = ask(member);
        const value = answer instanceof Promise ? await answer : answer;
        if (scope.missed) throw scope.missed;
        const isFinal = findings.take(kept, value);
        const isReported = !closure.hasVariables && (isFinal || isSampled(findings.tested));
        if (isReported) sample.push([codeOf(kept), textOfValue(value)]);
        if (isFinal) return result(finished + 1);
      } catch (error) {
        return result(finished, kept, failureOf(scope.missed ?? error));
      }
    }
  }
  return result(units.length);
}

/** A worker's console does not reach a notebook, and its exit tells nobody. */
function reportToMainThread(post: (message: WorkerMessage<SentFindings>) => void): void {
  const { Console } = globalThis.process.getBuiltinModule("node:console");
  const { Writable } = globalThis.process.getBuiltinModule("node:stream");
  const streamTo = (method: "log" | "error") =>
    new Writable({
      write(lines, _, done) {
        post({ printed: [method, String(lines).replace(/\n$/, "")] });
        done();
      },
    });
  Object.assign(console, new Console(streamTo("log"), streamTo("error")));
  Deno.exit = () => {
    post({ fault: "The function called Deno.exit." });
    throw new Error("The worker has ended.");
  };
}

export function serve(library: Library): void {
  const port = globalThis as unknown as Worker;
  const post = (message: WorkerMessage<SentFindings>) => port.postMessage(message);
  reportToMainThread(post);
  port.onmessage = ({ data: { setup, flags } }) => {
    const scope = new Scope(KnownFunctions.of(library), setup.closure);
    watchStopFlag(flags);
    port.onmessage = async ({ data: job }) => {
      Atomics.store(flags, FLAG.isBusy, 1);
      const result = await runJob(setup, flags, scope, job).catch((error) => {
        if (!(error instanceof Stopped)) throw error;
        return undefined;
      });
      Atomics.store(flags, FLAG.isBusy, 0);
      post({ result });
    };
  };
}
