#!/usr/bin/python3
"""Times branch and cut beside HiGHS on a direct integer programme, checks that their optima agree,
and prints Markdown tables. The exit status is 1 where an optimum differs."""
import argparse
import itertools
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, Optional

import designs
from benchmark import SOURCE, duration, print_table

# Whether the inputs have costs, and the loss to survive.
QUESTIONS = [(True, None), (False, "link"), (False, "input"), (True, "link"), (True, "input")]
MOST_RIVAL_COLUMNS = 30000
STOP_SECONDS = 0.3


class Bench:
    def __init__(self, options: argparse.Namespace, path: Path):
        self.options, self.path = options, path
        self.faults: list[str] = []

    def reins(self, design: designs.Design, problem: str, survive: Optional[str],
              limit: float) -> Any:
        design.write(self.path)
        command = [self.options.build / "src/reins-cli", "solve", self.path, "--json",
                   "-p", problem, "--time-limit", str(limit),
                   *(["--survive", survive] if survive else [])]
        return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout)

    def highs(self, design: designs.Design, problem: str, survive: Optional[str],
              answer: Any) -> Optional[float]:
        """Its time; None where it proves no optimum in time, or the programme is too large."""
        programme = designs.Programme(design, survive, MOST_RIVAL_COLUMNS)
        if not programme.is_complete:
            return None
        # For P1, a link weighs more than all the costs together.
        fee = sum(design.costs + design.input_costs) + 1 if problem == "p1" else 0
        weights = [fee + cost for cost in design.costs] + design.input_costs
        seconds, optimum = programme.solve(weights, self.options.rival_limit)
        if optimum is None:
            return None
        if answer["status"] == "optimal" and optimum != fee * answer["count"] + answer["cost"]:
            self.faults.append(f"{problem}, {survive}: {answer['cost']}, against {optimum}")
        return seconds

    def measure(self, n: int, n_seeds: int, costs: bool, survive: Optional[str],
                problem: str) -> dict[str, str]:
        ours, pairs = [], []
        for family, seed in itertools.product(designs.FAMILIES, range(n_seeds)):
            design = designs.make(family, n, seed, costs)
            answer = self.reins(design, problem, survive, self.options.limit)
            ours.append(answer)
            if theirs := self.highs(design, problem, survive, answer):
                pairs.append((answer["seconds"], theirs))
        times = [answer["seconds"] for answer in ours]
        both = [duration(statistics.median(column)) for column in zip(*pairs)] or ["–", "–"]
        return {"inputs cost": "yes" if costs else "no", "survives": survive or "–",
                "problem": problem.upper(), "median": duration(statistics.median(times)),
                "longest": duration(max(times)),
                "proven": f"{sum(answer['status'] == 'optimal' for answer in ours)} of {len(ours)}",
                "HiGHS proves": str(len(pairs)),
                "Reins on those": both[0], "HiGHS on those": both[1]}

    def measure_stops(self) -> None:
        answers = [self.reins(designs.make("sparse", n, 0, True), "p2", "link", STOP_SECONDS)
                   for n in (1000, 2000, 4000)]
        late = [answer["seconds"] - STOP_SECONDS for answer in answers]
        print(f"\nThe latest stop came {duration(max(late))} after its time limit.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=SOURCE / "build")
    parser.add_argument("--seeds", type=int, default=1,
                        help="for each family; twice as many at 50 states")
    parser.add_argument("--states", type=int, nargs="+", default=[50, 500])
    parser.add_argument("--limit", type=float, default=30, help="seconds for Reins")
    parser.add_argument("--rival-limit", type=float, default=3, help="seconds for HiGHS")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options, Path(folder, "design.reins"))
        for n in options.states:
            print_table(f"{n} states and {3 * n} links", [
                bench.measure(n, options.seeds * (2 if n <= 50 else 1), costs, survive, problem)
                for costs, survive in QUESTIONS for problem in ("p1", "p2")])
        bench.measure_stops()
    sys.exit("\n".join(bench.faults) or 0)


if __name__ == "__main__":
    main()
