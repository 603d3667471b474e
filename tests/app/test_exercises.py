"""Making an exercise, attempting it, handing it in and grading it."""
import json
import subprocess
import unittest

from desktop import WindowTest, call_actions, wait_for
from harness import PAPER_EXAMPLE

ANSWER = r"cost 52|The optimum|[Cc]hosen, "


class Exercises(WindowTest):
    def choose(self, editor, link, words):
        editor.press(f"{link}, cost .*", "check")
        editor.expect(words)

    def test_from_the_lecturer_to_the_grade(self):
        original, work = self.folder / "original.reins", self.folder / "work.reins"
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.key("alt+3")
        editor.expect("3 links, cost 52")
        editor.action("save-as-exercise")
        editor.expect(".*Use at most 3 links.*")
        editor.press("Introduction", "text")
        editor.type("Due on Friday.\n")
        editor.choose_file(original)
        wait_for(original.exists)
        editor.key("ctrl+q")
        editor.wait_for_exit()

        work.write_text(original.read_text())
        editor = self.start(work)
        editor.expect("Due on Friday.*Use at most 3 links.*", ".*Yours: 0 links, cost 0.")
        self.assertNotRegex("\n".join(editor.texts()), ANSWER)
        for action in ("export-figure", "export-result", "export-slides", "problem"):
            self.assertIn("((false,", call_actions("/window/1", "Describe", action))
        self.choose(editor, "u1 → x2", ".*Yours: 1 link.*")
        self.choose(editor, "u4 → x4", ".*at a lower cost.*Yours: 2 links, cost 140.*")
        editor.press("Hint")
        editor.expect("Hint 1 of 4: No edge enters.*")
        editor.press("Hint")
        editor.expect("Hint 2 of 4.*")
        editor.expect_gone("Hint 1.*")
        self.assertNotRegex("\n".join(editor.texts()), ANSWER)
        editor.press("Optimum")
        editor.expect(".*88 more than the optimum.*The optimum: 3 links, cost 52.*")
        editor.press("Clear")
        editor.expect(".*Yours: 0 links.*")
        editor.action("undo")
        editor.expect(".*Yours: 2 links, cost 140.*")

        editor.key("F9")
        editor.press("Show the Answer")
        editor.expect("3 links, cost 52")
        editor.action("undo")
        editor.expect(".*Yours: 2 links, cost 140.")
        editor.action("save")
        wait_for(lambda: json.loads(work.read_text())["exercise"]["attempt"])
        row, = self.cli_json("grade", work, "--original", original)["results"]
        keys = ("works", "count", "cost", "optimal", "system_changed", "task_changed")
        self.assertEqual([row[key] for key in keys], [True, 2, 140, False, False, False])

    def test_a_new_exercise_and_its_worksheet(self):
        editor = self.start()
        editor.expect("More Examples.*")
        editor.action("examples")
        editor.press("New Exercise…")
        seed = editor.find("Seed", "spin")
        editor.key("alt+s", "ctrl+a", "7", "Tab")
        wait_for(lambda: seed.queryValue().currentValue == 7)
        editor.key("alt+m")
        editor.expect_title("Exercise 7 – Reins")
        editor.expect("Choose links that make the system structurally controllable.*")
        editor.action("save")
        editor.choose_file(self.folder / "made.reins")
        editor.expect_title("made.reins – Reins")
        self.cli("exercise", "same.reins", "--seed", 7)
        self.assertEqual((self.folder / "made.reins").read_text(),
                         (self.folder / "same.reins").read_text())

        editor.action("export-worksheet")
        editor.expect("Worked solutions cannot be exported.*")
        editor.press("Worksheet…")
        editor.choose_file(self.folder / "sheet.pdf")
        wait_for((self.folder / "sheet.pdf").exists)
        self.assertIn("Exercise 1", subprocess.check_output(
            ["pdftotext", self.folder / "sheet.pdf", "-"], text=True))


if __name__ == "__main__":
    unittest.main()
