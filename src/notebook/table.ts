import { expected, isIterable, isPlainObject } from "../support/checks.ts";
import { saveForUser } from "../support/disk.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { LazyList } from "../support/lazy_list.ts";
import { readOptions } from "../support/options.ts";
import { isBegun } from "../support/passes.ts";
import { Unfolding } from "../support/remembered.ts";
import { grouped, shorten } from "../support/words.ts";
import { asHtml, escaped, Page } from "./page.ts";
import { type Sheet, sheetAs, toLongTable } from "./sheets.ts";
import { inspected } from "./summary.ts";

const MAX_SHOWN = 1000;
const MAX_SAVED = 1_000_000;

function cellOf(value: unknown): string {
  if (value instanceof Promise) throw expected("A cell of the table", "a value", value);
  return value === undefined ? "" : shorten(inspected(value).replace(/\s*\n\s*/g, " "), 2000);
}

interface PageOptions {
  caption?: string;
  note?: string;
  /** In HTML a picture may take the place of a cell. */
  pictureAt?(row: number, column: number): string | undefined;
  math?: boolean;
}

/** The cells under their headings, with a caption above and a note below. */
export function tablePage(
  headings: string[],
  cells: string[][],
  { caption = "", note = "", pictureAt, math }: PageOptions,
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
      return `<${tag} style="${style}">${pictureAt?.(r, c) ?? asHtml(cell, math)}</${tag}>`;
    });
    return `<tr>${tags.join("")}</tr>`;
  };
  const paragraph = (text: string) => text && `<p>${escaped(text)}</p>`;
  const head = headings.length > 0 ? `<thead>${rowOf("th", headings)}</thead>` : "";
  const body = `<tbody>${cells.map((row, r) => rowOf("td", row, r)).join("")}</tbody>`;
  const foot = paragraph(note);
  const html = `${paragraph(caption)}<table style="margin-left:0">${head}${body}</table>${foot}`;
  const latex = toLongTable({ headings, rows: cells, math }, isNumeric, caption, note);
  return new Page([caption, ...lines, note].filter(Boolean).join("\n"), html, latex);
}

/** Options of {@link table}. */
export interface TableOptions {
  /** Whether formulas such as `$K_4$` in the cells and headings are set as mathematics. Otherwise text stays text. */
  math?: boolean;
}

/** What {@link table} gives. */
export class Table extends Page {
  #sheet: () => Sheet;

  /** @internal */
  constructor(page: Page, sheet: () => Sheet) {
    super(String(page), page[inner]["text/html"], page[inner]["text/latex"]);
    this.#sheet = sheet;
  }

  /** Writes all rows, with exact numbers, as `.csv` or as a LaTeX `tabular` in `.tex`. */
  save(path: string | URL): Promise<void> {
    return saveForUser(path, () => sheetAs(path, this.#sheet()));
  }
}

/** Gives the first so many members. A list that cannot start again is read once, as far as is asked. */
function readerOf(list: Iterable<unknown>): (count: number) => unknown[] {
  if (list instanceof LazyList && !isBegun(list)) return (count) => list.take(count).toArray();
  const rows = new Unfolding((Array.isArray(list) ? list.slice() : list)[Symbol.iterator]());
  return (count) => rows.upTo(count).slice(0, count);
}

function sheetOf(rows: unknown[]): Sheet {
  const entries = rows.map((row) =>
    new Map(isPlainObject(row) || Array.isArray(row) ? Object.entries(row) : [["0", row]])
  );
  const keys = [...new Set(entries.flatMap((row) => [...row.keys()]))];
  const headings = rows.some(isPlainObject) ? keys : [];
  return { headings, rows: entries.map((row) => keys.map((key) => row.get(key))) };
}

/**
 * Rows as a table. A row is an object, whose keys become the headings, or an array, or one value. It
 * shows the first 1,000 rows, and says so if there are more. `save` writes them all.
 *
 * @example
 * ```ts
 * import { countObstructions, table } from "oddcut";
 *
 * table([2, 6, 10].map((order) => ({ order, obstructions: countObstructions(order, 0, 1) })));
 * ```
 */
export function table(
  rows: Iterable<unknown> | Record<string, unknown>,
  options: TableOptions = {},
): Table {
  options = readOptions("table", arguments, 1, { math: "boolean" }, "options or an index");
  const { math } = options;
  const list = isIterable(rows) ? rows : isPlainObject(rows) ? Object.entries(rows) : undefined;
  if (!list) throw expected("The rows of table", "an array or another iterable", rows);
  const read = readerOf(list);
  const first = read(MAX_SHOWN + 1);
  const isAll = first.length <= MAX_SHOWN;
  const shown = sheetOf(first.slice(0, MAX_SHOWN));
  const cut = isAll ? "" : `These are the first ${grouped(MAX_SHOWN)} rows.`;
  const note = first.length === 0 ? "There are no rows." : cut;
  const page = tablePage(shown.headings, shown.rows.map((row) => row.map(cellOf)), { note, math });
  return new Table(page, () => {
    const all = isAll ? first : read(MAX_SAVED + 1);
    if (all.length <= MAX_SAVED) return { ...sheetOf(all), math };
    throw new OddcutError(
      `A saved table has at most ${grouped(MAX_SAVED)} rows, and this one has more.`,
    );
  });
}
