// Arithmetic and sorting that give a wrong value in silence.

import { operand, quoted, type SlipRule } from "../cell.ts";
import { NUMBERS, type ValueKind } from "../kinds.ts";
import { bare, isOperation, methodCall, operatorOf } from "../syntax.ts";

/** A product on top, as in `100n * part / whole`, shows that whole numbers are meant. So does `count / 2n`. */
const dividedCounts: SlipRule = (node, cell) => {
  if (!isOperation(node, "/", "/=")) return;
  const { left, right } = node;
  const areBigints = cell.kindOf(left) === "bigint" && cell.kindOf(right) === "bigint";
  const isMeant = isOperation(bare(left), "*") || cell.typeOf(right).isLiteral();
  if (!areBigints || isMeant || !cell.origins.has("count", node)) return;
  const effect = "Counts are whole numbers, and / drops the remainder: 1 out of 3 gives 0.";
  const advice = `Write Number(${quoted(left)}) / Number(${quoted(right)})`;
  cell.report(node, effect, operatorOf(node) === "/" ? advice : "");
};

const addedFractions: SlipRule = (node, cell) => {
  if (!isOperation(node, "+", "+=")) return;
  const sides = [node.left, node.right];
  const isFraction = (side: typeof node.left) =>
    cell.kindOf(side) === "weight" && cell.origins.has("fraction", side);
  // TypeScript has no type for a sum of weights, so a longer sum is judged by its first +.
  const areNumbers = sides.every((side) => NUMBERS.includes(cell.kindOf(side)));
  if (!areNumbers || !sides.some(isFraction)) return;
  const left = quoted(node.left);
  const first = cell.kindOf(node.left) === "weight" ? operand(node.left) : `Weight.from(${left})`;
  const assignment = operatorOf(node) === "+=" ? `${left} = ` : "";
  const effect = 'On a fraction or a root, + joins texts and does not add: 3/2 + 1 gives "3/21".';
  cell.report(node, effect, `Write ${assignment}${first}.plus(${quoted(node.right)})`);
};

const COMPARATORS = new Map<ValueKind, string>([
  ["number", "(x, y) => x - y"],
  ["bigint", "(x, y) => Number(x - y)"],
  ["weight", "(x, y) => x.compare(y)"],
]);

const sortedAsText: SlipRule = (node, cell) => {
  const call = methodCall(node, "sort", "toSorted");
  if (!call || cell.kindOf(call.receiver) !== "array") return;
  const { receiver, name, args: [given] } = call;
  const members = cell.memberKindsOf(receiver);
  const comparator = members.length === 1 ? COMPARATORS.get(members[0]) : undefined;
  if (!given && comparator) {
    const effect = `${name}() orders by spelling, so 10 comes before 2.`;
    return cell.report(node, effect, `Write ${operand(receiver)}.${name}(${comparator})`);
  }
  const [signature] = given ? cell.signaturesOf(given) : [];
  if (signature?.parameters.length === 1) {
    const effect = `${name} takes a comparison of two members. With a key it does not sort.`;
    return cell.report(node, effect, "Give it a difference: (x, y) => key(x) - key(y)");
  }
  if (!signature || cell.kindsIn(signature.getReturnType()).join() !== "boolean") return;
  const effect =
    `${name} needs a negative number where x comes first. With true or false it does not sort.`;
  const example = comparator ?? "(x, y) => x.order - y.order";
  cell.report(node, effect, `Give it a difference, such as ${example}`);
};

export const ARITHMETIC: SlipRule[] = [dividedCounts, addedFractions, sortedAsText];
