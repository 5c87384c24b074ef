// Values as JSON, for a worker and for the digests in a checkpoint. Each object is packed once and
// referred to by its number, so what was one object stays one.

import { Graph, type GraphJSON } from "../../graph/graph.ts";
import { OddcutError } from "../../support/errors.ts";
import { inner } from "../../support/inner.ts";
import { isSharedValue } from "../../weights/shared_values.ts";
import { Weight } from "../../weights/weight.ts";
import { encodeValue } from "../survey/values.ts";
import { compiles, type KnownFunctions } from "./names.ts";
import { RECIPES } from "./recipes.ts";

/**
 * A primitive as `encodeValue` writes it, or the number of an object in brackets, or
 * `{ refusal }` with the reason that the value could not be packed.
 */
export type Reference = unknown;

export type Named = [name: string, value: Reference][];

type Content =
  | { kind: "known"; name: string }
  | { kind: "function"; text: string }
  | { kind: "graph"; graph: GraphJSON; pairs?: Reference }
  | { kind: "weight"; text: string }
  | { kind: "recipe"; name: string; members: Reference[] }
  | { kind: "array" | "set" | "value"; members: Reference[] }
  | { kind: "object" | "map"; entries: [Reference, Reference][] }
  | { kind: "instance"; of: Reference };

/** `properties` are those that the content leaves out, such as a name that a user gave a graph. */
export type Packed = Content & { properties?: Named };

const KINDS = "a function, a graph, a weight, a weighting or plain data";

export function textOfFunction(code: object): string {
  return Function.prototype.toString.call(code);
}

/** An expression that gives the function again. */
function expressionFor(code: object, place: string): string {
  const text = textOfFunction(code);
  if (compiles(`(${text})`)) return `(${text})`;
  if (compiles(`({ ${text} })`)) return `({}).constructor.values({ ${text} })[0]`;
  throw new OddcutError(
    `${place} has no text that a worker could run. Write it as (graph) => ..., with no bind and no import.meta.`,
  );
}

/** Whether an object with this prototype is no more than its properties and the user's classes. */
function isOfPlainClass(prototype: object | null): boolean {
  if (prototype === Object.prototype) return true;
  if (prototype?.constructor?.prototype !== prototype) return false;
  const text = textOfFunction(prototype!.constructor);
  const hasPrivateFields = /(?<!\.|static (\w+ )?)#\p{ID_Start}/u.test(text);
  if (hasPrivateFields || !compiles(`(${text})`)) return false;
  return isOfPlainClass(Object.getPrototypeOf(prototype));
}

/** The keys of the properties that the content leaves out. */
function otherKeys(value: object, content: Content): string[] {
  if (content.kind === "array") return Object.keys(value).filter((key) => !/^\d+$/.test(key));
  if (content.kind === "graph") return Object.keys(value).filter((key) => key !== "order");
  return ["set", "map", "instance"].includes(content.kind) ? Object.keys(value) : [];
}

export class Packer {
  /** The objects so far, by number: as they are, and packed. */
  readonly originals: object[] = [];
  readonly objects: Packed[] = [];
  #numbers = new Map<unknown, number>();

  constructor(readonly known: KnownFunctions) {}

  /** `place` names the value in an error. */
  pack(value: unknown, place: string): Reference {
    if (typeof value === "symbol") {
      throw new OddcutError(`${place} is a symbol, but a worker can get only ${KINDS}.`);
    }
    if (Object.is(value, -0)) return { number: "-0" };
    if (Object(value) !== value) return encodeValue(value);
    if (!this.#numbers.has(value)) {
      const number = this.originals.push(value as object) - 1;
      this.#numbers.set(value, number);
      this.objects[number] = this.#packObject(value as object, place);
    }
    return [this.#numbers.get(value)];
  }

  /** The same, but a failure is packed too. It becomes an error only if a worker reads the value. */
  packOrRefusal(value: unknown, place: string): Reference {
    const count = this.originals.length;
    try {
      return this.pack(value, place);
    } catch (error) {
      if (Object(error).constructor !== OddcutError) throw error;
      for (const dropped of this.originals.splice(count)) this.#numbers.delete(dropped);
      this.objects.length = count;
      return { refusal: (error as Error).message };
    }
  }

  #packObject(value: object, place: string): Packed {
    const inside = place.startsWith("Something in") ? place : `Something in ${place}`;
    const member = (own: unknown) => this.pack(own, inside);
    const content = this.#contentOf(value, place, member);
    const keys = otherKeys(value, content);
    if (keys.length === 0) return content;
    return { ...content, properties: keys.map((key) => [key, member(Reflect.get(value, key))]) };
  }

  #contentOf(value: object, place: string, member: (own: unknown) => Reference): Content {
    if (typeof value === "function") {
      const name = this.known.nameOf.get(value);
      if (name) return { kind: "known", name };
      return { kind: "function", text: expressionFor(value, place) };
    }
    if (value instanceof Graph) {
      const { pairs } = value[inner];
      const hasNotes = pairs && (pairs.isUnordered || pairs.misread.size > 0);
      return { kind: "graph", graph: value.toJSON(), ...hasNotes && { pairs: member(pairs) } };
    }
    if (value instanceof Weight) return { kind: "weight", text: String(value) };
    const entry = (pair: unknown[]) => pair.map(member) as [Reference, Reference];
    const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
    switch (prototype) {
      case Array.prototype: {
        const kind = isSharedValue(value as unknown[]) ? "value" : "array";
        return { kind, members: Array.from(value as unknown[], member) };
      }
      case Set.prototype:
        return { kind: "set", members: Array.from(value as Set<unknown>, member) };
      case Map.prototype:
        return { kind: "map", entries: Array.from(value as Map<unknown, unknown>, entry) };
      case Object.prototype:
        return { kind: "object", entries: Object.entries(value).map(entry) };
    }
    for (const [name, { kind, partsOf }] of Object.entries(RECIPES)) {
      if (prototype !== kind.prototype) continue;
      return { kind: "recipe", name, members: partsOf(value as never).map(member) };
    }
    if (isOfPlainClass(prototype)) return { kind: "instance", of: member(prototype.constructor) };
    const kind = prototype.constructor?.name || "unnamed";
    const advice = Symbol.iterator in value
      ? "Give an array, or make it in the function."
      : "Make it in the function.";
    throw new OddcutError(
      `${place} is of the class ${kind}, but a worker can get only ${KINDS}. ${advice}`,
    );
  }
}
