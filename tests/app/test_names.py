"""Names with mathematics, commas and spaces in the window."""
import json
import unittest

from desktop import WindowTest
from harness import system


class Names(WindowTest):
    def test_rename_previews_and_the_file_keeps_what_was_typed(self):
        path = self.write("s.reins", system("u1>x1 x1>x2"))
        editor = self.start(path)
        editor.expect("u1 → x1, cost 1, reachability and matching")
        editor.key("Next", "Return")
        editor.find("Name", "text")
        editor.type("\\theta_1")
        editor.find("θ₁", "label")
        editor.type("_2")
        editor.expect_gone("θ₁.*")
        editor.key("BackSpace", "BackSpace", "Return")
        editor.expect("u1 → θ₁, cost 1, reachability and matching",
                      "Drawing. State θ₁. Edges to: x2.*")
        editor.key("ctrl+s")
        editor.expect_title("s.reins – Reins")
        self.assertEqual(json.loads(path.read_text())["states"][0]["name"], "\\theta_1")
        editor.key("Next")
        editor.expect("Drawing. State x2.*")
        editor.key("ctrl+f")
        editor.type("θ1")
        editor.expect("Drawing. State θ₁.*")

    def test_add_arcs_keeps_existing_names_whole(self):
        document = system("u1>x1")
        document["states"] += [{"name": "drum level"}, {"name": "Smith, J"}]
        editor = self.start(self.write("s.reins", document))
        editor.expect("3 states, 1 input, 0 edges, 1 link\n.*")
        editor.key("Next", "a")
        editor.find("x1 → which states.", "text")
        editor.type("Smith, J drum level x_{a,1}\n")
        editor.expect("4 states, 1 input, 3 edges, 1 link\n.*")


if __name__ == "__main__":
    unittest.main()
