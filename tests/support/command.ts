import { ROOT, run } from "./fixtures.ts";

/** The arguments of Deno that start the command line. */
export const ODDCUT = ["run", "-q", "--allow-read", "--allow-write", `${ROOT}src/cli/main.ts`];

/** The same as the start of a line for sh. */
export const IN_SHELL = [Deno.execPath(), ...ODDCUT].map((word) => `'${word}'`).join(" ");

/** Runs `oddcut` with the words of a command. */
export const oddcut = (words, options = {}) =>
  run(Deno.execPath(), [...ODDCUT, ...words.split(" ")], options);

/** Starts `oddcut` without waiting for it. */
export const start = (words, options = {}) =>
  new Deno.Command(Deno.execPath(), {
    args: [...ODDCUT, ...words.split(" ")],
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();

/** A folder for PATH with `oddcut` in it, as `deno install` makes it. */
export async function installed(folder) {
  const permissions = ["--allow-read", "--allow-write"];
  const { code, stderr } = await run(Deno.execPath(), [
    "install",
    "-g",
    "--no-config",
    "--root",
    folder,
    "--name",
    "oddcut",
    ...permissions,
    `${ROOT}src/cli/main.ts`,
  ], { cwd: ROOT });
  if (code !== 0 || /warning/i.test(stderr)) throw new Error(stderr);
  return [`${folder}/bin`, Deno.execPath().replace(/\/[^/]*$/, ""), Deno.env.get("PATH")].join(":");
}
