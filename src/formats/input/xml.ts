// Rewrites the two features of XML that the parser lacks, a DOCTYPE's internal subset and spaces
// around =. Line numbers are kept.

import { FileError, lineAt } from "./file_error.ts";

const QUOTED = String.raw`"[^"]*"|'[^']*'`;
const DOCTYPE = new RegExp(
  String.raw`<!DOCTYPE(?:${QUOTED}|[^"'[>])*\[(?:<!--[^]*?-->|${QUOTED}|[^"'\]])*\]\s*>`,
);
const ENTITY = new RegExp(String.raw`<!ENTITY\s+([\w.-]+)\s+(${QUOTED})`, "g");
const MARKUP = new RegExp(
  String.raw`<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<(?:${QUOTED}|[^"'>])*>`,
  "g",
);
const ATTRIBUTE = new RegExp(String.raw`(\s*)=(\s*)(${QUOTED})`, "g");
const MAX_ENTITY = 1000;

/** The text with no subset in its DOCTYPE, and no space beside the = of an attribute. */
export function plainXML(text: string): { text: string; entities: Map<string, string> } {
  const doctype = text.includes("<!DOCTYPE") ? DOCTYPE.exec(text) : null;
  const entities = new Map<string, string>();
  if (doctype) {
    for (const [, name, value] of doctype[0].matchAll(ENTITY)) {
      entities.set(name, value.slice(1, -1));
    }
    const isName = (value: string) => !/[<&]/.test(value) && value.length <= MAX_ENTITY;
    if (!entities.values().every(isName) || /<!ENTITY\s+\S+\s+(SYSTEM|PUBLIC)/.test(doctype[0])) {
      const advice = "Expand them first, as with xmllint --noent.";
      const reason = `Entities that hold more than a name are not read. ${advice}`;
      throw new FileError(reason, lineAt(text, doctype.index));
    }
    text = text.replace(DOCTYPE, (found) => found.replace(/[^\n]/g, ""));
  }
  if (!/\s=\s*["']|=\s+["']/.test(text)) return { text, entities };
  const tightened = (tag: string) => tag[1] === "!" ? tag : tag.replace(ATTRIBUTE, "=$3$1$2");
  return { text: text.replace(MARKUP, tightened), entities };
}
