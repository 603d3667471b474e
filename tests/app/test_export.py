"""The export dialog, Copy Figure and the data exports, in the real window."""
import json
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from desktop import WindowTest, wait_for, xdotool
from harness import PAPER_EXAMPLE, system
from locales import LOCALES

MEASURES = r"\d+ × \d+ mm · smallest text [\d.]+ pt"

PASTE = """
import sys, gi
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, GLib, Gtk
Gtk.init()
loop = GLib.MainLoop()
def take(stream, result):
    chunk = stream.read_bytes_finish(result).get_data()
    sys.stdout.buffer.write(chunk)
    stream.read_bytes_async(1 << 20, 0, None, take) if chunk else loop.quit()
def opened(clipboard, result):
    clipboard.read_finish(result)[0].read_bytes_async(1 << 20, 0, None, take)
clipboard = Gdk.Display.get_default().get_clipboard()
clipboard.connect("changed", lambda _: clipboard.get_formats().contain_mime_type(sys.argv[1])
                  and clipboard.read_async([sys.argv[1]], 0, None, opened))
loop.run()
"""


class Export(WindowTest):
    def open_example(self):
        self.source = self.folder / "plant.reins"
        shutil.copy(PAPER_EXAMPLE, self.source)
        editor = self.start(self.source)
        editor.expect("4 links, cost 13")
        return editor

    def open_dialog(self, editor):
        editor.key("ctrl+e")
        editor.expect_title("Export Figure")
        editor.expect(r"\d+ × \d+ mm.*")

    def choose(self, editor, mnemonic, steps, shown):
        editor.key("alt+" + mnemonic)
        wait_for(lambda: sum(role == "list item" for role, _ in editor.roles_and_names()) > 6)
        editor.key("Home", *["Down"] * steps, "Return")
        editor.expect(shown)

    def give_name(self, editor, name):
        """The chooser starts in the document's folder."""
        editor.expect_title("Export")
        editor.choose_file(name)

    def open_example_to_copy_from(self):
        """GTK leaks a little each time that it serves the X11 clipboard to another program."""
        self.env["ASAN_OPTIONS"] = self.env.get("ASAN_OPTIONS", "") + ":detect_leaks=0"
        return self.open_example()

    def paste(self, mime_type):
        """As another program would."""
        return subprocess.run([sys.executable, "-c", PASTE, mime_type], capture_output=True,
                              check=True, timeout=60).stdout

    def as_command(self, name, *words):
        self.cli("export", PAPER_EXAMPLE, name, "--problem", "p2", *words)
        return (self.folder / name).read_bytes()

    def test_from_the_keyboard_and_remembered(self):
        editor = self.open_example()
        self.open_dialog(editor)
        editor.key("alt+g", "alt+l")
        self.choose(editor, "s", 1, "Greyscale")
        self.choose(editor, "t", 1, "Transparent Background")
        self.choose(editor, "w", 3, "Millimetres")
        editor.key("alt+i", "ctrl+a")
        editor.type("60\t")
        editor.expect(r"60 × \d+ mm.*", r"The smallest text is .* under 6 pt.*")
        # A number counts even before its entry is left.
        editor.key("alt+i", "ctrl+a")
        editor.type("120")
        editor.key("alt+e")
        self.give_name(editor, "figure")
        editor.expect("Exported “figure.svg”")
        expected = self.as_command("expected.svg", "--show", "legend", "--hide", "hulls",
                                   "--style", "greyscale", "--width", 120)
        self.assertEqual((self.folder / "figure.svg").read_bytes(), expected)

        editor.key("ctrl+s")
        wait_for(lambda: "export_options" in self.source.read_text())
        self.assertEqual(json.loads(self.source.read_text())["export_options"]["width"], 120)
        editor.kill()
        editor = self.start(self.source)
        editor.expect("4 links, cost 13")
        self.open_dialog(editor)
        editor.expect("Greyscale", "SVG", r"120 × \d+ mm.*")

    def test_the_preview_is_live_and_cancel_keeps_nothing(self):
        editor = self.open_example()
        self.open_dialog(editor)
        _, _, width, height = editor.box(editor.find("Export Figure"))
        self.assertTrue(width <= 1024 and height <= 600)
        for role, name in editor.roles_and_names():
            if role in ("push button", "check box", "combo box", "spin button"):
                self.assertRegex(name, "^(?!Gtk|Adw).")

        x, y, width, height = editor.box(editor.find("Preview of the figure"))

        def saturation():
            return float(subprocess.run(
                ["import", "-window", "root", "-crop", f"{width}x{height}+{x}+{y}", "-colorspace",
                 "HCL", "-format", "%[fx:maxima.g]", "info:"],
                capture_output=True, check=True).stdout)

        wait_for(lambda: saturation() > 0.4)
        self.choose(editor, "s", 1, "Greyscale")
        wait_for(lambda: saturation() < 0.05)
        editor.key("Escape")
        editor.expect_title(r"plant\.reins.*")
        self.open_dialog(editor)
        editor.expect("Colour")

    def test_comparison_as_tikz_code(self):
        editor = self.open_example_to_copy_from()
        self.open_dialog(editor)
        self.choose(editor, "f", 1, "Most Links for P3")
        self.choose(editor, "t", 3, "TikZ Picture")
        editor.key("alt+k", "ctrl+a")
        editor.type("2")
        editor.key("alt+p")
        editor.expect("TikZ code copied")
        self.cli("export", PAPER_EXAMPLE, "f.tex", "--view", "comparison", "-k", 2)
        self.assertEqual(self.paste("text/plain;charset=utf-8").replace(b"\r", b""),
                         (self.folder / "f.tex").read_bytes())

    def test_copy_figure_is_in_print_colours(self):
        self.env["ADW_DEBUG_COLOR_SCHEME"] = "prefer-dark"
        editor = self.open_example_to_copy_from()
        editor.key("ctrl+shift+c")
        editor.expect("Figure copied")
        self.assertEqual(self.paste("image/png"), self.as_command("f.png"))
        self.assertEqual(self.paste("image/svg+xml"), self.as_command("f.svg"))

    def test_a_copied_figure_is_the_same_in_every_language(self):
        expected = {"image/png": self.as_command("f.png"),
                    "image/svg+xml": self.as_command("f.svg")}
        for locale in LOCALES:
            self.use_language(locale)
            editor = self.start(PAPER_EXAMPLE)
            editor.expect(".*13.*")
            editor.action("copy-figure")
            for mime_type, contents in expected.items():
                self.assertTrue(self.paste(mime_type) == contents, (locale, mime_type))
            editor.kill()

    def test_data(self):
        editor = self.open_example()
        for kind, name in (("csv", "a.csv"), ("latex-table", "a.tex"), ("lp", "a.lp")):
            editor.action("export-result", f"'{kind}'")
            self.give_name(editor, name)
            editor.expect(f"Exported “{name}”")
            self.assertEqual((self.folder / name).read_bytes(),
                             self.as_command("expected", "--format", kind))

    def test_no_file_is_replaced_unasked(self):
        editor = self.open_example()
        old = self.folder / "old.pdf"
        old.write_text("precious")
        self.open_dialog(editor)
        editor.key("Return")
        self.give_name(editor, "old")
        editor.expect("“old.pdf” exists already.*")
        self.assertEqual(old.read_text(), "precious")

    def test_a_name_from_the_portal_gets_no_extension(self):
        portal = Path(self.env["XDG_RUNTIME_DIR"]) / "doc/1a2b3c"
        portal.mkdir(parents=True)
        editor = self.open_example()
        editor.action("export-result", "'csv'")
        self.give_name(editor, portal / "links")
        editor.expect("Exported “links”")
        self.assertEqual([path.read_bytes() for path in portal.iterdir()],
                         [self.as_command("expected.csv")])

    def test_a_failure_says_why(self):
        editor = self.open_example()
        (self.folder / "gone.pdf").symlink_to("nowhere/f.pdf")
        self.open_dialog(editor)
        editor.key("Return")
        self.give_name(editor, "gone")
        editor.expect(".*gone.pdf: Its folder does not exist")

    def test_without_a_selection(self):
        editor = self.start(self.write("no.reins", system("u1>x1 x2>x1")))
        editor.expect("No selection works.*")
        editor.action("export-result", "'csv'")
        editor.expect("There is nothing to write.*")
        self.open_dialog(editor)
        editor.expect(MEASURES)
        self.choose(editor, "f", 4, "There is no curve to draw.*")
        editor.key("alt+e")
        self.choose(editor, "f", 2, MEASURES)
        self.assertEqual(xdotool("getactivewindow", "getwindowname"), "Export Figure")

    def test_quitting_with_the_dialog_up(self):
        editor = self.open_example()
        self.open_dialog(editor)
        editor.action("close")
        self.assertEqual(editor.wait_for_exit(), 0)


if __name__ == "__main__":
    unittest.main()
