"""The manual pages and the completion say what --help says."""
import os
import pty
import re
import subprocess
import unittest

from harness import ScratchTest
from installation import EXAMPLE, SHARE, run

OPTION = r"(?<![\w-])--?[a-z][a-z-]*"


def commands():
    found = re.findall(r"^  (\w+)  ", run("reins-cli", "--help"), re.M)
    assert "solve" in found
    return found


def options(*command):
    """Maps each option that the help lists to the name of its value, if it has one."""
    rows = re.findall(r"^  (?:(-\w), )?(--[a-z-]+)(?:[= ](\S+))?", run(*command), re.M)
    assert rows
    return {name: value for short, long, value in rows for name in (short, long) if name}


def long_options(*command):
    return {name for name in options(*command) if name.startswith("--")}


class Manuals(ScratchTest):
    def read(self, name):
        page = SHARE / f"man/man1/{name}.1"
        return run("man", "--warnings", "--local-file", page, env={**self.env, "MANWIDTH": "400"})

    def test_editor(self):
        named = set(re.findall(OPTION, self.read("reins")))
        # GLib's own option is for the session bus alone.
        self.assertEqual(named, set(options("reins", "--help-all")) - {"--gapplication-service"})

    def test_command_line(self):
        text = self.read("reins-cli")
        section = re.search(r"^COMMANDS\n(.*?)^\S", text, re.M | re.S)[1]
        self.assertEqual(re.findall(r"^ {7}(\w+)", section, re.M), commands())
        listed = {name for c in commands() for name in options("reins-cli", c, "--help")}
        self.assertEqual(set(re.findall(OPTION, text)), listed | {"--version"})

    def test_examples_run(self):
        self.env["HOME"] = str(self.folder)
        examples = re.findall(r"^ +(reins-cli \w+ paper-example.*)", self.read("reins-cli"), re.M)
        self.assertEqual(len(examples), 2)
        for example in examples:
            run("sh", "-c", example, cwd=EXAMPLE.parent, env=self.env)


class Completion(ScratchTest):
    def type_into_bash(self, keys):
        """What an interactive shell, which finds the completion by itself, writes to a file."""
        start = self.folder / ".bashrc"
        start.write_text("source /usr/share/bash-completion/bash_completion\n")
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        os.write(keyboard, f"{keys}\nexit 0\n".encode())
        subprocess.run(
            ["bash", "--rcfile", start, "-i"], stdin=terminal, stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL, cwd=self.folder, start_new_session=True, check=True,
            env={**self.env, "HOME": str(self.folder), "INPUTRC": os.devnull, "TERM": "dumb"},
        )
        return (self.folder / ".words").read_text().splitlines()

    def complete(self, line):
        """The words of a line after Tab has been pressed in it."""
        return self.type_into_bash(f"{line}\x01printf '%s\\n' >.words ")

    def offers(self, line):
        """Alt+* puts all the completions in the place of the last word."""
        return set(self.complete(f"{line}\x1b*")[len(line.split(" ")) - 1:])

    def test_commands_and_options(self):
        self.assertEqual(self.offers("reins-cli "), {*commands(), "--help", "--version"})
        for command in commands():
            self.assertEqual(
                self.offers(f"reins-cli {command} --"), long_options("reins-cli", command, "--help")
            )
        self.assertEqual(self.offers("reins --"), long_options("reins", "--help"))

    def test_values(self):
        for name, value in options("reins-cli", "export", "--help").items():
            if value.islower():
                self.assertEqual(self.offers(f"reins-cli export {name} "), set(value.split("|")))
        for name in ("--view", "--format", "--style", "--show", "--hide"):
            refusal = self.cli("export", EXAMPLE, "a.svg", name, "?", status=2).stderr
            choices = re.search("choose from (.*)", refusal)[1].split(", ")
            self.assertEqual(self.offers(f"reins-cli export {name} "), set(choices))

    def test_tab_finishes_words(self):
        (self.folder / "two tanks.reins").touch()
        self.assertEqual(
            self.complete("reins-cli expo\ttw\t--meth\tf\t--style=g\t--show costs,le\t--b tw\t"),
            ["reins-cli", "export", "two tanks.reins", "--method", "flow", "--style=greyscale",
             "--show", "costs,legend", "--b", "two tanks.reins"],
        )
        self.assertEqual(self.complete("reins tw\t"), ["reins", "two tanks.reins"])
        self.assertEqual(self.complete("reins-cli solve -k tw\t")[-1], "tw")


if __name__ == "__main__":
    unittest.main()
