"""Rules about the source tree itself."""
import re
import subprocess
import unittest
from collections import Counter

from harness import PROGRAMS, SOURCE

LAYERS = [
    "base", "model", "analysis", "solve", "graphviz", "formats", "figure", "layout", "teach",
    "export", "document", "cli", "app",
]


def sources():
    for path in (SOURCE / "src").rglob("*.[ch]"):
        yield path.relative_to(SOURCE / "src").parts[0], path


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


if __name__ == "__main__":
    unittest.main()
