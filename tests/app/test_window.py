"""The window keeps the keyboard alive, and keeps new things in sight."""
import math
import time
import unittest

from desktop import WindowTest, call_actions, has_state, wait_for, xdotool
from harness import PAPER_EXAMPLE
from pixels import drawing_box, find_pixels, is_blue, is_green


class Menus(WindowTest):
    def choose(self, editor, name):
        """GTK misreports places in a menu, so the pointer moves until the entry has the focus."""
        entry = editor.find(name, "menu item")
        x, y = editor.centre("Main Menu", "button")
        for distance in range(400, 0, -20):
            xdotool("mousemove", x - 41, y + distance, "mousemove", x - 40, y + distance)
            time.sleep(0.1)
            if has_state(entry, "FOCUSED"):
                editor.click((x - 40, y + distance))
                return
        self.fail(f"the pointer never reached “{name}”")

    def test_keys_work_after_a_submenu_is_used_with_the_pointer(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        editor.press("Main Menu")
        self.choose(editor, "Style")
        self.choose(editor, "Dark")
        wait_for(lambda: "dark" in call_actions("", "Describe", "style"))
        editor.key("alt+1", "Next")
        editor.expect("2 links, cost 140", r"Drawing\. State x1\..*")

    def test_keys_reach_the_drawing_after_every_menu(self):
        editor = self.start(PAPER_EXAMPLE)
        editor.expect("4 links, cost 13")
        menus = {
            "Main Menu": "Presentation", "Recent Files and Examples": "New System",
            "Export": "Copy Figure", "Edit": "Paste", "View": "Panel",
        }
        for count, (button, entry) in enumerate(menus.items(), 1):
            editor.press(button)
            editor.expect(entry + ".*")
            editor.key("Escape")
            editor.expect_gone(entry + ".*")
            editor.key("Next")
            editor.expect(rf"Drawing\. State x{count}\..*")


class Sight(WindowTest):
    def draw_state(self, place):
        editor = self.start()
        editor.press("Blank Canvas")
        editor.expect("No states yet")
        editor.click(place(*drawing_box(editor)), count=2)
        editor.expect("Drawing. State x1.")
        return editor

    def test_an_input_given_at_the_edge_comes_into_sight(self):
        editor = self.draw_state(lambda x, y, width, height: (x + 22, y + height - 120))
        editor.key("u")
        editor.expect("1 link, cost 1")
        x, y, _, height = drawing_box(editor)

        def is_whole():
            """The chosen input is a blue square, which is far taller than its link."""
            blue = find_pixels((x + 4, y + height - 260, 300, 250), is_blue)
            return blue and min(blue)[0] > x + 10 and len({row for _, row in blue}) > 28

        wait_for(is_whole)

    def test_a_double_click_on_a_caption_adds_nothing(self):
        editor = self.draw_state(lambda *box: (450, 350))
        caption = wait_for(lambda: [
            place for place in find_pixels((300, 250, 300, 200), is_green)
            if math.dist(place, (450, 350)) > 36
        ])
        editor.click(caption[len(caption) // 2], count=2)
        editor.click((700, 550), count=2, holding="shift")
        editor.expect("1 state, 1 input.*")


class Narrow(WindowTest):
    def test_the_panel_moves_beneath_the_drawing_and_can_be_hidden(self):
        editor = self.start(PAPER_EXAMPLE)

        def answer_is_beneath():
            _, y, _, height = drawing_box(editor)
            return editor.centre("4 links, cost 13")[1] > y + height

        self.assertFalse(answer_is_beneath())
        xdotool("getactivewindow", "windowsize", 640, 600)
        wait_for(answer_is_beneath)
        self.assertGreater(drawing_box(editor)[2], 600)
        wait_for(lambda: drawing_box(editor)[3] > 220, lambda: "the drawing to get its share")
        editor.key("ctrl+F9")
        editor.expect_gone("4 links, cost 13")
        editor.key("ctrl+F9")
        xdotool("getactivewindow", "windowsize", 1024, 600)
        wait_for(lambda: not answer_is_beneath())
        self.assertGreater(drawing_box(editor)[2], 660)


if __name__ == "__main__":
    unittest.main()
