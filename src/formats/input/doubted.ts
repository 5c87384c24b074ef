// Warnings that are held back until a reader has chosen among the interpretations of a text.

import { showValue } from "../../support/words.ts";
import type { Document } from "./document.ts";
import { type Doubt, FileError } from "./file_error.ts";
import { SIMPLE, type Sketch, TREE } from "./sketch.ts";
import { doubtLoneName, refuseStrayWords } from "./stray_words.ts";

/** One interpretation of a text, with the warnings that are given if it is chosen. */
export interface Doubted {
  sketch: Sketch;
  doubts: FileError[];
  /** A warning that does not affect which interpretation is chosen. It is given if there is no doubt. */
  remark?: FileError;
}

/**
 * Takes an interpretation. Its doubts become warnings; but if its graph is unusable, the first is
 * thrown as the likely cause.
 */
export function accept({ sketch, doubts, remark }: Doubted, document: Document): Sketch {
  refuseStrayWords(sketch, document);
  if (doubts.length > 0 && sketch.rank < (document.wantsTree ? TREE : SIMPLE)) throw doubts[0];
  const warnings = doubts.length > 0 ? doubts : [remark ?? doubtLoneName(sketch, document)];
  for (const warning of warnings) if (warning) document.warn(warning.reason, warning.line);
  return sketch;
}

/** The same interpretation, with these doubts before its own. */
export function doubting<T extends Doubted>(found: T, ...doubts: Doubt[]): T {
  return { ...found, doubts: [...doubts.filter((doubt) => doubt !== undefined), ...found.doubts] };
}

/** The doubt about an unquoted label that looks like a piece of code. */
export function doubtLabel(label: string, line: number): Doubt {
  if (!/[()[\]{}="']/.test(label)) return undefined;
  const count = (marks: RegExp) => label.split(marks).length;
  const isBalanced = count(/[[({]/) === count(/[\])}]/) && count(/"/) % 2 === 1;
  const isStatement = /^'[^']*$|=\s*$|^=$| :?= |=[[({]|\(\)/.test(label);
  if (isBalanced && !isStatement) return undefined;
  const name = showValue(label);
  const reason =
    `The name ${name} looks like a piece of code. If it is a name, put it in double quotes.`;
  return new FileError(reason, line);
}
