"""Why a link is chosen or is not: the states that would be lost, and the break-even."""
import unittest

from desktop import WindowTest, wait_for, xdotool
from harness import system
from pixels import drawing_box, find_pixels


def is_orange(red, green, blue):
    return red < 215 and red > green + 45 and green > blue + 70


def is_purple(red, green, blue):
    return red > green + 50 and blue > green + 80


class Why(WindowTest):
    def start_chain(self):
        document = system("x1>x2 u1>x1:3 u2>x1:12")
        for vertex, (x, y) in zip(document["states"] + document["inputs"],
                                  [(150, 50), (300, 50), (0, 0), (0, 100)]):
            vertex.update(x=x, y=y)
        editor = self.start(self.write("chain.reins", document))
        editor.expect("1 link, cost 3")
        return editor

    def expect_colour(self, editor, colour, shown=True):
        box = drawing_box(editor)
        wait_for(lambda: (len(find_pixels(box, colour)) > 30) == shown)

    def test_pointing_at_a_chosen_link_shows_what_would_be_lost(self):
        editor = self.start_chain()
        self.expect_colour(editor, is_orange, shown=False)
        editor.point(editor.centre("u1 → x1, cost 3, reachability and matching", "list item"))
        self.expect_colour(editor, is_orange)
        editor.point(editor.centre("1 link, cost 3"))
        self.expect_colour(editor, is_orange, shown=False)

    def test_the_break_even_follows_the_question_and_the_edits(self):
        editor = self.start_chain()
        editor.press("u1 → x1, cost 3, .*", "list item")
        editor.expect(
            "Needed for reachability: no other chosen link reaches x1 and x2. "
            "Needed for the matching: x1 would be unmatched.",
            "In every cheapest selection. Doing without it costs 9 more. It stays up to cost 12.")
        editor.press("Show Without It")
        editor.expect(r"On the drawing: 1 link, cost 12 \(cost \+9; u1 → x1 out, u2 → x1 in\).")
        self.expect_colour(editor, is_purple)

        editor.action("problem", "'p1'")
        editor.expect("In some selections with the fewest links, but not in all.")
        editor.expect_gone("On the drawing.*")
        self.expect_colour(editor, is_purple, shown=False)

        editor.action("problem", "'p2'")
        editor.key("Escape")
        editor.expect("Drawing. Link u1 → x1.*")
        editor.type("20\n")
        editor.expect("In no cheapest selection. Forcing it in costs 8 more. It enters at cost 12.")
        editor.key("w")
        editor.expect("On the drawing: 1 link, cost 20.*")
        editor.key("Escape")
        editor.expect_gone("In no cheapest selection.*")
        self.expect_colour(editor, is_purple, shown=False)

    def test_in_a_low_window_the_card_leaves_an_edit_s_effect_in_sight(self):
        links = " ".join(f"u{i}>x{j}:{i * j}" for i in (1, 2, 3) for j in (1, 2))
        editor = self.start(self.write("low.reins", system(f"x1>x2 x1>x3 x2>y1:1 {links}")))
        editor.expect("2 links, cost 4", "Assumption 3 does not hold")
        editor.expect_enabled("Arrange")
        editor.press("u. → x1, cost .*", "list item")
        editor.expect("Show Without It")
        xdotool("getactivewindow", "windowsize", "--sync", 1024, 600)
        editor.key("Escape")
        editor.expect("Drawing. Link u. → x1.*")
        editor.type("20\n")
        editor.expect("In no cheapest selection.*")
        wait_for(
            lambda: editor.centre("After the edit.*")[1] + 30 < editor.centre("Show With It")[1],
            lambda: "the edit's effect to be above the card")


if __name__ == "__main__":
    unittest.main()
