// Compiles a cell together with oddcut's source, to get its types. TypeScript's own errors are not
// used: it objects to `weighting.sum(v) > 0`, which is right, and passes `filter(async ...)`, which
// is not.

import { dirname, join } from "node:path/posix";
import { fileURLToPath, pathToFileURL } from "node:url";
import { remembered } from "../../support/remembered.ts";
import { wordsIn } from "../../support/words.ts";
import { copyNamed, MOD } from "../copies.ts";
import type { NameEntry } from "./protocol.ts";
import { CELL, namesDeclaredIn, parse, syntaxErrorsIn } from "./syntax.ts";
import ts from "./typescript.js";

const MOD_PATH = fileURLToPath(MOD).replaceAll("\\", "/");
const SOURCE = join(dirname(MOD_PATH), "/");

const MAX_TYPE_LENGTH = 4000;

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.esnext.d.ts"],
  types: [],
  // These two tell a value that may be missing from one that is always there.
  strict: true,
  noUncheckedIndexedAccess: true,
};

const parsedFiles = new Map<string, ts.SourceFile | undefined>();
let last: ts.Program | undefined;
let exported: Set<string> | undefined;

/** Any other module than oddcut's stays unknown, and so do the types of its names. */
function resolve(specifier: string, importer: string): string | undefined {
  if (importer !== CELL) {
    return /^\..*\.ts$/.test(specifier) ? join(dirname(importer), specifier) : undefined;
  }
  if (copyNamed(specifier, pathToFileURL(`${Deno.cwd()}/`))) return MOD_PATH;
  // TypeScript writes the files of our types without their ending.
  return specifier.startsWith(SOURCE) ? specifier.replace(/(\.ts)?$/, ".ts") : undefined;
}

function programOf(text: string): ts.Program {
  const cell = parse(`${text}\n`);
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) =>
    name === CELL ? cell : remembered(parsedFiles, name, () => getSourceFile(name, ...rest));
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const name = resolve(text, importer);
      return { resolvedModule: name ? { resolvedFileName: name, extension: ".ts" } : undefined };
    });
  last = ts.createProgram([MOD_PATH, CELL], OPTIONS, host, last);
  return last;
}

/** Whether the kernel has this name ready, or oddcut has a type of this name. */
export function isReadyName(name: string): boolean {
  exported ??= new Set(ourExports(programOf("").getTypeChecker()).map((symbol) => symbol.name));
  return exported.has(name);
}

/** What oddcut exports, in the latest program. */
function ourExports(checker: ts.TypeChecker): ts.Symbol[] {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(last!.getSourceFile(MOD_PATH)!)!);
}

export function isOurs(declaration: ts.Node | undefined): boolean {
  const file = declaration?.getSourceFile().fileName ?? "";
  return file === MOD_PATH || file.startsWith(`${SOURCE}src/`);
}

/** As in Deno's kernel, a cell in braces is an object if it can be one. */
export function asStatements(code: string): string {
  const mayBeObject = /^\s*\{/.test(code) && !/;\s*$/.test(code);
  return mayBeObject && syntaxErrorsIn(parse(`(${code}\n)`)).length === 0 ? `(${code}\n)` : code;
}

/** It stands between a cell and the code of the earlier helpers that it uses. */
export const HELPERS_FOLLOW = "\n/*⟦helpers⟧*/;";

export interface Typed {
  checker: ts.TypeChecker;
  /** The cell's own. */
  statements: ts.Statement[];
  /** Those that declare the earlier helpers. */
  helpers: ts.Statement[];
}

/** Some of the types that oddcut exports, in the latest program. */
export function ourTypes(names: string[], checker: ts.TypeChecker): ts.Type[] {
  const all = ourExports(checker);
  const symbols = names.map((name) => all.find((symbol) => symbol.name === name)!);
  return symbols.map((symbol) => checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)));
}

/** A type as code. A very long one is that of pasted data, and says little. */
export function writtenOut(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
  const text = checker.typeToString(type, undefined, flags);
  return text.length <= MAX_TYPE_LENGTH ? text : undefined;
}

/** The declarations of the names that some code takes from earlier cells and from oddcut. */
function preambleOf(code: string, known: Map<string, NameEntry>): string {
  const declarations = [...wordsIn(code).difference(namesDeclaredIn(code))].map((name) => {
    if (known.has(name)) return known.get(name)!.declaration;
    return isReadyName(name) ? `import { ${name} } from "oddcut";` : "";
  });
  return `export {};\n${declarations.join("\n")}`;
}

/** `code` holds `HELPERS_FOLLOW`. The declarations of its other names are put after it. */
export function typed(code: string, known: Map<string, NameEntry>): Typed {
  const program = programOf(`${code}\n;${preambleOf(code, known)}`);
  const all = program.getSourceFile(CELL)!.statements.filter((each) => !ts.isEmptyStatement(each));
  const between = (start: number, end: number) =>
    all.filter((each) => start <= each.getStart() && each.getStart() < end);
  const split = code.lastIndexOf(HELPERS_FOLLOW);
  const checker = program.getTypeChecker();
  return { checker, statements: between(0, split), helpers: between(split, code.length) };
}

/** For code that breaks off. Its open brackets would take in whatever followed, so it ends the file. */
export function typedUnfinished(
  code: string,
  known: Map<string, NameEntry>,
): { checker: ts.TypeChecker; file: ts.SourceFile } {
  const program = programOf(`${preambleOf(code, known)}\n${code}`);
  return { checker: program.getTypeChecker(), file: program.getSourceFile(CELL)! };
}
