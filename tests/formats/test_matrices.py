"""Matrices as NumPy and SciPy write them, and the options for reading."""
import csv
import unittest
import zipfile

import numpy as np
import scipy.io
import scipy.sparse
from harness import PAPER_EXAMPLE
from reading import ReadingTest, arcs_of, arcs_of_matrices, names_of, random_pattern

A = random_pattern(1, 6, 6)
B = random_pattern(2, 6, 3)


class RealTools(ReadingTest):
    def test_savetxt(self):
        for seed, delimiter in enumerate([" ", ",", "\t", ";", ", "]):
            for a in (random_pattern(seed, 4 + seed, 4 + seed) * -0.37, A * 1j):
                with self.subTest(delimiter=delimiter, dtype=a.dtype):
                    np.savetxt(self.folder / "a.txt", a, delimiter=delimiter, header="the plant")
                    self.assertEqual(arcs_of(self.read("a.txt")), arcs_of_matrices(a))

    def test_three_files(self):
        costs = B * 0.25
        for name, matrix in (("a.csv", A), ("b.csv", B), ("w.csv", costs)):
            np.savetxt(self.folder / name, matrix, delimiter=",")
        self.assertEqual(arcs_of(self.read("a.csv", "--b", "b.csv")), arcs_of_matrices(A, B))
        self.assertEqual(arcs_of(self.read("a.csv", "--b", "b.csv", "--costs", "w.csv")),
                         arcs_of_matrices(A, B, costs))
        self.assertEqual(arcs_of(self.read("a.csv", "--b", "b.csv", "--costs-from-b")),
                         arcs_of_matrices(A, B, B))

    def test_numpy_literals(self):
        for text in (repr(A), str(A * 0.5), str(A.tolist()), repr(A != 0), repr(A * (1 + 1j)),
                     repr(A.astype(np.float32)), repr(scipy.sparse.coo_matrix(A).todense())):
            with self.subTest(text=text):
                self.assertEqual(arcs_of(self.read_text("a.txt", text)), arcs_of_matrices(A))

    def test_wrapped_numpy_rows(self):
        a = random_pattern(3, 30, 30) / 7
        self.assertEqual(arcs_of(self.read_text("a.txt", str(a))), arcs_of_matrices(a))
        self.assertIn("abbreviated", self.refusal_of_text("a.txt", str(np.ones((50, 50)))))

    def test_matrix_market(self):
        lower = np.tril(A, -1) * 1.0
        for a in (A, A + A.T, lower - lower.T, A * 1j, lower * 1j - lower.T * 1j):
            for form in (np.asarray, scipy.sparse.coo_matrix):
                with self.subTest(a=a, form=form):
                    scipy.io.mmwrite(self.folder / "a.mtx", form(a))
                    self.assertEqual(arcs_of(self.read("a.mtx")), arcs_of_matrices(a))
        scipy.io.mmwrite(self.folder / "b.mtx", scipy.sparse.coo_matrix(B), field="pattern")
        self.assertEqual(arcs_of(self.read("a.mtx", "--b", "b.mtx")), arcs_of_matrices(a, B))


class AsPeopleSave(ReadingTest):
    def test_encodings_and_dialects(self):
        names = ["Größe", "débit", "a, b", "x4", "x5", "x6"]
        rows = [["Zustand"] + names] + [[name] + list(row * 0.5) for name, row in zip(names, A)]
        expected = {(names[j], names[i]): None for i, j in np.argwhere(A)}
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-32"):
            for delimiter, mark in ((",", "."), (";", ","), ("\t", ",")):
                with self.subTest(encoding=encoding, delimiter=delimiter):
                    with open(self.folder / "A.CSV", "w", encoding=encoding, newline="") as file:
                        writer = csv.writer(file, delimiter=delimiter)
                        writer.writerows([["My plant"] + [""] * 6, [""] * 7])
                        writer.writerows([str(x).replace(".", mark) for x in row] for row in rows)
                    document = self.read("A.CSV")
                    self.assertEqual((names_of(document), arcs_of(document)), (names, expected))

    def test_a_row_past_the_limit(self):
        self.assertIn("a.csv:1: The system is past the limit",
                      self.refusal_of_text("a.csv", "0," * 2_000_005))

    def test_other_containers_are_named(self):
        with zipfile.ZipFile(self.folder / "a.ods", "w") as archive:
            archive.writestr("content.xml", "<document/>")
        self.assertIn("CSV", self.refusal("a.ods"))


