// Text for pdflatex, using only the LaTeX kernel and its default fonts.

const GREEK = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi " +
  "rho varsigma sigma tau upsilon varphi chi psi omega";

const SYMBOLS = new Map<string, string>([
  ...[..."#$%&_{}"].map((c): [string, string] => [c, `\\${c}`]),
  ...GREEK.split(" ").map((name, i): [string, string] => [
    String.fromCharCode("α".charCodeAt(0) + i),
    name === "-" ? "o" : `$\\${name}$`,
  ]),
  ...Object.entries({
    Γ: "Gamma",
    Δ: "Delta",
    Θ: "Theta",
    Λ: "Lambda",
    Ξ: "Xi",
    Π: "Pi",
    Σ: "Sigma",
    Φ: "Phi",
    Ψ: "Psi",
    Ω: "Omega",
    "√": "surd",
    "≠": "neq",
    "≤": "leq",
    "≥": "geq",
    "·": "cdot",
    "×": "times",
    "±": "pm",
    "→": "to",
    "∞": "infty",
    "′": "prime",
    "\\": "backslash",
    "~": "sim",
  }).map(([c, name]): [string, string] => [c, `$\\${name}$`]),
  ...Object.entries({
    "<": "$<$",
    ">": "$>$",
    "|": "$|$",
    "−": "$-$",
    "-": "-{}",
    "–": "--{}",
    "—": "---{}",
    "^": "\\^{}",
    "`": "{}`{}",
    "'": "'{}",
    "’": "'{}",
    '"': "\\texttt{\\char34}",
    "…": "\\dots{}",
    ß: "\\ss{}",
    æ: "\\ae{}",
    Æ: "\\AE{}",
    œ: "\\oe{}",
    Œ: "\\OE{}",
    ø: "\\o{}",
    Ø: "\\O{}",
    ł: "\\l{}",
    Ł: "\\L{}",
    ı: "\\i{}",
    "\u00a0": "~",
    // The kernel's \$ needs a font that a basic installation has only as a bitmap.
    $: "{\\char36}",
  }),
]);

const ACCENTS = new Map(Object.entries({
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0327": "c",
}));

function character(c: string): string {
  const symbol = SYMBOLS.get(c);
  if (symbol) return symbol;
  if (c >= " " && c <= "~") return c;
  const [base, accent, ...more] = c.normalize("NFD");
  if (/[a-z]/i.test(base) && ACCENTS.has(accent) && more.length === 0) {
    return `\\${ACCENTS.get(accent)}{${base === "i" ? "\\i" : base}}`;
  }
  if (/[₀-₉]/.test(c)) return `$_${c.normalize("NFKC")}$`;
  return `[U+${c.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** LaTeX that prints the text. A character that the fonts lack prints as its code point. */
export function toLatex(text: string): string {
  return Array.from(text.normalize("NFC"), character).join("").replaceAll("$$", "${}$");
}
