"""Reads the screen, for what is painted and so has no name for a screen reader."""
import subprocess
from typing import Callable

from desktop import Editor

Colour = Callable[[int, int, int], bool]


def is_blue(red: int, green: int, blue: int) -> bool:
    return blue > red + 80 and blue > green + 30


def is_green(red: int, green: int, blue: int) -> bool:
    return green > red + 40 and green > blue + 10


def is_black(red: int, green: int, blue: int) -> bool:
    return max(red, green, blue) < 110


def drawing_box(editor: Editor) -> tuple[int, int, int, int]:
    return editor.read(lambda: editor.box(editor.find(r"Drawing(\..*)?")))


def find_pixels(box: tuple[int, int, int, int], colour: Colour) -> list[tuple[int, int]]:
    """The places on the screen, within x, y, width and height, that have the colour."""
    x, y, width, height = box
    rgb = subprocess.check_output(
        ["import", "-window", "root", "-crop", f"{width}x{height}+{x}+{y}", "-depth", "8", "rgb:-"]
    )
    return [
        (x + i % width, y + i // width)
        for i, channels in enumerate(zip(rgb[::3], rgb[1::3], rgb[2::3])) if colour(*channels)
    ]
