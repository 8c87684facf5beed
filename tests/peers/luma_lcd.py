# SPDX-License-Identifier: GPL-2.0
"""Drives the simulated 20x4 LCD through luma.lcd, to compare that with textlcd.

Each line of standard input is one screen, with | between its rows.
"""
import sys

from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780

display = hd44780(pcf8574(port=0, address=0x27), width=20, height=4)
display.persist = True  # do not clear it at exit
for line in sys.stdin:
    display.text = line.rstrip("\n").replace("|", "\n")
    print("shown", flush=True)
