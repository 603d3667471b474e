"""Arrange's commands, and Fit to the Page, in the real window."""
import json
import math
import unittest

from desktop import WindowTest, wait_for
from harness import system

ARCS = "u1>x1 " + " ".join(f"x{i}>x{i + 1}" for i in range(1, 8))


class Arrange(WindowTest):
    def open_chain(self):
        document = system(ARCS)
        for i, vertex in enumerate(document["inputs"] + document["states"]):
            vertex.update(x=400 * i, y=30 * (i % 2))
        self.path = self.write("a.reins", document)
        self.editor = self.start(self.path)
        self.editor.expect("1 link, cost 1")

    def places(self):
        return [(state["x"], state["y"]) for state in json.loads(self.path.read_text())["states"]]

    def save(self):
        self.editor.expect_title("• a.reins – Reins")
        self.editor.key("ctrl+s")
        self.editor.expect_title("a.reins – Reins")
        return self.places()

    def test_styles_and_spacing(self):
        self.open_chain()
        self.editor.action("arrange-as", "'down'")
        down = self.save()
        self.assertEqual(sorted(down, key=lambda place: place[1]), down)
        self.assertGreater(down[-1][1] - down[0][1], 400)

        self.editor.key("ctrl+bracketright")
        loose = self.save()
        self.assertAlmostEqual(math.dist(loose[0], loose[-1]) / math.dist(down[0], down[-1]),
                               1 / 0.85, delta=0.01)
        self.editor.key("ctrl+bracketleft")
        tight = self.save()
        self.assertAlmostEqual(math.dist(tight[0], tight[-1]), math.dist(down[0], down[-1]),
                               delta=3)
        self.editor.key("ctrl+z")
        self.assertEqual(self.save(), loose)

    def test_fitting_a_figure_leaves_the_drawing(self):
        self.open_chain()
        before = self.places()
        self.editor.key("ctrl+e")
        self.editor.expect_title("Export Figure")
        self.editor.expect(r"6\d\d × \d+ mm.*")
        switch = self.editor.find("Fit to the Page", "check box")
        switch.queryAction().doAction(0)
        self.editor.expect(r"88 × \d+ mm · smallest text [6-9].* pt")
        self.editor.key("alt+e")
        self.editor.expect_title("Export")
        self.editor.choose_file("figure")
        wait_for((self.folder / "figure.pdf").exists)
        self.assertEqual(self.save(), before)
        self.assertTrue(json.loads(self.path.read_text())["export_options"]["fit"])


if __name__ == "__main__":
    unittest.main()
