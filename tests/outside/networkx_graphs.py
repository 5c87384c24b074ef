"""Edits each graph on standard input with NetworkX, and prints the results with their invariants."""

import json
import sys

import networkx as nx


def facts(graph):
    connected = nx.is_connected(graph)
    found = {
        "vertices": sorted(graph),
        "edges": sorted(sorted(edge) for edge in graph.edges),
        "components": sorted(sorted(part) for part in nx.connected_components(graph)),
        "bridges": sorted(sorted(edge) for edge in nx.bridges(graph)),
        "leaves": sorted(v for v, degree in graph.degree if degree == 1),
        "maxDegree": max(degree for _, degree in graph.degree),
        "isBipartite": nx.is_bipartite(graph),
        "isTree": nx.is_tree(graph),
        "diameter": nx.diameter(graph) if connected else None,
        "distances": [nx.shortest_path_length(graph, min(graph)).get(v) for v in sorted(graph)],
    }
    if nx.is_tree(graph):
        matching = nx.max_weight_matching(graph)
        found |= {
            "center": sorted(nx.center(graph)),
            "matching": len(matching),
            "perfect": nx.is_perfect_matching(graph, matching),
        }
    return found


def edits(graph, u, v, x, y):
    def changed(change):
        copy = graph.copy()
        change(copy)
        return copy

    n = max(graph) + 1
    return [
        graph,
        changed(lambda g: g.add_edge(u, n)),
        changed(lambda g: g.add_edge(x, y)),
        changed(lambda g: g.remove_edge(u, v)),
        changed(lambda g: g.remove_node(u)),
        changed(lambda g: (g.remove_edge(u, v), nx.add_path(g, [u, n, n + 1, v]))),
        nx.contracted_edge(graph, (u, v), self_loops=False),
        nx.relabel_nodes(graph, lambda w: 100 - 3 * w),
        changed(lambda g: g.add_edges_from([(n, n + 1), (u, n + 1)])),
    ]


answers = []
for case in json.load(sys.stdin):
    graph = nx.Graph(case["edges"])
    graph.add_nodes_from(case["vertices"])
    answers.append([facts(edited) for edited in edits(graph, *case["at"])])
json.dump(answers, sys.stdout)
