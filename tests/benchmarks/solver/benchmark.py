#!/usr/bin/python3
"""Times Reins beside LEMON, HiGHS and GLPK, checks that their optima agree, and prints Markdown
tables. The exit status is 1 where an optimum differs."""
import argparse
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any, Callable, Optional

import rivals
import workloads

Json = dict[str, Any]

SOURCE = Path(__file__).resolve().parents[3]
LEAST_STATES_IN_MEAN = 6000
PATIENCE_SECONDS = 20
SCALING_CYCLES = 5000
PARTS = ["compare", "contested", "sensors", "scaling", "stopping"]


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def print_table(title: str, rows: list[dict[str, str]]) -> None:
    if rows:
        print(f"\n### {title}\n")
        for cells in (rows[0], ["---"] * len(rows[0]), *(row.values() for row in rows)):
            print(f"| {' | '.join(cells)} |", flush=True)


def print_mean(problem: str, rival: str, speedups: list[float]) -> None:
    if speedups:
        print(
            f"\nOn the {len(speedups)} large systems, {problem} is"
            f" {statistics.geometric_mean(speedups):.1f} times as fast as {rival} in the geometric"
            f" mean, and {min(speedups):.1f} times at the least."
        )


def suits_lemon(system: workloads.System) -> bool:
    return system.is_grouped and not (system.costs % 1).any()


