/** The value under a key, which is made and kept if there is none. */
export function remembered<K, V>(
  memory: Pick<Map<K, V>, "get"> & { set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = memory.get(key);
  if (value !== undefined) return value;
  value = make();
  memory.set(key, value);
  return value;
}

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

/** The members of an iterator, made as they are asked for and then kept. */
export class Unfolding<T> {
  #members: T[] = [];

  constructor(readonly source: Iterator<T>) {}

  /** The first so many members, or all if there are fewer. The array may hold more. */
  upTo(count: number): readonly T[] {
    while (this.#members.length < count) {
      const { done, value } = this.source.next();
      if (done) break;
      this.#members.push(value);
    }
    return this.#members;
  }

  at(index: number): T | undefined {
    return this.upTo(index + 1)[index];
  }
}
