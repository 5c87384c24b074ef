// The type of a glued piece, from those of its parts. A piece's _type_ holds the pairs of ports that
// some weighting of it attains with no clash. A _context_ holds those that the rest of a graph accepts.

import { remembered } from "../support/remembered.ts";
import type { Operation } from "./families.ts";
import type { Ports } from "./ports.ts";
import type { BitTable } from "./table.ts";

/** Its arguments never change. It gives the same table at each call, so a result that is to be kept is copied. */
export type Glue = (x: BitTable, y: BitTable) => BitTable;

/** One operation on types, and the same read backwards. */
export interface Glues {
  /** From the types of the two parts, that of the whole. */
  whole: Glue;
  /** From a context of the whole and the type of the other part, a context of one part. */
  aroundFirst: Glue;
  aroundSecond: Glue;
}

/** For each port of x, in turn the ports of y and of the result that go with it. `roles` are their places in a triple. */
function byFirstPort(triples: number[][], [ofX, ofY, ofResult]: number[]): number[][] {
  const lists: number[][] = [];
  for (const triple of triples) {
    lists[triple[ofX]] ??= [];
    lists[triple[ofX]].push(triple[ofY], triple[ofResult]);
  }
  return Array.from(lists, (list) => list ?? []);
}

const NONE: number[] = [];

function inParallel(lefts: number[][], rights: number[][], result: BitTable): Glue {
  return (x, y) => {
    result.words.fill(0);
    for (let p = 0; p < lefts.length; p++) {
      const rows = lefts[p];
      for (let q = x.nextIn(p, 0); q >= 0; q = x.nextIn(p, q + 1)) {
        const columns = rights[q] ?? NONE;
        for (let i = 0; i < rows.length; i += 2) {
          for (let j = 0; j < columns.length; j += 2) {
            if (y.has(rows[i], columns[j])) result.add(rows[i + 1], columns[j + 1]);
          }
        }
      }
    }
    return result;
  };
}

function parallelGlues({ first, second, result }: Operation, ports: Ports): Glues {
  const lefts = ports.merges(first.left, second.left);
  const rights = ports.merges(first.right, second.right);
  const glue = (roles: number[]) => {
    const { left, right } = [first, second, result][roles[2]];
    const table = ports.table(left, right);
    return inParallel(byFirstPort(lefts, roles), byFirstPort(rights, roles), table);
  };
  return { whole: glue([0, 1, 2]), aroundFirst: glue([2, 1, 0]), aroundSecond: glue([2, 0, 1]) };
}

/** In series the type is a product of tables, with the closings of the middle vertex between the two. */
function seriesGlues({ first, second }: Operation, ports: Ports): Glues {
  const middle = ports.closings(first.right, second.left);
  const once = (make: (table: BitTable) => BitTable) => {
    const made = new Map<BitTable, BitTable>();
    return (table: BitTable) => made.get(table) ?? remembered(made, table, () => make(table));
  };
  const closedFirst = (x: BitTable) => ports.table(first.left, second.left).setProduct(x, middle);
  const closedSecond = once((y) => ports.table(first.right, second.right).setProduct(middle, y));
  const firstBack = once((x) => closedFirst(x).transposed());
  const secondBack = once((y) => closedSecond(y).transposed());
  const whole = ports.table(first.left, second.right);
  const aroundFirst = ports.table(first.left, first.right);
  const aroundSecond = ports.table(second.left, second.right);
  return {
    whole: (x, y) => whole.setProduct(x, closedSecond(y)),
    aroundFirst: (context, y) => aroundFirst.setProduct(context, secondBack(y)),
    aroundSecond: (context, x) => aroundSecond.setProduct(firstBack(x), context),
  };
}

export function gluesOf(operation: Operation, ports: Ports): Glues {
  return (operation.gluing === "series" ? seriesGlues : parallelGlues)(operation, ports);
}
