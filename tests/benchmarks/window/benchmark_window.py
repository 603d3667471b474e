"""Times the real window under real pointer and key events, and prints a Markdown table.

usage: benchmark_window.py REINS_PROBED [start] [medium] [large]
"""
import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Iterator

from desktop import start_desktop, wait_for, xdotool
from harness import system

MIDDLE = (480, 420)


class Run:
    """One run of the probed editor, in a window that fills the 1280×800 screen."""

    def __init__(self, folder: Path, *arguments: Any) -> None:
        home = Path(tempfile.mkdtemp(dir=folder))
        settings = home / "glib-2.0/settings/keyfile"
        settings.parent.mkdir(parents=True)
        settings.write_text("[io/github/reins/Reins]\nwindow-size=(1280, 800)\n")
        env = dict(os.environ, GTK_A11Y="none", XDG_CONFIG_HOME=str(home), XDG_STATE_HOME=str(home))
        self.log = home / "log"
        with self.log.open("w") as log:
            self.start = time.monotonic()
            command = [sys.argv[1], *map(str, arguments)]
            self.process = subprocess.Popen(command, env=env, stdout=log)

    def events(self, word: str, since: float) -> list[list[float]]:
        """Each is its time and then its values."""
        lines = (line.split() for line in self.log.read_text().split("\n")[:-1])
        return [
            [float(value) for value in (line[0], *line[2:])]
            for line in lines if line[1] == word and float(line[0]) >= since
        ]

    def seconds_until(self, word: str) -> float:
        return wait_for(lambda: self.events(word, self.start))[0][0] - self.start

    def settle(self) -> None:
        """Waits until the program has used no processor for a moment."""
        stat = Path(f"/proc/{self.process.pid}/stat")
        before: list[str] = []
        while before != (ticks := stat.read_text().split()[13:15]):
            before = ticks
            time.sleep(0.3)

    @contextmanager
    def measuring(self, title: str, word: str, target: int) -> Iterator[None]:
        self.settle()
        since = time.monotonic()
        yield
        self.settle()
        report(title, [event[1] for event in self.events(word, since)], target)

    def find(self, name: str) -> tuple[float, float]:
        xdotool("key", "ctrl+f", "sleep", "0.5", "type", name)
        xdotool("key", "Return")
        return self.picked()

    def picked(self) -> tuple[float, float]:
        self.settle()
        _, x, y = self.events("picked", self.start)[-1]
        return x, y

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()


def report(title: str, values: list[float], target: int) -> None:
    values = sorted(values)
    figures = statistics.median(values), values[math.ceil(0.95 * len(values)) - 1], values[-1]
    print(f"| {title} | {len(values)} | {' | '.join(f'{v:.1f}' for v in figures)} | {target} |")
    sys.stdout.flush()


def drag_in_circles(start: tuple[float, float], button: int, radius: int = 150) -> None:
    """Twice around the middle of the canvas, and back to the start."""
    words: list[Any] = ["mousemove", *start, "mousedown", button]
    for step in range(240):
        angle = step * math.pi / 60
        words += ["sleep", "0.016", "mousemove"]
        words += [MIDDLE[0] + radius * math.cos(angle), MIDDLE[1] + radius * math.sin(angle)]
    xdotool(*words, "mousemove", start[0] + 10, start[1], "mouseup", button)


def turn_wheel(clicks: int, holding: str) -> None:
    xdotool("mousemove", *MIDDLE, "keydown", holding)
    for button in (4, 5) * 4 if holding == "ctrl" else (5, 4) * 2:
        xdotool("click", "--repeat", clicks, "--delay", 25, button)
    xdotool("keyup", holding)


def write_system(folder: Path, n_states: int, n_inputs: int, n_arcs: int) -> Path:
    """A random controllable system with no positions: chains from the inputs, and then edges."""
    rng = random.Random(1)
    arcs = {f"u{i + 1}>x{i + 1}": f":{rng.randint(1, 99)}" for i in range(n_inputs)}
    arcs |= {f"x{i + 1 - n_inputs}>x{i + 1}": "" for i in range(n_inputs, n_states)}
    while len(arcs) < n_arcs:
        arcs[f"x{rng.randint(1, n_states)}>x{rng.randint(1, n_states)}"] = ""
    path = folder / f"{n_states}.reins"
    path.write_text(json.dumps(system(" ".join(arc + cost for arc, cost in arcs.items()))))
    return path


def time_start(folder: Path) -> None:
    values = []
    for _ in range(11):
        run = Run(folder, "--example")
        values.append(1000 * run.seconds_until("drawn"))
        run.stop()
    report("start to the first frame with the paper's example", values[1:], 500)


def time_medium(folder: Path) -> None:
    run = Run(folder, write_system(folder, 1000, 300, 3000))
    run.seconds_until("drawn")
    for view in ("close up", "all in view"):
        run.find("x500")
        if view == "all in view":
            xdotool("key", "ctrl+0")
        place = run.picked()
        with run.measuring(f"1,000 states, {view}: a frame while dragging", "frame", 16):
            drag_in_circles(place, 1)
        with run.measuring(f"1,000 states, {view}: a frame while panning", "frame", 16):
            drag_in_circles(MIDDLE, 2, 300)
    with run.measuring("1,000 states: a frame while zooming", "frame", 16):
        turn_wheel(16, "ctrl")
    with run.measuring("1,000 states: from an edit to its verdicts, in frames", "lag", 1):
        with run.measuring("1,000 states: from an edit to its verdicts on screen", "verdict", 16):
            xdotool("key", "--delay", 500, *["s", "ctrl+z"] * 20)
    xdotool("key", "ctrl+2")
    with run.measuring("1,000 states: a frame while scrolling the matrices", "frame", 16):
        turn_wheel(40, "shift")
        xdotool("click", "--repeat", 80, "--delay", 25, 5)
    run.stop()


def time_large(folder: Path) -> None:
    run = Run(folder, write_system(folder, 100_000, 30_000, 300_000))
    answered, drawn = run.seconds_until("answered"), run.seconds_until("drawn")
    run.settle()
    first_frame = run.events("frame", 0)[0][0]
    pauses = [event[1] for event in run.events("busy", first_frame + 0.001)]
    report("100,000 states: a pause while opening", pauses, 100)
    with run.measuring("100,000 states: a pause while finding, dragging and zooming", "busy", 100):
        drag_in_circles(run.find("x50000"), 1)
        turn_wheel(16, "ctrl")
    with run.measuring("100,000 states: a pause while editing and saving", "busy", 100):
        for key in "Delete ctrl+z s alt+1 ctrl+a Right ctrl+z ctrl+2 ctrl+1 ctrl+s".split():
            xdotool("key", key)
            run.settle()
    run.stop()
    print(f"\n100,000 states: answered after {answered:.1f} s, and drawn after {drawn:.1f} s.")


def main() -> None:
    start_desktop()
    parts = {"start": time_start, "medium": time_medium, "large": time_large}
    print("| milliseconds | samples | median | 95th percentile | most | target |")
    print("| --- | --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or parts:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
