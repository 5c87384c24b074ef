// What runs in the worker of a survey or a search.

import type { Graph } from "../../graph/graph.ts";
import { showProgressBy } from "../../support/monitor.ts";
import { checkStop, Stopped, watchStopFlag } from "../../support/stop.ts";
import { showValue } from "../../support/words.ts";
import type { Reply } from "../running/runners.ts";
import { type Caller, Findings, type FindingsJSON } from "./findings.ts";
import type { Closure } from "../closures/closure.ts";
import { KnownFunctions, type Library } from "../closures/names.ts";
import { type Answered, answerText, isSampled } from "./sample.ts";
import { Scope } from "../closures/scope.ts";
import { codeOf, graphsOfUnit, type UnitKind } from "./units.ts";

/** Where this module is, for a worker to import. */
export const WORKER_URL: string = import.meta.url;

/** What a worker shares with the main thread. Each has one entry. */
export interface Flags {
  /** The worker's own stop flag, which `checkStop` polls. */
  stop: Int32Array;
  /** The main thread sets it when a job is due back. */
  isDue: Int32Array;
  /** The worker sets it while it has a job. */
  isBusy: Int32Array;
}

/** A worker's first message. */
export interface Greeting {
  caller: Caller;
  kind: UnitKind;
  closure: Closure;
  flags: Flags;
}

export interface Job {
  /** The place of the first unit in the list. */
  from: number;
  units: string[];
}

export interface Outcome {
  findings: FindingsJSON;
  /** The units that are finished. */
  finished: number;
  /** The code of the next graph, if it ended early: because the job was due, or because the function failed on that graph. */
  next?: string;
  failure?: { name: string; message: string };
  /** Some of the calls, if the caller is to repeat them. */
  sample: Answered[];
  milliseconds: number;
}

const FROZEN = /read only|not extensible|constant variable|Cannot delete property/;

function failureOf(error: unknown): Outcome["failure"] {
  if (!(error instanceof Error)) return { name: "Error", message: showValue(error) };
  const isChange = error instanceof TypeError && FROZEN.test(error.message);
  const advice =
    ". A variable is a frozen copy here, since each worker has its own. To count, return a value to survey.";
  return {
    name: error.name,
    message: isChange ? error.message.replace(/\.?$/, advice) : error.message,
  };
}

async function runJob(
  { caller, kind, flags: { isDue } }: Greeting,
  scope: Scope,
  { units }: Job,
): Promise<Outcome> {
  const began = performance.now();
  const { ask } = scope;
  const findings = new Findings<Graph | string>(caller);
  const sample: Answered[] = [];
  let finished = 0;
  const outcome = (next?: Graph | string, failure?: Outcome["failure"]): Outcome => ({
    findings: findings.toCodes(codeOf),
    finished,
    next: next && codeOf(next),
    failure,
    sample,
    milliseconds: performance.now() - began,
  });
  for (; finished < units.length; finished++) {
    for (const graph of graphsOfUnit(kind, units[finished])) {
      const member = kind.of === "trees" ? graph : units[finished];
      if (findings.tested > 0 && Atomics.load(isDue, 0)) return outcome(member);
      try {
        const answer = ask(graph);
        const value = answer instanceof Promise ? await answer : answer;
        if (scope.missed) throw scope.missed;
        const isFinal = findings.take(member, value);
        const isReported = !scope.closure.hasVariables && (isFinal || isSampled(findings.tested));
        if (isReported) sample.push([codeOf(member), answerText(value)]);
        if (isFinal) return outcome();
      } catch (error) {
        return outcome(member, failureOf(scope.missed ?? error));
      }
    }
  }
  return outcome();
}

async function runUnlessStopped(
  greeting: Greeting,
  scope: Scope,
  job: Job,
): Promise<Outcome | undefined> {
  try {
    checkStop();
    return await runJob(greeting, scope, job);
  } catch (error) {
    if (error instanceof Stopped) return undefined;
    throw error;
  }
}

/** A worker's console does not reach a notebook, and its exit tells nobody. */
function reportToMainThread(post: (reply: Reply<Outcome>) => void): void {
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
  showProgressBy({ openBar: () => undefined, leaveLine: () => Promise.resolve() });
}

export function serve(library: Library): void {
  const port = globalThis as unknown as Worker;
  const post = (reply: Reply<Outcome>) => port.postMessage(reply);
  reportToMainThread(post);
  port.onmessage = ({ data: greeting }: MessageEvent<Greeting>) => {
    const scope = new Scope(KnownFunctions.of(library), greeting.closure);
    const { stop, isBusy } = greeting.flags;
    watchStopFlag(stop, { isPressed: () => true, endCell: () => {} });
    port.onmessage = async ({ data: job }: MessageEvent<Job>) => {
      Atomics.store(isBusy, 0, 1);
      const outcome = await runUnlessStopped(greeting, scope, job);
      Atomics.store(isBusy, 0, 0);
      post({ outcome });
    };
  };
}
