import { characterEntitiesHtml4 } from "npm:character-entities-html4@2.1.0";

const REFERENCE = /&(?:#(\d{1,7})|#x(\p{AHex}{1,6})|(\w+));/gu;
const XML = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** GML takes its names from HTML. */
export const HTML: ReadonlyMap<string, string> = new Map(Object.entries(characterEntitiesHtml4));

/** The text with XML's references replaced, and any `more` that are named. An unknown one stays as it is. */
export function withoutEntities(text: string, more: ReadonlyMap<string, string>): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (entity, decimal, hex, name) => {
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    if (code <= 0x10ffff) return String.fromCodePoint(code);
    return XML.get(name) ?? more.get(name) ?? entity;
  });
}
