import { expected, isIterable, isRecord } from "../support/checks.ts";
import { grouped, shorten } from "../support/words.ts";
import { escaped, Page } from "./page.ts";
import { inspected } from "./summary.ts";

const MAX_ROWS = 1000;

function cellOf(value: unknown): string {
  if (value instanceof Promise) throw expected("A cell of the table", "a value", value);
  return value === undefined ? "" : shorten(inspected(value).replace(/\s*\n\s*/g, " "), 2000);
}

/** The cells under their headings, with a caption above and a note below. In HTML a picture may take a cell. */
export function tablePage(
  headings: string[],
  cells: string[][],
  caption = "",
  note = "",
  pictureAt?: (row: number, column: number) => string | undefined,
): Page {
  const all = headings.length > 0 ? [headings, ...cells] : cells;
  const widths = (all[0] ?? []).map((_, c) => Math.max(...all.map((row) => row[c].length)));
  const isNumeric = widths.map((_, c) => cells.every((row) => /^[-−\d,.e+/%]*$/.test(row[c])));
  const lines = all.map((row) =>
    row.map((cell, c) => cell[isNumeric[c] ? "padStart" : "padEnd"](widths[c])).join("  ").trimEnd()
  );
  const rowOf = (tag: string, row: string[], r = -1): string => {
    const tags = row.map((cell, c) => {
      const style = `text-align:${isNumeric[c] ? "right" : "left"}`;
      return `<${tag} style="${style}">${pictureAt?.(r, c) ?? escaped(cell)}</${tag}>`;
    });
    return `<tr>${tags.join("")}</tr>`;
  };
  const paragraph = (text: string) => text && `<p>${escaped(text)}</p>`;
  const head = headings.length > 0 ? `<thead>${rowOf("th", headings)}</thead>` : "";
  const body = `<tbody>${cells.map((row, r) => rowOf("td", row, r)).join("")}</tbody>`;
  const html = `${paragraph(caption)}<table style="margin-left:0">${head}${body}</table>${
    paragraph(note)
  }`;
  return new Page([caption, ...lines, note].filter(Boolean).join("\n"), html);
}

/**
 * Rows as a table. A row is an object, whose keys become the headings, or an array, or one value. It
 * shows the first 1,000 rows, and says so if there are more.
 *
 * @example
 * ```ts
 * import { countObstructions, table } from "oddcut";
 *
 * table([2, 6, 10].map((order) => ({ order, obstructions: countObstructions(order, 0, 1) })));
 * ```
 */
export function table(rows: Iterable<unknown> | Record<string, unknown>): Page {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    isRecord(value) && [null, Object.prototype].includes(Object.getPrototypeOf(value));
  const list = isIterable(rows) ? rows : isPlain(rows) ? Object.entries(rows) : undefined;
  if (!list) throw expected("The rows of table", "an array or another iterable", rows);
  const taken = Iterator.from(list).take(MAX_ROWS + 1).toArray();
  const shown = taken.slice(0, MAX_ROWS);
  const entries = shown.map((row) =>
    new Map(isPlain(row) || Array.isArray(row) ? Object.entries(row) : [["0", row]])
  );
  const keys = [...new Set(entries.flatMap((row) => [...row.keys()]))];
  const note = taken.length > MAX_ROWS
    ? `These are the first ${grouped(MAX_ROWS)} rows.`
    : shown.length === 0
    ? "There are no rows."
    : "";
  return tablePage(
    shown.some(isPlain) ? keys : [],
    entries.map((row) => keys.map((key) => cellOf(row.get(key)))),
    "",
    note,
  );
}
