"""C is read and written wherever B is."""
import unittest

import networkx as nx
import numpy as np
import scipy.io
import scipy.sparse
from reading import ReadingTest, arcs_of, arcs_of_matrices, names_of, random_pattern

A = np.array([[0, 1, 0], [0, 0, 1], [2, 0, 0]])
B = np.array([[0], [0], [1]])
C = np.array([[5, 0, 0], [0, 7, 3]])
SENSED = {("x1", "y1"): 1, ("x2", "y2"): 1, ("x3", "y2"): 1}
PRICED = {("x1", "y1"): 5, ("x2", "y2"): 7, ("x3", "y2"): 3}
PLANT = {
    "format": "reins", "version": 2,
    "states": [{"name": "level", "x": 0, "y": 0}, {"name": "flow", "x": 90, "y": 0.5}],
    "inputs": [{"name": "pump", "x": -90, "y": 0}],
    "outputs": [{"name": 'gauge "A" & 水', "x": 180, "y": -40}, {"name": "y7"}, {"name": "idle"}],
    "edges": [{"from": "level", "to": "flow"}],
    "links": [{"from": "pump", "to": "level", "cost": 2}],
    "sensor_links": [
        {"from": "level", "to": 'gauge "A" & 水', "cost": 0},
        {"from": "flow", "to": 'gauge "A" & 水', "cost": 0.1 + 0.2, "enabled": False},
        {"from": "flow", "to": "y7", "cost": 4.5},
    ],
}


def sensor_links_of(document):
    return {(link["from"], link["to"]): link["cost"] for link in document.get("sensor_links", [])}


class OutputsTest(ReadingTest):
    def save(self, **variables):
        scipy.io.savemat(self.folder / "s.mat", variables)
        return "s.mat"


class Variables(OutputsTest):
    def test_random_systems_from_scipy(self):
        for seed in range(6):
            n, p = 2 + seed, 1 + seed % 3
            a, b, c = (random_pattern(seed + i, *shape)
                       for i, shape in enumerate([(n, n), (n, 2), (p, n)]))
            costs = random_pattern(seed + 9, p, n) / 4
            stored = scipy.sparse.csc_matrix(c) if seed % 2 else c
            document = self.read(self.save(A=a, B=b, C=stored, W_C=costs))
            self.assertEqual(arcs_of(document), arcs_of_matrices(a, b))
            self.assertEqual(len(document["outputs"]), p)
            self.assertEqual(sensor_links_of(document),
                             {(f"x{j + 1}", f"y{i + 1}"): costs[i, j] for i, j in np.argwhere(c)})

    def test_c_goes_with_its_a(self):
        for variables, words in (({"sys": {"A": A, "C": C}, "C": 3}, ()),
                                 ({"Ad": A, "Cd": C}, ()), ({"a": A, "c": C}, ()),
                                 ({"A": A, "H": C}, ("--c-var", "H"))):
            self.assertEqual(sensor_links_of(self.read(self.save(**variables), *words)), SENSED)

    def test_c_can_be_declined(self):
        for words in (("--c-var", ""), ("--outputs", "none"), ("--costs-var", "C")):
            document = self.read(self.save(A=A, B=np.eye(3), C=np.eye(3)), *words)
            self.assertEqual(document["outputs"], [])

    def test_literals(self):
        for text in ("A = [0 1; 0 0]; B = [0; 1]; C = [1 0]; D = 0;",
                     "A = np.array([[0, 1], [0, 0]])\nC = np.array([1, 0])"):
            self.assertEqual(sensor_links_of(self.read_text("m.txt", text)), {("x1", "y1"): 1})
            self.assertNotIn("left out", self.said)

    def test_outputs_named_like_states(self):
        document = self.read(self.save(A=A, C=C, state_names=np.array(["p", "v", "a"], object),
                                       output_names=np.array(["p", "mix"], object)))
        self.assertEqual(names_of(document, "outputs"), ["y_p", "mix"])

    def test_another_c_does_not_block_the_file(self):
        square = "[1 2; 3 4]"
        for text, cause in (("C = 1e-6;", "C has 1 column, but A has 2"),
                            ("C = [1 0 1];", "C has 3 columns"),
                            (f"M = eye(2); C = {square}; K = {square};", "damping matrix"),
                            ("R = [10 20]; C = [1e-6 2e-6];", "capacitance"),
                            ("C = inv(A);", "cannot compute “C”"),
                            ("C = [NaN 1];", "C(1, 1) is NaN"),
                            ("C = [1 1]; W_C = [1 -2];", "x2 → y1")):
            with self.subTest(text):
                document = self.read_text("m.m", "A = [0 1; 0 0]; B = [0; 1];\n" + text)
                self.assertEqual(arcs_of(document), {("x2", "x1"): None, ("u1", "x2"): 1})
                self.assertEqual(document["outputs"], [])
                self.assertIn("“C” was left out", self.said)
                self.assertIn(cause, self.said)

    def test_a_c_that_is_asked_for_is_read_or_refused(self):
        path = self.save(A=A, M=A, K=A, C=np.eye(3), H=[[1, 0]])
        self.read(path)
        self.assertIn("name it with --c-var", self.said)
        self.assertIn("say which with --c-var C", self.refusal(path, "--sensors"))
        self.assertEqual(len(self.read(path, "--c-var", "C")["outputs"]), 3)
        self.assertIn("C has 2 columns, but A has 3", self.refusal(path, "--c-var", "H"))

    def test_d_is_left_out(self):
        for d, is_remarked in (([[0], [0]], False), ([[0], [2]], True)):
            self.assertEqual(sensor_links_of(self.read(self.save(A=A, B=B, C=C, D=d))), SENSED)
            self.assertEqual("“D” was left out" in self.said, is_remarked)


