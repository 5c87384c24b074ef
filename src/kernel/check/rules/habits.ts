// Python's and Sage's ways of writing, which JavaScript accepts with another meaning.

import { type Cell, operand, quoted, rewritten, type SlipRule } from "../cell.ts";
import { isOurType, NUMBERS, partsOf } from "../kinds.ts";
import { isReadyName } from "../program.ts";
import {
  bare,
  isAssigned,
  isOperation,
  nodesOf,
  operatorOf,
  ORDERS,
  writtenNumber,
} from "../syntax.ts";
import ts from "../typescript.js";

const BIT_OPERATORS = ["&", "|", "<<", ">>", ">>>"];

const membership: SlipRule = (node, cell) => {
  if (!isOperation(node, "in")) return;
  const member = quoted(node.left);
  const list = operand(node.right);
  const kind = cell.kindOf(node.right);
  const asksForProperty = ts.isStringLiteralLike(node.left) && ["list", "graph"].includes(kind);
  const advice = new Map([
    ["array", `${list}.includes(${member})`],
    ["set", `${list}.has(${member})`],
    ["map", `${list}.has(${member})`],
    ["list", ""],
    ["graph", `${list}.vertices().includes(${member})`],
  ]).get(kind);
  if (advice === undefined || asksForProperty) return;
  // These are equal only to themselves, or to another weight, so a search would find nothing.
  const kinds = [cell.kindOf(node.left), ...kind === "graph" ? [] : cell.memberKindsOf(node.right)];
  const isSearchable = !kinds.some((each) => ["array", "graph", "weight", "bigint"].includes(each));
  const effect =
    `"in" asks whether ${member} is an index or a property, and not whether it is a member.`;
  cell.report(node, effect, advice && isSearchable ? `Write ${advice}` : "");
};

const loopOverIndices: SlipRule = (node, cell) => {
  if (!ts.isForInStatement(node)) return;
  const kind = cell.kindOf(node.expression);
  if (!["array", "list", "set", "map", "graph"].includes(kind)) return;
  const variable = node.initializer.getText().replace(/^(const|let|var)\s+/, "");
  const isUsedAsIndex = nodesOf(node.statement).some((each) =>
    ts.isElementAccessExpression(each) && each.argumentExpression.getText() === variable
  );
  if (kind === "array" && isUsedAsIndex) return;
  const effect = kind === "array"
    ? 'With "in", the loop runs over the indices "0", "1", ..., and not over the members.'
    : 'With "in", the loop does not run over the members.';
  const members = { graph: ".vertices()", map: ".keys()" }[kind as string] ?? "";
  const head = `for (${quoted(node.initializer)} in ${quoted(node.expression)})`;
  const advice = `Write for (const ${variable} of ${operand(node.expression)}${members})`;
  cell.report(node, effect, advice, head);
};

const chainedComparison: SlipRule = (node, cell) => {
  if (!ts.isBinaryExpression(node) || !ts.isBinaryExpression(node.left)) return;
  const { left: first, right: last } = node;
  const isOrderChain = ORDERS.includes(operatorOf(node)!) && ORDERS.includes(operatorOf(first)!);
  // `x < y == isLess` compares two truths, and is sound.
  const goesOnInNumbers = /^===?$/.test(operatorOf(node)!) &&
    /^([<>]=?|===?)$/.test(operatorOf(first)!) &&
    NUMBERS.includes(cell.kindOf(last));
  if (!isOrderChain && !goesOnInNumbers) return;
  const start = quoted(first);
  const end = quoted(last);
  const effect =
    `This works out ${start} first, and then compares that truth, as 0 or 1, with ${end}.`;
  cell.report(
    node,
    effect,
    `Write ${quoted(first)} && ${quoted(first.right)} ${operatorOf(node)} ${quoted(last)}`,
  );
};

/** `^` binds less tightly than + and *, so in `2^n - 1` its operands are 2 and n - 1. */
function nearest(node: ts.Expression, side: "left" | "right"): ts.Expression {
  return ts.isBinaryExpression(node) ? nearest(node[side], side) : node;
}

/** Code that works on bits has 1, another base, or another such operator. */
const caretAsPower: SlipRule = (node, cell) => {
  if (!isOperation(node, "^")) return;
  const statement = ts.findAncestor(node, (each) => !ts.isExpression(each.parent))!;
  const isOnBits = nodesOf(statement).some((each) => isOperation(each, ...BIT_OPERATORS));
  const base = nearest(node.left, "right");
  const exponent = nearest(node.right, "left");
  const isPlainNumber = (part: ts.Expression) =>
    /^(-1|[2-9]|[1-9]\d+)n?$/.test(bare(part).getText());
  if (isOnBits || !(isPlainNumber(base) || isPlainNumber(exponent))) return;
  const advice = ts.isPrefixUnaryExpression(base) ? "" : rewritten(node, node.operatorToken, "**");
  cell.report(node, "^ is the exclusive or of bits, and no power: 2^10 is 8.", advice);
};

