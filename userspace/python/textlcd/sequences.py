# SPDX-License-Identifier: GPL-2.0
"""The escape sequences that this package writes to /dev/lcd.

Documentation/byte-stream.md describes each.
"""
from __future__ import annotations

from collections.abc import Sequence

CLEAR = b"\f"
RESET = b"\033[LI"
UTF8 = b"\033%G"
RAW = b"\033%@"  # each byte is a code in the display's character ROM
NO_LINE_DRAWING = b"\033(B"  # letters are letters, not a VT100's box pieces
TALL_FONT = b"\033[LF"
DISPLAY_ON = b"\033[LD"
DISPLAY_OFF = b"\033[Ld"

SAVE_CURSOR = b"\0337"
RESTORE_CURSOR = b"\0338"
HIDE_CURSOR = b"\033[?25l"
UNDERLINE_CURSOR = b"\033[LC"
BLINKING_CURSOR = b"\033[LB"

LIGHT_ON = b"\033[L+"
LIGHT_OFF = b"\033[L-"
RESTART_LIGHT_TIMEOUT = b"\033[L!"

# A page is an open file's own screen, on top of the shared one. While it is on
# top, it can hold the backlight on or off whatever other programs ask.
OPEN_PAGE = b"\033[?1049h"
CLOSE_PAGE = b"\033[?1049l"
HOLD_LIGHT_ON = b"\033[LP"
HOLD_LIGHT_OFF = b"\033[Lp"
RELEASE_LIGHT = b"\033[L="

# A glyph is a character that a program draws. The code of its slot shows it.
GLYPH_SLOTS = 8
GLYPH_ROWS = 8
# The longest text that field() can take.
FIELD_CELLS = 256


def move(row: int, column: int) -> bytes:
    """Go to a position that counts from 0."""
    return b"\033[%d;%dH" % (row + 1, column + 1)


def define_glyph(slot: int, rows: Sequence[int]) -> bytes:
    return b"\033[LG%d%s;" % (slot, bytes(rows).hex().encode())


def field(width: int, text: str) -> bytes:
    """Fill `width` cells. Text that is longer, up to FIELD_CELLS, slides."""
    return b"\033[Lw%d;%s\033[LW" % (width, text.encode())
