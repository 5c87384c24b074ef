// Help while typing: Tab, Shift-Tab, and whether a console should wait for more lines. Jupyter counts a
// position in code points, and JavaScript in UTF-16 units.

import type { Fields } from "../support/checks.ts";
import { parse, syntaxErrorsIn } from "./check/syntax.ts";
import type { Checker } from "./checker.ts";
import { callInside } from "./inside/protocol.ts";
import type { Runtime } from "./runtime.ts";

const WORD_START = /^[\p{ID_Continue}$]*/u;
const NAME_CHARACTER = /[\p{ID_Continue}$.?]/u;

/** The code before the cursor and after it. */
function splitAtCursor({ code, cursor_pos: cursor }: Fields): [string, string] {
  const points = [...typeof code === "string" ? code : ""];
  const at = typeof cursor === "number" ? cursor : points.length;
  return [points.slice(0, at).join(""), points.slice(at).join("")];
}

/** The names that end the code, as ["tree", "ord"]. A dot after a bracket gives a first name "". */
function trailingPath(code: string): string[] {
  const points = [...code];
  const start = points.findLastIndex((point) => !NAME_CHARACTER.test(point)) + 1;
  const text = points.slice(start).join("").replaceAll("?.", ".");
  return text.split(/\?|\.\.\./).at(-1)!.split(".");
}

/** Offers what the types allow there, and what the running notebook holds. */
export async function complete(
  content: Fields,
  runtime: Runtime,
  checker: Checker,
): Promise<Fields> {
  const [before] = splitAtCursor(content);
  const path = trailingPath(before);
  const word = path.pop()!;
  const hints = await checker.hints(before.slice(0, before.length - word.length));
  const fitting = (names: string[] = []) => names.filter((name) => name.startsWith(word));
  let matches = fitting(hints?.options);
  if (matches.length === 0) {
    const { data } = await runtime.evaluate(callInside("members", path));
    matches = [...fitting(hints?.names), ...fitting(data["application/json"] as string[])];
  }
  const end = [...before].length;
  const span = { cursor_start: end - [...word].length, cursor_end: end };
  return { status: "ok", matches: [...new Set(matches)].sort(), ...span, metadata: {} };
}

/** The help on the function at the cursor or around it. For a name of the user's, its type. */
export async function inspect(
  content: Fields,
  runtime: Runtime,
  checker: Checker,
): Promise<Fields> {
  const [before, after] = splitAtCursor(content);
  const code = before + WORD_START.exec(after)![0];
  const { topic, type } = await checker.hints(code) ?? { topic: trailingPath(code).join(".") };
  const page = topic && await runtime.evaluate(callInside("explain", topic));
  const data = page && !page.failure ? page.data : type && { "text/plain": type };
  return { status: "ok", found: Boolean(data), data: data || {}, metadata: {} };
}

export function isComplete({ code }: Fields): Fields {
  const text = String(code ?? "").trimEnd();
  const [error] = syntaxErrorsIn(parse(text));
  if (!error) return { status: "complete" };
  const isAtEnd = error.start! + error.length! >= text.length;
  return isAtEnd ? { status: "incomplete", indent: "" } : { status: "invalid" };
}
