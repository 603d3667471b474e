"""Figures of a part of the system, and the condensation's dedicated inputs."""
import unittest
import xml.etree.ElementTree as ElementTree

from harness import ScratchTest, system

CHAIN = "aa>bb bb>cc cc>dd dd>ee ff>cc ff>ff upump>aa:2 uvalve>ff:3 uspare>dd:9"


class Parts(ScratchTest):
    def texts(self, arcs, *words):
        done = self.cli("export", self.write("a.reins", system(arcs)), "-", "--format", "svg",
                        "-p", "p2", *words)
        root = ElementTree.fromstring(done.stdout)
        return ["".join(text.itertext()).strip() for text in root.findall(".//{*}text")]

    def test_only_the_part_is_drawn(self):
        for words, shown in [
            ("--around cc", "bb cc dd ff uvalve 3 uspare 9"),
            ("--upstream bb", "aa bb upump 2"),
            ("--downstream cc", "cc dd ee uspare 9"),
            ("--upstream ee --steps 1", "dd ee uspare 9"),
            ("--downstream ee --downstream dd", "dd ee uspare 9"),
        ]:
            texts = self.texts(CHAIN, "--hide", "legend,caption", *words.split())
            self.assertCountEqual(texts, shown.split(), words)

    def test_the_answer_is_that_of_the_whole(self):
        """By themselves, dd and ee would need their link."""
        def has_chosen_link(*words):
            return "chosen link" in self.texts(CHAIN, "--show", "legend", *words)

        self.assertFalse(has_chosen_link("--downstream", "dd"))
        self.assertTrue(has_chosen_link("--upstream", "bb"))

    def test_refusals(self):
        path = self.write("a.reins", system(CHAIN))
        for words, cause in [
            ("--around zz", "no state “zz”"), ("--upstream upump", "no state “upump”"),
            ("--around aa --upstream bb", "Give one of"), ("--steps 2", "Give one of"),
            ("--around aa --steps 0", "positive integer"),
            ("--around aa --view curve", "only with a figure of the system"),
        ]:
            done = self.cli("export", path, self.folder / "a.svg", *words.split(), status=2)
            self.assertIn(cause, done.stderr)
        self.assertEqual(list(self.folder.iterdir()), [path])

    def test_the_condensation_folds_dedicated_inputs(self):
        """A star of 8 is one SCC that needs 6 links. u9 enters it twice, so it is not dedicated."""
        star = " ".join(f"x1>x{i} x{i}>x1" for i in range(2, 9))
        links = " ".join(f"u{i}>x{i}:1" for i in range(1, 9))
        texts = self.texts(f"{star} {links} u9>x1:5 u9>x2:5", "--view", "condensation")
        self.assertIn("×6", texts)
        self.assertEqual([text for text in texts if text.startswith("u")], ["u9"])


if __name__ == "__main__":
    unittest.main()
