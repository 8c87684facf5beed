# SPDX-License-Identifier: GPL-2.0
"""Display, the class through which a program uses a character LCD.

A glyph is a character that the program draws dot by dot. A page is a screen of
the program's own, which covers the text that all programs share until it ends.
"""
from __future__ import annotations

import operator
import os
import time
import weakref
from collections import ChainMap
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, TypeVar

from . import bidi, cells, glyphs, layout, sequences, settings, tool
from .device import Device
from .screens import Screens

_Item = TypeVar("_Item")

# The tool's limits for a length of time, in seconds.
_MOMENT, _DAY = 0.01, 86400


def _whole_number(name: str, value: int, lowest: int, highest: int) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise ValueError(
            f"{name} must be a whole number, not {value!r}") from None
    if not lowest <= number <= highest:
        raise ValueError(f"{name} must be {lowest} to {highest}, not {value}")
    return number


def _seconds(name: str, value: float, lowest: float) -> float:
    if not isinstance(value, (int, float)) or not lowest <= value <= _DAY:
        raise ValueError(
            f"{name} must be {lowest} to {_DAY} seconds, not {value!r}")
    return value


def _monotonic(moment: float) -> float:
    """Convert a time.time() or time.monotonic() to the latter's clock.

    Input events carry the time of day unless a program asks otherwise. The
    two clocks are decades apart, so the nearer one is the one that was meant.
    """
    now, time_of_day = time.monotonic(), time.time()
    if abs(moment - time_of_day) < abs(moment - now):
        return now + (moment - time_of_day)
    return moment


def _field(line: str, width: int, align: str | None, slide: bool,
           reorder: bool) -> bytes:
    """What fills `width` cells with a line from cells.lines()."""
    # Cut before reordering, so that Hebrew too loses its end.
    line = cells.cut(line, sequences.FIELD_CELLS if slide else width)
    from_right = False
    if reorder:
        line, from_right = bidi.reorder(line)
    line = cells.visible(line)

    spare = width - len(line)
    indents = {"left": 0, "center": spare // 2, "right": spare}
    indent = indents[align or ("right" if from_right else "left")]
    return sequences.field(width, " " * indent + line)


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
        # The rows of dots in each slot. A page adds its own map in front.
        self._glyphs: ChainMap[int, list[int]] = ChainMap()
        # page() gives a page its opener's two, which the page does not close.
        self._screens = Screens(self._device)
        self._keys = tool.Keys(self._device, self._screens)
        self._close_keys = weakref.finalize(self, self._keys.close)

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Let go of the display. The text stays."""
        self._close_keys()
        self._screens.close(self._device)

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
        width = self._width(width, column)
        if align not in (None, "left", "center", "right"):
            raise ValueError(f"align must be left, center or right: {align!r}")

        lines = cells.lines(text)[:self.rows - row]
        data = self._definitions(lines) if self._is_page else b""
        data += sequences.SAVE_CURSOR
        for y, line in enumerate(lines, row):
            data += sequences.move(y, column)
            data += _field(line, width, align, slide, reorder)
        self._device.send_text(data + sequences.RESTORE_CURSOR)

    def _width(self, width: int | None, column: int) -> int:
        room = self.columns - column
        return _whole_number("width", room if width is None else width, 1, room)

    def _definitions(self, lines: list[str]) -> bytes:
        """Define the glyphs in `lines`, since a page starts with none."""
        return b"".join(sequences.define_glyph(slot, dots)
                        for slot, dots in self._glyphs.items()
                        if any(chr(slot) in line for line in lines))

    def bar(self, percent: float, row: int = 0, column: int = 0,
            width: int | None = None, label: object = "") -> None:
        """Draw a bar graph, exact to one dot. `width` includes the label."""
        column = _whole_number("column", column, 0, self.columns - 1)
        width = self._width(width, column)
        self.write(layout.bar(percent, width, label), row, column, width=width)

    def bar_text(self, percent: float, width: int | None = None,
                 label: object = "") -> str:
        """The row that bar() would draw, as text for notify() or write()."""
        return layout.bar(percent, self._width(width, 0), label)

    def notify(self, text: object, seconds: float = 5) -> None:
        """Show text on top for a while, with the light on, and return at once.

        It is wrapped, and what is left over slides in the last row. It replaces
        the program's last notice, and stays its time even if the program ends.
        Keys do not dismiss it: they still come from keys().
        """
        seconds = _seconds("seconds", seconds, _MOMENT)
        lines = layout.notice(text, self.columns, self.rows)
        data = (sequences.OPEN_PAGE + sequences.UTF8 + sequences.HOLD_LIGHT_ON
                + self._definitions(lines))
        for y, line in enumerate(lines):
            data += sequences.move(y, 0)
            data += _field(line, self.columns, None, slide=True, reorder=True)
        self._screens.open_notice(Device(self._device.path), data, seconds)

    def keys(self, timeout: float | None = None) -> Iterator[str]:
        """Yield "up", "down", "left", "right", "select" or "back" for each key.

        It ends after `timeout` seconds without one. From the first call on,
        keys wait their turn while the program is busy. Those that are pressed
        while a menu or another program's page is on top are left out.
        This needs the textlcd tool, and the group input.
        """
        if timeout is not None:
            timeout = _seconds("timeout", timeout, 0)
        return self._kept_open_for(self._keys.names(timeout))

    def _kept_open_for(self, names: Iterator[str]) -> Iterator[str]:
        """Holds on to self, which in Display().keys() nothing else does."""
        yield from names

    def menu(self, items: Iterable[_Item], title: object = None,
             timeout: float | None = None) -> _Item | None:
        """Let the user choose one of `items`, with `textlcd menu`.

        It returns None if the user cancels, if `timeout` seconds pass without
        a key, or if the display is unplugged.
        """
        if isinstance(items, (str, bytes)) or not isinstance(items, Iterable):
            raise ValueError(f"a menu takes a list of items, not {items!r}")
        choices = list(items)
        if not choices:
            raise ValueError("a menu needs at least one item")
        if timeout is not None:
            timeout = _seconds("timeout", timeout, _MOMENT)
        index = tool.choose(self._device, choices, title, timeout)
        return None if index is None else choices[index]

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

        It has up to eight rows, each like 0b01110, "01110" or ".###.". It also
        shows on this Display's pages and notices, but not in a menu.
        """
        slot = _whole_number("slot", slot, 0, sequences.GLYPH_SLOTS - 1)
        dots = glyphs.dots(rows)
        self._device.send(sequences.define_glyph(slot, dots))
        self._glyphs[slot] = dots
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
            page._is_page = True
            page._glyphs = self._glyphs.new_child()
            page._screens, page._keys = self._screens, self._keys
            self._screens.open_page(page._device, sequences.OPEN_PAGE)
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
