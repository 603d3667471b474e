"""reins-cli explain, its table, and required links on the command line."""
import csv
import json
import unittest

from harness import PAPER_EXAMPLE, ScratchTest, system


def by_ends(links):
    return {(link["from"], link["to"]): link for link in links}


class Explain(ScratchTest):
    def candidates(self, path, *words, status=0):
        return by_ends(self.cli_json("explain", path, *words, status=status)["candidates"])

    def paper_with(self, ends, **keys):
        document = {**json.loads(PAPER_EXAMPLE.read_text()), "version": 2}
        by_ends(document["links"])[ends].update(keys)
        return self.write("changed.reins", document)

    def test_a_link_is_needed_for_what_fails_without_it(self):
        links = self.cli_json("solve", PAPER_EXAMPLE, "--problem", "p2")["links"]
        self.assertEqual([link["needed_for"] for link in links],
                         [["reachability"], ["reachability"], ["matching"], ["matching"]])

    def test_json_adds_the_candidates_to_the_answer(self):
        result = self.cli_json("explain", PAPER_EXAMPLE, "--problem", "p2")
        self.assertEqual((result["cost"], result["complete"], len(result["candidates"])),
                         (13, True, 15))
        self.assertEqual(by_ends(result["candidates"])["u2", "x3"], {
            "from": "u2", "to": "x3", "cost": 10, "chosen": False, "with": 22, "without": 13,
            "in_optima": "none", "break_even": 1})

    def test_a_link_enters_at_its_break_even(self):
        for cost, mark in ((1.01, "none"), (1, "some"), (0.99, "every")):
            found = self.candidates(self.paper_with(("u2", "x3"), cost=cost), "--problem", "p2")
            self.assertEqual((found["u2", "x3"]["in_optima"], found["u2", "x3"]["break_even"]),
                             (mark, 1))

    def test_text(self):
        text = self.cli("explain", PAPER_EXAMPLE, "--problem", "p3", "-k", 2).stdout
        self.assertRegex(text, r"u1 → x2 +90 +140 +150 +100 +in every optimum\n")
        self.assertRegex(text, r"u1 → x1 +1 +- +140 +- +in no optimum\n")

    def test_a_required_link_is_never_left_out(self):
        path = self.paper_with(("u2", "x3"), required=True)
        link = self.candidates(path, "--problem", "p2")["u2", "x3"]
        self.assertEqual((link["chosen"], link["with"], link["without"]), (True, 22, None))
        self.assertEqual(self.cli_json("curve", path)["points"][-1], {"k": 4, "cost": 22})

    def test_the_flow_names_an_input_with_both_kinds_of_link(self):
        path = self.paper_with(("u6", "x7"), required=True)
        done = self.cli("solve", path, "--problem", "p2", "--method", "flow", status=2)
        self.assertIn("only some links of u6 are required", done.stderr)

    def test_a_link_that_is_off_is_no_candidate(self):
        path = self.paper_with(("u2", "x3"), required=True, enabled=False)
        self.assertNotIn(("u2", "x3"), self.candidates(path, "--problem", "p2"))

    def test_without_an_answer_there_is_no_optimum(self):
        found = self.candidates(PAPER_EXAMPLE, "--problem", "p3", "-k", 1, status=1)
        self.assertEqual({(link["with"], link["without"]) for link in found.values()},
                         {(None, None)})

    def test_sensor_links_point_as_drawn(self):
        path = self.write("s.reins", system("x1>x2 x1>y1:1 x2>y1:4 x2>y2:6"))
        found = self.candidates(path, "--sensors", "--problem", "p2")
        self.assertEqual({ends: (link["with"], link["without"]) for ends, link in found.items()},
                         {("x1", "y1"): (5, 4), ("x2", "y1"): (4, 6), ("x2", "y2"): (6, 4)})

    def test_the_table_has_the_candidates(self):
        words = ("--problem", "p3", "-k", 2)
        text = self.cli("export", PAPER_EXAMPLE, "-", "--format", "break-even", *words).stdout
        self.assertEqual(list(csv.DictReader(text.splitlines())), [
            {key: "" if value is None else str(value).lower() for key, value in link.items()}
            for link in self.candidates(PAPER_EXAMPLE, *words).values()])

    def test_a_stop_is_not_passed_off_as_complete(self):
        words = ("--problem", "p2", "--time-limit", 0)
        result = self.cli_json("explain", PAPER_EXAMPLE, *words, status=3)
        self.assertEqual((result["complete"], result["candidates"]), (False, []))
        table = self.folder / "t.csv"
        self.cli("export", PAPER_EXAMPLE, table, "--format", "break-even", *words, status=3)
        self.assertFalse(table.exists())


if __name__ == "__main__":
    unittest.main()
