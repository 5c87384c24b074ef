// Arithmetic and sorting that give a wrong value in silence.

import { operand, quoted, type SlipRule } from "../cell.ts";
import type { ValueKind } from "../kinds.ts";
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
  const areNumbers = sides.every((side) =>
    ["weight", "number", "bigint"].includes(cell.kindOf(side))
  );
  if (!areNumbers || !sides.some(isFraction)) return;
  const first = cell.kindOf(node.left) === "weight"
    ? operand(node.left)
    : `Weight.from(${quoted(node.left)})`;
  const assignment = operatorOf(node) === "+=" ? `${quoted(node.left)} = ` : "";
  const effect = 'On a fraction or a root, + joins texts and does not add: 3/2 + 1 gives "3/21".';
  cell.report(node, effect, `Write ${assignment}${first}.plus(${quoted(node.right)})`);
};

const COMPARATORS = new Map<ValueKind, string>([
  ["number", "(x, y) => x - y"],
  ["bigint", "(x, y) => Number(x - y)"],
  ["weight", "(x, y) => x.compare(y)"],
]);

const sortedAsText: SlipRule = (node, cell) => {
  const call = methodCall(node);
  if (
    !call || !["sort", "toSorted"].includes(call.name) || cell.kindOf(call.receiver) !== "array"
  ) return;
  const members = cell.memberKindsOf(call.receiver);
  const comparator = members.length === 1 ? COMPARATORS.get(members[0]) : undefined;
  const [given] = call.args;
  if (!given && comparator) {
    const effect = `${call.name}() orders by spelling, so 10 comes before 2.`;
    return cell.report(node, effect, `Write ${operand(call.receiver)}.${call.name}(${comparator})`);
  }
  const [signature] = given ? cell.checker.getTypeAtLocation(given).getCallSignatures() : [];
  if (signature?.parameters.length === 1) {
    const advice = "Give it a difference: (x, y) => key(x) - key(y)";
    return cell.report(
      node,
      `${call.name} takes a comparison of two members. With a key it does not sort.`,
      advice,
    );
  }
  const result = signature?.getReturnType();
  if (!result || cell.kindsIn(result).join() !== "boolean") return;
  const effect =
    `${call.name} needs a negative number where x comes first. With true or false it does not sort.`;
  cell.report(
    node,
    effect,
    `Give it a difference, such as ${comparator ?? "(x, y) => x.order - y.order"}`,
  );
};

export const ARITHMETIC: SlipRule[] = [dividedCounts, addedFractions, sortedAsText];
