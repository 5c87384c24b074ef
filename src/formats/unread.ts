// Formats that are not read. They are recognised so that the error can name them, since another
// reader would misread them.

import { isInteger } from "./columns/rows.ts";
import { type Document, HEAD_LINES } from "./input/document.ts";
import { FileError } from "./input/file_error.ts";
import { isNauty } from "./nauty/lines.ts";
import { areSequences } from "./nauty/sequences.ts";

type Test = (document: Document) => boolean;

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

/** Lines `# a`, each followed by the neighbours of a, with or without weights. */
function resemblesLGL({ text, extension, head }: Document): boolean {
  if (!/^\s*# \S+\n/.test(text)) return false;
  if (extension === "lgl") return true;
  const rows = head.map((line) => /^(\w+)(?: (-?[\d.]+(?:e[-+]?\d+)?))?$/.exec(line.text));
  if (!rows.every((row) => row !== null)) return false;
  const hubs = [...text.slice(0, 5000).matchAll(/^# (\S+)$/gm)].map(([, name]) => name);
  const isNeighbor = (name: string) => rows.some((row) => row[1] === name);
  const areOtherWords = rows.every(([line]) => isNauty(line)) ||
    rows.every(([line]) => /^[01]{2,}$/.test(line));
  const areNames = rows.length > 1 && rows.every((row) => !row[2]) && !areOtherWords;
  const areWeighted = rows.every((row) => row[2]) && hubs.length > 1;
  const isEdgeless = (name: string) => rows.every((row) => row[2] !== name);
  const showsHubs =
    (hubs.slice(1).some(isNeighbor) && !isNeighbor(hubs[0]) && isEdgeless(hubs[0])) ||
    rows.some((row) => row[2]?.includes("."));
  return areNames ||
    (areWeighted &&
      (showsHubs || hubs.slice(1).some((name) => isNeighbor(name) && !isInteger(name))));
}

/** A table between bars, under a rule. One of two numbers a row is read as any other table. */
function resemblesMarkdown({ head }: Document): boolean {
  const rule = head.findIndex(({ text }) => /^\|? *:?-+:? *(\| *:?-+:? *)+\|?$/.test(text));
  return rule > 0 &&
    !head.slice(rule + 1).every(({ text }) => /^\|? *\d+ *\| *\d+ *\|?$/.test(text));
}

/** The line `n n k`, above entries that lie within it. */
function resemblesBareMatrixMarket({ head, extension }: Document): boolean {
  const [[rows, columns, entries, more], ...rest] = head.map(({ text }) =>
    text.split(/\s+/, 4).map(Number)
  );
  const isSizes = more === undefined && entries > 0 && (rows === columns || extension === "mtx");
  const isWithin = ([i, j, , extra]: number[]) =>
    extra === undefined && i >= 1 && i <= rows && j >= 1 && j <= columns;
  return isSizes && rest.length === Math.min(entries, HEAD_LINES - 1) && rest.every(isWithin);
}

/** `(A,B);(C,D);` is two trees in Newick, or two edges. */
function resemblesPairsOfTips({ text }: Document): boolean {
  const names = text.length < 100_000 ? text.match(/[^\s(),;]+/g) ?? [] : [];
  return /^\s*(\([^(),;]+,[^(),;]+\); *){2,}\s*$/.test(text.slice(0, 100_000)) &&
    new Set(names).size === names.length;
}

const hasLine = (mark: RegExp) => ({ head }: Document) => head.some(({ text }) => mark.test(text));

const isSparseMatrix: Test = ({ first, head }) =>
  /^<.* sparse (array|matrix) of /.test(first) ||
  head.every(({ text }) => /^\(\d+, \d+\)\t[-\d.eTrue]+$|^:\t:$/.test(text));
const isWrappedMatrix: Test = ({ first, text }) =>
  /^\[,1\]/.test(first) && /\n +\[,(?!1\])\d+\]/.test(text);
const isListOfR: Test = ({ first, head }) =>
  /^\[1\] +[\w"]/.test(first) ||
  (/^(\[\[1\]\]|\$\S+)$/.test(first) && /^\[1\] |^integer\(0\)/.test(head[1]?.text ?? ""));

const isShowgOfK1: Test = ({ text }) => text === "1 0\n\n";
const GRAPHS_JL = /^\d+,\d+,[ud],[^,]*(,\d+,U?Int\d+,\w+)?$/;
const IGRAPH = /^IGRAPH (\w+ )?[UD][N-][W-][B-] \d|^\+ \d+\/\d+ (edges?|vert)/;
const SUMMARY =
  /^(\w+\[\d+\]: )?.{0,80}?\b(multi)?(di)?graph (named .* )?(with|on|of) \d+ (nodes?|vert(ex|ices))( and \d+ edges?)?( \(use .*)?$|^<networkx\./i;

const KONECT =
  "KONECT's bipartite files are not read: they number each side from 1, so one number is two vertices. " +
  "Add the order of the first side to the second column, and delete the first two lines.";
const twoReadings = (one: string, other: string) =>
  `This has two readings. Set the option format to ${one}, or to ${other}.`;
const printout = (program: string, advice: string) =>
  `This is a printout of ${program}, which is not read. ${advice}`;

/** The reason for refusing each text that has a sure mark. */
const MARKED = new Map<Test, string>([
  [({ text }) => /^\s*% *bip\b/.test(text), KONECT],
  [startsWith(GRAPHS_JL), notRead("The format of Graphs.jl", "GraphML, with GraphIO.jl")],
  [
    hasLine(IGRAPH),
    printout("igraph", "Write the graph with write_graphml, or in R with write_graph."),
  ],
  [isSparseMatrix, printout("a sparse matrix of scipy", "Write it with scipy.io.mmwrite.")],
  [isWrappedMatrix, printout("R that is wrapped in blocks", "Write the matrix with write.csv.")],
  [isListOfR, printout("a list or a vector of R", "Write the edges with write.csv.")],
  [hasRoot("svg"), notRead("A picture in SVG")],
  [startsWith(/^\*(vertices\s+\d|network\b)/i), notRead("Pajek's format")],
  [startsWith(/^LEDA\.GRAPH/), notRead("LEDA's format")],
  [({ text }) => /^\s*#NEXUS/i.test(text), notRead("NEXUS", "Newick")],
  [hasRoot("phyloxml"), notRead("phyloXML", "Newick")],
  [hasRoot("nexml"), notRead("NeXML", "Newick")],
  [hasRoot("gexf"), notRead("GEXF")],
  [startsWith(/^dl[\s,]+n\s*=/i), notRead("UCINET's DL")],
  [startsWith(/^\(tlp\s/), notRead("Tulip's TLP")],
  [hasLine(/^EDGE_DATA_SECTION$/), notRead("TSPLIB", "graph6")],
  [startsWith(/^\\(documentclass|begin\{(figure|tikzpicture)\})/), notRead("A TikZ picture")],
  [hasLine(/^([╙╟├└]──|[+|`L]-- )/), notRead("A tree drawn in text")],
]);

/** The same for texts that are known only by their shape. */
const RESEMBLING = new Map<Test, string>([
  [
    ({ head, first }) => head.length === 1 && SUMMARY.test(first),
    "This is only a program's summary of a graph. Paste its edges, or its graph6 string.",
  ],
  [resemblesLGL, notRead("LGL", "NCOL or GraphML")],
  [resemblesMarkdown, notRead("A table in Markdown", "CSV")],
  [
    resemblesBareMatrixMarket,
    'This is Matrix Market with no banner. Put the line "%%MatrixMarket matrix coordinate real general" ' +
    'above it. If its first row is an edge, set the option format to "edgelist".',
  ],
  [resemblesPairsOfTips, twoReadings('"newick" if each pair is a tree', '"literal" if an edge')],
  [({ extension }) => extension === "sif", notRead("Cytoscape's SIF")],
  [resemblesTGF, `${notRead("TGF")} If it is one already, set the option format to "edgelist".`],
  [
    areSequences,
    'These rows have several readings. Set the option format to "parents" for parent arrays, ' +
    '"levels" for level sequences, or "edgelist" for an edge with extra columns.',
  ],
  [isShowgOfK1, twoReadings('"showg" for one vertex and no edge', '"edgelist" for the edge 1–0')],
]);

export function refuseUnread(document: Document, by: "isMarked" | "resembles"): void {
  for (const [test, reason] of by === "isMarked" ? MARKED : RESEMBLING) {
    if (test(document)) throw new FileError(reason, document.head[0]?.number);
  }
}
