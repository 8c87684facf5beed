# SPDX-License-Identifier: GPL-2.0
"""An HD44780's memory, for programs that count on what lies out of sight."""
from __future__ import annotations

from .device import Device, move

BLANK = b" "
_CELLS = 80


class Memory:
    """What a program for a panel of `columns` by `rows` has written.

    A cell holds the bytes that show it. paint() sends those that changed.
    """

    def __init__(self, device: Device, columns: int, rows: int) -> None:
        self._device = device
        self._columns = columns
        self._length = _CELLS if rows == 1 else _CELLS // 2
        # A 16x1 that is wired as 8+8 has to be programmed as an 8x2.
        self._split = (device.rows, device.columns, rows) == (
            1, 2 * columns, 2)
        self._shares_lines = device.rows != 3 and device.columns <= 20
        self._painted: dict[tuple[int, int], bytes] = {}
        self.cells: dict[tuple[int, int], bytes] = {}
        self.shift = 0

    def place(self, row: int, column: int) -> tuple[int, int]:
        """The line and the cell in it. Text runs on into the other line."""
        if row >= 2 and self._shares_lines:
            row, column = row - 2, column + self._columns
        laps, column = divmod(column, self._length)
        return (0 if self._length == _CELLS else row ^ laps % 2), column

    def _shown_at(self, row: int, column: int) -> tuple[int, int]:
        if self._split:
            row, column = divmod(column, self._columns)
        elif row >= 2 and self._shares_lines:
            row, column = row - 2, column + self._device.columns
        return row, (column + self.shift) % self._length

    def paint(self, cursor: tuple[int, int], cursor_on: bytes) -> None:
        """`cursor_on` is sent only if the cursor's place is in sight."""
        text = ending = b""
        for row in range(self._device.rows):
            follows = False
            for column in range(self._device.columns):
                place = self._shown_at(row, column)
                cell = self.cells.get(place, BLANK)
                changed = cell != self._painted.get((row, column), BLANK)
                if changed:
                    text += cell if follows else move(row, column) + cell
                    self._painted[row, column] = cell
                follows = changed
                if place == cursor:
                    ending = move(row, column) + cursor_on
        self._device.send_text(text + b"\033[?25l" + ending)

    def clear(self) -> None:
        self.cells.clear()
        self._painted.clear()
        self.shift = 0
        self._device.send(b"\f")
