# SPDX-License-Identifier: GPL-2.0
"""Text as the display counts it: a string for each cell."""
from __future__ import annotations

import unicodedata

GLYPH_SLOTS = 8

_SPACING_MARKS = {"\u3099": "\u309b", "\u309a": "\u309c"}


def _takes_no_room(char: str) -> bool:
    return (unicodedata.category(char) in ("Mn", "Me", "Cf")
            or "\U0001f3fb" <= char <= "\U0001f3ff")  # skin tones


def split(text: str, instead: str = "?") -> list[str]:
    """Controls other than a glyph's become `instead`, so text stays text."""
    cells: list[str] = []
    for char in unicodedata.normalize("NFC", text):
        parts = unicodedata.normalize("NFD", char)
        if parts[-1] in _SPACING_MARKS:
            cells += [*parts[:-1], _SPACING_MARKS[parts[-1]]]
        elif char == "\t":
            cells.append(" ")
        elif unicodedata.category(char) in ("Cc", "Cs"):
            cells.append(char if ord(char) < GLYPH_SLOTS else instead)
        elif not _takes_no_room(char):
            cells.append(char)
    return cells
