"""What the command line says of a model, as it is written."""
import json
import subprocess
import unittest

import numpy
import scipy.io

from harness import ScratchTest

TANKS = "h1' = -a*h1 + b*u\nh2' = -a*h2 + b*u\ny = h1 + h2\n"
SPINNING = "w1' = a*w2*w3 + u\nw2' = b*w1*w3\nw3' = c*w1*w2\n"


class ModelTest(ScratchTest):
    def file(self, text, name="model.eqn"):
        (self.folder / name).write_text(text)
        return name

    def ranks(self, text, *words):
        got = self.cli_json("check", self.file(text), *words, status=None)
        return got["rank"], got["motion_rank"]


class Verdicts(ModelTest):
    def test_a_no_names_the_quantity(self):
        for text, side, sentence in (
            ("S' = -b*S*I - u*S\nI' = b*S*I - g*I\nR' = g*I + u*S", [], "changes S + I + R."),
            (TANKS, [], "No input changes h1 − h2."),
            (TANKS, ["--sensors"], "a shift of h1 and h2 in the ratio 1 : −1."),
            ("m1*v1' = u\nm2*v2' = -u", [], "No input changes m1·v1 + m2·v2."),
            ("0.5*v1' = u\n1.25*v2' = -u", [], "No input changes 2·v1 + 5·v2."),
            (SPINNING, [], "No input changes c·w2² − b·w3²."),
            ("p' = sin(q - p)\nq' = w + sin(r - q)\nr' = sin(p - r)\ny = p - q", ["--sensors"],
             "cannot tell a common shift of p, q and r."),
            ("p' = u\nq' = u*cos(p)", [], "a certain combination of p and q."),
            ("p' = u\nq' = -q", [], "q is unreachable"),
        ):
            with self.subTest(text):
                self.assertIn(sentence, self.cli("check", self.file(text), *side, status=1).stdout)

    def test_it_offers_what_helps(self):
        said = self.cli("check", self.file(TANKS), status=1).stdout
        self.assertIn("One more input, into h1, would be enough.", said)
        self.assertIn("The pattern, by Theorem 1: Structurally controllable", said)
        name = self.file("inputs: v, w\nx' = v*cos(a)\nz' = v*sin(a)\na' = w\nat: v = 0")
        said = self.cli("check", name, status=1).stdout
        self.assertIn("Controllable only while it moves", said)
        self.assertIn("--guarantee motion", said)
        self.cli("check", name, "--guarantee", "motion")

    def test_an_input_that_acts_only_in_motion_can_be_chosen(self):
        name = self.file("inputs: v, d\nx' = v*cos(a)\nz' = v*sin(a)\na' = v*tan(d)\nat: v = 0")
        self.assertEqual(self.ranks((self.folder / name).read_text()), (1, 3))
        got = self.cli_json("solve", name, "--guarantee", "motion", "--problem", "p1")
        self.assertEqual([each["name"] for each in got["inputs"]], ["d"])
        self.cli("explain", name, "--guarantee", "motion", "--problem", "p2")
        name = self.file("p' = -q*u1 + p*u2^2\nq' = p*u1 + q*u2^2\nat: u2 = 0")
        self.assertEqual(self.cli_json("solve", name, "--problem", "p1")["count"], 2)

    def test_numbers_are_the_models_own(self):
        name = self.file(TANKS)
        self.assertEqual(self.cli_json("check", name, "--numeric", status=1)["kalman_rank"], 1)
        got = self.cli_json("check", name, "--numeric", "--guarantee", "structural")
        self.assertEqual(got["kalman_rank"], 2)

    def test_identities_hold(self):
        for first, second, rank in (
            ("sin(2*c)", "2*sin(c)*cos(c)", 1), ("exp(c + d)", "exp(c)*exp(d)", 1),
            ("sqrt(2)*sqrt(3)", "sqrt(6)", 1), ("log(c*d)", "log(c) + log(d)", 1),
            ("cos(c)", "-cos(c + 2*pi/3) - cos(c - 2*pi/3)", 1), ("0.1 + 0.2", "0.3", 1),
            ("sin(2*c)", "2*sin(c)*cos(c) + 1e-150", 2), ("1", "2^61", 2),
            ("1", "1 + exp(-8750/c)", 2), ("f(c, d)", "f(d, c)", 2), ("f(c, d)", "f(c, d)", 1),
        ):
            with self.subTest(first=first, second=second):
                self.assertEqual(self.ranks(f"p' = ({first})*p + u\nq' = ({second})*q + u"),
                                 (rank, rank))

    def test_a_difference_far_down_two_chains_counts(self):
        def chain(name, last):
            rates = [f"{name}{i}' = -sqrt(2)*{name}{i} + 1e-6*({name}{i - 1} + {name}{i + 1})"
                     for i in range(2, 12)]
            return [f"{name}1' = u + {name}2", *rates, f"{name}12' = {name}11 - {last}*{name}12"]
        for last, rank in (("sqrt(3)", 24), ("sqrt(20)/2", 12)):
            self.assertEqual(self.ranks("\n".join(chain("p", "sqrt(5)") + chain("q", last))),
                             (rank, rank))

    def test_branches(self):
        for text, n_edges, rank in (
            ("p' = u - max(p, 0)\nq' = u - max(q, 0)", 2, 1),
            ("p' = max(-0.01, min(0.01, u))\nq' = p", 1, 2),
            ("p' = u\nq' = p - max(-5, min(5, p))", 1, 2),
            ("p' = u\nq' = abs(p) - p", 1, 2),
            ("p' = u - max(p, q)\nq' = max(p, q) - u", 4, 1),
            ("at: p = -1\np' = u\nq' = max(p, 0)", 0, 1),
        ):
            with self.subTest(text):
                got = self.cli_json("check", self.file(text), status=None)
                self.assertEqual((got["edges"], got["rank"]), (n_edges, rank))

    def test_a_limit_holds_whatever_another_does(self):
        name = self.file("p' = u1 - max(p, 0)\nq' = u1 - q\nr' = u2 + max(r, 0) - r")
        self.assertIn("No input changes p − q while no limit is reached",
                      self.cli("check", name, status=1).stdout)

    def test_motions(self):
        for text, side, rank in (
            ("p(k+1) = -p(k)\nq(k+1) = q(k)\ny(k) = abs(p(k)) + q(k)", ["--sensors"], 1),
            ("p(k+1) = -p(k)\nq(k+1) = -q(k)\ny(k) = abs(p(k)) + q(k)", ["--sensors"], 2),
            ("p(k+1) = p(k) + sin(pi*k)*u(k)", [], 0),
            ("p^{(3)} = u\nq^{(3)} = f(t)*u", [], 6),
            ("p' = u\nq' = erfc(20)*p", [], 2),
        ):
            with self.subTest(text):
                self.assertEqual(self.ranks(text, *side)[1], rank)

    def test_singular_operating_points(self):
        for rate in ("p*abs(p)", "p*sqrt(p^2 + q^2)", "p^1.5"):
            self.assertEqual(self.ranks(f"at: p = 0, q = 0\np' = u\nq' = {rate}"), (1, 2), rate)
        for rate in ("abs(p)", "sign(p)*sqrt(abs(p))", "cos(sqrt(p))", "p/q*sin(q)", "sqrt(p)"):
            name = self.file(f"at: p = 0, q = 0\np' = u\nq' = {rate}")
            self.assertIn("no derivative", self.cli("check", name, status=2).stderr, rate)

    def test_a_candidate_that_is_not_chosen_does_not_push(self):
        name = self.file(SPINNING.replace(" + u", ""))
        got = self.cli_json("solve", name, "--inputs", "dedicated", "--problem", "p1")
        self.assertEqual(got["count"], 2)


