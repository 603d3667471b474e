"""Graphs as NetworkX, igraph, Graphviz and yEd write them."""
import os
import subprocess
import unittest

import networkx as nx
from reading import ReadingTest, arcs_of, names_of

YED = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key for="node" id="d6" yfiles.type="nodegraphics"/>
  <graph edgedefault="directed" id="G">
    <edge id="e0" source="n0" target="n1::n0"/>
    <node id="n0"><data key="d6"><y:ShapeNode>
      <y:Geometry height="30.0" width="30.0" x="85.0" y="-15.0"/>
      <y:NodeLabel>pump &amp;
        valve<y:LabelModel><y:SmartNodeLabelModel distance="4.0"/></y:LabelModel></y:NodeLabel>
    </y:ShapeNode></data></node>
    <node id="n1" yfiles.foldertype="group">
      <data key="d6"><y:GroupNode><y:NodeLabel>Tanks</y:NodeLabel></y:GroupNode></data>
      <graph edgedefault="directed" id="n1:">
        <node id="n1::n0"><data key="d6"><y:ShapeNode>
          <y:Geometry height="30.0" width="30.0" x="285.0" y="85.0"/>
          <y:NodeLabel>tank</y:NodeLabel></y:ShapeNode></data></node>
        <node id="n1::n1"><data key="d6"><y:ShapeNode>
          <y:NodeLabel hasText="false"/><y:NodeLabel>tank</y:NodeLabel></y:ShapeNode></data></node>
      </graph>
    </node>
  </graph>
