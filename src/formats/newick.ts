// Newick, after Olsen's description: nested parentheses, each followed by a name and a length.
// Neither direction recurses.

import { childLists } from "../graph/groups.ts";
import { distinctLabels } from "../graph/labels.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { checkStop } from "../support/stop.ts";
import { showValue } from "../support/words.ts";
import { endsFromParents } from "../tree/builders.ts";
import { Tree } from "../tree/tree.ts";
import type { FormatEntry } from "./format.ts";
import { isNumeral } from "./input/builder.ts";
import { closingBracket, closingQuote, type Document, endOfLine } from "./input/document.ts";
import { lineAt } from "./input/file_error.ts";
import { Sketch } from "./input/sketch.ts";
import { strayMark } from "./literal/tokens.ts";
import { checkWritable, type Subject } from "./subject.ts";

const NAMED = ["nwk", "newick", "tre", "nhx"];
const WORD = /[^()[\],:;\n]+/y;

/** The parent and the name of each node of the tree being read, in preorder. */
class Nesting {
  parents = [-1];
  names: (string | undefined)[] = [undefined];
  current = 0;
  /** How far the current node has got: nothing read, its children, its name, or its length. */
  stage: "new" | "closed" | "named" | "measured" = "new";

  begin(parent: number): void {
    this.current = this.parents.push(parent) - 1;
    this.names.push(undefined);
    this.stage = "new";
  }

  close(): void {
    this.current = this.parents[this.current];
    this.stage = "closed";
  }

  name(name: string): void {
    this.names[this.current] = name || undefined;
    this.stage = "named";
  }

  get isEmpty(): boolean {
    return this.parents.length === 1 && this.stage === "new";
  }

  toSketch(): Sketch {
    const areNumbers = this.names.every((name) => name === undefined || isNumeral(name));
    const names = this.names.map((name) => areNumbers && name ? Number(name) : name);
    // A tip keeps its name against a support value that happens to equal it.
    const isTip = (node: number) => this.parents[node + 1] !== node;
    const labels = distinctLabels(names, isTip);
    return new Sketch({ ends: endsFromParents(this.parents), labels });
  }
}

