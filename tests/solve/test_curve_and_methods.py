"""reins-cli curve, and the choice of a method."""
import unittest

from harness import PAPER_EXAMPLE, ScratchTest, system

# u1 can serve either the source SCC or the leaf, and the flow would take it for both.
SHARED = "x1>x2 x2>x1 x1>x3 u1>x1:1 u1>x3:1 u2>x2:9 u3>x3:5 x4>x4 x4>x5 u1>x4:1 u4>x4:7 u4>x5:3"


def padded(arcs, n_arcs):
    """Adds a chain that brings the system to n_arcs, and needs one link of cost 0."""
    chain = [f"z{i}>z{i + 1}" for i in range(n_arcs - len(arcs.split()) - 1)]
    return system(" ".join([arcs, "u9>z0:0", *chain]))


class CurveTest(ScratchTest):
    def test_the_papers_example(self):
        for asked, answered in (("auto", "flow"), ("flow", "flow"), ("lp", "lp")):
            curve = self.cli_json("curve", PAPER_EXAMPLE, "--method", asked)
            self.assertEqual((curve["status"], curve["method"]), ("optimal", answered))
            self.assertEqual(
                [(point["k"], point["cost"]) for point in curve["points"]],
                [(2, 140), (3, 52), (4, 13)],
            )

    def test_text_has_a_decimal_point_in_every_locale(self):
        self.use_decimal_comma()
        path = self.write("a.reins", system("x1>x2 x2>x1 x1>x3 u1>x1:0.1 u1>x2:12.5 u2>x3:0.7"))
        lines = self.cli("curve", path).stdout.splitlines()
        self.assertEqual(lines[2:], ["  k  cost", "  1  12.5", "  2   0.8"])

    def test_uncontrollable(self):
        curve = self.cli_json("curve", self.write("a.reins", system("x1 x2 u1>x1")), status=1)
        self.assertEqual((curve["status"], curve["points"]), ("uncontrollable", []))

    def test_time_limit(self):
        curve = self.cli_json("curve", PAPER_EXAMPLE, "--time-limit", 0, status=3)
        self.assertEqual((curve["status"], curve["points"]), ("stopped", []))

    def test_it_takes_no_problem(self):
        self.assertIn("--problem", self.cli("curve", PAPER_EXAMPLE, "--problem", status=2).stderr)


class MethodTest(ScratchTest):
    def test_auto_goes_by_size(self):
        for n_arcs, method in ((2000, "lp"), (2001, "flow")):
            path = self.write("a.reins", padded("x1>x2 u1>x1:4", n_arcs))
            answer = self.cli_json("solve", path, "-p", "p2")
            self.assertEqual((answer["method"], answer["cost"]), (method, 4))

    def test_flow_refuses_and_names_the_inputs(self):
        path = self.write("a.reins", system(SHARED))
        for command in (["solve", "-p", "p2"], ["curve"]):
            done = self.cli(*command, path, "--method", "flow", status=2)
            self.assertIn(": u1, u4.", done.stderr)
            self.assertEqual(done.stdout, "")

    def test_auto_says_when_glpk_finished_the_flows_work(self):
        path = self.write("a.reins", padded(SHARED, 3000))
        whole = self.cli_json("solve", path, "-p", "p2", "--method", "lp")
        answer = self.cli_json("solve", path, "-p", "p2")
        self.assertIn(answer["method"], ("lp", "ilp"))
        self.assertEqual((answer["count"], answer["cost"]), (whole["count"], whole["cost"]))
        self.assertIn("by flow bounds and", self.cli("solve", path, "-p", "p2").stdout)

    def test_a_stopped_flow_is_not_called_optimal(self):
        words = ("solve", PAPER_EXAMPLE, "-p", "p2", "--method", "flow", "--time-limit", 0)
        answer = self.cli_json(*words, status=3)
        self.assertEqual(answer["status"], "stopped")
        self.assertLessEqual(answer["bound"], 13)
        self.assertEqual(answer["cost"], sum(link["cost"] for link in answer["links"]))


if __name__ == "__main__":
    unittest.main()
