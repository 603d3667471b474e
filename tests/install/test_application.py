"""One running Reins serves the desktop: later files, new windows and the About window."""
import re
import unittest

from desktop import WindowTest, wait_for, xdotool
from installation import APP_ID, DESKTOP_FILE, EXAMPLE, run


class Application(WindowTest):
    def activate(self, action):
        run("gapplication", "action", APP_ID, action, env=self.env)

    def test_windows_belong_to_the_desktop_file(self):
        editor = self.start()
        window_class = re.search("StartupWMClass=(.*)", DESKTOP_FILE.read_text())[1]
        properties = run("xprop", "-id", xdotool("getactivewindow"))
        self.assertIn(f'WM_CLASS(STRING) = "{window_class}", "{window_class}"', properties)
        self.assertIn(f'_GTK_APPLICATION_ID(UTF8_STRING) = "{DESKTOP_FILE.stem}"', properties)
        self.activate("about")
        editor.expect(re.escape(run("reins", "--version").split()[-1]), "Legal")
        self.assertIn(f'"{window_class}"', run("xprop", "-id", xdotool("getactivewindow")))

    def test_about_credits_the_translation(self):
        self.use_language("de_DE")
        editor = self.start()
        self.activate("about")
        editor.press("Mitwirkende|Credits", "")  # a machine may lack libadwaita’s own translations
        editor.expect(".*[Mm]aschinell.*")

    def test_later_files_come_to_the_front(self):
        editor = self.start()
        xdotool("getactivewindow", "windowminimize", "--sync")
        run("reins", EXAMPLE, env=self.env)
        editor.expect_title("paper-example.reins – Reins")
        self.assertEqual(len(editor.titles()), 1)
        run("reins", "stem.reins", cwd=EXAMPLE.parent, env=self.env)
        editor.expect_title("stem.reins – Reins")
        run("reins", EXAMPLE, env=self.env)
        editor.expect_title("paper-example.reins – Reins")
        self.assertEqual(len(editor.titles()), 2)

    def test_the_example_option_reaches_a_running_reins_with_its_files(self):
        editor = self.start()
        run("reins", "--example", env=self.env)
        example = "The paper’s example – Reins"
        editor.expect_title(example)
        run("reins", "--example", EXAMPLE.with_name("stem.reins"), env=self.env)
        editor.expect_title("stem.reins – Reins")
        run("reins", env=self.env)
        titles = ["Reins", example, example, "stem.reins – Reins"]
        wait_for(lambda: editor.titles() == titles)

    def test_new_windows_are_empty(self):
        editor = self.start("--example", EXAMPLE.with_name("stem.reins"))
        editor.expect_title("stem.reins – Reins")
        run("reins", env=self.env)
        editor.expect_title("Reins")
        self.activate(re.search("Actions=(.*);", DESKTOP_FILE.read_text())[1])
        titles = ["Reins", "Reins", "The paper’s example – Reins", "stem.reins – Reins"]
        wait_for(lambda: editor.titles() == titles)


if __name__ == "__main__":
    unittest.main()
