"""Every file is the same in every locale, while what is said about it is translated."""
import subprocess
import unittest

from exporting import P3, ExportTest, chain
from harness import PAPER_EXAMPLE, system
from locales import LOCALES, catalogue

VIEWS = ("system", "comparison", "bipartite", "condensation", "curve")
EVERYTHING = ("--show", "legend,caption,matching", "--width", "88.5")

# Where more fonts are installed, the language decides both which is taken and what it is called.
FONTS_BY_LANGUAGE = """<fontconfig><include>/etc/fonts/fonts.conf</include>
<match><test name="lang" compare="contains"><string>{0}</string></test>
<edit name="family" mode="prepend" binding="strong"><string>DejaVu Sans</string></edit></match>
<match target="font"><test name="namelang" target="pattern" compare="contains"><string>{0}</string>
</test><edit name="family" mode="assign_replace"><string>Another Name</string></edit></match>
</fontconfig>"""


class Locales(ExportTest):
    def export_all(self):
        # The first has no positions, so Graphviz lays it out.
        fractions = self.write("a.reins", system("u1>x1:2.5 x1>x2 x2>x2 u2>x2:0.125 u2>x3:0.5"))
        failing = self.write("b.reins", system("u1>x1 x1>x2 x1>x3 x4>x4 x4>x5 u1>x5 u1>x2"))
        foreign = self.write("c.reins", chain(["温度", "Größe", "бак"]))
        cases = [(fractions, "svg", 0, "--view", view) for view in VIEWS]
        cases += [(failing, "svg", 1, "--view", view) for view in VIEWS[:4]]
        cases += [(source, kind, 0) for source in (fractions, foreign)
                  for kind in ("pdf", "png", "tikz", "tikz-document", "csv", "latex-table", "lp")]
        return {
            (source.name, kind, *words): self.export(
                source, "out", "--format", kind, *P3, *EVERYTHING, *words, status=status
            ).read_bytes()
            for source, kind, status, *words in cases
        }

    def test_files_are_the_same(self):
        self.env["LC_ALL"] = "C"
        english = self.export_all()
        self.assertIn(b"P3, k = 3: 2 links, cost 3<", english["a.reins", "svg", "--view", "system"])
        for locale in LOCALES:
            self.use_language(locale)
            rules = self.folder / f"{locale}.conf"
            rules.write_text(FONTS_BY_LANGUAGE.format(locale[:2]))
            self.env["FONTCONFIG_FILE"] = str(rules)
            for case, contents in self.export_all().items():
                self.assertTrue(contents == english[case], (locale, case))

    def test_a_pdf_has_no_date(self):
        path = self.export(PAPER_EXAMPLE, "f.pdf")
        facts = subprocess.check_output(["pdfinfo", path], text=True, stderr=subprocess.STDOUT)
        self.assertIn("Reins", facts)
        self.assertNotRegex(facts, "Date|Error")

    def test_warnings_and_errors_are_translated(self):
        long = self.write("long.reins", chain([f"x{i}" for i in range(1100)]))
        foreign = self.write("s.reins", chain(["温度"]))
        cases = (
            (long, 2, ("--view", "bipartite"), "This system is too large for the bipartite view."),
            (long, 2, ("--view", "condensation"),
             "This system’s condensation is too large to draw."),
            (PAPER_EXAMPLE, 3, ("--problem", "p2", "--time-limit", 0),
             "The solver was stopped, so this is only the best so far."),
            (foreign, 0, ("--format", "latex-table", *P3),
             "pdfLaTeX cannot set “%s”. Compile with XeLaTeX or LuaLaTeX, and a font that has its "
             "characters."),
        )
        for locale in LOCALES:
            self.use_language(locale)
            for source, status, words, message in cases:
                translated = catalogue(locale).gettext(message)
                self.assertNotEqual(translated, message, locale)
                said = self.cli("export", source, "f.svg", *words, status=status).stderr
                self.assertIn(translated.replace("%s", "温度"), said)


if __name__ == "__main__":
    unittest.main()
