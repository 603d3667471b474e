"""The Equations view, as a user types in it."""
import json
import unittest

from desktop import WindowTest, call_actions, wait_for
from harness import system

TEXT = "io.github.reins.equations"
HAS_MODEL = "The drawing has an edge where a derivative changes with a state."


def arcs(document):
    return {f"{a['from']}>{a['to']}": a.get("cost") for a in document["edges"] + document["links"]}


class Equations(WindowTest):
    def open_chain(self, more="", more_text=""):
        document = {**system("x1>x2 u1>x1:7" + more), "equations": "the user’s own key"}
        for i, vertex in enumerate(document["states"] + document["inputs"]):
            vertex.update(x=130 * i, y=40 * i)
        self.path = self.write("plant.reins", document)
        self.editor = self.start(self.path)
        self.editor.expect_enabled("Arrange")
        self.editor.key("ctrl+3")
        self.editor.expect("The drawing’s linear equations.*")
        self.expect_text("inputs: u1\nx1' = b11*u1\nx2' = a21*x1\n" + more_text)

    def expect_text(self, text):
        view = self.editor.find("Text of the equations").queryText()
        wait_for(lambda: view.getText(0, view.characterCount) == text, lambda: text)

    def save(self):
        self.editor.expect_title("• plant.*")
        self.editor.key("ctrl+s")
        self.editor.expect_title("plant.*")
        return json.loads(self.path.read_text())

    def test_the_drawing_follows_the_text(self):
        self.open_chain()
        editor = self.editor
        editor.key("ctrl+End")
        editor.type("z' = (x2 - F")
        editor.expect("Line 4: A bracket is not closed", "The drawing stays as it is.*")
        editor.type(")")
        editor.expect(HAS_MODEL, "Make F an Input")
        editor.press("Make F an Input")
        editor.expect_gone("Make F an Input")
        saved = self.save()
        self.assertEqual(arcs(saved), {"x1>x2": None, "x2>z": None, "u1>x1": 7, "F>z": 1})
        self.assertEqual([(v["x"], v["y"]) for v in saved["states"][:2]], [(0, 0), (130, 40)])
        self.assertEqual(saved["equations"], "the user’s own key")
        text = "inputs: u1, F\nx1' = b11*u1\nx2' = a21*x1\nz' = (x2 - F)"
        self.assertEqual(saved[TEXT], text)

        editor.key("ctrl+z")
        self.expect_text(text.replace(", F", ""))
        editor.expect("Make F an Input")
        editor.key("ctrl+z")
        editor.expect("Line 4: A bracket is not closed")
        self.assertEqual(arcs(self.save()), {"x1>x2": None, "u1>x1": 7})

    def test_names_that_look_the_same(self):
        self.open_chain()
        self.editor.key("ctrl+End")
        self.editor.type('"x_2"\' = x1')
        self.editor.expect("“x2” and “x_2” look the same.*", "The drawing stays as it is.*")

    def test_an_old_pair_excuses_no_new_one(self):
        self.open_chain(" x_2", '"x_2"\' = 0\n')
        self.editor.key("ctrl+End")
        self.editor.type("z1' = x1")
        self.editor.expect("4 states.*")
        self.editor.type('\n"z_1"\' = x1')
        self.editor.expect("“z1” and “z_1” look the same.*")

    def test_a_cost_survives_an_undo_within_a_renaming(self):
        self.open_chain()
        editor = self.editor
        editor.key("ctrl+Home", "End", "BackSpace", "BackSpace", "F")
        editor.expect("2 states, 2 inputs.*")
        editor.key("Down", "End", "parenleft")
        editor.expect("Line 2: .*")
        editor.key("ctrl+z")
        editor.expect_gone("Line 2: .*")
        editor.key("End", "BackSpace", "BackSpace", "F")
        editor.expect("2 states, 1 input,.*")
        self.assertEqual(arcs(self.save()), {"x1>x2": None, "F>x1": 7})

    def test_a_cost_survives_a_renaming_and_a_mistake(self):
        self.open_chain()
        editor = self.editor
        editor.key("ctrl+Home", "End", "BackSpace", "BackSpace", "F")
        editor.expect(HAS_MODEL)
        editor.key("Down", "End", "BackSpace", "BackSpace", "G")
        editor.expect("Make G an Input")
        editor.key("ctrl+1")
        editor.expect_gone("Make G an Input")
        editor.key("ctrl+3")
        editor.expect("Make G an Input")
        editor.key("BackSpace", "F")
        editor.expect_gone("Make G an Input")
        saved = self.save()
        self.assertEqual(arcs(saved), {"x1>x2": None, "F>x1": 7})
        self.assertEqual(saved["inputs"], [{"name": "F", "x": 260, "y": 80}])

    def test_refused_equations_open_where_they_are_pasted(self):
        self.open_chain()
        editor = self.editor
        editor.key("ctrl+End")
        editor.type("z' = (x2")
        editor.key("ctrl+a", "ctrl+c")
        call_actions("", "Activate", "new-window", "[]", "{}")
        editor.expect("Blank Canvas")
        editor.key("ctrl+v")
        editor.expect_title("• Untitled – Reins")
        editor.expect("Line 4: A bracket is not closed")
        editor.key("ctrl+End", "parenright")
        editor.expect("3 states.*")

    def test_a_drawing_that_departs(self):
        self.open_chain()
        editor = self.editor
        editor.key("ctrl+End", "numbersign")
        editor.expect(HAS_MODEL)
        editor.action("add-state")
        editor.expect("The drawing has departed.*")
        editor.press("Redraw")
        editor.expect_gone("The drawing has departed.*")
        self.assertEqual(len(self.save()["states"]), 2)
        editor.key("ctrl+z")
        editor.press("Replace Text")
        self.expect_text("inputs: u1\nx1' = b11*u1\nx2' = a21*x1\nx3' = 0\n")
        self.assertNotIn(TEXT, self.save())


if __name__ == "__main__":
    unittest.main()
