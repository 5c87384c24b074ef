// Graphs as programs write them, with their assignments, calls and prompts, or one a line.

import { remembered } from "../../support/remembered.ts";
import { DocumentTable } from "../columns/delimiter.ts";
import { filled, isInteger } from "../columns/rows.ts";
import type { FormatEntry } from "../format.ts";
import { type Document, orNothing, type TextLine, unexpected } from "../input/document.ts";
import { doubtLabel } from "../input/doubted.ts";
import type { Sketch } from "../input/sketch.ts";
import { areAdjacencyRows, isMultiline } from "../keyed_lists.ts";
import { isNauty } from "../nauty/lines.ts";
import { Gatherer } from "./gatherer.ts";
import { Group, type Item, spelled, type Statement, Syntax } from "./syntax.ts";
import { PROMPT, Tokens, unescaped } from "./tokens.ts";
import { graphsOf } from "./values.ts";
import { calleeOf, isKind, isKnownCall, isScalar, unwrapped } from "./vocabulary.ts";

/** Lines that hold no data. */
const IMPORT = /^(?:import|from|using|with|LoadPackage|Needs|restart)$/;
const ADDERS = /^add_(?:(?:weighted_)?(edges?)|(nodes?|vertex|vertices))(_from)?$/;
const VERTEX_LIST = /^(?:V|V\(\w\)|vertices|verts|nodes|Vertices)$/;
/** Calls that leave a graph as it is. */
const VIEWERS =
  /^(?:show|plot|draw\w*|DrawGraph|print|edges|adjacency_matrix|(?:graph|sparse)6_string|to_dictionary)$/;

const isCall = (item: Item): item is Group & { isCall: true } =>
  item instanceof Group && item.head !== "";

/** Whether the item is a single edge or matrix row, and so only a part of a graph. */
function isPiece(item: Item, isAlone: boolean): boolean {
  if (!(item instanceof Group) || item.isDictionary) return false;
  if (item.kind === "-" || /^((Und|D)irectedEdge|frozenset)$/.test(item.head)) return true;
  if (item.head || !item.isBracket || item.items.length === 0) return false;
  return !isAlone &&
    (item.items.slice(0, 2).every(isScalar) || (item.kind === "(" && item.items.length <= 3));
}

/** Whether the item holds no list and no graph6, as `T.edges(labels=False)` and `RandomTree(9)`. */
function isQuery(item: Item): boolean {
  if (!(item instanceof Group)) return typeof item === "string" || !isNauty(item.text);
  return (isCall(item) || item.kind === "=") && item.items.every(isQuery);
}

/** The value of a statement. It counts as a graph of the file unless a later statement uses it. */
interface Value {
  item: Item;
  place: number;
  isUsed: boolean;
  vertices?: Item;
  graphs?: (Sketch | Gatherer)[];
}

/** Runs through the statements as the program would, as far as they only build graphs. */
class Interpreter {
  #values: Value[] = [];
  #variables = new Map<string, Value>();
  #pieces: Item[] = [];
  #vertices: Item | undefined;

  constructor(readonly document: Document) {}

