// Hints for the errors that a habit from Python, Sage or NetworkX causes. One is shown only after
// its error has happened, so it needs no types.

import { parse, syntaxErrorsIn } from "./check/syntax.ts";
import type { Failure } from "./runtime.ts";

/** What shows the habit, an example of it, and the same example in JavaScript. */
type Hint = [sign: RegExp, python: string, javascript: string];

const unknownName = (name: string) => new RegExp(`^ReferenceError: ${name} is not defined`);
const unknownMethod = (name: string) => new RegExp(`^TypeError: .*\\.${name} is not a function`);

/** A sign is sought in the error. For a syntax error it is sought in its line, after "line: ". */
export const HINTS: Hint[] = [
  [unknownName("len"), "len(xs)", "xs.length"],
  [unknownName("len"), "len(S), on a set or a dict", "S.size"],
  [unknownName("print"), "print(x)", "console.log(x)"],
  [unknownName("True"), "True", "true"],
  [unknownName("False"), "False", "false"],
  [unknownName("None"), "None", "undefined"],
  [unknownName("sum"), "sum(xs)", "xs.reduce((x, y) => x + y, 0)"],
  [unknownName("max"), "max(xs)", "Math.max(...xs)"],
  [unknownName("min"), "min(xs)", "Math.min(...xs)"],
  [unknownName("abs"), "abs(x)", "Math.abs(x)"],
  [unknownName("(math|sqrt)"), "math.sqrt(x)", "Math.sqrt(x)"],
  [unknownName("sorted"), "sorted(xs), on numbers", "xs.toSorted((x, y) => x - y)"],
  [unknownName("reversed"), "reversed(xs)", "xs.toReversed()"],
  [unknownName("list"), "list(S)", "Array.from(S)"],
  [unknownName("set"), "set(xs)", "new Set(xs)"],
  [unknownName("dict"), "dict()", "new Map()"],
  [unknownName("str"), "str(x)", "String(x)"],
  [unknownName("int"), "int(x)", "Math.trunc(x)"],
  [unknownName("enumerate"), "enumerate(xs)", "xs.entries()"],
  [unknownName("zip"), "zip(xs, ys)", "xs.map((x, i) => [x, ys[i]])"],
  [unknownName("any"), "any(x > 2 for x in xs)", "xs.some((x) => x > 2)"],
  [unknownName("all"), "all(x > 2 for x in xs)", "xs.every((x) => x > 2)"],
  [unknownName("nx"), "nx.path_graph(3)", "path(3)"],
  [unknownName("graphs"), "graphs.PathGraph(3)", "path(3)"],
  [unknownMethod("append"), "xs.append(x)", "xs.push(x)"],
  [unknownMethod("extend"), "xs.extend(ys)", "xs.push(...ys)"],
  [unknownMethod("copy"), "xs.copy()", "xs.slice()"],
  [unknownMethod("index"), "xs.index(x)", "xs.indexOf(x)"],
  [unknownMethod("count"), "xs.count(x)", "xs.filter((y) => y === x).length"],
  [unknownMethod("(remove|discard)"), "S.remove(x), on a set", "S.delete(x)"],
  [unknownMethod("items"), "d.items(), on a Map", "d.entries()"],
  [unknownMethod("items"), "o.items(), on an object", "Object.entries(o)"],
  [unknownMethod("(order|number_of_nodes|num_verts)"), "g.order()", "g.order"],
  [unknownMethod("(size|number_of_edges|num_edges)"), "g.size()", "g.size"],
  [unknownMethod("length"), "xs.length()", "xs.length"],
  [/^line: .*\bany\(.* for /, "any(x > 2 for x in xs)", "xs.some((x) => x > 2)"],
  [/^line: .*\ball\(.* for /, "all(x > 2 for x in xs)", "xs.every((x) => x > 2)"],
  [/^line: .*[[({].* for .* in (?!.* if )/, "[2 * x for x in xs]", "xs.map((x) => 2 * x)"],
  [
    /^line: .*[[({].* for .* in .* if /,
    "[2 * x for x in xs if x > 2]",
    "xs.filter((x) => x > 2).map((x) => 2 * x)",
  ],
  [/^line: \s*for [^(].* in /, "for y in xs: x += y", "for (const y of xs) { x += y; }"],
  [
    /^line: \s*(if|elif|else)\b.*:/,
    "if x > 2: x = 0 else: x = 1",
    "if (x > 2) { x = 0; } else { x = 1; }",
  ],
  [/^line: \s*while\b.*:/, "while x > 1: x -= 1", "while (x > 1) { x -= 1; }"],
  [/^line: .*\S if .* else /, "1 if x > 2 else 0", "x > 2 ? 1 : 0"],
  [/^line: \s*def /, "def f(x): return 2 * x", "function f(x) { return 2 * x; }"],
  [/^line: .*\blambda\b/, "lambda x: 2 * x", "(x) => 2 * x"],
  [/^line: .* and /, "x > 1 and x < 3", "x > 1 && x < 3"],
  [/^line: .* or /, "x < 1 or x > 2", "x < 1 || x > 2"],
  [/^line: .*\bnot /, "not x > 2", "!(x > 2)"],
  [/^line: .* is (not )?None/, "x is None", "x === undefined"],
  [/^line: .*\w\[[^\]?]*:[^\]]*\]/, "xs[1:3]", "xs.slice(1, 3)"],
  [/^line: .*\bf""/, 'f"x = {x}"', "`x = ${x}`"],
  [/^line: (.*\s)?#/, "x # a comment", "x // a comment"],
];

/** A weighting's edge, taken apart as if it were a triple. */
const TRIPLE = /\[\s*(\w+)\s*,\s*(\w+)\s*(?:,\s*(\w+)\s*)?\]/;

/** The line of the first syntax error, with its texts emptied and without its comment. */
function faultyLine(code: string): string | undefined {
  const [error] = syntaxErrorsIn(parse(code));
  if (!error) return undefined;
  const start = code.lastIndexOf("\n", error.start! - 1) + 1;
  const [line] = code.slice(start).split("\n");
  return line.replace(/(["'`])(\\.|.)*?\1/g, '""').replace(/\/\/.*|(?<=#).*/, "");
}

function hintOnEdges(code: string, error: string): string[] {
  const lines = code.split("\n").filter((line) => line.includes(".edges()"));
  const [triple, u, v, weight] = lines.map((line) => TRIPLE.exec(line)).find(Boolean) ?? [];
  if (!triple || !/^TypeError: (\.for|object|undefined) is not (iterable|a function)/.test(error)) {
    return [];
  }
  const names = Object.entries({ u, v, weight }).filter(([, name]) => name);
  const fields = names.map(([field, name]) => field === name ? field : `${field}: ${name}`);
  return [`The edges of a weighting are objects. For ${triple} write { ${fields.join(", ")} }`];
}

/** The lines to show for a cell that failed so. */
export function hintsOn(code: string, { ename, evalue }: Failure): string[] {
  const error = `${ename}: ${evalue}`;
  const line = faultyLine(code);
  const evidence = line === undefined ? error : `line: ${line}`;
  const found = HINTS.filter(([sign]) => sign.test(evidence));
  const lines = found.map(([, python, javascript]) =>
    `Where Python has ${python}, write ${javascript}`
  );
  return [...lines, ...hintOnEdges(code, error)];
}
