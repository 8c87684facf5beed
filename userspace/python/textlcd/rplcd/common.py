# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.common: its names for the HD44780's instructions."""
import enum
import time

# An instruction is known by its highest bit. Its options follow it here.
LCD_CLEARDISPLAY = 1 << 0
LCD_RETURNHOME = 1 << 1

LCD_ENTRYMODESET = 1 << 2
LCD_ENTRYRIGHT, LCD_ENTRYLEFT = 0, 1 << 1
LCD_ENTRYSHIFTDECREMENT, LCD_ENTRYSHIFTINCREMENT = 0, 1 << 0

LCD_DISPLAYCONTROL = 1 << 3
LCD_DISPLAYOFF, LCD_DISPLAYON = 0, 1 << 2
LCD_CURSOROFF, LCD_CURSORON = 0, 1 << 1
LCD_BLINKOFF, LCD_BLINKON = 0, 1 << 0

LCD_CURSORSHIFT = 1 << 4
LCD_CURSORMOVE, LCD_DISPLAYMOVE = 0, 1 << 3
LCD_MOVELEFT, LCD_MOVERIGHT = 0, 1 << 2

LCD_FUNCTIONSET = 1 << 5
LCD_4BITMODE, LCD_8BITMODE = 0, 1 << 4
LCD_1LINE, LCD_2LINE = 0, 1 << 3
LCD_5x8DOTS, LCD_5x10DOTS = 0, 1 << 2

LCD_SETCGRAMADDR = 1 << 6
LCD_SETDDRAMADDR = 1 << 7

# The level of the RS pin.
RS_INSTRUCTION, RS_DATA = 0, 1


# Before RPLCD 1.0 the modes took these in place of strings. Both work here.
class Alignment(enum.IntEnum):
    left = LCD_ENTRYLEFT
    right = LCD_ENTRYRIGHT


class ShiftMode(enum.IntEnum):
    cursor = LCD_ENTRYSHIFTDECREMENT
    display = LCD_ENTRYSHIFTINCREMENT


class CursorMode(enum.IntEnum):
    hide = LCD_CURSOROFF
    line = LCD_CURSORON
    blink = LCD_BLINKON


class BacklightMode(enum.Enum):
    active_high = enum.auto()
    active_low = enum.auto()


def msleep(milliseconds: float) -> None:
    time.sleep(milliseconds / 1e3)


def usleep(microseconds: float) -> None:
    time.sleep(microseconds / 1e6)
