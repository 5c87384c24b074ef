// Completions and help for the cursor at the end of unfinished code, from the types.

import { isOurType, partsOf } from "./kinds.ts";
import { isOurs, typedUnfinished } from "./program.ts";
import type { CheckerRequest, Hints } from "./protocol.ts";
import { nodesOf } from "./syntax.ts";
import ts from "./typescript.js";

/** It stands for the word that has not been typed yet. */
const CURSOR = "oddcutCursor";

function namesOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  const parts = partsOf(checker.getNonNullableType(type));
  const members = parts.flatMap((part) => checker.getApparentType(part).getProperties());
  const isInternal = (member: ts.Symbol) =>
    member.getJsDocTags().some(({ name }) => name === "internal");
  const shown = members.filter((member) => !/^(#|__)/.test(member.name) && !isInternal(member));
  return shown.map(({ name }) => name);
}

/** The options that an object may still be given, by any overload of the call that it stands in. */
function optionsOf(object: ts.ObjectLiteralExpression, checker: ts.TypeChecker): string[] {
  const call = object.parent;
  const types = [checker.getContextualType(object)];
  if (ts.isCallExpression(call)) {
    for (const { parameters } of checker.getTypeAtLocation(call.expression).getCallSignatures()) {
      const parameter = parameters[call.arguments.indexOf(object)];
      types.push(parameter && checker.getTypeOfSymbol(parameter));
    }
  }
  const isOptions = (type: ts.Type) =>
    isOurType(type) && !type.isClass() || type.isIntersection() ||
    type.symbol?.name === "__type";
  const parts = types.flatMap((type) => type ? partsOf(type) : []).filter(isOptions);
  const given = object.properties.map(({ name }) => name?.getText());
  return parts.flatMap((part) => namesOf(part, checker)).filter((name) => !given.includes(name));
}

/** The name under which `help` knows a function, a class or a member of ours. */
function topicOf(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  const symbols = [checker.getSymbolAtLocation(node), checker.getTypeAtLocation(node).symbol];
  const declaration = symbols.map((symbol) => symbol?.declarations?.[0]).find(isOurs);
  const name = declaration && ts.getNameOfDeclaration(declaration)?.getText();
  if (!name) return undefined;
  const owner = declaration.parent;
  return ts.isClassDeclaration(owner) ? `${owner.name?.text}.${name}` : name;
}

/** A function at the cursor comes first, then the calls around it, and then any other name there. */
function describe(word: ts.Node, hasWord: boolean, checker: ts.TypeChecker): Partial<Hints> {
  const callees: ts.Node[] = [];
  for (let node = word; node; node = node.parent) {
    if (ts.isCallExpression(node)) callees.push(node.expression);
  }
  const typeOf = (node: ts.Node) => checker.getTypeAtLocation(node);
  const own = hasWord ? [word] : [];
  const isFunction = typeOf(word).getCallSignatures().length > 0;
  const candidates = isFunction ? own : [...callees, ...own];
  const node = candidates.find((each) => !(typeOf(each).flags & ts.TypeFlags.Any));
  if (!node) return {};
  const type = `${node.getText()}: ${checker.typeToString(typeOf(node))}`;
  return { topic: topicOf(node, checker), type };
}

export function hintsFor({ code, known }: CheckerRequest): Hints {
  const hasWord = /[\p{ID_Continue}$]$/u.test(code);
  const { checker, file } = typedUnfinished(hasWord ? code : code + CURSOR, new Map(known));
  const isLast = (node: ts.Node) => node.end === file.text.trimEnd().length && node.getWidth() > 0;
  const word = nodesOf(file).findLast(isLast);
  if (!word) return { names: [], options: [] };
  const { parent } = word;
  const isMember = ts.isPropertyAccessExpression(parent);
  const isLocal = (symbol: ts.Symbol) => symbol.valueDeclaration?.getSourceFile() === file;
  const names = isMember
    ? namesOf(checker.getTypeAtLocation(parent.expression), checker)
    : checker.getSymbolsInScope(word, ts.SymbolFlags.Value).filter(isLocal).map(({ name }) => name);
  const options = ts.isShorthandPropertyAssignment(parent) ? optionsOf(parent.parent, checker) : [];
  const offered = names.filter((name) => name !== CURSOR);
  return { names: offered, options, ...describe(word, hasWord, checker) };
}
