# SPDX-License-Identifier: GPL-2.0
"""What the Python tests share: a look at the simulated display behind /dev/lcd.

tests/suites/python runs them in a virtual machine, on a 20x4 display with an
I2C backpack at 0x27. Documentation/simulator.md describes the simulator's state.

"The glass" is what the display shows. It is written as its rows, parted by |,
without blanks at their ends. Each character is a code in the display's ROM,
A00, which is mostly ASCII. The constants below name some of its other codes.
"""
import os
import re
import shutil
import subprocess
import time
import unittest
from contextlib import contextmanager, suppress
from pathlib import Path

import textlcd
from textlcd.sequences import LIGHT_ON, RESET, UTF8

STATE = Path("/sys/kernel/debug/textlcd-sim/panel/state")
CONTROL = STATE.with_name("control")
# The simulator knows each button by its place in this list.
BUTTONS = ["select", "right", "down", "up", "left"]
I2C_BUS = Path("/sys/bus/i2c/devices/i2c-0")

DEGREE = "\xdf"
A_UMLAUT = "\xe1"
SHARP_S = "\xe2"
MICRO = "\xe4"
OMEGA = "\xf4"
U_UMLAUT = "\xf5"
BLOCK = "\xff"


def set_attribute(name, value):
    Path("/sys/class/misc/lcd", name).write_text(str(value))


def remove_display(address):
    (I2C_BUS / "delete_device").write_text(hex(address))


@contextmanager
def second_display(kind, address):
    """Add /dev/lcd1. Nothing answers there, but the driver keeps its text."""
    (I2C_BUS / "new_device").write_text(f"{kind} {address:#x}")
    try:
        while not os.path.exists("/dev/lcd1"):
            time.sleep(0.01)
        with textlcd.Display("/dev/lcd1") as display:
            yield display
    finally:
        with suppress(FileNotFoundError):  # The test may have removed it.
            remove_display(address)


def state(name):
    """The values on each of the simulator's lines that start with `name`.

    This first waits until the driver has sent all that was written.
    """
    with open("/dev/lcd", "rb") as lcd:
        os.fsync(lcd)
    lines = [line.split() for line in STATE.read_text().splitlines()]
    return [line[1:] for line in lines if line[0] == name]


def is_lit():
    return state("backlight") != [["0"]]


def press(*buttons, held_for=0.1, meanwhile=lambda: None):
    """Press each as a finger would, five times a second."""
    for button in buttons:
        CONTROL.write_text(f"press {BUTTONS.index(button)}")
        time.sleep(0.05)
        meanwhile()
        time.sleep(held_for - 0.05)
        CONTROL.write_text(f"release {BUTTONS.index(button)}")
        time.sleep(0.1)


@contextmanager
def unplugged():
    """Pull out the display's cable. Afterwards it has five seconds to be back."""
    CONTROL.write_text("plug 0")
    try:
        yield
    finally:
        CONTROL.write_text("plug 1")
        time.sleep(5)


def shown(display):
    """What read() gives, written as the glass is."""
    return "|".join(row.rstrip(" ") for row in display.read()).rstrip("|")


def glyph_rows(slot):
    """The eight rows of dots of a user-defined character, each as a number."""
    _controller, *memory = state("cgram")[0]
    return [int(row, 16) for row in memory[8 * slot:8 * (slot + 1)]]


def glass():
    """What the display shows. A cell that is not driven, "--", is a blank."""
    rows = [bytes.fromhex("".join(row[1:]).replace("--", "20"))
            for row in state("row")]
    return "|".join(row.decode("latin-1").rstrip(" ") for row in rows)


class PanelTest(unittest.TestCase):
    """Starts on a blank display, and fails if a datasheet's rule was broken."""

    judges_timing = True

    def setUp(self):
        # A look at the glass could otherwise fall in the middle of a repair.
        set_attribute("refresh_ms", 0)
        Path("/dev/lcd").write_bytes(RESET + UTF8 + LIGHT_ON)

    def tearDown(self):
        if self.judges_timing:
            self.assertEqual(state("breaches"), [["0"]])

    def assertGlass(self, expected):
        """Blank rows at the bottom are left out of `expected`."""
        self.assertEqual(glass().rstrip("|"), expected)

    def assertCursor(self, row, column, *, underline=False, blink=False):
        expected = [str(int(each)) for each in (row, column, underline, blink)]
        self.assertEqual(state("cursor"), [expected])

    def assertSoon(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never came true")
            time.sleep(0.01)

    def assertShows(self, pattern):
        """The text begins with `pattern`, and the glass has been sent it."""
        with textlcd.Display() as display:
            display.sync()
            self.assertRegex(shown(display), f"^{pattern}")

    def assertShowsSoon(self, pattern):
        with textlcd.Display() as display, suppress(AssertionError):
            self.assertSoon(lambda: re.match(pattern, shown(display)))
        self.assertShows(pattern)

    def ring_and_dismiss_doorbell(self, button="select"):
        with subprocess.Popen(["textlcd", "notify", "-s", "60", "Door"]) as door:
            self.assertShowsSoon("Door$")
            press(button)
            self.assertEqual(door.wait(timeout=1), 0)

    def start_example(self, name, *arguments, most_lines):
        """It must still be running when the test ends, and have said nothing."""
        lines = Path(shutil.which(name)).read_text().splitlines()
        self.assertLessEqual(len(lines), most_lines)
        example = subprocess.Popen([name, *arguments], text=True,
                                   stderr=subprocess.PIPE)

        def stop():
            example.kill()
            self.assertEqual((example.communicate()[1], example.returncode),
                             ("", -9))

        self.addCleanup(stop)
