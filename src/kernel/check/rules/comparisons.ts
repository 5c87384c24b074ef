// Comparisons and searches between values that are never equal.

import { type Cell, operand, quoted, rewritten, type SlipRule } from "../cell.ts";
import { KINDS, NUMBERS, type ValueKind } from "../kinds.ts";
import {
  bare,
  EQUALITIES,
  isOperation,
  methodCall,
  operatorOf,
  ORDERS,
  writtenNumber,
} from "../syntax.ts";
import ts from "../typescript.js";
import { capitalised, unwrapping } from "./advice.ts";

/** What `==` converts into each other. An array becomes its text. */
const CONVERTED: ValueKind[] = ["number", "bigint", "weight", "text", "boolean", "array"];
const SEARCHES = new Map<ValueKind, string[]>([
  ["array", ["includes", "indexOf", "lastIndexOf"]],
  ["set", ["has", "delete"]],
  ["map", ["has", "get", "delete"]],
]);

function areApart(these: ValueKind[], those: ValueKind[]): boolean {
  const areKnown = [these, those].every((kinds) => kinds.length > 0 && !kinds.includes("unknown"));
  return areKnown && !these.some((kind) => those.includes(kind));
}

/** The code that gives the value as another kind, if it has a plain one. */
function converted(node: ts.Expression, kind: ValueKind, wanted: ValueKind[]): string | undefined {
  if (!["number", "bigint", "text"].includes(kind)) return undefined;
  const code = quoted(node);
  if (wanted.includes("weight")) return `Weight.from(${code})`;
  if (wanted.includes("bigint")) return /^-?\d+$/.test(code) ? `${code}n` : `BigInt(${code})`;
  return wanted.includes("number") ? `Number(${code})` : undefined;
}

function adviceOnEquality(node: ts.BinaryExpression, operator: string, cell: Cell): string {
  const { left, right } = node;
  const not = operator[0] === "!" ? "!" : "";
  const sides = [[left, right], [right, left]];
  for (const [one] of sides) {
    const advice = unwrapping(node, one, cell.kindOf(one), cell);
    if (advice) return advice;
  }
  for (const [one, other] of sides) {
    const kind = cell.kindOf(one);
    if (kind === "weight") return `Write ${not}${operand(one)}.equals(${quoted(other)})`;
    if (kind === "array" && cell.kindOf(other) === "number") {
      return `To count its members, write ${operand(one)}.length`;
    }
    const same = kind === "bigint" && converted(other, cell.kindOf(other), [kind]);
    if (same) return `Write ${quoted(one)} ${operator} ${same}`;
  }
  return "Make both sides the same kind of value, as with Number(...) or String(...).";
}

const differentKinds: SlipRule = (node, cell) => {
  if (!isOperation(node, ...EQUALITIES)) return;
  const operator = operatorOf(node)!;
  const [these, those] = [node.left, node.right].map((side) => cell.kindsOf(side));
  const converts = operator.length === 2 &&
    [these, those].every((kinds) => kinds.some((kind) => CONVERTED.includes(kind)));
  if (converts || !areApart(these, those)) return;
  const fact = `under ${operator}, ${KINDS[these[0]]} never equals ${KINDS[those[0]]}`;
  const effect = `This is always ${operator[0] === "!"}: ${fact}.`;
  cell.report(node, effect, adviceOnEquality(node, operator, cell));
};

const twoObjects: SlipRule = (node, cell) => {
  if (!isOperation(node, ...EQUALITIES)) return;
  const { origins } = cell;
  const [left, right] = [node.left, node.right].map(bare);
  const kind = cell.kindOf(left);
  if (!["array", "set", "graph"].includes(kind) || cell.kindOf(right) !== kind) return;
  const areFresh = [left, right].every((side) => origins.isDeclared("fresh", side));
  const areTwoNames = areFresh && left.getText() !== right.getText();
  if (!areTwoNames && !origins.isNew(left) && !origins.isNew(right)) return;
  const operator = operatorOf(node)!;
  const isNegated = operator[0] === "!";
  const effect =
    `This is always ${isNegated}: it asks whether the two ${kind}s are one object, and not whether they are alike.`;
  const [first, second] = [left, right].map(quoted);
  const alike = new Map<ValueKind, string>([
    ["graph", `${isNegated ? "!" : ""}isIsomorphic(${first}, ${second})`],
    ["set", `${operand(left)}.symmetricDifference(${second}).size ${operator} 0`],
    ["array", `String(${first}) ${operator} String(${second})`],
  ]).get(kind);
  cell.report(node, effect, `Write ${alike}`);
};

