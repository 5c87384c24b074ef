"""Prints seeded random graphs as each writer of python-igraph gives them, in JSON."""

import base64
import json
import random
import tempfile
import warnings
from pathlib import Path

import igraph

warnings.simplefilter("ignore")
random.seed(20)
FILES = "adjacency dimacs dot edgelist gml graphml graphmlz leda lgl ncol pajek pickle svg".split()


def texts_of(graph, folder):
    for name in FILES:
        path = Path(folder) / "graph"
        more = (0, 1, [1] * graph.ecount()) if name == "dimacs" else ()
        getattr(graph, f"write_{name}")(str(path), *more)
        yield name, path.read_bytes()
    for name in ["get_adjlist", "get_edgelist", "get_adjacency", "to_dict_dict", "to_list_dict", "to_tuple_list", "__str__"]:
        yield name, str(getattr(graph, name)()).encode()


graphs = [igraph.Graph.Famous("Petersen"), igraph.Graph.Full(4)]
graphs += [igraph.Graph.K_Regular(n, k) for n in (6, 8, 12) for k in (3, 4)]
graphs += [igraph.Graph.Erdos_Renyi(n, m=m) for n in (5, 7, 10, 60) for m in (n - 2, n, 2 * n) for _ in range(3)]
with tempfile.TemporaryDirectory() as folder:
    print(json.dumps([
        dict(writer=name, bytes=base64.b64encode(data).decode(), order=graph.vcount(), edges=graph.get_edgelist())
        for graph in graphs
        for name, data in texts_of(graph, folder)
    ]))
