"""The solvers that Reins is measured beside. Their models are built here, from the system alone."""
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

import numpy as np
import scipy.optimize
import scipy.sparse

from workloads import COMMON, Array, System


@dataclass
class Result:
    seconds: float
    cost: Optional[float]  # None where no optimum was found
    stopped: bool = False  # by its time limit


def flow_arcs(system: System, k: Optional[int]) -> Array:
    """The unreduced flow form, as rows of tail, head, capacity and cost. The heads are nodes 1 to
    n, and the source is the next."""
    n, n_sources = system.n_states, len(system.cheapest)
    source, hub, first_tail = n + 1, n + 2, n + 3
    first_input = first_tail + n
    common_gate = first_input + system.n_inputs
    gates = common_gate + 1 + np.arange(n_sources)
    blocks = [
        (source, first_tail + np.arange(n), 1, 0),
        (first_tail + system.edges[:, 0], 1 + system.edges[:, 1], 1, 0),
        (source, gates, 1, -system.cheapest),
        (source, [hub], n if k is None else k - n_sources, 0),
        (hub, [common_gate, *gates], n, 0),
        (common_gate + 1 + system.input_groups, first_input + np.arange(system.n_inputs), 1, 0),
        (first_input + system.links[:, 0], 1 + system.links[:, 1], 1, system.costs),
    ]
    columns = [np.column_stack(np.broadcast_arrays(*map(np.asarray, block))) for block in blocks]
    return np.vstack(columns).astype(np.int64)


def lemon(system: System, k: Optional[int], scratch: Path) -> Result:
    """Network simplex, on a grouped system with integer costs. The time is the one it prints."""
    arcs, n = flow_arcs(system, k), system.n_states
    path = scratch / "flow.min"
    with path.open("w") as file:
        file.write(f"p min {arcs[:, :2].max()} {len(arcs)}\nn {n + 1} {n}\n")
        file.writelines(f"n {head} -1\n" for head in range(1, n + 1))
        file.writelines(f"a {u} {v} 0 {room} {cost}\n" for u, v, room, cost in arcs.tolist())
    done = subprocess.run(
        ["dimacs-solver", "-long", path], capture_output=True, text=True, check=True
    )
    report = done.stdout + done.stderr
    seconds = re.findall(r"Run NetworkSimplex:.*real: ([\d.e+-]+)s", report)[0]
    cost = re.search(r"Min flow cost: (-?\d+)", report)
    return Result(float(seconds), int(cost[1]) + system.cheapest.sum() if cost else None)


def programme(system: System) -> scipy.optimize.LinearConstraint:
    """The paper's constraints (2) to (4), on a y for each arc and a z for each source SCC."""
    n, n_edges, n_sources = system.n_states, len(system.edges), len(system.cheapest)
    arcs = np.vstack([system.edges, system.links + [n, 0]])
    y, z = np.arange(len(arcs)), len(arcs) + np.arange(n_sources)
    first_source_row = 2 * n + system.n_inputs
    entering = np.flatnonzero(system.link_groups != COMMON)
    blocks = [
        (arcs[:, 1], y, 1),
        (n + arcs[:, 0], y, 1),
        (first_source_row + system.link_groups[entering], n_edges + entering, -1),
        (first_source_row + np.arange(n_sources), z, 1),
    ]
    rows, columns, values = np.hstack([np.broadcast_arrays(*block) for block in blocks])
    row = np.arange(first_source_row + n_sources)
    return scipy.optimize.LinearConstraint(
        scipy.sparse.csc_matrix((values, (rows, columns))),
        np.where(row < n, 1, -np.inf),
        np.where(row < first_source_row, 1, 0),
    )


def highs(system: System, fewest: bool = False, limit: float = np.inf) -> Result:
    """P2 on the paper's programme, with integer y. P1 takes two solves, for the count and then for
    the cost. Building the matrix is not timed."""
    edges, sources = np.zeros(len(system.edges)), np.ones(len(system.cheapest))
    costs = np.concatenate([edges, system.costs, -system.cheapest])
    counts = np.concatenate([edges, np.ones(len(system.costs)), -sources])
    constraints = [programme(system)]
    start = time.perf_counter()

    def minimise(objective: Array) -> Any:
        return scipy.optimize.milp(
            objective,
            constraints=constraints,
            integrality=np.arange(len(costs)) < len(costs) - len(sources),
            bounds=scipy.optimize.Bounds(0, 1),
            options={"mip_rel_gap": 0, "time_limit": max(start + limit - time.perf_counter(), 0)},
        )

    found = minimise(counts if fewest else costs)
    if fewest and found.success:
        constraints.append(scipy.optimize.LinearConstraint(counts, ub=round(found.fun)))
        found = minimise(costs)
    seconds = time.perf_counter() - start
    cost = found.fun + system.cheapest.sum() if found.success else None
    return Result(seconds, cost, stopped=found.status == 1)
