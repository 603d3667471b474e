"""What the export tests share: awkward systems, and ways to open the results."""
import subprocess
from pathlib import Path
from typing import Any

from harness import Json, ScratchTest

P3 = ("--problem", "p3", "-k", "3")
HOSTILE = "a_b & 50% <c> #1 \\x {"


def chain(names: list[str], inputs: tuple[str, ...] = ("u1",)) -> Json:
    """A path of states, top to bottom. Input i drives state i at a cost of 2.5."""
    return {
        "format": "reins",
        "version": 1,
        "states": [{"name": name, "x": 320, "y": 90 * i} for i, name in enumerate(names)],
        "inputs": [{"name": name, "x": 0, "y": 90 * i} for i, name in enumerate(inputs)],
        "edges": [{"from": tail, "to": head} for tail, head in zip(names, names[1:])],
        "links": [{"from": tail, "to": head, "cost": 2.5} for tail, head in zip(inputs, names)],
    }


class ExportTest(ScratchTest):
    def tool(self, *words: Any) -> str:
        """Runs an outside program, in the test's folder but not in its locale."""
        done = subprocess.run(
            [str(word) for word in words],
            capture_output=True, text=True, errors="replace", cwd=self.folder, check=False,
        )
        self.assertEqual(done.returncode, 0, done.stdout[-2000:] + done.stderr)
        return done.stdout

    def export(self, source: Path, name: str, *words: Any, status: int = 0) -> Path:
        self.cli("export", source, name, *words, status=status)
        return self.folder / name

    def pdf_text(self, pdf: Path) -> str:
        return self.tool("pdftotext", "-raw", pdf, "-")

    def rasterise(self, path: Path, width: int) -> Path:
        """A PNG on white, by a program that is no part of Reins."""
        png = self.folder / (path.name + ".png")
        if path.suffix == ".svg":
            self.tool("rsvg-convert", "-b", "white", "-w", width, "-o", png, path)
        else:
            self.tool("pdftoppm", "-png", "-singlefile", "-scale-to-x", width, "-scale-to-y", -1,
                      path, path.name)
        return png

    def size(self, image: Path) -> tuple[int, int]:
        width, height = self.tool("identify", "-format", "%w %h", image).split()
        return int(width), int(height)

    def margins(self, image: Path) -> list[int]:
        """The blank pixels on the left, top, right and bottom."""
        words = self.tool("convert", image, "-bordercolor", "white", "-border", 1, "-trim",
                          "-format", "%w %h %X %Y", "info:")
        width, height, left, top = map(int, words.split())
        whole = self.size(image)
        return [left - 1, top - 1, whole[0] + 1 - left - width, whole[1] + 1 - top - height]

    def difference(self, first: Path, second: Path, cells: int = 150) -> float:
        """The largest difference in grey, from 0 to 1, once both are blurred and trimmed alike."""
        soften = ("-trim", "+repage", "-colorspace", "gray", "-resize", f"{cells}x{cells}!",
                  "-blur", "0x1")
        return float(self.tool("convert", "(", first, *soften, ")", "(", second, *soften, ")",
                               "-compose", "difference", "-composite",
                               "-format", "%[fx:maxima]", "info:"))
