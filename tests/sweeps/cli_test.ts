import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { ODDCUT, oddcut, start } from "../support/command.ts";
import {
  COUNTS,
  dataPath,
  dataText,
  dataTrees,
  inTempDir,
  ROOT,
  run,
} from "../support/fixtures.ts";
import { hasProperWeighting, readSparse6, shapeOf } from "../support/reference.ts";

const FILES = { cwd: dataPath("files") };

Deno.test("classify reads a file or standard input", async () => {
  const piped = await oddcut("classify --weights -1,1", { input: "a-b, b-c" });
  assertEquals([piped.code, piped.stderr], [0, ""]);
  assertMatch(piped.stdout, /has a proper \{−1, 1\}.*\na b (-?1)\nb c \1\n$/);
  assertStringIncludes(
    (await oddcut("classify spreadsheet.csv -w 0,1", FILES)).stdout,
    "no proper {0, 1}",
  );
  assertStringIncludes(
    (await oddcut("classify -w 0,1 --no-header", { input: "3 2\n2 1\n1 0" })).stdout,
    "of 4 vertices",
  );
});

Deno.test("verify checks what classify --json wrote", () =>
  inTempDir(async (cwd) => {
    const { stdout } = await oddcut("classify -w 1/2,sqrt(2) --json --plot out.svg", {
      cwd,
      input: ":Cdf",
    });
    assert((await Deno.readTextFile(`${cwd}/out.svg`)).startsWith("<svg"));
    await Deno.writeTextFile(`${cwd}/result.json`, stdout);
    assertEquals(await oddcut("verify result.json", { cwd }), {
      code: 0,
      stdout: "valid\n",
      stderr: "",
    });
    const tampered = await oddcut("verify", {
      input: stdout.replaceAll('"weight":"sqrt(2)"', '"weight":"1/2"'),
    });
    assertEquals(tampered.code, 1);
    assertMatch(tampered.stdout, /^invalid\n.*improper/);
    const many = await oddcut("classify order-10.s6 -w 0,1 --json", FILES);
    assertEquals(
      (await oddcut("verify", { input: many.stdout })).stdout.match(/: valid\n/g).length,
      106,
    );
  }));

Deno.test("filter passes lines through, and writes incremental ones whole", async () => {
  const lines = dataText("files/order-10.s6").match(/.*\n/g);
  const kept = (weightable) =>
    lines.filter((line) => hasProperWeighting(readSparse6(line)[0], 0, 1) === weightable).join("");
  for (const file of ["order-10.s6", "order-10-incremental.s6"]) {
    assertEquals((await oddcut(`filter ${file} -w 0,1 --obstructions`, FILES)).stdout, kept(false));
    assertEquals((await oddcut(`filter ${file} -w 0,1 --weightable`, FILES)).stdout, kept(true));
  }
  assertEquals(
    (await oddcut("filter header.g6 -w 0,1 --obstructions", FILES)).stdout,
    dataText("files/header.g6"),
  );
  assertMatch(
    (await oddcut("filter order-10-parents.txt -f parents -w -1,1 --obstructions", FILES)).stdout,
    /^0 1( \d){8}\n$/,
  );
  assertEquals(await oddcut("filter -w 0,1 --obstructions"), { code: 0, stdout: "", stderr: "" });
  const broken = await oddcut("filter -w 0,1 --obstructions", { input: ":An\n:C!\n" });
  assertEquals([broken.code, broken.stdout], [2, ":An\n"]);
});

Deno.test("obstructions writes sparse6, or counts", async () => {
  const { stdout } = await oddcut("obstructions 14 --weights 0,1");
  const expected = dataTrees("obstructions-zero.s6").filter((edges) => edges.length === 13);
  assertEquals(readSparse6(stdout).map(shapeOf).sort(), expected.map(shapeOf).sort());
  assertEquals(
    (await oddcut("obstructions 42 --weights 0,1 --count")).stdout,
    `${COUNTS.zero[42]}\n`,
  );
});

