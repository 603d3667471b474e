"""TikZ and the LaTeX table, compiled by pdfLaTeX."""
import random
import re
import shutil
import subprocess
import sys
import unittest

from exporting import HOSTILE, P3, ExportTest, chain
from harness import PAPER_EXAMPLE, SOURCE, system

SKIPPED = 77
AWKWARD = [HOSTILE, "θ₁", "Ω12", '"a: b; c! d?', "[*x--y~^|$}", "é2", "Größe ẋ θ̇", "m² → ∞", "1.5"]
NEEDED = ["tikz.sty", "beamer.cls", "french.ldf", "spanish.ldf"]


def tex_is_complete():
    return shutil.which("pdflatex") and all(
        subprocess.run(["kpsewhich", name], capture_output=True).stdout for name in NEEDED
    )


class Source(ExportTest):
    def test_it_reads_as_if_written_by_hand(self):
        tex = self.export(PAPER_EXAMPLE, "f.tex", *P3).read_text()
        self.assertRegex(tex,
                         r"\\node\[reins state\] \(x10\) at \([\d.]+,[\d.]+\) \{\$x_\{10\}\$\};")
        self.assertIn("\\draw[reins edge] (x7) -- (x9);", tex)
        self.assertRegex(tex, r"\\draw\[reins chosen link\] \(u4\) -- \(x4\) node\[.*\] \{50\};")
        self.assertLess(tex.rindex("/.style"), tex.index("\\node"))
        self.assertNotIn("#", tex)

    def test_other_scripts_get_a_warning(self):
        source = self.write("s.reins", chain(["温度"]))
        for kind in ("tikz", "tikz-document", "latex-table"):
            said = self.cli("export", source, "f.tex", "--format", kind, "--problem", "p1").stderr
            self.assertRegex(said, "“温度”.*XeLaTeX or LuaLaTeX")
            self.assertIn("温度", (self.folder / "f.tex").read_text())
        source = self.write("s.reins", chain(AWKWARD))
        self.assertEqual(self.cli("export", source, "f.tex").stderr, "")


