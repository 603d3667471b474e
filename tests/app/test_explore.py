"""Exploring a network: the spotlight, showing a part, and searching the chosen links."""
import subprocess
import unittest

from desktop import WindowTest, wait_for
from harness import PAPER_EXAMPLE, system
from pixels import drawing_box, find_pixels, is_blue


class Explore(WindowTest):
    def select(self, editor, name):
        editor.key("ctrl+f", "ctrl+a")
        editor.type(name + "\n")
        editor.expect(f"Drawing. State {name}.*")

    def test_a_selected_state_dims_the_rest(self):
        """No chosen link touches x2, but one of its inputs is chosen."""
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.key("Next", "Escape")
        x, y, width, height = drawing_box(editor)

        def count_blue():
            return len(find_pixels((x + 8, y + 8, width - 16, height - 16), is_blue))

        wait_for(lambda: count_blue() > 1000)
        editor.key("Next", "Next")
        wait_for(lambda: 50 < count_blue() < 500)
        editor.action("dim-others")
        wait_for(lambda: count_blue() > 1000)

    def test_a_part_is_edited_and_exported_by_itself(self):
        editor = self.start(self.write("a.reins", system("aa>bb bb>cc cc>dd dd>ee upump>aa:2")))
        editor.expect("1 link, cost 2")
        editor.expect_enabled("Arrange")
        self.select(editor, "cc")
        editor.key("h")
        editor.expect("Neighbourhood of cc", "3 of 5 states, within 1 step")
        editor.press("One step more")
        editor.expect("5 of 5 states, within 2 steps")
        editor.press("Show All")
        editor.expect_gone("Neighbourhood of cc")

        self.select(editor, "dd")
        editor.key("shift+d")
        editor.expect("Downstream of dd", "2 of 5 states.*", "1 link, cost 2")
        editor.key("ctrl+e")
        editor.expect_title("Export Figure")
        editor.expect(r"\d+ × \d+ mm.*")
        editor.press("(Export|Save)…")
        editor.expect_title("Export")
        editor.choose_file(self.folder / "part.pdf")
        wait_for((self.folder / "part.pdf").exists)
        words = subprocess.check_output(["pdftotext", self.folder / "part.pdf", "-"], text=True)
        self.assertEqual(set(words.split()) & {"aa", "bb", "cc", "dd", "ee"}, {"dd", "ee"})

        editor.expect_title(".*a.reins – Reins")
        editor.key("ctrl+a", "Delete")
        editor.expect("3 states, 1 input, 2 edges.*")
        editor.expect_gone("Downstream of dd")

    def test_the_whole_comes_back_for_what_is_hidden(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        for leave in (
            lambda: editor.key("Escape"), lambda: self.select(editor, "x9"),
            lambda: editor.key("s"),
        ):
            self.select(editor, "x2")
            editor.key("shift+u")
            editor.expect("Upstream of x2", "3 of 10 states.*")
            leave()
            editor.expect_gone("Upstream of x2")

    def test_a_long_list_of_links_is_searched(self):
        editor = self.start(self.write("a.reins", system(" ".join(
            f"u{i}>{'Tank' if i % 5 == 0 else 'pipe'}{i}:1" for i in range(1, 12)
        ))))
        editor.expect("11 links, cost 11")
        editor.expect_enabled("Arrange")
        editor.press("Search the chosen links", "")
        editor.type("tank")
        editor.expect_gone("u1 → pipe1.*")
        editor.press("u10 → Tank10, cost 1.*", "")
        editor.expect("Drawing. Link u10 → Tank10.*")
        editor.press("Search the chosen links", "")
        editor.type("s")
        editor.expect("No match")
        editor.expect_gone("Chosen links: u10.*")
        editor.key("Escape")
        editor.expect(r"u\d+ → pipe\d+, .*")
        editor.key("Escape", "Next", "Delete", "Next", "Delete")
        editor.expect_gone("Search the chosen links")


if __name__ == "__main__":
    unittest.main()
