// Labels as mathematics: letters, numbers, Greek, scripts and primes. A label with anything else
// stays text, so none can run a TeX command.

import { closeWidthInEms, widthInEms } from "./text.ts";

/** A stretch of one kind of type. */
export interface TextRun {
  text: string;
  isItalic: boolean;
  /** Whether it is a word beside a formula, and no part of one. */
  isProse?: boolean;
}

/** A symbol with what is attached to it. Primes come first among the raised runs. */
export interface Atom {
  base: TextRun;
  lowered: TextRun[];
  raised: TextRun[];
}

const SMALL =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon varphi chi psi omega";

/** The Greek letters, by their names in TeX. */
export const GREEK: ReadonlyMap<string, string> = new Map([
  ...SMALL.split(" ").map((name, i) => [name, String.fromCharCode("α".charCodeAt(0) + i)] as const)
    .filter(([name]) => name !== "omicron"),
  ...Object.entries({
    epsilon: "ϵ",
    phi: "ϕ",
    vartheta: "ϑ",
    Gamma: "Γ",
    Delta: "Δ",
    Theta: "Θ",
    Lambda: "Λ",
    Xi: "Ξ",
    Pi: "Π",
    Sigma: "Σ",
    Upsilon: "Υ",
    Phi: "Φ",
    Psi: "Ψ",
    Omega: "Ω",
  }),
]);

const SYMBOL = String.raw`\\[A-Za-z]+|[A-Za-z]+|\d+|[${[...GREEK.values()].join("")}]|[-+=,.()*] ?`;
const SCRIPT = String.raw`[_^](?:\{[^{}]+\}|\\[A-Za-z]+|\d+|[^\s{}_^\\'])`;
const ATOM = new RegExp(`(${SYMBOL}|^\\{|\\}$)((?:${SCRIPT}|['′])*)`, "y");

/** A word is upright, as an operator's name is. */
function runOf(symbol: string): TextRun | undefined {
  const text = symbol[0] === "\\" ? GREEK.get(symbol.slice(1)) : symbol.replace("-", "−");
  return text === undefined ? undefined : { text, isItalic: /^[A-Za-zα-ωϵϕϑ]$/.test(text) };
}

function runsOf(script: string): TextRun[] | undefined {
  const symbols = script.match(new RegExp(SYMBOL.replace("|[A-Za-z]+", "|[A-Za-z]"), "g")) ?? [];
  const runs = symbols.map(runOf);
  return symbols.join("") === script && runs.every((run) => run !== undefined) ? runs : undefined;
}

/** The atoms of a label, which may stand between dollars; undefined if it is outside the grammar. */
export function parseFormula(label: string): Atom[] | undefined {
  const text = label.replace(/^\$(.+)\$$/, "$1");
  const atoms: Atom[] = [];
  for (let at = 0; at < text.length; at = ATOM.lastIndex) {
    ATOM.lastIndex = at;
    const [, symbol, tail] = ATOM.exec(text) ?? [];
    const base = symbol && runOf(symbol);
    if (!base) return undefined;
    const scripts = tail.match(new RegExp(SCRIPT, "g")) ?? [];
    const primes = tail.replace(new RegExp(SCRIPT, "g"), "").length;
    const [lowered, raised] = ["_", "^"].map((mark) => {
      const own = scripts.filter((script) => script[0] === mark);
      return own.length > 1 ? undefined : runsOf(own[0]?.slice(1).replace(/^\{|\}$/g, "") ?? "");
    });
    if (!lowered || !raised) return undefined;
    const marks = primes > 0 ? [{ text: "′".repeat(primes), isItalic: false }] : [];
    atoms.push({ base, lowered, raised: [...marks, ...raised] });
  }
  return atoms.length > 0 ? atoms : undefined;
}

/** A title or a caption, with its parts between dollars as mathematics; undefined if it has none. */
export function parseProse(text: string): Atom[] | undefined {
  const wordOf = (word: string): Atom => ({
    base: { text: word, isItalic: false, isProse: true },
    lowered: [],
    raised: [],
  });
  const atoms = text.split(/(\$[^$]+\$)/).flatMap((part, i, parts) => {
    const formula = i % 2 === 1 ? parseFormula(part) : undefined;
    // Words are placed one by one, so that errors of width do not add up before a formula.
    const pieces = i === parts.length - 1 ? /^ +|.+/gs : / +|[^ ]+/g;
    return formula ?? (part.match(pieces) ?? []).map(wordOf);
  });
  return atoms.every(({ base }) => base.isProse) ? undefined : atoms;
}

const joined = (runs: TextRun[]) => runs.map(({ text }) => text).join("");

/** Plain text at least as wide, for the layout. */
export function standIn(atoms: Atom[]): string {
  return atoms.map(({ base, lowered, raised }) =>
    base.text + joined(joined(lowered).length > joined(raised).length ? lowered : raised)
  ).join("");
}

/** A run at its place, in ems from the middle of the formula, or from its start. */
export interface PlacedRun extends TextRun {
  dx: number;
  dy: number;
  size: number;
  /** Whether it ends at its place. Then its scripts, which start there, touch it in any font. */
  endsHere: boolean;
}

const SCRIPT_SIZE = 0.8;

const SPACE = 0.32;

export function placeRuns(atoms: Atom[], isBold: boolean, startsHere = false): PlacedRun[] {
  const placed: PlacedRun[] = [];
  let x = 0;
  for (const { base, lowered, raised } of atoms) {
    if (base.isProse) {
      if (base.text.trim()) placed.push({ ...base, dx: x, dy: 0, size: 1, endsHere: false });
      x += base.text.trim() ? closeWidthInEms(base.text, isBold) : SPACE;
      continue;
    }
    x += widthInEms(base.text, false);
    placed.push({ ...base, dx: x, dy: 0, size: 1, endsHere: true });
    x = Math.max(...[lowered, raised].map((runs) =>
      runs.reduce((dx, run) => {
        const isPrime = run.text[0] === "′";
        const size = isPrime ? 1 : SCRIPT_SIZE;
        const dy = runs === lowered ? 0.3 : isPrime ? -0.05 : -0.36;
        placed.push({ ...run, dx, dy, size, endsHere: false });
        return dx + size * widthInEms(run.text, false);
      }, x + 0.04)
    ));
  }
  return startsHere ? placed : placed.map((run) => ({ ...run, dx: run.dx - x / 2 }));
}
