# SPDX-License-Identifier: GPL-2.0
"""The HD44780 that a program for RPLCD believes it has to itself.

Programs count on how that chip works: text runs on out of sight, and a shift
brings it in. So this keeps the chip's memory and modes, and paint() sends the
driver the part that is in sight.
"""
from __future__ import annotations

from .. import sequences
from ..device import Device
from ..sequences import GLYPH_ROWS, GLYPH_SLOTS
from . import common
from .codecs import Character

# A line of the chip's memory, and a cell in that line.
Address = tuple[int, int]

_BLANK = Character(ord(" "))
# The chip's text memory is one line of 80 cells, or two lines of 40.
_MEMORY_CELLS = 80
_SECOND_LINE_ADDRESS = 0x40
# Codes 0 to 7 show the glyphs that the program drew, and 8 to 15 repeat them.
_GLYPH_CODES = 2 * GLYPH_SLOTS

# Code 0x1b would start an escape sequence. So the character that the display's
# ROM has at that code is sent instead, and the driver finds the code again.
_ESCAPE = 0x1b
_ESCAPE_IN_ROM = {"a02": "←", "st7066-0b": "∫", "st7036-0a": "Υ",
                  "us2066-a": "▼", "us2066-c": "Υ", "ks0073": "▼"}


class Controller:
    """The chip behind a panel that the program says is `columns` by `rows`."""

    def __init__(self, device: Device, columns: int, rows: int) -> None:
        self._device = device
        self._columns = columns
        self._line_length = _MEMORY_CELLS // (1 if rows == 1 else 2)
        # Many 16x1 panels are wired as two lines of 8, side by side, so their
        # programs say 8x2.
        self._is_split = (device.rows == 1 and rows == 2
                          and device.columns == 2 * columns)
        # On most panels of four rows, the last two continue the first two.
        self._rows_share_lines = device.rows != 3 and device.columns <= 20

        self._cells: dict[Address, int] = {}
        self._address: Address = (0, 0)
        self._glyphs: dict[int, list[int]] = {}
        # While this is set, data goes to the glyphs and not to the text.
        self._glyph_address: int | None = None
        # The cells written since the last paint(), and the shift at that time.
        self._unsent: set[Address] = set()
        self._sent_shift = 0

        self.shift = 0  # how many cells the text has moved to the left
        self.step = 1   # how a write moves the cursor: 1 or -1
        self.shifts_on_write = False
        self.underline = self.blink = False
        self.display_on = True

    def _along_line(self, line: int, cell: int) -> Address:
        """Past either end of a line, the chip goes on in the other."""
        laps, cell = divmod(cell, self._line_length)
        if self._line_length == _MEMORY_CELLS:
            return 0, cell
        return line ^ (laps % 2), cell

    def go_to(self, row: int, column: int) -> None:
        if row >= 2 and self._rows_share_lines:
            row, column = row - 2, column + self._columns
        self._address = self._along_line(row, column)
        self._glyph_address = None

    def _move(self, step: int) -> None:
        line, cell = self._address
        self._address = self._along_line(line, cell + step)

    def text_before_cursor(self) -> str:
        line, cell = self._address
        return "".join(chr(self._cells.get((line, earlier), _BLANK))
                       for earlier in range(cell))

    def is_at_cursor(self, value: int) -> bool:
        return self._cells.get(self._address, _BLANK) == value

    def put(self, value: int, may_shift: bool = True) -> None:
        """Do what the chip does with a byte of data.

        `value` is a Character or a ROM's code. After the instruction
        LCD_SETCGRAMADDR it is a row of a glyph's dots instead.
        """
        if self._glyph_address is not None:
            slot, row = divmod(self._glyph_address, GLYPH_ROWS)
            rows = self._glyphs.get(slot, [0] * GLYPH_ROWS)
            rows[row] = value
            self.define_glyph(slot, rows)
            self._glyph_address += self.step
            self._glyph_address %= GLYPH_SLOTS * GLYPH_ROWS
            return

        if self.shifts_on_write and may_shift:
            self.shift += self.step
        self._cells[self._address] = value
        self._unsent.add(self._address)
        self._move(self.step)

    def define_glyph(self, slot: int, rows: list[int]) -> None:
        self._glyphs[slot] = [row & 0b11111 for row in rows]
        self._device.send(sequences.define_glyph(slot, self._glyphs[slot]))

    def home(self) -> None:
        self.shift = 0
        self.go_to(0, 0)

    def clear(self) -> None:
        self._cells.clear()
        self._unsent.clear()
        self._sent_shift = 0
        self.home()
        self._device.send(sequences.CLEAR)

    def switch_display(self, on: bool) -> None:
        self.display_on = on
        self._device.send(sequences.DISPLAY_ON if on
                          else sequences.DISPLAY_OFF)

    def obey(self, instruction: int) -> None:
        """Carry out one of the chip's instructions."""
        if instruction & common.LCD_SETDDRAMADDR:
            address = instruction - common.LCD_SETDDRAMADDR
            if self._line_length == _MEMORY_CELLS:
                self.go_to(0, address)
            else:
                self.go_to(*divmod(address, _SECOND_LINE_ADDRESS))
        elif instruction & common.LCD_SETCGRAMADDR:
            self._glyph_address = instruction - common.LCD_SETCGRAMADDR
        elif instruction & common.LCD_FUNCTIONSET:
            pass  # The bus's width and the number of lines are the driver's.
        elif instruction & common.LCD_CURSORSHIFT:
            step = 1 if instruction & common.LCD_MOVERIGHT else -1
            if instruction & common.LCD_DISPLAYMOVE:
                self.shift -= step
            else:
                self._move(step)
        elif instruction & common.LCD_DISPLAYCONTROL:
            self.underline = bool(instruction & common.LCD_CURSORON)
            self.blink = bool(instruction & common.LCD_BLINKON)
            self.switch_display(bool(instruction & common.LCD_DISPLAYON))
        elif instruction & common.LCD_ENTRYMODESET:
            self.step = 1 if instruction & common.LCD_ENTRYLEFT else -1
            self.shifts_on_write = bool(
                instruction & common.LCD_ENTRYSHIFTINCREMENT)
        elif instruction & common.LCD_RETURNHOME:
            self.home()
        elif instruction & common.LCD_CLEARDISPLAY:
            self.clear()

    def _shown_at(self, row: int, column: int, shift: int) -> Address:
        """The cell of memory that this place on the display shows."""
        if self._is_split:
            row, column = divmod(column, self._columns)
        elif row >= 2 and self._rows_share_lines:
            row, column = row - 2, column + self._device.columns
        return row, (column + shift) % self._line_length

    def _bytes_for(self, value: int) -> bytes:
        """What to send the driver, in the midst of UTF-8, to show `value`."""
        if value < _GLYPH_CODES:
            return bytes([value % GLYPH_SLOTS])
        if isinstance(value, Character) or value == _BLANK:
            return chr(value).encode()
        if value == _ESCAPE:
            rom = self._device.attribute("rom")
            return _ESCAPE_IN_ROM.get(rom, " ").encode()
        return sequences.RAW + bytes([value]) + sequences.UTF8

    def _needs_sending(self, row: int, column: int) -> bool:
        """Whether the program has written this cell, or shifted text over it.

        What was sent before does not count, because another program may have
        erased it. The driver leaves out what the display already shows.
        """
        address = self._shown_at(row, column, self.shift)
        if self.shift == self._sent_shift:
            return address in self._unsent
        earlier = self._shown_at(row, column, self._sent_shift)
        return address in self._cells or earlier in self._cells

    def paint(self) -> None:
        """Send what the program has done since the last call."""
        text = cursor = b""
        slots = set()
        for row in range(self._device.rows):
            next_column = None
            for column in range(self._device.columns):
                address = self._shown_at(row, column, self.shift)
                if address == self._address:
                    cursor = self._cursor_at(row, column)
                if not self._needs_sending(row, column):
                    continue
                value = self._cells.get(address, _BLANK)
                if value < _GLYPH_CODES:
                    slots.add(value % GLYPH_SLOTS)
                if column != next_column:
                    text += sequences.move(row, column)
                text += self._bytes_for(value)
                next_column = column + 1

        # The glyphs in use go too, since another program may have changed them.
        glyphs = b"".join(sequences.define_glyph(slot, self._glyphs[slot])
                          for slot in slots if slot in self._glyphs)
        self._device.send_text(glyphs + text + sequences.HIDE_CURSOR + cursor)
        self._unsent.clear()
        self._sent_shift = self.shift

    def _cursor_at(self, row: int, column: int) -> bytes:
        return (sequences.move(row, column)
                + (sequences.UNDERLINE_CURSOR if self.underline else b"")
                + (sequences.BLINKING_CURSOR if self.blink else b""))
