"""What if, required links, and the network report in the window."""
import re
import unittest

from desktop import WindowTest, has_state, wait_for
from harness import PAPER_EXAMPLE, system


def rows(editor):
    return [text.partition(",")[0] for text in editor.texts()
            if re.match(r"\w+, (always|sometimes|never), ", text)]


class Report(WindowTest):
    def test_the_panel_says_what_an_edit_changed(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.press("u3 → x5, cost 1.*", "")
        editor.expect("Drawing. Link u3 → x5.*")
        editor.action("toggle-links")
        editor.expect(r"After the edit: cost \+19; u3 → x5 out, u4 → x6 in")
        editor.action("problem", "'p1'")
        editor.expect("2 links, cost 140")
        editor.expect_gone("After the edit.*")

    def test_a_key_requires_a_link_and_switches_an_edge_off(self):
        editor = self.start(self.write("a.reins", system("upump>aa:5 aa>bb uvalve>aa:1")))
        editor.expect("1 link, cost 1")
        editor.expect_enabled("Arrange")
        editor.key("ctrl+f")
        editor.type("upump\n")
        editor.expect("Drawing. Input upump.*")
        editor.key("e", "q")
        editor.expect("Drawing. Link upump → aa, cost 5, required.*",
                      r"After the edit: cost \+4; uvalve → aa out, upump → aa in")
        editor.key("ctrl+f", "ctrl+a")
        editor.type("bb\n")
        editor.expect("Drawing. State bb.*")
        editor.key("e", "o")
        editor.expect("Drawing. Edge aa → bb, switched off.", "Not structurally controllable")
        editor.key("ctrl+z", "ctrl+z")
        editor.expect("1 link, cost 1")

    def test_the_table_sorts_and_shares_the_picks(self):
        editor = self.start(self.write("a.reins", system("root>leaf root>mid mid>end")))
        editor.expect_enabled("Arrange")
        editor.key("ctrl+r")
        editor.expect("2 drivers for 4 states")
        wait_for(lambda: rows(editor) == ["root", "leaf", "mid", "end"])
        for heading, order in [("Sort by Centrality", ["root", "mid", "end", "leaf"]),
                               ("Sorted by Centrality", ["end", "leaf", "mid", "root"])]:
            editor.press(heading)
            editor.point((0, 0))  # or its tooltip would take the next click
            wait_for(lambda: rows(editor) == order)
        editor.press("leaf, sometimes, dispensable, 1", "")
        editor.expect("Drawing. State leaf.*")
        editor.key("Down")
        editor.expect("Drawing. State mid.*")
        editor.key("ctrl+f")
        editor.type("leaf\n")
        editor.expect("Drawing. State leaf.*")
        row = editor.find("leaf, .*")
        wait_for(lambda: has_state(row, "SELECTED"))

        editor.action("colour-by", "'driver'")
        editor.expect("sometimes a driver")
        editor.action("delete")
        editor.expect("1 driver for 3 states", "mid, never, indispensable, 2", "never a driver")
        editor.expect_gone("sometimes a driver")
        editor.press("Sensors")
        editor.expect("1 sensor for 3 states", "end, always, neutral, 3", "always a sensor")

        editor.press("Export…")
        editor.choose_file(self.folder / "report.csv")
        wait_for((self.folder / "report.csv").exists)
        self.assertIn("state,end,always,neutral,3", (self.folder / "report.csv").read_text())


if __name__ == "__main__":
    unittest.main()
