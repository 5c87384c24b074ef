"""Prints the milliseconds that NetworkX takes to tally the diameters of all trees of order 18."""

import time
from collections import Counter

import networkx as nx

began = time.perf_counter()
tally = Counter(nx.diameter(tree) for tree in nx.nonisomorphic_trees(18))
assert tally.total() == 123867
print(1000 * (time.perf_counter() - began))
