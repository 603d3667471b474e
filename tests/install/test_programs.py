"""The installed programs work with nothing but the installation."""
import json
import unittest

from desktop import WindowTest, wait_for
from harness import SOURCE, ScratchTest, system
from installation import EXAMPLE, run

ICON_YELLOW = "#F8E45C"


class CommandLine(ScratchTest):
    def assert_is_the_example(self, path):
        answer = self.cli_json("solve", path, "--problem", "p3", "-k", 3, "--method", "lp")
        self.assertEqual((answer["count"], answer["cost"]), (3, 52))

    def test_solves(self):
        self.assert_is_the_example(EXAMPLE)

    def test_helpers_read_and_write(self):
        for name in ("a.mat", "a.graphml", "a.dot"):
            self.cli("convert", EXAMPLE, name)
            self.assert_is_the_example(name)

    def test_graphviz_lays_out(self):
        """dot orders the SCCs, neato lays out a small one and sfdp a large one."""
        for size in (3, 60):
            ring = " ".join(f"x{i}>x{(i + 1) % size}" for i in range(size))
            path = self.write("ring.reins", system(f"{ring} u1>x0 x0>y"))
            self.assertNotIn("plainer", self.cli("export", path, "ring.svg").stderr)
        self.env["REINS_GRAPHVIZ_HELPER"] = str(self.folder / "absent")
        self.assertIn("plainer", self.cli("export", path, "ring.svg").stderr)

    def test_finds_its_translations(self):
        english = self.cli("--help").stdout
        for language in (path.stem for path in (SOURCE / "po").glob("*.po")):
            self.use_language("de_DE")
            self.env["LANGUAGE"] = language
            self.assertNotEqual(self.cli("--help").stdout, english, language)


class Window(WindowTest):
    def test_starts_with_its_icon_and_examples(self):
        editor = self.start()
        picture = self.folder / "screen.png"

        def shows_icon():
            editor.screenshot(picture)
            return ICON_YELLOW in run("convert", picture, "-unique-colors", "-depth", 8, "txt:")

        wait_for(shows_icon, lambda: "the icon on the start page")
        editor.action("examples")
        editor.expect_title("Examples")
        editor.press("Example 1")
        editor.expect_title("Example 1 – Reins")
        editor.expect("1 link, cost 1")

    def test_arranges_and_saves(self):
        before = json.loads(EXAMPLE.read_text())
        path = self.write("a.reins", before)
        editor = self.start(path)
        editor.expect("4 links, cost 13")
        editor.press("Arrange")
        editor.expect_title("• a.reins – Reins")
        editor.key("ctrl+s")
        editor.expect_title("a.reins – Reins")
        self.assertNotEqual(json.loads(path.read_text())["states"], before["states"])


if __name__ == "__main__":
    unittest.main()
