# SPDX-License-Identifier: GPL-2.0
"""A test program for textlcd adopt, run by tests/guest/adopt/clients.c.

It drives an LCD on I2C bus $BUS through luma.lcd: first text, and then an image
with a word and a bar, for which luma.lcd defines characters of its own.
"""
import os

from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780
from PIL import Image, ImageDraw

port = pcf8574(port=int(os.environ["BUS"]), address=0x27)
display = hd44780(port, width=20, height=4)
display.persist = True  # do not clear it at exit
display.text = "to be replaced"

image = Image.new(display.mode, display.size)
drawing = ImageDraw.Draw(image)
drawing.text((0, 0), "luma", font=display.font, fill="white")
drawing.rectangle((0, 10, 7, 13), fill="white")
display.display(image)
