"""GML, Pajek, GEXF, SIF and LGL, as NetworkX, igraph, Gephi, Cytoscape and yEd write them."""
import json
import unittest

import networkx as nx
from reading import ReadingTest, arcs_of, names_of

GEPHI_GEXF = """<?xml version='1.0' encoding='UTF-8'?>
<gexf xmlns="http://gexf.net/1.3" version="1.3" xmlns:viz="http://gexf.net/1.3/viz">
  <meta><creator>Gephi 0.10.1</creator><description></description></meta>
  <graph defaultedgetype="undirected" mode="static">
    <attributes class="node"><attribute id="mc" title="Modularity Class" type="integer"/>
      <attribute id="0" title="kind" type="string"><default>state</default></attribute></attributes>
    <attributes class="edge"><attribute id="0" title="cost" type="double"/></attributes>
    <nodes>
      <node id="11" label="tank"><viz:position x="-100.5" y="200"/></node>
      <node id="12" label="sump"><attvalues><attvalue for="mc" value="2"/></attvalues></node>
      <node id="13" label="drain"/>
      <node id="14" label="pump"><attvalues><attvalue for="0" value="input"/></attvalues></node>
    </nodes>
    <edges>
      <edge id="0" source="11" target="12" weight="2.0"/>
      <edge id="1" source="12" target="13" type="directed"/>
      <edge source="11" target="14"><attvalues><attvalue for="0" value="3"/></attvalues></edge>
    </edges>
  </graph>
</gexf>
"""


def network(directed=True):
    names = ["Höhe", "a & b", "two words", "7", "x]", "lonely"]
    graph = nx.gnm_random_graph(5, 7, seed=3, directed=directed)
    graph.add_node(5)
    return nx.relabel_nodes(graph, dict(enumerate(names)))


class NetworkTest(ReadingTest):
    def assert_same(self, name, graph):
        document = self.read(name)
        self.assertEqual(set(names_of(document)), set(graph))
        self.assertEqual(set(arcs_of(document)), set(graph.to_directed().edges()))

    def edges(self, name, text):
        return {f"{tail}>{head}" for tail, head in arcs_of(self.read_text(name, text))}


class Libraries(NetworkTest):
    def test_networkx(self):
        for write, name in ((nx.write_gml, "g.gml"), (nx.write_pajek, "g.net"),
                            (nx.write_gexf, "g.gexf")):
            for directed in (True, False):
                for path in (name, "g.txt"):
                    with self.subTest((name, directed, path)):
                        write(network(directed), self.folder / path)
                        self.assert_same(path, network(directed))

    def test_networkx_attributes(self):
        graph = nx.DiGraph([("a", "b", {"sign": "+"}), ("pump", "a", {"cost": 2.5})])
        graph.nodes["pump"].update(kind="input", cost=40)
        for write, name in ((nx.write_gml, "g.gml"), (nx.write_gexf, "g.gexf"),
                            (nx.write_graphml, "g.graphml")):
            write(graph, self.folder / name)
            document = self.read(name)
            self.assertEqual(arcs_of(document), {("a", "b"): None, ("pump", "a"): 2.5})
            self.assertEqual(document["inputs"], [{"name": "pump", "cost": 40}])
            self.assertIn("The attribute “sign” was left out.", self.said)

    def test_igraph(self):
        for directed in (True, False):
            expected = nx.relabel_nodes(network(directed), {"a & b": "b", "two words": "c"})
            graph = self.need_igraph().Graph(directed=directed)
            graph.add_vertices(list(expected))
            graph.add_edges(list(expected.edges()))
            graph.es["weight"] = 0.5
            graph.write_gml(str(self.folder / "g.gml"))
            self.assert_same("g.gml", expected)
            graph.vs["id"] = graph.vs["name"]
            graph.write_pajek(str(self.folder / "g.net"))
            self.assert_same("g.net", expected)
        graph.vs["name"] = [f"v{v.index}" for v in graph.vs]  # newer igraph writes only ASCII here
        graph.write_lgl(str(self.folder / "g.lgl"))
        self.assertEqual(len(self.read("g.lgl", "--undirected")["edges"]), 14)


