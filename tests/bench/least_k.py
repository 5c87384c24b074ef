"""k and the seconds that CP-SAT, with one worker, takes on the plain model. k is null past the limit."""

import json
import sys
import time

from ortools.sat.python import cp_model

order, edges, rule, limit = json.load(open(sys.argv[1]))
began = time.perf_counter()
model = cp_model.CpModel()
modulus = rule.get("modulus")
most = modulus or order + 2
k = model.new_int_var(1, most, "k")
at = [[] for _ in range(order)]
for edge in edges:
    weight = model.new_int_var(1, most, "")
    model.add(weight <= k)
    for v in edge:
        at[v].append(weight)
sums = []
for own in at:
    total = model.new_int_var(0, modulus - 1 if modulus else most * len(own), "")
    model.add(sum(own) == total + (modulus * model.new_int_var(0, len(own), "") if modulus else 0))
    sums.append(total)
    if rule.get("edgeColoring"):
        model.add_all_different(own)
model.add_all_different(sums)
model.minimize(k)
solver = cp_model.CpSolver()
solver.parameters.num_workers = 1
solver.parameters.max_time_in_seconds = limit
is_decided = solver.solve(model) == cp_model.OPTIMAL
print(json.dumps([solver.value(k) if is_decided else None, time.perf_counter() - began]))
