import { Graph } from "../../graph/graph.ts";
import { isRecord } from "../../support/checks.ts";

/** The graph of a member of a list: itself, or that of a result, a weighting or a skeleton. */
export function graphOfMember(member: unknown): Graph | undefined {
  if (member instanceof Graph) return member;
  if (!isRecord(member)) return undefined;
  const graph = "graph" in member ? member.graph : member.tree;
  return graph instanceof Graph ? graph : undefined;
}
