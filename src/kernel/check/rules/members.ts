// Properties and indices that a value does not have. JavaScript gives undefined for them, in silence.

import { nearMiss } from "../../../support/guards.ts";
import { type Cell, operand, quoted, rewritten, type SlipRule } from "../cell.ts";
import { isOurType, KINDS, type ValueKind } from "../kinds.ts";
import { isAssigned, writtenNumber } from "../syntax.ts";
import ts from "../typescript.js";
import { capitalised, unwrapping } from "./advice.ts";

/** What some values have although their type does not say so: a Graph may be a Tree. */
const UNDECLARED = new Map<ValueKind, string[]>([
  ["graph", ["center", "maximumMatching", "hasPerfectMatching"]],
  ["answer", ["verdict", "toJSON"]],
]);
const SIZES = ["length", "size", "count", "len"];
/** How to ask each kind for its size. */
const SIZE_OF = new Map(Object.entries(
  { array: "length", set: "size", map: "size", list: "toArray().length", graph: "order" },
));

function adviceOn(node: ts.Node, owner: ts.Expression, name: string, cell: Cell): string {
  const kind = cell.kindOf(owner);
  const code = operand(owner);
  const write = ts.isBindingElement(node) ? "Use" : "Write";
  if (SIZES.includes(name) && SIZE_OF.has(kind)) return `${write} ${code}.${SIZE_OF.get(kind)}`;
  const isIndex = /^-?\d+$|^\[/.test(name);
  const isOfArrays = isIndex || name in Array.prototype;
  if (kind === "list" && isOfArrays) return `Make an array of it first: ${code}.toArray()`;
  if (kind === "array") return `An edge is an array of its two ends: ${code}[0] and ${code}[1]`;
  const properties = cell.partsOf(owner).flatMap((part) => part.getProperties());
  const members = properties.filter((member) => /^[a-z]/i.test(member.name));
  const names = [...new Set(members.map((member) => member.name))];
  const meant = members.find((member) => member.name === nearMiss(name, names));
  if (!meant) return `It has ${names.join(", ")}.`;
  const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
  const needsCall = meant.flags & ts.SymbolFlags.Method && !isCalled;
  return `${write} ${code}.${meant.name}${needsCall ? "()" : ""}`;
}

/** `name` is that of a property, or an index as it is written. */
function checkMember(node: ts.Node, owner: ts.Expression, name: string, cell: Cell): void {
  const parts = cell.partsOf(owner);
  const kind = cell.kindOf(owner);
  if (cell.origins.looseProperties.has(name) || UNDECLARED.get(kind)?.includes(name)) return;
  const isOurs = parts.every(isOurType);
  const isPattern = ts.isBindingElement(node);
  const isPresent = parts.some((part) => part.getProperty(name) || part.getStringIndexType());
  if (kind === "function" && isOurs && (name === "length" || !isPresent)) {
    const method = quoted(owner);
    const effect = `${method} is a function that is not called, so this is not about its result.`;
    return cell.report(node, effect, isPattern ? "" : unwrapping(node, owner, kind, cell)!);
  }
  if (isPresent) return;
  if (kind === "promise") {
    const effect = `The answer of ${quoted(owner)} comes later, and is not there yet.`;
    return cell.report(
      node,
      effect,
      isPattern ? "Put await before it." : rewritten(node, owner, `(await ${quoted(owner)})`),
    );
  }
  const isSize = SIZES.includes(name) && SIZE_OF.has(kind);
  if (!isOurs && !isSize) return;
  const what = /^-?\d+$|^\[/.test(name) ? "no such index" : `no ${name}`;
  const subject = capitalised(KINDS[kind === "unknown" ? "object" : kind]);
  const effect = `${subject} has ${what}, so this gives no value.`;
  cell.report(node, effect, adviceOn(node, owner, name, cell));
}

const missingProperty: SlipRule = (node, cell) => {
  if (ts.isPropertyAccessExpression(node) && !isAssigned(node)) {
    checkMember(node, node.expression, node.name.text, cell);
  }
};

const missingIndex: SlipRule = (node, cell) => {
  if (!ts.isElementAccessExpression(node) || isAssigned(node)) return;
  const { expression: owner, argumentExpression: key } = node;
  if (ts.isStringLiteralLike(key)) return checkMember(node, owner, key.text, cell);
  const parts = cell.partsOf(owner);
  const isIndex = cell.kindsOf(key).includes("number");
  const index = writtenNumber(key);
  const isPastPair = index !== undefined && parts.every((part) => cell.checker.isTupleType(part));
  const isIndexed = parts.some((part) => part.getNumberIndexType());
  if (isIndex && (isPastPair || !isIndexed)) checkMember(node, owner, String(index ?? "[]"), cell);
};

/** `const { max_degree } = tree`. */
const missingInPattern: SlipRule = (node, cell) => {
  if (!ts.isVariableDeclaration(node) || !node.initializer) return;
  if (!ts.isObjectBindingPattern(node.name)) return;
  for (const element of node.name.elements) {
    const name = element.propertyName ?? element.name;
    if (ts.isIdentifier(name) && !element.dotDotDotToken && !element.initializer) {
      checkMember(element, node.initializer, name.text, cell);
    }
  }
};

export const MEMBERS: SlipRule[] = [missingProperty, missingIndex, missingInPattern];
