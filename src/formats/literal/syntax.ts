// From tokens to statements of nested groups. What they mean is decided elsewhere.

import { checkStop } from "../../support/stop.ts";
import { showValue } from "../../support/words.ts";
import { unexpected } from "../input/document.ts";
import { SKIPPED_EDGES } from "../input/sketch.ts";
import { type TokenKind, type Tokens, unescaped } from "./tokens.ts";

/** A value: a bare word, a quoted string, or a group in brackets. */
export type Item = string | Quoted | Group;

export class Quoted {
  constructor(readonly text: string) {}
}

/** Items in brackets, or joined by an operator. */
export class Group {
  /**
   * @param kind One of ( [ { <, or else "-" for any link, "=", ":" or "..".
   * @param head The function whose arguments these are, or "".
   */
  constructor(
    readonly kind: string,
    readonly items: Item[],
    readonly start: number,
    readonly head = "",
  ) {}

  get isBracket(): boolean {
    return "([{<".includes(this.kind);
  }

  get isDictionary(): boolean {
    return this.kind === "{" && this.items[0] instanceof Group && this.items[0].kind === ":";
  }
}

export interface Statement {
  items: Item[];
  start: number;
  isPrompted: boolean;
}

/** Stands for a dictionary of attributes, which would only take memory. */
export const ATTRIBUTES = new Group("{", [], 0);

const MAX_DEPTH = 200;
/** The operators by precedence, from the tightest. */
const BINDING = ["..", "-", ":", "="];

const bracketOf = (text: string) => text.length === 1 ? text : /begin|end/.test(text) ? "[" : "{";
const operatorOf = (text: string) =>
  /^(:?=|<-)$/.test(text) ? "=" : text === ":" || text === ".." ? text : "-";

/** Whether a comment seems to hold edges, and so may be data that was commented out by mistake. */
function holdsEdges(comment: string): boolean {
  const isProse = /^\S+ \p{L}+ \p{L}/u.test(comment);
  return !isProse && comment.split(/[)\]}]|->|--/, 3).length > 2;
}

/** An operator on the stack, whose operands are not grouped yet. */
class Operator {
  constructor(readonly kind: string, readonly start: number) {}
}

/** A bracket that is not closed yet. Its items lie on the stack from `base` on. */
interface Open extends Pick<Group, "kind" | "head" | "start"> {
  base: number;
  rows: number[];
  hasOperators: boolean;
}

function isOperand(item: Item | Operator | undefined): item is Item {
  return item !== undefined && !(item instanceof Operator);
}

/** Builds groups on one stack, so that each array is made once and at its final length. */
export class Syntax {
  #stack: (Item | Operator)[] = [];
  #open: Open[] = [];

  constructor(readonly tokens: Tokens) {}

