#!/usr/bin/python3
"""Times the verdict on a model and its fewest sensors, beside SymPy's Lie derivatives, and prints a
Markdown table. The exit status is 1 where a rank differs."""
import argparse
import json
import multiprocessing
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Iterator, Optional

import sympy
from sympy import cos, sin, sqrt, tanh

from benchmark import SOURCE, duration, print_table

sys.path.append(str(SOURCE / "tests/support"))
from lie import Judge, Model  # noqa: E402

PATIENCE_SECONDS = 30
U = sympy.Symbol("u")


def names(letter: str, count: int) -> list[Any]:
    return list(sympy.symbols(f"{letter}1:{count + 1}"))


def quadrotor() -> Model:
    x, v, (phi, theta, psi), w, u, j = (names(c, 3) for c in "pvawuJ")
    thrust, m, g = sympy.symbols("F m g")
    axis = [cos(phi) * sin(theta) * cos(psi) + sin(phi) * sin(psi),
            cos(phi) * sin(theta) * sin(psi) - sin(phi) * cos(psi), cos(phi) * cos(theta)]
    rates = dict(zip(x + [phi, theta, psi], v + w))
    for i in range(3):
        rates[v[i]] = axis[i] * thrust / m - g * int(i == 2)
        rates[w[i]] = ((j[i - 2] - j[i - 1]) * w[i - 2] * w[i - 1] + u[i]) / j[i]
    return Model(rates, [thrust, *u], {f"y{i + 1}": p for i, p in enumerate(x)})


def network(n: int, degree: int) -> list[list[int]]:
    """A ring with random chords, as each vertex's in-neighbours."""
    rng = random.Random(n)
    return [sorted({(i - 1) % n, *rng.sample(range(n), degree - 1)} - {i}) for i in range(n)]


def driven(rates: dict[Any, Any], state: Any) -> Model:
    """With one input and one output, which takes the most derivatives."""
    return Model({**rates, state: rates[state] + U}, [U], {"y": state})


def machines(n: int) -> Model:
    d, w, m, p = (names(c, n) for c in "dwMP")
    rates = dict(zip(d, w)) | {w[i]: (p[i] - w[i]) / m[i] for i in range(n)}
    for i, neighbours in enumerate(network(n, 2)):
        for j in neighbours:
            flow = sympy.Symbol(f"K{i}to{j}") * sin(d[i] - d[j])
            rates[w[i]] -= flow / m[i]
            rates[w[j]] += flow / m[j]
    return driven(rates, w[0])


def tanks(n: int) -> Model:
    h, k = names("h", n), names("k", n)
    flows = [0] + [k[i] * sqrt(h[i] - h[i + 1]) for i in range(n - 1)] + [k[-1] * sqrt(h[-1])]
    return driven({h[i]: flows[i] - flows[i + 1] for i in range(n)}, h[0])


def reactions(n: int) -> Model:
    c, rng = names("c", n), random.Random(n)
    rates = dict.fromkeys(c, sympy.Integer(0))
    for i, k in enumerate(names("k", n - 5)):
        first, second, product = c[i], rng.choice(c), c[i + 5]
        for species, sign in ((first, -1), (second, -1), (product, 1)):
            rates[species] += sign * k * first * second / (1 + product)
    return driven(rates, c[0])


def coupled(n: int, degree: int, function: Any) -> Model:
    x, rng = names("x", n), random.Random(n)
    return driven({
        x[i]: sympy.Add(-x[i], *(sympy.Rational(rng.randint(1, 200), 100) * function(x[j])
                                 for j in neighbours))
        for i, neighbours in enumerate(network(n, degree))}, x[0])


def heat_grid(side: int) -> Model:
    x = names("T", side * side)
    return driven({
        x[i]: sympy.Symbol("k") * sympy.Add(*(
            x[j] - x[i] for j in (i - 1, i + 1, i - side, i + side)
            if 0 <= j < len(x) and (j // side == i // side or j % side == i % side)))
        for i in range(len(x))}, x[0])


def models() -> Iterator[tuple[str, Model]]:
    yield "quadrotor", quadrotor()
    yield "swing equations", machines(3)
    yield "swing equations", machines(25)
    yield "tanks in a row", tanks(50)
    yield "reactions", reactions(50)
    yield "neurons with tanh", coupled(50, 3, tanh)
    yield "linear, 5 edges a state", coupled(1000, 4, lambda x: x)
    yield "heat in a square", heat_grid(32)


def run_reins(cli: Path, *words: Any) -> tuple[float, dict[str, Any]]:
    """The best of three whole runs, with reading the file."""
    best = float("inf")
    for _ in range(3):
        start = time.perf_counter()
        done = subprocess.run([cli, *map(str, words), "--json"], capture_output=True, check=False)
        best = min(best, time.perf_counter() - start)
        if best > 3:
            break
    return best, json.loads(done.stdout)


def time_sympy(model: Model) -> tuple[float, tuple[int, int]]:
    start = time.perf_counter()
    ranks = Judge(model, True).ranks()
    return time.perf_counter() - start, ranks


def run_sympy(model: Model) -> Optional[tuple[float, tuple[int, int]]]:
    with multiprocessing.Pool(1) as pool:
        try:
            return pool.apply_async(time_sympy, (model,)).get(PATIENCE_SECONDS)
        except multiprocessing.TimeoutError:
            return None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=SOURCE / "build")
    parser.add_argument("--alone", action="store_true", help="leave SymPy out")
    options = parser.parse_args()
    cli, rows, agrees = options.build / "src/reins-cli", [], True
    for name, model in models():
        with tempfile.NamedTemporaryFile("w", suffix=".eqn") as file:
            print(model.text(), file=file, flush=True)
            control, _ = run_reins(cli, "check", file.name)
            observation, verdict = run_reins(cli, "check", file.name, "--sensors")
            search, answer = run_reins(
                cli, "solve", file.name, "--sensors", "--outputs", "dedicated", "--problem", "p1",
                "--time-limit", PATIENCE_SECONDS)
        peer = None if options.alone else run_sympy(model)
        agrees &= not peer or peer[1] == (verdict["rank"], verdict["motion_rank"])
        is_proven = answer["status"] == "optimal"
        rows.append({
            "model": name, "states": f"{len(model.rates):,}", "controllable?": duration(control),
            "observable?": duration(observation), "SymPy": duration(peer[0]) if peer else "–",
            "fewest sensors": f"{answer['count']}, in {duration(search)}" if is_proven else "–"})
    print_table("Models", rows)
    sys.exit(not agrees)


if __name__ == "__main__":
    main()
