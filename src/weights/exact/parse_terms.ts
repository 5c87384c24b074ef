import { OddcutError } from "../../support/errors.ts";
import { grouped, showValue } from "../../support/words.ts";
import {
  divide,
  MAX_DIGITS,
  multiply,
  power,
  squareRoot,
  tooManyDigits,
  withinLimits,
} from "./arithmetic.ts";
import { rational } from "./rational.ts";
import { addTerms, PI, scaleTerms, term, type Terms } from "./terms.ts";

/** Long enough for the longest weight within the other limits. */
const MAX_LENGTH = 50_000;
const MAX_TOKENS = 400;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z]+|\*\*|\S/g;
const SYNONYMS = new Map([["√", "sqrt"], ["π", "pi"], ["·", "*"], ["×", "*"], ["**", "^"]]);

/** Reads a written weight exactly. */
export function parseTerms(text: string): Terms {
  try {
    if (text.length > MAX_LENGTH) {
      throw new OddcutError(`it has over ${grouped(MAX_LENGTH)} characters, the limit`);
    }
    const tokens = text.toLowerCase().replace(/[−–]/g, "-").match(TOKEN) ?? [];
    if (tokens.length > MAX_TOKENS) {
      throw new OddcutError(`it has over ${MAX_TOKENS} numbers and signs, the limit`);
    }
    return new Parser(tokens.map((token) => SYNONYMS.get(token) ?? token)).whole();
  } catch (error) {
    if (!(error instanceof OddcutError)) throw error;
    throw new OddcutError(`Cannot read the weight ${showValue(text)}: ${error.message}.`);
  }
}

const WRITTEN_TERM = /^(-?)(?:(\d+)|(?:(\d+)\*)?(pi|sqrt\(\d+\)))(?:\/([1-9]\d*))?$/;

/**
 * Reads a weight that oddcut stored. In the very form that it writes there is no limit on the size,
 * since `plus` and `times` have none.
 */
export function parseStoredTerms(text: string): Terms {
  let sum: Terms = [];
  for (const part of text.split(/ \+ | (?=- )/)) {
    const [whole, sign, plain, factor, unit = "1", den = "1"] =
      WRITTEN_TERM.exec(part.replace("- ", "-")) ?? [];
    if (!whole) return parseTerms(text);
    const coefficient = rational(BigInt(sign + (plain ?? factor ?? "1")), BigInt(den));
    sum = addTerms(sum, scaleTerms(parseTerms(unit), coefficient));
  }
  return sum;
}

function decimal(token: string): Terms {
  const [mantissa, exponent = "0"] = token.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction);
  const shift = Number(exponent) - fraction.length;
  if (digits === 0n) return [];
  if (Math.abs(shift) > 4 * MAX_DIGITS) throw tooManyDigits();
  const scale = 10n ** BigInt(Math.abs(shift));
  return withinLimits(term(shift < 0 ? rational(digits, scale) : rational(digits * scale)));
}

/** Recursive descent, one method a level of precedence. The token limit bounds the depth. */
class Parser {
  #at = 0;

  constructor(readonly tokens: string[]) {}

  whole(): Terms {
    const value = this.#sum();
    if (this.#at < this.tokens.length) throw this.#unexpected();
    return value;
  }

  #sum(): Terms {
    let value = this.#product();
    while (this.#sees("+", "-")) value = withinLimits(addTerms(value, this.#product()));
    return value;
  }

  #product(): Terms {
    let value = this.#factor();
    for (let divided = false;;) {
      if (this.#takes("/")) {
        value = divide(value, this.#factor());
        divided = true;
        continue;
      }
      const isExplicit = this.#takes("*");
      if (!isExplicit && !this.#sees("sqrt", "pi", "(")) return value;
      if (!isExplicit && divided) {
        throw new OddcutError("a product after / has two readings; add * or parentheses");
      }
      value = multiply(value, this.#factor());
      divided = false;
    }
  }

  #factor(): Terms {
    if (this.#takes("+")) return this.#factor();
    if (this.#takes("-")) return scaleTerms(this.#factor(), rational(-1n));
    const base = this.#atom();
    return this.#takes("^") ? power(base, this.#factor()) : base;
  }

  #atom(): Terms {
    if (this.#takes("pi")) return term(rational(1n), PI);
    if (this.#takes("sqrt")) return withinLimits(squareRoot(this.#atom()));
    if (this.#takes("(")) {
      const value = this.#sum();
      if (!this.#takes(")")) throw this.#unexpected();
      return value;
    }
    if (/^\.?\d/.test(this.tokens[this.#at] ?? "")) return decimal(this.tokens[this.#at++]);
    throw this.#unexpected();
  }

  #sees(...tokens: string[]): boolean {
    return tokens.includes(this.tokens[this.#at]);
  }

  #takes(token: string): boolean {
    const seen = this.#sees(token);
    if (seen) this.#at++;
    return seen;
  }

  #unexpected(): OddcutError {
    const token = this.tokens[this.#at];
    const fault = token === undefined ? "it ends too early" : `${showValue(token)} is unexpected`;
    return new OddcutError(`${fault}. Weights look like "3/7", "-0.25", "1 - 2*sqrt(3)" or "pi/2"`);
  }
}
