"""Drives the real window: Xvfb, a window manager, xdotool for events, and AT-SPI for reading.

Places are in the pixels of the screen. Each step waits for its effect, not for a set
time, so the tests hold on a slow machine.
"""
import atexit
import importlib
import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
import warnings
from pathlib import Path
from typing import Any, Callable, Iterator, Optional, TypeVar

from harness import PROGRAMS, ScratchTest

PATIENCE_SECONDS = float(os.environ.get("REINS_TEST_PATIENCE", 40))
ANSWER_MILLISECONDS = 15000
SCREEN = os.environ.get("REINS_TEST_SCREEN", "1280x800")
Point = tuple[float, float]
T = TypeVar("T")

# These read the environment as they load, so start_desktop() imports them.
pyatspi: Any = None
GLib: Any = None


def wait_for(probe: Callable[[], Optional[T]], what: Callable[[], str] = str) -> T:
    """Returns the first true value of probe()."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while True:
        value = probe()
        if value:
            return value
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting: {what()}")
        time.sleep(0.05)


def _start_service(*command: str, announces: bool = False) -> str:
    """Returns the first line that the service prints, if it announces itself."""
    process = subprocess.Popen(
        command, stdout=subprocess.PIPE if announces else subprocess.DEVNULL,
        stderr=subprocess.DEVNULL, text=True, start_new_session=True,
    )
    atexit.register(os.killpg, process.pid, signal.SIGTERM)
    return process.stdout.readline().strip() if process.stdout else ""


def start_desktop() -> None:
    """Starts a screen and a session bus of this process's own, once."""
    global pyatspi, GLib
    if pyatspi:
        return
    folder = Path(tempfile.mkdtemp(prefix="reins-desktop-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name in ("WAYLAND_DISPLAY", "GTK_A11Y", "AT_SPI_BUS_ADDRESS", "G_DEBUG"):
        os.environ.pop(name, None)
    display = _start_service(
        "Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", f"{SCREEN}x24", announces=True
    )
    os.environ.update(
        DISPLAY=f":{display}", XDG_RUNTIME_DIR=str(folder), HOME=str(folder), GDK_BACKEND="x11",
        GSK_RENDERER="cairo", GSETTINGS_BACKEND="keyfile", GIO_USE_VFS="local",
        ADW_DISABLE_PORTAL="1", LIBGL_ALWAYS_SOFTWARE="1", GDK_DEBUG="gl-disable",
        GDK_DISABLE="gl,vulkan",
    )
    os.environ["DBUS_SESSION_BUS_ADDRESS"] = _start_service(
        "dbus-daemon", "--session", "--print-address", announces=True
    )
    # With no key bindings of its own, the window manager takes no keys from the window.
    (folder / "openbox.xml").write_text('<openbox_config xmlns="http://openbox.org/3.4/rc"/>')
    _start_service(
        "openbox", "--config-file", str(folder / "openbox.xml"), "--startup", "echo", announces=True
    )
    warnings.simplefilter("ignore")  # pyatspi uses its own deprecated calls
    pyatspi = importlib.import_module("pyatspi")
    GLib = importlib.import_module("gi.repository.GLib")
    # By default, a read fails if a busy machine delays its answer by 0.8 seconds.
    pyatspi.setTimeout(ANSWER_MILLISECONDS, ANSWER_MILLISECONDS)


def xdotool(*words: Any) -> str:
    command = ["xdotool", *(str(round(w)) if isinstance(w, float) else str(w) for w in words)]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip()


def call_actions(path: str, method: str, *arguments: str) -> str:
    """Calls org.gtk.Actions at a path such as "/window/1", or at "" for the application."""
    return subprocess.check_output(
        ["gdbus", "call", "--session", "--dest", "io.github.reins.Reins", "--object-path",
         f"/io/github/reins/Reins{path}", "--method", f"org.gtk.Actions.{method}", *arguments],
        text=True,
    )


def children_of(widget: Any) -> list[Any]:
    count = widget.childCount
    if count < 0:
        raise GLib.Error("the widget has gone")
    return [child for child in map(widget.getChildAtIndex, range(count)) if child]


def name_of(widget: Any) -> str:
    """GTK 4.8 names a button with a mnemonic twice over, as in "_Open Open"."""
    name: str = widget.name
    half = len(name) // 2 + 1
    return name[half:] if name[:half].replace("_", "", 1) == name[half:] + " " else name


def role_of(widget: Any) -> str:
    """Newer versions of AT-SPI call a push button just "button"."""
    role: str = widget.getRoleName()
    return "push button" if role == "button" else role


def has_state(widget: Any, state: str) -> bool:
    return bool(widget.getState().contains(getattr(pyatspi, f"STATE_{state}")))


class Editor:
    """One run of the program."""

    def __init__(self, env: dict[str, str], folder: Path, *arguments: Any) -> None:
        self.has_chosen_file = False
        self.has_held_button = False
        self.awaits_layout = True
        self._drawing: Any = None
        self.log = folder / f"reins-{time.monotonic_ns()}.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [str(PROGRAMS / "reins"), *map(str, arguments)],
                env=env, cwd=folder, stdout=log, stderr=log,
            )
        try:
            self._wait(lambda: self._active_window() and self._windows(), "the first window")
        except AssertionError:
            self.kill()  # or the later tests' programs would hand their files to this one
            raise

    def _wait(self, probe: Callable[[], Optional[T]], what: str) -> T:
        def guarded() -> Optional[T]:
            if self.process.poll() is not None:
                raise AssertionError(f"Reins ended ({self.process.poll()}): {self.log.read_text()}")
            try:
                return probe()
            except GLib.Error:  # a widget went away while it was being read
                return None

        def describe() -> str:
            try:
                return f"{what}; on show: {self._texts()}"
            except GLib.Error as error:
                return f"{what}; {error.message}"

        return wait_for(guarded, describe)

    # Reading

    def read(self, reading: Callable[[], T]) -> T:
        """Starts again if a widget goes away in the middle."""
        return self._wait(lambda: [reading()], "the window to hold still")[0]

    def _active_window(self) -> str:
        window = xdotool("getactivewindow")
        return window if window and xdotool("getwindowpid", window) == str(self.process.pid) else ""

    def _windows(self) -> list[Any]:
        for application in children_of(pyatspi.Registry.getDesktop(0)):
            if application.get_process_id() == self.process.pid:
                application.set_cache_mask(pyatspi.Atspi.Cache.NONE)
                return children_of(application)
        return []

    def titles(self) -> list[str]:
        """Of all its windows, sorted."""
        return self.read(lambda: sorted(window.name for window in self._windows()))

    def _frame(self) -> Any:
        windows = self._windows()
        active = [w for w in windows if has_state(w, "ACTIVE")]
        if not active:
            title = xdotool("getactivewindow", "getwindowname")
            active = [w for w in windows if w.name == title]
        if not active:
            raise GLib.Error("no window is active")
        return active[-1]

    def widgets(self) -> Iterator[Any]:
        """What is on show in the active window, which comes first. Use it inside read()."""
        stack = [self._frame()]
        while stack:
            widget = stack.pop()
            yield widget
            stack += reversed(children_of(widget))

    def _texts(self) -> list[str]:
        names = map(name_of, self.widgets())
        return [name for name in names if name and not re.fullmatch("(Gtk|Adw)[A-Z].*", name)]

    def texts(self) -> list[str]:
        return self.read(self._texts)

    def roles_and_names(self) -> list[tuple[str, str]]:
        return self.read(lambda: [(role_of(w), w.name) for w in self.widgets()])

    def find(self, pattern: str, role: str = "") -> Any:
        """Waits for a widget whose whole name matches the regular expression."""
        def probe() -> list[Any]:
            for widget in self.widgets():
                if re.fullmatch(pattern, name_of(widget), re.S) and role in role_of(widget):
                    return [widget]
            return []

        return self._wait(probe, f"{role} “{pattern}”")[0]

    def expect(self, *patterns: str) -> None:
        for pattern in patterns:
            self.find(pattern)

    def expect_gone(self, pattern: str) -> None:
        self._wait(
            lambda: not any(re.fullmatch(pattern, text, re.S) for text in self._texts()),
            f"the end of “{pattern}”",
        )

    def expect_enabled(self, pattern: str) -> None:
        button = self.find(pattern, "button")
        self._wait(lambda: has_state(button, "SENSITIVE"), f"“{pattern}” to be enabled")

    def expect_title(self, pattern: str) -> None:
        """Of the active window."""
        self._wait(
            lambda: re.fullmatch(pattern, xdotool("getactivewindow", "getwindowname")),
            f"the title “{pattern}”",
        )

    def box(self, widget: Any) -> tuple[int, int, int, int]:
        """x, y, width and height on the screen, for a widget of the active window."""
        extents = widget.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        frame = self.read(self._frame).queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        is_frame = widget.parent.getRoleName() == "application"
        lines = xdotool("getactivewindow", "getwindowgeometry", "--shell").split()
        window = {key: int(value) for key, value in (line.split("=") for line in lines)}
        # GTK 4.8 measures from within the window's border. GTK 4.18 puts the frame at minus that
        # border, and takes the border off what is inside once more.
        border = (window["WIDTH"] - frame.width) // 2 - frame.x * (1 if is_frame else 2)
        return (
            window["X"] + border + extents.x, window["Y"] + border + extents.y,
            extents.width, extents.height,
        )

    def centre(self, pattern: str, role: str = "") -> Point:
        def measure() -> tuple[int, int, int, int]:
            widget = self.find(pattern, role)
            self._await_layout()
            return self.box(widget)

        x, y, width, height = self.read(measure)
        return x + width / 2, y + height / 2

    def screenshot(self, path: Any) -> None:
        subprocess.run(["import", "-window", "root", str(path)], check=True)

    # Acting

    def _is_laying_out(self) -> bool:
        try:
            self._drawing = self._drawing or next(
                (w for w in self.widgets() if role_of(w) == "image" and has_state(w, "FOCUSABLE")),
                None)
            return bool(self._drawing) and has_state(self._drawing, "BUSY")
        except GLib.Error:
            return False

    def _await_layout(self) -> None:
        """A file without positions has its answer before its drawing, and only that takes edits."""
        if self.awaits_layout:
            wait_for(lambda: not self._is_laying_out(), lambda: "the first layout")

    def key(self, *keys: str) -> None:
        self._await_layout()
        xdotool("key", "--delay", 30, *keys)

    def type(self, text: str) -> None:
        self._await_layout()
        for part in re.findall(r"\n|[^\n]+", text):
            if part == "\n":
                self.key("Return")
            else:
                xdotool("type", "--delay", 30, "--", part)

    def point(self, place: Point) -> None:
        xdotool("mousemove", *place)

    def click(self, place: Point, button: int = 1, count: int = 1, holding: str = "") -> None:
        down, up = (["keydown", holding], ["keyup", holding]) if holding else ([], [])
        xdotool("mousemove", *place, *down, "click", "--repeat", count, "--delay", 40, button, *up)

    def press(self, pattern: str, role: str = "button") -> None:
        """Clicks a widget with the pointer."""
        self.click(self.centre(pattern, role))

    def drag(self, start: Point, end: Point, release: bool = True, button: int = 1) -> None:
        self.has_held_button |= not release
        words: list[Any] = ["mousemove", *start, "mousedown", button]
        for step in range(1, 6):
            words += ["sleep", "0.02", "mousemove"]
            words += [a + (b - a) * step / 5 for a, b in zip(start, end)]
        xdotool(*words, *(["mouseup", button] if release else []))

    def choose_file(self, path: Path) -> None:
        """In the file chooser that is opening."""
        self.has_chosen_file = True
        self.find("Other Locations")
        chooser = self._active_window()
        # The chooser completes names in the middle of fast typing, but none ends with this mark.
        self.key("ctrl+l", "ctrl+a", "question", "Left")
        self.type(str(path))
        self.key("Delete")
        next_return = time.monotonic()

        def has_closed() -> bool:
            nonlocal next_return
            if xdotool("getactivewindow") != chooser:
                return True
            # The chooser ignores Return until it has looked the name up.
            if time.monotonic() >= next_return:
                next_return = time.monotonic() + 3
                self.key("Return")
            return False

        wait_for(has_closed, lambda: "the chooser to close")

    def action(self, name: str, parameter: str = "", window: int = 1) -> None:
        """Activates win.NAME over D-Bus, as a script would. The parameter is GVariant text."""
        self._await_layout()
        parameters = f"[<{parameter}>]" if parameter else "[]"
        call_actions(f"/window/{window}", "Activate", name, parameters, "{}")

    def warnings(self) -> list[str]:
        """GTK 4.8's file chooser now and then draws the arrows of its path bar before it has placed
        them, and warns of that. GTK 4.18 warns of its own count of pressed widgets where a menu or
        another view comes up while a button is held."""
        lines = re.findall(r".*WARNING \*\*.*", self.log.read_text(errors="replace"))
        path_bar = r"Trying to snapshot GtkButton \w+ without a current allocation$"
        excused = {path_bar: self.has_chosen_file,
                   r"Gtk-WARNING.*Broken accounting of active state": self.has_held_button}
        return [line for line in lines
                if not any(applies and re.search(text, line) for text, applies in excused.items())]

    def wait_for_exit(self) -> int:
        return self.process.wait(PATIENCE_SECONDS)

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()


class WindowTest(ScratchTest):
    """Each test has a home folder of its own, and any warning from the program fails it."""

    editor_class = Editor
    layouts_hang = False

    def setUp(self) -> None:
        start_desktop()
        super().setUp()
        self.env.update(HOME=str(self.folder), G_DEBUG="fatal-warnings")
        for kind in ("CONFIG", "DATA", "STATE"):
            self.env[f"XDG_{kind}_HOME"] = str(self.folder / kind.lower())
        self.env["XDG_CACHE_HOME"] = os.environ["XDG_RUNTIME_DIR"]
        settings = self.folder / "config/gtk-4.0/settings.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text(
            "[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n"
            "gtk-font-name=Cantarell 11\ngtk-hint-font-metrics=1\ngtk-xft-antialias=1\n"
        )

    def make_layouts_hang(self) -> None:
        self.layouts_hang = True
        helper = self.folder / "slow"
        helper.write_text("#!/bin/sh\nexec sleep 1000\n")
        helper.chmod(0o700)
        self.env["REINS_GRAPHVIZ_HELPER"] = str(helper)

    def start(self, *arguments: Any) -> Editor:
        xdotool("mouseup", 1, "mousemove", 0, 0)
        # _finish() finds this program's warnings in its log, where one can be excused.
        env = {**self.env, "G_DEBUG": "fatal-criticals"}
        editor = self.editor_class(env, self.folder, *arguments)
        editor.awaits_layout = not self.layouts_hang
        self.addCleanup(self._finish, editor)
        return editor

    def _finish(self, editor: Editor) -> None:
        """An orderly end, as at logout, shows a hung main thread and lets leaks be found."""
        editor.process.terminate()
        try:
            self.assertIn(editor.wait_for_exit(), (0, -signal.SIGKILL), editor.log.read_text())
            self.assertEqual(editor.warnings(), [])
        finally:
            editor.kill()
