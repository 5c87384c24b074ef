// Reads the variables that a function has captured. JavaScript cannot do that, but the engine's
// debugger can, through node:inspector. A script needs the permission --allow-sys.

import type { Session } from "node:inspector/promises";
import { wordsIn } from "../../support/words.ts";
import { isPlatformGlobal, isVariableName } from "./names.ts";

/** The part of the debugger's description of a value that is used here. */
interface Remote {
  objectId?: string;
  value?: unknown;
  unserializableValue?: string;
}

type Described = Record<string, { name: string; value?: Remote }[] | undefined>;

/** Values pass to the debugger and back through a global of this name. */
const MAILBOX = "oddcut.mailbox";

export class VariableReader {
  private constructor(readonly session: Session) {}

  /** Undefined if Deno does not allow it. It never prompts. */
  static open(): VariableReader | undefined {
    if (Deno.permissions.querySync({ name: "sys" }).state !== "granted") return undefined;
    try {
      const { Session } = globalThis.process.getBuiltinModule("node:inspector/promises");
      const session = new Session();
      session.connect();
      return new VariableReader(session);
    } catch {
      // An older Deno has no such session.
      return undefined;
    }
  }

  close(): void {
    this.session.disconnect();
  }

  /** The outer variables that a function uses, with their values. `text` is its source. */
  async variablesOf(code: object, text: string): Promise<Map<string, unknown>> {
    const scopes = [...await this.#scopesOf(code), globalThis];
    const scopeOf = (name: string) => scopes.find((scope) => Object.hasOwn(scope, name));
    // In this order they enter the digest of a checkpoint.
    const words = [...wordsIn(text)].sort();
    const candidates = words.filter((name) => scopeOf(name) && isVariableName(name));
    const variables = new Map<string, unknown>();
    for (const name of await this.#freeAmong(candidates, text)) {
      const scope = scopeOf(name)!;
      if (scope === globalThis && isPlatformGlobal(name)) continue;
      try {
        variables.set(name, Reflect.get(scope, name));
      } catch (error) {
        // Its declaration has not run yet, so a worker must not find it either.
        if (!(error instanceof ReferenceError)) throw error;
      }
    }
    return variables;
  }

  /** The fields of a class that are written `static #name`. */
  async privateFieldsOf(code: object): Promise<Map<string, unknown>> {
    const { privateProperties = [] } = await this.#describe(code);
    const fields = new Map<string, unknown>();
    for (const { name, value } of privateProperties) {
      if (value) fields.set(name, await this.#valueOf(value));
    }
    return fields;
  }

  /**
   * The names that are free variables of the text, and not its parameters or properties. The engine
   * decides: a copy of the function captures exactly those.
   */
  async #freeAmong(names: string[], text: string): Promise<string[]> {
    if (names.length === 0) return [];
    const copy = new Function(`let ${names}; return () => ${text};`)();
    const [captured = {}] = await this.#scopesOf(copy, /^Closure/);
    return names.filter((name) => Object.hasOwn(captured, name));
  }

  /** The scopes around a function, innermost first, each as an object of its variables. */
  async #scopesOf(code: object, kinds = /^(?!Global)/): Promise<object[]> {
    const { internalProperties = [] } = await this.#describe(code);
    const list = internalProperties.find(({ name }) => name === "[[Scopes]]")!.value!;
    const scopes = await this.#valueOf(list) as { description: string; object: object }[];
    const wanted = Array.from(scopes).filter(({ description }) => kinds.test(description));
    return wanted.map(({ object }) => object);
  }

  #describe(value: object): Promise<Described> {
    return withMailbox({ value }, async (mailbox) => {
      const expression = `${mailbox}.value`;
      const { result } = await this.session.post("Runtime.evaluate", { expression });
      const request = { objectId: result.objectId!, ownProperties: true };
      return await this.session.post("Runtime.getProperties", request) as unknown as Described;
    });
  }

  #valueOf({ objectId, value, unserializableValue }: Remote): Promise<unknown> {
    const box: { value?: unknown } = {};
    return withMailbox(box, async (mailbox) => {
      const { result } = await this.session.post("Runtime.evaluate", { expression: mailbox });
      await this.session.post("Runtime.callFunctionOn", {
        objectId: result.objectId,
        functionDeclaration: "function (value) { this.value = value; }",
        arguments: [{ objectId, value, unserializableValue }],
      });
      return box.value;
    });
  }
}

/** Gives the action an expression for the box. Each call has its own, since two runs may overlap. */
async function withMailbox<T>(box: object, action: (mailbox: string) => Promise<T>): Promise<T> {
  const key = `${MAILBOX}.${crypto.randomUUID()}`;
  Reflect.set(globalThis, key, box);
  try {
    return await action(`this[${JSON.stringify(key)}]`);
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}
