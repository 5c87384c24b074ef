// A survey or a search on workers, with a checkpoint.

import type { Graph } from "../../graph/graph.ts";
import { OddcutError } from "../../support/errors.ts";
import { type Origin, originOf } from "../../support/lazy_list.ts";
import { Meter, sayOnScreen } from "../../support/monitor.ts";
import { isBegun } from "../../support/passes.ts";
import { isStopping, Stopped } from "../../support/stop.ts";
import { CheckpointFile, digestOf } from "../running/checkpoint.ts";
import { Run, type Work } from "../running/run.ts";
import { type Caller, Findings } from "./findings.ts";
import type { SurveyOptions } from "./options.ts";
import { type Ending, failure, progressOf } from "./reports.ts";
import { Dealer } from "../running/scheduler.ts";
import { type Closure, misleadingUse, packClosure } from "../closures/closure.ts";
import { KnownFunctions, type Library } from "../closures/names.ts";
import { Sample } from "./sample.ts";
import { type PartJSON, Parts } from "../running/parts.ts";
import { LIBRARY_URL, QuestionWorker } from "../workers/question_worker.ts";
import { type Dealing, dealings, graphOfCode } from "./units.ts";
import type { Job, Outcome } from "./worker.ts";

const STUCK =
  "A worker was still in your function. If that is in a loop of your own, it keeps a core busy until the loop or this process ends.";

/** What a checkpoint must have in common with the call. The last three are digests. */
interface Question {
  caller: Caller;
  list: string;
  ask: string;
  uses: string;
  /** Version 1 lacks it. */
  variables?: string;
}

interface Content {
  question: Question;
  /** The number of units, if that is known. */
  total?: number;
  parts: PartJSON[];
}

class QuestionWork implements Work<Job, Outcome> {
  readonly parts: Parts;
  readonly dealer: Dealer;

  constructor(
    dealing: Dealing,
    readonly size: number | undefined,
    readonly question: Question,
    readonly file: CheckpointFile | undefined,
    stored: Content | undefined,
  ) {
    const differs = () =>
      file!.refusal("was made with a geng that lists other graphs, or in another order");
    this.parts = new Parts(question.caller, stored?.parts);
    this.dealer = new Dealer(dealing, [...stored?.parts ?? []], differs);
    this.dealer.total = stored?.total === this.parts.list[0].to ? stored?.total : undefined;
  }

  get isDone(): boolean {
    return this.parts.isCutShort || this.parts.list[0].to === this.dealer.total;
  }

  take(): Job | undefined {
    return this.dealer.take(this.parts.end);
  }

  settle(job: Job, outcome: Outcome): void {
    this.parts.add(job, outcome);
    this.dealer.settle(job, outcome);
  }

  async save(): Promise<void> {
    const { question, dealer: { total }, parts } = this;
    await this.file?.save({ question, total, parts: parts.toJSON() } satisfies Content);
  }

  progress(): { words: string; fraction?: number } {
    return progressOf(
      this.parts.list.reduce((sum, { findings }) => sum + findings.tested, 0),
      this.size,
    );
  }
}

function dealingOf(list: object, caller: Caller): Dealing {
  const dealing = dealings.get(list);
  if (dealing && !isBegun(list)) return dealing;
  const limit =
    `With workers or a checkpoint, ${caller} takes only a list straight from allTrees or allGraphs`;
  if (dealing) {
    throw new OddcutError(
      `${limit}, and next() has taken the first members of this one. Make it anew.`,
    );
  }
  const reason = originOf(list)
    ? "This one was filtered or changed since, which a worker cannot do again. Move that test or change into the function."
    : "No other can be cut into parts that a worker makes for itself.";
  throw new OddcutError(`${limit}. ${reason}`);
}

