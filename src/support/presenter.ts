// Answers save and draw themselves, but the figures and the formats lie in folders above theirs.
// This is the one place through which they reach those. notebook/setup.ts fills it in.

import { jupyter } from "./screen.ts";

/** The kinds of plain data that have a summary and a picture. */
export type DataKind = "census" | "conflict" | "components";

export const presenter = {} as {
  save(answer: object, path: string | URL): Promise<void>;
  summary(value: object): string;
  display(value: object): unknown;
};

/** The kind of each plain object that `presented` gave, and what its picture is drawn from. */
export const dataKinds = new WeakMap<object, { kind: DataKind; source: unknown }>();

const METHODS = {
  toString(this: object): string {
    return presenter.summary(this);
  },
  save(this: object, path: string | URL): Promise<void> {
    return presenter.save(this, path);
  },
  display(this: object): unknown {
    return presenter.display(this);
  },
};

/** The same plain object, with the methods of an answer. They are hidden, so it stays plain data. */
export function presented<T extends object>(kind: DataKind, value: T, source?: unknown): T {
  const hide = (key: PropertyKey, method: unknown) =>
    Object.defineProperty(value, key, { value: method });
  dataKinds.set(value, { kind, source });
  hide("toString", METHODS.toString);
  if (kind === "census") hide("save", METHODS.save);
  if (jupyter()) hide(Symbol.for("Jupyter.display"), METHODS.display);
  return value;
}
