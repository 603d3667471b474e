"""Rules about the source tree itself."""
import graphlib
import re
import subprocess
import unittest
from collections import Counter, defaultdict
from pathlib import Path

from harness import PROGRAMS, SOURCE

LAYERS = [
    "base", "algebra", "model", "analysis", "solve", "graphviz", "formats", "figure", "layout",
    "teach", "export", "document", "cli", "app",
]


def sources():
    for path in (SOURCE / "src").rglob("*.[ch]"):
        yield path.relative_to(SOURCE / "src").parts[0], path


APP = SOURCE / "src/app"
# Each of these is one widget or one feature, whose files share a struct.
UNDIVIDED = {"canvas", "viewer"}


def app_dependencies():
    """Pairs of files of src/app, where the first includes the second or uses what it defines."""
    texts = {
        path.relative_to(APP): re.sub(r"/\*.*?\*/", "", path.read_text(), flags=re.S)
        for path in APP.rglob("*.[ch]")
    }
    homes = {
        name: path for path, text in texts.items() if path.suffix == ".c"
        for name in re.findall(r"^(reins_\w+)\(", text, re.M)
    }
    for path, text in texts.items():
        for header in re.findall(r'#include "app/(.*)"', text):
            yield path, Path(header)
        if path.suffix == ".c":
            yield from ((path, homes[name]) for name in set(re.findall(r"\w+", text)) & set(homes))


def folder_of(path):
    return path.with_suffix("").parts[0]


def feature_of(path):
    return folder_of(path) if folder_of(path) in UNDIVIDED else str(path.with_suffix(""))


class App(unittest.TestCase):
    def graph(self, part_of):
        uses = defaultdict(set)
        for user, used in app_dependencies():
            if part_of(user) != part_of(used):
                uses[part_of(user)].add(part_of(used))
        return uses

    def test_features_and_folders_have_no_cycle(self):
        for part_of in (feature_of, folder_of):
            try:
                graphlib.TopologicalSorter(self.graph(part_of)).prepare()
            except graphlib.CycleError as error:
                self.fail(" uses ".join(reversed(error.args[1])))

    def test_the_window_knows_no_feature(self):
        self.assertEqual(
            self.graph(folder_of)["window"], {"canvas", "commands", "settings", "viewer", "widgets"}
        )


class Tree(unittest.TestCase):
    def test_layers_use_only_those_before(self):
        for layer, path in sources():
            for used in re.findall(r'#include "(\w+)/', path.read_text()):
                self.assertLessEqual(LAYERS.index(used), LAYERS.index(layer), path)

    def test_only_the_app_includes_gtk(self):
        including = {
            layer for layer, path in sources()
            if re.search(r'#\s*include\s*[<"](gtk|gdk|gsk|adwaita)', path.read_text())
        }
        self.assertEqual(including, {"app"})

    def test_only_the_editor_links_gtk(self):
        linking = {
            path.name for path in PROGRAMS.glob("reins*")
            if path.is_file() and "libgtk" in subprocess.check_output(["ldd", path], text=True)
        }
        self.assertEqual(linking, {"reins"})

    def test_every_declared_function_is_used(self):
        texts = {
            path: path.read_text()
            for folder in ("src", "tests") for path in (SOURCE / folder).rglob("*.[ch]")
        }
        uses = Counter(word for text in texts.values() for word in re.findall(r"\w+", text))
        for _, path in sources():
            if path.suffix == ".h":
                for name in re.findall(r"^\w[\w *]*\b(reins_\w+)\(", texts[path], re.M):
                    # GLib's macros define the quarks, so those are named once less.
                    self.assertGreater(uses[name] + name.endswith("_quark"), 2, name)

    def test_only_the_table_tells_problems_apart(self):
        """Other code may ask a problem, but learns how it differs from its ReinsProblemType."""
        for _, path in sources():
            self.assertFalse(re.findall(r"(?:[=!]= |case )REINS_P\d", path.read_text()), path)


if __name__ == "__main__":
    unittest.main()
