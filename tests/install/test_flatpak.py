"""What can be checked of the Flatpak manifest without a runtime."""
import json
import re
import unittest

from harness import SOURCE
from installation import APP_ID, run

MANIFEST = SOURCE / f"flatpak/{APP_ID}.yml"
IN_RUNTIME = {"gio-2.0", "gmp", "gtk4", "libadwaita-1", "libarchive", "libxml-2.0", "m",
              "pangocairo", "pangofc"}
MODULE_OF = {"libcgraph": "graphviz", "libgvc": "graphviz"}


class Manifest(unittest.TestCase):
    def setUp(self):
        self.manifest = json.loads(run("flatpak-builder", "--show-manifest", MANIFEST))
        self.modules = self.manifest["modules"]

    def test_is_the_editor_on_gnome(self):
        self.assertEqual(
            [self.manifest[key] for key in ("id", "runtime", "command")],
            [APP_ID, "org.gnome.Platform", "reins"],
        )

    def test_may_use_the_display_alone(self):
        granted = {a for a in self.manifest["finish-args"] if not a.startswith("--require-version")}
        self.assertEqual(
            granted, {"--socket=wayland", "--socket=fallback-x11", "--share=ipc", "--device=dri"}
        )
        self.assertNotIn("network", json.dumps(self.manifest))

    def test_has_every_library_before_it_is_needed(self):
        files = [SOURCE / "meson.build", *(SOURCE / "src").rglob("meson.build")]
        text = "".join(path.read_text() for path in files)
        needed = set(re.findall(r"\b(?:dependency|find_library)\('([^']+)'", text))
        self.assertLessEqual(IN_RUNTIME, needed)
        order = [module["name"] for module in self.modules]
        pairs = [(MODULE_OF.get(name, name), "reins") for name in needed - IN_RUNTIME]
        for library, user in [*pairs, ("gts", "graphviz"), ("hdf5", "matio")]:
            self.assertIn(library, order[:order.index(user)])

    def test_glpk_has_fast_exact_arithmetic(self):
        glpk, = (module for module in self.modules if module["name"] == "glpk")
        self.assertIn("--with-gmp", glpk["config-opts"])

    def test_sources_are_pinned_or_present(self):
        for source in (source for module in self.modules for source in module["sources"]):
            if "url" in source:
                self.assertRegex(source["url"], "^https://")
                self.assertRegex(source["sha256"], "^[0-9a-f]{64}$")
            elif "path" in source:
                self.assertTrue((MANIFEST.parent / source["path"]).exists(), source)


if __name__ == "__main__":
    unittest.main()
