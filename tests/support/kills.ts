import { assert, assertEquals } from "@std/assert";
import { inTempDir, outputOf, ROOT_URL } from "./fixtures.ts";
import { generator } from "./reference.ts";

/** Kills a script soon after each change of its checkpoint, and starts it again with other workers. Each graph takes `pace` ms. */
export function assertSurvivesKills(call, list, value, pace) {
  return inTempDir(async (cwd) => {
    const script = (wait, options) =>
      `import * as o from "${ROOT_URL}mod.ts";
      const ask = (graph) => { for (const end = performance.now() + ${wait}; performance.now() < end;); return ${value}; };
      console.log(JSON.stringify(await o.${call}(o.${list}, ask, ${options})));`;
    await Deno.writeTextFile(`${cwd}/whole.ts`, script(0, "{}"));
    await Deno.writeTextFile(
      `${cwd}/run.ts`,
      script(pace, '{ workers: Number(Deno.args[0]), checkpoint: "run.checkpoint" }'),
    );
    const tested = () =>
      Deno.readTextFile(`${cwd}/run.checkpoint`).then(
        (text) =>
          JSON.parse(text).content.parts.reduce((sum, { findings }) => sum + findings.tested, 0),
        () => 0,
      );
    const random = generator(6),
      sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
    const whole = await outputOf(Deno.execPath(), ["run", "-qA", "whole.ts"], { cwd }),
      counts = [0];
    for (const workers of [2, 1, 3, 2]) {
      const child = new Deno.Command(Deno.execPath(), {
        args: ["run", "-qA", "run.ts", String(workers)],
        cwd,
        stdout: "null",
      }).spawn();
      let hasEnded = false;
      const ending = child.status.then(() => hasEnded = true);
      while (!hasEnded && await tested() === counts.at(-1)) await sleep(10);
      await sleep(300 * random());
      if (!hasEnded) child.kill("SIGKILL");
      await ending;
      counts.push(await tested());
    }
    assert(counts[1] > 0 && counts[1] < JSON.parse(whole).tested, `No kill came midway: ${counts}`);
    assertEquals(await outputOf(Deno.execPath(), ["run", "-qA", "run.ts", "2"], { cwd }), whole);
  });
}
