// Keys that do not tell values apart, or never find them again.

import { type Cell, operand, quoted, type SlipRule } from "../cell.ts";
import { KINDS, type ValueKind } from "../kinds.ts";
import { bare, isOperation, methodCall, returnedBy } from "../syntax.ts";
import ts from "../typescript.js";
import { capitalised } from "./advice.ts";

/** What an object's key becomes, by its kind. */
const AS_TEXT = new Map<ValueKind, string>([
  ["graph", "its summary, which differs for isomorphic graphs"],
  ["array", "its members joined by commas, so [1, [2]] is the key [1, 2]"],
  ["set", "one text for all of them"],
  ["answer", "a summary, which different answers may share"],
  ["object", "a text that different objects may share"],
]);

function keyFor(node: ts.Expression, kind: ValueKind): string {
  if (kind === "graph") return `canonicalForm(${quoted(node)})`;
  return `JSON.stringify(${kind === "set" ? `[...${operand(node)}]` : quoted(node)})`;
}

function keyOfObject(node: ts.Node, cell: Cell): ts.Expression | undefined {
  if (ts.isElementAccessExpression(node)) return node.argumentExpression;
  if (isOperation(node, "in") && cell.kindOf(node.right) === "unknown") return node.left;
  return ts.isComputedPropertyName(node) ? node.expression : undefined;
}

const keyAsText: SlipRule = (node, cell) => {
  const key = keyOfObject(node, cell);
  const kind = key ? cell.kindOf(key) : "unknown";
  if (!key || !AS_TEXT.has(kind)) return;
  const effect = `As the key of an object, ${KINDS[kind]} becomes ${AS_TEXT.get(kind)}.`;
  cell.report(key, effect, `Use ${keyFor(key, kind)} as the key.`);
};

/** The members of a list, where they are written out or made by a function written in place. */
function membersOf(wrapped: ts.Expression): readonly ts.Expression[] {
  const list = bare(wrapped);
  if (ts.isArrayLiteralExpression(list)) return list.elements;
  const call = methodCall(list);
  if (call?.name === "toArray") return membersOf(call.receiver);
  const maker = call && ["map", "from"].includes(call.name) ? call.args.at(-1) : undefined;
  return maker ? returnedBy(maker) : [];
}

/** What a node puts into a Set, or uses as keys of a Map. */
function keysOfCollection(node: ts.Node, cell: Cell): readonly ts.Expression[] {
  if (ts.isNewExpression(node) && node.arguments?.length) {
    const members = membersOf(node.arguments[0]);
    if (node.expression.getText() === "Set") return members;
    if (node.expression.getText() !== "Map") return [];
    return members.flatMap((entry) => membersOf(entry)[0] ?? []);
  }
  const call = methodCall(node, "groupBy", "add", "set");
  if (!call) return [];
  if (call.receiver.getText() === "Map") return call.args.slice(1).flatMap(returnedBy);
  return ["set", "map"].includes(cell.kindOf(call.receiver)) ? call.args.slice(0, 1) : [];
}

const freshKey: SlipRule = (node, cell) => {
  const isFresh = (key: ts.Expression) =>
    ["array", "graph"].includes(cell.kindOf(key)) && cell.origins.isNew(key);
  const key = keysOfCollection(node, cell).find(isFresh);
  if (!key) return;
  const kind = cell.kindOf(key);
  const subject = capitalised(KINDS[kind]);
  const effect = `${subject} is equal only to itself, so a Set or a Map keeps like ones apart.`;
  cell.report(key, effect, `Use ${keyFor(key, kind)} in its place.`);
};

export const KEYS: SlipRule[] = [keyAsText, freshKey];
