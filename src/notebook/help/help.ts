import { Answer } from "../../classify/classify.ts";
import { readArguments } from "../../support/arguments.ts";
import { OddcutError } from "../../support/errors.ts";
import { showValue } from "../../support/words.ts";

import { ENTRIES } from "./help_entries.ts";
import type { HelpEntry } from "./help_entry.ts";
import { escaped, Page } from "../page.ts";
import { CLASSES } from "../views.ts";

const firstSentence = ({ text }: HelpEntry) => /^[^]*?[^.]\.(?=\s|$)/.exec(text)?.[0] ?? text;
const marked = (text: string) => escaped(text).replace(/`([^`]+)`/g, "<code>$1</code>");
const code = (text: string) => `<pre>${text.split("\n").map(escaped).join("\n")}</pre>`;
const ownName = ({ name }: HelpEntry) => name.slice(name.indexOf(".") + 1);

function listing(entries: HelpEntry[]): [text: string, html: string] {
  const cell = (html: string) => `<td style="text-align:left">${html}</td>`;
  const rows = entries.map((entry) => {
    const name = cell(`<code>${ownName(entry)}</code>`);
    return `<tr>${name}${cell(marked(firstSentence(entry)))}</tr>`;
  });
  return [
    entries.map((entry) => `  ${ownName(entry).padEnd(18)} ${firstSentence(entry)}`).join("\n"),
    `<table style="margin-left:0">${rows.join("")}</table>`,
  ];
}

function overview(entries: HelpEntry[]): Page {
  const topics = [...Map.groupBy(entries, ({ topic }) => topic)].map((
    [topic, own],
  ) => [topic, ...listing(own)]);
  const advice = 'For more, call `help(classify)` or `help("Tree")`.';
  return new Page(
    [...topics.map(([topic, text]) => `${topic}\n${text}`), advice].join("\n\n"),
    topics.map(([topic, , html]) => `<h4>${topic}</h4>${html}`).join("") +
      `<p>${marked(advice)}</p>`,
  );
}

function detail({ name, signature, text, example }: HelpEntry): Page {
  const owners = [name, /extends (\w+) *$/.exec(signature)?.[1]];
  const members = ENTRIES.filter((entry) =>
    owners.some((owner) => entry.name.startsWith(`${owner}.`))
  );
  const [list, html] = members.length > 0
    ? listing([...new Map(members.map((entry) => [ownName(entry), entry])).values()])
    : ["", ""];
  return new Page(
    [signature, text, example, list].filter(Boolean).join("\n\n"),
    `${code(signature)}<p>${marked(text)}</p>${example && code(example)}${html}`,
  );
}

/** "Graph.fromEdges" for that method, since Tree has one of the same name. */
function fullName(method: { name: string }): string {
  const holds = (owner: object) =>
    Object.getOwnPropertyDescriptor(owner, method.name)?.value === method;
  const classes = CLASSES.map(([kind]) => kind);
  const owner = classes.find((kind) => holds(kind) || holds(kind.prototype));
  return owner ? `${owner.name}.${method.name}` : method.name;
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
  const kind = subject instanceof Answer ? "classify" : Object(subject).constructor?.name;
  const name: string = typeof subject === "string"
    ? subject
    : typeof subject === "function"
    ? fullName(subject)
    : kind;
  const entry = ENTRIES.find((each) => each.name === name) ??
    ENTRIES.find((each) => each.name.toLowerCase() === name?.toLowerCase()) ??
    ENTRIES.find((each) => each.name === name?.replace(/^Tree\./, "Graph.")) ??
    ENTRIES.find((each) => ownName(each) === name?.split(".").at(-1));
  if (entry) return detail(entry);
  const near = typeof subject === "string"
    ? ENTRIES.filter((each) =>
      `${each.name} ${each.text}`.toLowerCase().includes(subject.toLowerCase())
    )
    : [];
  if (near.length > 0) return overview(near);
  throw new OddcutError(
    `There is no help on ${showValue(name || subject)}. Call help() for the list.`,
  );
}
