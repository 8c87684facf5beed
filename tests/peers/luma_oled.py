# SPDX-License-Identifier: GPL-2.0
"""Leaves a WS0010 half a byte out of step, and has luma.oled reset it."""
from pathlib import Path

from luma.core.interface.serial import pcf8574
from luma.oled.device import ws0010

PANEL = Path("/sys/kernel/debug/textlcd-sim/panel")


def report():
    lines = (PANEL / "state").read_text().splitlines()
    state = dict(line.split(" ", 1) for line in lines)
    _, eight_bit, two_lines, _, on = state["modes"].split()[:5]
    print(f"half-byte={state['half-byte']} 8-bit={eight_bit}",
          f"two-lines={two_lines} on={on}")


for strays in 0, 0, 1:
    if strays:
        (PANEL / "control").write_text("stray-pulse 0")
        report()
    ws0010(pcf8574(port=0, address=0x27)).persist = True
    report()
