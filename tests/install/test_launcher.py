"""A file manager finds Reins for a .reins file, and starts it.

This needs an installation that is in its final place, so only build-aux/check-install runs it.
"""
import subprocess
import unittest

from desktop import WindowTest, wait_for, xdotool
from installation import APP_ID, EXAMPLE, run


class Launcher(WindowTest):
    def test_opening_a_file_starts_the_editor(self):
        subprocess.run(["gio", "open", EXAMPLE], env=self.env, check=True)
        title = "paper-example.reins – Reins"
        wait_for(lambda: xdotool("getactivewindow", "getwindowname") == title)
        run("gapplication", "action", APP_ID, "quit", env=self.env)
        wait_for(lambda: not xdotool("search", "--class", "reins"))


if __name__ == "__main__":
    unittest.main()
