// Graphviz's DOT. A vertex is known by its ID; attributes and ports play no part.

import { checkEdgeCount } from "../../graph/labels.ts";
import { remembered } from "../../support/remembered.ts";
import type { FormatEntry } from "../format.ts";
import { GraphBuilder } from "../input/builder.ts";
import { attempt, type Document } from "../input/document.ts";
import type { Sketch } from "../input/sketch.ts";
import { DotTokens } from "./tokens.ts";
import { writeDot } from "./write.ts";

const MAX_DEPTH = 500;

/** A subgraph. One that is opened again under its name goes on where it left off. */
class Scope {
  members = new Set<string>();
  nested = new Map<string | symbol, Scope>();

  open(name: string | undefined): Scope {
    return remembered(this.nested, name ?? Symbol(), () => new Scope());
  }

  vertices(): string[] {
    const scopes: Scope[] = [this];
    const all = new Set<string>();
    for (const { members, nested } of scopes) {
      for (const v of members) all.add(v);
      for (const scope of nested.values()) scopes.push(scope);
    }
    return [...all];
  }
}

/** Recursive descent over one graph. */
class Parser {
  #builder: GraphBuilder;
  #link = "--";
  /** Edges with the same ends and the same attribute key are one. */
  #keyed = new Set<string>();

  constructor(readonly tokens: DotTokens) {
    this.#builder = new GraphBuilder(tokens.document.lineOf);
  }

  graph(): Sketch {
    const { tokens } = this;
    const strict = tokens.takes("strict");
    const directed = tokens.takes("digraph");
    if (directed) this.#link = "->";
    else tokens.expect("graph");
    tokens.takes("id");
    this.#body(new Scope(), 0);
    return this.#builder.build(strict ? "merged" : directed ? "directed" : "refused");
  }

  #body(scope: Scope, depth: number): void {
    const { tokens } = this;
    if (depth > MAX_DEPTH) throw tokens.malformed("it is nested too deeply");
    for (tokens.expect("{"); !tokens.takes("}"); tokens.takes(";")) {
      if (["graph", "node", "edge"].some((word) => tokens.takes(word))) this.#attributes();
      else this.#statement(scope, depth);
    }
  }

  #statement(scope: Scope, depth: number): void {
    const { tokens } = this;
    const first = tokens.kind === "id" ? tokens.expect("id") : undefined;
    if (first !== undefined && tokens.takes("=")) return void tokens.expect("id");
    const chain = [this.#end(scope, depth, first)];
    const places: number[] = [];
    while (tokens.kind === "--" || tokens.kind === "->") {
      if (this.#link && tokens.kind !== this.#link) {
        const { document } = tokens;
        const reason = `Graphviz would refuse ${tokens.kind} here. It was read as ${this.#link}.`;
        document.warn(reason, document.lineOf(tokens.start));
        this.#link = "";
      }
      places.push(tokens.start);
      tokens.advance();
      chain.push(this.#end(scope, depth));
    }
    const key = this.#attributes();
    if (places.length === 0) return;
    // As in Graphviz, a subgraph stands for what it holds at the end of the statement.
    const ends = chain.map((end) => end instanceof Scope ? end.vertices() : end);
    places.forEach((place, i) => this.#join(ends[i], ends[i + 1], key, place));
  }

  #join(tails: string[], heads: string[], key: string | undefined, place: number): void {
    // An edge between two subgraphs of two or more vertices makes a cycle, so for a tree the rest
    // need not be built.
    if (this.tokens.document.wantsTree && heads.length > 1) tails = tails.slice(0, 2);
    checkEdgeCount(tails.length * heads.length);
    for (const u of tails) {
      for (const v of heads) {
        if (key !== undefined) {
          const name = JSON.stringify([this.#link === "->" ? [u, v] : [u, v].sort(), key]);
          if (this.#keyed.has(name)) continue;
          this.#keyed.add(name);
        }
        this.#builder.addEdge(u, v, place);
      }
    }
  }

  /** A subgraph, or nodes separated by commas, of which the first may be read already. */
  #end(scope: Scope, depth: number, first?: string): Scope | string[] {
    const { tokens } = this;
    const names: string[] = [];
    if (first === undefined && (tokens.kind === "{" || tokens.kind === "subgraph")) {
      const isNamed = tokens.takes("subgraph") && String(tokens.kind) === "id";
      const subgraph = scope.open(isNamed ? tokens.expect("id") : undefined);
      this.#body(subgraph, depth + 1);
      return subgraph;
    }
    do {
      const name = names.length === 0 && first !== undefined ? first : tokens.expect("id");
      while (tokens.takes(":")) tokens.expect("id");
      this.#builder.addVertex(name);
      if (depth > 0) scope.members.add(name);
      names.push(name);
    } while (tokens.takes(","));
    return names;
  }

  /** Passes over lists of attributes, and gives the value of `key`. */
  #attributes(): string | undefined {
    const { tokens } = this;
    let key: string | undefined;
    while (tokens.takes("[")) {
      while (!tokens.takes("]")) {
        const name = tokens.expect("id");
        const value = tokens.takes("=") ? tokens.expect("id") : "";
        if (name === "key") key = value;
        if (!tokens.takes(",")) tokens.takes(";");
      }
    }
    return key;
  }
}

/** NetworkX writes an edge from a vertex named graph as `graph x {}`. */
function isMarked(document: Document): boolean {
  return attempt(() => {
    const tokens = new DotTokens(document);
    tokens.takes("strict");
    if (!tokens.takes("graph") && !tokens.takes("digraph")) return false;
    tokens.takes("id");
    return tokens.kind === "{" && !"'}".includes(document.text[tokens.start + 1]);
  }) === true;
}

export const dot: FormatEntry = {
  extensions: ["dot", "gv"],
  isMarked,
  *read(document) {
    for (const tokens = new DotTokens(document); tokens.kind !== "end"; tokens.takes(";")) {
      yield new Parser(tokens).graph();
    }
  },
  write: writeDot,
};
