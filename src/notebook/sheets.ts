// A table as CSV or as LaTeX. Nothing is rounded or cut short.

import { guardFormulas } from "../formats/columns/rows.ts";
import { formatGraph } from "../formats/write.ts";
import { Graph } from "../graph/graph.ts";
import { parseProse } from "../plot/render/formula.ts";
import { formulaToLatex, lacksInLatex, toLatex } from "../plot/render/latex.ts";
import { printable, warnOfLacking } from "../plot/render/text.ts";
import { expected, isIterable, isPlainObject } from "../support/checks.ts";
import { endingOf } from "../support/disk.ts";
import { Weight } from "../weights/weight.ts";
import { Weighting } from "../weights/weighting.ts";
import { inspected } from "./summary.ts";

export interface Sheet {
  headings: string[];
  rows: unknown[][];
  /** Whether formulas between dollar signs are mathematics. */
  math?: boolean;
}

const MAX_DEPTH = 50;
/** A column with a cell of more characters is wrapped. */
const LONG_CELL = 30;

export function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Weight;
}

/** A graph is nauty's code, which `parseGraph` reads. */
function textOf(value: unknown, depth = 0): string {
  if (value instanceof Promise || depth > MAX_DEPTH) {
    throw expected("A cell of the table", "a value", value);
  }
  if (value === undefined && depth === 0) return "";
  if (value instanceof Weight || Object(value) !== value) return String(value);
  if (value instanceof Graph) {
    return formatGraph(value, value.isTree() ? "sparse6" : "graph6").trim();
  }
  const within = (item: unknown) =>
    typeof item === "string" ? JSON.stringify(item) : textOf(item, depth + 1);
  if (value instanceof Weighting) {
    return within(value.toJSON().map(({ u, v, weight }) => [u, v, weight]));
  }
  if (isIterable(value)) return `[${Array.from(value, within).join(", ")}]`;
  if (!isPlainObject(value)) return inspected(value);
  return `{${Object.entries(value).map(([key, item]) => `${key}: ${within(item)}`).join(", ")}}`;
}

function csvField(value: unknown): string {
  const text = textOf(value);
  const safe = isNumber(value) || !Number.isNaN(Number(text)) ? text : guardFormulas(text);
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function toCsv({ headings, rows }: Sheet): string {
  // A row of one empty field would be read as no row.
  const line = (row: unknown[]) => `${row.map(csvField).join(",") || '""'}\n`;
  return (headings.length > 0 ? line(headings) : "") + rows.map(line).join("");
}

/** The rules, the headings and the rows. The characters that LaTeX lacks are added to the set. */
function latexRows({ headings, rows, math }: Sheet, lacking = new Set<string>()): string {
  const cellOf = (value: unknown): string => {
    const plain = value instanceof Weight
      ? value.typeset()
      : printable(textOf(value)).normalize("NFC");
    for (const character of plain) if (lacksInLatex(character)) lacking.add(character);
    const formula = math ? parseProse(plain) : undefined;
    const text = formula
      ? formulaToLatex(formula)
      : toLatex(isNumber(value) ? plain.replace(/^-/, "−") : plain);
    // After the end of a row, either would be taken for its argument.
    return /^\s*[[*]/.test(text) ? `{}${text}` : text;
  };
  const line = (row: unknown[]) => `  ${row.map(cellOf).join(" & ")} \\\\\n`;
  const rule = "  \\hline\n";
  const head = headings.length > 0 ? line(headings) + rule : "";
  return rule + head + rows.map(line).join("") + rule;
}

function toTabular(sheet: Sheet): string {
  const { headings, rows } = sheet;
  const isNumeric = (column: number) =>
    rows.every((row) => row[column] === undefined || isNumber(row[column]));
  const columns = (rows[0] ?? headings).map((_, column) => isNumeric(column) ? "r" : "l").join("");
  const lacking = new Set<string>();
  const body = latexRows(sheet, lacking);
  warnOfLacking(lacking, "LaTeX's default fonts lack");
  return `\\begin{tabular}{${columns || "l"}}\n${body}\\end{tabular}\n`;
}

/** For a notebook that is exported: it may run over pages, and its long columns share half the line. */
export function toLongTable(
  sheet: Sheet,
  isNumeric: boolean[],
  caption: string,
  note: string,
): string {
  const isLong = isNumeric.map((_, c) =>
    sheet.rows.some((row) => String(row[c]).length > LONG_CELL)
  );
  const share = (0.55 / isLong.filter(Boolean).length).toFixed(2);
  const columns = isNumeric.map((isRight, c) =>
    isLong[c] ? `p{${share}\\linewidth}` : isRight ? "r" : "l"
  );
  const opening = `\\begin{longtable}[l]{${columns.join("") || "l"}}\n`;
  const table = `${opening}${latexRows(sheet)}\\end{longtable}`;
  return [toLatex(caption), table, toLatex(note)].filter(Boolean).join("\n\n");
}

/** The text of a file with this name. */
export function sheetAs(path: string | URL, sheet: Sheet): string {
  return endingOf(path, ["csv", "tex"]) === "csv" ? toCsv(sheet) : toTabular(sheet);
}
