"""Follows the tutorial in the real window, and sees each thing that it sets in bold."""
import re
import subprocess
import unittest

from desktop import WindowTest
from manual import TUTORIAL, run_commands

X1, X2, X3, U1, U2 = (350, 330), (520, 330), (690, 330), (520, 480), (690, 480)


class Tutorial(WindowTest):
    def see(self, *texts):
        for text in texts:
            self.editor.expect(re.escape(text) + ".*")
            self.seen.add(text)

    def press(self, text, role="button"):
        self.editor.press(re.escape(text) + r"( \(P\d\))?", role)
        self.seen.add(text)

    def connect(self, tail, head, cost=""):
        dx, dy = head[0] - tail[0], head[1] - tail[1]
        to_rim = 17 / (dx * dx + dy * dy) ** 0.5
        self.editor.drag((tail[0] + dx * to_rim, tail[1] + dy * to_rim), head)
        self.editor.type(cost and cost + "\n")

    def draw(self):
        self.press("Blank Canvas")
        self.editor.expect("No states yet")
        self.editor.click(X1, count=2)
        for tail, head in ((X1, X2), (X2, X1), (X2, X3)):
            self.connect(tail, head)
        self.see("Not structurally controllable")
        self.editor.click(U1, count=2, holding="shift")
        self.connect(U1, X2)
        self.see("x1 and x3 form a dilation")
        self.editor.click(U2, count=2, holding="shift")
        self.connect(U2, X3, "2")
        self.see("Structurally controllable", "2 links, cost 3")

    def compare(self):
        self.connect(U1, X1, "10")
        self.press("Fewest")
        self.see("1 link, cost 10")
        self.editor.expect("Trade-off curve, from cost 10 at k = 1 to cost 3 at k = 2")
        self.see("At most k")
        self.press("Cheapest")
        self.connect(U1, X3)
        self.see("Assumption 3 does not hold")
        self.editor.key("ctrl+z")
        self.editor.expect("Assumption 3 holds")

    def learn(self):
        self.editor.key("shift+F7")
        self.see("Short Walk-Through")
        for step in range(1, 8):
            self.editor.expect(f"Step {step} of 8")
            self.editor.key("alt+Right")
        self.editor.expect("Step 8 of 8")
        self.editor.key("F8")
        self.see("Try It Yourself")
        for x, _ in (U1, U2):
            self.editor.click((x, 420))
        self.see("Controllable, and optimal")
        self.editor.key("F9")
        self.press("Answer", "tab")
        self.press("Matrices", "tab")
        self.press("System", "tab")

    def place_sensors(self):
        self.press("Add Outputs")
        self.see("Sensors", "Structurally observable", "1 link, cost 1")
        self.editor.expect("x3 → y3, cost 1, .*")
        self.editor.press("Actuators: controllable", "")
        self.see("Actuators", "2 links, cost 3")

    def export(self):
        self.editor.key("ctrl+s")
        self.editor.choose_file(self.folder / "chain.reins")
        self.editor.expect_title("chain.reins – Reins")
        self.editor.key("ctrl+e")
        self.see("Format")
        self.press("Legend", "check")
        self.press("Caption", "check")
        self.press("Export…")
        self.editor.choose_file(self.folder / "chain.pdf")
        self.editor.expect("Exported “chain.pdf”")
        self.editor.key("ctrl+s")
        self.editor.expect_title("chain.reins – Reins")
        text = subprocess.check_output(["pdftotext", self.folder / "chain.pdf", "-"], text=True)
        self.assertIn("P2: 2 links, cost 3", text)

    def test_from_start_to_finish(self):
        self.editor, self.seen = self.start(), {"Reins", "Open ▾"}
        for part in (self.draw, self.compare, self.learn, self.place_sensors, self.export):
            part()
        self.assertEqual(run_commands(self, TUTORIAL), 4)
        self.assertEqual(set(re.findall(r"\*\*(.*?)\*\*", TUTORIAL.read_text())), self.seen)


if __name__ == "__main__":
    unittest.main()
