// The three checks of docs/exceptions.md: the minimal types, the minimal contexts, and the critical types.

import type { Fields } from "../../support/checks.ts";
import { checkStop } from "../../support/stop.ts";
import { showValue } from "../../support/words.ts";
import { insist, readArray, readRecord, Unsound } from "../claim.ts";
import type { ClaimedPorts } from "./claimed_ports.ts";
import type { Derivable } from "./derived.ts";
import { type Composition, degreesOf, EDGE, mapOf, type SortName, VERTEX } from "./operations.ts";
import { Relation } from "./relation.ts";

interface Listed extends Derivable {
  sort: SortName;
  set: Relation;
  unlessSet?: Relation;
}

function keyOf(sort: SortName, set: Relation, unlessSet?: Relation): string {
  return `${sort} ${set.bits} ${unlessSet?.bits}`;
}

/** Their sizes become known meanwhile. */
function* smallestFirst(waiting: Listed[]): Generator<Listed> {
  while (waiting.length > 0) {
    const least = waiting.reduce((size, own) => Math.min(size, own.size), Infinity);
    const { sort } = waiting[0];
    insist(least < Infinity, `A listed critical type of the sort "${sort}" is never built.`);
    const ready = waiting.filter(({ size }) => size === least);
    waiting = waiting.filter(({ size }) => size > least);
    yield* ready;
  }
}

export class ClaimedTypes {
  #sorts: Set<SortName>;
  #minimal: Map<SortName, Listed[]>;
  #contexts: Map<SortName, Listed[]>;
  #critical: Map<SortName, Listed[]>;

  constructor(
    claim: Fields,
    readonly compositions: Composition[],
    readonly ports: ClaimedPorts,
    readonly unless: ClaimedPorts | undefined,
  ) {
    this.#sorts = new Set([VERTEX, EDGE, ...compositions.map(({ sorts }) => sorts[2])]);
    this.#minimal = this.#read(claim.minimal, "The list of minimal types");
    this.#contexts = this.#read(claim.contexts, "The list of contexts");
    this.#critical = this.#read(claim.critical, "The list of critical types", unless);
  }

  /** Checks 1 and 2. If they pass, the type of every piece contains a listed one, and so does every context. */
  checkMinimal(): void {
    const { ports } = this;
    const [minimal, contexts] = [this.#minimal, this.#contexts];
    const demand = (lists: typeof minimal, sort: SortName, set: Relation): void => {
      const list = lists.get(sort)!;
      const at = list.findIndex((listed) => set.contains(listed.set));
      if (at < 0) {
        const noun = lists === minimal ? "type" : "context";
        throw new Unsound(
          `A ${noun} of the sort "${sort}" contains none that is listed as minimal.`,
        );
      }
      [list[at >> 1], list[at]] = [list[at], list[at >> 1]];
    };
    demand(minimal, VERTEX, ports.finished(0, 0));
    demand(minimal, EDGE, ports.edge());
    for (const sort of this.#sorts) {
      if (sort.startsWith("rooted")) demand(contexts, sort, ports.finished(0, degreesOf(sort)[1]));
    }
    const standing = this.#oneOfEachOrbit(minimal);
    this.#oneOfEachOrbit(contexts);
    for (const composition of this.compositions) {
      const { sorts } = composition;
      for (const [fixed, given, wanted] of [[1, 0, 2], [1, 2, 0], [0, 2, 1]]) {
        const lists = wanted === 2 ? minimal : contexts;
        const others = sorts[wanted] === EDGE ? [] : [...lists.get(sorts[given])!];
        for (const { set } of others.length > 0 ? standing.get(sorts[fixed]) ?? [] : []) {
          checkStop();
          const map = mapOf(ports, composition, [fixed, given], set);
          for (const other of others) demand(lists, sorts[wanted], map(other.set));
        }
      }
    }
  }

  /** Requires that exchanges of colours map the lists to themselves. Then one member of each orbit stands for the others. */
  #oneOfEachOrbit(lists: Map<SortName, Listed[]>): Map<SortName, Listed[]> {
    const all = [...lists.values()].flat();
    const keys = new Set(all.map(({ sort, set }) => keyOf(sort, set)));
    const met = new Set<string>();
    const firsts = all.filter(({ sort, set }) => {
      const orbit = met.has(keyOf(sort, set)) ? [] : [set];
      for (const image of orbit) {
        const key = keyOf(sort, image);
        const fault = `A set of the sort "${sort}" is listed, but not with its colours exchanged.`;
        insist(keys.has(key), fault);
        if (!met.has(key)) orbit.push(...this.ports.imagesOf(image, degreesOf(sort)));
        met.add(key);
      }
      return orbit.length > 0;
    });
    return Map.groupBy(firsts, ({ sort }) => sort);
  }

