// Makes packed values again. A worker's copies are frozen, since a change would reach no other.

import { Graph } from "../../graph/graph.ts";
import type { PairNotes } from "../../graph/pair_labels.ts";
import { isRecord } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { sharedValue } from "../../weights/shared_values.ts";
import { storedWeight } from "../../weights/weight.ts";
import { decodeValue } from "../survey/values.ts";
import type { KnownFunctions } from "./names.ts";
import type { Named, Packed, Reference } from "./packing.ts";
import { RECIPES } from "./recipes.ts";

const MUTATORS = ["set", "add", "delete", "clear", "getOrInsert", "getOrInsertComputed"];

export function refuseChange(): never {
  throw new TypeError("Cannot change a value that is read only");
}

/** `Object.freeze` alone leaves the members of a Map or a Set open to change. */
function freeze(value: object): void {
  const isCollection = value instanceof Map || value instanceof Set;
  for (const name of isCollection ? MUTATORS : []) {
    if (name in value) Object.defineProperty(value, name, { value: refuseChange });
  }
  Object.freeze(value);
}

export class Unpacker {
  #made = new Map<number, unknown>();

  constructor(
    readonly known: KnownFunctions,
    readonly objects: Packed[],
    readonly isFrozen: (number: number) => boolean,
  ) {}

  readonly unpack = (reference: Reference): unknown => {
    if (isRecord(reference)) {
      return "refusal" in reference ? this.refuse(`${reference.refusal}`) : decodeValue(reference);
    }
    if (!Array.isArray(reference)) return reference;
    const [number] = reference;
    if (!this.#made.has(number)) this.#make(number);
    return this.#made.get(number);
  };

  protected refuse(message: string): never {
    throw new OddcutError(message);
  }

  /** Only a Scope can make a function. It calls `keep` before it unpacks what may lead back. */
  protected makeFunction(_number: number, _text: string, _keep: (code: object) => void): void {
    throw new Error("Only a Scope can unpack a function.");
  }

  protected define(owner: object, properties: Named): void {
    for (const [key, reference] of properties) {
      const property = isRecord(reference) && "refusal" in reference
        ? { get: () => this.unpack(reference) }
        : { value: this.unpack(reference), writable: true };
      Object.defineProperty(owner, key, { ...property, enumerable: true, configurable: true });
    }
  }

  #make(number: number): void {
    const packed = this.objects[number];
    const keep = <T>(value: T): T => {
      this.#made.set(number, value);
      return value;
    };
    if (packed.kind === "known") return void keep(this.known.byName.get(packed.name));
    if (packed.kind === "weight") return void keep(storedWeight(packed.text));
    if (packed.kind === "value") {
      return void keep(sharedValue(packed.members.map(this.unpack) as number[]));
    }
    if (packed.kind === "function") this.makeFunction(number, packed.text, keep);
    else this.#makeData(packed, keep);
    const value = this.#made.get(number) as object;
    this.define(value, packed.properties ?? []);
    if (this.isFrozen(number)) freeze(value);
  }

  /** A container is kept before it is filled, since it may hold itself. */
  #makeData(packed: Packed, keep: <T>(value: T) => T): void {
    const { unpack } = this;
    if (packed.kind === "graph") {
      const graph = keep(Graph.fromEdges(packed.graph.edges, { vertices: packed.graph.vertices }));
      graph[inner].pairs = unpack(packed.pairs) as PairNotes | undefined;
    } else if (packed.kind === "recipe") {
      keep(RECIPES[packed.name].make(...packed.members.map(unpack) as never[]));
    } else if (packed.kind === "instance") {
      const instance = keep({});
      Object.setPrototypeOf(instance, Object(unpack(packed.of)).prototype);
    } else if (packed.kind === "array") {
      const array = keep<unknown[]>([]);
      for (const member of packed.members) array.push(unpack(member));
    } else if (packed.kind === "set") {
      const set = keep(new Set());
      for (const member of packed.members) set.add(unpack(member));
    } else if (packed.kind === "map") {
      const map = keep(new Map());
      for (const [key, value] of packed.entries) map.set(unpack(key), unpack(value));
    } else if (packed.kind === "object") this.define(keep({}), packed.entries as Named);
  }
}
