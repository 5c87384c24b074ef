// Python's syntax, and pasted text, that JavaScript reads without an error and with another meaning.

import { type Cell, quoted, type SlipRule } from "../cell.ts";
import {
  changedBy,
  EQUALITIES,
  isOperation,
  isRepeated,
  isUnary,
  nodesOf,
  operatorOf,
  ORDERS,
  withoutInsertions,
  writtenNumber,
} from "../syntax.ts";
import ts from "../typescript.js";

/** After `//`: a number or a name, and perhaps more arithmetic. Words are a real comment. */
const DIVISOR =
  /^[ \t]*\/\/( *)(\(?\w+\)?(?: *(?:[-+*%<>]|\*\*|\/\/|[=!<>]=+) *\(?[\w.]+\)?)*);?\s*$/;
const NAUTY_CODE = /^[:;&]?[?-~]+$/;

/** A comment may well give a value, as in `path(3).diameter() // 2`. But in a loop or a function the value varies. */
function isDivision(left: ts.Expression, gap: string, right: string, cell: Cell): boolean {
  const isShown = ts.isExpressionStatement(left.parent);
  const isPlain = ts.isIdentifier(left) || ts.isParenthesizedExpression(left) ||
    ts.isBinaryExpression(left);
  if (writtenNumber(left) !== undefined && !isShown) return false;
  const [first] = /\w+/.exec(right)!;
  if (!/^\d/.test(first)) {
    const symbol = cell.checker.resolveName(first, left, ts.SymbolFlags.Variable, true);
    const kinds = symbol ? cell.kindsIn(cell.checker.getTypeOfSymbol(symbol)) : [];
    return isPlain && kinds.includes("number");
  }
  const isHalving = first === "2" && !/\w\(\d/.test(left.getText());
  const isNoValue = gap === "" || isRepeated(left) ||
    isPlain && !isShown;
  return Number(first) > 1 && (isHalving || isNoValue);
}

const floorDivision: SlipRule = (node, cell) => {
  if (!ts.isExpression(node)) return;
  const { text } = node.getSourceFile();
  const [, gap, right] = DIVISOR.exec(text.slice(node.end, text.indexOf("\n", node.end))) ?? [];
  // The outermost numeric expression before the comment is visited first, and only it is reported.
  const isNumber = (each: ts.Node) => {
    const isValue = ts.isExpression(each) && each.end === node.end &&
      !(ts.isBinaryExpression(each) && changedBy(each));
    return isValue && ["number", "bigint"].includes(cell.kindOf(each));
  };
  if (!right || !isNumber(node) || isNumber(node.parent)) return;
  if (!isDivision(node, gap, right, cell)) return;
  const effect = `// begins a comment, so "${right}" is not read, and nothing is divided.`;
  cell.report(node, effect, "For Python's x // y, write Math.floor(x / y).");
};

/** Whether it may be there for what it does, and not for its value. */
function hasEffect(node: ts.Node, cell: Cell): boolean {
  if (!ts.isCallExpression(node)) return Boolean(changedBy(node)) || ts.isDeleteExpression(node);
  if (/^(show|.*\.save|.*\.forEach)$/.test(node.expression.getText())) return true;
  return !cell.origins.isNew(node) && !node.getText().startsWith("Math.");
}

const tuple: SlipRule = (node, cell) => {
  if (!isOperation(node, ",") || isOperation(node.parent, ",")) return;
  if (nodesOf(node.left).some((part) => hasEffect(part, cell))) return;
  const effect = `There are no tuples. The comma gives only its last part, ${quoted(node.right)}.`;
  const array = `[${quoted(node)}]`;
  const isKey = ts.isElementAccessExpression(node.parent);
  const whole = ts.isParenthesizedExpression(node.parent) ? node.parent : node;
  cell.report(whole, effect, `Write ${isKey ? `String(${array})` : array}`);
  cell.silence(whole);
};

/** `a, b = b, a` is read as three expressions, of which the second assigns b to b. */
const tupleAssignment: SlipRule = (node, cell) => {
  if (!ts.isExpressionStatement(node) || !isOperation(node.expression, ",")) return;
  const parts: ts.Expression[] = [node.expression];
  while (isOperation(parts[0], ",")) parts.splice(0, 1, parts[0].left, parts[0].right);
  const at = parts.findIndex((part) => isOperation(part, "="));
  if (at < 1 || parts.slice(0, at).some((part) => hasEffect(part, cell))) return;
  const { left, right } = parts[at] as ts.BinaryExpression;
  const targets = [...parts.slice(0, at), left].map(quoted).join(", ");
  const values = [right, ...parts.slice(at + 1)].map(quoted);
  const source = values.length > 1 ? `[${values.join(", ")}]` : values[0];
  const isDeclared = !ts.isIdentifier(left) || cell.origins.symbolOf(left)?.declarations;
  const start = isDeclared ? ";" : "let ";
  const effect = `There are no tuples. This assigns only to ${quoted(left)}.`;
  cell.report(node.expression, effect, `Write ${start}[${targets}] = ${source}`);
  cell.silence(node);
};

/** With no semicolon before it, a line that starts with ( or [ calls or indexes the line above. */
const continuedLine: SlipRule = (node, cell) => {
  if (!ts.isCallExpression(node) && !ts.isElementAccessExpression(node)) return;
  const bracket = node.getChildren()[1];
  const { text } = node.getSourceFile();
  const indentAt = (at: number) =>
    /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", at) + 1))![0].length;
  const statement = ts.findAncestor(node, ts.isStatement)!;
  const startsLine = text.slice(node.expression.end, bracket.getStart()).includes("\n");
  if (!startsLine || indentAt(bracket.getStart()) > indentAt(statement.getStart())) return;
  const [line] = text.slice(bracket.getStart()).split("\n");
  const effect = `The line before has no semicolon, so this ${bracket.getText()} continues it.`;
  const quote = withoutInsertions(line).trim();
  cell.report(bracket, effect, `Write ;${quote}`, quote);
  cell.silence(statement);
};

/** Whether it is an if or a loop that ends in a body with no braces. */
function endsWithoutBraces(node: ts.Statement): boolean {
  const isLoop = ts.isIterationStatement(node, false) && !ts.isDoStatement(node);
  return (isLoop || ts.isIfStatement(node)) && !node.getText().endsWith("}");
}

const indentedLine: SlipRule = (node, cell) => {
  const { parent } = node;
  if (!ts.isStatement(node) || !ts.isBlock(parent) && !ts.isSourceFile(parent)) return;
  const before = parent.statements[parent.statements.indexOf(node) - 1];
  if (!before || !endsWithoutBraces(before)) return;
  const file = node.getSourceFile();
  const lineUpTo = (at: number) => file.text.slice(file.text.lastIndexOf("\n", at) + 1, at);
  const [own, other] = [node, before].map((statement) => lineUpTo(statement.getStart()));
  if (own.trim() !== "" || own.length <= other.length) return;
  const effect =
    "Indenting means nothing. With no braces, an if or a loop holds one statement, and this is outside it.";
  cell.report(node, effect, "Put { and } around the lines that belong to it.");
};

const negatedOperand: SlipRule = (node, cell) => {
  if (!isOperation(node, ...EQUALITIES, ...ORDERS, "in")) return;
  const { left, right } = node;
  if (!isUnary(left, "!")) return;
  const comparesTruths = ["boolean", "unknown"].includes(cell.kindOf(right));
  if (comparesTruths && operatorOf(node) !== "in") return;
  const negated = quoted(left.operand);
  const effect = `! applies only to ${negated}, and the truth that it gives is then compared.`;
  cell.report(node, effect, `Write !(${quoted(node).slice(1)})`);
};

/** JavaScript drops a backslash before most characters, and makes a control character of a few others. */
const droppedBackslash: SlipRule = (node, cell) => {
  if (!ts.isStringLiteralLike(node) || ts.isTaggedTemplateExpression(node.parent)) return;
  const raw = node.getText().slice(1, -1);
  const isLost = (line: string) => {
    const escaped = Array.from(line.matchAll(/\\(.)/g), ([, character]) => character).join("");
    if (!NAUTY_CODE.test(line)) return /[^\P{L}bfnrtuvx]/u.test(escaped);
    return line[0] === ":" ? /[^\\]/.test(escaped) : /[^\\nrtux]/.test(escaped);
  };
  if (!raw.split(/\s+|(?<!\\)(?:\\r)?\\n(?=[:;]|$)/).some(isLost)) return;
  const advice = raw.includes("`")
    ? "Double each backslash."
    : `Write String.raw\`${quoted(node).slice(1, -1)}\``;
  const effect =
    "JavaScript does not keep this backslash, so the text is another: a code is then another graph.";
  cell.report(node, effect, advice);
};

export const SYNTAX: SlipRule[] = [
  continuedLine,
  tupleAssignment,
  floorDivision,
  tuple,
  indentedLine,
  negatedOperand,
  droppedBackslash,
];
