// Gives a plain object a summary for `String`, and a picture in a notebook, by hidden methods.

/** The kinds of plain data that have a picture. */
export type Look = "census" | "conflict" | "components";

type Display = (look: Look, value: object, source: unknown) => unknown;

let display: Display | undefined;

/** The notebook layer says here how each kind is shown. */
export function showLooksBy(how: Display): void {
  display = how;
}

function toString(this: object): string {
  return globalThis.Deno?.inspect(this, { colors: false }) ?? JSON.stringify(this);
}

/** The same value. `source` is what its picture is drawn from. */
export function withLook<T extends object>(look: Look, value: T, source?: unknown): T {
  Object.defineProperty(value, "toString", { value: toString, configurable: true });
  if (!display) return value;
  return Object.defineProperty(value, Symbol.for("Jupyter.display"), {
    value: () => display!(look, value, source),
  });
}