class Programs(NetworkTest):
    def test_gephi(self):
        document = self.read_text("g.xml", GEPHI_GEXF)
        self.assertEqual(arcs_of(document), {("tank", "sump"): None, ("sump", "tank"): None,
                                             ("sump", "drain"): None, ("pump", "tank"): 3})
        self.assertEqual(document["states"][0], {"name": "tank", "x": -100.5, "y": -200})
        self.assertIn("“Modularity Class”, “weight” were left out", self.said)
        self.assertEqual(self.edges("g.gml", (
            'graph\n[\n Creator "Gephi"\n node [ id "a" label "A" graphics [ x 1.0 y 2.0 ] ]\n'
            ' node [ id "b" ]\n edge [ id 0 source "a" target "b" value 1.0 directed 1 ] ]')),
            {"A>b"})

    def test_cytoscape(self):
        self.assertEqual(self.edges("g.gml", (
            'Creator\t"Cytoscape"\nVersion\t1.0\ngraph\t[\n'
            'node [ root_index -2 id -2 graphics [ type "ellipse" fill "#ff9999" ] label "p" ]\n'
            'node [ root_index -1 id -1 label "q" ]\n'
            'edge [ target -1 source -2 graphics [ Line [ ] source_arrow 0 target_arrow 3 ] ]\n'
            'directed 1 ]\nTitle "net"')), {"p>q"})
        self.assertEqual(self.edges("g.sif", "a pd b c\r\nlonely\r\nc inhibits a\r\n"),
                         {"a>b", "a>c", "c>a"})
        document = self.read_text("g.sif", "heat shock\tinteracts with\tp 53\nlonely one\n")
        self.assertEqual(names_of(document), ["heat shock", "p 53", "lonely one"])
        self.assertEqual(self.edges("g.txt", "a pd b c\nd pp e\n"), {"a>b", "a>c", "d>e"})

    def test_yed_arrowheads(self):
        for source, target, expected in (("none", "standard", {"a>b"}), ("delta", "none", {"b>a"}),
                                         ("standard", "t_shape", {"a>b", "b>a"}),
                                         ("none", "none", {"a>b", "b>a"})):
            self.assertEqual(self.edges("g.graphml", (
                '<graphml xmlns:y="y"><graph edgedefault="directed"><node id="a"/><node id="b"/>'
                f'<edge source="a" target="b"><data key="d"><y:BezierEdge><y:Arrows '
                f'source="{source}" target="{target}"/></y:BezierEdge></data></edge></graph>'
                '</graphml>')), expected)
            arrows = " ".join(f'{end}Arrow "{shape}"' for end, shape
                              in (("source", source), ("target", target)) if shape != "none")
            self.assertEqual(self.edges("g.gml", (
                'Creator "yFiles" graph [ directed 1 node [ id 0 LabelGraphics [ text "a" ] ] '
                f'node [ id 1 label "b" ] edge [ source 0 target 1 graphics [ {arrows} ] ] ]')),
                expected)

    def test_pajek(self):
        for text, expected in (
            ('% c\n*Network n\n*Vertices 3\n2 "b c" 0.1 0.2 0.5 ic Red\n*Arcs :1 "likes"\n1 2\n'
             "*Edges\n2 3 1 c Blue\n", {"1>b c", "b c>3", "3>b c"}),
            ("*Vertices 3\r*Arcslist\r1 2 3\r3\r*Edgeslist\r2 3\r", {"1>2", "1>3", "2>3", "3>2"}),
            ("*Vertices 2\n*Matrix\n0 1\n0 0\n*Partition p\n*Vertices 2\n1\n1\n", {"1>2"}),
            ("*Vertices 3\n*Arcs\n1: 1 2\n2:3 1 5\n*Edges\n3: 2 3\n", {"1>2", "3>1", "2>3", "3>2"}),
            ("*Partition p\n*Vertices 2\n1\n1\n*Vector v\n*Vertices 2\n3\n4\n"
             "*Network n\n*Vertices 2\n*Arcs\n2 1\n", {"2>1"}),
            ("*Vertices 3 1\n*Matrix\n0 1\n", {"1>3", "3>1"}),
            ("1 2\n2 3\n3 1\n", {"1>2", "2>3", "3>1"}),
        ):
            self.assertEqual(self.edges("g.net", text), expected)

    def test_the_direction_of_one_gml_edge(self):
        text = "graph [ directed {} node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 {} ] ]"
        for graph in (0, 1):
            for own, directed in (("1", 1), ('"Y"', 1), ('"True"', 1), ("1.0", 1), ("0", 0),
                                  ('"no"', 0), ('""', graph), ("NaN", graph)):
                with self.subTest(own, graph=graph):
                    self.assertEqual(self.edges("g.gml", text.format(graph, f"directed {own}")),
                                     {"1>2"} if directed else {"1>2", "2>1"})
        self.assertIn("not “up”", self.refusal_of_text("g.gml", text.format(1, 'directed "up"')))

    def test_lgl_without_its_extension(self):
        self.assertEqual(self.edges("g.txt", "# a\nb 1\nc 2\n# b\nc 3\n"), {"a>b", "a>c", "b>c"})
        self.assertEqual(self.edges("g.txt", "# one\n1 2\n2 3\n# two\n3 1\n"),
                         {"1>2", "2>3", "3>1"})

    def test_faults(self):
        for name, text, message in (
            ("g.gml", "graph [\nnode [ id 1 ]\nnode [ id", "g.gml:3: The key “id” has no value"),
            ("g.gml", "graph [ node [ id 1 ]", "truncated"),
            ("g.gml", "graph [\nedge [ source 1 target 1 ] ]", "g.gml:2: An edge ends at “1”"),
            ("g.gml", "graph [ ] graph [ ]", "more than one graph"),
            ("g.gml", "graph [ " + "a [ " * 100, "64 levels"),
            ("g.net", "*Vertices 2\n*Arcs\n0 1\n", "g.net:3: “0” is not the number of a vertex"),
            ("g.net", "*Vertices 99999999999\n", "2,000,000 vertices"),
            ("g.net", "*Vertices 2\n*Matrix\n0 1 0\n", "each pair of vertices"),
            ("g.sif", "a pp b\na b\n", "g.sif:2: A line of SIF"),
            ("g.lgl", "a 1\n", "g.lgl:1: A line of LGL"),
            ("g.gexf", GEPHI_GEXF[:600], "g.gexf:"),
        ):
            with self.subTest(message):
                self.assertIn(message, self.refusal_of_text(name, text))


