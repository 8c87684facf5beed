# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.lcd: the class with RPLCD's calls and properties."""
from __future__ import annotations

import enum
import operator
import os
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from .. import cells, sequences
from ..device import Device
from . import codecs, wiring
from .arguments import by_name
from .common import Alignment, BacklightMode, CursorMode, ShiftMode
from .controller import Controller

__all__ = ["Alignment", "BacklightMode", "BaseCharLCD", "CharLCD",
           "CursorMode", "LCDConfig", "ShiftMode"]

_CODECS = {"A00": codecs.A00Codec, "A02": codecs.A02Codec,
           "ST0B": codecs.ST0BCodec}


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _one_of(name: str, value: object, *choices: object) -> object:
    """Check `value` and return it. An enum of early RPLCD becomes its name."""
    if isinstance(value, enum.Enum):
        value = value.name
    if value not in choices:
        raise ValueError(f"{name} must be one of {choices}, not {value!r}")
    return value


def _byte(value: int) -> int:
    """The low eight bits, which are all that would reach the chip's pins."""
    return operator.index(value) & 0xff


class CharLCD:
    """Takes the arguments of RPLCD's I2C, GPIO or pigpio class.

    The driver knows the wiring from the device tree, so an address or pins
    only choose among several displays. `device` names one by its path.

    Programs call RPLCD's private getters and setters, such as
    _set_cursor_mode(), so each property has them under the same names.
    """

    def __init__(self, *given: Any,
                 device: str | os.PathLike[str] | None = None,
                 **named: Any) -> None:
        arguments = by_name(given, named)
        _one_of("dotsize", arguments["dotsize"], 8, 10)
        _one_of("charmap", arguments["charmap"], *_CODECS)
        self.lcd = LCDConfig(arguments["rows"], arguments["cols"],
                             arguments["dotsize"])
        self.codec: codecs.Codec = _CODECS[arguments["charmap"]]()
        self.auto_linebreaks: bool = arguments["auto_linebreaks"]
        self.recent_auto_linebreak = False
        self.backlight_pwm = arguments["backlight_pwm"]
        self.contrast_mode = arguments["contrast_mode"]
        self._contrast: float = arguments["contrast"]
        self._has_contrast_pin = arguments["pin_contrast"] is not None
        # What backlight_enabled was last set to: a bool, or a level up to 1.
        self._light_level: float = True
        # RPLCD tracks the cursor itself, and command() does not change that.
        self._cursor_pos = (0, 0)

        self._device = Device(device or wiring.find_display(arguments))
        self._controller = Controller(self._device, self.lcd.cols,
                                      self.lcd.rows)
        wiring.set_pin_numbering(arguments)
        self._device.send(sequences.RESET)
        if self.lcd.dotsize == 10:
            self._device.send(sequences.TALL_FONT)
        self._set_backlight_enabled(arguments["backlight_enabled"])
        self._set_contrast(self._contrast)

    def close(self, clear: bool = False) -> None:
        """Clear the display if asked, but leave the device open.

        RPLCD's I2C class still works after close(), and programs count on that.
        The device is closed when this object is collected.
        """
        if clear:
            self.clear()

    def _go_to(self, row: int, column: int) -> None:
        self._cursor_pos = row, column
        self._controller.go_to(row, column)

    def _next_row(self) -> int:
        return (self._cursor_pos[0] + 1) % self.lcd.rows

    def _first_column(self) -> int:
        return 0 if self._controller.step > 0 else self.lcd.cols - 1

    def _put(self, value: int) -> None:
        row, column = self._cursor_pos
        # RPLCD does not send a character that a cell within its rows already
        # has. So that character does not shift the display either.
        unchanged = (column < self.lcd.cols
                     and self._controller.is_at_cursor(value))
        self._controller.put(value, may_shift=not unchanged)
        column += self._controller.step
        self._cursor_pos = row, column
        self.recent_auto_linebreak = (self.auto_linebreaks
                                      and not 0 <= column < self.lcd.cols)
        if self.recent_auto_linebreak:
            self._go_to(self._next_row(), self._first_column())

    def write_string(self, value: str | bytes | Iterable[str]) -> None:
        """Write text. A newline keeps the column, and a return the row."""
        if isinstance(value, Iterable) and not isinstance(value, bytes):
            value = "".join(value)
        codes = self.codec.encode(cells.as_text(value),
                                  self._controller.text_before_cursor())
        index = 0
        while index < len(codes):
            is_line_end = set(codes[index:index + 2]) == {codecs.CR, codecs.LF}
            if is_line_end and self.recent_auto_linebreak:
                # A full row has moved to the next already, so skip both codes.
                index += 1
            elif codes[index] == codecs.CR:
                self._go_to(self._cursor_pos[0], self._first_column())
            elif codes[index] == codecs.LF:
                self._go_to(self._next_row(), self._cursor_pos[1])
            else:
                self._put(codes[index])
            index += 1
        self._controller.paint()

    def write(self, value: int) -> None:
        """Show the character that has this code in the display's ROM."""
        is_text = isinstance(value, codecs.Character)
        self._put(value if is_text else _byte(value))
        self._controller.paint()

    def command(self, value: int) -> None:
        """Do what this HD44780 instruction would. A function set is ignored."""
        self._controller.obey(_byte(value))
        self._controller.paint()

    _send_instruction = command

    def _send_data(self, value: int) -> None:
        self._controller.put(_byte(value))
        self._controller.paint()

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def clear(self) -> None:
        self._cursor_pos = 0, 0
        self._controller.clear()
        self._controller.paint()

    def home(self) -> None:
        self._cursor_pos = 0, 0
        self._controller.home()
        self._controller.paint()

    def shift_display(self, amount: int) -> None:
        """To the right, or to the left if `amount` is negative."""
        self._controller.shift -= operator.index(amount)
        self._controller.paint()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        if (location not in range(sequences.GLYPH_SLOTS)
                or len(bitmap) != sequences.GLYPH_ROWS):
            # RPLCD documents this exception, so programs may catch it.
            raise AssertionError("a glyph has a location of 0 to 7 and 8 rows")
        self._controller.define_glyph(location, list(bitmap))
        self._controller.go_to(*self._cursor_pos)

    def _get_cursor_pos(self) -> tuple[int, int]:
        """The row and the column."""
        return self._cursor_pos

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError("cursor_pos is a pair of row and column")
        if self.auto_linebreaks and (value[0] not in range(self.lcd.rows)
                                     or value[1] not in range(self.lcd.cols)):
            raise ValueError(f"{value!r} is outside {self.lcd.rows} rows "
                             f"of {self.lcd.cols} columns")
        self._go_to(int(value[0]), int(value[1]))
        self._controller.paint()

    def _get_cursor_mode(self) -> str:
        if self._controller.blink:
            return "blink"
        return "line" if self._controller.underline else "hide"

    def _set_cursor_mode(self, value: str | CursorMode) -> None:
        mode = _one_of("cursor_mode", value, "hide", "line", "blink")
        self._controller.underline = mode == "line"
        self._controller.blink = mode == "blink"
        self._controller.paint()

    def _get_text_align_mode(self) -> str:
        return "left" if self._controller.step > 0 else "right"

    def _set_text_align_mode(self, value: str | Alignment) -> None:
        mode = _one_of("text_align_mode", value, "left", "right")
        self._controller.step = 1 if mode == "left" else -1

    def _get_write_shift_mode(self) -> str:
        return "display" if self._controller.shifts_on_write else "cursor"

    def _set_write_shift_mode(self, value: str | ShiftMode) -> None:
        mode = _one_of("write_shift_mode", value, "cursor", "display")
        self._controller.shifts_on_write = mode == "display"

    def _get_display_enabled(self) -> bool:
        return self._controller.display_on

    def _set_display_enabled(self, value: bool) -> None:
        self._controller.switch_display(bool(value))

    def _get_backlight_enabled(self) -> float:
        """True or False, or with pigpio's backlight_pwm a level up to 1."""
        if not self._device.has("backlight"):
            return self._light_level
        if not self._device.light:
            return False
        if self.backlight_pwm and self._light_level:
            return self._light_level
        return True

    def _set_backlight_enabled(self, value: float) -> None:
        if self.backlight_pwm and not 0 <= value <= 1:
            raise ValueError(f"backlight_enabled must be 0 to 1: {value!r}")
        if self.backlight_pwm and value and self._device.has("backlight"):
            # RPLCD's level suits the eye: each eighth doubles the light.
            percent = round(100 * (256 ** value - 1) / 255)
            self._device.store("backlight", max(percent, 1))
        else:
            self._device.light = bool(value)
        self._light_level = value if self.backlight_pwm else bool(value)

    def _get_contrast(self) -> float:
        """From 0 to 1, as in RPLCD's pigpio class."""
        return self._contrast

    def _set_contrast(self, value: float) -> None:
        if self._has_contrast_pin:
            self._drive_contrast_pin(value)
        self._contrast = value

    def _drive_contrast_pin(self, value: float) -> None:
        if not 0 <= value <= 1:
            raise ValueError(f"contrast must be 0 to 1, not {value!r}")
        # The pin must get the duty cycle that RPLCD would give it. The driver's
        # contrast counts the other way, since less voltage is darker.
        duty = 1 - value if self.contrast_mode == "active_low" else value
        if self._device.has("contrast"):
            self._device.store("contrast", round(100 * (1 - duty)))

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos)
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode)
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode)
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode)
    display_enabled = property(_get_display_enabled, _set_display_enabled)
    backlight_enabled = property(_get_backlight_enabled,
                                 _set_backlight_enabled)
    contrast = property(_get_contrast, _set_contrast)


# What RPLCD's three classes derive from.
BaseCharLCD = CharLCD
