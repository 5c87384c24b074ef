// Makes a user's function again in a worker. Each function sees JavaScript's globals, its own
// variables, the names in `uses`, and nothing else. A worker's other globals, such as `name` and
// `close`, would stand in for a user's variable in silence.

import { OddcutError } from "../../support/errors.ts";
import { wordsIn } from "../../support/words.ts";
import type { Closure } from "./closure.ts";
import { GLOBALS, isClassText, type KnownFunctions, UNDECLARABLE } from "./names.ts";
import type { Named, Reference } from "./packing.ts";
import { refuseChange, Unpacker } from "./unpacking.ts";

/** An object that claims to have every name, and reads each by the function. */
function catchAll(read: (name: string) => unknown): object {
  return new Proxy({}, {
    has: (_, name) => !UNDECLARABLE.includes(String(name)),
    get: (_, name) => typeof name === "symbol" ? undefined : read(name),
    set: refuseChange,
  });
}

/** Only code inside a class can set its private fields, so a static block that does so is added. */
function withPrivateFields(text: string, fields: Named): string {
  if (fields.length === 0) return text;
  const assignments = fields.map(([name, value]) => {
    return `this.${name} = oddcut$unpack(${JSON.stringify(value)});`;
  });
  return `${text.slice(0, -"})".length)}\n; static { ${assignments.join(" ")} } })`;
}

export class Scope extends Unpacker {
  /** The user's function. */
  readonly ask: (member: unknown) => unknown;
  /** Set once a name is missed. It stays set, since the function may have caught the error. */
  missed: OddcutError | undefined;
  #platform = new Map(GLOBALS.map((name) => [name, Reflect.get(globalThis, name)]));
  /** The numbers of the classes whose static fields are being evaluated. */
  #unfinished = new Set<unknown>();

  constructor(known: KnownFunctions, readonly closure: Closure) {
    const writable = new Set(closure.writable);
    super(known, closure.objects, (number) => !writable.has(number));
    this.ask = this.unpack(closure.ask) as typeof this.ask;
  }

  protected override refuse(message: string): never {
    this.missed ??= new OddcutError(message);
    throw this.missed;
  }

  protected override makeFunction(
    number: number,
    text: string,
    keep: (code: object) => void,
  ): void {
    const { variables, fields, methods } = this.closure.surroundings[number];
    const outer = new Map([...this.closure.uses, ...variables]);
    const isPrivate = ([name]: Named[0]) => isClassText(text) && name[0] === "#";
    const source = withPrivateFields(text, fields.filter(isPrivate));
    const steps = this.#compile(source, outer);
    this.#unfinished.add(number);
    const code = steps.next().value as { prototype: object };
    this.#unfinished.delete(number);
    keep(code);
    steps.next();
    this.define(code, fields.filter((field) => !isPrivate(field)));
    this.define(code.prototype, methods);
  }

  /**
   * The first step gives the function, and the second binds its variables, which may lead back to
   * it. Constants are fast. Any other name goes through `with` to `#read`, as do the variables of a
   * class, which it may need while it is being defined.
   */
  #compile(source: string, outer: Map<string, Reference>): Generator<unknown> {
    const isConstant = (name: string) => {
      const value = Object(outer.get(name));
      const isAtHand = !value.refusal && !(Array.isArray(value) && this.#unfinished.has(value[0]));
      return outer.has(name) && isAtHand && !isClassText(source);
    };
    const words = [...wordsIn(source)];
    const globals = words.filter((name) => this.#platform.has(name) && !outer.has(name));
    const code = `with (arguments[0]) return function* (oddcut$outside, oddcut$unpack) {
      "use strict";
      const { ${globals} } = oddcut$outside;
      yield ${source};
      const { ${words.filter(isConstant)} } = oddcut$outside;
    };`;
    const outside = catchAll((name) => this.#read(name, outer));
    const self = catchAll((name) => this.#refuseProperty("this", name));
    return new Function(code)(outside).call(self, outside, this.unpack);
  }

  #read(name: string, outer: Map<string, Reference>): unknown {
    if (outer.has(name)) return this.unpack(outer.get(name));
    if (this.#platform.has(name)) return this.#platform.get(name);
    if (name === "globalThis") {
      return catchAll((key) => this.#platform.get(key) ?? this.#refuseProperty(name, key));
    }
    if (this.closure.hasVariables) return this.refuse(`${name} is not defined.`);
    const uses = [...this.closure.uses.map(([own]) => own), name].join(", ");
    return this.refuse(
      `It needs the name ${name}. Run the script with --allow-sys, so that oddcut can read your variables. ` +
        `Or write uses: { ${uses} } in the options.`,
    );
  }

  #refuseProperty(owner: string, name: string): never {
    return this.refuse(
      `It reads ${owner}.${name}, which a worker cannot see. Keep that in a variable, and use the variable.`,
    );
  }
}
