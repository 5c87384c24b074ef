import { listed, shorten } from "../../support/words.ts";
import { TEXTS, type TextStyle } from "./theme.ts";

/** The longest label that is drawn whole. */
const MAX_LABEL = 80;

/** The characters that the output being laid out cannot print. */
let lacks: ((character: string) => boolean) | undefined;

/** Makes a figure in which these characters are code points from the start, so that they have room. */
export function withoutCharacters<T>(test: (character: string) => boolean, make: () => T): T {
  lacks = test;
  try {
    return make();
  } finally {
    lacks = undefined;
  }
}

/** `fonts` names them, with the verb. */
export function warnOfLacking(characters: ReadonlySet<string>, fonts: string): void {
  if (characters.size === 0) return;
  const [first] = characters;
  const names = listed([...characters]);
  console.warn(
    `oddcut: ${fonts} ${names}. Each is printed as its code point, such as ${codePointOf(first)}.`,
  );
}

/** Text with each character that XML forbids, or that shows nothing, spelled as an escape. */
export function printable(text: string): string {
  const spell = (character: string) => lacks?.(character) ? codePointOf(character) : character;
  const spelled = lacks ? Array.from(text.normalize("NFC"), spell).join("") : text;
  return spelled.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, escapeOf);
}

function escapeOf(c: string): string {
  return c === "\n" ? "\\n" : `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A user's label as it is drawn. */
export function labelText(label: string | number): string {
  return printable(shorten(String(label), MAX_LABEL));
}

function emWidth(character: string): number {
  if (/[ijlftI.,:;'′|!()[\] /\\-]/.test(character)) return 0.34;
  if (/[mwMW@%…—√]/.test(character)) return 1;
  if (/[A-Z&]/.test(character)) return 0.75;
  if (character < "\u0100") return 0.58;
  return character < "\u2e80" ? 0.72 : 1.25;
}

/** A slight overestimate of the width in Helvetica. There is no canvas to measure on. */
export function widthInEms(text: string, bold: boolean): number {
  let ems = 0;
  for (const character of text) ems += emWidth(character);
  return bold ? 1.07 * ems : ems;
}

/** Widths in ems that are close to those of both Helvetica and DejaVu Sans Condensed. */
const CLOSE_WIDTHS: [RegExp, number][] = [
  [/[ijl]/, 0.24],
  [/[I.,:;]/, 0.29],
  [/[ft]/, 0.33],
  [/r/, 0.37],
  [/[csz]/, 0.49],
  [/[kvxy]/, 0.52],
  [/w/, 0.73],
  [/[mM]/, 0.85],
  [/[a-z\d]/, 0.56],
  [/[EFLPST]/, 0.59],
  [/[A-V]/, 0.68],
];

/** For a word that is set by itself, where an overestimate would show as a gap. */
export function closeWidthInEms(word: string, bold: boolean): number {
  let ems = 0;
  for (const character of word) {
    const [, width] = CLOSE_WIDTHS.find(([kind]) => kind.test(character)) ?? [];
    ems += (width ?? emWidth(character)) + (bold ? 0.07 : 0);
  }
  return ems;
}

export function textWidth(text: string, style: TextStyle): number {
  return TEXTS[style].size * widthInEms(text, TEXTS[style].bold);
}

/** Breaks a text at spaces into lines of at most this width, where the words allow. {a, b} and $a + b$ are words. */
export function wrap(text: string, style: TextStyle, width: number): string[] {
  const lines: string[] = [];
  for (
    const word of printable(text.trimEnd()).match(/(?:\$[^$]{1,40}\$|\{[^{}]{0,40}\}|[^ ])+/g) ?? []
  ) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, style) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** What is printed for a character that a font lacks. */
export function codePointOf(character: string): string {
  return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Vega crashes on a literal that names a member of Object, such as "constructor". It trims the space. */
export function harmless(text: string): string {
  return text in Object.prototype ? `${text} ` : text;
}
