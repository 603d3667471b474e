"""The benchmark's systems: read from .reins files, or generated."""
import json
import random
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Callable

import numpy as np
import scipy.sparse
from scipy.sparse.csgraph import connected_components

Array = Any
COMMON = -1
HIGHEST_COST = 1000
LINKS_PER_INPUT = 3
CONTESTED_COSTS: dict[str, Callable[[random.Random], float]] = {
    "unit": lambda rng: 1,
    "few": lambda rng: rng.randint(1, 3),
    "wide": lambda rng: rng.randint(1, HIGHEST_COST),
    "decimal": lambda rng: round(10 ** rng.uniform(-2, 4), 2),
}


@dataclass
class System:
    """States and inputs are numbered apart, each from 0."""

    n_states: int
    n_inputs: int
    edges: Array  # rows of tail and head
    links: Array  # rows of input and head
    costs: Array

    @cached_property
    def groups(self) -> Array:
        """For each state, its source SCC's number, or COMMON."""
        tails, heads = self.edges.T
        pattern = scipy.sparse.coo_matrix(
            (np.ones(len(tails)), (tails, heads)), (self.n_states, self.n_states)
        )
        count, scc = connected_components(pattern, connection="strong")
        is_source = np.ones(count, bool)
        is_source[scc[heads][scc[heads] != scc[tails]]] = False
        return np.where(is_source, np.cumsum(is_source) - 1, COMMON)[scc]

    @cached_property
    def link_groups(self) -> Array:
        return self.groups[self.links[:, 1]]

    @cached_property
    def cheapest(self) -> Array:
        """For each source SCC, the least cost of a link into it."""
        least = np.full(self.groups.max() + 1, np.inf)
        enters = self.link_groups != COMMON
        np.minimum.at(least, self.link_groups[enters], self.costs[enters])
        return least

    @cached_property
    def input_groups(self) -> Array:
        groups = np.full(self.n_inputs, COMMON)
        groups[self.links[:, 0]] = self.link_groups
        return groups

    @property
    def is_grouped(self) -> bool:
        """Whether Assumption 3 holds."""
        return bool((self.input_groups[self.links[:, 0]] == self.link_groups).all())


def pairs(rows: Any) -> Array:
    return np.array(rows, int).reshape(-1, 2)


def read(path: Path) -> System:
    document = json.loads(path.read_text(encoding="utf-8-sig"))
    states, inputs = (
        {vertex["name"]: index for index, vertex in enumerate(document.get(kind, []))}
        for kind in ("states", "inputs")
    )
    edges = {(states[edge["from"]], states[edge["to"]]) for edge in document.get("edges", [])}
    links = [link for link in document.get("links", []) if link.get("enabled", True)]
    return System(
        len(states),
        len(inputs),
        pairs(sorted(edges)),
        pairs([(inputs[link["from"]], states[link["to"]]) for link in links]),
        np.array([link.get("cost", 1) for link in links], float),
    )


def write(system: System, path: Path) -> None:
    links = zip(system.links.tolist(), system.costs.tolist())
    document = {
        "format": "reins",
        "version": 1,
        "states": [{"name": f"x{index}"} for index in range(system.n_states)],
        "inputs": [{"name": f"u{index}"} for index in range(system.n_inputs)],
        "edges": [{"from": f"x{tail}", "to": f"x{head}"} for tail, head in system.edges.tolist()],
        "links": [{"from": f"u{u}", "to": f"x{x}", "cost": cost} for (u, x), cost in links],
    }
    path.write_text(json.dumps(document))


def with_inputs(rng: random.Random, n_states: int, edges: Any, grouped: bool) -> System:
    """Gives each state an input, which also has links to other states, of its group or of any."""
    bare = System(n_states, 0, pairs(sorted(set(edges))), pairs([]), np.empty(0))
    groups = bare.groups.tolist() if grouped else [COMMON] * n_states
    members: dict[int, list[int]] = {}
    for state, group in enumerate(groups):
        members.setdefault(group, []).append(state)
    links = [
        (state, head)
        for state, group in enumerate(groups)
        for head in sorted({state, *rng.choices(members[group], k=LINKS_PER_INPUT - 1)})
    ]
    costs = np.array([rng.randint(1, HIGHEST_COST) for _ in links], float)
    return System(n_states, n_states, bare.edges, pairs(links), costs)


def layered(n_cycles: int, grouped: bool) -> System:
    """Source cycles above an acyclic layer, at about 7.5 states a cycle. Its curve is long."""
    rng = random.Random(n_cycles)
    edges: list[tuple[int, int]] = []
    for _ in range(n_cycles):
        cycle = list(range(len(edges), len(edges) + rng.randint(2, 5)))
        edges += zip(cycle, cycle[1:] + cycle[:1])
    layer = range(len(edges), len(edges) + 4 * n_cycles)
    for head in layer:
        edges += [(tail, head) for tail in rng.choices(range(head), k=rng.randint(1, 2))]
    return with_inputs(rng, layer.stop, edges, grouped)


def scale_free(n_states: int, grouped: bool) -> System:
    """A few states have most of the edges, as in social and peer-to-peer networks."""
    rng = random.Random(n_states)
    weights = [rank**-0.8 for rank in range(1, n_states + 1)]
    tails, heads = (rng.choices(range(n_states), weights, k=3 * n_states) for _ in range(2))
    return with_inputs(rng, n_states, zip(tails, heads), grouped)


def contested(kind: str, seed: int, n_cycles: int = 2000) -> System:
    """Source cycles of one to three states that feed as many sinks. There are only 1.3 inputs for
    each cycle, and they reach anywhere, so nearly all are shared."""
    rng = random.Random(seed)
    edges: list[tuple[int, int]] = []
    for _ in range(n_cycles):
        cycle = list(range(len(edges), len(edges) + rng.randint(1, 3)))
        edges += zip(cycle, cycle[1:] + cycle[:1])
    sinks = range(len(edges), len(edges) + n_cycles)

    def feed(n_tails: int, heads: range) -> list[tuple[int, int]]:
        return [(rng.randrange(n_tails), head) for head in heads for _ in range(rng.randint(1, 3))]

    edges += feed(sinks.start, sinks)
    n_inputs = n_cycles * 13 // 10
    links = sorted(set(feed(n_inputs, range(sinks.stop))))
    costs = np.array([CONTESTED_COSTS[kind](rng) for _ in links], float)
    return System(sinks.stop, n_inputs, pairs(sorted(set(edges))), pairs(links), costs)


def generate(folder: Path) -> None:
    for kind, grouped in (("grouped", True), ("general", False)):
        write(layered(40, grouped), folder / f"drawn-{kind}.reins")
        write(layered(5000, grouped), folder / f"layered-{kind}.reins")
        write(scale_free(30000, grouped), folder / f"scale-free-{kind}.reins")
