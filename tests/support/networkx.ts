export const NUMPY = ["numpy", "2.2.6"];

/** The package and the version that the tests and the benchmark install. */
export const NETWORKX = ["networkx", "3.4.2"];

export const IGRAPH = ["igraph", "1.0.0"];
