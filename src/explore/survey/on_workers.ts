// A survey or a search on workers, with a checkpoint.

import { OddcutError } from "../../support/errors.ts";
import { originOf } from "../../support/lazy_list.ts";
import type { Monitor } from "../../support/monitor.ts";
import { isBegun } from "../../support/passes.ts";
import { range } from "../../support/range.ts";
import { Stopped } from "../../support/stop.ts";
import { packClosure } from "../closures/closure.ts";
import { KnownFunctions } from "../closures/names.ts";
import { CheckpointFile } from "../running/checkpoint.ts";
import { Parts } from "../running/parts.ts";
import { runList } from "../running/run.ts";
import { WorkerRunner } from "../running/runners.ts";
import { OtherList, Scheduler } from "../running/scheduler.ts";
import { loadCheckpoint, questionOf } from "./checkpoint.ts";
import { Findings, type FindingsJSON } from "./findings.ts";
import { failure, type Visit } from "./reports.ts";
import { Sample } from "./sample.ts";
import { memberOfCode, packedUnits } from "./units.ts";
import { type SentFindings, WORKER_URL, type WorkerSetup } from "./worker.ts";

/** In a tarball the modules end in .js. */
const LIBRARY_URL = new URL(`../../../mod${/\.\w+$/.exec(WORKER_URL)}`, WORKER_URL);
const SOURCE = `import * as library from ${JSON.stringify(LIBRARY_URL)};
import { serve } from ${JSON.stringify(WORKER_URL)};
serve(library);`;

const same = (code: string) => code;

async function loadLibrary(): Promise<KnownFunctions> {
  if (!("Worker" in globalThis && "Deno" in globalThis)) {
    throw new OddcutError("Workers and checkpoints of a survey need Deno.");
  }
  const isLocal = LIBRARY_URL.protocol === "file:";
  const permission = isLocal && await Deno.permissions.request({ name: "read", path: LIBRARY_URL });
  if (permission && permission.state !== "granted") {
    throw new OddcutError(
      "Each worker loads oddcut, so a script needs the permission --allow-read.",
    );
  }
  return KnownFunctions.of(await import(LIBRARY_URL.href));
}

function nameOf(list: object, isPacked: boolean): string {
  const { name = "a list", shard } = originOf(list) ?? {};
  const part = shard && shard.count > 1 ? `shard ${shard.index}/${shard.count} of ${name}` : name;
  return isPacked ? `members of ${part}` : part;
}

/** The findings up to the end of the list, or else up to the first member that a stop left untested. */
export async function visitOnWorkers<T>(
  { caller, members, ask, options }: Visit<T>,
  monitor: Monitor,
): Promise<{ findings: Findings<T>; isComplete: boolean }> {
  const { workers = 1, uses = {}, checkpoint } = options;
  const known = await loadLibrary();
  const closure = await packClosure(known, ask, uses);
  const list = members instanceof Set ? [...members] : members;
  const own = isBegun(list) ? undefined : originOf(list)?.units;
  const kind = own?.kind ?? { of: "members" };
  const memberOf = (code: string) => memberOfCode(list, kind, code, known) as T;
  const read = (json: FindingsJSON) => Findings.fromCodes(caller, json, same);

  const question = questionOf(caller, nameOf(list, !own), closure);
  const file = checkpoint
    ? new CheckpointFile(checkpoint, "oddcut-survey-checkpoint", "survey", 2)
    : undefined;
  const stored = file && await loadCheckpoint(file, question, closure);
  const finished = stored?.parts.map(({ findings, ...part }) => ({
    ...part,
    found: read(findings),
  }));
  const parts = new Parts(finished ?? [{ from: 0, to: 0, found: new Findings<string>(caller) }]);
  // Trees are always listed alike, and only their units can be finished in part.
  const toSkip = stored?.parts.map(({ from, to, next, last }) =>
    kind.of === "trees" ? { from, to, next } : { from, to, last }
  );
  const batches = own?.batches() ?? packedUnits(list, known, Boolean(file));
  const scheduler = new Scheduler(batches, toSkip);
  const isAnswered = own && (stored?.total === parts.list[0].to || parts.end === 0);
  if (isAnswered) scheduler.total = parts.list[0].to;

  const save = () => {
    // A packed list may have changed since. Its checkpoint has no gaps, so that shows before any job.
    const kept = own ? parts.list : parts.list.slice(0, 1);
    const ranges = kept.map(({ from, to, next, last, found }) => {
      return { from, to, next, last, findings: found.toCodes(same) };
    });
    const total = scheduler.listFailure ? undefined : scheduler.total;
    return file?.save({ question, total, parts: ranges });
  };
  const sample = new Sample(ask, memberOf);
  const receive = async (sent: SentFindings) => {
    await sample.check(sent.sample, sent.examples.length > 0);
    return read(sent);
  };
  const setup: WorkerSetup = { caller, kind, closure };
  const runners = range(workers).map(() => new WorkerRunner<SentFindings>(SOURCE, setup));
  const size = originOf(list)?.size?.() ?? Infinity;
  const run = { scheduler, parts, runners, monitor, noun: "graph", size, receive, save };
  const isComplete = await runList(run).catch((error) => {
    if (error instanceof Stopped) return false;
    if (!(error instanceof OtherList)) throw error;
    throw file!.refusal(
      "was made for other members, or for a geng that lists them in another order",
    );
  });

  const [{ found, failure: fault, next }] = parts.list;
  if (fault) {
    throw failure(Object.assign(new Error(), fault), memberOf(next!), found.tested, caller);
  }
  return { findings: Findings.fromCodes(caller, found.toCodes(same), memberOf), isComplete };
}
