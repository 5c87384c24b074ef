import * as o from "oddcut";
import { COUNTS, oddClassTree, outputOf, ROOT_URL } from "../support/fixtures.ts";
import { range } from "../support/reference.ts";
import { inTurn, medianTime, ms, row, script, shell, timed, timeRow } from "./measure.ts";
import { shuffledEnds } from "./trees.ts";

const run = (n, options) => o.census(n, 0, 1, { progress: false, ...options });

export async function census() {
  const [own, nauty] = await inTurn([
    () => timed(() => run(22, { workers: 1 })),
    () => timed(() => shell("nauty-gentreeg -q 22 > /dev/null")),
  ], 5);
  row("census(22), one worker", ms(own), `gentreeg ${ms(nauty)}`, own / nauty);
  const inShares = async () => {
    for (const index of range(16)) await run(24, { workers: 1, shard: [index, 16] });
  };
  const [one, two, shards] = await inTurn([
    ...[1, 2].map((workers) => () => timed(() => run(24, { workers }))),
    () => timed(inShares),
  ], 5);
  row("census(24), two workers", ms(two), `one ${ms(one)}`, one / two);
  row("census(24), 16 shards", ms(shards), `whole ${ms(one)}`, shards / one);
}

export async function startup(folder) {
  await script(folder, "o.classify(o.path(6), 0, 1);");
  await Deno.writeTextFile(`${folder}/empty.ts`, "");
  const [own, empty] = await inTurn(
    ["script.ts", "empty.ts"].map((name) => () =>
      timed(() => outputOf(Deno.execPath(), ["run", "-q", name], { cwd: folder }))
    ),
    21,
  );
  row("import, and classify P6", ms(own), `empty script ${ms(empty)}`);
}

export async function files(folder) {
  const reading = async (n, prefix = "") => {
    const ends = shuffledEnds(o.randomTree(n + 1, { seed: 1 })), name = `${prefix}${n}.txt`;
    const lines = range(n).map((e) => `${prefix}${ends[2 * e]} ${prefix}${ends[2 * e + 1]}\n`);
    await Deno.writeTextFile(`${folder}/${name}`, lines.join(""));
    const code =
      `const t = performance.now(); await o.readTree("${name}"); console.log(performance.now() - t);`;
    return async () => Number(await script(folder, code));
  };
  const measures = [await reading(1e6), await reading(1e6, "v"), await reading(1e7)];
  const [small, named, large] = await inTurn(measures, 5);
  row("read 10^6 edges", ms(small));
  row("read 10^6 edges with names", ms(named));
  row("read 10^7 edges", ms(large), `10^6 ${ms(small)}`, large / small);

  await Deno.writeTextFile(
    `${folder}/filter.ts`,
    `
    import { main } from "${ROOT_URL}src/cli/main.ts";
    await main(["filter", "--weights", "0,1", "--obstructions"]);
    console.log(Deno.readTextFileSync("/proc/self/status").match(/VmHWM:\\s*(\\d+)/)[1]);`,
  );
  const peaks = [];
  for (const n of [22, 23]) {
    await shell(`nauty-gentreeg -q ${n} > trees.s6`, { cwd: folder });
    const filter = async () =>
      peaks[n] = await shell(`"${Deno.execPath()}" run -q -A filter.ts < trees.s6 | tail -n 1`, {
        cwd: folder,
      }) / 1024;
    const rate = Math.round(COUNTS.trees[n] / await medianTime(filter, n === 22 ? 3 : 1)) * 1000;
    if (n === 22) {
      row("filter, order 22", `${rate.toLocaleString("en")} trees/s`);
    }
  }
  const growth = peaks[23] / peaks[22];
  row(
    "filter's memory, 14.8 million trees",
    `${peaks[23].toFixed(0)} MB`,
    `5.6 million ${peaks[22].toFixed(0)} MB`,
    growth,
  );
}

export async function figures(folder) {
  const tree = oddClassTree(1000);
  const cold = await script(
    folder,
    `const tree = o.Tree.fromEdges(${JSON.stringify(tree.edges())}), t = performance.now();
    await o.plotSkeleton(tree).toSVG(); console.log(performance.now() - t);`,
  );
  row("skeleton of 1,000 to SVG, loading Vega", ms(Number(cold)));
  const huge = o.randomObstruction(1_000_002, 0, 1, { seed: 1 });
  let bytes = 0;
  const time = await medianTime(async () =>
    bytes = JSON.stringify(await o.classify(huge, 0, 1)[Symbol.for("Jupyter.display")]()).length
  );
  row("display a result of 10^6", `${ms(time)}, ${bytes} bytes`);
}

export async function obstructions() {
  await timeRow(
    "list the 177,502 obstructions of order 30",
    () => o.obstructions(30, 0, 1).forEach(() => {}),
  );
  await timeRow("count those of order 202", () => o.countObstructions(202, 0, 1));
  await timeRow("a random one of 10^6", () => o.randomObstruction(1_000_002, 0, 1, { seed: 1 }));
}

export async function space() {
  const [small, medium, large] = [1e4, 1e5, 1e6].map((n) => o.randomTree(n, { seed: 1 })),
    star = o.star(1e6);
  await timeRow(
    "extend, random 10^6",
    () => o.extend(large, -1, 2, [[0, large.neighbors(0)[0], 2]]),
  );
  await timeRow("extend, star 10^6", () => o.extend(star, -1, 1, [[0, 1, 1]]));
  await timeRow("countWeightings, random 10^4", () => o.countWeightings(small, -1, 2));
  await timeRow("countWeightings, star 1,000", () => o.countWeightings(o.star(1000), -1, 1));
  await timeRow("minimumWeighting, random 10^5", () => o.minimumWeighting(medium, -1, 2));
}
