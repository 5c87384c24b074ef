// What is recognised only to be refused by name, since some reader would otherwise misread it.

import type { Document } from "./input/document.ts";
import { FileError } from "./input/file_error.ts";
import { areSequences } from "./nauty/sequences.ts";

interface Unread {
  reason: string;
  isMarked?(document: Document): boolean;
  resembles?(document: Document): boolean;
}

const notRead = (name: string, instead = "GraphML or an edge list"): string =>
  `${name} is not read. Export it as ${instead}.`;
const startsWith = (mark: RegExp) => ({ first }: Document) => mark.test(first);
const hasRoot = (name: string) => ({ text, first }: Document) =>
  first[0] === "<" &&
  /<(?:\w+:)?(\w+)/.exec(text.replace(/<!--[^]*?-->/g, ""))?.[1].toLowerCase() === name;

/** A list of nodes, a line with only #, and edges between those nodes. */
function resemblesTGF({ text, extension }: Document): boolean {
  const mark = text.includes("#") ? text.search(/^#[ \t]*$/m) : -1;
  if (mark <= 0) return false;
  const rowsOf = (part: string) =>
    part.split("\n").filter((line) => /^\s*[^\s#]/.test(line)).map((line) =>
      line.trim().split(/\s+/, 2)
    );
  const nodes = rowsOf(text.slice(0, mark));
  const ids = new Set(nodes.map(([id]) => id));
  if (extension === "tgf") return true;
  if (nodes.length < 2 || ids.size < nodes.length) return false;
  const edges = rowsOf(text.slice(mark));
  return edges.length > 0 &&
    edges.every((edge) => edge.length === 2 && edge.every((v) => ids.has(v)));
}

const UNREAD: Unread[] = [
  { reason: notRead("Pajek's format"), isMarked: startsWith(/^\*(vertices\s+\d|network\b)/i) },
  { reason: notRead("LEDA's format"), isMarked: startsWith(/^LEDA\.GRAPH/) },
  { reason: notRead("NEXUS", "Newick"), isMarked: ({ text }) => /^\s*#NEXUS/i.test(text) },
  { reason: notRead("phyloXML", "Newick"), isMarked: hasRoot("phyloxml") },
  { reason: notRead("NeXML", "Newick"), isMarked: hasRoot("nexml") },
  { reason: notRead("GEXF"), isMarked: hasRoot("gexf") },
  { reason: notRead("UCINET's DL"), isMarked: startsWith(/^dl[\s,]+n\s*=/i) },
  { reason: notRead("Tulip's TLP"), isMarked: startsWith(/^\(tlp\s/) },
  {
    reason: notRead("TSPLIB", "graph6"),
    isMarked: ({ head }) => head.some(({ text }) => /^EDGE_DATA_SECTION$/.test(text)),
  },
  {
    reason: notRead("A TikZ picture"),
    isMarked: startsWith(/^\\(documentclass|begin\{(figure|tikzpicture)\})/),
  },
  {
    reason: notRead("A tree drawn in text"),
    isMarked: ({ head }) => head.some(({ text }) => /^([╙╟├└]──|[+|`L]-- )/.test(text)),
  },
  {
    reason: "This is only a program's summary of a graph. Paste its edges, or its graph6 string.",
    resembles: (document) =>
      document.head.length === 1 &&
      startsWith(
        /^(\w+\[\d+\]: )?.{0,80}?\b(multi)?(di)?graph (named .* )?(with|on|of) \d+ (nodes?|vert(ex|ices))( and \d+ edges?)?( \(use .*)?$|^<networkx\./i,
      )(document),
  },
  { reason: notRead("Cytoscape's SIF"), resembles: ({ extension }) => extension === "sif" },
  {
    reason: `${notRead("TGF")} If it is one already, set the option format to "edgelist".`,
    resembles: resemblesTGF,
  },
  {
    reason:
      'These rows have several readings. Set the option format to "parents" for parent arrays, ' +
      '"levels" for level sequences, or "edgelist" for an edge with extra columns.',
    resembles: areSequences,
  },
  {
    reason:
      'This has two readings. Set the option format to "showg" for one vertex and no edge, or to "edgelist" for the edge 1–0.',
    resembles: ({ text }) => text === "1 0\n\n",
  },
];

export function refuseUnread(document: Document, test: "isMarked" | "resembles"): void {
  const found = UNREAD.find((entry) => entry[test]?.(document));
  if (found) throw new FileError(found.reason, document.head[0]?.number);
}
