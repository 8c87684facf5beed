# SPDX-License-Identifier: GPL-2.0
"""A test program for textlcd adopt, run by tests/guest/adopt/clients.c.

It drives an LCD on the lines of GPIO chip $BUS through luma.lcd, with libgpiod's
bindings in place of RPi.GPIO.
"""
import os
import time

import gpiod
from luma.core.interface.parallel import bitbang_6800
from luma.lcd.device import hd44780


class Pins:
    """As much of RPi.GPIO as luma uses."""
    OUT, LOW, HIGH = "out", 0, 1

    def __init__(self):
        self.chip = gpiod.Chip(os.environ["BUS"])
        self.lines = {}

    def setup(self, pin, direction):
        self.lines[pin] = self.chip.get_line(pin)
        self.lines[pin].request(consumer="luma", type=gpiod.LINE_REQ_DIR_OUT)

    def output(self, pin, level):
        # luma.lcd does not wait for the slowest controller, which needs 62 us.
        time.sleep(62e-6)
        self.lines[pin].set_value(int(level))

    def setwarnings(self, wanted):
        pass

    def cleanup(self, pins=None):
        pass


pins = Pins()
port = bitbang_6800(gpio=pins, RS=8, E=10, PINS=[4, 5, 6, 7])
display = hd44780(port, gpio=pins, gpio_LIGHT=12, active_low=False)
display.persist = True  # do not clear it at exit
display.text = "gpiod\nand luma"
print(pins.lines[8].consumer(), pins.lines[8].is_used())
