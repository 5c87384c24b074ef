// What to write in place of a value of the wrong kind.

import { type Cell, operand, quoted } from "../cell.ts";
import { type Kind, verdictField } from "../kinds.ts";
import type { ts } from "../typescript.ts";

/** How to get from this value to the one that was meant, where that is plain. */
export function unwrapping(node: ts.Expression, kind: Kind, cell: Cell): string | undefined {
  const type = cell.typeOf(node);
  if (kind === "function") {
    const [signature] = cell.checker.getNonNullableType(type).getCallSignatures();
    return `Call it: ${operand(node)}(${signature?.parameters.length ? "..." : ""})`;
  }
  if (kind === "promise") {
    const field = verdictField(cell.checker.getAwaitedType(type) ?? type);
    return field ? `Write (await ${quoted(node)}).${field}` : `Write await ${quoted(node)}`;
  }
  return kind === "answer" ? `Write ${operand(node)}.${verdictField(type)}` : undefined;
}

export function capitalised(words: string): string {
  return words[0].toUpperCase() + words.slice(1);
}
