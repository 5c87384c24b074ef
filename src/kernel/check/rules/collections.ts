// Operators and indices on arrays, sets and Maps, which mean something in Python and nothing here.

import { type Cell, operand, quoted, rewritten, type SlipRule } from "../cell.ts";
import { KINDS } from "../kinds.ts";
import {
  bare,
  changedBy,
  isOperation,
  isUnary,
  methodCall,
  nodesOf,
  operatorOf,
  ORDERS,
} from "../syntax.ts";
import ts from "../typescript.js";
import { capitalised } from "./advice.ts";

const SET_METHODS = new Map([
  ["&", "intersection"],
  ["|", "union"],
  ["-", "difference"],
  ["^", "symmetricDifference"],
  ["<=", "isSubsetOf"],
  [">=", "isSupersetOf"],
]);
const ARITHMETIC = ["&", "|", "-", "^", "+", "*"];

/** The JavaScript for Python's operator on these two, where that is certain. */
function translated(
  operator: string,
  { left, right }: ts.BinaryExpression,
  cell: Cell,
): string | undefined {
  const kinds = `${cell.kindOf(left)} ${cell.kindOf(right)}`;
  const method = SET_METHODS.get(operator);
  if (kinds === "set set" && method) return `${operand(left)}.${method}(${quoted(right)})`;
  if (kinds === "array array" && operator === "+") {
    return `${operand(left)}.concat(${quoted(right)})`;
  }
  if (kinds !== "array number" || operator !== "*") return undefined;
  return `Array(${quoted(right)}).fill(${quoted(left)}).flat()`;
}

const operatorOnCollections: SlipRule = (node, cell) => {
  if (!ts.isBinaryExpression(node)) return;
  const written = operatorOf(node)!;
  const operator = ORDERS.includes(written) ? written : written.replace(/=$/, "");
  if (![...ARITHMETIC, ...ORDERS].includes(operator)) return;
  const kinds = [node.left, node.right].map((side) => cell.kindOf(side));
  const kind = kinds.find((each) => ["array", "set", "map", "graph"].includes(each));
  const isCounted = ORDERS.includes(operator) && kinds[0] !== kinds[1];
  const mayJoinTexts = operator === "+" && kinds.some((each) => ["text", "unknown"].includes(each));
  if (!kind || isCounted || mayJoinTexts) return;
  const code = translated(operator, node, cell);
  const assignment = operator === written ? "" : `${quoted(node.left)} = `;
  const isConstant = assignment && cell.origins.isDeclared("constant", node.left);
  const subject = capitalised(KINDS[kind]);
  const effect = `${subject} has no ${operator}. JavaScript turns it into a text or NaN first.`;
  cell.report(node, effect, code && !isConstant ? `Write ${assignment}${code}` : "");
};

/** The code that gives a Map's key the value which an assignment to `map[key]` was to give it. */
function assignedByMethod(access: ts.ElementAccessExpression): string | undefined {
  const { parent } = access;
  const [map, key] = [operand(access.expression), quoted(access.argumentExpression)];
  const read = `${map}.get(${key})`;
  if (isUnary(parent, "++", "--")) {
    const sign = ts.tokenToString(parent.operator)![0];
    return `${map}.set(${key}, (${read} ?? 0) ${sign} 1)`;
  }
  if (!ts.isBinaryExpression(parent)) return undefined;
  const value = quoted(parent.right).replaceAll(quoted(access), read);
  if (value.includes(`${map}[`)) return undefined;
  const operator = operatorOf(parent)!.slice(0, -1);
  if (operator === "") return `${map}.set(${key}, ${value})`;
  if (!"+-".includes(operator)) return undefined;
  return `${map}.set(${key}, (${read} ?? 0) ${operator} (${value}))`;
}

const indexIntoMap: SlipRule = (node, cell) => {
  if (!ts.isElementAccessExpression(node)) return;
  if (node.argumentExpression.getText().startsWith("Symbol.")) return;
  const kind = cell.kindOf(node.expression);
  if (kind !== "map" && kind !== "set") return;
  const owner = KINDS[kind];
  const effect = `Brackets do not reach the members of ${owner}, but only a property beside them.`;
  const whole = changedBy(node.parent) === node ? node.parent : node;
  const read = `${operand(node.expression)}.get(${quoted(node.argumentExpression)})`;
  const code = whole === node ? read : assignedByMethod(node);
  cell.report(whole, effect, kind === "map" && code ? `Write ${code}` : "");
  cell.silence(whole);
};

const sharedFilling: SlipRule = (node, cell) => {
  const call = methodCall(node, "fill");
  if (call?.args.length !== 1 || cell.kindOf(call.receiver) !== "array") return;
  const filling = bare(call.args[0]);
  const isMade = ts.isObjectLiteralExpression(filling) || ts.isArrayLiteralExpression(filling) ||
    ts.isNewExpression(filling) || methodCall(filling)?.name === "fill";
  if (!isMade || methodCall(node.parent.parent, "flat", "map")) return;
  const body = ts.isObjectLiteralExpression(filling) ? `(${quoted(filling)})` : quoted(filling);
  const isNew = /^(new )?Array\(/.test(call.receiver.getText());
  const advice = isNew ? `Write Array.from(${quoted(call.receiver)}, () => ${body})` : "";
  const effect = "fill puts one object in every place, so a change to one shows in all.";
  cell.report(node, effect, advice);
};

/** Whether the first operand of a difference is seen to be at least the second. */
function staysPositive({ left, right }: ts.BinaryExpression, cell: Cell): boolean {
  const [first, second] = [left, right].map((side) => cell.leastValueOf(side));
  return first !== undefined && second !== undefined && ts.isNumericLiteral(right) &&
    first >= second;
}

/** Whether the value is kept or passed on, as a vertex or an index is. One that is only compared is a parity. */
function isUsedAsValue({ parent }: ts.Node): boolean {
  if (ts.isParenthesizedExpression(parent)) return isUsedAsValue(parent);
  if (ts.isArrowFunction(parent)) {
    return !methodCall(parent.parent, "filter", "some", "every", "find");
  }
  if (ts.isCallExpression(parent)) return !/^(console|Math)\./.test(parent.getText());
  return ts.isArrayLiteralExpression(parent) || ts.isElementAccessExpression(parent) ||
    ts.isVariableDeclaration(parent) || ts.isReturnStatement(parent) || isOperation(parent, "=");
}

const negativeRemainder: SlipRule = (node, cell) => {
  if (!isOperation(node, "%") || !isUsedAsValue(node)) return;
  const difference = bare(node.left);
  const modulus = node.right.getText();
  if (!isOperation(difference, "-") || !ts.isIdentifier(bare(difference.left))) return;
  const hasModulus = nodesOf(difference.left).some((part) => part.getText() === modulus);
  if (hasModulus || cell.kindOf(node.right) === "bigint" || staysPositive(difference, cell)) return;
  const n = quoted(node.right);
  const effect = "% keeps the sign, so -1 % 5 is -1 and not 4, as in Python.";
  cell.report(node, effect, `Write (${quoted(node)} + ${n}) % ${n}`);
};

/** `v[0]` or `[i, j]` on a vertex of a product or a line graph. */
const indexIntoPair: SlipRule = (node, cell) => {
  const isIndex = ts.isElementAccessExpression(node);
  if (!isIndex && !ts.isArrayBindingPattern(node)) return;
  const vertex = isIndex ? node.expression : node;
  const kinds = cell.kindsIn(
    isIndex ? cell.typeOf(node.expression) : cell.checker.getTypeAtLocation(node),
  );
  if (kinds.filter((kind) => kind !== "nothing").sort().join() !== "number,text") return;
  if (!cell.origins.has("paired", vertex)) return;
  const isGraph = (each: ts.Node) =>
    ts.isIdentifier(each) && cell.kindOf(each) === "graph" && cell.origins.has("paired", each);
  const graph = cell.origins.reachedFrom("paired", vertex).find(isGraph);
  const effect =
    'A vertex of a product or a line graph is a text such as "(0, 1)", whose first part is "(". ' +
    "pairOf gives its two vertices.";
  const pair = isIndex && graph && `${graph.getText()}.pairOf(${quoted(vertex)})`;
  cell.report(node, effect, pair ? rewritten(node, vertex, pair) : "");
};

export const COLLECTIONS: SlipRule[] = [
  indexIntoMap,
  operatorOnCollections,
  sharedFilling,
  negativeRemainder,
  indexIntoPair,
];