class Assumptions(ReadingTest):
    def read_b(self, text, options=()):
        (self.folder / "b.csv").write_text(text)
        document = self.read_text("a.csv", "0,0,0\n1,0,0\n0,1,0\n", "--b", "b.csv", *options)
        return {(link["from"], link["to"]) for link in document["links"]}

    def test_the_first_column_of_b(self):
        alone = {("u1", "x1")}
        both = {("u1", "x1"), ("u1", "x2"), ("u1", "x3"), ("u2", "x1")}
        for text, links in ((",u1\n1,1\n2,0\n3,0\n", alone), ("x1,1\nx2,0\nx3,0\n", alone),
                            ("b11,1\nb21,0\nb31,0\n", both), ("1,1\n1,0\n1,0\n", both)):
            self.assertEqual(self.read_b(text), links, text)
        for text in ("tank,1\nsump,0\npipe,0\n", "p,1\nq,0\nr,0\n", "1,1\n2,0\n3,0\n"):
            for reply, links in (("yes", alone), ("no", both)):
                self.assertEqual(self.read_b(text, options=("--state-names", reply)), links, text)
            self.assertIn("--state-names yes or --state-names no",
                          self.refusal("a.csv", "--b", "b.csv"))

    def test_a_column_of_comments_in_b(self):
        self.assertIn(("fan", "x2"), self.read_b("pump,fan\n1,0\n0,k\n0,0\n"))
        (self.folder / "b.csv").write_text("pump,Remarks\n1,\n0,leaks\n0,\n")
        self.assertIn("Column 2 could hold comments", self.refusal("a.csv", "--b", "b.csv"))

    def test_the_title_of_b(self):
        links = self.read_b("Inputs of the plant\ndébit\n1\n0\n0\n")
        self.assertEqual(links, {("débit", "x1")})
        self.assertIn("b.csv: What stands above line 2 was taken as a title", self.said)

    def test_a_doubtful_first_row_of_an_edge_list(self):
        for text in ("left,right\np,q\nq,r\n", "V1,V2\np,q\nq,r\n",
                     "node1,node2\nnode2,node3\nnode3,node1\n"):
            with self.subTest(text):
                self.assertIn("--header yes or --header no", self.refusal_of_text("t.csv", text))
                for header, n_edges in (("yes", 2), ("no", 3)):
                    self.assertEqual(len(self.read("t.csv", "--header", header)["edges"]), n_edges)

    def test_a_comment_between_spaces_may_be_a_row(self):
        text = "# the plant\na b\n#1 b\nb a\n# no edge\n"
        self.assertIn("--comments yes or --comments no", self.refusal_of_text("t.txt", text))
        self.assertEqual(names_of(self.read("t.txt", "--comments", "no")), ["a", "b", "#1"])

    def test_a_title_among_empty_zeros(self):
        text = ",Reactor,level,heat\nReactor,,,\nlevel,,,1\nheat,,1,\n"
        self.assertIn("title of a group", self.refusal_of_text("t.csv", text))
        self.assertEqual(len(self.read_text("t.csv", text.replace("Reactor", "x1"))["states"]), 3)

    def test_many_words_that_fill_a_matrix(self):
        words = ["raises", "lowers", "binds", "nothing"]
        rows = [f"x{i}," + ",".join(words[i:] + words[:i]) for i in range(4)]
        said = self.refusal_of_text("t.csv", "\n".join([",x0,x1,x2,x3", *rows]))
        self.assertIn("means an entry or a zero", said)

    def test_rows_that_look_like_comments(self):
        text = "from,to\n#1 pump,tank\n# a note\n%RH,tank\ntank,valve\n"
        self.assertIn("--comments yes or --comments no", self.refusal_of_text("t.csv", text))
        self.assertEqual(names_of(self.read("t.csv", "--comments", "yes")), ["tank", "valve"])
        self.assertEqual(names_of(self.read("t.csv", "--comments", "no")),
                         ["#1 pump", "tank", "%RH", "valve"])


class Options(ReadingTest):
    def test_it_says_which_way_it_read(self):
        np.savetxt(self.folder / "a.txt", A)
        self.assertEqual(arcs_of(self.read("a.txt")), arcs_of_matrices(A))
        self.assertIn("state matrix (row = head)", self.said)
        self.assertEqual(arcs_of(self.read("a.txt", "--transpose")), arcs_of_matrices(A.T))
        self.assertIn("adjacency matrix (row = tail)", self.said)
        self.read(PAPER_EXAMPLE, "--transpose")
        self.assertIn("--transpose did nothing", self.said)

    def test_an_unclear_table_names_the_option(self):
        self.assertIn("--as matrix or --as edges", self.refusal_of_text("t.csv", "1,2\n2,0\n"))
        self.assertEqual(len(arcs_of(self.read("t.csv", "--as", "matrix"))), 3)
        self.assertEqual(names_of(self.read("t.csv", "--as", "edges")), ["0", "1", "2"])

    def test_header_and_undirected(self):
        text = "hunter,prey\nfox,hare\nhare,grass\n"
        self.assertIn("hunter", names_of(self.read_text("t.csv", text, "--header", "no")))
        self.assertIn("no header: line 1 is hunter → prey", self.said)
        document = self.read("t.csv", "--header", "yes", "--undirected")
        self.assertEqual((len(document["states"]), len(document["edges"])), (3, 4))

    def test_dedicated_inputs_avoid_taken_names(self):
        document = self.read_text("t.txt", "a u1\nu1 b\nb a\n", "--inputs", "dedicated")
        self.assertEqual([(link["from"], link["to"], link["cost"]) for link in document["links"]],
                         [("u2", "a", 1), ("u3", "u1", 1), ("u4", "b", 1)])

    def test_every_command_takes_them(self):
        (self.folder / "a.m").write_text("A = [0 1 1; 0 0 0; 0 0 0]")
        options = ("a.m", "--transpose", "--inputs", "dedicated")
        self.assertEqual(self.cli_json("check", *options)["source_sccs"], [["x1"]])
        self.assertEqual(self.cli_json("solve", *options, "--problem", "p1")["count"], 2)
        for command in ("check", "solve", "convert"):
            self.assertIn("--transpose", self.cli(command, "--help").stdout)
        self.assertIn("takes dedicated", self.refusal("a.m", "--inputs", "all"))
        self.assertIn("none.csv: No such file", self.refusal("a.m", "--b", "none.csv"))


if __name__ == "__main__":
    unittest.main()
