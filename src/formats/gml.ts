// GML: keys with values, where a value may be a list of the same in brackets.

import { NamedLabels } from "../graph/labels.ts";
import { checkStop } from "../support/stop.ts";
import type { FormatEntry } from "./format.ts";
import { NodeLinkBuilder } from "./input/builder.ts";
import { type Document, unexpected } from "./input/document.ts";
import { HTML, withoutEntities } from "./input/entities.ts";
import type { Sketch } from "./input/sketch.ts";

const TOKEN = /(?:\s+|#.*)*(?:("[^"]*"|[[\]]|[^\s[\]"]+)|(")|$)/y;

const textOf = (token: string) =>
  token[0] === '"' ? withoutEntities(token.slice(1, -1), HTML) : token;

class Reader {
  at = 0;

  constructor(readonly document: Document) {}

  /** Calls `visit` with each key of a list, up to its end. It must take the key's value. */
  each(visit: (key: string) => void): void {
    for (let key = this.key(); key !== "]"; key = this.key()) visit(key ?? this.fail('"]"', key));
  }

  key(): string | undefined {
    const key = this.#token();
    return key === undefined || /^([A-Za-z_]\w*|\])$/.test(key) ? key : this.fail("a key", key);
  }

  open(): void {
    const token = this.#token();
    if (token !== "[") this.fail('"["', token);
  }

  /** The text of a value, or undefined for a list, which is passed over. */
  value(): string | undefined {
    let depth = 0;
    let token;
    do {
      token = this.#token();
      depth += Number(token === "[") - Number(token === "]");
      if (token === undefined || depth < 0) this.fail("a value", token);
    } while (depth > 0);
    return token === "]" ? undefined : textOf(token);
  }

  /** The values of two keys in a list. A key that repeats, as for a tuple, gives them all. */
  record(first: string, second: string): [string | undefined, string | undefined] {
    const found: [string | undefined, string | undefined] = [undefined, undefined];
    this.open();
    this.each((key) => {
      const value = this.value();
      const i = [first, second].indexOf(key);
      if (i >= 0 && found[i] !== undefined && key !== "label") this.fail(`one ${key}`, "a second");
      if (i >= 0) found[i] = found[i] === undefined ? value : `${found[i]}, ${value}`;
    });
    return found;
  }

  fail(wanted: string, found: string | undefined): never {
    throw unexpected(`${wanted} in the GML`, found, this.document.lineOf(this.at - 1));
  }

  #token(): string | undefined {
    checkStop();
    TOKEN.lastIndex = this.at;
    const [, token, quote] = TOKEN.exec(this.document.text)!;
    this.at = TOKEN.lastIndex;
    return quote ? this.fail("a closing quote", undefined) : token;
  }
}

/** Vertices are known by their labels if all have different ones, and otherwise by their ids. */
function readGraph(reader: Reader): Sketch {
  const ids = new NamedLabels();
  const labels = new NamedLabels();
  const builder = new NodeLinkBuilder(reader.document.lineOf);
  let directed = false;
  reader.open();
  reader.each((key) => {
    if (key === "node") {
      const [id = reader.fail("a node with an id", "none"), label] = reader.record("id", "label");
      if (ids.indexOf(id) >= 0) reader.fail("a new id", id);
      ids.add(id);
      if (label !== undefined) labels.add(label);
    } else if (key === "edge") {
      const place = reader.at;
      const half = () => reader.fail("an edge with a source and a target", "only one");
      const [source = half(), target = half()] = reader.record("source", "target");
      builder.addEdge(source, target, place);
    } else {
      const value = reader.value();
      if (key === "directed") directed = value !== "0";
    }
  });
  const names = labels.count === ids.count ? labels : ids;
  return builder.build(ids, names, directed ? "directed" : "refused");
}

export const gml: FormatEntry = {
  extensions: ["gml"],
  isMarked: ({ head }) =>
    /^(?:(?:Creator|Version|comment)\s+(?:"[^"]*"|\S+)\s+)*graph\s*\[\s*(?:[A-Za-z_]\w*\s|\])/i
      .test(head.map(({ text }) => text.slice(0, 1000)).join("\n")),
  *read(document) {
    const reader = new Reader(document);
    for (let key = reader.key(); key !== undefined; key = reader.key()) {
      if (key === "]") reader.fail("a key", key);
      if (key === "graph") yield readGraph(reader);
      else reader.value();
    }
  },
};