class Spellings(NetworkTest):
    COMPOSED, DECOMPOSED = "caf\u00e9", "cafe\u0301"

    def test_both_spellings_of_an_accent_are_one_state(self):
        for name, text in (("g.csv", "from,to\n{0},tank\ntank,{1}\n"),
                           ("g.sif", "{0} pp tank\ntank pp {1}\n"),
                           ("g.dot", "digraph {{ {0} -> tank -> {1} }}"),
                           ("a.csv", ",{0},tank\n{1},0,1\ntank,1,0\n"),
                           ("e.txt", "{0}' = tank\ntank' = {1}\n")):
            for first, second in ((self.COMPOSED, self.DECOMPOSED),
                                  (self.DECOMPOSED, self.COMPOSED)):
                with self.subTest(name, first=ascii(first)):
                    document = self.read_text(name, text.format(first, second))
                    self.assertEqual((len(document["states"]), len(document["edges"])), (2, 2))

    def test_b_may_have_the_other_spelling(self):
        (self.folder / "b.csv").write_text(f",u1\ntank,0\n{self.DECOMPOSED},1\n")
        document = self.read_text("g.csv", f"from,to\n{self.COMPOSED},tank\n", "--b", "b.csv")
        self.assertIn(("u1", self.COMPOSED), arcs_of(document))

    def test_other_names_that_look_the_same_need_an_answer(self):
        said = self.refusal_of_text("g.csv", "from,to\nH_2,H2\n")
        self.assertIn("“H_2” and “H2” look the same", said)
        self.assertEqual(names_of(self.read("g.csv", "--keep-look-alikes")), ["H_2", "H2"])


