// A generator is empty after one pass, and `every` on it then proves any conjecture. These lists
// start again instead.

import { strictTest } from "./guards.ts";
import { inner } from "./inner.ts";
import { isBegun, Passes, watchBeginning } from "./passes.ts";

/**
 * Starts a pass. With a deadline it is a preview, which must not disturb a pass that is under way.
 */
type Source<T> = (deadline?: number) => Iterable<T>;

class OutOfTime extends Error {}

/** What a list was made from, for a survey's progress and for merging its shards. */
export interface Origin {
  /** The whole list, in words. */
  name: string;
  /** The part of it. */
  shard: { index: number; count: number };
  /** About how many members there are, if that is known. */
  size?(): number | undefined;
  /** The list as short texts, from which workers make its members themselves. */
  units?: { kind: UnitKind; batches(): IteratorObject<string[]> };
}

/** What a worker needs to know to make members of such a text. */
export type UnitKind = { of: "trees"; maxDegree: number } | { of: "graphs" | "members" };

const origins = new WeakMap<object, Origin | undefined>();

export function originOf(list: object): Origin | undefined {
  return origins.get(list);
}

/**
 * Members made one at a time, as they are needed. Each loop or method starts from the first member,
 * unless `next()` has begun a pass, which it then finishes. Nothing is kept in memory.
 *
 * @example
 * ```ts
 * import { allTrees } from "oddcut";
 * import { assertEquals } from "@std/assert";
 *
 * const subcubic = allTrees(7).filter((tree) => tree.maxDegree() <= 3);
 * assertEquals([subcubic.toArray().length, subcubic.toArray().length], [6, 6]);
 * ```
 */
export class LazyList<T> extends Iterator<T, undefined> {
  #source: Source<T>;
  #passes = new Passes(() => this.#start());

  /** @internal */
  constructor(source: (deadline?: number) => Iterable<T>) {
    super();
    this.#source = source;
    watchBeginning(this, () => this.#passes.isStepped);
  }

  /** The next member of the present pass, as a generator gives it. */
  override next(): IteratorResult<T, undefined> {
    const step = this.#passes.present().next();
    this.#passes.isStepped = !step.done;
    return step;
  }

  /** Ends the present pass. */
  override return(value?: undefined): IteratorResult<T, undefined> {
    return this.#passes.present().return(value);
  }

  /** Ends the present pass with an error. */
  override throw(error: unknown): IteratorResult<T, undefined> {
    this.return();
    throw error;
  }

  /** A pass over the members. */
  override [Symbol.iterator](): Generator<T, undefined> {
    return this.#passes.forLoop();
  }

  /** The list of the members that pass the test. */
  override filter<S extends T>(test: (value: T, index: number) => value is S): LazyList<S>;
  /** The list of the members that pass the test. */
  override filter(test: (value: T, index: number) => unknown): LazyList<T>;
  override filter(test: (value: T, index: number) => unknown): LazyList<T> {
    return this.#derived((pass) => pass.filter(strictTest(test, "filter")));
  }

  /** The list of the function's values. */
  override map<U>(change: (value: T, index: number) => U): LazyList<U> {
    return this.#derived((pass) => pass.map(change), true);
  }

  /** The lists that the function gives, one after another. */
  override flatMap<U>(
    change: (
      value: T,
      index: number,
    ) => Iterator<U, unknown, undefined> | Iterable<U, unknown, undefined>,
  ): LazyList<U> {
    return this.#derived((pass) => pass.flatMap(change));
  }

  /** The list of the first members. */
  override take(count: number): LazyList<T> {
    return this.#derived((pass) => pass.take(count), false, `, the first ${count}`);
  }

  /** The list without its first members. */
  override drop(count: number): LazyList<T> {
    return this.#derived((pass) => pass.drop(count), false, `, but the first ${count}`);
  }

  /**
   * The first members, as many as come in the time given, and whether there are no more.
   * @internal
   */
  [inner](count: number, milliseconds: number): { first: T[]; isAll: boolean } {
    const first: T[] = [];
    try {
      for (const member of this.#source(performance.now() + milliseconds)) {
        if (first.length === count) return { first, isAll: false };
        first.push(member);
      }
    } catch (error) {
      if (error instanceof OutOfTime) return { first, isAll: false };
      throw error;
    }
    return { first, isAll: true };
  }

  #start(): Generator<T, undefined> {
    const pass = this.#source();
    const isGenerator = Symbol.toStringTag in pass && pass[Symbol.toStringTag] === "Generator";
    return isGenerator ? pass as unknown as Generator<T, undefined> : generatorOf(pass);
  }

  #derived<U>(
    derive: (pass: IteratorObject<T>) => Iterable<U>,
    keepsSize = false,
    cut = "",
  ): LazyList<U> {
    // A bad argument is refused now, as on any iterator.
    derive(Iterator.from<T>([]));
    const list = new LazyList((deadline) =>
      derive(Iterator.from(deadline === undefined ? this : this.#source(deadline)))
    );
    watchBeginning(list, () => list.#passes.isStepped || isBegun(this));
    const origin = origins.get(this);
    const size = keepsSize ? origin?.size : undefined;
    origins.set(list, origin && { name: origin.name + cut, shard: origin.shard, size });
    return list;
  }

  static {
    // The methods that consume a list are the engine's own, on a pass of it.
    for (const name of ["toArray", "forEach", "reduce", "some", "every", "find"] as const) {
      const isTest = /some|every|find/.test(name);
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        writable: true,
        value(
          this: LazyList<unknown>,
          ...args: [(value: unknown, index: number) => unknown]
        ): unknown {
          const given = isTest ? [strictTest(args[0], name)] : args;
          return Reflect.apply(Iterator.prototype[name], this[Symbol.iterator](), given);
        },
      });
    }
  }
}

function* generatorOf<T>(members: Iterable<T>): Generator<T, undefined> {
  yield* members;
}

/** The list of what a generator makes. One that waits long between members calls `poll` meanwhile. */
export function lazyList<T>(
  make: (poll: () => void) => Generator<T>,
  origin?: Origin,
): LazyList<T> {
  const list = new LazyList((deadline) => {
    if (deadline === undefined) return make(() => {});
    const poll = (): void => {
      if (performance.now() > deadline) throw new OutOfTime();
    };
    return make(poll).map((member) => {
      poll();
      return member;
    });
  });
  origins.set(list, origin);
  return list;
}
