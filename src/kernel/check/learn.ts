// Records a cell's declarations for later cells: each name with its type as text.

import { wordsIn } from "../../support/words.ts";
import type { Cell } from "./cell.ts";
import { unknownEntry } from "./memory.ts";
import { isUntyped } from "./parameters.ts";
import { writtenOut } from "./program.ts";
import { DECLARED, FLOWING, type NameEntry, type Trait } from "./protocol.ts";
import { asWritten, declaredBy } from "./syntax.ts";
import ts from "./typescript.js";

const MAX_HELPER_LENGTH = 20_000;

function importOf(name: string, declaration: ts.Node): string | undefined {
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier.getText();
  if (!from) return undefined;
  if (ts.isImportSpecifier(declaration)) return `import { ${declaration.getText()} } from ${from};`;
  return `import ${ts.isNamespaceImport(declaration) ? "* as " : ""}${name} from ${from};`;
}

function saidOf(name: ts.Node, { said }: Cell): string[] {
  const own = said.filter(([{ pos, end }]) => pos <= name.pos && name.end <= end);
  return own.map(([, quote]) => quote);
}

/** The entry of a function that the user wrote with an untyped parameter. */
function helperEntry(name: ts.Identifier, cell: Cell): NameEntry | undefined {
  const { parent } = name;
  const value = ts.isVariableDeclaration(parent) ? parent.initializer : parent;
  if (!value || !ts.isFunctionLike(value) || cell.origins.isReassigned(name)) return undefined;
  const wasUntyped = (node: ts.Node) =>
    isUntyped(node, cell.checker) || asWritten(node) !== node.getText();
  if (!value.parameters.some(wasUntyped) || value.getWidth() > MAX_HELPER_LENGTH) return undefined;
  const code = (value === parent ? "" : "const ") + asWritten(parent);
  const helper = { code, said: saidOf(name, cell) };
  // Its type depends on its calls. The code stands for its declaration, so that an edit counts as a change.
  const declaration = `declare let ${name.text}: any; // ${JSON.stringify(code)}`;
  return { declaration, traits: [], uses: [...wordsIn(code)], helper };
}

function entryOf(name: ts.Identifier, { checker, origins }: Cell): NameEntry {
  const imported = importOf(name.text, name.parent);
  if (imported) return { declaration: imported, traits: [] };
  const symbol = origins.symbolOf(name);
  const isValue = symbol && symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
  if (!isValue || origins.has("loose", name)) return unknownEntry();
  const declared = checker.getTypeOfSymbol(symbol);
  const type = writtenOut(declared, checker);
  if (!type) return unknownEntry();
  const traits: Trait[] = FLOWING.filter((trait) => origins.has(trait, name));
  traits.push(...DECLARED.filter((trait) => origins.isDeclared(trait, name)));
  const isFunction = declared.getCallSignatures().length > 0;
  const uses = isFunction ? [...wordsIn(name.parent.getText())] : undefined;
  return { declaration: `declare let ${name.text}: ${type};`, traits, uses };
}

export function learntFrom(cell: Cell): Map<string, NameEntry> {
  const { origins, known } = cell;
  const learnt = new Map<string, NameEntry>();
  for (const name of origins.looseProperties) learnt.set(`.${name}`, unknownEntry());
  for (const name of declaredBy(cell.helpers)) {
    const entry = known.get(name.text)!;
    const { code, said } = entry.helper!;
    const helper = { code, said: [...said, ...saidOf(name, cell)] };
    learnt.set(name.text, origins.isReassigned(name) ? unknownEntry() : { ...entry, helper });
  }
  const isEarlier = (symbol: ts.Symbol) => known.has(symbol.name) && !origins.declarationOf(symbol);
  // An earlier cell's variable takes on the traits of what this one gives it.
  for (const [symbol, values] of origins.assignments) {
    if (!isEarlier(symbol) || !(symbol.flags & ts.SymbolFlags.Variable)) continue;
    const entry = known.get(symbol.name)!;
    const more = FLOWING.filter((trait) => values.some((value) => origins.has(trait, value)));
    const kept = entry.traits.filter((trait) => trait !== "written");
    learnt.set(symbol.name, { ...entry, traits: [...new Set([...kept, ...more])] });
  }
  for (const symbol of origins.looseVariables) {
    if (isEarlier(symbol)) learnt.set(symbol.name, unknownEntry());
  }
  for (const name of declaredBy(cell.statements)) {
    learnt.set(name.text, helperEntry(name, cell) ?? entryOf(name, cell));
  }
  return learnt;
}