const negativeIndex: SlipRule = (node, cell) => {
  if (!ts.isElementAccessExpression(node)) return;
  const index = writtenNumber(node.argumentExpression) ?? 0;
  if (index >= 0 || !["array", "text"].includes(cell.kindOf(node.expression))) return;
  const list = operand(node.expression);
  const advice = isAssigned(node) ? `${list}[${list}.length - ${-index}]` : `${list}.at(${index})`;
  const effect = "A negative index does not count from the end: there is nothing at it.";
  cell.report(node, effect, `Write ${advice}`);
};

/** Whether `let` before it would declare the name for all the code that follows. */
function mayDeclare(assignment: ts.Node): boolean {
  const { parent } = assignment;
  if (ts.isForStatement(parent)) return parent.initializer === assignment;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return true;
  if (!isOperation(assignment, "=") || !ts.isExpressionStatement(parent)) return false;
  const isChain = isOperation(assignment.right, "=");
  return !isChain && (ts.isSourceFile(parent.parent) || ts.isFunctionLike(parent.parent.parent));
}

const undeclared: SlipRule = (node, cell) => {
  if (!ts.isIdentifier(node) || !isAssigned(node)) return;
  const name = node.text;
  const { origins, known } = cell;
  const wasSet = known.has(name) || origins.looseProperties.has(name);
  if (wasSet || origins.declarationAt(node) || name in globalThis) return;
  const effect = isReadyName(name)
    ? `This replaces oddcut's own ${name}, since the name is not declared.`
    : `${name} is not declared, so this stops with a ReferenceError.`;
  const target = ts.findAncestor(node, (each) => !ts.isArrayLiteralExpression(each.parent))!;
  const whole = ts.isBinaryExpression(target.parent) ? target.parent : target;
  const advice = mayDeclare(whole)
    ? `Write let ${quoted(whole)}`
    : `Declare it first, by let ${name};`;
  cell.report(whole, effect, advice);
};

/** `name=value` among the arguments of a call. */
function keywordOf(argument: ts.Expression): [name: string, value: string] | undefined {
  if (!isOperation(argument, "=") || !ts.isIdentifier(argument.left)) return undefined;
  return [argument.left.text, quoted(argument.right)];
}

/** The arguments that mean the same, if each keyword is the parameter at its place, or an option. */
function withoutKeywords(
  node: ts.CallExpression,
  signature: ts.Signature,
  cell: Cell,
): string[] | undefined {
  const plain: string[] = [];
  const options: string[] = [];
  for (const argument of node.arguments) {
    const [name, value] = keywordOf(argument) ?? [undefined, quoted(argument)];
    const parameter = signature.parameters[plain.length];
    if (!parameter) return undefined;
    const isInPlace = options.length === 0 && (name === undefined || name === parameter.name);
    const type = cell.checker.getTypeOfSymbol(parameter).getNonNullableType();
    if (isInPlace) plain.push(value);
    else if (name && partsOf(type).some((part) => isOurType(part) && part.getProperty(name))) {
      options.push(`${name}: ${value}`);
    } else return undefined;
  }
  return options.length > 0 ? [...plain, `{ ${options.join(", ")} }`] : plain;
}

const keywordArguments: SlipRule = (node, cell) => {
  if (!ts.isCallExpression(node)) return;
  const keywords = node.arguments.filter(keywordOf) as ts.BinaryExpression[];
  const isDeclared = ({ left }: ts.BinaryExpression) =>
    cell.known.has(left.getText()) || cell.origins.declarationAt(left);
  const isMeant = keywords.every(isDeclared) && !cell.origins.isOurCall(node as ts.Node);
  if (keywords.length === 0 || isMeant) return;
  const signatures = cell.signaturesOf(node.expression);
  const meant = signatures.map((each) => withoutKeywords(node, each, cell)).find(Boolean);
  const effect = `There are no keyword arguments: ${quoted(keywords[0])} assigns to a variable.`;
  const advice = meant ? `Write ${quoted(node.expression)}(${meant.join(", ")})` : "";
  cell.report(keywords[0], effect, advice, quoted(node));
  cell.silence(node);
};

export const HABITS: SlipRule[] = [
  membership,
  loopOverIndices,
  chainedComparison,
  caretAsPower,
  negativeIndex,
  keywordArguments,
  undeclared,
];
