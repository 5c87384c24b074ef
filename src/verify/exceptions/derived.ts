// The graphs that the critical types of a certificate build, and the verifier's own test of isomorphism.

import { remembered } from "../../support/remembered.ts";
import type { Steps } from "../search/question.ts";

/** A critical type, as far as the graphs go. Its size is the least number of vertices besides the terminals. */
export interface Derivable {
  size: number;
  ways: [isSeries: boolean, first: Derivable, second: Derivable][];
  /** Only the single vertex and the single edge have this. */
  edges?: Edges;
}

/** The terminals are 0 and 1. */
export type Edges = number[][];

/** The greatest size of a piece of this type, which is infinite if it has a part that is built from itself. */
export function greatestSize(type: Derivable, known = new Map<Derivable, number>()): number {
  if (known.has(type)) return known.get(type)!;
  known.set(type, Infinity);
  let most = 0;
  for (const [isSeries, first, second] of type.ways) {
    const size = greatestSize(first, known) + greatestSize(second, known) + Number(isSeries);
    most = Math.max(most, size);
    if (most === Infinity) break;
  }
  known.set(type, most);
  return most;
}

interface Colored {
  neighbors: number[][];
  colors: number[];
}

/** One graph of each isomorphism class. With `marksTerminals`, an isomorphism must fix those. */
export class Classes {
  readonly members: Edges[] = [];
  #byColors = new Map<string, Colored[]>();
  #names = new Map<string, number>();

  constructor(readonly marksTerminals: boolean, readonly steps: Steps) {}

  /** False if its class is there already. */
  add(edges: Edges): boolean {
    const vertices = [...new Set(edges.flat())];
    const neighbors = vertices.map((): number[] => []);
    for (const [u, v] of edges.map((edge) => edge.map((end) => vertices.indexOf(end)))) {
      neighbors[u].push(v);
      neighbors[v].push(u);
    }
    const colors = vertices.map((v) => this.marksTerminals && v < 2 ? -1 - v : -3);
    const graph = this.#refined({ neighbors, colors });
    const alike = remembered(this.#byColors, graph.colors.toSorted().join(), () => []);
    if (alike.some((other) => this.#areIsomorphic(graph, other))) return false;
    alike.push(graph);
    this.members.push(edges);
    return true;
  }

  /** Names each vertex by its colour and those of its neighbours, until that tells no more apart. */
  #refined({ neighbors, colors }: Colored): Colored {
    this.steps.spend(colors.length);
    const next = colors.map((color, v) => {
      const name = `${color}:${neighbors[v].map((w) => colors[w]).sort()}`;
      return remembered(this.#names, name, () => this.#names.size);
    });
    const graph = { neighbors, colors: next };
    return new Set(next).size > new Set(colors).size ? this.#refined(graph) : graph;
  }

  #areIsomorphic(g: Colored, h: Colored): boolean {
    if (g.colors.toSorted().join() !== h.colors.toSorted().join()) return false;
    const v = g.colors.findIndex((color, at) => g.colors.indexOf(color) < at);
    if (v < 0) return true;
    const singled = ({ neighbors, colors }: Colored, at: number) =>
      this.#refined({ neighbors, colors: colors.with(at, -4) });
    const own = singled(g, v);
    return h.colors.some((color, w) =>
      color === g.colors[v] && this.#areIsomorphic(own, singled(h, w))
    );
  }
}

export class Derivations {
  #made = new Map<Derivable, Edges[][]>();

  constructor(readonly steps: Steps) {}

  /** The pieces of a type with so many vertices besides the terminals, one of each class. */
  piecesOf(type: Derivable, size: number): Edges[] {
    if (type.edges) return size === 0 ? [type.edges] : [];
    const made = remembered(this.#made, type, () => []);
    made[size] ??= this.#build(type, size);
    return made[size];
  }

  #build({ ways }: Derivable, size: number): Edges[] {
    const classes = new Classes(true, this.steps);
    for (const [isSeries, first, second] of ways) {
      const shared = size - Number(isSeries);
      for (let own = first.size; own + second.size <= shared; own++) {
        this.steps.spend(1);
        // In series the new vertex is the last.
        const inFirst = (v: number) => isSeries && v === 1 ? size + 1 : v;
        const inSecond = (v: number) => v > 1 ? v + own : isSeries && v === 0 ? size + 1 : v;
        const seconds = this.piecesOf(second, shared - own);
        for (const x of seconds.length > 0 ? this.piecesOf(first, own) : []) {
          const renamed = x.map((edge) => edge.map(inFirst));
          for (const y of seconds) {
            classes.add([...renamed, ...y.map((edge) => edge.map(inSecond))]);
          }
        }
      }
    }
    return classes.members;
  }
}
