"""Targets, a horizon and whole inputs in the panel, and the question that a document remembers."""
import json
import unittest

from desktop import WindowTest, has_state, wait_for
from harness import system

CHAIN = "x1>x2 x2>x3 u1>x1:1 u2>x3:5"
PUMPS = "x1>x1 x2>x2 x3>x3 u1>x1:1 u1>x2:2 u2>x3:4 u3>x1:3 u3>x2:3 u3>x3:3"


class QuestionTest(WindowTest):
    def open(self, arcs, targets="", **members):
        document = {**system(arcs), **members}
        for state in document["states"]:
            state["target"] = state["name"] in targets.split()
        self.path = self.write("a.reins", document)
        return self.start(self.path)


class Targets(QuestionTest):
    def test_the_verdict_is_the_guarantee_s(self):
        editor = self.open("x1>x2 x1>x3 u1>x1 x2>y1", "x2")
        editor.expect("The targets can be controlled", "1 link, cost 1",
                      "Actuators: targets controlled", "Sensors: targets estimated",
                      "This selection needs 2 steps. No selection does this for all the states.",
                      "No trade-off.*")
        editor.expect_gone("Assumption 3.*")
        editor.action("clear-targets")
        editor.expect("Not structurally controllable", "Actuators: not controllable",
                      "Assumption 3 holds")

    def test_the_horizon_by_keyboard(self):
        editor = self.open(CHAIN, "x3")
        editor.expect("1 link, cost 1", "More Choices")
        editor.key("alt+8")
        editor.find("Horizon, in steps", "spin")
        editor.key("Tab", "Tab")
        editor.type("2\n")
        editor.expect("The targets can be controlled within 2 steps", "1 link, cost 5",
                      "More Choices: within 2 steps")
        editor.key("Down", "Down")
        editor.expect("1 link, cost 1", "More Choices")

    def test_an_offer_is_enough_only_once_it_is(self):
        editor = self.open("x1>x2 x1>x3 x1>x4 u1>x1", "x2 x3 x4")
        editor.expect("The targets cannot be controlled", "This would help:")
        editor.press("Add Input u2 → x[234]")
        editor.expect("This is enough:")
        editor.press("Add Input u3 → x[234]")
        editor.expect("3 links, cost 3")
        editor.expect_gone("Add Input u.*")

    def test_fewer_sensor_links_work(self):
        editor = self.open("x1>y1 x2>y1", "x1")
        editor.expect("1 link, cost 1", "The targets can be estimated",
                      "Sensors: targets estimated", "All the links together fail, but these work.*")
        editor.expect_gone(".* is hidden.*")
        editor.action("whole")
        editor.expect("The targets cannot be estimated", "x1 is hidden.*", "No selection works")

    def test_a_refusal_shows_once(self):
        editor = self.open(" ".join(f"x{i}>x{i + 1}" for i in range(2000)) + " u1>x0")
        editor.expect("1 link, cost 1")
        editor.action("horizon", "5")
        editor.expect("No verdict")
        texts = editor.texts()
        self.assertEqual(sum("the limit is 2000 states" in text for text in texts), 1)
        self.assertNotIn("Solve Again", texts)


class WholeInputs(QuestionTest):
    def test_the_answer_speaks_of_inputs(self):
        editor = self.open(PUMPS)
        editor.expect("3 links, cost 6")
        editor.action("whole")
        editor.expect("2 inputs, cost 7", "Chosen inputs", "More Choices: whole inputs")
        self.assertEqual([name for role, name in editor.roles_and_names() if role == "list item"],
                         ["u1, cost 3, reachability", "u2, cost 4, reachability"])
        editor.press("u1, cost 3, reachability", "list item")
        editor.expect(r"Drawing\. Input u1\..*It is chosen.*", ".* reaches x1 and x2.*",
                      ".*Doing without it costs 2 more. It stays up to cost 5.")
        editor.press("Show Without It")
        editor.expect(r"On the drawing: 1 input, cost 9 \(cost \+2; u1 out, u2 out, u3 in\)\.")
        editor.key("Escape", "Escape", "Prior", "e")
        editor.expect(r"Drawing\. Link u3.*", ".*Forcing it in costs 2 more. It enters at cost 7.")
        editor.action("problem", "'p3'")
        editor.expect("Most inputs, k")

    def test_a_link_fails_with_its_input(self):
        editor = self.open(PUMPS, question={"problem": "p2", "whole": True, "survive": "input"})
        editor.expect("3 inputs, cost 16", "More Choices: whole inputs, any input may fail")
        editor.key("Prior", "e")
        editor.expect(r"Drawing\. Link u3.*", "If u3 fails, the rest still control the system.*")


class Remembering(QuestionTest):
    def saved_question(self):
        return json.loads(self.path.read_text()).get("question")

    def test_it_is_saved_and_not_undone(self):
        editor = self.open(CHAIN + " x3>y1:2")
        editor.expect("1 link, cost 1")
        editor.key("s", "ctrl+z", "ctrl+s")
        wait_for(lambda: "x" in json.loads(self.path.read_text())["states"][0])
        self.assertIsNone(self.saved_question())
        editor.key("ctrl+y", "alt+1", "alt+0")
        editor.action("whole")
        editor.key("ctrl+z")
        editor.expect("1 output, cost 2")
        editor.expect_title("a.reins – Reins")
        editor.key("ctrl+s")
        self.assertEqual(wait_for(self.saved_question), {
            "problem": "p1", "side": "sensors", "whole": True,
            "method": "auto"})
        editor.key("ctrl+w")
        editor.wait_for_exit()
        self.start(self.path).expect("1 output, cost 2", "More Choices: whole outputs")

    def test_a_draft_has_it(self):
        editor = self.open(CHAIN, question={"problem": "p2", "horizon": 2})
        editor.expect("2 links, cost 6")
        editor.key("i")
        drafts = self.folder / "state/reins/drafts"

        def is_drafted(text):
            return any(text in path.read_text() for path in drafts.rglob("*.reins"))

        wait_for(lambda: is_drafted('"horizon": 2'))
        editor.action("horizon", "7")
        wait_for(lambda: is_drafted('"horizon": 7'))
        editor.kill()
        editor = self.start()
        editor.press("Restore")
        editor.expect("Controllable within 7 steps")

    def test_an_exercise_wins(self):
        editor = self.open(CHAIN, question={"problem": "p1", "horizon": 5},
                           exercise={"problem": "p2", "horizon": 2})
        editor.expect("Drawing.*")
        editor.action("horizon", "3")
        editor.key("alt+8")
        editor.expect("More Choices: within 2 steps")
        self.assertFalse(has_state(editor.find("Horizon, in steps", "spin"), "SENSITIVE"))


if __name__ == "__main__":
    unittest.main()
