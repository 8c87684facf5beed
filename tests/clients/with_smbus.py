# SPDX-License-Identifier: GPL-2.0
"""A test program for textlcd adopt, run by tests/guest/adopt/clients.c.

It drives a 20x4 LCD behind a PCF8574 on I2C bus $BUS as most tutorials do: with
one smbus call for each change of the pins. It shows "smbus", a heart and 21°C.
"""
import os
import time

import smbus

# The port's bits. D4 to D7 are the upper four.
RS, E, LIGHT = 0x01, 0x04, 0x08

# The HD44780's instructions.
RESET_TO_4_BITS = 0x33, 0x32
CLEAR, LEFT_TO_RIGHT, ON_WITH_BLINKING_CURSOR, TWO_LINES = 0x01, 0x06, 0x0F, 0x28
DEFINE_GLYPH_1, GO_TO = 0x48, 0x80

FIRST_ROW, LAST_ROW = 0x00, 0x54
HEART = 0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00

bus = smbus.SMBus(int(os.environ["BUS"]))


def send(byte, mode=0):
    for nibble in byte & 0xF0, byte << 4 & 0xF0:
        for levels in nibble, nibble | E, nibble:
            bus.write_byte(0x27, levels | mode | LIGHT)
        time.sleep(0.003 if not mode else 0.0005)


for instruction in (*RESET_TO_4_BITS, LEFT_TO_RIGHT, ON_WITH_BLINKING_CURSOR,
                    TWO_LINES, CLEAR, DEFINE_GLYPH_1):
    send(instruction)
for dots in HEART:
    send(dots, RS)
# Code 1 is the heart, and 0xdf the ROM's degree sign.
for address, text in (FIRST_ROW, "smbus \x01"), (LAST_ROW, "21\xdfC"):
    send(GO_TO | address)
    for character in text:
        send(ord(character), RS)
