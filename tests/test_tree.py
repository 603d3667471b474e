"""Rules about the source tree itself."""
import re
import unittest

from harness import SOURCE

LAYERS = [
    "system", "solve", "graphviz", "formats", "figure", "teach", "export", "document", "cli", "app"
]


class Tree(unittest.TestCase):
    def test_layers_use_only_those_before(self):
        for path in (SOURCE / "src").rglob("*.[ch]"):
            layer = path.relative_to(SOURCE / "src").parts[0]
            text = path.read_text()
            for used in re.findall(r'#include "(\w+)/', text):
                self.assertLessEqual(LAYERS.index(used), LAYERS.index(layer), path)
            if layer != "app":
                self.assertNotRegex(text, r"#include <(gtk|gdk|adwaita)", path)

    def test_every_file_with_messages_is_listed(self):
        with_messages = {
            str(path.relative_to(SOURCE))
            for path in [*(SOURCE / "src").rglob("*.[ch]"), *(SOURCE / "ui").glob("*.ui")]
            if re.search(r'\b([NC]?_|ngettext)\(\s*"|translatable="yes"', path.read_text())
        }
        listed = set((SOURCE / "po/POTFILES").read_text().split())
        self.assertEqual(with_messages - listed, set())


if __name__ == "__main__":
    unittest.main()