function* read(document: Document): Generator<Sketch> {
  const { text } = document;
  let at = startOf(document);
  let nesting = new Nesting();
  const fail = (reason: string) => document.fault(reason, at);
  const finish = (): Sketch => {
    if (nesting.current !== 0) throw fail('A "(" is never closed.');
    const sketch = nesting.toSketch();
    const isNamed = document.options.format !== undefined || NAMED.includes(document.extension);
    if (!isNamed && mayBeEdges(nesting, at < text.length)) {
      const warning =
        'The brackets were read as Newick. Set the option format to "newick" if so, or to "literal" if they hold edges.';
      document.warn(warning, lineAt(text, at));
    }
    return sketch;
  };
  while (at < text.length) {
    checkStop();
    const c = text[at];
    const parent = nesting.parents[nesting.current];
    let next = at + 1;
    if (c === "(" && nesting.stage === "new") nesting.begin(nesting.current);
    else if (c === "," && parent >= 0) nesting.begin(parent);
    else if (c === ")" && parent >= 0) nesting.close();
    else if (c === ":") nesting.stage = "measured";
    else if (nesting.isEmpty && /[#%]/.test(c) && /\s/.test(text[at + 1] ?? "")) {
      next = endOfLine(text, at);
    } else if (c === "[") {
      next = closingBracket(text, at, "]") + 1;
      if (next === 0) throw fail('A comment "[" is never closed.');
    } else if (c === ";") {
      if (!nesting.isEmpty) yield finish();
      nesting = new Nesting();
    } else if (!/\s/.test(c)) {
      const word = c === "'" || c === '"' ? quoted(text, at) : unquoted(text, at);
      if (!word) throw fail(strayMark(c));
      if (nesting.stage === "measured") {
        if (Number.isNaN(Number(word.name)) && !/^-?(nan|inf|na$)/i.test(word.name)) {
          throw fail(`The length ${showValue(word.name)} is not a number. Is a comma missing?`);
        }
      } else if (nesting.stage === "named") {
        throw fail(`A comma is missing before ${showValue(word.name)}.`);
      } else nesting.name(word.name);
      next = word.end;
    }
    at = next;
  }
  if (!nesting.isEmpty) yield finish();
}

/** Whether it is a list of pairs, and lacks the semicolon or repeats a tip as edges do. */
function mayBeEdges({ parents, names }: Nesting, isEnded: boolean): boolean {
  const isPairs = parents.length > 4 && parents.length % 3 === 1 &&
    parents.every((parent, v) =>
      v === 0 || (v % 3 === 1 ? parent === 0 && !names[v] : parent === v - (v + 2) % 3)
    );
  const tips = names.filter((name) => name !== undefined);
  return isPairs && !names[0] && (!isEnded || new Set(tips).size < tips.length);
}

/** The offset of the first tree, after any comments and a line of plain words as a title. */
function startOf(document: Document): number {
  const [first, second] = document.head;
  const isTitle = second && /^[([]/.test(second.text) &&
    /^[^()[\];]*\p{L}[^()[\];]*$/u.test(first.text.slice(0, 500));
  return document.offsetOf((isTitle ? second : first)?.number ?? 1);
}

/**
 * Newick ends in a semicolon. Without one it shows by a name or a length after a bracket, or by
 * nested brackets that cannot be the edges of a tree.
 */
function isMarked(document: Document): boolean {
  if (/^[ct]sv$/.test(document.extension)) return false;
  const text = document.text.slice(startOf(document)).trim();
  const isOneName = text.length < 10_000 && /^('[^]*'|[\p{L}\p{N}_.]+|-[\d.]+);$/u.test(text);
  if (isOneName) return true;
  const body = text.replace(/^(\[(?!\s*[([])[^\]]*\]\s*)+/, "");
  if (body[0] !== "(" || /^\((\*|[^()']*\)[ ,;]*\()|^\([^()]*\)\s*\n\s*\([^;]*$/.test(body)) {
    return false;
  }
  const endsInSemicolon = /;\s*(\[[^]*\]|[^;()]*)$/.test(body.slice(body.lastIndexOf(";")));
  const endsInComment = /;\s*\[[^\]]*\]$/.test(body.slice(-10_000));
  if (endsInSemicolon || endsInComment) return true;
  if (/\)[\w:]/.test(body)) return !/^\([^()]*\)\S*[\s,;|]+\S/.test(body);
  if (!/^\([^)]*\(/.test(body) || /[[\]{}\n]|\(\s*\)|None/.test(body)) return false;
  const names = body.split(/[\s(),]+/).filter(Boolean);
  return new Set(names).size === names.length && !/^\(\s*\([^()]*\)[\s,]*\)$/.test(body);
}

function quoted(text: string, start: number): { name: string; end: number } | undefined {
  const [quote, at] = [text[start], closingQuote(text, start)];
  if (at < 0) return undefined;
  return { name: text.slice(start + 1, at).replaceAll(quote + quote, quote), end: at + 1 };
}

/** An underscore outside quotes stands for a space. */
function unquoted(text: string, start: number): { name: string; end: number } | undefined {
  WORD.lastIndex = start;
  const word = WORD.exec(text)?.[0];
  return word ? { name: word.trim().replaceAll("_", " "), end: start + word.length } : undefined;
}

/** Roots the tree at its first vertex. A weight is a length, or a comment if it is no decimal. */
function write({ graph: tree, weightOf }: Subject): string {
  if (!(tree instanceof Tree)) {
    throw new OddcutError('The format newick holds only trees. The format "json" holds any graph.');
  }
  checkWritable(tree, "newick", /^$|\r/);
  const { parent, indexAt } = tree[inner].rootedAt(0);
  const children = childLists(parent);
  const node = (v: number): string => {
    const label = String(tree[inner].labels.at(indexAt[v]));
    const name = /^-[\d.]+$|^[\p{L}\p{N}.]+$/u.test(label)
      ? label
      : `'${label.replaceAll("'", "''")}'`;
    if (v === 0 || !weightOf) return name;
    const ends = [v, parent[v]].map((i) => tree[inner].positions[indexAt[i]]);
    const { decimal, exact } = weightOf(Math.max(...ends));
    return decimal ? `${name}:${decimal}` : `${name}[&weight="${exact}"]`;
  };
  const parts: string[] = [];
  for (const stack: (number | string)[] = [0]; stack.length > 0;) {
    const item = stack.pop()!;
    if (typeof item === "string") parts.push(item);
    else if (children.size(item) === 0) parts.push(node(item));
    else {
      stack.push(`)${node(item)}`);
      for (const child of children.of(item).sort((u, v) => indexAt[v] - indexAt[u])) {
        stack.push(child, ",");
      }
      stack[stack.length - 1] = "(";
    }
  }
  return `${parts.join("")};\n`;
}

export const newick: FormatEntry = { extensions: NAMED, isMarked, read, write };
