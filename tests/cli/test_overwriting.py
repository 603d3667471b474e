"""No command writes over a file that it reads."""
import os
import unittest

from harness import PAPER_EXAMPLE, ScratchTest

MATRICES = {"FILE": "0,0\n1,0\n", "--b": "1\n0\n", "--costs": "3\n0\n",
            "--c": "0 1\n", "--c-costs": "0 2\n"}


class Overwriting(ScratchTest):
    def test_every_option_by_any_link(self):
        words = []
        for option, text in MATRICES.items():
            (self.folder / f"in{option}.csv").write_text(text)
            words += [option, f"in{option}.csv"]
        for option, text in MATRICES.items():
            source = self.folder / f"in{option}.csv"
            os.symlink(source.name, self.folder / f"soft{option}.reins")
            os.link(source, self.folder / f"hard{option}.dot")
            os.symlink(source.name, self.folder / f"soft{option}.svg")
            for command, *out in (("export", source, "-p", "p2"), ("export", f"soft{option}.svg"),
                                  ("convert", f"soft{option}.reins"),
                                  ("convert", f"hard{option}.dot")):
                done = self.cli(command, words[1], *out, *words[2:], status=2)
                self.assertIn("choose another name", done.stderr)
                self.assertEqual(source.read_text(), text)
        self.cli("export", words[1], "links.csv", "-p", "p2", *words[2:])

    def test_a_document_is_not_converted_in_place(self):
        path = self.folder / "s.reins"
        path.write_bytes(PAPER_EXAMPLE.read_bytes())
        self.cli("convert", path, "s.reins", "--inputs", "dedicated", status=2)
        self.assertEqual(path.read_bytes(), PAPER_EXAMPLE.read_bytes())


if __name__ == "__main__":
    unittest.main()
