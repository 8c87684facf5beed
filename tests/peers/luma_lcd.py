# SPDX-License-Identifier: GPL-2.0
"""Shows each line of standard input, its rows parted by |, through luma.lcd."""
import sys

from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780

display = hd44780(pcf8574(port=0, address=0x27), width=20, height=4)
display.persist = True
for line in sys.stdin:
    display.text = line.rstrip("\n").replace("|", "\n")
    print("shown", flush=True)
