// Questions about the text of a cell that need no types.

import ts from "./typescript.js";

export const CELL = "/oddcut-cell.ts";

export const ORDERS = ["<", "<=", ">", ">="];
export const EQUALITIES = ["==", "===", "!=", "!=="];

/** The ending of the name says whether JSX is read. */
export function parse(code: string, name: string = CELL): ts.SourceFile {
  return ts.createSourceFile(name, code, ts.ScriptTarget.ESNext, true);
}

export function syntaxErrorsIn(file: ts.SourceFile): ts.Diagnostic[] {
  return Reflect.get(file, "parseDiagnostics");
}

/** A node and all that is below it, parents first. */
export function nodesOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** The expression inside any parentheses and `!` marks of TypeScript. */
export function bare(node: ts.Expression): ts.Expression {
  const isWrapped = ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node);
  return isWrapped ? bare(node.expression) : node;
}

export function operatorOf(node: ts.Node): string | undefined {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;
}

/** Whether the node joins two operands by one of these operators. */
export function isOperation(node: ts.Node, ...operators: string[]): node is ts.BinaryExpression {
  return operators.includes(operatorOf(node) ?? "");
}

/** Whether the node has one of these operators before or after its one operand. */
export function isUnary(node: ts.Node, ...operators: string[]): node is ts.PrefixUnaryExpression {
  const hasOne = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return hasOne && operators.includes(ts.tokenToString(node.operator)!);
}

/** The `x` of `x = 1`, `x += 1` or `x++`. */
export function changedBy(node: ts.Node): ts.Expression | undefined {
  if (isUnary(node, "++", "--")) return node.operand;
  const mayAssign = ts.isBinaryExpression(node) && operatorOf(node)!.endsWith("=");
  return mayAssign && !isOperation(node as ts.Node, ...ORDERS, ...EQUALITIES)
    ? node.left
    : undefined;
}

/** Whether the node is in a loop or a function, and so may run many times. */
export function isRepeated(node: ts.Node): boolean {
  const repeats = (each: ts.Node) =>
    ts.isFunctionLike(each) || ts.isIterationStatement(each, false);
  return ts.findAncestor(node, repeats) !== undefined;
}

/** Whether TypeScript does not know the type. */
export function isAny(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export interface MethodCall {
  receiver: ts.Expression;
  name: string;
  args: readonly ts.Expression[];
}

/** The parts of a call such as `list.sort()`. If names are given, the method must have one of them. */
export function methodCall(node: ts.Node, ...names: string[]): MethodCall | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  const { expression: receiver, name: { text: name } } = node.expression;
  if (names.length === 0 || names.includes(name)) return { receiver, name, args: node.arguments };
}

/** Whether the node is given a value, as the left side of `=` is. */
export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === node;
  }
  if (isOperation(parent, "=", "??=", "||=", "&&=")) return parent.left === node;
  if (ts.isShorthandPropertyAssignment(parent)) return isAssigned(parent.parent);
  if (ts.isPropertyAssignment(parent)) {
    return parent.initializer === node && isAssigned(parent.parent);
  }
  return (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent)) && isAssigned(parent);
}

/** The value of a number that is written out, as `-1`, `0.5`, `1 / 3` and `Math.sqrt(2)` are. */
export function writtenNumber(wrapped: ts.Expression): number | undefined {
  const node = bare(wrapped);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (isUnary(node, "-")) {
    const size = writtenNumber(node.operand);
    return size === undefined ? undefined : -size;
  }
  if (isOperation(node, "/")) {
    const [p, q] = [node.left, node.right].map(writtenNumber);
    return p === undefined || q === undefined ? undefined : p / q;
  }
  if (ts.isCallExpression(node)) {
    const [argument, ...others] = node.arguments.map(writtenNumber);
    if (argument === undefined || others.length > 0) return undefined;
    return functionOfMath(node.expression)?.(argument);
  }
  const constant = memberOfMath(node);
  return typeof constant === "number" ? constant : undefined;
}

function memberOfMath(node: ts.Node): unknown {
  return Reflect.get(Math, /^Math\.(?!random)(\w+)$/.exec(node.getText())?.[1] ?? "");
}

function functionOfMath(node: ts.Node): ((x: number) => number) | undefined {
  const member = memberOfMath(node);
  return typeof member === "function" ? (x) => member(x) : undefined;
}

/** The values of a list of such numbers, or of `[1, 2, 3].map(Math.log)`. */
export function writtenNumbers(node: ts.Expression): number[] | undefined {
  const call = methodCall(node, "map");
  const change = call?.args[0] && functionOfMath(call.args[0]);
  const values = change
    ? writtenNumbers(call.receiver)?.map(change)
    : ts.isArrayLiteralExpression(node) && node.elements.map(writtenNumber);
  return values && values.every(Number.isFinite) ? values as number[] : undefined;
}

/** The expressions that a function written in place returns. */
export function returnedBy(callback: ts.Expression): ts.Expression[] {
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return [];
  if (!ts.isBlock(callback.body)) return [callback.body];
  const returns = nodesOf(callback.body).filter(ts.isReturnStatement);
  const own = returns.filter((each) => ts.findAncestor(each, ts.isFunctionLike) === callback);
  return own.flatMap(({ expression }) => expression ? [expression] : []);
}

/** Marks text that the checker adds to a cell. */
export function inserted(text: string): string {
  return `/*⟦*/${text}/*⟧*/`;
}

/** The code of a node as the user wrote it. The node may begin or end within an insertion. */
export function asWritten(node: ts.Node): string {
  return withoutInsertions(node.getText());
}

export function withoutInsertions(code: string): string {
  return code.replace(/\/\*⟦\*\/.*?(\/\*⟧\*\/|$)/gs, "").replace(/^\(\/\*⟧\*\//, "");
}

export function namesIn(pattern: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(pattern)) return [pattern];
  return [...pattern.elements].flatMap((element) =>
    ts.isBindingElement(element) ? namesIn(element.name) : []
  );
}

/** `var` reaches out of blocks, though not out of functions. */
function isTopLevel({ parent: list }: ts.VariableDeclaration): boolean {
  if (!ts.isVariableDeclarationList(list)) return false;
  if (list.flags & ts.NodeFlags.BlockScoped) {
    return ts.isVariableStatement(list.parent) && ts.isSourceFile(list.parent.parent);
  }
  return !ts.findAncestor(list, ts.isFunctionLike);
}

/** The names that these statements leave to later cells. */
export function declaredBy(statements: readonly ts.Statement[]): ts.Identifier[] {
  return statements.flatMap(nodesOf).flatMap((node) => {
    if (ts.isVariableDeclaration(node)) return isTopLevel(node) ? namesIn(node.name) : [];
    const isImport = ts.isImportSpecifier(node) || ts.isNamespaceImport(node) ||
      ts.isImportClause(node);
    const name = isImport || ts.isSourceFile(node.parent)
      ? ts.getNameOfDeclaration(node as ts.Declaration)
      : undefined;
    return name && ts.isIdentifier(name) ? [name] : [];
  });
}

export function namesDeclaredIn(code: string): Set<string> {
  return new Set(declaredBy(parse(code).statements).map(({ text }) => text));
}
