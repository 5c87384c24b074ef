// Options that several commands share.

import { type Command, InvalidArgumentError, Option } from "npm:commander@15.1.0";
import type { ReadOptions } from "../formats/input/options.ts";
import { readerOptions } from "../formats/parse.ts";
import { FORMAT_NAMES } from "../formats/registry.ts";
import { OddcutError } from "../support/errors.ts";
import { range } from "../support/range.ts";
import { showValue } from "../support/words.ts";
import { type Pair, readPair } from "../weights/pair.ts";
import { readRule, type Rule, type RuleOptions } from "../weights/rule.ts";
import type { Weight } from "../weights/weight.ts";
import { MAX_SEARCHED_WEIGHTS, readWeightSet, type WeightSet } from "../weights/weight_set.ts";

export { Command, CommanderError } from "npm:commander@15.1.0";

/** What `oddcut` exits with. */
export const EXIT = { done: 0, invalid: 1, refused: 2, undecided: 3, bug: 70, interrupted: 130 };

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

/** The members of a list. PowerShell passes an unquoted -1,1 through npx as "-1 1". */
function partsOf(text: string): string[] {
  const list = text.replace(/^\{(.*)\}$/, "$1").trim();
  const isOneWeight = /[-+*/(]\s|\s[+*/)]/.test(list);
  return list.split(list.includes(",") || isOneWeight ? "," : /\s+/);
}

/** The same list may also arrive as several arguments. They are joined again. */
export function withListsJoined(args: string[]): string[] {
  const isList = (flag: string) =>
    /^(-w|--weights|--vertex-weights|--unless|--columns)$/.test(flag);
  const takesOrder = /^(census|obstructions)$/.test(args[0]);
  const joined: string[] = [];
  let isOpen = false;
  for (const word of args) {
    const isMember: boolean = isOpen && /^(-?[\d./]+|-?pi|\S*sqrt\(\d+\))$/.test(word) &&
      !existsFile(word);
    joined.push(isMember ? `${joined.pop()},${word}` : word);
    isOpen = isMember ? !takesOrder : isList(joined.at(-2) ?? "") && !/[,\s]/.test(word);
  }
  return joined;
}

function existsFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

function pairOf(text: string, advice: string): Pair {
  const parts = partsOf(text);
  if (parts.length === 2) return readPair(parts[0], parts[1]);
  const fact = `--weights takes two weights such as -1,1, but got ${showValue(text)}.`;
  throw new OddcutError(fact + (parts.length > 2 ? advice : ""));
}

/** What `withRuleOptions` gives. */
export interface RuleFlags extends RuleOptions {
  timeLimit?: number;
}

/** What `withSearchOptions` gives. */
export interface SearchFlags extends RuleFlags {
  weights: WeightSet;
  vertexWeights?: WeightSet;
}

/** A flag that takes a list of weights. */
export function listOption(flags: string, help: string): Option {
  const read = (text: string) => partsOf(text).flatMap(membersOf);
  const option = new Option(`${flags} <list>`, help);
  const parse = (text: string) => readWeightSet(read(text), option.long!, MAX_SEARCHED_WEIGHTS);
  return option.argParser(parse);
}

/** A part such as 1..40 stands for those integers. */
function membersOf(part: string): string[] {
  const [, from, to] = /^\s*(-?\d{1,4})\.\.(-?\d{1,4})\s*$/.exec(part) ?? [];
  return Number(from) <= Number(to) ? range(Number(from), Number(to) + 1).map(String) : [part];
}

/** The weights, the rule and the time limit of a search. */
export function withSearchOptions(command: Command): Command {
  const weights = listOption("-w, --weights", 'such as "1,2,3", "1/2,sqrt(2)" or 1..40');
  const help = "for a total weighting: the weights that a vertex may add to its sum";
  command.addOption(weights.makeOptionMandatory()).addOption(listOption("--vertex-weights", help));
  return withRuleOptions(command);
}

