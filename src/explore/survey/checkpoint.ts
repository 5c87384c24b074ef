// The checkpoint of a survey or a search: what was asked, and the finished parts.

import { type Closure, misleadingUse } from "../closures/closure.ts";
import { type CheckpointFile, digestOf } from "../running/checkpoint.ts";
import type { UnitRange } from "../running/scheduler.ts";
import type { FindingsJSON } from "./findings.ts";
import type { Caller } from "./reports.ts";

/** What a checkpoint must have in common with the call. The last three are digests. */
interface Asked {
  caller: Caller;
  list: string;
  ask: string;
  uses: string;
  /** Version 1 lacks it. */
  variables?: string;
}

export interface SurveyCheckpoint {
  question: Asked;
  /** The number of units, if that is known. */
  total?: number;
  parts: (UnitRange & { findings: FindingsJSON })[];
}

export function questionOf(caller: Caller, list: string, closure: Closure): Asked {
  const { objects, uses, namedCount, surroundings } = closure;
  const digest = (part: unknown) => digestOf(JSON.stringify(part));
  const ask = digest(objects[(closure.ask as number[])[0]]);
  const variables = digest([objects, surroundings]);
  return { caller, list, ask, uses: digest([uses, objects.slice(0, namedCount)]), variables };
}

function differenceOf(stored: Asked, wanted: Asked, closure: Closure): string | undefined {
  if (stored.caller !== wanted.caller) return `${stored.caller}, not of ${wanted.caller}`;
  if (stored.list !== wanted.list) return `${stored.list}, not of ${wanted.list}`;
  if (stored.ask !== wanted.ask) return "another function";
  if (stored.uses !== wanted.uses) return "the same function with other uses";
  if (stored.variables === wanted.variables) return undefined;
  if (stored.variables) {
    return "the same function, but one of its variables has changed, or --allow-sys has";
  }
  // The workers of version 1 saw only `uses`.
  const name = misleadingUse(closure);
  return name && `workers that had a wrong value for ${name}`;
}

export async function loadCheckpoint(
  file: CheckpointFile,
  wanted: Asked,
  closure: Closure,
): Promise<SurveyCheckpoint | undefined> {
  const content = await file.load() as SurveyCheckpoint | undefined;
  const difference = content && differenceOf(content.question, wanted, closure);
  if (difference) throw file.refusal(`is a checkpoint of ${difference}`);
  return content;
}