  /** Builds the critical types up to a size, which must be just those that are listed. Gives those of the exceptions. */
  checkCritical(most: number): Derivable[] {
    const { ports, unless } = this;
    const all = [...this.#critical.values()].flat();
    const listed = new Map(all.map((own) => [keyOf(own.sort, own.set, own.unlessSet), own]));
    const find = (sort: SortName, set: Relation, unlessSet?: Relation): Listed => {
      const found = listed.get(keyOf(sort, set, unlessSet));
      if (found) return found;
      throw new Unsound(`A critical type of the sort "${sort}" is not listed.`);
    };
    const vertex = find(VERTEX, ports.finished(0, 0), unless?.finished(0, 0));
    Object.assign(vertex, { size: 0, edges: [] });
    Object.assign(find(EDGE, ports.edge(), unless?.edge()), { size: 0, edges: [[0, 1]] });
    // As in Dijkstra's algorithm, types are taken by increasing size. Each is glued with those taken before.
    const done = this.#emptyLists();
    for (const next of smallestFirst([...listed.values()])) {
      for (const place of [0, 1]) {
        if (place === 1) done.get(next.sort)!.push(next);
        for (const composition of this.compositions) {
          const { isSeries, sorts } = composition;
          if (sorts[place] !== next.sort) continue;
          const taken = done.get(sorts[1 - place])!;
          const end = taken.findIndex(({ size }) => size + next.size + Number(isSeries) > most);
          const others = end < 0 ? taken : taken.slice(0, end);
          const outcomes = this.#criticalWith(composition, place, next, others);
          for (const [other, set, unlessSet] of outcomes) {
            const whole = find(sorts[2], set, unlessSet);
            whole.size = Math.min(whole.size, other.size + next.size + Number(isSeries));
            whole.ways.push(place === 0 ? [isSeries, next, other] : [isSeries, other, next]);
          }
        }
      }
    }
    return [...listed.values()].filter(({ sort, set, unlessSet }) => {
      const fails = (own: Relation, under: ClaimedPorts) =>
        own.avoids(under.finished(0, degreesOf(sort)[1]));
      return sort.startsWith("rooted") && fails(set, ports) &&
        !(unlessSet && fails(unlessSet, unless!));
    });
  }

  /** Glues `part`, as the first or second operand, with each of `others`, and yields the critical outcomes. */
  *#criticalWith(
    composition: Composition,
    place: number,
    part: Listed,
    others: Listed[],
  ): Generator<[Listed, Relation, Relation?]> {
    if (others.length === 0) return;
    checkStop();
    const contexts = this.#contexts.get(composition.sorts[2])!;
    const map = mapOf(this.ports, composition, [place, 1 - place], part.set);
    let mapUnless: typeof map | undefined;
    for (const other of others) {
      const set = map(other.set);
      if (!contexts.some((context) => context.set.avoids(set))) continue;
      mapUnless ??= this.unless &&
        mapOf(this.unless, composition, [place, 1 - place], part.unlessSet!);
      const unlessSet = mapUnless?.(other.unlessSet!);
      if (!unlessSet?.avoids(unlessSet)) yield [other, set, unlessSet];
    }
  }

  #read(json: unknown, name: string, unless?: ClaimedPorts): Map<SortName, Listed[]> {
    const lists = this.#emptyLists();
    for (const entry of readArray(json, name)) {
      const { kind, degrees, set, unlessSet } = readRecord(entry, "A type");
      const sort = [kind, ...readArray(degrees, "The pair of degrees")].join(" ");
      insist(lists.has(sort), `The family has no piece of the sort ${showValue(sort)}.`);
      const isCalledFor = unless || unlessSet === undefined;
      insist(isCalledFor, "A type has an unlessSet that the question does not call for.");
      const [left, right] = degreesOf(sort);
      const read = (text: unknown, under: ClaimedPorts) =>
        Relation.read(text, under.count(left), under.count(right));
      const sets = { set: read(set, this.ports), unlessSet: unless && read(unlessSet, unless) };
      lists.get(sort)!.push({ sort, ...sets, size: Infinity, ways: [] });
    }
    return lists;
  }

  #emptyLists(): Map<SortName, Listed[]> {
    return new Map([...this.#sorts].map((sort) => [sort, []]));
  }
}