export function withRuleOptions(command: Command): Command {
  return command
    .option("--by <what>", "what is compared: sum (the default), product, multiset or colorDegree")
    .option("--between <which>", "which vertices must differ: neighbors (the default) or all")
    .option("--edge-coloring", "edges that meet must also have different weights")
    .option("--total-coloring", "the weights of vertices and edges must also be a total colouring")
    .option("--modulus <k>", "compare sums modulo k", wholeNumber)
    .option("--time-limit <seconds>", "for each question, which is then undecided", (text) => {
      if (Number(text) > 0) return Number(text);
      throw new InvalidArgumentError("It must be a positive number of seconds.");
    });
}

/** The flag --weights for a pair. It is required unless there is a default. `advice` ends the error for more than two. */
export function weightsOption(fallback?: string, advice = ""): Option {
  const help = "the two weights, such as 0,1 or '1/2,sqrt(2)'";
  const option = new Option("-w, --weights <a,b>", help).argParser((text) => pairOf(text, advice));
  if (!fallback) return option.makeOptionMandatory();
  return option.default(pairOf(fallback, advice), fallback);
}

export function withSeedOption(command: Command): Command {
  return command.option("--seed <number>", "another seed may find another weighting", wholeNumber);
}

/** The options of a reader of one graph a line. */
export function withFormatOptions(command: Command): Command {
  return command
    .option("-f, --format <name>", `if detection is not enough: ${FORMAT_NAMES.join(", ")}`)
    .option("--simplify", "drop loops and repeated edges, and say how many");
}

export function withReadOptions(command: Command): Command {
  const readColumns = (text: string) => partsOf(text).map(wholeNumber);
  return withFormatOptions(command)
    .option("--encoding <name>", "the code page of a file that is not Unicode")
    .option("--header", "the first row of a table is a header")
    .option("--no-header", "the first row of a table is an edge")
    .option("--columns <i,j>", "the columns of the two ends, from 1", readColumns)
    .option("--delimiter <character>", "what parts the columns of a table");
}

/** The options for reading the file, or standard input. */
export function readOptionsOf(file: string | undefined, flags: ReadOptions): ReadOptions {
  const { format, encoding, header, columns, delimiter, simplify } = flags;
  const name = file === undefined || file === "-" ? "standard input" : file;
  const onWarning = (message: string) => console.error(`oddcut: warning: ${asFlags(message)}`);
  const options = { format, encoding, header, columns, delimiter, simplify, name, onWarning };
  return readerOptions("oddcut", [file, options]);
}

/** Replaces the names of options in a message by those of the flags. */
export function asFlags(message: string): string {
  return message.replace(/the option header to true/g, "--header")
    .replace("set the option simplify to true", "add --simplify")
    .replace("exactCensus gives", "--exact gives")
    .replace("use parseGraph or readGraph", "use oddcut solve")
    .replace(/(The option |Lower )maxDegree/, "$1--max-degree")
    .replace(/or to false/g, "or --no-header")
    .replace(/the option (format|encoding|columns|delimiter)/g, "--$1")
    .replace(/The option (by|between|modulus)\b/, "--$1")
    .replace("The option totalColoring", "--total-coloring")
    .replace(/\b(by|between): "(\w+)"/g, "--$1 $2");
}

/** Adds a command. Its help ends in the examples. */
export function addCommand(program: Command, name: string, examples: string[]): Command {
  return program.command(name).addHelpText("after", ["\nExamples:", ...examples].join("\n  "));
}

/** The rule of the flags. It is checked before any input is read. */
export function ruleOf(flags: RuleFlags & Partial<SearchFlags> & { total?: boolean }): Rule {
  const { weights, vertexWeights } = flags;
  const rule = readRule(flags);
  const all = [weights, vertexWeights].flatMap((set) => set?.weights ?? []);
  rule.checkWeights(all, flags.total ?? vertexWeights !== undefined);
  return rule;
}

/** The flags of `withSearchOptions` as the library takes them. */
export function searchOptionsOf(
  flags: SearchFlags,
): RuleFlags & { vertexWeights?: Iterable<Weight> } {
  const { timeLimit, vertexWeights } = flags;
  return { ...ruleOf(flags).toJSON(), timeLimit, vertexWeights: vertexWeights?.weights };
}
