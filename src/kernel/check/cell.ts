// A typed cell, as input to the rules. Where a type may be wrong, its kind is "unknown", and no rule reports.

import { shorten } from "../../support/words.ts";
import { kindOf, partsOf, type ValueKind } from "./kinds.ts";
import { Origins } from "./origins.ts";
import type { Typed } from "./program.ts";
import type { NameEntry, Slip } from "./protocol.ts";
import {
  asWritten,
  bare,
  declaredBy,
  nodesOf,
  withoutInsertions,
  writtenNumber,
} from "./syntax.ts";
import ts from "./typescript.js";

/** Looks at one node, and reports what is wrong with it. */
export type SlipRule = (node: ts.Node, cell: Cell) => void;

function onOneLine(code: string): string {
  return shorten(code.replace(/\s+/g, " "), 120);
}

/** The code of a node, on one short line. */
export function quoted(node: ts.Node): string {
  return onOneLine(asWritten(node));
}

/** The advice to write a node with other code in place of one of its parts. */
export function rewritten(node: ts.Node, part: ts.Node, code: string): string {
  const { text } = node.getSourceFile();
  const before = text.slice(node.getStart(), part.getStart());
  return `Write ${onOneLine(withoutInsertions(before + code + text.slice(part.end, node.end)))}`;
}

/** The code of a node, fit to stand before a dot. */
export function operand(node: ts.Node): string {
  const isTight = ts.isLeftHandSideExpression(node) && !ts.isNumericLiteral(node);
  return isTight ? quoted(node) : `(${quoted(node)})`;
}

export class Cell {
  readonly checker: ts.TypeChecker;
  readonly statements: ts.Statement[];
  readonly nodes: ts.Node[];
  readonly origins: Origins;
  /** The statements that declare the earlier helpers that the cell uses. */
  readonly helpers: ts.Statement[];
  /** The slips that have been named, each with its statement. */
  readonly said: [ts.Statement, string][] = [];
  #findings = new Map<number, Slip>();
  #silenced: ts.Node[] = [];

  constructor({ checker, statements, helpers }: Typed, readonly known: Map<string, NameEntry>) {
    this.checker = checker;
    this.statements = statements;
    this.helpers = helpers;
    this.nodes = [...statements, ...helpers].flatMap(nodesOf);
    this.origins = new Origins(checker, this.nodes, known);
  }

  /** In the order of the code. */
  get findings(): Slip[] {
    return [...this.#findings].sort(([x], [y]) => x - y).map(([, finding]) => finding);
  }

  /** Suppresses further reports inside this node, since it does not parse as the user meant. */
  silence(node: ts.Node): void {
    this.#silenced.push(node);
  }

  /** One slip is reported once, though several rules may see it. Advice that is cut short is left out. */
  report(node: ts.Node, effect: string, advice: string, quote: string = quoted(node)): void {
    const start = node.getStart();
    const isSilenced = this.#silenced.some(({ pos, end }) => pos <= start && node.end <= end);
    if (this.#findings.has(start) || isSilenced) return;
    if (advice.startsWith("Write ") && advice.includes("…")) advice = "";
    const isStatement = (at: ts.Node): at is ts.Statement => ts.isSourceFile(at.parent);
    const statement = ts.findAncestor(node, isStatement)!;
    let place = node;

    // A slip in an earlier helper is named once, at the line that uses the helper.
    const helper = this.helpers.includes(statement) && declaredBy([statement])[0].text;
    if (helper && this.known.get(helper)!.helper!.said.includes(quote)) return;
    this.said.push([statement, quote]);
    if (helper) {
      place = this.statements.flatMap(nodesOf).find((each) => each.getText() === helper) ??
        this.statements[0];
      quote = `in ${helper}: ${quote}`;
    }
    const { line } = node.getSourceFile().getLineAndCharacterOfPosition(place?.getStart() ?? 0);
    this.#findings.set(start, { line: line + 1, quote, effect, advice });
  }

  /** A variable with no declared type may have been set by a function that TypeScript does not follow. */
  typeOf(wrapped: ts.Expression): ts.Type {
    const node = bare(wrapped);
    const declared = this.declaredTypeOf(node);
    const isUnsure = declared && declared.flags & ts.TypeFlags.Any ||
      this.origins.has("loose", node);
    return isUnsure ? this.checker.getAnyType() : this.checker.getTypeAtLocation(node);
  }

  /** The types that an expression may have when it is not missing. */
  partsOf(node: ts.Expression): readonly ts.Type[] {
    return partsOf(this.checker.getNonNullableType(this.typeOf(node)));
  }

  /** The ways to call an expression. */
  signaturesOf(node: ts.Expression): readonly ts.Signature[] {
    return this.checker.getTypeAtLocation(node).getCallSignatures();
  }

  /** The type of a variable or a property, before any test has narrowed it. */
  declaredTypeOf(node: ts.Expression): ts.Type | undefined {
    const isNamed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    const symbol = isNamed ? this.origins.symbolOf(node) : undefined;
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  /** A lower bound on a number that is written out, or is a constant, or counts up in a loop. */
  leastValueOf(node: ts.Expression): number | undefined {
    const type = this.typeOf(node);
    if (type.isNumberLiteral()) return type.value;
    const declaration = this.origins.declarationAt(bare(node));
    if (!declaration) return undefined;
    const user = declaration.parent.parent;
    const start = ts.isVariableDeclaration(declaration) && declaration.initializer;
    const countsUp = ts.isForStatement(user) && /\+\+|\+=/.test(user.incrementor?.getText() ?? "");
    if (start) return countsUp ? writtenNumber(start) : undefined;
    const isOverList = ts.isForOfStatement(user) || ts.isCallExpression(user);
    const list = isOverList ? user.expression.getText() : "";
    const [, first] = /^range\((\d+),[^,]*\)/.exec(list) ?? [];
    return first === undefined ? undefined : Number(first);
  }

  kindsIn(type: ts.Type): ValueKind[] {
    return [...new Set(partsOf(type).map((part) => kindOf(part, this.checker)))];
  }

  /** The kinds that an expression may have when it is not missing. */
  kindsOf(node: ts.Expression): ValueKind[] {
    return this.kindsIn(this.typeOf(node)).filter((kind) => kind !== "nothing");
  }

  /** Its kind, if it has only one. */
  kindOf(node: ts.Expression): ValueKind {
    const kinds = this.kindsOf(node);
    return kinds.length === 1 ? kinds[0] : "unknown";
  }

  /** The kinds of the members of an array or a set, or of the keys of a Map. */
  memberKindsOf(node: ts.Expression): ValueKind[] {
    const { checker } = this;
    const members = this.partsOf(node).map((part) => {
      if (!["set", "map"].includes(kindOf(part, checker))) return part.getNumberIndexType();
      return checker.getTypeArguments(part as ts.TypeReference)[0];
    });
    const kinds = members.flatMap((member) => member ? this.kindsIn(member) : ["unknown" as const]);
    return [...new Set(kinds)].filter((kind) => kind !== "nothing");
  }
}
