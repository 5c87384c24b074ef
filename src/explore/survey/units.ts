// How the list of a survey is cut into units for workers. A unit of `allTrees` is the first tree of a
// chunk, and one of `allGraphs` a line of geng, so workers make those graphs themselves. Any other list
// runs in the caller, and each unit is one member, packed.
//
// The _code_ of a member is the unit that starts with it.

import { type Graph, graphOf } from "../../graph/graph.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import type { UnitKind } from "../../support/lazy_list.ts";
import { despiteStop } from "../../support/stop.ts";
import { grouped } from "../../support/words.ts";
import type { KnownFunctions } from "../closures/names.ts";
import { Packer } from "../closures/packing.ts";
import { Unpacker } from "../closures/unpacking.ts";
import { edgesOfLine } from "../lists/geng/graph6.ts";
import { levelCode, treesOfChunk } from "../lists/tree_chunks.ts";
import { digestOf } from "../running/checkpoint.ts";

/** Each unit holds a digest of all so far, so that a checkpoint can tell another list by one unit. */
export async function* packedUnits(
  members: Iterable<unknown> | AsyncIterable<unknown>,
  known: KnownFunctions,
  hasDigest: boolean,
): AsyncGenerator<string[]> {
  let index = 0;
  let digest = "";
  for await (const member of members) {
    const packer = new Packer(known);
    const place = `The member at index ${grouped(index)}`;
    const json = JSON.stringify([packer.pack(member, place), packer.objects]);
    if (packer.objects.some(({ kind }) => kind === "function")) {
      throw new OddcutError(
        `${place} holds a function or an object of your class, which a worker cannot get.`,
      );
    }
    if (hasDigest) digest = digestOf(digest + json, "base64");
    yield [`[${index},"${digest}",${json}]`];
    index++;
  }
}

export function membersOfUnit(
  kind: UnitKind,
  unit: string,
  known: KnownFunctions,
): Iterable<unknown> {
  if (kind.of === "trees") return treesOfChunk(unit, kind.maxDegree);
  if (kind.of === "graphs") return [graphOf(edgesOfLine(unit))];
  const [, , [reference, objects]] = JSON.parse(unit);
  return [new Unpacker(known, objects, () => false).unpack(reference)];
}

/** A worker keeps a tree as it is until it needs the code. Any other member is known by its unit. */
export function codeOf(member: Graph | string): string {
  if (typeof member === "string") return member;
  const { ends, order } = member[inner];
  const level = new Int32Array(order);
  for (let v = 1; v < order; v++) level[v] = level[ends[2 * v - 2]] + 1;
  return levelCode(level);
}

/** Where the list is an array, it gives the very member, and otherwise a copy. */
export function memberOfCode(
  list: object,
  kind: UnitKind,
  code: string,
  known: KnownFunctions,
): unknown {
  if (Array.isArray(list)) return list[parseInt(code.slice(1))];
  return despiteStop(() => {
    const [member] = membersOfUnit(kind, code, known);
    return member;
  });
}
