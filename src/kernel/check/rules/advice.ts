// What to write in place of a value of the wrong kind.

import { type Cell, operand, quoted, rewritten } from "../cell.ts";
import { type ValueKind, verdictOf } from "../kinds.ts";
import type ts from "../typescript.js";

/** How to get from a value to the one that was meant, where that is plain. `whole` is the node that is reported. */
export function unwrapping(
  whole: ts.Node,
  node: ts.Expression,
  kind: ValueKind,
  cell: Cell,
): string | undefined {
  const type = cell.typeOf(node);
  if (kind === "function") {
    const [signature] = cell.checker.getNonNullableType(type).getCallSignatures();
    if (signature?.parameters.length) return `Call it: ${operand(node)}(...)`;
    return rewritten(whole, node, `${operand(node)}()`);
  }
  if (kind === "promise") {
    const field = verdictOf(cell.checker.getAwaitedType(type) ?? type);
    return rewritten(whole, node, `(await ${quoted(node)})${field ? `.${field}` : ""}`);
  }
  if (kind !== "answer") return undefined;
  return rewritten(whole, node, `${operand(node)}.${verdictOf(type)}`);
}

export function capitalised(words: string): string {
  return words[0].toUpperCase() + words.slice(1);
}
