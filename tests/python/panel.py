# SPDX-License-Identifier: GPL-2.0
"""In the demo's guest: the simulator's side of /dev/lcd."""
import os
import unittest
from pathlib import Path

STATE = Path("/sys/kernel/debug/textlcd-sim/panel/state")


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
