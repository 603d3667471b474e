"""Drawing and editing with the pointer."""
import json
import unittest

from desktop import WindowTest, xdotool
from harness import PAPER_EXAMPLE


class Drawing(WindowTest):
    def draw_fork(self):
        """u1 → x1, and x1 → x2 and x3. At 100%, a rim is 18 pixels from a state's centre."""
        editor = self.start()
        editor.press("Blank Canvas")
        editor.expect("No states yet")
        editor.click((350, 300), count=2)
        editor.expect("Drawing. State x1.", "x1 is unreachable.*", "There is no link to choose.*")
        editor.drag((368, 300), (550, 300))
        editor.drag((350, 318), (550, 450))
        editor.click((200, 300), count=2, holding="shift")
        editor.drag((216, 300), (350, 300))
        editor.expect("3 states, 1 input, 2 edges, 1 link\n.*")
        return editor

    def save_as(self, editor, name):
        editor.key("ctrl+s")
        editor.choose_file(self.folder / name)
        editor.expect_title(f"{name} – Reins")
        return self.saved(name)

    def saved(self, name):
        return json.loads((self.folder / name).read_text())

    def test_draw_solve_save_and_open(self):
        editor = self.draw_fork()
        editor.expect("Not structurally controllable", "x2 and x3 form a dilation.*")
        editor.type("2,5\n")
        editor.click((550, 600), count=2, holding="shift")
        editor.drag((550, 584), (550, 450))
        editor.expect("Structurally controllable", "2 links, cost 3.5")
        editor.click((550, 525), count=2)
        editor.find("Cost", "text")
        editor.type("4.25\n")
        editor.expect("2 links, cost 6.75", "u2 → x3, cost 4.25, matching")
        editor.drag((568, 300), (545, 300))
        editor.expect("Drawing. Edge x2 → x2.", "1 link, cost 2.5")
        editor.click((350, 300), count=2)
        editor.type("tank <1> & co\n")
        editor.expect("u1 → tank <1> & co, cost 2.5, reachability and matching")

        saved = self.save_as(editor, "drawn.reins")
        self.assertEqual([link["cost"] for link in saved["links"]], [2.5, 4.25])
        self.assertEqual(saved["states"][1]["x"] - saved["states"][0]["x"], 200)
        editor.key("ctrl+q")
        self.assertEqual(editor.wait_for_exit(), 0)

        editor = self.start()
        editor.press("drawn.reins")
        editor.expect("1 link, cost 2.5", "3 states, 2 inputs, 3 edges, 2 links\n.*")

    def test_refusals_say_why(self):
        editor = self.draw_fork()
        editor.drag((532, 300), (200, 300))
        editor.expect("The arc .* → u1 goes into an input.*")
        editor.drag((368, 300), (550, 300))
        editor.expect("There is already an edge x1 → x2")
        editor.click((275, 300), count=2)
        editor.type("-3\n")
        editor.expect("The cost -3 is negative.*")
        editor.key("Escape")
        editor.click((550, 450), count=2)
        editor.type("x1\n")
        editor.expect("The name “x1” is already taken", "3 states, 1 input, 2 edges, 1 link\n.*")

    def test_a_gesture_is_one_step_and_escape_abandons_it(self):
        editor = self.draw_fork()
        before = self.save_as(editor, "a.reins")
        editor.drag((550, 450), (650, 560), release=False)
        editor.key("Escape")
        xdotool("mouseup", 1)
        editor.drag((480, 220), (640, 520))
        editor.expect("Drawing. Selected: x2 and x3.")
        editor.expect_title("a.reins – Reins")

        editor.drag((550, 300), (620, 330))
        editor.expect_title("• a.reins – Reins")
        editor.key("ctrl+s")
        editor.expect_title("a.reins – Reins")
        moved = [
            (new["x"] - old["x"], new["y"] - old["y"])
            for old, new in zip(before["states"], self.saved("a.reins")["states"])
        ]
        self.assertEqual(moved, [(0, 0), (70, 30), (70, 30)])
        editor.key("ctrl+z")
        editor.expect_title("• a.reins – Reins")
        editor.key("ctrl+s")
        editor.expect_title("a.reins – Reins")
        self.assertEqual(self.saved("a.reins"), before)

    def test_tools_bends_notes_and_menu(self):
        editor = self.draw_fork()
        editor.drag((450, 300), (450, 260))
        editor.press("Add States")
        editor.click((350, 550))
        editor.press("Add Edges and Links")
        editor.drag((550, 450), (350, 550))
        editor.press("Add Notes")
        editor.click((700, 200))
        editor.type("a note\n")
        editor.key("Escape")
        editor.click((275, 300), button=3)
        editor.expect("Switch Off or On.*")
        editor.key("o")
        editor.expect(r".*0 links \(and 1 switched off\)\n.*")
        editor.click((550, 300))
        editor.click((350, 550), holding="shift")
        editor.expect("Drawing. Selected: x2 and x4.")
        editor.action("align", "'left'")

        saved = self.save_as(editor, "a.reins")
        self.assertEqual(saved["edges"][0]["bend"], 40)
        self.assertEqual(saved["edges"][2], {"from": "x3", "to": "x4"})
        self.assertEqual(saved["canvas_notes"][0]["text"], "a note")
        self.assertIs(saved["links"][0]["enabled"], False)
        self.assertEqual(saved["states"][1]["x"], saved["states"][3]["x"])

    def test_zoom_keeps_what_is_under_the_pointer(self):
        editor = self.draw_fork()
        editor.click((550, 450), button=4, count=3, holding="ctrl")
        editor.expect("164%")
        editor.click((550, 450))
        editor.expect("Drawing. State x3.*")
        editor.click((700, 600), button=5)
        editor.click((700, 600), button=5, holding="shift")
        editor.drag((700, 600), (730, 500), button=2)
        editor.key("Escape")
        editor.expect("Drawing")
        editor.click((520, 290))
        editor.expect("Drawing. State x3.*")

    def test_paste_between_windows(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.key("ctrl+a", "ctrl+c", "ctrl+n")
        editor.expect_title("Untitled – Reins")
        editor.key("ctrl+v")
        editor.expect("4 links, cost 13")
        editor.key("ctrl+v")
        editor.expect("8 links, cost 26", "u7 → x11, cost 1, reachability")
        editor.key("ctrl+x")
        editor.expect("4 links, cost 13")
        editor.key("ctrl+z", "ctrl+z", "ctrl+z")
        editor.expect("No states yet")


if __name__ == "__main__":
    unittest.main()
