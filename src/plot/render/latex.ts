// Text for pdflatex, using only the LaTeX kernel and its default fonts.

import { type Atom, GREEK, type TextRun } from "./formula.ts";
import { codePointOf } from "./text.ts";

const SYMBOLS = new Map<string, string>([
  ...[..."#$%&_{}"].map((c): [string, string] => [c, `\\${c}`]),
  ...[...GREEK].map(([name, c]): [string, string] => [c, `$\\${name}$`]),
  ...Object.entries({
    "√": "surd",
    "≠": "neq",
    "≤": "leq",
    "≥": "geq",
    "·": "cdot",
    "×": "times",
    "±": "pm",
    "→": "to",
    "↦": "mapsto",
    "∞": "infty",
    "′": "prime",
    "\\": "backslash",
    "~": "sim",
  }).map(([c, name]): [string, string] => [c, `$\\${name}$`]),
  ...Object.entries({
    "<": "$<$",
    ">": "$>$",
    "|": "$|$",
    "−": "$-$",
    "-": "-{}",
    "–": "--{}",
    "—": "---{}",
    "^": "\\^{}",
    "`": "{}`{}",
    "'": "'{}",
    "’": "'{}",
    '"': "\\texttt{\\char34}",
    "…": "\\dots{}",
    ο: "o",
    ß: "\\ss{}",
    æ: "\\ae{}",
    Æ: "\\AE{}",
    œ: "\\oe{}",
    Œ: "\\OE{}",
    ø: "\\o{}",
    Ø: "\\O{}",
    ł: "\\l{}",
    Ł: "\\L{}",
    ı: "\\i{}",
    "\u00a0": "~",
    // The kernel's \$ needs a font that a basic installation has only as a bitmap.
    $: "{\\char36}",
  }),
]);

const ACCENTS = new Map(Object.entries({
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0327": "c",
}));

function character(c: string): string {
  const symbol = SYMBOLS.get(c);
  if (symbol) return symbol;
  if (c >= " " && c <= "~") return c;
  const [base, accent, ...more] = c.normalize("NFD");
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && more.length === 0) {
    return `\\${ACCENTS.get(accent)}{${base === "i" ? "\\i" : base}}`;
  }
  if (/[₀-₉]/.test(c)) return `$_${c.normalize("NFKC")}$`;
  return codePointOf(c);
}

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/** A root, an exponent, or one character. */
const TOKEN = new RegExp(`√\\d+|[${RAISED_DIGITS}]+|[^]`, "gu");

function token(text: string): string {
  if (/^√\d/.test(text)) return `$\\sqrt{${text.slice(1)}}$`;
  return RAISED_DIGITS.includes(text[0]) ? `$^{${text.normalize("NFKC")}}$` : character(text);
}

export function lacksInLatex(c: string): boolean {
  return token(c) === codePointOf(c);
}

/** LaTeX that prints the text. A character that the fonts lack prints as its code point. */
export function toLatex(text: string): string {
  return (text.normalize("NFC").match(TOKEN) ?? []).map(token).join("").replaceAll("$$", "${}$");
}

/** Formulas, with any words between them. Every command in it is one of ours. */
export function formulaToLatex(atoms: Atom[]): string {
  const parts: Atom[][] = [];
  for (const atom of atoms) {
    const last = parts.at(-1);
    if (last && last[0].base.isProse === atom.base.isProse) last.push(atom);
    else parts.push([atom]);
  }
  return parts.map((part) =>
    part[0].base.isProse ? toLatex(part.map(({ base }) => base.text).join("")) : inMathMode(part)
  ).join("").replaceAll("$$", "${}$");
}

function inMathMode(atoms: Atom[]): string {
  const write = ({ text }: TextRun): string =>
    /^[A-Za-z]{2}/.test(text)
      ? `\\mathrm{${text}}`
      : Array.from(text, (c) =>
        c === "−" ? "-" : c < "\x7b" ? c : `${SYMBOLS.get(c)!.replaceAll("$", "")} `).join("");
  const script = (mark: string, runs: TextRun[]) =>
    runs.length > 0 ? `${mark}{${runs.map(write).join("").trimEnd()}}` : "";
  const parts = atoms.map(({ base, lowered, raised }) =>
    write(base) + script("_", lowered) + script("^", raised)
  );
  return `$${parts.join("").replace(/ (?=[_^]|$)/g, "")}$`;
}
