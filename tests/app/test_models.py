"""A system that is its equations: the verdict, the way to the pattern and back, and the lessons."""
import json
import unittest

from desktop import WindowTest, has_state
from harness import SOURCE

EXAMPLES = SOURCE / "data/examples"


class Models(WindowTest):
    def activate(self, label):
        self.editor.find(label, "button").queryAction().doAction(0)

    def open_equations(self, text):
        self.path = self.folder / "model.reins"
        (self.folder / "model.txt").write_text(text)
        self.cli("convert", self.folder / "model.txt", self.path)
        self.editor = self.start(self.path)
        return self.editor

    def test_a_no_and_its_remedy(self):
        editor = self.open_equations("inputs: q\nh1' = -a*h1 + q\nh2' = q - h2*a")
        editor.expect("The model is not controllable", "No input changes h1 − h2.",
                      "Pattern only: Structurally controllable", "Assumption 3 does not hold")
        self.activate("Answer for the Pattern")
        editor.expect("2 links, cost 2")
        editor.expect_gone("The model is.*")
        self.activate("Answer for the Model")
        editor.expect("This is enough:")
        self.activate("Add .*u1.*")
        editor.expect("The model is controllable", "2 inputs, cost 3")

        editor.key("ctrl+3")
        editor.expect("Make a an Input")
        editor.key("ctrl+End", "asterisk", "2")
        editor.expect("1 input, cost 2", "2 states, 2 inputs.*")
        editor.expect_gone("The drawing has departed.*")
        editor.action("add-state")
        editor.expect("Pattern only: Not structurally controllable",
                      "(?s)The drawing was changed.*")
        editor.expect_gone("Answer for the .*")
        editor.key("ctrl+z")
        editor.expect("The model is controllable")
        editor.key("ctrl+s")
        editor.expect_title("model.*")
        self.assertNotIn("question", json.loads(self.path.read_text()))

    def test_motion_and_the_fewest_sensors(self):
        editor = self.open_equations("inputs: u\nx1' = u\nx2' = x1^2\nx3' = x1^3")
        editor.expect("Controllable only while it moves")
        self.activate("Answer for the Model in Motion")
        editor.expect("The model is controllable while it moves", "1 input, cost 1")
        editor.action("more-choices")
        self.assertFalse(has_state(editor.find("Choose|Whole inputs", "combo"), "SENSITIVE"))
        self.activate("Find the Fewest Sensors")
        editor.expect("The model is observable while it moves", "2 outputs, cost 2")

    def test_an_input_that_acts_only_in_motion(self):
        editor = self.open_equations("at: x = 0, w = 0\ninputs: u, w\nx' = u\nz' = x*w")
        self.activate("Answer for the Model in Motion")
        editor.expect("The model is controllable while it moves")
        editor.expect_enabled("Arrange")
        self.activate("Add the Links of the Motion")
        editor.expect("1 input, cost 1", "The model is controllable while it moves")

    def test_lessons(self):
        editor = self.editor = self.start(EXAMPLES / "vaccination.reins")
        editor.expect("The model is not controllable")
        for lesson, words in [("numbers", "rank 2 of 3"), ("steering", r"z = S \+ I \+ R"),
                              ("ties", r"No input changes S \+ I \+ R"),
                              ("short", "This lesson is about the pattern")]:
            editor.action("lesson", f"'{lesson}'")
            editor.expect(f"(?s).*{words}.*")
        self.activate("Answer for the Pattern")
        editor.expect("Step 1 of 8")
        editor.action("lesson", "'numbers'")
        editor.expect("The model is not controllable")


if __name__ == "__main__":
    unittest.main()
