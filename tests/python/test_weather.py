# SPDX-License-Identifier: GPL-2.0
"""Runs the example lcd-weather as it is written, on the demo's stand-in sensor."""
from pathlib import Path

from panel import PanelTest, glyph_rows, press, unplugged

SENSOR = Path("/tmp/sensor")


class WeatherTest(PanelTest):
    def test_weather(self):
        self.start_example("lcd-weather", SENSOR, most_lines=25)
        self.assertShowsSoon(r"21\.5°C +64%\|\x00 █{11}▋·{6}$")
        self.assertEqual(glyph_rows(0)[:3], [0b00100, 0b00100, 0b01110])
        press("select")
        self.assertShowsSoon(r"70\.7°F")
        self.ring_and_dismiss_doorbell()
        self.assertShowsSoon(r"70\.7°F")

        with unplugged():
            (SENSOR / "in_temp_input").write_text("-3200\n")
            press("up")
        self.assertShowsSoon(r"-3\.2°C")
        (SENSOR / "in_temp_input").unlink()
        self.assertShowsSoon(r"No reading from\|the sensor$")