@dataclass
class Bench:
    options: argparse.Namespace
    scratch: Path
    faults: list[str] = field(default_factory=list)
    speedups: list[float] = field(default_factory=list)

    def run_once(self, *words: Any) -> Json:
        """The program's answer, with the whole process's time and memory added. GNU time takes
        them, since a child of this process would be charged with its memory too."""
        usage = self.scratch / "usage"
        cli = self.options.build / "src/reins-cli"
        command = ["time", "-qo", usage, "-f", "%e %M", cli, *words, "--json"]
        done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
        if done.returncode not in (0, 3):
            sys.exit(f"{words}: exit status {done.returncode}\n{done.stderr}")
        seconds, kibibytes = map(float, usage.read_text().split())
        return {**json.loads(done.stdout), "process": seconds, "megabytes": kibibytes * 1024 / 1e6}

    def repeat(self, run: Callable[[], Any], seconds: Callable[[Any], float]) -> list[Any]:
        """Quickest first. Slow work is not repeated."""
        results = [run()]
        while len(results) < self.options.runs and sum(map(seconds, results)) < PATIENCE_SECONDS:
            results.append(run())
        return sorted(results, key=seconds)

    def reins(self, *words: Any) -> Json:
        answers = self.repeat(lambda: self.run_once(*words), lambda answer: answer["seconds"])
        return {**answers[0], "process": min(answer["process"] for answer in answers)}

    def agree(self, what: str, ours: Optional[float], theirs: Optional[float]) -> None:
        if ours is None or theirs is None or not math.isclose(ours, theirs, rel_tol=1e-9):
            self.faults.append(f"{what}: Reins has {ours}, against {theirs}")

    def rival(self, what: str, ours: float, run: Callable[[], rivals.Result]) -> float:
        result: rivals.Result = self.repeat(run, lambda result: result.seconds)[0]
        self.agree(what, ours, result.cost)
        return result.seconds

    def glpk(self, path: Path, cost: float) -> str:
        limit = self.options.glpk_limit
        answer = self.run_once("solve", path, "-p", "p2", "--method", "lp", "--time-limit", limit)
        if answer["status"] != "optimal":
            return f"> {limit:g} s"
        self.agree(f"{path.stem}, P2, GLPK", cost, answer["cost"])
        return duration(answer["seconds"])

    def grouped_row(self, path: Path, system: workloads.System) -> dict[str, str]:
        def lemon(k: Optional[int], cost: float) -> float:
            what = f"{path.stem}, k = {k}, LEMON"
            return self.rival(what, cost, lambda: rivals.lemon(system, k, self.scratch))

        p2, p1 = (self.reins("solve", path, "-p", p, "--method", "flow") for p in ("p2", "p1"))
        curve = self.reins("curve", path)
        lemon_p2, lemon_p1 = lemon(None, p2["cost"]), lemon(p1["count"], p1["cost"])
        points = curve["points"]
        point = points[min(self.options.point, len(points) - 1)]
        if system.n_states >= LEAST_STATES_IN_MEAN:
            self.speedups.append(lemon_p2 / p2["seconds"])
        return {
            "system": path.stem,
            "states": f"{system.n_states:,}",
            "P2": duration(p2["seconds"]),
            "LEMON, P2": f"{duration(lemon_p2)} ({lemon_p2 / p2['seconds']:.1f}×)",
            "GLPK, P2": self.glpk(path, p2["cost"]),
            "P1": duration(p1["seconds"]),
            "LEMON, P1's cost": f"{duration(lemon_p1)} ({lemon_p1 / p1['seconds']:.1f}×)",
            "curve (points)": f"{duration(curve['seconds'])} ({len(points)})",
            "LEMON, one point": f"{duration(lemon(point['k'], point['cost']))} (k = {point['k']:,})"
            if len(points) > 1
            else "",
            "process, P2": f"{p2['process']:.2f} s, {p2['megabytes']:.0f} MB",
        }

    def general_row(self, path: Path, system: workloads.System) -> dict[str, str]:
        p2, p1 = (self.reins("solve", path, "-p", p) for p in ("p2", "p1"))
        curve = self.reins("curve", path)
        for answer, point in ((p1, curve["points"][0]), (p2, curve["points"][-1])):
            self.agree(f"{path.stem}, the curve's end", point["cost"], answer["cost"])
        highs = self.rival(f"{path.stem}, P2, HiGHS", p2["cost"], lambda: rivals.highs(system))
        return {
            "system": path.stem,
            "states": f"{system.n_states:,}",
            "P2 cost": f"{p2['cost']:,.15g}",
            "method": p2["method"],
            "P2": duration(p2["seconds"]),
            "HiGHS, P2": f"{duration(highs)} ({highs / p2['seconds']:.1f}×)",
            "GLPK, P2": self.glpk(path, p2["cost"]),
            "P1": duration(p1["seconds"]),
            "curve (points)": f"{duration(curve['seconds'])} ({len(curve['points'])})",
        }

    def compare(self) -> None:
        grouped, general = [], []
        for path in sorted(self.options.folder.glob("*.reins"), key=lambda p: p.stat().st_size):
            print(path.name, file=sys.stderr)
            system = workloads.read(path)
            if suits_lemon(system):
                grouped.append(self.grouped_row(path, system))
            else:
                general.append(self.general_row(path, system))
        if not grouped + general:
            sys.exit(f"{self.options.folder} has no .reins files")
        print_table("Grouped systems", grouped)
        print_mean("P2", "LEMON", self.speedups)
        print_table("General systems", general)

    def flow(self) -> None:
        """P2 alone, on the large systems where LEMON applies."""
        rows, speedups = [], []
        for path in sorted(self.options.folder.glob("*.reins"), key=lambda p: p.stat().st_size):
            system = workloads.read(path)
            if system.n_states < LEAST_STATES_IN_MEAN or not suits_lemon(system):
                continue
            p2 = self.reins("solve", path, "-p", "p2", "--method", "flow")
            run = partial(rivals.lemon, system, None, self.scratch)
            lemon = self.rival(f"{path.stem}, P2, LEMON", p2["cost"], run)
            speedups.append(lemon / p2["seconds"])
            rows.append({
                "system": path.stem,
                "states": f"{system.n_states:,}",
                "P2": duration(p2["seconds"]),
                "LEMON, P2": f"{duration(lemon)} ({speedups[-1]:.1f}×)",
            })
        print_table("P2 by flow", rows)
        print_mean("P2", "LEMON", speedups)

    def contested(self) -> None:
        """Each solver runs once. Where HiGHS is stopped, the time that it had is counted."""
        rows = []
        speedups: dict[str, list[float]] = {"P2": [], "P1": []}
        path = self.scratch / "contested.json"
        for kind, seed in product(workloads.CONTESTED_COSTS, range(1, self.options.seeds + 1)):
            system = workloads.contested(kind, seed)
            workloads.write(system, path)
            row = {"costs": kind, "seed": str(seed)}
            for problem, ratios in speedups.items():
                ours = self.run_once("solve", path, "-p", problem.lower())
                theirs = rivals.highs(system, problem == "P1", self.options.highs_limit)
                if not theirs.stopped:
                    self.agree(f"{kind}, seed {seed}, {problem}, HiGHS", ours["cost"], theirs.cost)
                ratios.append(theirs.seconds / ours["seconds"])
                more = "> " if theirs.stopped else ""
                row[problem] = duration(ours["seconds"])
                row[f"HiGHS, {problem}"] = f"{more}{duration(theirs.seconds)} ({ratios[-1]:.1f}×)"
            print(row, file=sys.stderr)
            rows.append(row)
        print_table("Contested systems", rows)
        for problem, ratios in speedups.items():
            print_mean(problem, "HiGHS", ratios)

    def sensors(self) -> None:
        """Each system again, with every arc reversed and outputs for its inputs."""
        rows = []
        for path in sorted(self.options.folder.glob("*.reins"), key=lambda p: p.stat().st_size):
            system = json.loads(path.read_text())
            for arc in system["edges"] + system["links"]:
                arc["from"], arc["to"] = arc["to"], arc["from"]
            system.update(version=2, outputs=system.pop("inputs"), sensor_links=system.pop("links"))
            dual = self.scratch / "dual.json"
            dual.write_text(json.dumps(system))
            actuators = self.reins("solve", path, "-p", "p2")
            sensors = self.reins("solve", dual, "-p", "p2", "--sensors")
            self.agree(f"{path.stem}, P2, sensors", sensors["cost"], actuators["cost"])
            ratio = sensors["seconds"] / actuators["seconds"]
            rows.append({
                "system": path.stem,
                "actuators, P2": duration(actuators["seconds"]),
                "sensors on the transpose": f"{duration(sensors['seconds'])} ({ratio:.2f}×)",
            })
        print_table("Sensors", rows)

    def layered(self, factor: int, grouped: bool) -> Path:
        path = self.scratch / f"layered-{'grouped' if grouped else 'general'}-x{factor}.reins"
        if not path.exists():
            workloads.write(workloads.layered(factor * SCALING_CYCLES, grouped), path)
        return path

    def scaling(self) -> None:
        rows = []
        for name, words in (("P2", "solve -p p2"), ("P1", "solve -p p1"), ("curve", "curve")):
            small, large = (self.reins(*words.split(), self.layered(f, True)) for f in (1, 10))
            times, sizes = ([small[key], large[key]] for key in ("seconds", "megabytes"))
            rows.append({
                "task": name,
                "time": f"{duration(times[0])} → {duration(times[1])} ({times[1] / times[0]:.1f}×)",
                "memory": f"{sizes[0]:.0f} → {sizes[1]:.0f} MB ({sizes[1] / sizes[0]:.1f}×)",
            })
        print_table("Ten times the size", rows)

    def stopping(self) -> None:
        rows = []
        for factor in (1, 10):
            row = {"size": f"{factor}×"}
            for work in ("analysis", "flow", "auto", "lp"):
                program = self.options.build / "tests/benchmarks/solver/stop-delay"
                command = [program, self.layered(factor, work == "flow"), work]
                runs = range(self.options.runs)
                row[work] = duration(min(float(subprocess.check_output(command)) for _ in runs))
            rows.append(row)
        print_table("The longest wait for a stop", rows)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("folder", nargs="?", type=Path, help="controllable systems; generated if not given")
    add("--build", type=Path, default=SOURCE / "build", help="the build folder")
    add("--runs", type=int, default=3, help="each time is the best of this many")
    add("--glpk-limit", type=float, default=10, help="seconds for the whole programme on GLPK")
    add("--point", type=int, default=500, help="LEMON's point lies this many links above P1's")
    add("--seeds", type=int, default=3, help="contested systems with each kind of cost")
    add("--highs-limit", type=float, default=60, help="seconds for HiGHS on a contested system")
    add("--only", action="append", choices=[*PARTS, "flow"], help="may be given more than once")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    with tempfile.TemporaryDirectory(prefix="reins-benchmark-") as scratch:
        bench = Bench(options, Path(scratch))
        parts = options.only or PARTS
        if not options.folder and {"compare", "flow", "sensors"} & set(parts):
            options.folder = Path(scratch)
            workloads.generate(options.folder)
        for part in parts:
            getattr(bench, part)()
    print(f"\nLoad average over the last 15 minutes: {os.getloadavg()[2]:.1f}.")
    for fault in bench.faults:
        print(fault, file=sys.stderr)
    return 1 if bench.faults else 0


if __name__ == "__main__":
    sys.exit(main())