class Marks(ReadingTest):
    def test_they_survive_dot_and_graphml(self):
        system = {
            "format": "reins", "version": 3, "states": [{"name": "a"}, {"name": "b"}],
            "inputs": [{"name": "p", "cost": 40}, {"name": "q"}],
            "outputs": [{"name": "s", "cost": 0.5}],
            "edges": [{"from": "a", "to": "b", "enabled": False}, {"from": "b", "to": "a"}],
            "links": [{"from": "p", "to": "a", "cost": 2, "required": True},
                      {"from": "q", "to": "b", "cost": 1, "enabled": False, "required": True}],
            "sensor_links": [{"from": "b", "to": "s", "cost": 1, "required": True}]}
        (self.folder / "s.reins").write_text(json.dumps(system))
        for name in ("g.dot", "g.graphml"):
            self.cli("convert", "s.reins", name)
            self.assertEqual(self.read(name), system)
        graph = nx.read_graphml(self.folder / "g.graphml")
        self.assertEqual((graph.nodes["p"]["cost"], graph["a"]["b"]), (40, {"enabled": False}))

    def test_a_repeated_edge_is_on_if_any_is(self):
        document = self.read_text("g.dot", "digraph { a -> b [enabled=false]; a -> b }")
        self.assertEqual(document["edges"], [{"from": "a", "to": "b"}])


class DotLimit(ReadingTest):
    def test_a_small_text_with_too_many_arcs(self):
        def nodes(letter, count, between=" "):
            return between.join(f"{letter}{i}" for i in range(count))

        a, b = nodes("a", 6000), nodes("b", 6000)
        for body in (
            f"{{{a}}} -> {{{b}}}",
            f"{{ {{ subgraph s {{{a}}} }} }} -> subgraph {{ rank=same; {{{b}}} }} [color=red]",
            " -> ".join(f"{{{nodes(letter, 2000)}}}" for letter in "abcdefg"),
            f'subgraph A {{{a}}} subgraph B {{{b}}} subgraph "A" {{}} -> subgraph B {{}}',
            f"{nodes('a', 6000, ',')} -> {nodes('b', 6000, ':n, ')}",
            f"subgraph A {{{nodes('a', 1000)}}}" + " subgraph A {} -> subgraph A {};" * 21,
            f"{{ {nodes('a', 6000, ' -> ')} }} /* }} */ -> {{{b}}}",
        ):
            with self.subTest(body[-30:]):
                self.assertIn("g.dot:2: The system is past the limit of 20,000,000 arcs",
                              self.refusal_of_text("g.dot", f"digraph {{\n{body} }}"))

    def test_repeats_labels_and_comments_do_not_count(self):
        many = " ".join(f"a{i}" for i in range(6000))
        text = (f'digraph {{ {{{"a " * 6000}}} -> {{{"b " * 6000}}}\n'
                f"// {{{many[:9000]}}} -> {{{many[:9000]}}}\n /* {{{many}}}\n -> {{{many}}} */ }}")
        self.assertEqual(set(arcs_of(self.read_text("g.dot", text))), {("a", "b")})


if __name__ == "__main__":
    unittest.main()
