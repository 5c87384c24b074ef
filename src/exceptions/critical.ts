// Step 2. Every piece of an exception is critical: it fails in some minimal context. Glue again, smallest
// piece first, and keep exactly the critical types, each with all the ways to build it.

import { UndecidedError } from "../solve/effort.ts";
import { remembered } from "../support/remembered.ts";
import type { Gluing, Operation, Sort } from "./families.ts";
import { type Glue, gluesOf } from "./gluing.ts";
import type { Minimal } from "./minimal.ts";
import type { Ports } from "./ports.ts";
import type { BitTable } from "./table.ts";

export interface Critical {
  sort: Sort;
  type: BitTable;
  /** Its type under the weights of `unless`. */
  unless?: BitTable;
  /** The _size_ of its smallest piece: the number of vertices that are no terminals. */
  size: number;
  /** There is none for the single vertex and the single edge. */
  ways: { gluing: Gluing; first: Critical; second: Critical }[];
}

/** In parallel with the single vertex or edge a piece keeps its size, so each of these kinds needs those before it. */
const PARALLEL_ORDER = ["path", "ring", "rooted", "step"];

export class CriticalTypes {
  /** The smallest first. */
  readonly all: Critical[] = [];
  /** Those of the exceptions themselves, with any vertex as the root. */
  readonly whole: Critical[] = [];
  /** All ways to build a piece of at most this size are known. */
  size = -1;
  #bySize = new Map<Sort, Critical[][]>();
  #known = new Map<string, Critical>();
  #unlessGlues = new Map<Operation, Glue>();
  #growth = this.#grow();

  /** `unless` has the ports under its weights. */
  constructor(readonly minimal: Minimal, readonly unless: Ports | undefined) {}

  /** Whether every two types have been glued, so that there is no other. */
  get isComplete(): boolean {
    return this.size > 2 * (this.all.at(-1)?.size ?? 0);
  }

  *growTo(size: number): Generator<undefined> {
    while (this.size < size && !this.isComplete) {
      if (this.#growth.next().done) {
        throw new UndecidedError(`The critical types past order ${this.size + 1} are too many.`);
      }
      yield;
    }
  }

  *#grow(): Generator<void> {
    const { minimal: { grammar: { sorts, operations }, ports }, unless } = this;
    const rank = ({ gluing, result }: Operation) =>
      gluing === "series" ? -1 : PARALLEL_ORDER.indexOf(result.kind);
    const inOrder = operations.toSorted((x, y) => rank(x) - rank(y));
    this.#keep(sorts[0], ports.closings(0, 0), unless?.closings(0, 0));
    this.#keep(sorts[1], ports.edgeType(), unless?.edgeType());
    for (let size = 0;; size++) {
      for (const operation of inOrder) {
        const shared = operation.gluing === "series" ? size - 1 : size;
        for (const first of this.#listsOf(operation.first).slice(0, shared + 1).flat()) {
          const seconds = this.#listsOf(operation.second)[shared - first.size] ?? [];
          for (const second of seconds) this.#glue(operation, first, second);
          if (seconds.length > 0) yield;
        }
      }
      this.size = size;
      yield;
    }
  }

  #listsOf(sort: Sort): Critical[][] {
    return remembered(this.#bySize, sort, () => []);
  }

  #glue(operation: Operation, first: Critical, second: Critical): void {
    const { minimal, unless } = this;
    const { gluing, result } = operation;
    const type = minimal.glues.get(operation)!.whole(first.type, second.type);
    if (!minimal.isCritical(result, type)) return;
    const glue = unless &&
      remembered(this.#unlessGlues, operation, () => gluesOf(operation, unless).whole);
    const other = glue?.(first.unless!, second.unless!);
    // Whatever holds a piece with no weighting from `unless` has none either.
    if (other?.count() === 0) return;
    minimal.ports.limits.spend("ways");
    this.#keep(result, type, other).ways.push({ gluing, first, second });
  }

  #keep(sort: Sort, type: BitTable, other: BitTable | undefined): Critical {
    const { minimal: { ports }, unless } = this;
    const key = [sort.kind, sort.left, sort.right, type.words, other?.words].join(" ");
    return remembered(this.#known, key, () => {
      const size = this.size + 1;
      const critical = { sort, type: type.copy(), unless: other?.copy(), size, ways: [] };
      ports.limits.spend("types");
      ports.limits.spend("bytes", 2 * key.length);
      this.all.push(critical);
      const lists = this.#listsOf(sort);
      lists[size] ??= [];
      lists[size].push(critical);
      const isProper = (own: BitTable, under: Ports) => own.meets(under.closings(0, sort.right));
      const isException = sort.kind === "rooted" && !isProper(type, ports) &&
        (!other || isProper(other, unless!));
      if (isException) this.whole.push(critical);
      return critical;
    });
  }
}
