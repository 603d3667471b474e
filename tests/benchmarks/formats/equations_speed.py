"""Times the program named by the argument as it loads 10,000 equations in each notation.

It fails if one takes a second of processor time or more.
"""
import random
import sys
import tempfile
from pathlib import Path

from reading_speed import measure

STATES = 10_000
RUNS = 3
MOST_SECONDS = 1

# The head, an equation with three states, and the foot.
NOTATIONS = {
    "plain.txt": ("", "dx{0}/dt = -k{0}*x{1} + a*x{2}*sin(x{3})", ""),
    "products.txt": ("", "x{0}' = −k{0}x{1} + βx{2}x{3}", ""),
    "steps.txt": ("", "x{0}(k+1) = 0.9 x{1}(k) + x{2}(k) x{3}(k)", ""),
    "paper.tex": (r"\begin{align}",
                  r"\dot{{x}}_{{{0}}} &= \frac{{\alpha x_{{{1}}}}}{{1 + x_{{{2}}}}} - x_{{{3}}} \\",
                  r"\end{align}"),
    "plant.m": ("function dx = f(t, x)", "dx({0}) = -k*x({1}) + x({2})*x({3});", "end"),
    "plant.py": (f"def f(t, x):\n  dx = np.zeros({STATES + 1})",
                 "  dx[{0}] = -k*x[{1}] + x[{2}]*x[{3}]", "  return dx"),
}


def main(folder: Path) -> int:
    rng = random.Random(1)
    states = range(1, STATES + 1)
    slowest = 0.0
    for name, (head, equation, foot) in NOTATIONS.items():
        lines = (equation.format(state, *rng.sample(states, 3)) for state in states)
        (folder / name).write_text("\n".join([head, *lines, foot]))
        slowest = max(slowest, measure(folder / name, RUNS, 3 * STATES))
    return 0 if slowest < MOST_SECONDS else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="reins-benchmark-") as scratch:
        sys.exit(main(Path(scratch)))
