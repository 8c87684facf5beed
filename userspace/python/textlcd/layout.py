# SPDX-License-Identifier: GPL-2.0
"""Lays out a bar and a notice, by the rules of `textlcd bar` and `notify`."""
from __future__ import annotations

from . import bidi, cells

_CELL_DOTS = 5
# A cell with 0 to 5 of its dots filled.
_BLOCKS = "·▎▍▋▊█"


def bar(percent: float, width: int, label: object) -> str:
    """A row of `width` cells: the label, if any, a blank, and the bar."""
    try:
        fraction = float(percent) / 100
    except (TypeError, OverflowError):
        raise ValueError(f"percent must be a number: {percent!r}") from None
    if not 0 <= fraction <= 1:
        raise ValueError(f"percent must be 0 to 100, not {percent}")

    start, *more_lines = cells.lines(label)
    if more_lines:
        raise ValueError("the label must be one line")
    if start:
        start += " "
    room = width - len(cells.visible(start))
    if room < 1:
        raise ValueError(
            f"the label leaves no room for the bar in {width} cells")
    # A Hebrew label would otherwise turn the whole row round.
    _, from_right = bidi.reorder(start)
    if from_right:
        start = "\N{LEFT-TO-RIGHT MARK}" + start

    full, rest = divmod(int(fraction * room * _CELL_DOTS + 0.5), _CELL_DOTS)
    blocks = _BLOCKS[-1] * full + _BLOCKS[rest] + _BLOCKS[0] * room
    return start + blocks[:room]


def _take_row(line: str, width: int) -> tuple[str, str]:
    """A row that ends between words if it can, and the rest of `line`."""
    length = len(cells.cut(line, width))
    if length < len(line):
        last_blank = line.rfind(" ", 0, length + 1)
        if last_blank > 0 and line[:last_blank].strip(" "):
            length = last_blank
    length = max(length, 1)
    return line[:length].rstrip(" "), line[length:].lstrip(" ")


def notice(text: object, columns: int, rows: int) -> list[str]:
    """`text` wrapped. What is left over makes the last row long, to slide."""
    lines = [line.rstrip(" ") for line in cells.lines(text)]
    while lines and not lines[-1]:
        lines.pop()

    shown: list[str] = []
    # With no row to spare, each line keeps its own.
    may_wrap = len(lines) < rows
    while lines and len(shown) < rows - 1:
        row, rest = _take_row(lines[0], columns) if may_wrap else (lines[0], "")
        shown.append(row)
        lines[:1] = [rest] if rest else []
    return shown + [" ".join(filter(None, lines))]
