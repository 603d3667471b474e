"""The side panel, layout, and work in the background."""
import json
import unittest

from desktop import WindowTest, has_state, wait_for
from harness import PAPER_EXAMPLE, network, system


class Answers(WindowTest):
    def test_paper_example(self):
        editor = self.start()
        editor.press("The Paper’s Example")
        editor.expect("Structurally controllable", "Assumption 3 holds", "4 links, cost 13")
        editor.press(r"Fewest \(P1\)")
        editor.expect("2 links, cost 140", "u1 → x2, cost 90, reachability and matching",
                      r"Optimal, .*\(LP\).*")
        editor.action("problem", "'p3'")
        editor.action("k", "1")
        editor.expect("k = 1 is too small")
        editor.press("Use k = 2")
        editor.expect("2 links, cost 140")
        editor.press("Trade-off curve, from cost 140 at k = 2 to cost 13 at k = 4", "image")
        editor.expect("3 links, cost 52")
        editor.action("method", "'flow'")
        editor.expect("Optimal, by minimum-cost flow.*", "3 links, cost 52")

    def test_rows_and_links_light_each_other(self):
        document = system("x1 x2 u1>x1:3 u2>x2:4")
        for vertex, (x, y) in zip(
            document["states"] + document["inputs"], [(200, 0), (200, 200), (0, 0), (0, 200)]
        ):
            vertex.update(x=x, y=y)
        editor = self.start(self.write("a.reins", document))
        editor.press("u2 → x2, cost 4, reachability and matching", "list item")
        editor.expect("Drawing. Link u2 → x2.*")

        row = editor.find("u1 → x1, cost 3, reachability and matching")
        x, y = editor.centre("Drawing.*", "image")
        for dy in range(-175, -125, 4):
            editor.point((x, y + dy))
            if has_state(row, "SELECTED"):
                return
        self.fail("pointing at the link did not light its row")

    def test_a_long_solve_is_cancelled_and_outdated(self):
        editor = self.start()
        editor.action("method", "'lp'")
        editor.action("open-uri", f"'{self.write('big.reins', network(30000)).as_uri()}'")
        editor.expect("Structurally controllable", "Solving…")
        editor.expect_enabled("Arrange")
        editor.press("Cancel")
        editor.expect("Stopped, and not proven optimal.*")
        editor.press("Solve Again")
        editor.expect("Solving…")
        editor.action("add-state")
        editor.expect("No selection works")
        editor.action("undo")
        editor.expect("Solving…")
        editor.key("ctrl+w")
        self.assertEqual(editor.wait_for_exit(), 0)

    def test_arrange_is_one_step(self):
        path = self.folder / "a.reins"
        path.write_text(PAPER_EXAMPLE.read_text())
        editor = self.start(path)
        editor.expect_enabled("Arrange")
        editor.press("Arrange")
        editor.expect_title("• a.reins – Reins")
        editor.key("ctrl+z")
        editor.expect_title("a.reins – Reins")

    def test_without_graphviz(self):
        self.env["REINS_GRAPHVIZ_HELPER"] = str(self.folder / "absent")
        path = self.write("a.reins", system("x1>x2 x2>x3 x3>x1 u1>x1:3"))
        editor = self.start(path)
        editor.expect(".*could not be started.*A plainer layout is shown.", "1 link, cost 3")
        editor.press("Arrange")
        editor.expect(".*Nothing was moved.")
        editor.expect_title("a.reins – Reins")
        editor.key("ctrl+s")
        wait_for(lambda: "x" in json.loads(path.read_text())["states"][0])

    def test_cancel_a_layout(self):
        self.make_layouts_hang()
        editor = self.start(self.write("a.reins", system("x1>x2 x2>x3 x3>x1 u1>x1:3")))
        # In one look, since the layout gives up by itself after some seconds.
        wait_for(lambda: {"1 link, cost 3", "Laying out the system…"} <= set(editor.texts()))
        editor.press("Cancel")
        editor.expect_enabled("Arrange")

    def test_presentation(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.key("F5", "alt+1")
        editor.expect(r"Fewest links \(P1\): 2 links, cost 140")
        editor.expect_gone("Assumption 3 holds")
        editor.key("Escape")
        editor.expect("Assumption 3 holds")


if __name__ == "__main__":
    unittest.main()
