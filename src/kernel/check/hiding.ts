// A user's own name that hides one of oddcut's, as `const complete = true` does.

import type { Cell } from "./cell.ts";
import { isOurs, isReadyName } from "./program.ts";
import type { NameEntry } from "./protocol.ts";
import { declaredBy, nodesOf } from "./syntax.ts";
import ts from "./typescript.js";

/** `const { path } = await import(...)` may well give ours, and its type is often unknown. */
function hides(name: ts.Identifier, { checker }: Cell): boolean {
  if (!isReadyName(name.text)) return false;
  const type = checker.getTypeAtLocation(name);
  const isTaken = ts.isBindingElement(name.parent) || ts.isImportSpecifier(name.parent);
  if (isTaken && type.flags & ts.TypeFlags.Any) return false;
  return !(isOurs(type.symbol?.valueDeclaration) && type.symbol.name === name.text);
}

/**
 * One line for each hidden name at its next call. `learnt` gets the trait "hiding" until then. A function that is
 * called in the cell that defines it is plainly meant.
 */
export function hidingNotices(cell: Cell, learnt: Map<string, NameEntry>): string[] {
  const { checker, known, origins } = cell;
  const own = declaredBy(cell.statements).filter((name) => hides(name, cell));
  for (const { text } of own) {
    const entry = learnt.get(text)!;
    learnt.set(text, { ...entry, traits: [...entry.traits, "hiding"] });
  }
  const calls = cell.statements.flatMap(nodesOf).filter(ts.isCallExpression);
  return calls.map(({ expression }) => expression).filter(ts.isIdentifier).flatMap((callee) => {
    const name = callee.text;
    const entry = learnt.get(name) ?? known.get(name);
    if (!entry?.traits.includes("hiding")) return [];
    const declaration = origins.declarationAt(callee);
    const type = checker.getTypeAtLocation(callee);
    const mayBeFunction = type.flags & ts.TypeFlags.Any || type.getCallSignatures().length > 0;
    const isTopLevel = own.some(({ parent }) => parent === declaration);
    const isEarlier = !declaration ||
      declaredBy(cell.helpers).some(({ parent }) => parent === declaration);
    if (!isEarlier && (mayBeFunction || !isTopLevel)) return [];
    learnt.set(name, { ...entry, traits: entry.traits.filter((trait) => trait !== "hiding") });
    return `your own ${name} hides oddcut's. To get that back: import { ${name} } from "oddcut"`;
  });
}
