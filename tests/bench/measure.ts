import { outputOf, ROOT_URL } from "../support/fixtures.ts";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The milliseconds of one call. */
export async function timed(action) {
  const began = performance.now();
  await action();
  return performance.now() - began;
}

export async function medianTime(action, runs = 5) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await timed(action));
  return median(times);
}

/** Medians of measurements taken in turn, so that a busy spell of the machine slows them alike. */
export async function inTurn(measures, rounds = 3) {
  const samples = measures.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measures.entries()) samples[i].push(await measure());
  }
  return samples.map(median);
}

export const shell = (command, options) => outputOf("sh", ["-c", command], options);

/** Runs a script that imports oddcut as `o`, in a process of its own. */
export async function script(folder, code) {
  await Deno.writeTextFile(
    `${folder}/script.ts`,
    `import * as o from "${ROOT_URL}mod.ts";\n${code}`,
  );
  return outputOf(Deno.execPath(), ["run", "-q", "-A", "script.ts"], { cwd: folder });
}

const number = (value) =>
  value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3);
export const ms = (value) => `${number(value)} ms`;

/** Prints a row of the Markdown table. */
export function row(work, measured, baseline, ratio) {
  console.log(`| ${[work, measured, baseline ?? "", ratio ? number(ratio) : ""].join(" | ")} |`);
}

/** A row for work that has no baseline. */
export async function timeRow(work, action, runs = 3) {
  row(work, ms(await medianTime(action, runs)));
}
