// The judges of the tests: slow, plain code written from the definitions. It imports nothing of
// oddcut. A tree here is an array of edges on 0..n-1.

/** A seeded source of numbers in [0, 1). */
export function generator(seed) {
  let state = (seed * 7919 + 12345) % 2147483647;
  return () => (state = state * 48271 % 2147483647) / 2147483647;
}

export function shuffled(items, random) {
  const copy = [...items];
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** The same tree with its labels, its edges and their directions shuffled. */
export function relabelled(edges, random) {
  const label = shuffled(range(edges.length + 1), random);
  return shuffled(edges, random).map((edge) => shuffled(edge.map((v) => label[v]), random));
}

/** A random tree on 0..n-1 with some edges added and some taken away. */
export function randomEdges(n, added, removed, random) {
  const below = (bound) => Math.floor(random() * bound);
  const tree = relabelled(range(n - 1).map((v) => [below(v + 1), v + 1]), random);
  const more = range(added).map(() => [below(n), below(n)]).filter(([u, v]) => u !== v);
  const distinct = new Map([...tree, ...more].map((edge) => [String(edge.toSorted()), edge]));
  return [...distinct.values()].slice(Math.min(removed, distinct.size - 1));
}

export function adjacency(edges) {
  const lists = range(edges.length + 1).map(() => []);
  for (const [u, v] of edges) {
    lists[u].push(v);
    lists[v].push(u);
  }
  return lists;
}

/** The least nested form over all roots. Labels may be anything. */
export function shapeOf(edges) {
  const index = new Map([...new Set(edges.flat())].map((label, i) => [label, i]));
  const lists = adjacency(edges.map((edge) => edge.map((v) => index.get(v))));
  const known = new Map();
  const nested = (v, from) => {
    const key = v * (lists.length + 1) + from;
    if (!known.has(key)) {
      known.set(key, `[${lists[v].filter((w) => w !== from).map((w) => nested(w, v)).sort()}]`);
    }
    return known.get(key);
  };
  return lists.map((_, root) => nested(root, -1)).sort()[0];
}

const byOrder = [[], [[]]];

/** Every tree of an order, by adding a leaf in every way to each smaller one. */
export function everyTree(n) {
  if (!byOrder[n]) {
    const grown = everyTree(n - 1).flatMap((edges) =>
      range(n - 1).map((v) => [...edges, [v, n - 1]])
    );
    byOrder[n] = [...new Map(grown.map((edges) => [shapeOf(edges), edges])).values()];
  }
  return byOrder[n];
}

export const treesUpTo = (n) => range(n).flatMap((i) => everyTree(i + 1));

export function sumsOf(edges, weights) {
  const sums = Array(edges.length + 1).fill(0);
  for (let e = 0; e < edges.length; e++) {
    sums[edges[e][0]] += weights[e];
    sums[edges[e][1]] += weights[e];
  }
  return sums;
}

export function isProper(edges, weights) {
  const sums = sumsOf(edges, weights);
  return edges.every(([u, v]) => sums[u] !== sums[v]);
}

/** All 2^m ways to give m things one of two values. */
export function assignments(m, a, b) {
  const things = range(m);
  return range(2 ** m).map((bits) => things.map((e) => (bits >> e) & 1 ? b : a));
}

/** Whether a proper weighting exists for integer weights, by the set of sums of each branch. */
export function hasProperWeighting(edges, a, b) {
  const lists = adjacency(edges);
  const sums = (v, from) => {
    const below = lists[v].filter((w) => w !== from).map((w) => sums(w, v));
    const given = (above) =>
      range(below.length + 1).map((j) => above + j * b + (below.length - j) * a).filter(
        (target) => {
          let partial = new Set([above]);
          for (const branch of below) {
            const usable = [a, b].filter((_, i) => branch[i].some((sum) => sum !== target));
            partial = new Set([...partial].flatMap((sum) => usable.map((weight) => sum + weight)));
          }
          return partial.has(target);
        },
      );
    return from < 0 ? given(0) : [given(a), given(b)];
  };
  return sums(0, -1).length > 0;
}

/** Classes, skeleton, profiles, directions and loads, each by deleting edges and counting. */
export function byDefinition(edges) {
  const lists = adjacency(edges), n = lists.length, colour = [];
  const branch = (
    v,
    from,
  ) => [v, ...lists[v].filter((w) => w !== from).flatMap((w) => branch(w, v))];
  const paint = (v, c) => {
    colour[v] = c;
    for (const w of lists[v]) if (colour[w] === undefined) paint(w, 1 - c);
  };
  paint(0, 0);
  const isOdd = (vertices, c) => vertices.filter((v) => colour[v] === c).length % 2 === 1;
  const inSkeleton = (u, v) => branch(u, v).length % 2 === 1 && branch(v, u).length % 2 === 1;
  const kind = (v, u) =>
    inSkeleton(u, v)
      ? isOdd(branch(u, v), 1 - colour[v]) ? "O" : "S"
      : isOdd(branch(u, v), 0) && isOdd(branch(u, v), 1)
      ? "outgoing"
      : "incoming";
  const count = (v, test) => lists[v].filter(test).length;
  return {
    colour,
    bothOdd: isOdd(range(n), 0) && isOdd(range(n), 1),
    inSkeleton,
    kind,
    degree: (v) => count(v, (u) => inSkeleton(u, v)),
    profile: (v) => [1 - colour[v], colour[v]].map((c) => count(v, (u) => isOdd(branch(u, v), c))),
    load: (v) => count(v, (u) => inSkeleton(u, v)) + 2 * count(v, (u) => kind(v, u) === "outgoing"),
  };
}

/** The trees of a sparse6 file with at most 62 vertices each. */
export function readSparse6(text) {
  return text.trim().split("\n").map((line) => {
    const n = line.charCodeAt(1) - 63, k = (n - 1).toString(2).length, edges = [];
    const bits = [...line.slice(2)].map((c) => (c.charCodeAt(0) - 63).toString(2).padStart(6, "0"));
    let v = 0;
    for (const unit of bits.join("").match(new RegExp(`.{${k + 1}}`, "g")) ?? []) {
      const x = parseInt(unit.slice(1), 2);
      v += Number(unit[0]);
      if (x > v) v = x;
      else if (v < n) edges.push([x, v]);
    }
    return edges;
  });
}
