import json
import subprocess
import unittest

from harness import PAPER_EXAMPLE, PROGRAMS, ScratchTest, system


class Check(ScratchTest):
    def test_paper_example(self):
        expected = {
            "states": 10, "inputs": 6, "edges": 13, "links": 15, "controllable": True,
            "unreachable": [], "deficiency": 0, "sccs": 6,
            "source_sccs": [["x1", "x2", "x3"], ["x4", "x5", "x6"]],
            "assumption3": True, "violating_inputs": [],
        }
        result = self.cli_json("check", PAPER_EXAMPLE)
        self.assertEqual({key: result[key] for key in expected}, expected)

    def test_a_no_says_why(self):
        path = self.write("a.reins", system("x1>x2 x1>x3 u1>x1"))
        self.assertIn("x2 and x3 form a dilation", self.cli("check", path, status=1).stdout)

    def test_bad_input_names_file_place_and_cause(self):
        (self.folder / "cut.reins").write_text(PAPER_EXAMPLE.read_text()[:300])
        done = self.cli("check", "cut.reins", status=2)
        self.assertRegex(done.stderr, r"cut\.reins:\d+:\d+: .*truncated")
        self.assertEqual(done.stdout, "")
        self.assertIn("none.reins: No such file", self.cli("check", "none.reins", status=2).stderr)
        empty = self.write("empty.reins", system("u1"))
        self.assertIn("no states", self.cli("check", empty, status=2).stderr)


class Solve(ScratchTest):
    def solve(self, path, *words, status=0):
        return self.cli_json("solve", path, "--problem", *words, status=status)

    def test_paper_example(self):
        for words, count, cost in [
            (["p1"], 2, 140), (["p4"], 2, 140), (["p3", "-k", 3], 3, 52), (["p2"], 4, 13)
        ]:
            result = self.solve(PAPER_EXAMPLE, *words)
            self.assertEqual(
                (result["status"], result["method"], result["count"], result["cost"]),
                ("optimal", "lp", count, cost),
            )
            self.assertEqual(sum(link["cost"] for link in result["links"]), cost)

    def test_small_k_gets_the_least_that_works(self):
        result = self.solve(PAPER_EXAMPLE, "p3", "-k", 1, status=1)
        self.assertEqual((result["status"], result["min_links"]), ("infeasible", 2))

    def test_roles(self):
        path = self.write("a.reins", system("x1>x1 x2 u1>x1 u2>x2"))
        roles = [link["role"] for link in self.solve(path, "p2")["links"]]
        self.assertEqual(roles, ["reachability", "matching"])

    def test_link_switched_off(self):
        document = json.loads(PAPER_EXAMPLE.read_text())
        for link in document["links"]:
            link["enabled"] = link["from"] != "u3"
        self.assertEqual(self.solve(self.write("a.reins", document), "p2")["cost"], 32)

    def test_time_limit(self):
        result = self.solve(PAPER_EXAMPLE, "p2", "--time-limit", 0, status=3)
        self.assertEqual(result["status"], "stopped")
        self.assertTrue(result["bound"] <= 13 <= result["cost"])

    def test_numbers_keep_their_point(self):
        self.use_decimal_comma()
        path = self.write("a.reins", system("x1 x2 u1>x1:0.1 u2>x2:0.7"))
        self.assertEqual(self.solve(path, "p2")["cost"], 0.8)


class Usage(ScratchTest):
    def test_help_and_version(self):
        self.assertIn("solve", self.cli("--help").stdout)
        self.assertIn("--time-limit", self.cli("solve", "--help").stdout)
        self.assertRegex(self.cli("--version").stdout, r"^reins-cli \d+\.\d+")

    def test_wrong_usage(self):
        for words, cause in [
            (["nothing"], "not a command"),
            (["check"], "missing"),
            (["check", PAPER_EXAMPLE, "more"], "too many"),
            (["solve", PAPER_EXAMPLE], "--problem is missing"),
            (["solve", PAPER_EXAMPLE, "--problem", "p5"], "not a problem"),
            (["solve", PAPER_EXAMPLE, "--problem", "p3"], "needs -k"),
            (["solve", PAPER_EXAMPLE, "--problem", "p3", "-k", "-1"], "takes an integer"),
            (["solve", PAPER_EXAMPLE, "--problem", "p2", "-k", "2"], "only with"),
        ]:
            self.assertIn(cause, self.cli(*words, status=2).stderr)

    def test_links_no_gtk(self):
        libraries = subprocess.check_output(["ldd", PROGRAMS / "reins-cli"], text=True)
        self.assertIn("libglpk", libraries)
        self.assertNotRegex(libraries, "libgtk|libgvc")


if __name__ == "__main__":
    unittest.main()
