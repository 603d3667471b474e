"""Times the program named by the argument as it loads a million edges in each format.

It fails if an edge list takes 2 seconds of processor time or more.
"""
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import scipy.io
import scipy.sparse
from harness import PROGRAMS

STATES = 200_000
EDGES = 1_000_000
RUNS = 3
MOST_SECONDS = 2
CLI = PROGRAMS / "reins-cli"


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(path: Path, n_runs: int, n_arcs: int = EDGES) -> float:
    """Prints the best of some runs, helpers included, and returns its processor time."""
    runs = []
    for _ in range(n_runs):
        processor, wall = processor_time(), time.perf_counter()
        arcs = int(subprocess.check_output([sys.argv[1], path]))
        runs.append((processor_time() - processor, time.perf_counter() - wall))
        if arcs != n_arcs:
            sys.exit(f"{path.name} was misread")
    processor, wall = min(runs)
    size = path.stat().st_size / 1e6
    print(f"{path.name:20} {size:6.1f} MB {processor:7.3f} s processor {wall:7.3f} s wall")
    return processor


def main(folder: Path) -> int:
    tails, heads = np.divmod(np.random.default_rng(1).choice(STATES**2, EDGES, False), STATES)
    pairs = list(zip(tails.tolist(), heads.tolist()))
    (folder / "numbers.txt").write_text("".join(f"{a}\t{b}\n" for a, b in pairs))
    (folder / "names.csv").write_text(
        "from,to\n" + "".join(f"gene {a},gene {b}\n" for a, b in pairs)
    )
    matrix = scipy.sparse.coo_matrix((np.ones(EDGES), (heads, tails)), (STATES, STATES))
    scipy.io.mmwrite(folder / "matrix.mtx", matrix)
    scipy.io.savemat(folder / "matrix.mat", {"A": matrix}, do_compression=True)
    converted = ["system.reins", "graph.graphml", "graph.dot"]
    for name in converted:
        command = [CLI, "convert", folder / "numbers.txt", folder / name]
        subprocess.run([str(word) for word in command], check=True, capture_output=True)

    slowest = max(measure(folder / name, RUNS) for name in ("numbers.txt", "names.csv"))
    for name in ["matrix.mtx", "matrix.mat"] + converted:
        measure(folder / name, 1)
    return 0 if slowest < MOST_SECONDS else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="reins-benchmark-") as scratch:
        sys.exit(main(Path(scratch)))
