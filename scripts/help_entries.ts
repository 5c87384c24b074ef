// Makes the entries of help() from the JSDoc of what mod.ts exports. A line comment in mod.ts starts
// a topic. They are written into the source, since a module cannot read its own comments.

import { readdirSync } from "node:fs";
import type { HelpEntry } from "../src/notebook/help/help_entry.ts";
import { ROOT } from "./python.ts";

const HELP_FILE = `${ROOT}src/notebook/help/help_entries.ts`;

const DOC = String.raw`/\*\*((?:(?!\*/)[^])*)\*/\n`;

function entryOf(name: string, topic: string, comment: string, signature: string): HelpEntry {
  const [text, example = ""] = comment.replace(/^ *\* ?/gm, "").split("@example");
  return {
    name,
    topic,
    signature: signature.replace(/\s+/g, " ").replace(/\( /g, "(").replace(/,? \)/g, ")").replace(
      /^(override|get) /,
      "",
    ),
    text: text.replace(/\{@link (\S+)\}/g, "`$1`").replace(/\s+/g, " ").replaceAll("**", "").trim(),
    example: example.replace(/```.*/g, "").replace(/^import [^;]*"oddcut";\n/m, "").replace(
      /^import .*"@std\/assert";\n/m,
      "",
    )
      .replace(/^( *)assertEquals\(.*\);$/gm, asComment).replace(
        /^assert\((.*)\);$/gm,
        "$1; // true",
      ).trim(),
  };
}

/** `assertEquals(x, y)` as `x; // y`, which runs in a cell with no further import. */
function asComment(line: string, indent: string): string {
  const inside = line.trim().slice("assertEquals(".length, -2);
  let depth = 0;
  for (const { 0: token, index } of inside.matchAll(/"(?:[^"\\]|\\.)*"|[^]/g)) {
    depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    if (token === "," && depth === 0) {
      return `${indent}${inside.slice(0, index)}; //${inside.slice(index + 1)}`;
    }
  }
  return line;
}

const SOURCE = readdirSync(`${ROOT}src`, { recursive: true }).map(String).filter((name) =>
  name.endsWith(".ts")
)
  .map((name) => Deno.readTextFileSync(`${ROOT}src/${name}`)).join("\n");

/** The fields of an interface, and of those that it extends, each with its comment. */
function optionsOf(type: string): string[][] {
  const found = new RegExp(`^export interface ${type}\\b([^{]*)\\{(\\}|[^]*?\\n\\})`, "m").exec(
    SOURCE,
  );
  if (!found) throw new Error(`There is no interface ${type}.`);
  const [, bases, body] = found;
  const own = Array.from(
    body.matchAll(new RegExp(`${DOC}  (\\w+)`, "g")),
    ([, comment, name]) => [name, entryOf(name, "", comment, "").text],
  );
  const inherited = (bases.match(/\w+Options/g) ?? []).flatMap(optionsOf);
  const isOmitted = ([name]: string[], i: number) =>
    bases.includes(`"${name}"`) && inherited.findIndex(([other]) => other === name) === i;
  return [...own, ...inherited.filter((option, i) => !isOmitted(option, i))];
}

function* entriesOf(name: string, topic: string, source: string): Generator<HelpEntry> {
  const found = new RegExp(
    `${DOC}export (?:async )?(?:function )?((?:class |const )?${name}\\b[^]*?)(?: \\{\\n|;\\n)`,
  ).exec(source);
  if (!found) throw new Error(`${name} has no JSDoc.`);
  const entry = entryOf(name, topic, found[1], found[2]);
  const type = /options\??: (\w+Options)/.exec(entry.signature)?.[1];
  if (type) entry.options = optionsOf(type);
  const overloads = source.matchAll(
    new RegExp(`${DOC}export function (${name}\\b[^]*?)(?: \\{\\n|;\\n)`, "g"),
  );
  const signatures = Array.from(
    overloads,
    ([, , text]) => entryOf(name, topic, "", text).signature,
  );
  yield signatures.length > 1 ? { ...entry, signature: signatures.join("\n") } : entry;
  if (!found[2].startsWith("class")) return;
  const body = source.slice(found.index + found[0].length, source.indexOf("\n}\n", found.index));
  for (
    const [, comment, signature, member] of body.matchAll(
      new RegExp(
        `${DOC}  ((?:(?:static|override|readonly|async|get) )*(\\w+)[^]*?)(?: \\{\\n|;\\n)`,
        "g",
      ),
    )
  ) {
    if (!comment.includes("@internal") && member !== "constructor") {
      yield entryOf(`${name}.${member}`, topic, comment, signature);
    }
  }
}

export function helpEntries(): HelpEntry[] {
  const entries: HelpEntry[] = [];
  let topic = "";
  for (
    const [, heading, names, path] of Deno.readTextFileSync(`${ROOT}mod.ts`).matchAll(
      /^\/\/ (.*)|^export \{([^}]*)\} from "\.\/(.*)"/gm,
    )
  ) {
    topic = heading ?? topic;
    for (
      const name of names?.split(",").map((each) =>
        each.trim()
      ).filter((each) => /^\w+$/.test(each)) ?? []
    ) {
      entries.push(...entriesOf(name, topic, Deno.readTextFileSync(ROOT + path)));
    }
  }
  return entries;
}

function writeHelpEntries(): void {
  const rows = helpEntries().map((entry) => `  ${JSON.stringify(entry)},\n`).join("");
  Deno.writeTextFileSync(
    HELP_FILE,
    `// Made from the JSDoc by \`deno task refresh\`. Do not edit.\n\nimport type { HelpEntry } from "./help_entry.ts";\n\n` +
      `// deno-fmt-ignore\nexport const ENTRIES: HelpEntry[] = [\n${rows}];\n`,
  );
}

function writeVersion(): void {
  const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`));
  const file = `${ROOT}src/support/version.ts`;
  Deno.writeTextFileSync(file, Deno.readTextFileSync(file).replace(/".*"/, `"${version}"`));
}

if (import.meta.main) {
  writeHelpEntries();
  writeVersion();
}
