"""Compares Reins with what each release stored for its users, and what its manual promised.

The folders beside this file were recorded from the releases' own programs. Both called themselves
0.1.0, so each folder is named for the newest version of the file that it wrote: version-1 is commit
3bfd295, and version-2 is be012da. In results.jsonl, "*" stands for a value that was not promised,
such as a time. Each optimal selection there is the only one.
"""
import json
import re
import shutil
import unittest

from desktop import WindowTest, call_actions, wait_for, xdotool
from harness import SOURCE, ScratchTest

FIRST, SECOND = (SOURCE / f"tests/released/version-{number}" for number in (1, 2))

# The user's own keys in the second release's plant.reins: the list, the entry, and the new name.
RENAMED = [
    (None, None, "v2_groups"), (None, None, "v2_question"),
    ("states", 0, "v2_target"), ("states", 1, "v2_v2_colour"), ("states", 2, "v2_target"),
    ("inputs", 0, "v2_target"), ("outputs", 0, "v2_colour"),
    ("edges", 0, "v2_label"), ("edges", 0, "v2_may_be_zero"), ("edges", 1, "v2_line"),
    ("links", 2, "v2_label"), ("sensor_links", 1, "v2_line"), ("canvas_notes", 0, "v2_at"),
]


def load(path):
    return json.loads(path.read_text())


def migrated(path):
    """What a stored document must be once it is saved again."""
    document = {"outputs": [], "sensor_links": [], **load(path), "version": 3}
    if SECOND in path.parents and path.name in ("plant.reins", "system.reins"):
        for entries, index, name in RENAMED:
            owner = document[entries][index] if entries else document
            owner[name] = owner.pop(name.replace("v2_", ""))
    if "exercise" in document:
        document["exercise"].update(guarantee="structural", whole=False)
    return document


def promised_part(value, released):
    """An object may gain keys, at any depth."""
    if isinstance(value, dict) and isinstance(released, dict):
        return {key: promised_part(value[key], released[key]) for key in value if key in released}
    if isinstance(value, list) and isinstance(released, list) and len(value) == len(released):
        return list(map(promised_part, value, released))
    return "*" if released == "*" else value


def lines_of(name):
    return [line for release in (FIRST, SECOND)
            for line in (release / name).read_text().splitlines()]


class CommandLine(ScratchTest):
    maxDiff = None

    def test_options(self):
        for command, *options in map(str.split, lines_of("options.txt")):
            offered = re.findall(r"--[\w-]+", self.cli(command, "--help-all").stdout)
            self.assertEqual(set(options) - set(offered), set(), command)

    def test_keys_values_and_statuses(self):
        for release in (FIRST, SECOND):
            for system in release.glob("*.reins"):
                shutil.copy(system, self.folder)
            for run in map(json.loads, (release / "results.jsonl").read_text().splitlines()):
                with self.subTest(run["command"], release=release.name):
                    # The changelog's step for a document with equations.
                    step = ["--guarantee", "structural"] * ("solve pendulum" in run["command"])
                    result = self.cli_json(*run["command"].split(), *step, status=run["status"])
                    self.assertEqual(promised_part(result, run["json"]), run["json"])

    def test_a_document_keeps_every_key(self):
        for path in [*FIRST.glob("*.reins"), *SECOND.glob("*.reins")]:
            with self.subTest(path):
                again = self.folder / f"{path.parent.name}-{path.name}"
                self.cli("convert", path, again, "--force")
                self.assertEqual(load(again), migrated(path))

    def test_names_that_look_the_same_are_told_apart(self):
        done = self.cli("export", SECOND / "look-alikes.reins", "-", "--format", "svg")
        self.assertEqual(re.findall(r">(#\d)<", done.stdout), ["#1", "#1", "#2", "#2"])
        self.assertIn("“caf\u00e9” and “cafe\u0301” look the same", done.stderr)

    def test_a_document_keeps_its_export_choices(self):
        for release in (FIRST, SECOND):
            figure = self.cli("export", release / "plant.reins", "-", "--format", "svg").stdout
            self.assertIn('width="88mm"', figure)
            self.assertIn("switched off", figure)


class Window(WindowTest):
    maxDiff = None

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
        self.assertEqual(set(lines_of("actions.txt")) - offered, set())

    def check_settings(self, release, answer):
        self.put(release / "settings.ini", "config/glib-2.0/settings/keyfile")
        self.put(release / "plant.reins", "plant.reins")
        editor = self.start()
        editor.press("plant.reins")
        editor.expect(answer)
        self.assertIn("1100x640", xdotool("getactivewindow", "getwindowgeometry"))
        self.assertEqual(self.describe_actions("")["style"][1], "<'dark'>")
        self.assertEqual(self.describe_actions("/window/1")["snap-to-grid"][1], "<true>")

    def test_settings_of_the_first_release(self):
        self.check_settings(FIRST, "1 link, cost 2.5")

    def test_settings_of_the_second_release(self):
        self.check_settings(SECOND, "2 links, cost 8.5")
        self.assertEqual(self.describe_actions("/window/1")["dim-others"][1], "<false>")

    def check_draft(self, release):
        [draft] = (release / "drafts").iterdir()
        for recorded in draft.iterdir():
            self.put(recorded, f"state/reins/drafts/{draft.name}/{recorded.name}")
        editor = self.start()
        editor.press("Restore")
        editor.expect_title("• plant.reins – Reins")
        editor.action("save")
        wait_for((self.folder / "plant.reins").exists)
        saved, stored = load(self.folder / "plant.reins"), migrated(draft / "system.reins")
        self.assertEqual(promised_part(saved, stored), stored)

    def test_draft_of_the_first_release(self):
        self.check_draft(FIRST)

    def test_draft_of_the_second_release(self):
        self.check_draft(SECOND)


if __name__ == "__main__":
    unittest.main()
