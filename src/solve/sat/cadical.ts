// A thin wrapper of the SAT solver CaDiCaL. The package is young, so no other module imports it. It
// loads on first use.

import type { Cadical } from "npm:cadical-wasm@0.1.2";
import { UndecidedError } from "../effort.ts";
import { MAX_CLAUSES } from "./totalizer.ts";

/** A formula of more clauses gets a heap of its own, since a heap never shrinks and ends at 2 GB. */
const SHARED_CLAUSES = 20_000;
/**
 * All open solvers together hold at most ROOM clauses. Each is charged LEAST_SHARE more than it
 * has.
 */
const ROOM = 3 * MAX_CLAUSES;
const LEAST_SHARE = 10_000;

let shared: Promise<() => Cadical> | undefined;
let held = 0;

/** Undefined where the package must read its binary itself: in Node, and in Deno before 2.6. */
async function compiled(): Promise<WebAssembly.Module | undefined> {
  if (!("Deno" in globalThis)) return undefined;
  try {
    return await (await import("./cadical_binary.js")).compiledSolver();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

async function load(): Promise<() => Cadical> {
  const { Cadical, createModule } = await import("npm:cadical-wasm@0.1.2");
  const binary = await compiled();
  const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: object) => void) => {
    WebAssembly.instantiate(binary!, imports).then(done);
    return {};
  };
  const module = await createModule(binary && { instantiateWasm });
  // With factoring it would make variables of its own among ours.
  return () => new Cadical(module, { quiet: 1, factor: 0 });
}

export class SatSolver {
  #solver: Cadical;
  #isBroken = false;

  private constructor(solver: Cadical, readonly share: number) {
    this.#solver = solver;
  }

  /**
   * A solver for about so many clauses, or undefined while the others leave no room. It gives up a call as
   * soon as `mustPause` says so. It must be closed.
   */
  static async open(clauses: number, mustPause: () => boolean): Promise<SatSolver | undefined> {
    const share = Math.ceil(clauses) + LEAST_SHARE;
    if (held + share > ROOM) return undefined;
    held += share;
    try {
      shared ??= load();
      const create = await (clauses > SHARED_CLAUSES ? load() : shared);
      const solver = create();
      solver.setTerminate(mustPause);
      return new SatSolver(solver, share);
    } catch (error) {
      held -= share;
      throw error;
    }
  }

  readonly add = (clause: number[]): void => this.#guarded(() => this.#solver.addClause(clause));

  /** Whether the clauses and assumptions can all hold; undefined if so many conflicts do not tell. */
  solve(conflicts: number, assumptions: number[] = []): boolean | undefined {
    const status = this.#guarded(() => this.#solver.solve({ conflicts, assumptions }));
    return status === "unknown" ? undefined : status === "satisfiable";
  }

  /** Only after `solve` gave true: otherwise the solver aborts. */
  holds(variable: number): boolean {
    return this.#solver.value(variable);
  }

  /** Only after `solve` gave false: whether the proof used this assumption. */
  wasNeeded(assumption: number): boolean {
    return this.#solver.failed(assumption);
  }

  close(): void {
    held -= this.share;
    if (!this.#isBroken) this.#solver.dispose();
  }

  /** A heap that is full aborts, and can then not be used again. */
  #guarded<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      this.#isBroken = true;
      shared = undefined;
      throw new UndecidedError("The question is undecided: the SAT solver ran out of memory.");
    }
  }
}
