"""reins-cli check --numeric"""
import unittest

from harness import PAPER_EXAMPLE, SOURCE, ScratchTest, system


class Numeric(ScratchTest):
    def test_adds_the_rank_and_nothing_else(self):
        result = self.cli_json("check", PAPER_EXAMPLE, "--numeric")
        self.assertEqual(result.pop("kalman_rank"), 10)
        self.assertEqual(result, self.cli_json("check", PAPER_EXAMPLE))

    def test_stands_beside_the_verdict(self):
        dilation = SOURCE / "data/examples/dilation.reins"
        self.assertEqual(self.cli_json("check", dilation, "--numeric", status=1)["kalman_rank"], 2)
        self.assertIn("has rank 2 of 3", self.cli("check", dilation, "--numeric", status=1).stdout)

    def test_leaves_out_a_link_that_is_off(self):
        document = system("x1>x2 u1>x1 u2>x2")
        document["links"][0]["enabled"] = False
        path = self.write("off.reins", document)
        self.assertEqual(self.cli_json("check", path, "--numeric", status=1)["kalman_rank"], 1)

    def test_names_its_limit(self):
        path = self.write("large.reins", system(" ".join(f"x{i}" for i in range(2001))))
        done = self.cli("check", path, "--numeric", status=2)
        self.assertIn("2001 states, and the limit is 2000", done.stderr)


if __name__ == "__main__":
    unittest.main()