class WhichGuarantee(ModelTest):
    def edited(self, edit):
        self.cli("convert", self.file(TANKS), "tanks.reins", "--force")
        document = json.loads((self.folder / "tanks.reins").read_text())
        edit(document)
        return self.write("edited.reins", document)

    def test_edits_by_hand_give_the_pattern(self):
        for edit in (
            lambda d: d["edges"].append({"from": "h1", "to": "h2"}), lambda d: d["edges"].pop(),
            lambda d: d["links"].pop(), lambda d: d["states"].append({"name": "h3"}),
        ):
            path = self.edited(edit)
            done = self.cli("check", path, "--json", status=None)
            self.assertEqual(json.loads(done.stdout)["guarantee"], "structural")
            self.assertIn("about the pattern", done.stderr)
            done = self.cli("check", path, "--guarantee", "model", status=2)
            self.assertIn("changed", done.stderr)

    def test_whole_inputs_may_come_and_go(self):
        def add(document):
            document["inputs"].append({"name": "valve"})
            document["links"].append({"from": "valve", "to": "h2", "cost": 1})
        self.assertEqual(self.cli_json("check", self.edited(add))["guarantee"], "model")
        got = self.cli_json("check", self.edited(lambda d: d.update(links=[], inputs=[])), status=1)
        self.assertEqual((got["guarantee"], got["rank"]), ("model", 0))

    def test_a_worksheet_is_about_the_model(self):
        self.cli("convert", self.file(TANKS), "tanks.reins")
        self.cli("worksheet", "tanks.reins", "sheet.pdf", "-p", "p1", "--guarantee", "structural")
        for words in ([], ["--guarantee", "model"]):
            done = self.cli("worksheet", "tanks.reins", "sheet.pdf", "-p", "p1", *words,
                            "--solutions", "key.pdf", status=None)
            self.assertIn("model", done.stderr + subprocess.run(
                ["pdftotext", self.folder / "sheet.pdf", "-"], capture_output=True, text=True,
                check=True).stdout)

    def test_past_the_limit_is_the_pattern(self):
        name = self.file("x0' = u\n" + "".join(f"x{i + 1}' = sin(x{i})\n" for i in range(100)))
        self.assertIn("the limit is 100 states", self.cli("check", name).stderr)
        self.cli("check", name, "--guarantee", "model", status=2)

    def test_a_drawing_has_no_model(self):
        path = self.edited(lambda d: d.pop("io.github.reins.equations"))
        self.assertEqual(self.cli("check", path).stderr, "")
        done = self.cli("check", path, "--guarantee", "motion", status=2)
        self.assertIn("no equations", done.stderr)


