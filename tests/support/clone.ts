import { outputOf, ROOT } from "./fixtures.ts";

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

/** A user's first program: it classifies, saves a figure, reads a file, needs CaDiCaL and uses workers. */
export const firstProgram = (specifier) => `
  import { census, classify, cycle, parseTree, plotResult, solve } from "${specifier}";
  const result = classify(parseTree("graph { a -- b -- c -- d -- e -- f }"), 0, 1);
  await plotResult(result).save("result.svg");
  if ((await solve(cycle(5), [1, 2])).weightable) throw new Error("C5 has no weighting.");
  const { obstructions } = await census(18, 0, 1, { workers: 2, progress: false });
  console.log(result.reason + " " + obstructions);`;

export const FIRST_OUTPUT = "obstruction 167\n";
