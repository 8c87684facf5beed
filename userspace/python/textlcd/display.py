# SPDX-License-Identifier: GPL-2.0
"""The package's own interface to a display."""
from __future__ import annotations

import errno
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Literal

from . import cells
from .device import Device, define, move

_SLIDING_CELLS = 256
_SETTINGS = ("backlight", "backlight_timeout_s", "contrast", "encoding",
             "marquee_ms", "overflow", "refresh_ms", "rom")


def _check(name: str, value: int, lowest: int, highest: int) -> None:
    if not lowest <= value <= highest:
        raise ValueError(f"{name} must be {lowest} to {highest}, not {value}")


def _dots(row: int | str) -> int:
    if isinstance(row, int):
        _check("a glyph's row", row, 0, 0b11111)
        return row
    if len(row) != 5 or set(row) - set("#."):
        raise ValueError(f"a glyph's row is five of # and ., not {row!r}")
    return int(row.replace("#", "1").replace(".", "0"), 2)


class Display:
    """A display: `path`, or else $TEXTLCD_DEVICE, or else /dev/lcd.

    Rows and columns count from 0. Calls return before the glass has changed.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self._device = Device(path)
        self.columns = self._device.columns
        self.rows = self._device.rows

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """The text stays."""
        self._device.close()

    def write(self, text: str, row: int = 0, column: int = 0, *,
              width: int | None = None,
              align: Literal["left", "center", "right"] = "left",
              slide: bool = False) -> None:
        """Replace `width` cells, or all up to the edge, with each line.

        A line that is too long is cut, or slides. Lines below the last row
        are left out, and a control character shows as a question mark.
        """
        _check("row", row, 0, self.rows - 1)
        _check("column", column, 0, self.columns - 1)
        width = self.columns - column if width is None else width
        _check("width", width, 1, self.columns - column)
        if align not in ("left", "center", "right"):
            raise ValueError(f"align must be left, center or right: {align!r}")

        data = b""
        for y, line in zip(range(row, self.rows), text.splitlines() or [""]):
            shown = cells.split(line)[:_SLIDING_CELLS if slide else width]
            spare = width - len(shown)
            indent = {"left": 0, "center": spare // 2, "right": spare}[align]
            data += b"%s\033[Lw%d;%s%s\033[LW" % (
                move(y, column), width, b" " * indent, "".join(shown).encode())
        self._device.send_text(b"\0337\033(B" + data + b"\0338")

    def clear(self) -> None:
        self._device.send(b"\f")

    def read(self) -> list[str]:
        """The rows that are in view, whoever wrote them."""
        return self._device.read().split("\n")[:self.rows]

    def sync(self) -> None:
        """Wait until the display has been sent all that was written."""
        self._device.sync()

    def glyph(self, slot: int, rows: Sequence[int | str]) -> str:
        """Define glyph 0 to 7, and return the character that shows it.

        It has up to eight rows, each like 0b01110 or ".###.".
        """
        _check("slot", slot, 0, cells.GLYPH_SLOTS - 1)
        _check("the number of rows", len(rows), 1, 8)
        dots = [_dots(row) for row in rows]
        self._device.send(define(slot, dots + [0] * (8 - len(dots))))
        return chr(slot)

    @contextmanager
    def page(self) -> Iterator[Display]:
        """A blank page on top of what other programs show, for a while."""
        with Display(self._device.path) as page:
            page._device.send(b"\033[?1049h")
            yield page

    def settings(self) -> dict[str, int | str]:
        """Those that this display has, by their names in sysfs."""
        values = {name: self._device.attribute(name) for name in _SETTINGS
                  if (self._device.sysfs / name).exists()}
        return {name: int(value) if value.isdigit() else value
                for name, value in values.items()}

    def set(self, **settings: int | str) -> None:
        """Change settings. If one is refused, none changes."""
        before = self.settings()
        for name in settings.keys() - before.keys():
            raise ValueError(f"this display has no setting {name!r}, "
                             f"only {', '.join(before)}")
        changed: list[str] = []
        try:
            for name, value in settings.items():
                self._store(name, value)
                changed.append(name)
        except (OSError, ValueError):
            for name in changed:
                self._store(name, before[name])
            raise

    def _store(self, name: str, value: int | str) -> None:
        try:
            (self._device.sysfs / name).write_text(f"{value}\n", "utf-8")
        except OSError as error:
            if error.errno in (errno.EINVAL, errno.ERANGE):
                raise ValueError(f"{name} cannot be {value!r}") from None
            raise

    @property
    def light(self) -> bool:
        """Whether the backlight is on. It remembers its brightness."""
        return self._device.attribute("backlight") != "0"

    @light.setter
    def light(self, on: bool) -> None:
        self._device.send(b"\033[L+" if on else b"\033[L-")
