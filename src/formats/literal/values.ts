// What a literal means: edges, neighbours, a matrix, a graph6 string, or a call that builds a graph.

import { isInteger } from "../columns/rows.ts";
import { isNumeral } from "../input/builder.ts";
import { type Document, unexpected } from "../input/document.ts";
import { atLine } from "../input/file_error.ts";
import { Sketch } from "../input/sketch.ts";
import { DATA_KEY, sketchOfData } from "../json/node_link.ts";
import { NAUTY_HEADER, readNauty } from "../nauty/lines.ts";
import { Gatherer } from "./gatherer.ts";
import { ATTRIBUTES, Group, type Item, Quoted, spelled } from "./syntax.ts";
import {
  BUILDERS,
  calleeOf,
  DATA_ARGUMENTS,
  EDGE_CALLS,
  isFlat,
  isGraphString,
  isKind,
  isList,
  isScalar,
  unwrapped,
} from "./vocabulary.ts";

/** Python's data as JSON would give it. */
function plain(wrapped: Item): unknown {
  const item = unwrapped(wrapped);
  if (item instanceof Quoted) return item.text;
  if (typeof item === "string") {
    return isNumeral(item) ? Number(item) : /^(false|none|null)$/i.test(item) ? null : item;
  }
  if (!item.isDictionary) return item.items.map(plain);
  return Object.fromEntries(item.items.map((entry) => {
    if (isKind(entry, ":")) return entry.items.map(plain);
    throw unexpected("a key with its value", spelled(entry));
  }));
}

/** The part of the graph that an argument gives, if it gives any. */
function dataIn(item: Item): Item[] {
  if (isKind(item, "=")) return DATA_ARGUMENTS.test(spelled(item.items[0])) ? [item.items[1]] : [];
  // Mathematica's options are rules, and Maple's and Sage's are words.
  const isRule = isKind(item, "-") && /^[A-Z][a-z]+[A-Z]/.test(spelled(item.items[0]));
  const isWord = typeof item === "string" &&
    /^((un)?(directed|weighted)|ZZ|QQ|int|float)$/.test(item);
  return isRule || isWord ? [] : [item];
}

/** The gatherer of a call that builds a graph, with its arguments taken in. */
function gatherCall(call: Group, document: Document, given?: Gatherer): Gatherer {
  const name = calleeOf(call);
  const isFromOne = call.kind !== "(" || /^(Digraph|Matrix$)/.test(name);
  const values = call.items.flatMap(dataIn).map((item) => unwrapped(item));
  const numbers = values.filter((item) => typeof item === "string" && isInteger(item));
  const rest = values.filter((item) => !numbers.includes(item));
  const isMaple = numbers.length > 0 &&
    rest.some((item) => isKind(item, "{"));
  const gatherer = given ?? new Gatherer(document, Number(isFromOne || isMaple));
  if (/Di[gG]raph|Directed/.test(name)) gatherer.setDirected();
  if (numbers.length > 0) gatherer.setOrder(Number(numbers[0]), call.start);
  const [head] = rest;
  const isRange = head instanceof Group &&
    (/^range$/i.test(head.head) || head.items.some((v) => isKind(v, "..")));
  // Magma lists its edges with no brackets around them all.
  const isMagmaEdge = call.kind === "<" && isFlat(rest[1]) && rest[1].items.length === 2;
  const listsVertices = isRange || (isFlat(head) && !isMagmaEdge);
  if (rest.length > 1 && listsVertices) gatherer.addVertices(rest.shift()!, call.start);
  // Magma takes a list for each vertex, and GAP's Digraph always takes such lists.
  const takesNeighbors = ({ items: { length } }: Group) =>
    call.kind === "<" ? length === Number(numbers[0] ?? length) : name === "Digraph";
  for (const item of rest) {
    const areNeighbors = isList(item) && item.kind === "[" && takesNeighbors(item);
    if (isBuilder(item)) gatherCall(item, document, gatherer);
    else gatherer.addData(item, call.start, areNeighbors);
  }
  return gatherer;
}

/**
 * The graphs that a value stands for. One to which later statements may add edges is given
 * unfinished, as its Gatherer.
 */
export function* graphsOf(
  wrapped: Item,
  place: number,
  document: Document,
): Generator<Sketch | Gatherer> {
  const item = unwrapped(wrapped);
  const line = () => document.lineOf(item instanceof Group ? item.start : place);
  if (item instanceof Quoted) {
    for (const text of item.text.trim().split("\n")) {
      yield new Sketch(atLine(line(), () => readNauty(text.replace(NAUTY_HEADER, ""))), line);
    }
    return;
  }
  if (item instanceof Group && item.head && !EDGE_CALLS.test(calleeOf(item))) {
    if (!BUILDERS.test(calleeOf(item))) {
      const wanted = "a list of edges, or a call that builds a graph from one";
      throw unexpected(wanted, spelled(item), line());
    }
    const first = item.items.length > 0 ? unwrapped(item.items[0]) : "";
    if (first instanceof Quoted || calleeOf(item) === "node_link_graph") {
      yield* graphsOf(first, item.start, document);
    } else yield gatherCall(item, document);
    return;
  }
  if (isNodeLinkData(item)) return yield sketchOfData(plain(item), line);
  if (isList(item) && item.items.length > 0 && holdsGraphs(item, document)) {
    for (const each of item.items) yield* graphsOf(each, item.start, document);
    return;
  }
  const gatherer = new Gatherer(document);
  gatherer.addData(item, place);
  yield gatherer;
}

function isNodeLinkData(item: Item): boolean {
  const hasDataKey = (entry: Item) =>
    entry instanceof Group && DATA_KEY.test(spelled(entry.items[0] ?? ""));
  return item instanceof Group && item.isDictionary && item.items.some(hasDataKey);
}

const isBuilder = (item: Item): item is Group & { isBuilder: true } =>
  item instanceof Group && BUILDERS.test(calleeOf(item));

function isListOfGroups(item: Item): item is Group {
  return isList(item) && item.items.every((part) => !isScalar(part) && part !== ATTRIBUTES);
}

/** Whether a list holds whole graphs. Pairs of tuples in like brackets are edges, as JSON has them. */
function holdsGraphs({ kind, items: lists, start }: Group, document: Document): boolean {
  if (lists.every(isGraphString)) return kind === "[" || lists.length !== 2;
  if (lists.every((item) => isBuilder(item) || item instanceof Group && item.isDictionary)) {
    return true;
  }
  if (!lists.every(isListOfGroups)) return false;
  const isAlike = ({ kind, items }: Group) => items.every((part) => (part as Group).kind === kind);
  if (lists.every((list) => list.items.length === 0)) return false;
  if (lists.length === 1 && kind === "(" && lists[0].kind === "[") return true;
  const isPair = (list: Group) => list.items.length === 2 && (list.kind === "(" || isAlike(list));
  if (!lists.every(isPair)) return true;
  const holdsPairs = (list: Group) =>
    list.items.every((part) => (part as Group).items.length === 2);
  if (lists[0].kind !== "(" && lists.every(holdsPairs)) {
    const warning =
      "The innermost pairs were read as vertices. If they are edges, put each list on its own line.";
    document.warn(warning, document.lineOf(start));
  }
  return false;
}