class Compiled(ExportTest):
    def compile(self, name):
        self.tool("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name + ".tex")
        log = (self.folder / (name + ".log")).read_text(errors="replace")
        self.assertEqual(re.findall("(?:Missing character|Overfull|Font Warning).*", log), [])
        return self.folder / (name + ".pdf")

    def compile_in(self, preamble, body):
        (self.folder / "main.tex").write_text(
            preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n")
        return self.compile("main")

    def test_stubs_two_heads_and_diamonds_look_like_the_png(self):
        ring = [f"x{i}>x{i % 8 + 1} x{i % 8 + 1}>x{i} u{i}>x{i}:{i}" for i in range(1, 9)]
        model = system(" ".join(ring))
        model.update(version=2, outputs=[{"name": "y1"}, {"name": "flow rate"}], sensor_links=[
            {"from": state, "to": output}
            for state, output in (("x1", "y1"), ("x2", "y1"), ("x5", "flow rate"))])
        source = self.write("ring.reins", model)
        tex = self.export(source, "f.tex", "--format", "tikz-document", "-p", "p2").read_text()
        self.assertEqual(len(re.findall(r"reins two heads\] \(x\d[.\d]*\) .* \(x\d", tex)), 8)
        png = self.export(source, "f.png", "-p", "p2")
        for other in (self.compile("f"), self.export(source, "f.svg", "-p", "p2")):
            self.assertLess(self.difference(png, self.rasterise(other, 1200), 70), 0.25)

    def test_the_document_looks_like_the_png(self):
        self.use_decimal_comma()
        failing = system("u1>x1:2.5 x1>x2 x1>x3 x4>x4 x4>x5 u1>x5 u2>x4")
        failing["links"][2]["enabled"] = False
        # The fonts differ, so a cell of the comparison is about a third of a letter.
        cases = ((PAPER_EXAMPLE, P3, 150), (self.write("no.reins", failing), (), 70))
        for source, words, cells in cases:
            words = (*words, "--hide", "hulls")
            self.export(source, "doc.tex", "--format", "tikz-document", *words)
            pdf = self.compile("doc")
            self.assertRegex(self.tool("pdfinfo", pdf), r"Pages: +1\n")
            picture = self.rasterise(pdf, 2400)
            self.assertGreater(min(self.margins(picture)), 0)
            png = self.export(source, "f.png", *words)
            self.assertLess(self.difference(png, picture, cells), 0.12)

    def test_every_view_in_one_article(self):
        views = ("system", "comparison", "bipartite", "condensation", "curve")
        for view in views:
            self.export(PAPER_EXAMPLE, view + ".tex", *P3, "--view", view, "--width", 88,
                        "--show", "legend,caption,matching")
        body = "".join(f"\\setbox0\\hbox{{\\input{{{view}}}\\unskip}}\\typeout{{WIDTH \\the\\wd0}}"
                       "\\noindent\\box0\\newpage\n" for view in views)
        text = self.pdf_text(self.compile_in("\\documentclass{article}\\usepackage{tikz}", body))
        self.assertIn("P3, k = 3: 3 links, cost 52", text)
        widths = re.findall(r"WIDTH ([\d.]+)pt", (self.folder / "main.log").read_text())
        millimetres = [round(float(width) / 72.27 * 25.4, 1) for width in widths]
        self.assertEqual(millimetres, [88] * len(views))

    def test_names_in_beamer_with_babel(self):
        document = chain(AWKWARD, tuple(AWKWARD[i] + "'" for i in range(5)))
        document["edges"] = document["edges"][4:]
        document["canvas_notes"] = [{"text": "one: 50%\n\n[two] \\", "x": 0, "y": 600}]
        source = self.write("s.reins", document)
        self.export(source, "f.tex", "--problem", "p2", "--width", 40, "--show", "caption")
        self.export(source, "t.tex", "--problem", "p2", "--format", "latex-table")
        # Pasted into a frame, the text is read before TikZ can change how TeX reads it.
        contents = ("\\input{f}", (self.folder / "f.tex").read_text(), "\\tiny\\input{t}")
        for language in ("french", "spanish"):
            pdf = self.compile_in(
                f"\\documentclass{{beamer}}\\usepackage[{language}]{{babel}}\\usepackage{{tikz}}",
                "".join(f"\\begin{{frame}}\n{each}\n\\end{{frame}}\n" for each in contents))
            pages = re.sub(r"[ \n]", "", self.pdf_text(pdf)).split("\f")
            for page in pages[:3]:
                # The kernel draws an underscore as a rule.
                for text in ("b&50%<c>#1\\x{", "θ1", '"a:b;c!d?', "x--y", "2.5"):
                    self.assertIn(text, page, language)
            self.assertIn("one:50%[two]\\", pages[0])
            self.assertIn("Total12.5", pages[2])

    def test_every_formula_compiles(self):
        source = (SOURCE / "src/figure/math/symbols.c").read_text()
        commands = {"\\" + name for name in re.findall(r'"\\\\([a-zA-Z]+|[^\\"])"', source)}
        self.assertGreater(len(commands), 100)
        names = [f"$a{command} x_1$" for command in sorted(commands)]
        parts = ["x", "1", "é", "ß", "°", "θ\u0307", "₁", "'", "_", "^", "_", "^", *"{}{}",
                 *":;!?<>.,%#&~-", "\\dot", "\\bm", "\\mathcal", "\\text", "\\rm ",
                 "\\max ", "\\,"]
        chance = random.Random(13)
        names += ["$" + "".join(chance.choices(parts, k=5)) + "$" for _ in range(600)]
        names += ["${\\dot x_1}_2$", "$°^2$", "$\\input{x}$", "superheater $T_s$ temperature"]
        document = chain(["x1"])
        document["canvas_notes"] = [{"text": " ".join(names[i:i + 20]), "x": 0, "y": i}
                                    for i in range(0, len(names) - 4, 20)]
        document["states"] += [{"name": name, "x": 200 * i, "y": -100}
                               for i, name in enumerate(names[-4:])]
        tex = self.export(self.write("s.reins", document), "f.tex", "--width", 100).read_text()
        self.assertIn("$a\\varphi x_{1}$", tex)
        for language in ("french", "spanish"):
            pdf = self.compile_in(f"\\documentclass{{article}}\\usepackage[{language}]{{babel}}"
                                  "\\usepackage{tikz}", "\\noindent\\input{f}")
            self.assertIn("$\\input{x}$", self.pdf_text(pdf).replace(" ", ""))

    def test_every_character_that_is_not_warned_of(self):
        candidates = [chr(code) for code in (*range(0x21, 0x7F), *range(0xA1, 0x250),
                                             *range(0x391, 0x3F6), *range(0x2010, 0x2300), 0x2713)]
        document = chain(["x1"])
        document["canvas_notes"] = [{"text": "\n".join(candidates), "x": 0, "y": 0}]
        tex = self.export(self.write("s.reins", document), "f.tex").read_text()
        known = [each for each in candidates if "\\otherscript " + each not in tex]
        self.assertLessEqual(set("αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ₀₉éüñçß≤→"), set(known))
        document["canvas_notes"] = [{"text": "".join(known[i:i + 30]), "x": 0, "y": i}
                                    for i in range(0, len(known), 30)]
        done = self.cli("export", self.write("s.reins", document), "doc.tex",
                        "--format", "tikz-document")
        self.assertEqual(done.stderr, "")
        self.assertIn("ω", self.pdf_text(self.compile("doc")))


if __name__ == "__main__":
    if tex_is_complete():
        unittest.main()
    elif unittest.main(defaultTest="Source", exit=False).result.wasSuccessful():
        print("Compiling was skipped: install the packages of build-aux/packages/tex.txt")
        sys.exit(SKIPPED)
    else:
        sys.exit(1)
