"""SVG, PDF and PNG, opened with outside tools."""
import json
import re
import unittest
from xml.etree import ElementTree

from exporting import HOSTILE, P3, ExportTest, chain
from harness import PAPER_EXAMPLE, SOURCE, system

SVG = "{http://www.w3.org/2000/svg}"


def texts(svg):
    return ["".join(text.itertext()) for text in ElementTree.parse(svg).iter(SVG + "text")]


def classes(svg):
    return [group.get("class") for group in ElementTree.parse(svg).iter(SVG + "g")]


def colours(svg):
    return {tuple(bytes.fromhex(rgb)) for rgb in re.findall(r'"#(\w{6})"', svg.read_text())}


class Figures(ExportTest):
    def assert_formats_agree(self, source, *words, status=0):
        png, svg, pdf = (
            self.export(source, "f." + kind, "--width", 127, "--dpi", 200, *words, status=status)
            for kind in ("png", "svg", "pdf")
        )
        self.assertEqual(self.size(png)[0], 1000)
        self.tool("xmllint", "--noout", svg)
        for other in (svg, pdf):
            self.assertLess(self.difference(png, self.rasterise(other, 1000)), 0.08, other.name)

    def test_formats_paint_the_same(self):
        self.assert_formats_agree(PAPER_EXAMPLE, *P3, "--show", "legend,caption,matching")
        failing = self.write("no.reins", system("u1>x1 x1>x2 x1>x3 x4>x4 x4>x5 u1>x5"))
        self.assert_formats_agree(failing, "--show", "legend,caption")

    def test_the_comparison_of_pictures_sees_one_link_change(self):
        first = self.export(PAPER_EXAMPLE, "a.png", *P3)
        second = self.export(PAPER_EXAMPLE, "b.png", "--problem", "p2")
        self.assertGreater(self.difference(first, second), 0.12)

    def test_other_views(self):
        for view, word in (("bipartite", "u6"), ("condensation", "u6"), ("curve", "4")):
            with self.subTest(view):
                self.assert_formats_agree(PAPER_EXAMPLE, *P3, "--view", view)
                self.assertIn(word, texts(self.folder / "f.svg"))

    def test_a_long_fraction_is_rounded_and_says_so(self):
        source = self.write("s.reins", system(
            f"u1>x1:{1 / 3} u2>x1:{1e5 / 3} u3>x1:0.12345678 u4>x1:999999999999 u5>x1:{1e-7 / 3}"))
        self.assertLessEqual({"≈0.3333", "≈33333", "0.12345678", "999999999999", "≈3.333e-08"},
                             set(texts(self.export(source, "f.svg"))))
        self.assert_formats_agree(source)
        csv = self.export(source, "f.csv", "--problem", "p2").read_text()
        self.assertEqual(float(csv.splitlines()[1].split(",")[2]), 1e-7 / 3)

    def test_names_and_notes_are_text(self):
        names = [HOSTILE, "θ₁", "温度", "]]>&amp;\uffff"]
        document = chain(names)
        document["canvas_notes"] = [{"text": "<b>one</b>\n\n two \x01", "x": 0, "y": 200}]
        source = self.write("s.reins", document)
        self.assert_formats_agree(source)
        shown = ["a_b & 50%", "<c> #1 \\x {", "θ1", "温度"]
        for text in shown + ["]]>&amp;\ufffd", "<b>one</b>", " two  "]:
            self.assertIn(text, texts(self.folder / "f.svg"))
        for text in shown + ["<b>one</b>"]:
            self.assertIn(text, self.pdf_text(self.folder / "f.pdf"))

    def test_formulas_are_set_alike_and_stay_text(self):
        names = ["h_1", "\\dot{\\theta}_{a,1}", "\\hat{z}^{(1)}", "x_i^2", "IL_6", "$\\input{x}$"]
        source = self.write("s.reins", chain(names))
        self.assert_formats_agree(source)
        self.assertLessEqual({"h1", "θ˙a,1", "zˆ(1)", "xi2", "IL_6", "$\\input{x}$"},
                             set(texts(self.folder / "f.svg")))
        extracted = "".join(self.pdf_text(self.folder / "f.pdf").split())
        for text in ("h1", "θ", "a,1", "(1)", "IL_6", "$\\input{x}$"):
            self.assertIn(text, extracted)

    def test_a_character_that_no_font_has_is_warned_of(self):
        source = self.write("s.reins", chain(["tank \U00051234"]))
        self.assertIn("No installed font", self.cli("export", source, "f.pdf").stderr)

    def test_pdf_is_vector_with_embedded_fonts(self):
        pdf = self.export(self.write("s.reins", chain(["x1", "温度"])), "f.pdf", "--width", 88)
        fonts = self.tool("pdffonts", pdf).splitlines()[2:]
        self.assertGreaterEqual(len(fonts), 3)
        self.assertEqual({line.split()[-5] for line in fonts}, {"yes"})
        self.assertEqual(self.tool("pdfimages", "-list", pdf).splitlines()[2:], [])
        width = re.search(r"Page size: +([\d.]+)", self.tool("pdfinfo", pdf)).group(1)
        self.assertAlmostEqual(float(width) / 72 * 25.4, 88, places=1)

    def test_crop_is_tight_and_clips_nothing(self):
        edgy = system("u1>x1 x1>x1 x1>x2 x2>x2 x2>x1")
        edgy["canvas_notes"] = [{"text": "Ẫ̂ jÅ", "x": -90, "y": -90}]
        sources = [self.write("edgy.reins", edgy), *sorted(SOURCE.glob("data/examples/*.reins"))]
        for source in sources:
            with self.subTest(source.name):
                png = self.export(source, "f.png", "--hide", "hulls", "--dpi", 240)
                for margin in self.margins(png):
                    self.assertIn(margin, range(1, 6))

    def test_png_resolution_and_background(self):
        png = self.export(PAPER_EXAMPLE, "f.png", "--width", "50.8", "--dpi", 600)
        describe = ("identify", "-units", "PixelsPerInch", "-format", "%w %x %[opaque]")
        width, dpi, opaque = self.tool(*describe, png).split()
        self.assertEqual((width, round(float(dpi)), opaque.lower()), ("1200", 600, "true"))
        png = self.export(PAPER_EXAMPLE, "f.png", "--background", "transparent")
        self.assertEqual(self.tool("identify", "-format", "%[fx:p{0,0}.a]", png), "0")

    def test_each_switch(self):
        failing = self.write("no.reins", system("u1>x1 x1>x2 x1>x3"))
        noted = self.write("note.reins", {**chain(["x1"]), "canvas_notes": [
            {"text": "a note", "x": 0, "y": 99}]})
        for part, source, name in (
            ("unchosen", PAPER_EXAMPLE, "link"), ("hulls", PAPER_EXAMPLE, "source-scc"),
            ("matching", PAPER_EXAMPLE, "matched-edge"), ("legend", PAPER_EXAMPLE, "legend"),
            ("caption", PAPER_EXAMPLE, "caption"), ("reasons", failing, "dilation"),
            ("notes", noted, "note"), ("chosen", PAPER_EXAMPLE, "chosen-link"),
        ):
            for switch in ("--show", "--hide"):
                svg = self.export(source, "f.svg", *P3, switch, part, status=int(source == failing))
                self.assertEqual(name in classes(svg), switch == "--show", part)
        self.assertIn("90", texts(self.export(PAPER_EXAMPLE, "f.svg")))
        self.assertNotIn("90", texts(self.export(PAPER_EXAMPLE, "f.svg", "--hide", "costs")))

    def test_caption_and_legend(self):
        words = texts(self.export(PAPER_EXAMPLE, "f.svg", *P3, "--show", "caption,legend"))
        self.assertIn("P3, k = 3: 3 links, cost 52", words)
        self.assertIn("link not chosen", words)
        self.assertNotIn("unreachable state", words)

    def test_styles(self):
        grey = colours(self.export(PAPER_EXAMPLE, "f.svg", *P3, "--style", "greyscale"))
        self.assertTrue(all(red == green == blue for red, green, blue in grey))
        svg = self.export(PAPER_EXAMPLE, "f.svg", *P3, "--style", "paper")
        links = [g[0] for g in ElementTree.parse(svg).iter(SVG + "g") if g.get("class") == "link"]
        self.assertEqual(len(links), 24)
        for shape in links:
            is_cost = shape.tag == SVG + "text"
            rgb = bytes.fromhex(shape.get("fill" if is_cost else "stroke")[1:])
            self.assertGreater(rgb[1 if is_cost else 0], 2 * rgb[0 if is_cost else 1])
            self.assertEqual(shape.get("stroke-dasharray") is None, is_cost)

    def test_comparison(self):
        svg = self.export(PAPER_EXAMPLE, "f.svg", "--view", "comparison")
        self.assertEqual([text for text in texts(svg) if text.startswith("(")], [
            "(a) P1: 2 links, cost 140", "(b) P2: 4 links, cost 13",
            "(c) P3, k = 3: 3 links, cost 52"])
        states = [g[0] for g in ElementTree.parse(svg).iter(SVG + "g") if g.get("class") == "state"]
        heights = [state.get("cy") for state in states]
        self.assertEqual(heights, heights[:10] * 3)
        svg = self.export(PAPER_EXAMPLE, "f.svg", "--view", "comparison", "-k", 1, status=1)
        self.assertIn("(c) P3, k = 1: infeasible, as 2 links are needed", texts(svg))

    def test_the_warning_names_a_width_that_is_enough(self):
        said = self.cli("export", PAPER_EXAMPLE, "f.svg", "--width", 40).stderr
        needed = int(re.search(r"under 6 pt.* (\d+) mm", said).group(1))
        said = self.cli("export", PAPER_EXAMPLE, "f.svg", "--width", needed - 1).stderr
        self.assertIn("6 pt", said)
        self.assertEqual(self.cli("export", PAPER_EXAMPLE, "f.svg", "--width", needed).stderr, "")
        root = ElementTree.parse(self.folder / "f.svg").getroot()
        scale = needed / 25.4 * 72 / float(root.get("viewBox").split()[2])
        smallest = min(float(text.get("font-size")) for text in root.iter(SVG + "text"))
        self.assertAlmostEqual(smallest * scale, 6.05, delta=0.05)

    def test_the_document_s_choices_are_the_defaults(self):
        document = json.loads(PAPER_EXAMPLE.read_text())
        document["export_options"] = {"view": "curve", "format": "png", "width": 99, "legend": True}
        source = self.write("s.reins", document)
        svg = self.export(source, "f.svg")
        self.assertEqual(ElementTree.parse(svg).getroot().get("width"), "99mm")
        self.assertLessEqual({"legend", "state"}, set(classes(svg)))
        self.assertNotIn("legend", classes(self.export(source, "f.svg", "--hide", "legend")))


if __name__ == "__main__":
    unittest.main()
