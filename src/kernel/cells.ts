// What happens to a cell before Deno's kernel gets it.

import { wrapped } from "../support/words.ts";
import type { Finding } from "./check/protocol.ts";
import type { Checker } from "./checker.ts";
import type { Reviewed } from "./relay/relay.ts";

/** `classify?` or `?tree.degree`, as in IPython and Sage. */
const QUESTION = /^\s*(?:\?{1,2}\s*([\p{L}\p{N}_$.]*)|([\p{L}_$][\p{L}\p{N}_$.]*)\s*\?{1,2})\s*$/u;
const STOPPED =
  'throw new Error("The cell was stopped before it began. Your variables are kept.");';
/** More would not be read. */
const MOST_FINDINGS = 8;

function inWords(findings: Finding[]): string {
  const shown = findings.slice(0, MOST_FINDINGS).map(({ line, quote, effect, advice }) => {
    const lines = [wrapped(effect), wrapped(advice)].join("\n").replace(/^/gm, "  ");
    return `oddcut: line ${line}: ${quote}\n${lines}\n`;
  });
  const rest = findings.length - shown.length;
  return shown.join("") + (rest > 0 ? `oddcut: and ${rest} more in this cell.\n` : "");
}

export class Cells {
  #unsaid = "";
  #onInterrupt = new Set<() => void>();

  constructor(readonly checker: Checker) {}

  /** Says this above the next cell. */
  sayOnce(text: string): void {
    this.#unsaid += `oddcut: ${text}\n`;
  }

  /** The kernel cannot stop a cell that it does not have yet. */
  interrupt(): void {
    for (const stop of this.#onInterrupt) stop();
  }

  async review(code: string, isIdle: () => boolean): Promise<Reviewed> {
    const question = QUESTION.exec(code);
    if (question) return { code: helpCall(question[1] ?? question[2]), note: "" };
    const stopped = Promise.withResolvers<"stopped">();
    const stop = () => {
      if (isIdle()) stopped.resolve("stopped");
    };
    this.#onInterrupt.add(stop);
    const outcome = await Promise.race([this.checker.check(code), stopped.promise]);
    this.#onInterrupt.delete(stop);
    if (outcome === "stopped") return { code: STOPPED, note: "" };
    const unsaid = this.#unsaid;
    this.#unsaid = "";
    if (Array.isArray(outcome)) return { code, note: unsaid + inWords(outcome) };
    return {
      code,
      note: `${unsaid}oddcut: this cell was not checked, since the checker ${outcome}.\n`,
    };
  }
}

/** The function is the one that ready.ts keeps under this symbol. */
function helpCall(name: string): string {
  const explain = 'globalThis[Symbol.for("oddcut.explain")]';
  return name
    ? `${explain}(${JSON.stringify(name)}, () => ${name.replace(/\.$/, "")})`
    : `${explain}()`;
}
