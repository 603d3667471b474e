"""Figures for a journal's page: fitting, the size of text, and the comparison's panels."""
import json
import re
import unittest

from exporting import ExportTest, chain
from harness import PAPER_EXAMPLE, system

COLUMN = ("--width", "one-column")


class Page(ExportTest):
    def measure(self, source, *words):
        """The page in millimetres, and any warning. It keeps the box of each word."""
        done = self.cli("export", source, "f.pdf", *words)
        page = self.tool("pdftotext", "-bbox", "f.pdf", "-")
        size = re.search(r'<page width="([\d.]+)" height="([\d.]+)"', page).groups()
        self.words = {text: [float(edge) for edge in box] for *box, text in re.findall(
            r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)}
        return [round(float(side) / 72 * 25.4) for side in size], done.stderr

    def height_of(self, word):
        return self.words[word][3] - self.words[word][1]

    def test_a_system_without_positions_is_fitted(self):
        arcs = " ".join(f"x{i}>x{i + 1}" for i in range(1, 24))
        (width, height), warnings = self.measure(self.write("a.reins", system("u1>x1 " + arcs)),
                                                 "--show", "legend,caption", *COLUMN)
        self.assertEqual((width, warnings), (88, ""))
        self.assertLessEqual(height, 130)

    def test_positions_are_kept_unless_asked(self):
        document = chain([f"tank{letter}" for letter in "abcdefghijklmnopqrst"])
        source = self.write("a.reins", document)
        before = source.read_bytes()
        (_, tall), _ = self.measure(source, *COLUMN)
        self.assertGreater(tall, 300)
        (_, fitted), warnings = self.measure(source, "--arrange", *COLUMN)
        self.assertEqual(warnings, "")
        self.assertLessEqual(fitted, 130)
        self.assertEqual(source.read_bytes(), before)

        source.write_text(json.dumps({**document, "export_options": {"fit": True}}))
        self.assertEqual(self.measure(source, *COLUMN)[0][1], fitted)
        self.assertEqual(self.measure(source, "--no-arrange", *COLUMN)[0][1], tall)

    def test_text_size(self):
        source = self.write("a.reins", chain(["tank", "pipe"]))
        self.measure(source, "--text-size", 10)
        per_point = self.height_of("tank") / 10
        for words, points in ((("--text-size", "7pt"), 7), ((), 12), (("--arrange",), 10)):
            with self.subTest(words):
                (width, _), warnings = self.measure(source, "--width", "two-columns", *words)
                self.assertEqual((width, warnings), (181, ""))
                self.assertAlmostEqual(self.height_of("tank") / per_point, points, delta=0.1)
        (width, _), warnings = self.measure(source, "--text-size", 30, *COLUMN)
        self.assertEqual(width, 88)
        self.assertRegex(warnings, r"Names are [\d.]+ pt and not 30 pt")

    def test_the_comparison_is_legible_at_two_columns(self):
        for words, in_one_row in (((), False), (("--arrange",), True)):
            with self.subTest(words):
                (width, height), warnings = self.measure(
                    PAPER_EXAMPLE, "--view", "comparison", "--width", "two-columns", *words)
                self.assertEqual((width, warnings), (181, ""))
                self.assertLessEqual(height, 230)
                self.assertEqual(self.words["(a)"][1] == self.words["(c)"][1], in_one_row)

    def test_the_comparison_is_not_stacked_past_the_page(self):
        (_, height), warnings = self.measure(PAPER_EXAMPLE, "--view", "comparison", *COLUMN)
        self.assertLessEqual(height, 130)
        self.assertIn("under 6 pt", warnings)


if __name__ == "__main__":
    unittest.main()
