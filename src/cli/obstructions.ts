import { countObstructions } from "../explore/obstructions/count_obstructions.ts";
import { obstructions } from "../explore/obstructions/obstructions.ts";
import { writeSparse6 } from "../formats/nauty/sparse6.ts";
import { OddcutError } from "../support/errors.ts";
import { inner } from "../support/inner.ts";
import { roughly } from "../support/words.ts";
import type { Pair } from "../weights/pair.ts";
import { addCommand, type Command, weightsOption, wholeNumber } from "./arguments.ts";
import { print } from "./io.ts";

/** Writing more would take over a week, and terabytes. */
const MAX_WRITTEN = 10n ** 11n;
const BATCH_LENGTH = 1 << 16;

export function addObstructions(program: Command): void {
  addCommand(program, "obstructions", [
    "oddcut obstructions 18 --weights 0,1 > obstructions.s6",
    "oddcut obstructions 202 --weights 0,1 --count",
  ])
    .description("write each tree of an order that has no proper weighting, as sparse6")
    .argument("<order>", "the number of vertices", wholeNumber)
    .addOption(weightsOption())
    .option("--count", "print only how many there are")
    .option("--limit <count>", "stop after this many", wholeNumber)
    .action(run);
}

function run(order: number, flags: { weights: Pair; count?: boolean; limit?: number }): void {
  const { weights: { a, b }, limit = Infinity } = flags;
  if (flags.count || limit > MAX_WRITTEN) {
    const count = countObstructions(order, a, b);
    if (flags.count) return print(`${count}\n`);
    if (count > MAX_WRITTEN) {
      const fact = `There are ${roughly(count)} of order ${order}`;
      throw new OddcutError(`${fact}, and the limit is 10^11. Use --limit or --count.`);
    }
  }
  let batch = "";
  for (const tree of obstructions(order, a, b).take(limit)) {
    batch += writeSparse6(tree[inner]);
    if (batch.length < BATCH_LENGTH) continue;
    print(batch);
    batch = "";
  }
  print(batch);
}
