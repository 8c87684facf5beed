# SPDX-License-Identifier: GPL-2.0
"""The calls of RPLCD 1.4: a program for it only changes its import."""
from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from . import cells
from .device import RAW, UTF8, Device, define
from .memory import BLANK, Memory

_SIZE = "cols rows dotsize charmap auto_linebreaks"
# The arguments of RPLCD's three classes, in order.
_I2C = f"i2c_expander address expander_params port {_SIZE} backlight_enabled"
_GPIO = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight "
         f"backlight_mode backlight_enabled {_SIZE} compat_mode")
_PIGPIO = ("pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight "
           "backlight_mode backlight_pwm backlight_enabled pin_contrast "
           f"contrast_mode contrast_pwm contrast {_SIZE}")

_CURSORS = {"hide": b"", "line": b"\033[LC", "blink": b"\033[LB"}
_ESCAPE = 0x1b


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _by_name(given: Sequence[Any], named: dict[str, Any]) -> dict[str, Any]:
    first = given[0] if given else None
    order = (_I2C if isinstance(first, str) else
             _GPIO if first is None or isinstance(first, int) else _PIGPIO)
    for name in named.keys() - f"{_I2C} {_GPIO} {_PIGPIO}".split():
        raise TypeError(f"CharLCD() has no argument {name!r}")
    if len(given) > len(order.split()):
        raise TypeError("CharLCD() was given too many arguments")
    return {**dict(zip(order.split(), given)), **named}


def _one_of(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {choices}, not {value!r}")


class CharLCD:
    """Takes the arguments of RPLCD's I2C, GPIO or pigpio class.

    Pins, addresses and the charmap are ignored, since the overlay has them.
    `device` names another display than $TEXTLCD_DEVICE or /dev/lcd.
    """

    def __init__(self, *given: Any,
                 device: str | os.PathLike[str] | None = None,
                 **named: Any) -> None:
        arguments = _by_name(given, named)
        self.lcd = LCDConfig(arguments.get("rows", 4),
                             arguments.get("cols", 20),
                             arguments.get("dotsize", 8))
        _one_of("dotsize", self.lcd.dotsize, 8, 10)
        _one_of("charmap", arguments.get("charmap", "A02"),
                "A00", "A02", "ST0B")
        self.auto_linebreaks: bool = arguments.get("auto_linebreaks", True)

        self._device = Device(device)
        self._memory = Memory(self._device, self.lcd.cols, self.lcd.rows)
        self._row = self._column = 0
        self._just_wrapped = False
        self._cursor_mode = "hide"
        self._text_align_mode = "left"
        self._write_shift_mode = "cursor"
        self._display_enabled = True
        self._device.send(
            b"\033[LI" + (b"\033[LF" if self.lcd.dotsize == 10 else b""))
        self.backlight_enabled = arguments.get("backlight_enabled", True)

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._device.close()

    def _paint(self) -> None:
        self._memory.paint(self._memory.place(self._row, self._column),
                           _CURSORS[self._cursor_mode])

    def _first_column(self) -> int:
        return 0 if self._text_align_mode == "left" else self.lcd.cols - 1

    def _put(self, cell: bytes) -> None:
        step = 1 if self._text_align_mode == "left" else -1
        place = self._memory.place(self._row, self._column)
        # RPLCD sends nothing for a cell that stays, so nothing shifts.
        if (self._write_shift_mode == "display"
                and self._memory.cells.get(place, BLANK) != cell):
            self._memory.shift += step
        self._memory.cells[place] = cell

        self._column += step
        self._just_wrapped = (self.auto_linebreaks
                              and not 0 <= self._column < self.lcd.cols)
        if self._just_wrapped:
            self._row = (self._row + 1) % self.lcd.rows
            self._column = self._first_column()

    def write_string(self, value: str) -> None:
        """A newline keeps the column, and a return keeps the row."""
        breaks = r"(\r\n|\n\r|\r|\n)"
        for piece in re.split(breaks, value):
            if not re.fullmatch(breaks, piece):
                for cell in cells.split(piece, instead=" "):
                    self._put(cell.encode())
            elif len(piece) == 1 or not self._just_wrapped:
                self._row = (self._row + piece.count("\n")) % self.lcd.rows
                if "\r" in piece:
                    self._column = self._first_column()
        self._paint()

    def write(self, value: int) -> None:
        """Show the character that has this code in the controller."""
        if value == _ESCAPE:
            raise NotImplementedError(
                "code 0x1b starts an escape sequence on /dev/lcd; "
                "give write_string() the character itself")
        if value in range(2 * cells.GLYPH_SLOTS):
            value %= cells.GLYPH_SLOTS
        code = bytes([value])
        self._put(code if code == BLANK else RAW + code + UTF8)
        self._paint()

    def command(self, value: int) -> None:
        raise NotImplementedError(
            "the textlcd driver owns the controller, so raw commands cannot "
            "be sent; use CharLCD's other calls")

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._memory.clear()
        self._row = self._column = 0

    def home(self) -> None:
        self._memory.shift = self._row = self._column = 0
        self._paint()

    def shift_display(self, amount: int) -> None:
        """To the right, or to the left if `amount` is negative."""
        self._memory.shift -= amount
        self._paint()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if location not in range(cells.GLYPH_SLOTS) or len(bitmap) != 8:
            # RPLCD documents this type.
            raise AssertionError("a glyph has a location of 0 to 7 and 8 rows")
        self._device.send(define(location, [row & 0x1f for row in bitmap]))

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The row and the column."""
        return self._row, self._column

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError("cursor_pos is a pair of row and column")
        if self.auto_linebreaks and (value[0] not in range(self.lcd.rows)
                                     or value[1] not in range(self.lcd.cols)):
            raise ValueError(f"{value!r} is outside {self.lcd.rows} rows "
                             f"of {self.lcd.cols} columns")
        self._row, self._column = value
        self._paint()

    @property
    def cursor_mode(self) -> str:
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _one_of("cursor_mode", value, *_CURSORS)
        self._cursor_mode = value
        self._paint()

    @property
    def text_align_mode(self) -> str:
        return self._text_align_mode

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _one_of("text_align_mode", value, "left", "right")
        self._text_align_mode = value

    @property
    def write_shift_mode(self) -> str:
        return self._write_shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _one_of("write_shift_mode", value, "cursor", "display")
        self._write_shift_mode = value

    @property
    def display_enabled(self) -> bool:
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._display_enabled = bool(value)
        self._device.send(b"\033[LD" if value else b"\033[Ld")

    @property
    def backlight_enabled(self) -> bool:
        return self._device.attribute("backlight") != "0"

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._device.send(b"\033[L+" if value else b"\033[L-")


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
