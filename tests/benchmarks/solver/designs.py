"""Seeded systems whose inputs have costs, and a direct integer programme for them on HiGHS."""
import json
import random
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

import numpy as np
import scipy.optimize
import scipy.sparse
from scipy.sparse import csgraph

Pair = tuple[int, int]

# For each state: edges, the chance of a loop, and inputs.
FAMILIES = {"sparse": (1.5, 0.0, 0.5), "half looped": (1.0, 0.5, 0.35),
            "mostly looped": (1.0, 0.9, 0.25), "all looped": (0.7, 1.0, 0.2)}


@dataclass
class Design:
    n_states: int
    edges: list[Pair]
    links: list[Pair]  # from an input to a state
    costs: list[int]
    input_costs: list[int]

    def write(self, path: Path) -> None:
        path.write_text(json.dumps({
            "format": "reins", "version": 2,
            "states": [{"name": f"x{v}"} for v in range(self.n_states)],
            "inputs": [{"name": f"u{u}", "cost": cost} for u, cost in enumerate(self.input_costs)],
            "edges": [{"from": f"x{tail}", "to": f"x{head}"} for tail, head in self.edges],
            "links": [{"from": f"u{u}", "to": f"x{v}", "cost": cost}
                      for (u, v), cost in zip(self.links, self.costs)],
        }))

    def edge_matrix(self) -> scipy.sparse.csr_matrix:
        """A row for each head."""
        tails, heads = zip(*self.edges)
        return scipy.sparse.csr_matrix((np.ones(len(tails)), (heads, tails)), (self.n_states,) * 2)

    def sources(self) -> list[set[int]]:
        count, scc = csgraph.connected_components(self.edge_matrix(), connection="strong")
        entered = {scc[head] for tail, head in self.edges if scc[tail] != scc[head]}
        return [set(np.flatnonzero(scc == c).tolist()) for c in range(count) if c not in entered]

    def missable(self) -> tuple[list[int], set[int]]:
        """The states that one maximum matching of the edges leaves out, and that any does."""
        matrix = self.edge_matrix()
        tail_of = csgraph.maximum_bipartite_matching(matrix, perm_type="column")
        head_of = {tail: head for head, tail in enumerate(tail_of)}
        unmatched = np.flatnonzero(tail_of < 0).tolist()
        found, queue = set(unmatched), list(unmatched)
        for state in queue:
            fresh = {head_of[tail] for tail in matrix[state].indices} - found
            found |= fresh
            queue += fresh
        return unmatched, found


def make(family: str, n: int, seed: int, with_input_costs: bool) -> Design:
    """3 n links, with costs from 1 to 100; inputs cost from 1 to 200. Two matchings with different
    inputs, and two links into each source SCC, are planted, so that any loss can be survived."""
    edges_per_state, loop_chance, inputs_per_state = FAMILIES[family]
    rng = random.Random(f"{family} {n} {seed}")
    edges = {(v, v) for v in range(n) if rng.random() < loop_chance}
    edges |= {(rng.randrange(n), rng.randrange(n)) for _ in range(int(edges_per_state * n))}
    design = Design(n, sorted(edges), [], [], [])
    unmatched, _ = design.missable()
    inputs = range(max(int(inputs_per_state * n), len(unmatched) + 1))
    order = rng.sample(inputs, len(unmatched) + 1)
    links = {(order[i + shift], state) for i, state in enumerate(unmatched) for shift in (0, 1)}
    links |= {(u, min(source)) for source in design.sources() for u in rng.sample(inputs, 2)}
    while len(links) < 3 * n:
        links.add((rng.choice(inputs), rng.randrange(n)))
    design.links = sorted(links)
    design.costs = [rng.randint(1, 100) for _ in links]
    design.input_costs = [rng.randint(1, 200) * with_input_costs for _ in inputs]
    return design


class Programme:
    """A binary x for each link and t for each input, and for each loss a copy of the matching. Only
    missable states are matched, and only the losses of their links are copied."""

    def __init__(self, design: Design, survive: Optional[str], most_columns: int):
        self.design = design
        self.n_integers = self.n_columns = len(design.links) + len(design.input_costs)
        self.entries: list[tuple[int, int, int]] = []
        self.bounds: list[tuple[float, float]] = []
        self.missable = design.missable()[1]
        for x, (u, _) in enumerate(design.links):
            self.add_row({len(design.links) + u: 1, x: -1}, 0, np.inf)
        for source in design.sources():
            entering = [x for x, (_, v) in enumerate(design.links) if v in source]
            for lost in self.losses(entering, survive):
                self.add_row({x: 1 for x in entering if x not in lost}, 1, np.inf)
        useful = [x for x, (_, v) in enumerate(design.links) if v in self.missable]
        for lost in self.losses(useful, survive):
            if self.n_columns <= most_columns:
                self.add_matching([x for x in useful if x not in lost])
        self.is_complete = self.n_columns <= most_columns

    def losses(self, links: list[int], survive: Optional[str]) -> list[set[int]]:
        if survive == "input":
            inputs = sorted({self.design.links[x][0] for x in links})
            return [{x for x in links if self.design.links[x][0] == u} for u in inputs]
        return [{x} for x in links] if survive else [set()]

    def add_row(self, terms: dict[int, int], least: float, most: float) -> None:
        self.entries += [(len(self.bounds), column, value) for column, value in terms.items()]
        self.bounds.append((least, most))

    def add_matching(self, links: list[int]) -> None:
        design = self.design
        arcs = [(-1 - tail, head, -1) for tail, head in design.edges if head in self.missable]
        into: dict[int, dict[int, int]] = {state: {} for state in self.missable}
        out_of: dict[int, dict[int, int]] = {}
        for tail, head, x in arcs + [(*design.links[x], x) for x in links]:
            into[head][self.n_columns] = out_of.setdefault(tail, {})[self.n_columns] = 1
            if x >= 0:
                self.add_row({x: 1, self.n_columns: -1}, 0, np.inf)
            self.n_columns += 1
        for terms in into.values():
            self.add_row(terms, 1, 1)
        for tail, terms in out_of.items():
            if tail < 0:
                self.add_row(terms, -np.inf, 1)
            else:
                self.add_row({**terms, len(design.links) + tail: -1}, -np.inf, 0)

    def solve(self, weights: list[int], limit: float) -> tuple[float, Optional[int]]:
        """The seconds, and the optimum if it was proven in time."""
        rows, columns, values = zip(*self.entries)
        matrix = scipy.sparse.csr_matrix((values, (rows, columns)),
                                         (len(self.bounds), self.n_columns))
        start = time.perf_counter()
        result = scipy.optimize.milp(
            np.pad(weights, (0, self.n_columns - len(weights))),
            integrality=np.arange(self.n_columns) < self.n_integers,
            bounds=scipy.optimize.Bounds(0, 1),
            constraints=scipy.optimize.LinearConstraint(matrix, *zip(*self.bounds)),
            options={"time_limit": limit, "mip_rel_gap": 0})
        return time.perf_counter() - start, round(result.fun) if result.status == 0 else None
