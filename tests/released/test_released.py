"""Compares Reins with what each release offered to scripts and stored for its users.

The folders beside this file were recorded from the releases' own programs, and never change.
0.1.0 stands for every commit up to 3bfd295, which offered and stored the same.
"""
import json
import re
import shutil
import unittest

from desktop import WindowTest, call_actions, wait_for, xdotool
from harness import SOURCE, ScratchTest

RELEASE = SOURCE / "tests/released/0.1.0"


def load(path):
    return json.loads(path.read_text())


def without_new_keys(value, released):
    """An object may gain keys, at any depth."""
    if isinstance(value, dict) and isinstance(released, dict):
        return {key: without_new_keys(value[key], released[key])
                for key in value if key in released}
    if isinstance(value, list) and isinstance(released, list) and len(value) == len(released):
        return list(map(without_new_keys, value, released))
    return value


class CommandLine(ScratchTest):
    def test_options(self):
        for line in (RELEASE / "options.txt").read_text().splitlines():
            command, *options = line.split()
            offered = re.findall(r"--[\w-]+", self.cli(command, "--help").stdout)
            self.assertEqual(set(options) - set(offered), set(), command)

    def test_keys_values_and_statuses(self):
        for system in RELEASE.glob("*.reins"):
            shutil.copy(system, self.folder)
        for run in map(json.loads, (RELEASE / "results.jsonl").read_text().splitlines()):
            result = self.cli_json(*run["command"].split(), status=run["status"])
            for key, value in run["json"].items():
                with self.subTest(run["command"], key=key):
                    self.assertIn(key, result)
                    if key != "seconds":
                        self.assertEqual(without_new_keys(result[key], value), value)

    def test_a_document_keeps_every_key(self):
        self.cli("convert", RELEASE / "plant.reins", "again.reins")
        self.assertEqual(load(self.folder / "again.reins"), load(RELEASE / "plant.reins"))

    def test_a_document_keeps_its_export_choices(self):
        self.cli("export", RELEASE / "plant.reins", "figure.svg")
        figure = (self.folder / "figure.svg").read_text()
        self.assertIn('width="88mm"', figure)
        self.assertIn("link switched off", figure)


class Window(WindowTest):
    def put(self, recorded, place):
        path = self.folder / place
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(recorded.read_text().replace("file:///FOLDER", self.folder.as_uri()))

    def describe_actions(self, path):
        """Each action's name, with the type of its parameter and its state."""
        reply = call_actions(path, "DescribeAll")
        entry = r"'([\w-]+)': \(\w+, (?:signature )?'([^']*)', (?:@av )?\[(.*?)\]\)"
        return {name: (kind, state) for name, kind, state in re.findall(entry, reply)}

    def test_actions(self):
        self.start()
        groups = {"app": self.describe_actions(""), "win": self.describe_actions("/window/1")}
        offered = {
            f"{group}.{name} {kind}".strip()
            for group, actions in groups.items() for name, (kind, _) in actions.items()
        }
        self.assertEqual(set((RELEASE / "actions.txt").read_text().splitlines()) - offered, set())

    def test_settings(self):
        self.put(RELEASE / "settings.ini", "config/glib-2.0/settings/keyfile")
        self.put(RELEASE / "plant.reins", "plant.reins")
        editor = self.start()
        editor.press("plant.reins")
        editor.expect("1 link, cost 2.5")
        self.assertIn("1100x640", xdotool("getactivewindow", "getwindowgeometry"))
        self.assertEqual(self.describe_actions("")["style"][1], "<'dark'>")
        self.assertEqual(self.describe_actions("/window/1")["snap-to-grid"][1], "<true>")

    def test_draft(self):
        [draft] = (RELEASE / "drafts").iterdir()
        for recorded in draft.iterdir():
            self.put(recorded, f"state/reins/drafts/{draft.name}/{recorded.name}")
        editor = self.start()
        editor.press("Restore")
        editor.expect_title("• plant.reins – Reins")
        editor.action("save")
        wait_for((self.folder / "plant.reins").exists)
        self.assertEqual(load(self.folder / "plant.reins"), load(draft / "system.reins"))


if __name__ == "__main__":
    unittest.main()