class FilesBeside(OutputsTest):
    def setUp(self):
        super().setUp()
        np.savetxt(self.folder / "a.csv", A, delimiter=",")

    def read_c(self, text, *words):
        (self.folder / "c.csv").write_text(text)
        return sensor_links_of(self.read("a.csv", "--c", "c.csv", *words))

    def test_every_format_of_matrix(self):
        np.savetxt(self.folder / "c.txt", C)
        scipy.io.mmwrite(self.folder / "c.mtx", scipy.sparse.coo_matrix(C))
        for name in ("c.txt", "c.mtx", self.save(H=C, Ts=0.1)):
            self.assertEqual(sensor_links_of(self.read("a.csv", "--c", name)), SENSED)
            for costs in (("--costs-from-c",), ("--c-costs", name)):
                self.assertEqual(sensor_links_of(self.read("a.csv", "--c", name, *costs)), PRICED)

    def test_tables_with_and_without_names(self):
        for text in ("5,0,0\n0,7,3\n", "*,,\n,*,*\n", "c11 0 0\n0 c22 c23\n",
                     "x1,x2,x3\n5,0,0\n0,7,3",
                     "y1,5,0,0\ny2,0,7,3\n", ",x3,x1,x2\ny1,0,5,0\ny2,3,0,7\n",
                     ",0,1,2\n0,5,0,0\n1,0,7,3\n", '"x1" "x2" "x3"\n"y1" 5 0 0\n"y2" 0 7 3\n'):
            with self.subTest(text):
                self.assertEqual(self.read_c(text), SENSED)

    def test_a_row_of_totals_is_refused(self):
        (self.folder / "c.csv").write_text(",x1,x2,x3\ngauge,1,0,0\nTotal,1,0,0\n")
        self.assertIn("“Total” could hold sums", self.refusal("a.csv", "--c", "c.csv"))

    def test_a_single_row(self):
        for text in ("0,0,1", "0 0 1\n", "0;0;2,5\n", "x1,x2,x3\n0,0,1\n", "y1,0,0,1\n", "0,0,k"):
            with self.subTest(text):
                self.assertEqual(self.read_c(text), {("x3", "y1"): 1})

    def test_a_wrong_width_is_refused(self):
        for text, cause in (("1,0\n0,1\n", "C has 2 columns, but A has 3"),
                            ("1\n0\n0\n", "C has 1 column, but A has 3"),
                            ("x1,y1\nx2,y2\n", "lists sensor links")):
            (self.folder / "c.csv").write_text(text)
            self.assertIn(cause, self.refusal("a.csv", "--c", "c.csv"))

    def test_c_beside_a_graph_with_inputs(self):
        (self.folder / "c.csv").write_text("0,1\n")
        document = self.read_text("g.dot", "digraph { u1 -> a -> b }", "--c", "c.csv")
        self.assertEqual(sensor_links_of(document), {("b", "y1"): 1})
        self.assertIn("outputs of its own", self.refusal("read.reins", "--c", "c.csv"))

    def test_dedicated_outputs(self):
        document = self.read("a.csv", "--outputs", "dedicated", "--inputs", "dedicated")
        self.assertEqual(sensor_links_of(document), {(f"x{i}", f"y{i}"): 1 for i in (1, 2, 3)})
        self.assertEqual(names_of(document, "inputs"), ["u1", "u2", "u3"])


