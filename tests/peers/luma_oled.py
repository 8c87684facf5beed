# SPDX-License-Identifier: GPL-2.0
"""Checks the simulated WS0010 against another driver's reset, that of luma.oled.

The reset must work after power-on, when repeated, and after a stray pulse has left
the controller half a byte out of step. tests/slow-suites/peers checks the reports.
"""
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


def reset():
    display = ws0010(pcf8574(port=0, address=0x27))
    display.persist = True  # do not switch it off at exit
    report()


reset()
reset()
(PANEL / "control").write_text("stray-pulse 0")
report()
reset()
