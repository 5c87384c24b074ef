// Calls that do not do what they seem to.

import { OddcutError } from "../../../support/errors.ts";
import { refuseRoundedSums } from "../../../weights/rounded_sums.ts";
import { type Cell, operand, quoted, rewritten, type SlipRule } from "../cell.ts";
import {
  bare,
  EQUALITIES,
  isOperation,
  isRepeated,
  methodCall,
  writtenNumbers,
} from "../syntax.ts";
import ts from "../typescript.js";

/** Whether nothing takes the value of an expression. A cell shows its last, and a `try` may be after the error. */
function isDropped(node: ts.Node, last: ts.Statement | undefined): boolean {
  const { parent } = node;
  if (ts.isArrowFunction(parent)) return methodCall(parent.parent)?.name === "forEach";
  if (!ts.isExpressionStatement(parent) || ts.isTryStatement(parent.parent.parent ?? parent)) {
    return false;
  }
  const isShown = last !== undefined && parent.pos >= last.pos && parent.end <= last.end;
  const isLastOfBlock = !ts.isBlock(parent.parent) || parent.parent.statements.at(-1) === parent;
  return !isShown || !isLastOfBlock || isRepeated(parent);
}

const droppedEdit: SlipRule = (node, cell) => {
  const call = methodCall(node);
  if (!call || !isDropped(node, cell.statements.at(-1)) || !cell.origins.isOurCall(node)) return;
  const kind = cell.kindOf(call.receiver);
  if (!["graph", "weight", "list"].includes(kind) || cell.kindOf(node) !== kind) return;
  const effect =
    `A ${kind} never changes. ${call.name} gives a new one, which is thrown away here.`;
  let holder = call.receiver;
  while (methodCall(holder)) holder = methodCall(holder)!.receiver;
  const isVariable = !ts.isCallExpression(holder) && cell.kindOf(holder) === kind;
  const assignment = `${quoted(holder)} = ${quoted(node)}`;
  const advice = cell.origins.isDeclared("constant", holder)
    ? `Declare ${quoted(holder)} with let, and write ${assignment}`
    : `Write ${assignment}`;
  cell.report(node, effect, isVariable ? advice : "");
};

/** The code for what Python's method does with its further argument. */
function withPythonsArgument(node: ts.CallExpression, cell: Cell): string | undefined {
  const { receiver, name, args } = methodCall(node) ?? {};
  if (!receiver || !args) return undefined;
  const [owner, first] = [operand(receiver), quoted(args[0])];
  if (name === "pop" && first === "0") return `${owner}.shift()`;
  if (name === "pop") return `${owner}.splice(${first}, 1)[0]`;
  const isLookUp = name === "get" && cell.kindOf(receiver) === "map" && args.length === 2;
  return isLookUp ? `(${owner}.get(${first}) ?? ${quoted(args[1])})` : undefined;
}

/** At run time, a surplus integer cannot be told from the index that `map` passes. JavaScript's own methods ignore it. */
const surplusArgument: SlipRule = (node, cell) => {
  if (!ts.isCallExpression(node) || node.arguments.some(ts.isSpreadElement)) return;
  const call = methodCall(node);
  const isOurs = cell.origins.isOurCall(node as ts.Node);
  const isStandard = call &&
    (/^(array|set|map)$/.test(cell.kindOf(call.receiver)) || call.receiver.getText() === "Math");
  const signatures = cell.signaturesOf(node.expression);
  // An untyped `pop` is surely that of an array.
  if (signatures.length === 0 ? call?.name !== "pop" : !isOurs && !isStandard) return;
  const takesAny = signatures.some((each) =>
    each.declaration && ts.hasRestParameter(each.declaration)
  );
  const most = Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
  const surplus = node.arguments[most];
  if (!surplus || takesAny || (call?.name === "pop" && surplus.getText() === "-1")) return;
  const name = call?.name ?? quoted(node.expression);
  const code = withPythonsArgument(node, cell);
  const advice = isOurs ? `Type ${name}? to see what it takes.` : code ? `Write ${code}` : "";
  cell.report(node, `${name} has no use for ${quoted(surplus)}, and ignores it.`, advice);
};

/** Where the value is not known before the cell runs, allGraphs warns. */
const falseCondition: SlipRule = (node, cell) => {
  if (!ts.isPropertyAssignment(node) && !ts.isShorthandPropertyAssignment(node)) return;
  const name = node.name.getText();
  const test = new Map([
    ["connected", "!g.isConnected()"],
    ["bipartite", "!g.isBipartite()"],
    ["biconnected", "g.blocks().length > 1"],
  ]).get(name);
  if (!test || !cell.origins.isOurCall(node.parent.parent)) return;
  const value = ts.isPropertyAssignment(node) ? node.initializer : node.name;
  if (cell.checker.typeToString(cell.typeOf(value)) !== "false") return;
  const effect = `This is false, which sets no condition: the ${name} graphs are listed too.`;
  cell.report(node, effect, `For the others only, write allGraphs(...).filter((g) => ${test})`);
};

const extremeOfList: SlipRule = (node, cell) => {
  const call = methodCall(node);
  if (!call || !/^Math\.(max|min)\(/.test(node.getText())) return;
  const plain = call.args.filter((arg) => !ts.isSpreadElement(arg));
  const list = plain.find((arg) => ["array", "set", "list"].includes(cell.kindOf(arg)));
  if (!list) return;
  const effect =
    `Math.${call.name} takes numbers. For a list it gives NaN, and every comparison with that is false.`;
  cell.report(node, effect, rewritten(node, list, `...${quoted(list)}`));
};

const trailingLineBreak: SlipRule = (node, cell) => {
  const call = methodCall(node, "includes", "indexOf", "has");
  const sides = isOperation(node, ...EQUALITIES) ? [node.left, node.right] : [];
  if (call?.args.length) sides.push(call.args[0], call.receiver);
  const written = sides.find((side) => cell.origins.isWrittenGraph(side));
  const other = written && sides.map(bare).find((side) => side !== bare(written));
  if (!written || !other || written === call?.receiver) return;
  const texts = ts.isArrayLiteralExpression(other) ? other.elements : [other];
  if (!texts.some((text) => ts.isStringLiteralLike(text) && !text.text.endsWith("\n"))) return;
  const effect = "The text of a graph ends in a line break, so it never equals one without.";
  cell.report(node, effect, rewritten(node, written, `${operand(written)}.trim()`));
};

/** A script gets the same refusal when it runs. */
const roundedWeights: SlipRule = (node, cell) => {
  if (!cell.origins.isOurCall(node)) return;
  for (const list of node.arguments) {
    try {
      refuseRoundedSums(writtenNumbers(list) ?? []);
    } catch (error) {
      if (!(error instanceof OddcutError)) throw error;
      const [effect, ...advice] = error.message.split(/(?<=\.) /);
      cell.report(list, effect, advice.join(" "));
    }
  }
};

export const CALLS: SlipRule[] = [
  droppedEdit,
  surplusArgument,
  falseCondition,
  extremeOfList,
  trailingLineBreak,
  roundedWeights,
];
