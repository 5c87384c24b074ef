import { assertStringIncludes, assertThrows } from "@std/assert";
import { fileURLToPath } from "node:url";
import { OddcutError, randomTree, skeleton } from "oddcut";
import { readSparse6 } from "./reference.ts";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const ROOT_URL = new URL("../../", import.meta.url).href;
export const dataPath = (name) => `${ROOT}tests/data/${name}`;
export const dataText = (name) => Deno.readTextFileSync(dataPath(name));
export const dataTrees = (name) => readSparse6(dataText(name));
export const COUNTS = JSON.parse(dataText("counts.json"));

/** A value as it comes back from its JSON. */
export const stored = (value) => JSON.parse(JSON.stringify(value));

/** Makes fast-check repeatable and quick. */
export const SEEDED = { seed: 20240611, numRuns: 200 };

/** Pairs as users give them, each with integers that tell small sums apart in the same way. */
export const PAIRS = [
  { given: [1, 2], model: [1, 2], regime: "generic" },
  { given: [-1, 2], model: [-1, 2], regime: "generic" },
  { given: [3, -2], model: [3, -2], regime: "generic" },
  { given: [-1, 3], model: [-1, 3], regime: "generic" },
  { given: [1, "sqrt(2)"], model: [1000000, 1414214], regime: "generic" },
  { given: [0.1, 0.2], model: [1, 2], regime: "generic" },
  { given: [-1, 1], model: [-1, 1], regime: "opposite" },
  { given: ["7/2", "-7/2"], model: [7, -7], regime: "opposite" },
  { given: [0, 1], model: [0, 1], regime: "zero" },
  { given: [-5, 0], model: [-5, 0], regime: "zero" },
];

/** The weights of a weighting as the pair's model integers. */
export function modelWeights(weighting, { given, model }) {
  const double = (w) => ({ "sqrt(2)": Math.SQRT2, "7/2": 3.5, "-7/2": -3.5 })[w] ?? w;
  const known = new Map();
  return weighting.edges().map(({ weight }) => {
    if (!known.has(weight)) known.set(weight, given.map(double).indexOf(Number(weight)));
    if (known.get(weight) < 0) throw new Error(`${weight} is not one of ${given}`);
    return model[known.get(weight)];
  });
}

/** The action throws one of oddcut's own errors, whose message has all these parts. */
export function assertRefuses(action, ...parts) {
  const error = assertThrows(action, OddcutError, parts[0]);
  for (const part of parts) assertStringIncludes(error.message, part);
  return error;
}

/** The first random tree from this seed on whose classes are both odd. */
export function oddClassTree(n, seed = 0) {
  for (;; seed++) {
    const tree = randomTree(n, { seed });
    if (skeleton(tree).bothClassesOdd) return tree;
  }
}

export async function inTempDir(action) {
  const folder = await Deno.makeTempDir();
  try {
    return await action(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** Runs a program to its end. A program that is missing is an error, never a skip. */
export async function run(program, args, { input = "", ...options } = {}) {
  const env = { NO_COLOR: "1", ...options.env };
  const piped = { stdin: "piped", stdout: "piped", stderr: "piped" };
  const child = new Deno.Command(program, { args, ...piped, ...options, env }).spawn();
  const feeding = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), feeding]);
  return {
    code,
    stdout: new TextDecoder().decode(stdout),
    stderr: new TextDecoder().decode(stderr),
  };
}

/** The output of a program that must succeed. */
export async function outputOf(program, args, options = {}) {
  const { code, stdout, stderr } = await run(program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} gave ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** What an action gives to `console.warn`. */
export async function warningsOf(action) {
  const { warn } = console, warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/**
 * Keeps something that is slow to start for all tests of a file. `provide` is like `inTempDir`. Gives an
 * object, whose fields are those that `provide` passes to its action.
 */
export function keptForAllTests(provide) {
  const kept = {}, released = Promise.withResolvers();
  let ended;
  Deno.test.beforeAll(() =>
    new Promise((resolve, reject) => {
      ended = provide((fields) => {
        Object.assign(kept, fields);
        resolve();
        return released.promise;
      });
      ended.catch(reject);
    })
  );
  Deno.test.afterAll(() => {
    released.resolve();
    return ended;
  });
  return kept;
}
