"""Working with no pointer, and what a screen reader is told."""
import json
import re
import unittest

from desktop import WindowTest, name_of, wait_for
from harness import PAPER_EXAMPLE, system


class Keyboard(WindowTest):
    def test_draw_a_system(self):
        editor = self.start()
        editor.key("ctrl+n")
        editor.expect("No states yet")
        editor.type("sax2\nax3 x4\nax1\n")
        editor.expect("Drawing. State x1. Edges from: x4. Edges to: x2.")
        editor.type("iax1, x3\n7\n")
        editor.expect("2 links, cost 14", "u1 enters both source SCC 1.*")
        editor.key("Return")
        editor.type("5\t6\n")
        editor.expect("2 links, cost 11", "Drawing. Link u1 → x3, cost 6.*")

        editor.key("ctrl+f")
        editor.type("X3\n")
        editor.expect("Drawing. State x3.*")
        editor.key("e")
        editor.expect("Drawing. Edge x2 → x3.")
        editor.key("r", "b")
        editor.expect("Drawing. Edge x3 → x2.")
        editor.key("Delete", "Next", "l")
        editor.expect("Drawing. Edge x1 → x1.")
        editor.key("Next", "ctrl+Right", "F2")
        editor.type("pump\n")
        editor.key("Right", "Right", "shift+Down", "ctrl+s")
        editor.choose_file(self.folder / "typed")
        editor.expect_title("typed.reins – Reins")

        saved = json.loads((self.folder / "typed.reins").read_text())
        self.assertEqual(
            [(edge["from"], edge["to"]) for edge in saved["edges"]],
            [("x1", "x2"), ("x2", "x4"), ("x4", "x1"), ("x1", "x1")],
        )
        second, third = saved["states"][1:3]
        self.assertEqual(
            (third["name"], third["x"] - second["x"], third["y"] - second["y"]), ("pump", 104, 20)
        )

    def test_keys_go_to_what_is_selected(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.key("Prior", "l", "u", "e")
        editor.type(".5\n")
        editor.expect("Drawing. Link u6 → x7, cost 0.5.*", "10 states, 6 inputs, 13 edges.*")
        editor.press(r"Fewest \(P1\)")
        editor.key("ctrl+x")
        editor.expect(".*14 links\n.*")
        editor.key("ctrl+v")
        editor.expect("Drawing. Link u6 → x7, cost 0.5.*", "10 states, 6 inputs, 13 edges.*")
        editor.key("shift+F10")
        editor.expect("Switch Off or On.*")
        editor.key("Escape")
        editor.expect_gone("Switch Off or On.*")
        editor.key("s")
        editor.expect("Drawing. State x11.")

    def test_matrices(self):
        editor = self.start(self.write("a.reins", system("x1 x2 x3 u1")))
        editor.expect_enabled("Arrange")
        editor.key("ctrl+2", "Down", "space")
        editor.expect("Matrices. A: edge x1 → x2.*")
        editor.key("Down")
        editor.type("010")
        editor.key("Right", "Up", "Up")
        editor.type("2,5\n")
        editor.expect("1 link, cost 2.5", "3 states, 1 input, 2 edges, 1 link\n.*")
        editor.type("0\n")
        editor.expect("1 link, cost 0")
        editor.key("Delete")
        editor.expect("Not structurally controllable")
        editor.key("ctrl+z")

        x, y, _, _ = editor.box(editor.find("Matrices\\. .*"))
        editor.click((x + 66, y + 75))
        editor.expect("Matrices. A: edge x1 → x1.*")
        editor.press("Add State")
        editor.expect("4 states, 1 input, 3 edges, 1 link\n.*")
        editor.key("ctrl+1", "Escape", "Next")
        editor.expect("Drawing. State x1. Edges from: x1. Edges to: x2 and x1. Links from: u1.")

    def test_rows_of_a_are_typed_as_they_are_written(self):
        path = self.write("a.reins", system("x1 x2 x3 u1>x1:7"))
        editor = self.start(path)
        editor.expect_enabled("Arrange")
        editor.key("ctrl+2")
        for text, edges in [
            ("010\n001\n110\n", "21 32 13 23"), ("1 0 0; 0,1,1\n0\n", "11 22 32 23"),
            ("0000000019", "33"),
        ]:
            editor.key("ctrl+Up", "Home")
            editor.type(text)
            editor.key("ctrl+s")

            def saved():
                document = json.loads(path.read_text())
                return {edge["from"][1] + edge["to"][1] for edge in document["edges"]}

            wait_for(lambda: saved() == set(edges.split()), lambda: str(saved()))
            self.assertEqual([link["cost"] for link in json.loads(path.read_text())["links"]], [7])

    def test_every_control_has_a_name(self):
        def is_control(widget):
            # A combo box speaks for the button within it.
            return (re.search("button|text|entry|combo|image", widget.getRoleName())
                    and widget.parent.getRoleName() != "combo box")

        editor = self.start(PAPER_EXAMPLE)
        for keys, sign in [("alt+3 ctrl+f", "3 links, cost 52"), ("ctrl+2", "Matrices. A.*")]:
            editor.key(*keys.split())
            editor.expect(sign)
            names = editor.read(lambda: [name_of(w) for w in editor.widgets() if is_control(w)])
            self.assertGreater(len(names), 10)
            for name in names:
                self.assertNotRegex(name, "^$|^(Gtk(?!BuiltinIcon)|Adw|Reins)")

    def test_every_menu_item_has_a_name(self):
        for steps in ([("F10", "Presentation")], [("Menu", "Paste"), ("e", "Note")]):
            editor = self.start(PAPER_EXAMPLE)
            editor.expect("4 links, cost 13")
            for key, sign in steps:
                editor.key(key)
                editor.find(sign, "menu item")
                names = [name for role, name in editor.roles_and_names() if "menu item" in role]
                self.assertNotIn("", names)
            editor.kill()

    def test_shortcuts_window(self):
        editor = self.start()
        editor.key("ctrl+question")
        editor.expect("Add a state")


if __name__ == "__main__":
    unittest.main()