const fruitlessSearch: SlipRule = (node, cell) => {
  const call = methodCall(node);
  if (!call || call.args.length === 0) return;
  const { receiver, name, args: [sought] } = call;
  if (!SEARCHES.get(cell.kindOf(receiver))?.includes(name)) return;
  const members = cell.memberKindsOf(receiver);
  const kinds = cell.kindsOf(sought);
  const [kind] = kinds;
  if (areApart(members, kinds)) {
    const same = converted(sought, kind, members);
    const advice = same ? rewritten(node, sought, same) : "Look for a value of the same kind.";
    const effect = `This finds nothing: ${KINDS[kind]} never equals ${KINDS[members[0]]}.`;
    return cell.report(node, effect, advice);
  }
  if (kinds.length !== 1 || (kind !== "array" && kind !== "graph")) return;
  if (!cell.origins.isNew(sought) && !cell.origins.hasNewMembers(receiver)) return;
  const alike = kind === "graph"
    ? `isIsomorphic(x, ${quoted(sought)})`
    : `String(x) === String(${quoted(sought)})`;
  const key = kind === "graph" ? "canonicalForm" : "String";
  const search = { indexOf: "findIndex", lastIndexOf: "findLastIndex" }[name] ?? "some";
  const advice = cell.kindOf(receiver) === "array"
    ? `Write ${operand(receiver)}.${search}((x) => ${alike})`
    : `Use ${key}(...) of each as its key.`;
  const effect = `This finds nothing: it looks for that very ${kind}, and not for one like it.`;
  cell.report(node, effect, advice);
};

const unmatchedCase: SlipRule = (node, cell) => {
  if (!ts.isCaseClause(node)) return;
  const wanted = cell.kindsOf(node.parent.parent.expression);
  const kinds = cell.kindsOf(node.expression);
  if (!areApart(wanted, kinds)) return;
  const same = converted(node.expression, kinds[0], wanted);
  const effect = `This case is never taken: ${KINDS[kinds[0]]} never equals ${KINDS[wanted[0]]}.`;
  cell.report(node.expression, effect, same ? `Write ${same}` : "Give a value of the same kind.");
};

/** `tree.diameter > 3`, or `tree.leaves() > 3`. */
const noNumber: SlipRule = (node, cell) => {
  if (!isOperation(node, ...ORDERS, "+", "-", "*", "/", "%")) return;
  for (const [one, other] of [[node.left, node.right], [node.right, node.left]]) {
    const kind = cell.kindOf(one);
    const isBesideNumber = [...NUMBERS, kind].includes(cell.kindOf(other));
    if (!isBesideNumber || !/^(function|promise|answer|array|list)$/.test(kind)) continue;
    const count = `${operand(one)}${kind === "list" ? ".toArray()" : ""}.length`;
    const isCounted = cell.kindOf(other) !== kind && /[<>]/.test(operatorOf(node)!);
    const advice = unwrapping(node, one, kind, cell) ??
      (isCounted ? `To count its members, write ${count}` : "");
    const effect = `${capitalised(KINDS[kind])} is no number, so this means nothing.`;
    return cell.report(node, effect, advice);
  }
};

/** `==` turns a weight into a number only if it is whole. */
const looseFraction: SlipRule = (node, cell) => {
  if (!isOperation(node, "==", "!=")) return;
  for (const [weight, other] of [[node.left, node.right], [node.right, node.left]]) {
    if (cell.kindOf(weight) !== "weight" || cell.kindOf(other) !== "number") continue;
    const value = writtenNumber(other);
    const isWhole = value === undefined ? !cell.origins.has("fraction", other) : value % 1 === 0;
    if (isWhole) continue;
    const exact = quoted(other).replace(/^Math\.sqrt(\(\d+\))$/, '"sqrt$1"')
      .replace("Math.SQRT2", '"sqrt(2)"').replace("Math.PI", '"pi"');
    const not = operatorOf(node) === "!=" ? "!" : "";
    const effect =
      "Under ==, a weight that is a fraction or a root equals no number, not even its own value.";
    cell.report(node, effect, `Write ${not}${operand(weight)}.equals(${exact})`);
  }
};

export const COMPARISONS: SlipRule[] = [
  differentKinds,
  twoObjects,
  fruitlessSearch,
  unmatchedCase,
  noNumber,
  looseFraction,
];
