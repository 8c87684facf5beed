# SPDX-License-Identifier: GPL-2.0
"""Display, the class through which a program uses a character LCD.

A glyph is a character that the program draws dot by dot. A page is a screen of
the program's own, which covers the text that all programs share until it ends.
"""
from __future__ import annotations

import operator
import os
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal

from . import bidi, cells, sequences, settings
from .device import Device


def _whole_number(name: str, value: int, lowest: int, highest: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise ValueError(
            f"{name} must be a whole number, not {value!r}") from None
    if not lowest <= number <= highest:
        raise ValueError(f"{name} must be {lowest} to {highest}, not {value}")
    return number


def _dots(row: int | str) -> int:
    """A glyph's row as five bits."""
    if not isinstance(row, str):
        return _whole_number("a glyph's row", row, 0, 0b11111)
    if len(row) != 5 or set(row) - set("#."):
        raise ValueError(f"a glyph's row is five of # and ., not {row!r}")
    return int(row.replace("#", "1").replace(".", "0"), 2)


def _monotonic(moment: float) -> float:
    """Convert a time.time() or time.monotonic() to the latter's clock.

    Input events carry the time of day unless a program asks otherwise. The
    two clocks are decades apart, so the nearer one is the one that was meant.
    """
    now, time_of_day = time.monotonic(), time.time()
    if abs(moment - time_of_day) < abs(moment - now):
        return now + (moment - time_of_day)
    return moment


class Display:
    """A display: `path`, or else $TEXTLCD_DEVICE, or else /dev/lcd.

    Rows and columns count from 0. A call returns at once, and the display
    follows; sync() waits for it. A bad argument raises ValueError, and a
    missing display DisplayError. One that is unplugged still takes text, and
    shows it when it is back; only sync() raises DisplayError meanwhile.
    """

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self._device = Device(path)
        self._is_page = False
        self.columns = self._device.columns
        self.rows = self._device.rows

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Let go of the display. The text stays."""
        self._device.close()

    def write(self, text: object, row: int = 0, column: int = 0, *,
              width: int | None = None,
              align: Literal["left", "center", "right"] | None = None,
              slide: bool = False, reorder: bool = True) -> None:
        """Replace `width` cells, or all up to the edge, with each line.

        A line that is too long is cut, or with `slide` scrolls sideways. Lines
        below the last row are left out. A terminal's colours are dropped, and
        any other control character shows as a question mark.

        Where FriBiDi is installed, Hebrew runs from the right and is aligned
        there. `reorder=False` is for text that the program has reversed.
        """
        row = _whole_number("row", row, 0, self.rows - 1)
        column = _whole_number("column", column, 0, self.columns - 1)
        room = self.columns - column
        width = _whole_number("width", room if width is None else width,
                              1, room)
        if align not in (None, "left", "center", "right"):
            raise ValueError(f"align must be left, center or right: {align!r}")

        lines = cells.without_styling(cells.as_text(text)).splitlines() or [""]
        data = sequences.SAVE_CURSOR
        for y, line in zip(range(row, self.rows), lines):
            # Cut before reordering, so that Hebrew too loses its end.
            line = cells.cut(cells.spell(line),
                             sequences.FIELD_CELLS if slide else width)
            from_right = False
            if reorder:
                line, from_right = bidi.reorder(line)
            line = cells.visible(line)

            spare = width - len(line)
            indents = {"left": 0, "center": spare // 2, "right": spare}
            indent = indents[align or ("right" if from_right else "left")]
            data += sequences.move(y, column)
            data += sequences.field(width, " " * indent + line)
        self._device.send_text(data + sequences.RESTORE_CURSOR)

    def clear(self) -> None:
        self._device.send(sequences.CLEAR)

    def read(self) -> list[str]:
        """The rows that the display shows, whoever wrote them."""
        return self._device.read().split("\n")[:self.rows]

    def sync(self) -> None:
        """Wait until the display has been sent all that was written."""
        self._device.sync()

    def glyph(self, slot: int, rows: Sequence[int | str]) -> str:
        """Define glyph 0 to 7, and return the character that shows it.

        It has up to eight rows, each like 0b01110 or ".###.".
        """
        slot = _whole_number("slot", slot, 0, sequences.GLYPH_SLOTS - 1)
        if isinstance(rows, str) or not isinstance(rows, Iterable):
            raise ValueError(f"a glyph is a list of rows, not {rows!r}")
        dots = [_dots(row) for row in rows]
        _whole_number("the number of rows", len(dots), 1, sequences.GLYPH_ROWS)
        dots += [0] * (sequences.GLYPH_ROWS - len(dots))
        self._device.send(sequences.define_glyph(slot, dots))
        return chr(slot)

    def settings(self) -> dict[str, int | str]:
        """This display's settings, named as `textlcd set` names them."""
        return settings.read(self._device)

    def set(self, **changes: int | str | Sequence[int]) -> None:
        """Change settings. If one is refused, none changes."""
        settings.change(self._device, changes)
        if "backlight" in changes:
            self._follow_shared_light()

    @property
    def light(self) -> bool:
        """The backlight's switch, which all programs share.

        The brightness is remembered while it is off. A page that sets this
        stops holding the light, so that the change shows.
        """
        return self._device.light

    @light.setter
    def light(self, on: bool) -> None:
        self._device.light = on
        self._follow_shared_light()

    def _follow_shared_light(self) -> None:
        """Stop holding the light, which would hide a change to the switch."""
        if self._is_page:
            self.hold_light(None)

    def wake(self) -> None:
        """Restart the backlight's timeout, as a key press should."""
        self._device.send(sequences.RESTART_LIGHT_TIMEOUT)

    @contextmanager
    def page(self, light: bool | None = True) -> Iterator[Display]:
        """A blank page on top of what other programs show, for a while.

        `light` is as for hold_light(), so by default the page is lit.
        """
        with Display(self._device.path) as page:
            page._device.send(sequences.OPEN_PAGE)
            page._is_page = True
            page.hold_light(light)
            yield page

    def hold_light(self, on: bool | None) -> None:
        """Keep the light on or off whenever this page is on top.

        None leaves it to the shared switch and timeout. No setting changes,
        so the light is as before when the page ends, however it ends.
        """
        if not self._is_page:
            raise ValueError("only a page can hold the light; see page()")
        if on is None:
            self._device.send(sequences.RELEASE_LIGHT)
        elif on:
            self._device.send(sequences.HOLD_LIGHT_ON)
        else:
            self._device.send(sequences.HOLD_LIGHT_OFF)

    def in_view(self, since: float | None = None) -> bool:
        """Whether no other page covers what this Display writes.

        With `since`, from time.monotonic() or time.time(), that must have
        held from then until now. Give it a key's time stamp, and the key that
        dismissed a notice does not also act on the page that was under it.
        """
        if not (since is None or isinstance(since, (int, float))):
            raise ValueError(f"since must be a time in seconds: {since!r}")
        on_top_since_ns = self._device.in_view_since_ns()
        if not on_top_since_ns:
            return False
        return since is None or on_top_since_ns / 1e9 <= _monotonic(since)
