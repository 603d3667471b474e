"""The template has every message, and each translation has all of the template."""
import re
import subprocess
import unittest
from xml.etree import ElementTree

from harness import SOURCE

TEMPLATE = SOURCE / "po/reins.pot"
LANGUAGES = (SOURCE / "po/LINGUAS").read_text().split()
SHOWN = {"label", "title", "subtitle", "description", "tooltip-text", "placeholder-text", "heading"}


def run(*command):
    return subprocess.run(command, cwd=SOURCE, capture_output=True, text=True, check=False)


def entries(text):
    """From a context and a message to the entry's other fields."""
    found = {}
    for block in text.replace('"\n"', "").split("\n\n"):
        fields = dict(re.findall(r'^(msg[\w\[\]]+) "(.*)"$', block, re.M))
        if fields.get("msgid"):
            found[fields.pop("msgctxt", ""), fields["msgid"], fields.get("msgid_plural")] = fields
    return found


def translations(language):
    for (_, message, _), fields in entries((SOURCE / f"po/{language}.po").read_text()).items():
        for key, text in fields.items():
            if key.startswith("msgstr"):
                yield message, text


class Template(unittest.TestCase):
    def test_it_has_the_messages_of_every_source(self):
        """Without POTFILES, so that a file missing from there is noticed."""
        patterns = ["src/**/*.[ch]", "ui/*.ui", "data/*.desktop.in", "data/*.xml.in", "data/*.xml"]
        sources = [path for pattern in patterns for path in SOURCE.glob(pattern)]
        keywords = [f"--keyword={word}" for word in ("_", "N_", "C_:1c,2", "NC_:1c,2")]
        extracted = run("xgettext", "--from-code=UTF-8", "--output=-", *keywords, *sources)
        self.assertEqual((extracted.returncode, extracted.stderr), (0, ""))
        self.assertEqual(
            set(entries(extracted.stdout)), set(entries(TEMPLATE.read_text())),
            "list the file in po/POTFILES, and run: ninja -C build reins-update-po",
        )

    def test_words_in_templates_of_the_window_are_marked(self):
        for path in (SOURCE / "ui").glob("*.ui"):
            for element in ElementTree.parse(path).iter():
                if element.get("name") in SHOWN and re.search("[a-z]{2}", element.text or ""):
                    self.assertEqual(element.get("translatable"), "yes", (path, element.text))


class Translations(unittest.TestCase):
    def test_each_is_listed(self):
        self.assertEqual(LANGUAGES, sorted(path.stem for path in SOURCE.glob("po/*.po")))
        self.assertLessEqual({"de", "zh_CN"}, set(LANGUAGES))

    def test_each_is_complete_and_well_formed(self):
        for language in LANGUAGES:
            catalogue = f"po/{language}.po"
            for done in (run("msgcmp", catalogue, TEMPLATE),
                         run("msgfmt", "--check", "--output-file=/dev/null", catalogue)):
                self.assertEqual((done.returncode, done.stderr), (0, ""))

    def test_markup_options_and_mnemonics_survive(self):
        for language in LANGUAGES:
            for message, text in translations(language):
                for pattern in (r"</?[a-z]+>", r"(?<![\w-])--[a-z][a-z-]*[a-z]", "_"):
                    self.assertCountEqual(
                        re.findall(pattern, text, re.A), re.findall(pattern, message, re.A), text
                    )

    def test_machine_translations_say_so(self):
        for language, words in (("de", "(?i)maschinell"), ("zh_CN", "机器翻译")):
            self.assertRegex(dict(translations(language))["translator-credits"], words)
            header = (SOURCE / f"po/{language}.po").read_text().split("\n\n")[0]
            self.assertRegex(header, "Last-Translator: .*[Mm]achine")


if __name__ == "__main__":
    unittest.main()
