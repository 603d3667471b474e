"""The installation under test, which with-prefix names."""
import subprocess
from typing import Any

from harness import PROGRAMS

APP_ID = "io.github.reins.Reins"
SHARE = PROGRAMS.parent / "share"
DESKTOP_FILE = SHARE / f"applications/{APP_ID}.desktop"
EXAMPLE = SHARE / "reins/examples/paper-example.reins"


def run(*words: Any, **options: Any) -> str:
    """The output of a command, which must succeed and must not complain."""
    command = [str(word) for word in words]
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    if done.returncode != 0 or done.stderr:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout
