// Tests that are always true. JavaScript takes any object for true, even an empty list or a "no".

import { type Cell, operand, quoted, type SlipRule } from "../cell.ts";
import { KINDS, partsOf, type ValueKind, verdictOf } from "../kinds.ts";
import { bare, isOperation, isUnary, methodCall, nodesOf, returnedBy } from "../syntax.ts";
import ts from "../typescript.js";
import { unwrapping } from "./advice.ts";

const TAKE_TESTS = ["filter", "every", "some", "find", "findIndex", "findLast", "findLastIndex"];

/** The kinds that count as true whatever they hold, each with the case that surprises. */
const ALWAYS_TRUE = new Map<ValueKind, string>([
  ["answer", ", even a no"],
  ["promise", ", whatever that answer will be"],
  ["weight", ", even 0"],
  ["function", " that is not called"],
  ["array", ", even an empty one"],
  ["set", ", even an empty one"],
  ["list", ", even an empty one"],
  ["graph", ""],
  ["object", ""],
]);

/** The kind of a type that is always true. failingPairs gives "all" or an array, and both are. */
function alwaysTrue(type: ts.Type, cell: Cell): ValueKind | undefined {
  const parts = partsOf(type).filter((part) => !(part.isStringLiteral() && part.value !== ""));
  const kinds = parts.flatMap((part) => cell.kindsIn(part));
  return kinds.every((kind) => ALWAYS_TRUE.has(kind)) ? kinds[0] : undefined;
}

function reasonFor(kind: ValueKind): string {
  return `JavaScript counts as true ${KINDS[kind]}${ALWAYS_TRUE.get(kind)}`;
}

function adviceOn(node: ts.Expression, kind: ValueKind, cell: Cell): string {
  if (kind === "weight") return `Write !${operand(node)}.isZero()`;
  const size = { array: "length", set: "size" }[kind as string];
  const isNegated = ts.isPrefixUnaryExpression(node.parent);
  if (size) return `Write ${operand(node)}.${size}${isNegated ? "" : " > 0"}`;
  if (kind === "list") return `Write ${operand(node)}.some(() => true)`;
  return unwrapping(node, node, kind, cell) ?? "Test one of its properties.";
}

/** The expression that a node tests. */
function testedBy(node: ts.Node): ts.Expression | undefined {
  const isLoop = ts.isWhileStatement(node) || ts.isDoStatement(node);
  if (isLoop || ts.isIfStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition;
  if (isUnary(node, "!")) return node.operand;
  if (isOperation(node, "&&", "||")) return node.left;
  const isCast = ts.isCallExpression(node) && node.expression.getText() === "Boolean";
  return isCast ? node.arguments[0] : undefined;
}

/** Whether it only guards a use of the value, as `graph.center && graph.center()` and `if (!tree)` do. */
function isGuard(test: ts.Expression, kind: ValueKind, within: ts.Node, cell: Cell): boolean {
  const declared = cell.declaredTypeOf(test);
  if (declared && cell.kindsIn(declared).includes("nothing")) return true;
  if (kind === "graph" || kind === "object") return !ts.isCallExpression(test);
  const isUse = (node: ts.Node) =>
    (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) &&
    node.expression.getText() === test.getText();
  const guardsUse = isOperation(within, "&&", "||") || kind === "function";
  return guardsUse && nodesOf(within).some(isUse);
}

/** `while (next = stack.pop())` and `while (n = n >> 1)` are meant, and so is one in parentheses of its own. */
function checkAssignment(test: ts.BinaryExpression, within: ts.Node, cell: Cell): boolean {
  const kinds = cell.kindsIn(cell.typeOf(test.right));
  const isStep = ts.isIterationStatement(within, false) && !ts.isLiteralExpression(test.right);
  if (isStep || kinds.includes("nothing") || kinds.includes("unknown")) return false;
  const advice = `Write ${quoted(test.left)} === ${quoted(test.right)}`;
  cell.report(test, "One = assigns, and does not compare.", advice);
  return true;
}

/** Whether it was reported. In `a && b`, the value is that of b. */
function checkTest(wrapped: ts.Expression, within: ts.Node, cell: Cell): boolean {
  const test = bare(wrapped);
  if (isOperation(test, "&&", "||")) return checkTest(test.right, test, cell);
  if (isOperation(wrapped, "=")) return checkAssignment(wrapped, within, cell);
  const kind = alwaysTrue(cell.typeOf(test), cell);
  if (!kind || isGuard(test, kind, within, cell)) return false;
  const effect = `As a test this is always true: ${reasonFor(kind)}.`;
  cell.report(test, effect, adviceOn(test, kind, cell));
  return true;
}

const plainTest: SlipRule = (node, cell) => {
  const test = testedBy(node);
  if (test) checkTest(test, node, cell);
};

function adviceOnAsync(list: string, name: string): string {
  const same = "with the same function.";
  if (name === "every") return `Use await findCounterexample(${list}, ...) ${same}`;
  if (name === "filter") return `Use (await findAll(${list}, ...)).examples ${same}`;
  return `Use a loop: for (const x of ${list}) { ... await ... }`;
}

const callbackTest: SlipRule = (node, cell) => {
  const call = methodCall(node, ...TAKE_TESTS, "forEach");
  if (!call?.args.length) return;
  const { receiver, name } = call;
  const isLoop = name === "forEach";
  const callback = bare(call.args[0]);
  const result = cell.signaturesOf(callback)[0]?.getReturnType();
  const kind = result && alwaysTrue(result, cell);
  if (kind === "promise") {
    const outcome = isLoop ? "the cell goes on before its work is done" : "every member passes";
    const effect = `${name} does not wait for an async function, so ${outcome}.`;
    return cell.report(node, effect, adviceOnAsync(quoted(receiver), name));
  }
  if (isLoop || !result) return;
  if (result.flags & ts.TypeFlags.Void) {
    const effect = "This function returns nothing, so no member passes.";
    return cell.report(node, effect, "Put return before its test, or leave out its braces.");
  }
  const returned = returnedBy(callback);
  // Among several returns, an object may stand for true on purpose.
  if (returned.length === 1) checkTest(returned[0], callback, cell);
  else if (kind && !cell.origins.has("loose", callback)) {
    const field = verdictOf(result);
    const wanted = field ? `the answer's .${field}` : "true or false.";
    const effect = `Every member passes: ${reasonFor(kind)}.`;
    cell.report(node, effect, `Let the function return ${wanted}`);
  }
};

export const TESTS: SlipRule[] = [plainTest, callbackTest];
