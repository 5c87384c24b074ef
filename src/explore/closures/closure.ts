// A user's function with all that it needs, packed for a worker. A function's text says neither
// what its variables hold, nor what was assigned to it after it was defined, so both go with it.

import type { Fields } from "../../support/checks.ts";
import { OddcutError } from "../../support/errors.ts";
import { showValue } from "../../support/words.ts";
import { isClassText, isVariableName, type KnownFunctions } from "./names.ts";
import { type Named, type Packed, Packer, type Reference, textOfFunction } from "./packing.ts";
import { VariableReader } from "./variables.ts";

/** What the text of a function or a class leaves out. */
export interface Surroundings {
  variables: Named;
  /** Its own properties, which for a class are its static fields. Private ones begin with "#". */
  fields: Named;
  /** What was assigned to its prototype. */
  methods: Named;
}

export interface Closure {
  objects: Packed[];
  /** The function that is asked. */
  ask: Reference;
  /** The option `uses`. It supplies the variables that could not be read. */
  uses: Named;
  /** The function and `uses` lead to this many objects. The rest are reached through surroundings. */
  namedCount: number;
  /** By the number of each function. */
  surroundings: Record<number, Surroundings>;
  /** The numbers of the objects that a worker may change. */
  writable: number[];
  /** False if the script may not read variables. */
  hasVariables: boolean;
}

/** The data properties of a function or of its prototype, but for the methods in its own text. */
function assignedTo(owner: object, text: string): [string, unknown][] {
  const isBuiltIn = (key: string) => /^(arguments|caller|constructor|prototype)$/.test(key);
  const entries = Object.entries(Object.getOwnPropertyDescriptors(owner));
  return entries.flatMap(([key, { value, writable, enumerable }]): [string, unknown][] => {
    const isAssigned = enumerable ? writable !== undefined : writable && !isBuiltIn(key);
    return isAssigned && !isMethodIn(text, key, value) ? [[key, value]] : [];
  });
}

function isMethodIn(text: string, key: string, value: unknown): boolean {
  if (!isClassText(text) || typeof value !== "function") return false;
  return value.name === key && text.includes(textOfFunction(value));
}

class ClosurePacker extends Packer {
  readonly writable: number[] = [];

  constructor(known: KnownFunctions, readonly reader: VariableReader | undefined) {
    super(known);
  }

  packUses(uses: Fields): Named {
    return Object.keys(uses).sort().map((name) => {
      if (isVariableName(name)) return [name, this.pack(uses[name], `uses.${name}`)];
      throw new OddcutError(
        `uses has the key ${showValue(name)}, which cannot be the name of a variable.`,
      );
    });
  }

  async surroundingsOf(code: object, text: string, isInUses: boolean): Promise<Surroundings> {
    const { reader } = this;
    const { name, prototype = {} } = code as { name: unknown; prototype?: object };
    const variables = await reader?.variablesOf(code, text) ?? [];
    const hidden = isClassText(text) && await reader?.privateFieldsOf(code) || [];
    const fields = [...hidden].filter(([key, value]) => !isMethodIn(text, key, value));
    fields.push(...assignedTo(code, text));
    const owner = `${typeof name === "string" && name || "the function"}.`;
    const packAll = (entries: Iterable<[string, unknown]>, prefix: string): Named =>
      Array.from(entries, ([key, value]) => [key, this.packOrRefusal(value, prefix + key)]);
    const packedVariables = packAll(variables, "The variable ");
    const count = this.objects.length;
    let packedFields = packAll(fields, owner);
    if (isInUses && isClassText(text)) {
      // Programs rely on such a class keeping a cache in a static field, of any type.
      for (let number = count; number < this.objects.length; number++) this.writable.push(number);
      packedFields = packedFields.filter(([, value]) => !Object(value).refusal);
    }
    const methods = packAll(assignedTo(prototype, text), `${owner}prototype.`);
    return { variables: packedVariables, fields: packedFields, methods };
  }
}

export async function packClosure(
  known: KnownFunctions,
  ask: unknown,
  uses: Fields,
): Promise<Closure> {
  const reader = VariableReader.open();
  try {
    const packer = new ClosurePacker(known, reader);
    const { objects, originals, writable } = packer;
    const named = { uses: packer.packUses(uses), ask: packer.pack(ask, "The function") };
    const namedCount = objects.length;
    const surroundings: Record<number, Surroundings> = {};
    // The list grows as the surroundings lead to more functions.
    for (const [number, packed] of objects.entries()) {
      if (packed.kind !== "function") continue;
      const code = originals[number];
      surroundings[number] = await packer.surroundingsOf(code, packed.text, number < namedCount);
    }
    const hasVariables = reader !== undefined;
    return { objects, ...named, namedCount, surroundings, writable, hasVariables };
  } finally {
    reader?.close();
  }
}

/** A name in `uses` that means something else in one of the functions, if there is one. */
export function misleadingUse({ uses, surroundings }: Closure): string | undefined {
  const given = new Map(uses.map(([name, value]) => [name, JSON.stringify(value)]));
  const variables = Object.values(surroundings).flatMap((own) => own.variables);
  const differs = ([name, value]: Named[0]) =>
    given.has(name) && given.get(name) !== JSON.stringify(value);
  return variables.find(differs)?.[0];
}
