// Edges as Python, Sage or Mathematica print them: [(0, 1, None), ('a', 'b', {'weight': 2})].
// A dictionary of neighbours, {0: [1, 2]}, reads too.

import { path } from "../../tree/families.ts";
import type { Tree } from "../../tree/tree.ts";
import { show } from "../../support/words.ts";
import { TreeBuilder } from "../builder.ts";
import { FileError, lineAt } from "../file_error.ts";

/** Brackets, with what may stand before them: `edges = `, `EdgeView(`. */
export const PRINTED_START = /^(?:\w+ *= *|[\w.]*(?:View|Graph)\()?[[({]/;

const TOKEN =
  /[\s,]*(?:(#.*|:)|([\w.]*[[({])|([\])}])|u?'([^'\\\n]*(?:\\.[^'\\\n]*)*)'|"([^"\\\n]*(?:\\.[^"\\\n]*)*)"|([^\s,:[\](){}'"]+)|([^]|$))/y;
const ESCAPE = /\\(?:x(\p{AHex}{2})|u(\p{AHex}{4})|U(00(?:0\p{AHex}|10)\p{AHex}{4})|(.))/gu;
const MAX_DEPTH = 50;

type Item = string | Bracket;

interface Bracket {
  items: Item[];
  start: number;
  /** The function whose arguments these are, with the opening bracket. */
  opener: string;
  isDictionary?: boolean;
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, x, u, long, c) => {
    const code = x ?? u ?? long;
    return code ? String.fromCodePoint(parseInt(code, 16)) : "\n\t\r"["ntr".indexOf(c)] ?? c;
  });
}

function brackets(text: string): Bracket {
  const open: Bracket[] = [{ items: [], start: 0, opener: "" }];
  const fail = (reason: string, at: number) => new FileError(reason, lineAt(text, at));
  for (TOKEN.lastIndex = /^\s*\w+ *=/.exec(text)?.[0].length ?? 0;;) {
    const [, mark, opener, closer, single, double, word, other] = TOKEN.exec(text)!;
    const at = TOKEN.lastIndex - 1, inner = open.at(-1)!;
    if (other) throw fail("A quote is never closed.", at);
    if (other === "") {
      if (open.length === 1) return inner;
      throw fail(`A ${show(inner.opener)} is never closed.`, inner.start);
    }
    if (opener) {
      if (open.length > MAX_DEPTH) throw fail("The brackets nest too deeply for an edge list.", at);
      open.push({ items: [], start: at, opener });
    } else if (closer) {
      if (open.length === 1) throw fail(`${show(closer)} closes nothing.`, at);
      open.pop();
      // np.int64(3) is 3.
      const isCall = inner.opener.length > 1 && inner.items.length === 1;
      open.at(-1)!.items.push(isCall ? inner.items[0] : inner);
    } else if (mark === ":") inner.isDictionary = true;
    else if (!mark && word !== ";") inner.items.push(word ?? unescaped(single ?? double));
  }
}

/** A tuple, as NetworkX's grids have for nodes, becomes its text. */
function labelOf(item: Item): string {
  return typeof item === "string" ? item : `(${item.items.map(labelOf).join(", ")})`;
}

/** The neighbours of each key are a list, or the keys of another dictionary. */
function readDictionary({ items }: Bracket, builder: TreeBuilder): Tree {
  for (let i = 0; i < items.length; i += 2) {
    const key = labelOf(items[i]), value = items[i + 1];
    if (typeof value !== "object") {
      throw new FileError(`The key ${show(key)} has no list of neighbours.`);
    }
    builder.addVertex(key);
    const neighbors = value.items.filter((_, j) => !value.isDictionary || j % 2 === 0);
    for (const neighbor of neighbors) builder.addEdge(key, labelOf(neighbor), value.start);
  }
  return builder.build("directed");
}

export function readPrinted(text: string): Tree {
  let list = brackets(text);
  const builder = new TreeBuilder((offset) => lineAt(text, offset)), [only] = list.items;
  if (list.items.length === 1 && typeof only !== "string") {
    if (only.isDictionary) return readDictionary(only, builder);
    // One bare pair is an edge. Anything longer is the list.
    if (only.items.length !== 2 || typeof only.items[0] !== "string") list = only;
  }
  let place = list.start;
  for (const edge of list.items) {
    if (typeof edge !== "string") place = edge.start;
    if (typeof edge === "string" || edge.isDictionary || edge.items.length < 2) {
      throw new FileError(
        `Expected an edge such as (0, 1), but found ${show(labelOf(edge))}.`,
        lineAt(text, place),
      );
    }
    builder.addEdge(labelOf(edge.items[0]), labelOf(edge.items[1]), place);
  }
  return builder.isEmpty ? path(1) : builder.build("symmetric");
}
