// Newick, after Olsen's description: nested parentheses, each followed by a name and a length.
// Neither direction recurses.

import { endsFromParents } from "../tree/builders.ts";
import { childLists } from "../graph/groups.ts";
import { distinctLabels, type Vertex } from "../graph/labels.ts";
import { Tree } from "../tree/tree.ts";
import { show } from "../support/words.ts";
import { isNumeral } from "./builder.ts";
import { FileError, lineAt } from "./file_error.ts";
import { checkWritable, type Subject } from "./subject.ts";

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

  get isEmpty(): boolean {
    return this.parents.length === 1 && this.stage === "new";
  }

  toTree(): Tree {
    const numbered = this.names.every((name) => name === undefined || isNumeral(name));
    const names: (Vertex | undefined)[] = numbered
      ? this.names.map((name) => name === undefined ? undefined : Number(name))
      : this.names;
    // A tip keeps its name against a support value that happens to equal it.
    const isTip = (node: number) => this.parents[node + 1] !== node;
    return new Tree({ ends: endsFromParents(this.parents), labels: distinctLabels(names, isTip) });
  }
}

export function* readNewick(text: string): Generator<Tree> {
  let at = 0, nesting = new Nesting();
  const fail = (reason: string) => new FileError(reason, lineAt(text, at));
  const finish = (): Tree => {
    if (nesting.current !== 0) throw fail('A "(" is never closed.');
    return nesting.toTree();
  };
  while (at < text.length) {
    const c = text[at], parent = nesting.parents[nesting.current];
    let next = at + 1;
    if (c === "(" && nesting.stage === "new") nesting.begin(nesting.current);
    else if (c === "," && parent >= 0) nesting.begin(parent);
    else if (c === ")" && parent >= 0) [nesting.current, nesting.stage] = [parent, "closed"];
    else if (c === ":") nesting.stage = "measured";
    else if (c === "[") {
      next = endOfComment(text, at);
      if (next < 0) throw fail('A comment "[" is never closed.');
    } else if (c === ";") {
      if (!nesting.isEmpty) yield finish();
      nesting = new Nesting();
    } else if (!/\s/.test(c)) {
      const word = c === "'" || c === '"' ? quoted(text, at) : unquoted(text, at);
      if (!word) {
        throw fail(/['"]/.test(c) ? "A quote is never closed." : `${show(c)} is unexpected.`);
      }
      if (nesting.stage === "measured") {
        if (Number.isNaN(Number(word.name)) && !/^-?(nan|inf|na$)/i.test(word.name)) {
          throw fail(`The length ${show(word.name)} is not a number. Is a comma missing?`);
        }
      } else if (nesting.stage === "named") {
        throw fail(`A comma is missing before ${show(word.name)}.`);
      } else [nesting.names[nesting.current], nesting.stage] = [word.name || undefined, "named"];
      next = word.end;
    }
    at = next;
  }
  if (!nesting.isEmpty) yield finish();
}

/** Comments nest. */
function endOfComment(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === "[") depth++;
    if (text[at] === "]" && --depth === 0) return at + 1;
  }
  return -1;
}

/** A doubled quote stands for one. */
function quoted(text: string, start: number): { name: string; end: number } | undefined {
  const quote = text[start];
  let at = text.indexOf(quote, start + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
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
export function writeNewick({ tree, weightAbove }: Subject): string {
  checkWritable(tree, "newick", /^$|\r/);
  const { parent, indexAt } = tree.rootedAt(0), children = childLists(parent);
  const node = (v: number): string => {
    const label = String(tree.labels.at(indexAt[v]));
    const name = /^-[\d.]+$|^[\p{L}\p{N}.]+$/u.test(label)
      ? label
      : `'${label.replaceAll("'", "''")}'`;
    if (v === 0 || !weightAbove) return name;
    const ends = [v, parent[v]].map((i) => tree.positions[indexAt[i]]);
    const { decimal, exact } = weightAbove(Math.max(...ends));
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
