#!/usr/bin/python3
"""Times `reins-cli explain` on whole files, loading and printing included."""
import argparse
import json
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import workloads

SOURCE = Path(__file__).resolve().parents[3]


def ask(program: Path, *words: Any) -> tuple[Any, float]:
    start = time.perf_counter()
    output = subprocess.check_output([program, *map(str, words), "--json"])
    seconds = time.perf_counter() - start
    return json.loads(output), seconds


def measure(program: Path, path: Path) -> None:
    counts = [ask(program, "solve", path, "-p", problem)[0]["count"] for problem in ("p1", "p2")]
    runs = [ask(program, "explain", path, "-p", *problem)
            for problem in (["p1"], ["p2"], ["p3", "-k", str(sum(counts) // 2)], ["p4"])]
    times = " | ".join(f"{seconds:.2f} s" for _, seconds in runs)
    print(f"| {path.stem} | {len(runs[0][0]['candidates']):,} | {times} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="systems; generated if not given")
    parser.add_argument("--build", type=Path, default=SOURCE / "build", help="the build folder")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="reins-benchmark-") as scratch:
        if not options.files:
            for name, system in (("scale-free", workloads.scale_free(6000, grouped=True)),
                                 ("layered", workloads.layered(800, grouped=True))):
                options.files.append(Path(scratch, f"{name}-grouped.reins"))
                workloads.write(system, options.files[-1])
        print("| system | links | P1 | P2 | P3, halfway | P4 |\n" + "| --- " * 6 + "|")
        for path in options.files:
            measure(options.build / "src" / "reins-cli", path)


if __name__ == "__main__":
    main()
