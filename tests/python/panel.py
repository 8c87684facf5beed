# SPDX-License-Identifier: GPL-2.0
"""In the demo's guest: the simulator's side of /dev/lcd."""
import os
import time
import unittest
from contextlib import contextmanager, suppress
from pathlib import Path

import textlcd

STATE = Path("/sys/kernel/debug/textlcd-sim/panel/state")
I2C_BUS = Path("/sys/bus/i2c/devices/i2c-0")


def set_attribute(name, value):
    Path("/sys/class/misc/lcd", name).write_text(str(value))


def remove_display(address):
    (I2C_BUS / "delete_device").write_text(hex(address))


@contextmanager
def second_display(kind, address):
    """/dev/lcd1. No panel answers there, but the driver keeps its text."""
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
    """The values on each line of that name, once the glass is up to date."""
    with open("/dev/lcd", "rb") as lcd:
        os.fsync(lcd)
    lines = [line.split() for line in STATE.read_text().splitlines()]
    return [line[1:] for line in lines if line[0] == name]


def glass():
    """Rows parted by |, as Latin-1 of the controller's codes."""
    rows = [bytes.fromhex("".join(row[1:]).replace("--", "20"))
            for row in state("row")]
    return "|".join(row.decode("latin-1").rstrip(" ") for row in rows)


class PanelTest(unittest.TestCase):
    judges_timing = True

    def setUp(self):
        Path("/dev/lcd").write_bytes(b"\033[LI\033%G\033[L+")

    def tearDown(self):
        if self.judges_timing:
            self.assertEqual(state("breaches"), [["0"]])

    def assertGlass(self, expected):
        self.assertEqual(glass().rstrip("|"), expected)

    def assertSoon(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never came true")
            time.sleep(0.01)
