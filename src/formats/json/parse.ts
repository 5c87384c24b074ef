import { FileError, lineAt } from "../input/file_error.ts";

/** The key of the object that stands for an integer that no double holds. */
export const INEXACT = "inexact integer";

/**
 * Rewrites a token that JSON.parse would refuse or round: Python's NaN and Infinity, and very large
 * integers.
 */
function faithful(token: string): string {
  if (/^(NaN|-?Infinity)$/.test(token)) return "null";
  if (!/^-?\d{16,}$/.test(token) || String(Number(token)) === token) return token;
  const isExact = Number.isFinite(Number(token)) && BigInt(Number(token)) === BigInt(token);
  return isExact ? token : `{"${INEXACT}": "${token}"}`;
}

/** The values of a JSON text: one, the items of an array, or one object a line. */
export function parseJSON(text: string): unknown[] {
  const strict = /NaN|Infinity|\d{16}/.test(text)
    ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity|-?\d[\d.eE+-]*/g, faithful)
    : text;
  // Several objects in one text: each takes one line, or has its braces in the first column.
  const isSeries = /^\s*\{(.*\}|\n[^]*?\n\})[ \t]*\n\s*\{/.test(strict);
  const json = isSeries ? `[${strict.replace(/\}(?=[ \t]*\n+\{)/g, "},")}]` : strict;
  try {
    return [JSON.parse(json)].flat();
  } catch (error) {
    const { message } = error as SyntaxError;
    const reason = message.replace(/( in JSON at |, (\.\.\.)?")[^]*/, "");
    throw new FileError(`The JSON is malformed: ${reason}.`, lineAt(json, offsetOf(message, json)));
  }
}

/** V8 gives either the position of a fault, or the text from ten characters before it. */
function offsetOf(message: string, json: string): number {
  const position = /position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  const [, cut, context] = /', (\.\.\.)?"([^]*)"(?:\.\.\.)? is not valid JSON$/.exec(message) ?? [];
  if (context === undefined) return json.trimEnd().length;
  if (cut) return json.indexOf(context) + 10;
  // Otherwise find the shortest prefix that fails before its end. The fault is near the start.
  for (let length = 1; length < context.length; length++) {
    try {
      JSON.parse(json.slice(0, length));
    } catch (error) {
      if (String(error).includes("Unexpected token")) return length - 1;
    }
  }
  return context.length - 1;
}
