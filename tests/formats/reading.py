"""Reads files through reins-cli, and gives what it made of them in a form easy to compare."""
import importlib
import json
from typing import Any

import numpy as np
from harness import Json, ScratchTest

Arcs = dict[tuple[str, str], Any]


def arcs_of(document: Json) -> Arcs:
    """Each link's cost, and None for each edge."""
    arcs = document["edges"] + document["links"]
    return {(arc["from"], arc["to"]): arc.get("cost") for arc in arcs}


def arcs_of_matrices(a: Any, b: Any = None, costs: Any = None) -> Arcs:
    """What dense matrices stand for, by the definition."""
    arcs: Arcs = {(f"x{j + 1}", f"x{i + 1}"): None for i, j in np.argwhere(a)}
    for i, j in np.argwhere([[]] if b is None else b):
        arcs[f"u{j + 1}", f"x{i + 1}"] = 1 if costs is None else costs[i, j]
    return arcs


def unindent(text: str) -> str:
    return "\n".join(line.removeprefix(" " * 8) for line in text.splitlines()) + "\n"


def drivers_of(document: Json) -> dict[str, set[str]]:
    vertices = document["states"] + document.get("outputs", [])
    drivers: dict[str, set[str]] = {vertex["name"]: set() for vertex in vertices}
    for arc in document["edges"] + document["links"] + document.get("sensor_links", []):
        drivers[arc["to"]].add(arc["from"])
    return drivers


def names_of(document: Json, kind: str = "states") -> list[str]:
    return [vertex["name"] for vertex in document[kind]]


def random_pattern(seed: int, rows: int, columns: int) -> Any:
    generator = np.random.default_rng(seed)
    return generator.integers(1, 9, (rows, columns)) * (generator.random((rows, columns)) < 0.4)


class ReadingTest(ScratchTest):
    said = ""

    def read(self, *words: Any) -> Json:
        """Keeps the remarks in self.said."""
        self.said = self.cli("convert", words[0], "read.reins", "--force", *words[1:]).stderr
        document: Json = json.loads((self.folder / "read.reins").read_text())
        return document

    def need_igraph(self) -> Any:
        try:
            return importlib.import_module("igraph")
        except ImportError:
            self.skipTest("python3-igraph is not installed")

    def read_text(self, name: str, text: str, *words: Any) -> Json:
        (self.folder / name).write_text(text)
        return self.read(name, *words)

    def assert_models(self, models: dict[str, tuple[str, str]]) -> None:
        """Each is a text, and its drivers as in "x1: x2; x2: x1 u"."""
        for title, (text, expected) in models.items():
            with self.subTest(title):
                rows = (row.partition(":") for row in expected.split("; "))
                self.assertEqual(drivers_of(self.read_text("model.txt", unindent(text))),
                                 {head: set(tails.split()) for head, _, tails in rows})

    def refusal(self, *words: Any) -> str:
        return self.cli("check", *words, status=2).stderr

    def refusal_of_text(self, name: str, text: str, *words: Any) -> str:
        (self.folder / name).write_text(text)
        return self.refusal(name, *words)
