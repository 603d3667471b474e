"""The guarantees model and motion, beside SymPy's ranks and a search of all subsets."""
import functools
import itertools
import json
import os
import random
import unittest

import sympy
from sympy import cos, exp, sin, sqrt

from harness import ScratchTest
from lie import Judge, Model

ROUNDS = int(os.environ.get("REINS_TEST_ROUNDS", "40"))


def draw_model(rng):
    """Few parameters, and flows that leave one state for another, so that entries are tied."""
    x = sympy.symbols(f"x1:{rng.randint(2, 4) + 1}")
    u = sympy.symbols(f"u1:{rng.randint(1, 3) + 1}")
    factors = [1, 1, -1, 2, *sympy.symbols("a b")]
    degree = rng.randrange(3)

    def term():
        p, q = rng.choice(x), rng.choice(x)
        forms = [p, p - q, p * q, p ** 2, sin(p - q), cos(p), exp(-p), sqrt(p)]
        return rng.choice(factors) * rng.choice(forms[:(2, 4, 8)[degree]])

    rates = dict.fromkeys(x, sympy.Integer(0))
    pushes = [v * rng.choice(factors + list(x[:degree])) for v in u]
    for flow in pushes + [term() for _ in range(rng.randint(1, len(x)))]:
        head, tail = rng.sample(x, 2)
        rates[head] += flow
        rates[tail] += rng.choice([0, -1, -1, 1]) * flow
    outputs = {f"y{i}": h for i in range(1, rng.randint(2, 4)) if (h := term()).free_symbols & {*x}}
    smooth = not any(f.has(sympy.Pow) for f in [*rates.values(), *outputs.values()])
    at = {rng.choice(x): rng.randrange(2)} if smooth and rng.random() < 0.3 else {}
    has_roots = any("sqrt" in str(f) for f in [*rates.values(), *outputs.values()])
    return Model(rates, list(u), outputs, at, rng.random() < 0.2 and not has_roots)


class RandomModels(ScratchTest):
    def compare_optimum(self, rng, model, judge, document):
        side, kind, links, end = (("--sensors",), "outputs", "sensor_links", "to") \
            if judge.sensors else ((), "inputs", "links", "from")
        prices = {}
        for link in document[links]:
            link["cost"] = rng.randint(1, 9)
            prices[link[end]] = prices.get(link[end], 0) + link["cost"]
        guarantee = rng.choice(["model", "model" if model.at else "motion"])
        targets = rng.sample(range(judge.n), rng.choice([0, 0, 1, 2]))
        horizon = rng.choice([None, None, rng.randint(1, judge.n)])
        survives = rng.random() < 0.25
        works = functools.cache(
            lambda chosen: judge.works(list(chosen), guarantee, targets, horizon))
        working = [chosen for size in range(1, len(prices) + 1)
                   for chosen in itertools.combinations(prices, size) if works(chosen)]
        safe = [chosen for chosen in working if not survives or all(
            rest in working for rest in itertools.combinations(chosen, len(chosen) - 1))]
        words = [*side, "--guarantee", guarantee, *(["--horizon", horizon] if horizon else []),
                 *(["--survive", "link"] if survives else []),
                 *(word for i in targets for word in ("--target", judge.x[i]))]
        path = self.write("priced.reins", document)
        for problem, key, score in (("p1", "count", len),
                                    ("p2", "cost", lambda chosen: sum(map(prices.get, chosen)))):
            got = self.cli_json("solve", path, "--problem", problem, *words, status=int(not safe))
            if safe:
                self.assertEqual(got[key], min(map(score, safe)), words)
                self.assertIn({t["name"] for t in got[kind]}, list(map(set, safe)), words)
            else:
                self.assertEqual(got["status"] == "fragile", bool(working), words)
        if safe:
            self.compare_candidates(path, words, safe, prices)
        return bool(safe)

    def compare_candidates(self, path, words, safe, prices):
        def least(keeps):
            return min((sum(map(prices.get, c)) for c in safe if keeps(c)), default=None)
        for row in self.cli_json("explain", path, "--problem", "p2", *words)["candidates"]:
            self.assertEqual((row["with"], row["without"]), (
                least(lambda c: row["name"] in c), least(lambda c: row["name"] not in c)), words)
        for point in self.cli_json("curve", path, *words)["points"]:
            self.assertEqual(point["cost"], least(lambda c: len(c) <= point["k"]), words)

    def test_ranks_and_optima(self):
        seen = set()
        for seed in range(ROUNDS):
            rng = random.Random(seed)
            model = draw_model(rng)
            (self.folder / "model.eqn").write_text(model.text())
            self.cli("convert", "model.eqn", "model.reins", "--force")
            for sensors in (False, True)[:1 + bool(model.outputs)]:
                with self.subTest(seed=seed, sensors=sensors, text=model.text()):
                    judge = Judge(model, sensors)
                    ranks = judge.ranks()
                    got = self.cli_json("check", "model.reins", *["--sensors"][:sensors],
                                        status=int(min(ranks) < judge.n))
                    self.assertEqual((got["rank"], got["motion_rank"]), ranks)
                    seen.add((got["structural"], min(ranks) == judge.n))
                    document = json.loads((self.folder / "model.reins").read_text())
                    seen.add(self.compare_optimum(rng, model, judge, document))
        self.assertEqual(seen, {True, False, (True, True), (True, False), (False, False)})


if __name__ == "__main__":
    unittest.main()