Deno.test("a user's mistake is one message on standard error, and exit code 2", async () => {
  const cases = {
    "classify cycle.txt -w 0,1":
      'cycle.txt, line 3: The format "edgelist" was guessed from the shape of the text; ' +
      'for another, set --format. Not a tree: the edge "c"–"a" closes the cycle',
    "classify forest.txt -w 0,1": "set --header",
    "classify absent.txt -w 0,1": "no such file",
    "classify plain.csv": "--weights",
    "classify plain.csv -w 1,1": "must differ",
    "classify plain.csv -w 1": "two weights",
    "classify plain.csv -w 0,1 --plot x.gif": "must end in .svg",
    "classify order-10-parents.txt -w 0,1": '--format to "parents"',
    "filter order-10.s6 -w 0,1": "exactly one of",
    "filter plain.csv -w 0,1 --weightable": "one graph a line",
    "verify plain.csv": "plain.csv, line 1: The JSON is malformed",
    "merge isolated.json": "isolated.json is not a census",
    "census 50": "10,545,233,702,911,509,534 trees",
    "obstructions 102 -w 0,1": "--limit",
    "clasify": "Did you mean classify",
  };
  await Promise.all(
    Object.entries(cases).map(async ([words, part]) => {
      const { code, stdout, stderr } = await oddcut(words, FILES);
      assertEquals([code, stdout], [2, ""], words);
      assertStringIncludes(stderr, part);
      assert(!/\n\s+at /.test(stderr), stderr);
    }),
  );
});

Deno.test("each command has help with examples", async () => {
  for (const command of ["", "classify", "filter", "verify", "obstructions", "census", "merge"]) {
    const { code, stdout } = await oddcut(`${command} --help`.trim());
    assertEquals(code, 0);
    assertMatch(stdout, new RegExp(`Examples:\\n.*oddcut ${command}`));
  }
});

Deno.test("--version is the package's", async () => {
  const { version } = JSON.parse(await Deno.readTextFile(`${ROOT}deno.json`));
  assertEquals((await oddcut("--version")).stdout, `${version}\n`);
});

Deno.test("a closed pipe ends the command quietly", async () => {
  const child = start("obstructions 42 -w 0,1"), reader = child.stdout.getReader();
  await reader.read();
  await reader.cancel();
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});

Deno.test("shards merge, and a tally that cannot be saved is still printed", () =>
  inTempDir(async (cwd) => {
    for (const i of [0, 1]) await oddcut(`census 14 --shard ${i}/2 --output ${i}.json`, { cwd });
    assertEquals(
      JSON.parse((await oddcut("merge 0.json 1.json", { cwd })).stdout).obstructions,
      22,
    );
    assertStringIncludes((await oddcut("merge 0.json 0.json", { cwd })).stderr, "repeated");
    const unsaved = await oddcut("census 14 --output no/such.json", { cwd });
    assertEquals([unsaved.code, JSON.parse(unsaved.stdout).trees], [2, 3159]);
  }));

Deno.test("the task reads from the folder where it was typed, whatever INIT_CWD says", async () => {
  const args = ["task", "-q", "oddcut", "classify", "-w", "0,1", "plain.csv"];
  const { stdout } = await run(Deno.execPath(), args, { ...FILES, env: { INIT_CWD: ROOT } });
  assertStringIncludes(stdout, "10 vertices");
});

Deno.test("weights arrive as each shell passes them", async () => {
  const lists = [["-1,1"], ["-1 1"], ["-1", "1"], ["{-1, 1}"]];
  for (const list of lists) {
    const args = [...ODDCUT, "classify", "--weights", ...list, "--json"];
    const { stdout } = await run(Deno.execPath(), args, { input: "a-b-c-d \r\n" });
    assertEquals(JSON.parse(stdout).regime, "opposite", String(list));
  }
});

Deno.test("the quotes that echo keeps in cmd.exe are no part of a name", async () => {
  for (const input of ["'a-b, b-c, c-a' \r\n", '"a-b, b-c, c-a" \r\n', "'1 2, 2 3, 3 1'\r\n"]) {
    const { stdout, stderr } = await oddcut("solve -w 1,2 --json", { input });
    assertEquals([JSON.parse(stdout).weightable, stderr], [false, ""], input);
  }
});

Deno.test("census --exact counts without testing, and refuses the flags of a run", async () => {
  const { trees, obstructions } = JSON.parse((await oddcut("census 14 -w 0,1 --exact")).stdout);
  assertEquals([trees, obstructions], ["3159", "22"]);
  assertStringIncludes((await oddcut("census 14 -w 0,1 --exact --workers 2")).stderr, "--workers");
});
