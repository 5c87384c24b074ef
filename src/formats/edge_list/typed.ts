// Edges as people type them: `a-b, b-c`, also with --, -> or a dash, and in chains `a-b-c`.

import type { Tree } from "../../tree/tree.ts";
import { show } from "../../support/words.ts";
import { TreeBuilder } from "../builder.ts";
import { FileError } from "../file_error.ts";

const LINK = /<->|-{1,2}>?|[–—−→]/;
/** Where these occur, a single hyphen belongs to a name. */
const STRONG_LINK = /<->|-->?|->|[–—→]/;

/** The chains of names on a line. Commas or semicolons part them, or else spaces. */
function chainsOf(line: string): string[][] {
  const link = STRONG_LINK.test(line) ? STRONG_LINK : / - /.test(line) ? / - / : LINK;
  return line.replace(/\s#.*/, "").split(/[,;]/).flatMap((part) => {
    const words = part.trim().split(/\s+/);
    const eachLinks = words.every((word) => word.split(link).filter(Boolean).length > 1);
    return eachLinks ? words : part.trim() ? [part] : [];
  }).map((chain) => chain.split(link).map((name) => name.trim().replace(/^"(.+)"$/, "$1")));
}

function isChain(names: string[]): boolean {
  return names.length > 1 && !names.includes("");
}

/** Whether the lines are chains throughout, but perhaps for a title. */
export function looksTyped(lines: string[]): boolean {
  const body = lines.length > 1 && !LINK.test(lines[0]) ? lines.slice(1) : lines;
  return body.length > 0 && body.every((line) => {
    // In `a b -1` the hyphen is a sign, so a name has spaces only beside an unmistakable link.
    const foreign = STRONG_LINK.test(line) || line.includes(" - ") ? /["\t{}]/ : /["\s{}]/;
    return !/\s-[^\s>-]/.test(line) &&
      chainsOf(line).every((names) => isChain(names) && !foreign.test(names.join("")));
  });
}

export function readTyped(text: string): Tree {
  const builder = new TreeBuilder((line) => line);
  let titled = false;
  text.split("\n").forEach((line, index) => {
    if (builder.isEmpty && !titled && line.trim() && !LINK.test(line)) {
      titled = true;
      return;
    }
    for (const names of chainsOf(line)) {
      if (!isChain(names)) {
        const found = show(names.join("-"));
        throw new FileError(`Expected an edge such as a-b, but found ${found}.`, index + 1);
      }
      for (let i = 1; i < names.length; i++) builder.addEdge(names[i - 1], names[i], index + 1);
    }
  });
  if (builder.isEmpty) throw new FileError("There is no edge such as a-b.");
  return builder.build("symmetric");
}