  *statements(): Generator<Statement> {
    const { tokens } = this;
    const stack = this.#stack;
    let start = 0;
    let isPrompted = false;
    for (let last: TokenKind = "line";; last = tokens.kind) {
      const kind = tokens.advance();
      const outer = this.#open.at(-1);
      if (!outer && stack.length === 0) {
        start = tokens.start;
        isPrompted = tokens.isPrompted;
      }
      if (kind === "end" && outer) {
        throw tokens.fail(`A ${showValue(outer.head + outer.kind)} is never closed.`, outer.start);
      }
      const endsStatement = kind === "end" || kind === "line" || kind === "row";
      if (outer || !endsStatement) {
        this.#shift(kind, last);
        continue;
      }
      const top = stack.at(-1);
      // Maple ends a statement with a colon. After any other operator the line goes on.
      if (top instanceof Operator && top.kind === ":") stack.pop();
      else if (top instanceof Operator && kind === "line") continue;
      if (stack.length > 0) yield { items: this.#reduce(stack.splice(0)), start, isPrompted };
      if (kind === "end") return;
    }
  }

  #shift(kind: TokenKind, last: TokenKind): void {
    const { tokens } = this;
    const { text, start } = tokens;
    const stack = this.#stack;
    const outer = this.#open.at(-1);
    if (kind === "word") {
      if (/^(\.{3}|…|\\[lc]?dots)/.test(text)) {
        throw tokens.fail(`${showValue(text)} leaves something out. Paste the whole of it.`);
      }
      stack.push(text);
    } else if (kind === "string") {
      const body = text.slice(text.search(/['"]/) + 1, -1);
      stack.push(new Quoted(text[0] === "r" ? body : unescaped(body)));
    } else if (kind === "operator") {
      stack.push(new Operator(operatorOf(text), start));
      if (outer) outer.hasOperators = true;
    } else if (kind === "open") {
      if (this.#open.length === MAX_DEPTH) {
        throw tokens.fail("The brackets nest too deeply for a list of edges.");
      }
      const head = last === "word" && tokens.isJoined ? stack.pop() as string : "";
      const base = stack.length;
      this.#open.push({ kind: bracketOf(text), head, start, base, rows: [], hasOperators: false });
    } else if (kind === "close") this.#close();
    else if (kind === "row") outer!.rows.push(stack.length - outer!.base);
    else if (kind === "comment" && holdsEdges(text)) {
      tokens.document.warn(SKIPPED_EDGES, tokens.document.lineOf(start));
    }
  }

  #close(): void {
    const { tokens } = this;
    const open = this.#open.pop();
    if (!open) throw tokens.fail(`${showValue(tokens.text)} closes nothing.`);
    const { kind, head, start, base, rows } = open;
    const closer = ")]}>"["([{<".indexOf(kind)];
    if (tokens.text.length === 1 ? tokens.text !== closer : bracketOf(tokens.text) !== kind) {
      throw unexpected(showValue(closer), tokens.text, tokens.document.lineOf(tokens.start));
    }
    checkStop();
    const raw = this.#stack.splice(base);
    let items = open.hasOperators ? this.#reduce(raw) : raw as Item[];
    // MATLAB and LaTeX separate the rows of a matrix like this.
    if (rows.length > 0 && !open.hasOperators && items.every((item) => typeof item === "string")) {
      items = [0, ...rows].map((from, i) =>
        new Group("[", raw.slice(from, rows[i]) as Item[], start)
      ).filter((row) => row.items.length > 0);
    }
    const group = new Group(kind, items, start, head);
    const outer = this.#open.at(-1);
    const isInEdge = outer?.kind === "(" && outer.head === "" &&
      this.#stack.length - outer.base >= 2;
    const isInNeighbors = outer?.kind === "{" && this.#open.at(-2)?.kind === "{";
    const isAttributes = (group.isDictionary || (kind === "{" && items.length === 0)) &&
      (isInEdge || (isInNeighbors && this.#stack.at(-1) instanceof Operator));
    this.#stack.push(isAttributes ? ATTRIBUTES : group);
  }

  /** Turns the operators into groups. Links form one chain. */
  #reduce(raw: (Item | Operator)[]): Item[] {
    for (const kind of BINDING) {
      if (!raw.some((item) => item instanceof Operator && item.kind === kind)) continue;
      const reduced: (Item | Operator)[] = [];
      for (let i = 0; i < raw.length; i++) {
        const item = raw[i];
        if (!(item instanceof Operator) || item.kind !== kind) {
          reduced.push(item);
          continue;
        }
        const left = reduced.pop();
        i++;
        const right = raw[i];
        if (!isOperand(left) || !isOperand(right)) {
          const name = kind === "-" ? "A link" : showValue(kind);
          throw this.tokens.fail(`${name} needs something on both sides.`, item.start);
        }
        const extendsChain = kind === "-" && left instanceof Group && left.kind === kind;
        if (extendsChain) left.items.push(right);
        reduced.push(extendsChain ? left : new Group(kind, [left, right], item.start));
      }
      raw = reduced;
    }
    return raw as Item[];
  }
}

/** An item much as it was written, for errors and as the label of a tuple. */
export function spelled(item: Item): string {
  if (!(item instanceof Group)) return typeof item === "string" ? item : item.text;
  const parts = item.items.map(spelled);
  return item.isBracket ? `${item.head}(${parts.join(", ")})` : parts.join(` ${item.kind} `);
}
