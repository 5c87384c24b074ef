// CaDiCaL, behind the little that oddcut asks of it. The package is young, so no other module
// names it. It loads on first use.

import type { Cadical } from "npm:cadical-wasm@0.1.2";

let loading: Promise<() => Cadical> | undefined;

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
  const instantiateWasm = (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ) => {
    WebAssembly.instantiate(binary!, imports).then(done);
    return {};
  };
  const module = await createModule(binary && { instantiateWasm });
  // With factoring it would make variables of its own among ours.
  return () => new Cadical(module, { quiet: 1, factor: 0 });
}

export class SatSolver {
  #solver: Cadical;

  private constructor(solver: Cadical) {
    this.#solver = solver;
  }

  /** A solver that gives up a call as soon as `isOver` says so. It must be closed. */
  static async open(isOver: () => boolean): Promise<SatSolver> {
    loading ??= load();
    const create = await loading;
    const solver = create();
    solver.setTerminate(isOver);
    return new SatSolver(solver);
  }

  readonly add = (clause: number[]): void => this.#solver.addClause(clause);

  /** Whether the clauses and assumptions can all hold; undefined if so many conflicts do not tell. */
  solve(conflicts: number, assumptions: number[] = []): boolean | undefined {
    const status = this.#solver.solve({ conflicts, assumptions });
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
    this.#solver.dispose();
  }
}
