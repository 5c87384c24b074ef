"""Prints as JSON what every writer of NetworkX makes of every tree up to order 7."""

import gzip
import io
import json
import sys

import networkx as nx
import numpy as np

NAMINGS = {
    "numbers": lambda v: v,
    "words": lambda v: "oak ash elm fir yew box fig".split()[v],
    "tuples": lambda v: (v // 3, v % 3),
}


def to_file(write, **options):
    def written(graph):
        file = io.BytesIO()
        write(graph, file, **options)
        return file.getvalue()

    return written


def lines(generate, **options):
    return lambda graph: "\n".join(generate(graph, **options))


def dumped(convert, **options):
    return lambda graph: json.dumps(convert(graph, **options))


def rooted(graph):
    tree = nx.DiGraph()
    tree.add_nodes_from(graph)
    tree.add_edges_from(nx.bfs_edges(graph, next(iter(graph))))
    return tree


WRITERS = {
    "adjlist": to_file(nx.write_adjlist),
    "adjlist, commas": to_file(nx.write_adjlist, delimiter=","),
    "adjlist, bare": lines(nx.generate_adjlist),
    "adjlist, directed": lambda g: lines(nx.generate_adjlist)(rooted(g)),
    "multiline": to_file(nx.write_multiline_adjlist),
    "edgelist": to_file(nx.write_edgelist),
    "edgelist, bare": to_file(nx.write_edgelist, data=False),
    "edgelist, commas": to_file(nx.write_edgelist, delimiter=","),
    "edgelist, gzipped": lambda g: gzip.compress(to_file(nx.write_edgelist)(g)),
    "edgelist, weighted": to_file(nx.write_weighted_edgelist),
    "gml": to_file(nx.write_gml),
    "graphml": to_file(nx.write_graphml),
    "graphml, latin-1": to_file(nx.write_graphml, encoding="latin-1"),
    "graphml, directed": lambda g: to_file(nx.write_graphml)(g.to_directed()),
    "graph6": to_file(nx.write_graph6),
    "graph6, printed": lambda g: repr(nx.to_graph6_bytes(g, header=False)),
    "sparse6": to_file(nx.write_sparse6),
    "node-link": dumped(nx.node_link_data, edges="edges"),
    "node-link, links": dumped(nx.node_link_data, edges="links", name="key"),
    "node-link, printed": lambda g: repr(nx.node_link_data(g, edges="edges")),
    "adjacency data": dumped(nx.adjacency_data),
    "cytoscape data": dumped(nx.cytoscape_data),
    "tree data": lambda g: json.dumps(nx.tree_data(rooted(g), next(iter(g)))),
    "dict of lists": lambda g: repr(nx.to_dict_of_lists(g)),
    "dict of dicts": lambda g: repr(nx.to_dict_of_dicts(g)),
    "adjacency view": lambda g: repr(g.adj),
    "edge view": lambda g: repr(g.edges),
    "edge data view": lambda g: repr(nx.to_edgelist(g)),
    "numpy, printed": lambda g: str(nx.to_numpy_array(g)),
    "numpy, repr": lambda g: repr(nx.to_numpy_array(g, dtype=np.int8, weight=None)),
    "Pajek": to_file(nx.write_pajek),
    "GEXF": to_file(nx.write_gexf),
    "TikZ": lambda g: nx.to_latex(g, pos={v: (0, 0) for v in g}),
    "drawn in text": lines(nx.generate_network_text),
    "summary": str,
}

files = []
for order in range(1, 8):
    for tree in nx.nonisomorphic_trees(order) if order > 1 else [nx.empty_graph(1)]:
        for naming, name in NAMINGS.items():
            for weighted in False, True:
                graph = nx.relabel_nodes(tree, name)
                if weighted:
                    nx.set_edge_attributes(graph, 2.5, "weight")
                for writer, write in WRITERS.items():
                    text = write(graph)
                    data = text if isinstance(text, bytes) else text.encode()
                    files.append([writer, naming, list(tree.edges), list(data)])
json.dump(files, sys.stdout)
