import { existsSync, rmSync } from "node:fs";
import { inTempDir, outputOf, ROOT } from "./fixtures.ts";

/** Clones the working tree as it is now, committed or not, from a local git URL. */
export async function cloneInto(folder) {
  const git = (...args) =>
    outputOf("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: folder,
    });
  const origin = [`--git-dir=${folder}/origin.git`, `--work-tree=${ROOT}`];
  await git("init", "-q", "--bare", "origin.git");
  await git(...origin, "add", "-A");
  await git(...origin, "commit", "-q", "--no-gpg-sign", "-m", "Snapshot");
  await git("clone", "-q", `file://${folder}/origin.git`, "oddcut");
  return `${folder}/oddcut`;
}

/** The path of what `deno pack` makes of the working tree. That is slow, so the latest is kept in output/ under the tree's hash. */
export const tarball = () =>
  inTempDir(async (folder) => {
    const cwd = await cloneInto(folder);
    const hash = (await outputOf("git", ["rev-parse", "HEAD^{tree}"], { cwd })).trim();
    const path = `${ROOT}output/oddcut-${hash}-deno-${Deno.version.deno}.tgz`;
    if (existsSync(path)) return path;
    const draft = `${path}.${Deno.pid}.tmp`;
    await outputOf(Deno.execPath(), ["pack", "--output", "oddcut.tgz"], { cwd });
    await Deno.mkdir(`${ROOT}output`, { recursive: true });
    for (const { name } of Deno.readDirSync(`${ROOT}output`)) {
      const isOld = /^oddcut-\w+-deno-.*\.tgz$/.test(name) && !name.includes(hash);
      if (isOld) rmSync(`${ROOT}output/${name}`, { force: true });
    }
    await Deno.copyFile(`${cwd}/oddcut.tgz`, draft);
    await Deno.rename(draft, path);
    return path;
  });

/** A user's first program: it classifies, saves a figure, reads a file, needs CaDiCaL and uses workers. */
export const firstProgram = (specifier) => `
  import { census, classify, cycle, parseTree, plotResult, solve } from "${specifier}";
  const result = classify(parseTree("graph { a -- b -- c -- d -- e -- f }"), 0, 1);
  await plotResult(result).save("result.svg");
  if ((await solve(cycle(5), [1, 2])).weightable) throw new Error("C5 has no weighting.");
  const { obstructions } = await census(18, 0, 1, { workers: 2, progress: false });
  console.log(result.reason + " " + obstructions);`;

export const FIRST_OUTPUT = "obstruction 167\n";
