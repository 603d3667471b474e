"""Themes drop icons from one release to the next, and GTK draws a missing one without a warning."""
import re
import unittest
from pathlib import Path

from harness import SOURCE

THEME = Path("/usr/share/icons/Adwaita")
NAMINGS = (
    r'[">]([\w.-]+-symbolic)["<]', r'icon-name">([^<]+)<', r'icon-name",\s+"([^"]+)"',
    r'icon_name\([^";]*"([^"]+)"',
)


def found(pattern, *globs):
    paths = (path for glob in globs for path in SOURCE.glob(glob))
    return {name for path in paths for name in re.findall(pattern, path.read_text())}


class Icons(unittest.TestCase):
    def test_every_named_icon_exists(self):
        named = set().union(*(found(naming, "src/**/*.[ch]", "ui/**/*.ui") for naming in NAMINGS))
        self.assertLessEqual({"edit-undo-symbolic", "dialog-error-symbolic"}, named)
        bundled = found(r'alias="([^"]+)\.svg"', "ui/**/*.gresource.xml", "src/**/*.gresource.xml")
        # What the theme keeps under "legacy" is the next to go.
        themed = {path.stem for path in THEME.rglob("*.svg") if "legacy" not in path.parts}
        self.assertEqual(named - bundled - themed, set())


if __name__ == "__main__":
    unittest.main()
