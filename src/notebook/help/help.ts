import { Answer } from "../../classify/classify.ts";
import { readArguments } from "../../support/arguments.ts";
import { OddcutError } from "../../support/errors.ts";
import { showValue } from "../../support/words.ts";
import { escaped, Page } from "../page.ts";
import { CLASSES } from "../views.ts";
import { ENTRIES } from "./help_entries.ts";
import type { HelpEntry } from "./help_entry.ts";

const firstSentence = ({ text }: HelpEntry) => /^[^]*?[^.]\.(?=\s|$)/.exec(text)?.[0] ?? text;
const marked = (text: string) => escaped(text).replace(/`([^`]+)`/g, "<code>$1</code>");
const code = (text: string) => `<pre>${text.split("\n").map(escaped).join("\n")}</pre>`;
const ownName = ({ name }: HelpEntry) => name.slice(name.indexOf(".") + 1);

/** Names, each with its description. */
function listing(rows: string[][]): [text: string, html: string] {
  const cell = (html: string) => `<td style="text-align:left">${html}</td>`;
  const tags = rows.map(([name, text]) =>
    `<tr>${cell(`<code>${name}</code>`)}${cell(marked(text))}</tr>`
  );
  const table = tags.length > 0 ? `<table style="margin-left:0">${tags.join("")}</table>` : "";
  return [rows.map(([name, text]) => `  ${name.padEnd(18)} ${text}`).join("\n"), table];
}

const rowOf = (entry: HelpEntry) => [ownName(entry), firstSentence(entry)];

function overview(entries: HelpEntry[]): Page {
  const byTopic = Map.groupBy(entries, ({ topic }) => topic);
  const topics = Array.from(byTopic, ([topic, own]) => [topic, ...listing(own.map(rowOf))]);
  const advice = 'For more, call `help(classify)` or `help("Tree")`.';
  return new Page(
    [...topics.map(([topic, text]) => `${topic}\n${text}`), advice].join("\n\n"),
    topics.map(([topic, , html]) => `<h4>${topic}</h4>${html}`).join("") +
      `<p>${marked(advice)}</p>`,
  );
}

function detail({ name, signature, text, example, options = [] }: HelpEntry): Page {
  const owners = [name, /extends (\w+) *$/.exec(signature)?.[1]];
  const members = ENTRIES.filter((entry) =>
    owners.some((owner) => entry.name.startsWith(`${owner}.`))
  );
  const [list, html] = listing([...options, ...new Map(members.map(rowOf) as [string, string][])]);
  const heading = options.length > 0 ? "Options:\n" : "";
  return new Page(
    [signature, text, example, heading + list].filter(Boolean).join("\n\n"),
    `${code(signature)}<p>${marked(text)}</p>${example && code(example)}${heading}${html}`,
  );
}

/** The name of its entry. That of a method has its class, since Graph and Tree both have a `fromEdges`. */
function nameOf(subject: unknown): string {
  if (typeof subject === "string") return subject;
  if (subject instanceof Answer) return "classify";
  if (typeof subject !== "function") return Object(subject).constructor?.name;
  const { name } = subject;
  const holds = (owner: object) => Object.getOwnPropertyDescriptor(owner, name)?.value === subject;
  const [owner] = CLASSES.find(([kind]) => holds(kind) || holds(kind.prototype)) ?? [];
  return owner ? `${owner.name}.${name}` : name;
}

/**
 * Lists the functions by topic, or explains one with its signature and an example. It takes a
 * function, a method, a value such as a tree, or a name. Other words list the entries that hold them.
 *
 * @example
 * ```ts
 * import { classify, help } from "oddcut";
 *
 * console.log(help(classify));
 * ```
 */
export function help(subject?: unknown): Page {
  readArguments("help", arguments, 1);
  if (subject === undefined) return overview(ENTRIES.filter(({ name }) => !name.includes(".")));
  const name = nameOf(subject);
  const entry = ENTRIES.find((each) => each.name === name) ??
    ENTRIES.find((each) => each.name.toLowerCase() === name?.toLowerCase()) ??
    ENTRIES.find((each) => each.name === name?.replace(/^Tree\./, "Graph.")) ??
    ENTRIES.find((each) => ownName(each) === name?.split(".").at(-1));
  if (entry) return detail(entry);
  const mentions = (each: HelpEntry) =>
    `${each.name} ${each.text}`.toLowerCase().includes(name.toLowerCase());
  const near = typeof subject === "string" ? ENTRIES.filter(mentions) : [];
  if (near.length > 0) return overview(near);
  throw new OddcutError(
    `There is no help on ${showValue(name || subject)}. Call help() for the list.`,
  );
}
