// What findAll found, as a file.

import type { Selection } from "../explore/survey/find_all.ts";
import { graphOfMember } from "../explore/survey/members.ts";
import { formatGraph } from "../formats/write.ts";
import { expected } from "../support/checks.ts";
import { saveForUser } from "../support/disk.ts";
import { OddcutError } from "../support/errors.ts";

function textOf(selection: Selection<unknown>, path: string | URL): string {
  const { tested, complete, examples } = selection;
  const kind = /\.(g6|s6|json)$/i.exec(String(path))?.[1].toLowerCase();
  if (!kind) throw new OddcutError(`Cannot save ${path}: the name must end in .g6, .s6 or .json.`);
  const graphs = examples.map((member, i) => {
    const graph = graphOfMember(member);
    if (graph) return graph;
    throw expected(`The example at index ${i}`, "a graph, to be saved", member);
  });
  if (kind === "json") {
    const json = JSON.stringify({
      format: "oddcut-selection",
      version: 1,
      tested,
      complete,
      graphs,
    });
    return `${json}\n`;
  }
  if (!complete) {
    throw new OddcutError(
      `${selection}. A list of codes would pass for the whole. Save it as .json, which says so.`,
    );
  }
  return graphs.map((graph) => formatGraph(graph, kind === "g6" ? "graph6" : "sparse6")).join("");
}

export function saveSelection(selection: Selection<unknown>, path: string | URL): Promise<void> {
  return saveForUser(path, () => textOf(selection, path));
}
