// Types for the parameters of a helper that has none. They are written into the cell, which is then typed again.

import { nearMiss } from "../../support/guards.ts";
import type { Cell } from "./cell.ts";
import { isOurType } from "./kinds.ts";
import { ourTypes, writtenOut } from "./program.ts";
import { inserted, isAny, isOperation, methodCall, nodesOf } from "./syntax.ts";
import ts from "./typescript.js";

/** The types that members can imply. A Graph is tried before a Tree, which has all of its members. */
const IMPLIED = ["Graph", "Tree", "Weighting", "Weight", "Skeleton", "Result", "Solution"];
const BUILT_IN = [Array, String, Set, Map, Function].map(({ prototype }) => prototype);
const RECORD_NAME = /^(r|row|rec|record|entry|item|data|opts|options|stats|info)$/;

export function isUntyped(node: ts.Node, checker: ts.TypeChecker): node is ts.ParameterDeclaration {
  if (!ts.isParameter(node) || node.type || node.initializer || node.dotDotDotToken) return false;
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) !== 0;
}

/** Whether this use asks what kind of value it has, as `typeof x` and `x.length ?? x.size` do. */
function isProbe(use: ts.Node): boolean {
  const { parent } = use;
  const isAlternative = ts.isPropertyAccessExpression(parent) && isOperation(parent.parent, "??");
  return isAlternative || ts.isTypeOfExpression(parent) || isOperation(parent, "instanceof") ||
    methodCall(parent)?.name === "isArray";
}

/** The types that the parameter is given: by a call, or by a method such as `filter` that is given its function. */
function passedTo(parameter: ts.ParameterDeclaration, cell: Cell): ts.Type[] {
  const { checker, origins } = cell;
  const place = parameter.parent.parameters.indexOf(parameter);
  const asCallback = origins.mentionsOf(parameter.parent).flatMap((mention) => {
    const wanted = checker.getContextualType(mention)?.getNonNullableType();
    const given = wanted?.getCallSignatures()[0]?.parameters[place];
    return given && !origins.has("loose", mention.parent) ? [checker.getTypeOfSymbol(given)] : [];
  });
  const types = [...origins.argumentsOf(parameter).map((arg) => cell.typeOf(arg)), ...asCallback];
  return types.map((type) => checker.getWidenedType(checker.getBaseTypeOfLiteralType(type)));
}

/** The one type of ours that has all the members used. A plain word such as `weight` may be a user's own field. */
function impliedBy(uses: ts.Identifier[], { checker }: Cell): ts.Type | undefined {
  const accesses = uses.map(({ parent }) => parent).filter(ts.isPropertyAccessExpression);
  const wanted = uses.flatMap((use) => checker.getContextualType(use) ?? []);
  const given = wanted.find((type) => type.isClass() && isOurType(type));
  if (given) return given;
  const isTelling = ({ name, expression, parent }: ts.PropertyAccessExpression) => {
    if (BUILT_IN.some((prototype) => name.text in prototype)) return false;
    const isCalled = methodCall(parent)?.name === name.text;
    return isCalled || /[A-Z_]/.test(name.text) && !RECORD_NAME.test(expression.getText());
  };
  if (!accesses.some(isTelling)) return undefined;
  const [first, ...others] = ourTypes(IMPLIED, checker).filter((type) => {
    const names = type.getProperties().map(({ name }) => name);
    return accesses.every(({ name }) => names.includes(name.text) || nearMiss(name.text, names));
  });
  return others.every((type) => checker.isTypeAssignableTo(type, first)) ? first : undefined;
}

function typeFor(parameter: ts.ParameterDeclaration, cell: Cell): string | undefined {
  const { checker, origins } = cell;
  const names = nodesOf(parameter.parent).filter(ts.isIdentifier);
  const own = names.filter((name) => origins.symbolOf(name)?.valueDeclaration === parameter);
  const uses = own.filter((name) => name !== parameter.name);
  if (uses.some(isProbe)) return undefined;
  const passed = passedTo(parameter, cell).filter((type) => !isAny(type));
  const implied = passed.length === 0 && impliedBy(uses, cell);
  const types = implied ? [implied] : passed;
  if (types.length === 0) return undefined;
  // A later parameter may be left out, so `if (labels)` is a sound test of it. That of an answer or a weight never is.
  const kinds = types.flatMap((type) => cell.kindsIn(type));
  const isOptional = parameter !== parameter.parent.parameters[0] &&
    !kinds.some((kind) => ["answer", "weight", "promise"].includes(kind));
  const texts = new Set(types.map((type) => `(${writtenOut(type, checker) ?? "any"})`));
  return [...texts, ...isOptional ? ["undefined"] : []].join(" | ");
}

/** The code of a cell with a type on each untyped parameter for which one is found. Undefined if there is none. */
export function withParameterTypes(code: string, cell: Cell): string | undefined {
  const additions = cell.nodes.filter((node) => isUntyped(node, cell.checker)).flatMap((node) => {
    const type = typeFor(node, cell);
    if (!type || type.includes("(any)")) return [];
    const hasParentheses = node.parent.getChildren().some((part) => part.getText() === "(");
    if (hasParentheses) return [{ at: node.end, text: `: ${type}` }];
    return [{ at: node.getStart(), text: "(" }, { at: node.end, text: `: ${type})` }];
  });
  if (additions.length === 0) return undefined;
  for (const { at, text } of additions.sort((x, y) => y.at - x.at)) {
    code = code.slice(0, at) + inserted(text) + code.slice(at);
  }
  return code;
}