class Graphs(OutputsTest):
    def test_networkx(self):
        for graph in (nx.DiGraph(), nx.Graph()):
            graph.add_node("probe", kind="output")
            graph.add_edge("a", "probe", cost=2.5)
            graph.add_edge("b", "a")
            nx.write_graphml(graph, self.folder / "g.graphml")
            self.assertEqual(sensor_links_of(self.read("g.graphml")), {("a", "probe"): 2.5})
        graph = nx.DiGraph([("u1", "a"), ("a", "b"), ("b", "y1", {"cost": 3})])
        nx.write_edgelist(graph, self.folder / "g.edges")
        said = self.cli("check", "g.edges", "--sensors").stderr
        self.assertIn("y1 was taken as an output", said)
        self.assertEqual(self.cli_json("solve", "g.edges", "--sensors", "-p", "p2")["cost"], 3)
        for words in ((), ("--sensors", "--outputs", "none")):
            self.assertEqual(self.cli_json("check", "g.edges", *words, status=None)["states"], 3)

    def test_states_may_be_called_y(self):
        for text in ("a y1\ny1 y2\n", "u1 y1\na y2\n", "a y1 -1\na b 2\n"):
            (self.folder / "g.edges").write_text(text)
            self.assertEqual(self.cli_json("check", "g.edges", "--sensors", status=1)["outputs"], 0)

    def test_arcs_that_an_output_cannot_have(self):
        for arcs, cause in (("o -> a", "o → a comes out of an output"),
                            ("i -> o", "i → o joins an input to an output")):
            text = f"digraph {{ a; i [kind=input]; o [kind=output]; {arcs} }}"
            self.assertIn(cause, self.refusal_of_text("g.dot", text))


class Writing(OutputsTest):
    def test_round_trip(self):
        path = self.write("in.reins", PLANT)
        for extension in ("dot", "graphml", "mat"):
            with self.subTest(extension):
                self.cli("convert", path, "out." + extension)
                result = self.read("out." + extension)
                for key in ("states", "inputs", "outputs"):
                    self.assertEqual(result[key], PLANT[key])
                for key in ("edges", "links", "sensor_links"):
                    self.assertCountEqual(result[key], PLANT[key])

    def test_other_tools_read_it(self):
        path = self.write("in.reins", PLANT)
        self.cli("convert", path, "out.mat", "--problem", "p2")
        variables = scipy.io.loadmat(self.folder / "out.mat")
        self.assertEqual(variables["C"].toarray().tolist(), [[1, 0], [0, 1], [0, 0]])
        self.assertEqual(variables["W_C"].toarray()[1, 1], 4.5)
        self.assertNotIn("C_selected", variables)
        self.cli("convert", path, "out.graphml", "--problem", "p2")
        graph = nx.read_graphml(self.folder / "out.graphml")
        self.assertEqual(graph.nodes["y7"]["kind"], "output")
        self.assertEqual(graph.edges["flow", "y7"], {"cost": 4.5})

    def test_the_chosen_sensor_links_are_marked(self):
        path = self.write("in.reins", PLANT)
        self.cli("convert", path, "out.mat", "--sensors", "--problem", "p2")
        variables = scipy.io.loadmat(self.folder / "out.mat")
        self.assertEqual(variables["C_selected"].multiply(variables["W_C"]).sum(), 4.5)
        self.assertNotIn("B_selected", variables)
        self.cli("convert", path, "out.graphml", "--sensors", "--problem", "p1")
        graph = nx.read_graphml(self.folder / "out.graphml")
        self.assertEqual([(a, b) for a, b, chosen in graph.edges(data="selected") if chosen],
                         [("flow", "y7")])


if __name__ == "__main__":
    unittest.main()
