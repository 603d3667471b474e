"""The network report and its colours, and edges that are switched off."""
import csv
import io
import json
import random
import re
import unittest
from xml.etree import ElementTree

from harness import PAPER_EXAMPLE, ScratchTest, system

SVG = "{http://www.w3.org/2000/svg}"


def lightness(colour):
    return sum(weight * int(colour[i:i + 2], 16) for weight, i in ((.3, 1), (.59, 3), (.11, 5)))


class Report(ScratchTest):
    def test_json_needs_no_inputs(self):
        (self.folder / "edges.csv").write_text("from,to\na,b\na,c\nc,d\n")
        self.assertNotIn("no inputs", self.cli("report", "edges.csv").stderr)
        self.assertEqual(self.cli_json("report", "edges.csv"), {
            "unmatched": 2, "drivers": 2, "dedicated": 2,
            "profile": {"sources": 1, "external_dilations": 1, "internal_dilations": 0},
            "states": [
                {"name": "a", "driver": "always", "deletion": "neutral", "centrality": 3},
                {"name": "b", "driver": "sometimes", "deletion": "dispensable", "centrality": 1},
                {"name": "c", "driver": "sometimes", "deletion": "neutral", "centrality": 2},
                {"name": "d", "driver": "never", "deletion": "neutral", "centrality": 1}],
            "edges": [{"from": "a", "to": "b", "class": "ordinary"},
                      {"from": "a", "to": "c", "class": "ordinary"},
                      {"from": "c", "to": "d", "class": "critical"}]})

    def test_sensors_keep_the_arrows_as_drawn(self):
        path = self.write("a.reins", system("a>b a>c"))
        report = self.cli_json("report", path, "--sensors")
        self.assertEqual([s["driver"] for s in report["states"]], ["never", "always", "always"])
        self.assertEqual([edge["from"] for edge in report["edges"]], ["a", "a"])
        self.assertIn("2 sensors for 3 states", self.cli("report", path, "--sensors").stdout)

    def test_text_explains_the_count_of_p1(self):
        path = self.write("a.reins", system("a>a b>b c>c u1>a u2>b u3>c"))
        text = self.cli("report", path).stdout
        self.assertIn("1 driver for 3 states", text)
        self.assertIn("P1 needs 3 links", text)
        self.assertRegex(text, r"\n  a +never +neutral +1\n")
        self.assertEqual(len(self.cli_json("solve", path, "-p", "p1")["links"]), 3)

    def test_csv_is_safe_in_a_spreadsheet(self):
        path = self.write("a.reins", system('=1+1>温,"度'))
        text = self.cli("report", path, "--csv").stdout
        self.assertEqual(text[0], "\ufeff")
        self.assertEqual(list(csv.reader(io.StringIO(text[1:]))), [
            "kind name driver deletion centrality from to class".split(),
            ["state", "'=1+1", "always", "neutral", "2", "", "", ""],
            ["state", '温,"度', "never", "neutral", "1", "", "", ""],
            ["edge", "", "", "", "", "'=1+1", '温,"度', "critical"]])
        self.assertEqual(self.cli("export", path, "-", "--format", "report").stdout, text)
        self.cli("report", path, "--csv", "--json", status=2)

    def test_past_the_limit(self):
        (self.folder / "a.mtx").write_text(
            "%%MatrixMarket matrix coordinate pattern general\n20001 20001 1\n2 1\n")
        self.assertEqual(self.cli_json("report", "a.mtx")["states"][1],
                         {"name": "x2", "driver": "never", "deletion": None, "centrality": None})
        refusal = self.cli("export", "a.mtx", "a.svg", "--colour-by", "centrality", status=2)
        self.assertIn("up to 20000 states", refusal.stderr)

    def test_colours_have_a_legend_and_differ_in_lightness(self):
        for measure, style, keys in [
            ("driver", "colour", ["sometimes a driver", "never a driver"]),
            ("deletion", "greyscale", ["indispensable state", "neutral state"]),
            ("centrality", "greyscale", ["centrality 1"]),
        ]:
            text = self.cli("export", PAPER_EXAMPLE, "-", "--format", "svg", "--style", style,
                            "--colour-by", measure, "--hide", "hulls").stdout
            for key in keys:
                self.assertIn(f">{key}<", text)
            self.assertNotIn(">candidate link<", text)
            circles = list(ElementTree.fromstring(text).iter(SVG + "circle"))
            samples = {circle.get("fill") for circle in circles[10:]}
            self.assertEqual({circle.get("fill") for circle in circles[:10]}, samples)
            steps = sorted(map(lightness, samples))
            self.assertGreater(min(b - a for a, b in zip(steps, steps[1:])), 50)
        self.cli("export", PAPER_EXAMPLE, "a.svg", "--colour-by", "size", status=2)
        self.cli("export", PAPER_EXAMPLE, "a.svg", "--colour-by", "driver", "--view", "curve",
                 status=2)


class OffAndRequired(ScratchTest):
    def marked(self):
        document = {**system("a>b b>a b>c u1>a:2 u2>b:1"), "version": 2}
        document["edges"][1]["enabled"] = False
        document["links"][0]["required"] = True
        return document

    def test_an_edge_that_is_off_is_as_good_as_absent(self):
        rng = random.Random(3)
        for _ in range(6):
            document = {**json.loads(PAPER_EXAMPLE.read_text()), "version": 2}
            for edge in rng.sample(document["edges"], 3):
                edge["enabled"] = False
            off = self.write("off.reins", document)
            document["edges"] = [edge for edge in document["edges"] if "enabled" not in edge]
            absent = self.write("absent.reins", document)
            for command, *words in (
                ["check", "--numeric", "--json"], ["report", "--json"], ["curve", "--json"],
                ["solve", "-p", "p2", "--json", "--method", "lp"],
                ["export", "-", "-p", "p2", "--format", "lp"],
                ["export", "-", "--view", "bipartite", "--format", "tikz"],
            ):
                runs = (self.cli(command, path, *words, status=None) for path in (off, absent))
                one, other = (re.sub(r'"seconds": [^,}]*', "", run.stdout) for run in runs)
                self.assertEqual(one, other)

    def test_figures_mark_both(self):
        path = self.write("a.reins", self.marked())
        for name in ("svg", "tikz"):
            text = self.cli("export", path, "-", "--format", name, "--show", "legend").stdout
            self.assertIn("required link", text)
            self.assertIn("edge switched off", text)
        self.assertEqual(text.count(r"\node[reins required]"), 2)
        self.assertEqual(text.count(r"\draw[reins edge off]"), 2)

    def test_a_mat_file_keeps_both(self):
        self.cli("convert", self.write("a.reins", self.marked()), "a.mat")
        self.assertEqual(self.cli_json("check", "a.mat")["edges"], 2)
        self.assertNotIn("left out", self.cli("convert", "a.mat", "b.reins").stderr)
        back = json.loads((self.folder / "b.reins").read_text())
        self.assertEqual([edge["to"] for edge in back["edges"] if "enabled" in edge], ["a"])
        self.assertEqual([link["from"] for link in back["links"] if "required" in link], ["u1"])


if __name__ == "__main__":
    unittest.main()