async function loadLibrary(): Promise<Library> {
  if (!("Worker" in globalThis && "Deno" in globalThis)) {
    throw new OddcutError("Workers and checkpoints of a survey need Deno.");
  }
  const path = new URL(LIBRARY_URL);
  const permission = path.protocol === "file:" &&
    await Deno.permissions.request({ name: "read", path });
  if (permission && permission.state !== "granted") {
    throw new OddcutError(
      "Each worker loads oddcut, so a script needs the permission --allow-read.",
    );
  }
  return await import(LIBRARY_URL);
}

async function questionOf(
  caller: Caller,
  { name, shard }: Origin,
  closure: Closure,
): Promise<Question> {
  const list = shard.count > 1 ? `shard ${shard.index}/${shard.count} of ${name}` : name;
  const { objects, uses, ask, namedCount } = closure;
  const own = objects[(ask as number[])[0]];
  return {
    caller,
    list,
    ask: await digestOf(JSON.stringify(own)),
    uses: await digestOf(JSON.stringify([uses, objects.slice(0, namedCount)])),
    variables: await digestOf(JSON.stringify(closure)),
  };
}

async function contentOf(
  file: CheckpointFile,
  wanted: Question,
  closure: Closure,
): Promise<Content | undefined> {
  const content = await file.load() as Content | undefined;
  if (!content) return undefined;
  const { caller, list, ask, uses, variables } = content.question;
  if (caller !== wanted.caller) {
    throw file.refusal(`is a checkpoint of ${caller}, not of ${wanted.caller}`);
  }
  if (list !== wanted.list) throw file.refusal(`is a checkpoint of ${list}, not of ${wanted.list}`);
  if (ask !== wanted.ask) throw file.refusal("is a checkpoint of another function");
  if (uses !== wanted.uses) {
    throw file.refusal("is a checkpoint of the same function with other uses");
  }
  if (variables !== undefined && variables !== wanted.variables) {
    throw file.refusal(
      "is a checkpoint of the same function, but one of its variables has changed, or --allow-sys has",
    );
  }
  // The workers of version 1 saw only `uses`.
  const misled = variables === undefined && misleadingUse(closure);
  if (misled) throw file.refusal(`was made by workers that had a wrong value for ${misled}`);
  return content;
}

/** The findings up to the end, or up to the first graph that a stop left untested. */
export async function visitOnWorkers(
  caller: Caller,
  list: object,
  ask: unknown,
  { workers = 1, uses = {}, checkpoint, signal, progress }: SurveyOptions,
): Promise<{ findings: Findings<Graph>; ending: Ending }> {
  const dealing = dealingOf(list, caller);
  const { kind } = dealing;
  const origin = originOf(list)!;
  const closure = await packClosure(KnownFunctions.of(await loadLibrary()), ask, uses);
  const question = await questionOf(caller, origin, closure);
  const sample = new Sample(ask as () => unknown, (code) => graphOfCode(kind, code));
  const file = checkpoint
    ? new CheckpointFile(checkpoint, "oddcut-survey-checkpoint", "survey", 2)
    : undefined;
  const work = new QuestionWork(
    dealing,
    origin.size?.(),
    question,
    file,
    file && await contentOf(file, question, closure),
  );
  const runners = Array.from(
    { length: workers },
    () => new QuestionWorker({ caller, kind, closure }, sample),
  );
  const meter = new Meter(progress);
  try {
    await new Run(work, runners, meter, () => signal?.aborted === true || isStopping()).finish();
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  } finally {
    work.dealer.close();
    await meter.close();
    if (runners.some(({ isStuck }) => isStuck)) await sayOnScreen(STUCK);
  }
  const [{ findings, failure: fault, next }] = work.parts.list;
  if (fault) {
    throw failure(
      Object.assign(new Error(), fault),
      graphOfCode(kind, next!),
      findings.tested,
      caller,
    );
  }
  const found = Findings.fromCodes(
    caller,
    findings.toCodes((code) => code),
    (code) => graphOfCode(kind, code),
  );
  return { findings: found, ending: work.isDone ? "complete" : "stopped" };
}
