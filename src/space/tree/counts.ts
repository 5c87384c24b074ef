import { checkStop } from "../../support/stop.ts";
import { expand, type Factor } from "./polynomial.ts";
import { bEdges, type Programme } from "./programme.ts";

/** The number of proper weightings below each state. */
export class Counts {
  /** For each vertex, by the offset of the state. */
  readonly ways: bigint[][];
  /** For each vertex, summed over the states with each weight above it. */
  readonly totals: Factor[];

  /** Unless the tables are kept, each is dropped once its parent's is made. */
  constructor(readonly programme: Programme, keepsTables: boolean) {
    const order = programme.parent.length;
    const dropped: bigint[] = [];
    this.ways = new Array(order).fill(dropped);
    this.totals = new Array(order).fill([0n, 0n]);
    for (let v = order - 1; v >= 0; v--) {
      checkStop();
      const children = [...programme.children.of(v)];
      this.#settle(v, children);
      for (const child of keepsTables ? [] : children) {
        this.ways[child] = dropped;
        this.totals[child] = this.totals[0];
      }
    }
  }

  get total(): bigint {
    return this.totals[0][0];
  }

  /** The weightings of a child that are proper against a parent with this t. */
  factor(child: number, t: number): Factor {
    const clash = t + this.programme.shift[child];
    const ways = this.ways[child];
    const [a, b] = this.totals[child];
    return [a - (ways[2 * clash] ?? 0n), b - (ways[2 * clash - 1] ?? 0n)];
  }

  /** One product serves every t that no child can clash with. Each other t needs its own. */
  #settle(v: number, children: number[]): void {
    const { shift, barred } = this.programme;
    const k = children.length;
    const clashing = new Set<number>();
    for (const child of children) {
      this.ways[child].forEach((count, offset) => {
        if (count > 0n) clashing.add(bEdges(offset) - shift[child]);
      });
    }
    const ways = new Array<bigint>(2 * (k + 1)).fill(0n);
    this.ways[v] = ways;
    const totals = [0n, 0n];
    let common: bigint[] | undefined;
    for (let t = 0; t <= k + 1; t++) {
      if (!clashing.has(t)) common ??= expand(children.map((child) => this.totals[child]));
      const product = clashing.has(t)
        ? expand(children.map((child) => this.factor(child, t)))
        : common!;
      for (let e = Number(t > k); e <= Math.min(t, 1); e++) {
        if (barred[2 * v + e]) continue;
        ways[2 * t - e] = product[t - e];
        totals[e] += product[t - e];
      }
    }
    this.totals[v] = [totals[0], totals[1]];
  }
}
