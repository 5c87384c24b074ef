// The trees with two odd classes and their loads, by generating series. docs/mathematics.md derives
// them. A series is an array of coefficients, and one for each of the four types makes a Typed.

import { checkStop } from "../../support/stop.ts";

/** The type of a branch is p + 2q: the parities of its vertices at even and at odd depth. */
type Typed = bigint[][];

const TYPES = [0, 1, 2, 3];
const ODD_ODD = 3;

const zeros = (n: number): bigint[] => new Array<bigint>(n + 1).fill(0n);
const typedZeros = (n: number): Typed => TYPES.map(() => zeros(n));

/** The type of a branch whose children's types add up to (A, B) is (B + 1, A). */
const typeAbove = (sum: number): number => ((sum >> 1) ^ 1) | ((sum & 1) << 1);

/** The term of f g at this power, in the type `type`. Types add by XOR. */
function typedTerm(f: Typed, g: Typed, type: number, power: number): bigint {
  let sum = 0n;
  for (const t of TYPES) {
    // An order is odd exactly in the types 1 and 2.
    for (let i = Number(t === 1 || t === 2); i <= power; i += 2) {
      sum += f[t][i] * g[t ^ type][power - i];
    }
  }
  return sum;
}

/** Adds the terms of order m of F(x) + F(x²) + ..., where k copies of a branch have k times its type. */
function addCopies(copies: Typed, m: number, valueOf: (type: number) => bigint): void {
  for (const t of TYPES) {
    for (let k = 1; k * m < copies[0].length; k++) copies[k % 2 ? t : 0][k * m] += valueOf(t);
  }
}

/** The branches of each type, and the multisets of branches by the sum of their types. */
function branchSeries(n: number): { branches: Typed; forests: Typed } {
  const branches = typedZeros(n);
  const forests = typedZeros(n);
  const copies = typedZeros(n);
  forests[0][0] = 1n;
  for (let m = 1; m <= n; m++) {
    for (const sum of TYPES) branches[typeAbove(sum)][m] = forests[sum][m - 1];
    addCopies(copies, m, (t) => BigInt(m) * branches[t][m]);
    for (const sum of TYPES) forests[sum][m] = typedTerm(copies, forests, sum, m) / BigInt(m);
  }
  return { branches, forests };
}

/**
 * The multisets of branches, by c = a + b, the type of their sum, and their order. Here a and b count
 * the members with p = 1 and with q = 1, so c is the load before rounding.
 */
function forestsByLoad(branches: Typed, n: number): Typed[] {
  const table = Array.from({ length: n }, () => typedZeros(n));
  table[0][0][0] = 1n;
  for (const type of TYPES) {
    const gain = (type & 1) + (type >> 1);
    for (let m = 1; m < n; m++) {
      if (branches[type][m] === 0n) continue;
      // ways[j] chooses j branches of this type and order, with repetition.
      const ways = [1n];
      for (let j = 1; j * m < n; j++) {
        ways.push(ways[j - 1] * (branches[type][m] + BigInt(j - 1)) / BigInt(j));
      }
      for (let order = n - 1 - m; order >= 0; order--) {
        checkStop();
        for (let c = order % 2; c <= order; c += 2) {
          for (const sum of TYPES) {
            const before = table[c][sum][order];
            for (let j = 1; before > 0n && order + j * m < n; j++) {
              table[c + j * gain][j % 2 ? sum ^ type : sum][order + j * m] += before * ways[j];
            }
          }
        }
      }
    }
  }
  return table;
}

/** The vertices of one load in the branches of each type: the derivative of the marked series. */
function markedBranches(load: number, forests: Typed, byLoad: Typed[], n: number): Typed {
  const marked = typedZeros(n);
  const copies = typedZeros(n);
  for (let m = 1; m <= n; m++) {
    checkStop();
    for (const sum of TYPES) {
      // a is rounded up to odd, and b up to even.
      const atRoot = byLoad[load - ((sum & 1) ^ 1) - (sum >> 1)]?.[sum][m - 1] ?? 0n;
      marked[typeAbove(sum)][m] = atRoot + typedTerm(copies, forests, sum, m - 1);
    }
    addCopies(copies, m, (t) => marked[t][m]);
  }
  return marked;
}

/** The number of trees of order n with two odd classes, and their vertices of each load. */
export function countLoads(n: number): { trees: bigint; loads: Record<number, bigint> } {
  if (n % 2 === 1) return { trees: 0n, loads: {} };
  const { branches, forests } = branchSeries(n);
  const byLoad = forestsByLoad(branches, n);
  const halves = (f: Typed) => f[1][n / 2] + f[2][n / 2];
  // An edge has the types 0 and 3 on its sides, or else twice 1 or twice 2.
  const sides = (f: Typed) =>
    typedTerm(f, [branches[3], branches[1], branches[2], branches[0]], 0, n);
  const loads: Record<number, bigint> = {};
  for (let load = 1; load < n; load += 2) {
    const marked = markedBranches(load, forests, byLoad, n);
    const count = marked[ODD_ODD][n] - sides(marked) + halves(marked);
    if (count > 0n) loads[load] = count;
  }
  return { trees: branches[ODD_ODD][n] - (sides(branches) - halves(branches)) / 2n, loads };
}
