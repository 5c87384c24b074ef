// The declarations of the earlier cells, one entry for each name. So a check costs the same after any
// number of cells.

import { wordsIn } from "../../support/words.ts";
import type { CheckerRequest, NameEntry } from "./protocol.ts";

/** Past so many words, the helpers that a helper calls are left out. */
const MOST_WORDS = 500;

/** The entry of a name that exists, and of which nothing more is known. */
export function unknownEntry(): NameEntry {
  return { declaration: "", traits: ["loose"] };
}

export class Memory {
  #entries = new Map<string, NameEntry>();

  requestFor(code: string): CheckerRequest {
    const words = wordsIn(code);
    for (const word of words) {
      const { helper, uses = [] } = this.#entries.get(word) ?? {};
      if (helper && words.size < MOST_WORDS) { for (const used of uses) words.add(used); }
    }
    const names = [...words].flatMap((word) => [word, `.${word}`]);
    const known = names.filter((name) => this.#entries.has(name));
    return { code, known: known.map((name) => [name, this.#entries.get(name)!]) };
  }

  learn(learnt: [string, NameEntry][]): void {
    const isChanged = ([name, { declaration }]: [string, NameEntry]) =>
      this.#entries.get(name)?.declaration !== declaration;
    const stale = new Set(learnt.filter(isChanged).map(([name]) => name));
    // A function that calls a name gives whatever that name now gives.
    for (const changed of stale) {
      for (const [name, { uses, helper }] of this.#entries) {
        if (helper || !uses?.includes(changed)) continue;
        this.#entries.set(name, unknownEntry());
        stale.add(name);
      }
    }
    for (const [name, entry] of learnt) this.#entries.set(name, entry);
  }

  /** A cell that could not be read may have declared or changed any of its words. */
  forget(code: string): void {
    const names = [...wordsIn(code)].flatMap((word) => [word, `.${word}`]);
    this.learn(names.map((name) => [name, unknownEntry()]));
  }
}
