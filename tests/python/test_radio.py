# SPDX-License-Identifier: GPL-2.0
"""Runs the example lcd-radio as it is written, with Debian's MPD and mpc.

Only the slow suite "radio" runs this, since MPD is a large download.
"""
import subprocess
import time

from panel import PanelTest, press, unplugged


def volume():
    return subprocess.check_output(["mpc", "status", "%volume%"], text=True).strip()


class RadioTest(PanelTest):
    def test_radio(self):
        self.start_example("lcd-radio", most_lines=50)
        self.assertShowsSoon(r"\|No MPD$")
        subprocess.run(["start-mpd"], check=True)
        self.assertShowsSoon(r"\|Stopped$")
        press("select")
        self.assertShowsSoon(r"Station\|>Jazz\| News$")
        press("down", "up", "select")
        self.assertShowsSoon(r"A title too long for\|Playing$")
        self.assertShowsSoon(r".* the row\.au\|")

        # The menu's keys and the doorbell's leave the volume alone.
        self.ring_and_dismiss_doorbell("up")
        self.assertEqual(volume(), "50%")
        press("up", "up", "up", "up", "up", "up", "down")
        self.assertShowsSoon(r"Volume\|█{12}·{8}$")
        self.assertEqual(volume(), "60%")
        time.sleep(1)
        self.assertShows(r"Volume")
        time.sleep(1.5)
        self.assertShows(r".*\|Playing$")

        with unplugged():
            press("select", "down")
            self.assertSoon(lambda: volume() == "58%")
        press("left")
        self.assertShowsSoon(r".*\|Stopped$")