class Matrices(ModelTest):
    def rank(self, *words):
        return self.cli_json("check", *words, "--guarantee", "model", status=None)["rank"]

    def test_they_stay_patterns_unless_asked(self):
        name = self.file("A = [-k/m 0; 0 -k/m];\nB = [1; 2];\n", "tanks.m")
        self.assertIn("--guarantee model", self.cli("check", name).stderr)
        self.assertEqual(self.rank(name), 1)
        self.cli("convert", name, "tanks.reins", "--guarantee", "model")
        self.assertEqual(self.cli_json("check", "tanks.reins", status=1)["guarantee"], "model")
        self.assertNotIn("--guarantee", self.cli("check", self.file(
            "A = [1 0; 0 1];\nB = [1; 1];\n", "ones.m")).stderr)

    def test_cells(self):
        b = self.file("1\n1\n", "b.csv")
        for first, second, rank in (("a", "a", 1), ("a22", "*", 2), ("*", "*", 2), ("x", "x", 2),
                                    ("k(1)*2", "k(2)", 2), ("-a+b", "b-a", 1), ("1/2", "0.5", 1)):
            a = self.file(f"{first},0\n0,{second}\n", "a.csv")
            self.assertEqual(self.rank(a, "--as", "matrix", "--header", "no", "--b", b), rank)
        for cell in ("x1", "2i", "a-a"):
            self.cli("check", self.file(f"{cell},0\n1,2\n", "a.csv"), "--as", "matrix", "--header",
                     "no", "--b", b, "--guarantee", "model", status=2)

    def test_rounding_breaks_no_balance(self):
        for first, second, e, rank in (
            (0.1 + 0.2, 0.3, 1, 1), (1 - 2 / 3, 1 / 3, 1, 1), (0.3, 0.3 + 1e-12, 1, 2),
            (float(numpy.float32(0.3)), 0.3, 1, 1),
            (0.3, 0.3, 2, 2), (0.3, 0.6, 2, 1),
        ):
            scipy.io.savemat(self.folder / "m.mat", {
                "A": numpy.diag([first, second]), "B": [[1.], [1.]], "E": numpy.diag([1., e])})
            self.assertEqual(self.rank("m.mat"), rank, (first, second, e))

    def test_what_a_script_computes_stays_exact(self):
        for corner, rank in (("sqrt(2) + sqrt(3)", 1), ("sqrt(2) + sqrt(3) + 1e-30", 2)):
            (self.folder / "m.m").write_text(f"A = [sqrt(2), sqrt(3); 0, {corner}]; B = [1; 1];")
            self.assertEqual(self.rank("m.m"), rank, corner)


if __name__ == "__main__":
    unittest.main()
