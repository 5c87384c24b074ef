// Runs inside Deno's kernel, before the first cell. It leaves the functions that the relay calls.

import { pathToFileURL } from "node:url";
import type * as Oddcut from "../../../mod.ts";
import { HOST, type Host } from "../../notebook/kernels/jupyter.ts";
import type { Fields } from "../../support/checks.ts";
import { Stopped, STOPPED_CELL } from "../../support/stop.ts";
import { pause } from "../../support/threads.ts";
import { installedCopy, MOD } from "../copies.ts";
import { captureFailures, captureOutput } from "./capture.ts";
import { HelperFiles } from "./helper_files.ts";
import { redirectImports } from "./imports.ts";
import { Pipe } from "./pipe.ts";
import type { Address, Declared } from "./protocol.ts";
import { membersAt, valueAt, Variables } from "./variables.ts";

/** The answer to `name?`: the help on its value if that is one of ours, or else on the name. */
function explain({ help }: typeof Oddcut, name: string): Oddcut.Page {
  if (name === "") return help();
  const path = name.split(".").filter(Boolean);
  const value = valueAt(path);
  const owner = Object(valueAt(path.slice(0, -1)));
  const isProperty = path.length > 1 && typeof value !== "function";
  try {
    if (isProperty) return help(`${owner.constructor.name}.${path.at(-1)}`);
    if (Object(value) === value) return help(value);
  } catch {
    // It is none of ours.
  }
  return help(name);
}

/** The relay ends a question that the stop button interrupts, and the cell must not take that for an answer. */
function stopInQuestions(pipe: Pipe): void {
  for (const name of ["prompt", "confirm"] as const) {
    const ask = globalThis[name];
    Reflect.set(globalThis, name, (...args: [string?]): unknown => {
      const answer = ask(...args);
      if (pipe.isStopping) throw new Stopped(STOPPED_CELL);
      return answer;
    });
  }
}

/** `folder` is the notebook's. */
export async function prepare(address: Address, folder: string): Promise<void> {
  Deno.chdir(folder);
  Deno.env.delete("DENO_NO_PACKAGE_JSON");
  const base = pathToFileURL(`${folder}/`);
  const pipe = new Pipe(address);
  captureOutput(pipe);
  stopInQuestions(pipe);

  const names: Fields = {};
  const variables = new Variables(names);
  const helpers = new HelperFiles();
  const forgetStop = () => pipe.forgetStop();
  const host: Host = { stopFlag: pipe.state, isFlagUsed: false, forgetStop };
  Reflect.set(
    globalThis,
    HOST,
    Object.assign(host, {
      async beginCell(declared: string[], specifiers: string[]): Promise<void> {
        variables.reserve(declared);
        const files = specifiers.map((specifier) => String(URL.parse(specifier, base)));
        for (const line of await helpers.refresh(files)) console.warn(line);
      },
      endCell: () => pause().then(() => ({})),
      endFailedCell: () => host.unfinished?.().then(() => {}),
      declare: (declared: Declared) => variables.declare(declared),
      explain: (name: string) => explain(names as typeof Oddcut, name),
      members: (path: string[]) => ({
        [Symbol.for("Jupyter.display")]: () => ({ "application/json": membersAt(path) }),
      }),
    }),
  );

  const own = installedCopy() ?? MOD;
  try {
    Object.assign(names, await import(own.href));
    Object.assign(globalThis, names);
  } finally {
    captureFailures(pipe);
    redirectImports(own, base, helpers);
  }
}
