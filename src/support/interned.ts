/** One object for each key, for as long as it is in use. Equal values are then equal under `===`. */
export class Interned<T extends object> {
  #living = new Map<string, WeakRef<T>>();
  #collected = new FinalizationRegistry<string>((key) => {
    if (!this.get(key)) this.#living.delete(key);
  });

  get(key: string): T | undefined {
    return this.#living.get(key)?.deref();
  }

  add(key: string, value: T): T {
    this.#living.set(key, new WeakRef(value));
    this.#collected.register(value, key);
    return value;
  }
}
