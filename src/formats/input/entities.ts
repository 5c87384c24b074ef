const NAMED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

/** The text with XML's references replaced, which GML uses too. An unknown one stays as it is. */
export function withoutEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:#(\d{1,7})|#x(\p{AHex}{1,6})|(\w+));/gu,
    (entity, decimal, hex, name) => {
      const code = hex ? parseInt(hex, 16) : Number(decimal);
      return code <= 0x10ffff ? String.fromCodePoint(code) : NAMED.get(name) ?? entity;
    },
  );
}
