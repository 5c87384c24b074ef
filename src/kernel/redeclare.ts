// Lets a cell declare a name again with any keyword. JavaScript allows that only for `var`, so each
// top-level declaration is rewritten to one. inside/variables.ts restores what the keyword meant.

import { declaredBy, nodesOf, parse, syntaxErrorsIn } from "./check/syntax.ts";
import ts from "./check/typescript.js";
import { callInside, type Declared } from "./inside/protocol.ts";

/** The text from `start` to `end` is to be replaced. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

/**
 * V8 holds the promise of a cell's outcome only weakly. If async code that the cell has started fills
 * the heap as the cell ends, the outcome is lost. So a cell ends only after such code has paused.
 */
const ENDING = `\n;var {} = await ${callInside("endCell")};`;

function replaced(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

function editsOfVariables(list: ts.VariableDeclarationList): Edit[] {
  // `var x` alone would keep the old value.
  const unset = list.declarations.filter(({ initializer }) => !initializer);
  const ends = unset.map(({ end }) => ({ start: end, end, text: " = undefined" }));
  return [replaced(list.getFirstToken()!, "var"), ...ends];
}

function editOfClass(node: ts.ClassDeclaration, name: string): Edit {
  const text = node.getText().replace(/^export\s+(default\s+)?/, "");
  return replaced(node, `var ${name} = (() => { ${text}; return ${name}; })();`);
}

function editOfImport(node: ts.ImportDeclaration, clause: ts.ImportClause): Edit {
  const attributes = node.attributes?.elements.map((element) => element.getText());
  const options = attributes ? `, { with: { ${attributes} } }` : "";
  const value = `await import(${node.moduleSpecifier.getText()}${options})`;
  const { name, namedBindings: bindings } = clause;
  const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  const members = named.filter(({ isTypeOnly }) => !isTypeOnly).map(({ propertyName, name }) => {
    return `${(propertyName ?? name).getText()}: ${name.text}`;
  });
  if (name) members.push(`default: ${name.text}`);
  const isWhole = bindings && ts.isNamespaceImport(bindings);
  const whole = isWhole ? `, ${bindings.name.text} = ${value}` : "";
  return replaced(node, `var { ${members} } = ${value}${whole};`);
}

/** How a statement is rewritten, and the keyword that its names must behave as after that. */
function rewriting(node: ts.Statement): [Edit[], keyof Declared] | undefined {
  if (/^(export\s+)?declare\s/.test(node.getText())) return undefined;
  if (ts.isVariableStatement(node)) {
    const list = node.declarationList;
    const keyword = list.getFirstToken()!.getText();
    if (keyword !== "const" && keyword !== "let") return undefined;
    return [editsOfVariables(list), keyword];
  }
  if (ts.isClassDeclaration(node) && node.name) {
    return [[editOfClass(node, node.name.text)], "let"];
  }
  if (!ts.isImportDeclaration(node) || !node.importClause) return undefined;
  if (node.importClause.isTypeOnly) return undefined;
  return [[editOfImport(node, node.importClause)], "const"];
}

/** Whether the name that a declaration gives exists at run time. */
function isValue(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent)) return false;
  const isAmbient = ts.getCombinedModifierFlags(parent as ts.Declaration) &
    ts.ModifierFlags.Ambient;
  return !isAmbient && !ts.isTypeOnlyImportDeclaration(parent);
}

function namesOf(statements: ts.Statement[]): string[] {
  return declaredBy(statements).filter(isValue).map(({ text }) => text);
}

function specifierOf(node: ts.Node): string[] {
  const isDynamic = ts.isCallExpression(node) &&
    node.expression.kind === ts.SyntaxKind.ImportKeyword;
  const given = isDynamic
    ? node.arguments[0]
    : ts.isImportDeclaration(node) && node.moduleSpecifier;
  return given && ts.isStringLiteralLike(given) ? [given.text] : [];
}

/** The code to run before a cell, and the cell to run. One with a syntax error stays as it is. */
export function redeclarable(cell: string): { before: string; code: string } {
  const plain = parse(cell);
  const file = syntaxErrorsIn(plain).length > 0 ? parse(cell, "/cell.tsx") : plain;
  const statements = syntaxErrorsIn(file).length > 0 ? [] : [...file.statements];
  const names = namesOf(statements);
  const specifiers = statements.flatMap(nodesOf).flatMap(specifierOf);
  const before = `await ${callInside("beginCell", names, specifiers)}`;
  // Deno reads a cell in braces as an object, but only with nothing around it.
  const mayBeObject = names.length === 0 && /^\s*\{/.test(cell);
  if (statements.length === 0 || mayBeObject) return { before, code: cell };
  if (names.length === 0) return { before, code: cell + ENDING };

  const declared: Declared = { const: [], let: [], var: [] };
  const edits: Edit[] = [];
  for (const statement of statements) {
    const [own = [], keyword = "var"] = rewriting(statement) ?? [];
    edits.push(...own);
    declared[keyword].push(...namesOf([statement]));
  }
  // A declaration has no value, and so does not become the value of the cell.
  let code = `var {} = ${callInside("declare", declared)}; `;
  let at = 0;
  for (const { start, end, text } of edits) {
    code += cell.slice(at, start) + text;
    at = end;
  }
  return { before, code: code + cell.slice(at) + ENDING };
}