  run({ items, start, isPrompted }: Statement, isLast: boolean): void {
    const [first] = items;
    const isAlone = isLast && items.length === 1 && this.#pieces.length === 0;
    if (IMPORT.test(isCall(first) ? first.head : typeof first === "string" ? first : "")) return;
    if (items.every((item) => isPiece(item, isAlone))) {
      if (this.#pieces.length === 0) this.#give(new Group("[", this.#pieces, start), start);
      for (const item of items) this.#pieces.push(item);
      return;
    }
    this.#pieces = [];
    // `edges = (0, 1), (1, 2)` has no brackets around it all.
    const goesOnInPieces = items.length > 1 && items.slice(1).every((item) => isPiece(item, false));
    if (isKind(first, "=") && goesOnInPieces) {
      first.items[1] = new Group("[", [first.items[1], ...items.splice(1)], start);
    }
    for (const item of items) {
      const isAssignment = isKind(item, "=") ||
        isKind(item, ":") && /^edges$/i.test(spelled(item.items[0]));
      const value = isAssignment ? item.items[1] : item;
      if (isCall(value) && ADDERS.test(calleeOf(value))) this.#add(value);
      else if (isAssignment) this.#assign(spelled(item.items[0]), value, start, isPrompted);
      else if (!this.#isOnlyShown(value, isPrompted)) this.#give(value, start);
    }
  }

  *sketches(): Generator<Sketch> {
    for (const value of this.#values) {
      if (value.isUsed) continue;
      for (const graph of this.#graphsOf(value)) {
        yield graph instanceof Gatherer ? graph.build() : graph;
      }
    }
  }

  /** Whether the statement only asks for output. At a prompt, that output follows. */
  #isOnlyShown(item: Item, isPrompted: boolean): boolean {
    if (!isQuery(item)) return false;
    if (!isCall(item)) return isPrompted || this.#variables.has(spelled(item));
    return VIEWERS.test(calleeOf(item)) ||
      (isPrompted && (this.#values.length === 0 || unwrapped(item) !== item));
  }

  #give(item: Item, place: number): Value {
    // The variables that it names are put in now, while they have their present values.
    const value = { item: this.#resolved(item), place, isUsed: false, vertices: this.#vertices };
    this.#vertices = undefined;
    this.#values.push(value);
    return value;
  }

  #assign(name: string, item: Item, place: number, isPrompted: boolean): void {
    // At a prompt a graph may come from anywhere, as long as its edges are printed next.
    const isUnknownSource = isCall(item) && isQuery(item) && !isKnownCall(calleeOf(item));
    if (isPrompted && isUnknownSource) return;
    const isSetting = VERTEX_LIST.test(name) || (typeof item === "string" && isInteger(item));
    const value = isSetting ? { item, place, isUsed: true } : this.#give(item, place);
    if (VERTEX_LIST.test(name)) this.#vertices = item;
    this.#variables.set(name, value);
  }

  #resolved(item: Item): Item {
    const known = typeof item === "string" ? this.#variables.get(item) : undefined;
    if (known && !known.graphs) {
      known.isUsed = true;
      return known.item;
    }
    const isOpen = item instanceof Group &&
      (isCall(item) || item.kind === "=" ||
        (item.kind === "(" && item.items.every((part) => this.#variables.has(spelled(part)))));
    if (!isOpen || this.#variables.size === 0) return item;
    const items = item.items.map((part, i) =>
      item.kind === "=" && i === 0 ? part : this.#resolved(part)
    );
    return new Group(item.kind, items, item.start, item.head);
  }

  #graphsOf(value: Value): (Sketch | Gatherer)[] {
    if (value.graphs) return value.graphs;
    value.graphs = [...graphsOf(value.item, value.place, this.document)];
    const [first] = value.graphs;
    if (value.vertices && first instanceof Gatherer) first.addVertices(value.vertices, value.place);
    return value.graphs;
  }

  /** `G.add_edge(0, 1)` and similar calls. A graph that the text never made starts empty. */
  #add(call: Group): void {
    const [, edges, vertices, from] = ADDERS.exec(calleeOf(call))!;
    const name = call.head.replace(/\.?\w+$/, "");
    const empty = () => this.#give(new Group("[", [], call.start), call.start);
    const value = remembered(this.#variables, name, empty);
    const [gatherer] = this.#graphsOf(value);
    const isOne = !from && !(edges ?? vertices).endsWith("s");
    if (!(gatherer instanceof Gatherer)) {
      const line = this.document.lineOf(call.start);
      throw unexpected("a graph given by its edges", spelled(call), line);
    }
    const args = call.items.filter((item) => !isKind(item, "="));
    if (isOne && edges) {
      gatherer.addEdge(args.length === 1 ? args[0] : new Group("(", args, call.start), call.start);
    } else if (isOne) {
      gatherer.addVertices(new Group("[", args, call.start), call.start);
    } else {
      for (const list of args.map((arg) => this.#resolved(arg))) {
        if (edges) gatherer.addData(list, call.start);
        else gatherer.addVertices(list, call.start);
      }
    }
  }
}

/** The text of a line after any prompt. */
function codeOf({ text }: TextLine): string {
  PROMPT.lastIndex = 0;
  return text.slice(PROMPT.exec(text)?.[0].length ?? 0).trimStart();
}

/** Plain words above the literal. */
function titleOf({ head: [first, second] }: Document): TextLine | undefined {
  const isWords = second && /^[\p{L}\p{N} .,:']+$/u.test(first.text) &&
    /\p{L}{3}/u.test(first.text) && codeOf(first) === first.text;
  return isWords && !IMPORT.test(first.text.split(" ")[0]) ? first : undefined;
}

export function* readLiterals(document: Document): Generator<Sketch> {
  const offset = document.offsetOf((titleOf(document)?.number ?? 0) + 1);
  const interpreter = new Interpreter(document);
  let waiting: Statement | undefined;
  for (const statement of new Syntax(new Tokens(document, offset)).statements()) {
    if (waiting) interpreter.run(waiting, false);
    waiting = statement;
  }
  if (waiting) interpreter.run(waiting, true);
  yield* interpreter.sketches();
}

/** Rows such as `(a) (b)` and `f(x),g(x)`, or NetworkX's `(0, 0) (0, 1) {}`, are a table of names. */
function hasBracketedNames(document: Document): boolean {
  const table = new DocumentTable(document);
  const head = orNothing(() => table.head);
  if (!head || head.some(({ fields }) => doubtLabel(fields[0], 0))) return false;
  const rows = head.slice(titleOf(document) ? 1 : 0).map(filled);
  const [, callee, inside] = /^([\w.]*)[([{](.*)[)\]}]/.exec(rows[0]?.[0] ?? "") ?? [];
  if (inside === undefined) return false;
  const isCode = isKnownCall(callee) || callee.includes(".") || /^:?=/.test(rows[0][1] ?? "");
  if (isCode) return false;
  if (callee || !/\S[\s,]+\S|->|--/.test(inside)) return rows.every((row) => row.length > 1);
  // Tuples are edges. They are labels only if they repeat, as vertices do, or more fields follow
  // them.
  const isTuple = (field: string) => /^\([^()]*\)$/.test(field);
  const names = rows.flat().filter(isTuple);
  if (!rows.every((row) => isTuple(row[0]))) return false;
  const repeats = rows.length > 1 && new Set(names).size < names.length;
  if (rows.every((row) => row.filter(isTuple).length === 2)) {
    return repeats || rows.every((row) => row.length > 2);
  }
  return isMultiline(document) || (repeats && areAdjacencyRows(table));
}

/** Prompts that no table starts with. */
const SURE_PROMPT = /^(sage: |>>> |In ?\[|Out ?\[|gap> |julia> )/;
/** An import, or a number given a name. */
const PREAMBLE =
  /^(import [\w.]+( as \w+|, [\w, ]+)|import networkx|from [\w.]+ import .*|using Graphs|\w+ *:?= *\d+;*)$/;

function resembles(document: Document): boolean {
  const lines = document.head.slice(titleOf(document) ? 1 : 0);
  if (codeOf(lines[0]) !== lines[0].text && SURE_PROMPT.test(lines[0].text)) return true;
  const code = lines.map(codeOf).find((text) => !PREAMBLE.test(text)) ?? "";
  const quoted = /^[br]?(['"])(.*?)(\\n)?\1,?$/.exec(code);
  if (quoted && isNauty(unescaped(quoted[2]))) return true;
  const start =
    /^(?:\$+ *|\\[[(] *)?(?:[\w\\{}]+(?:\(\w\))? *(?::=|=|<-) *|edges: *)?(?:\\left)?(?:[\w.]*[[({]|\w*[gG]raph<|\\\{|\\begin\{|$)/i;
  // Typed edges may join names such as f(1).
  if (/^\w*\([^()[\]{},]*\)\s*[-–→<]/.test(code)) return false;
  const isAssigned = /^\w+ *:?= *[br]?['"]/.test(code);
  return code !== "" && (start.test(code) || isAssigned) && !/^\[,1\]/.test(code) &&
    !hasBracketedNames(document);
}

export const literal: FormatEntry = { resembles, read: readLiterals };