</graphml>
"""


def plant():
    graph = nx.relabel_nodes(nx.gnm_random_graph(12, 30, seed=1, directed=True), lambda v: f"x{v}")
    graph.add_edge("x3", "x3")
    graph.add_edge("u1", "x1", cost=2.5)
    graph.add_edge("u2", "x5", cost=0.0)
    return graph


def arcs_of_graph(graph):
    return {(str(a), str(b)): cost for a, b, cost in graph.to_directed().edges(data="cost")}


def graphml(body, head=""):
    return f'<?xml version="1.0"?>{head}\n<graphml><graph>{body}</graph></graphml>'


class EdgeLists(ReadingTest):
    def test_networkx(self):
        for options in ({}, {"data": ["cost"]}, {"data": ["cost"], "delimiter": ","}):
            with self.subTest(options):
                nx.write_edgelist(plant(), self.folder / "g.txt", **options)
                self.assertEqual(arcs_of(self.read("g.txt")), arcs_of_graph(plant()))
                self.assertIn("u1 and u2 were taken as inputs", self.said)

    def test_numbering_makes_no_phantom_state(self):
        for first, step in ((0, 1), (1, 1), (5, 3000)):
            graph = nx.cycle_graph(range(first, first + 1500 * step, step), nx.DiGraph)
            nx.write_edgelist(graph, self.folder / "g.txt", data=False)
            self.assertEqual(names_of(self.read("g.txt")), [str(v) for v in graph])

    def test_columns_that_are_left_out_are_named(self):
        self.read_text("g.csv", "year,from,to,weight,type\n1,a,b,2,+\n2,b,c,3,-\n")
        self.assertIn("The columns “year”, “type” were left out.", self.said)
        self.assertIn("The column “weight” was left out for edges between states", self.said)
        self.read_text("g.txt", "1 2 -2 1600000000\n2 3 5 1600000001\n")
        self.assertIn("The column 4 was left out.", self.said)
        self.read_text("g.txt", "a b {'weight': 2}\nu1 a {'cost': 3, 'sign': '+'}\n")
        self.assertIn("The attributes “weight”, “sign” were left out.", self.said)

    def test_options_settle_doubts(self):
        self.assertIn("--header yes for counts",
                      self.refusal_of_text("g.txt", "3 3\n1 2\n2 3\n1 3"))
        for header, n_edges in (("yes", 3), ("no", 4)):
            self.assertEqual(len(self.read("g.txt", "--header", header)["edges"]), n_edges)
        self.assertIn("--as edges", self.refusal_of_text("g.txt", "pump tank\n"))
        self.assertEqual(names_of(self.read("g.txt", "--as", "edges")), ["pump", "tank"])


class GraphML(ReadingTest):
    def test_networkx(self):
        graph = nx.relabel_nodes(plant(), {"u1": "pump <&> é"})
        graph.nodes["pump <&> é"]["kind"] = graph.nodes["u2"]["kind"] = "input"
        nx.write_graphml(graph, self.folder / "g.GraphML")
        self.assertEqual(arcs_of(self.read("g.GraphML")), arcs_of_graph(graph))

    def test_undirected(self):
        graph = nx.path_graph(4)
        nx.write_graphml(graph, self.folder / "g.xml")
        self.assertEqual(arcs_of(self.read("g.xml")), arcs_of_graph(graph))

    def test_igraph(self):
        graph = self.need_igraph().Graph([(0, 1), (1, 0), (2, 0)], directed=True)
        graph.vs["name"] = ["tank", "sump", "u1"]
        graph.es["cost"] = [None, None, 4.0]
        expected = {("tank", "sump"): None, ("sump", "tank"): None, ("u1", "tank"): 4}
        for name in ("g.graphml", "g.dot"):
            graph.write(str(self.folder / name))
            self.assertEqual(arcs_of(self.read(name)), expected)

    def test_every_spelling_of_a_boolean(self):
        nodes = '<node id="a"/><node id="b"/><node id="u1"/>'
        for word, is_true in (("true", True), ("1", True), (" 1 ", True),
                              ("false", False), ("0", False)):
            for default in ("directed", "undirected"):
                document = self.read_text("g.graphml", (
                    f'<graphml><graph edgedefault="{default}">{nodes}'
                    f'<edge source="a" target="b" directed="{word}"/>'
                    f'<edge source="u1" target="a" directed="1"><data key="enabled">{word}</data>'
                    "</edge></graph></graphml>"))
                self.assertEqual(len(document["edges"]), 1 if is_true else 2)
                self.assertEqual(document["links"][0].get("enabled", True), is_true)

    def test_yed(self):
        document = self.read_text("g.graphml", YED)
        self.assertEqual(document["states"], [
            {"name": "pump & valve", "x": 100, "y": 0},
            {"name": "tank (n1::n0)", "x": 300, "y": 100},
            {"name": "tank (n1::n1)"},
        ])
        self.assertEqual(set(arcs_of(document)), {("pump & valve", "tank (n1::n0)")})

    def test_encodings(self):
        text = graphml('<node id="Łódź"/>').replace("?>", ' encoding="{}"?>')
        for encoding in ("UTF-16", "ISO-8859-2"):
            (self.folder / "g.graphml").write_bytes(text.format(encoding).encode(encoding))
            self.assertEqual(names_of(self.read("g.graphml")), ["Łódź"])

    def test_it_loads_nothing_external(self):
        os.mkfifo(self.folder / "pipe")  # Opening it would hang the test.
        head = f'<!DOCTYPE graphml [<!ENTITY e SYSTEM "{self.folder}/pipe">]>'
        text = graphml('<node id="n0"><data key="name">&e;</data></node>', head)
        self.assertIn("entity", self.refusal_of_text("g.graphml", text))
        text = graphml('<node id="a"/>', f'<!DOCTYPE graphml SYSTEM "{self.folder}/pipe">')
        self.assertEqual(names_of(self.read_text("g.graphml", text)), ["a"])

    def test_faults(self):
        for text, message in (
            (graphml('<node id="a"/>\n<edge source="a" target="b"/>'), "g.graphml:3: An edge ends"),
            (graphml('<node id="a"/><node id="a"/>'), "repeated"),
            (graphml("<a>" * 100 + "</a>" * 100), "64 levels"),
            (graphml('<node id="a">'), "g.graphml:2: The XML is not well formed"),
            (graphml("")[:-12], "g.graphml:2: "),
            (graphml("</graph><graph>"), "more than one graph"),
            ("<svg/>", "not GraphML"),
        ):
            with self.subTest(message):
                self.assertIn(message, self.refusal_of_text("g.graphml", text))


class Dot(ReadingTest):
    def test_positions_from_graphviz(self):
        text = 'digraph { pump [kind=input]; pump -> a [cost=2.5]; a -> {b c}; b -> b }'
        laid_out = subprocess.run(["dot", "-Tdot"], input=text, text=True, check=True,
                                  capture_output=True).stdout
        document = self.read_text("g.gv", laid_out)
        self.assertEqual(arcs_of(document),
                         {("pump", "a"): 2.5, ("a", "b"): None, ("a", "c"): None, ("b", "b"): None})
        a, b, c = sorted(document["states"], key=lambda state: state["name"])
        self.assertEqual((b["y"] - a["y"], c["y"] - a["y"]), (72, 72))

    def test_inches_are_spread_out(self):
        a, b = self.read_text("g.dot", 'graph { a [pos="0,0!"]; b [pos="1,0!"] }')["states"]
        self.assertGreater(b["x"] - a["x"], 60)

    def test_labels(self):
        text = 'digraph { %s [label=<<b>x</b><sub>1</sub> &amp; co>]; %s [label="two\\nlines"] }'
        self.assertEqual(names_of(self.read_text("g.dot", text % ("a", "b"))), ["a", "b"])
        self.assertEqual(names_of(self.read_text("g.dot", text % ("n0", "n1"))),
                         ["x1 & co", "two lines"])

    def test_directions(self):
        text = "graph { a -- b; a -- p; p [kind=input] }"
        self.assertEqual(arcs_of(self.read_text("g.txt", text)),
                         {("a", "b"): None, ("b", "a"): None, ("p", "a"): 1})
        text = "// c\rdigraph { a -> b [dir=back]; b -> c [dir=both]; a -> c [style=invis] }"
        self.assertEqual(set(arcs_of(self.read_text("g.txt", text))),
                         {("b", "a"), ("b", "c"), ("c", "b")})

    def test_braces_that_end_no_graph(self):
        text = 'digraph { "a}" -> b /* } */ // }\n} /* a comment\nof two lines */\n'
        self.assertEqual(names_of(self.read_text("g.dot", text)), ["a}", "b"])

    def test_it_opens_no_file_that_it_names(self):
        os.mkfifo(self.folder / "pipe")  # Opening it would hang the test.
        text = 'digraph { a [image="pipe", shapefile="pipe", label=<<img src="pipe"/>>] }'
        self.assertEqual(names_of(self.read_text("g.dot", text)), ["a"])

    def test_faults(self):
        for text, message in (
            ("digraph {\n a -> \n}", "g.dot:3: Graphviz cannot read this: syntax error"),
            ("digraph { 2a -> b }", "badly delimited number"),
            ("digraph { a -> p; p [kind=input] }", "goes into an input"),
            ("digraph { u1 -> a [cost=-1] }", "u1 → a: The cost -1 is negative"),
            ("digraph {" + "{" * 100 + "a" + "}" * 101, "64 levels"),
            ("digraph { a } digraph { b }", "more than one graph"),
            ("digraph { a }\n\ndigraph { b }", "more than one graph"),
            ("digraph { a } b", "syntax error"),
            ("digraph {}", "no states"),
        ):
            with self.subTest(message):
                self.assertIn(message, self.refusal_of_text("g.dot", text))


class AdjacencyLists(ReadingTest):
    def test_networkx(self):
        for seed in range(5):
            graph = nx.gnm_random_graph(12, 24, seed=seed, directed=True)
            for name in ("g.adjlist", "g.txt"):
                nx.write_adjlist(graph, self.folder / name)
                document = self.read(name)
                self.assertEqual(arcs_of(document), arcs_of_graph(graph))
                self.assertEqual(len(document["states"]), 12)

    def test_the_option_settles_a_doubt(self):
        self.assertIn("--as edges or --as adjacency",
                      self.refusal_of_text("g.txt", "1 2 3\n2 3\n3 1 2\n4 1\n"))
        for kind, n_edges in (("edges", 4), ("adjacency", 6)):
            self.assertEqual(len(self.read("g.txt", "--as", kind)["edges"]), n_edges)


if __name__ == "__main__":
    unittest.main()
