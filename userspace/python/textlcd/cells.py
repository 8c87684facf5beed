# SPDX-License-Identifier: GPL-2.0
"""Prepares text for a display, where each character takes one cell.

lines() or spell() comes first. cut() and visible() then work on the result.
"""
from __future__ import annotations

import re
import unicodedata

from .sequences import GLYPH_SLOTS

# A cell has no room for a Japanese kana and its voicing mark. So each combining
# mark becomes the form that stands alone, and takes the next cell.
_SPACING_MARKS = {"\u3099": "\u309b", "\u309a": "\u309c"}

# The compatibility forms of Unicode that become plain letters. The rest, such
# as ™, ½ and half-width kana, stay because the driver shows them as they are.
_STYLES = ("<font>", "<circle>", "<square>", "<small>", "<wide>")
_JOINED_LETTERS = (
    range(0x01c4, 0x01f4),    # digraphs
    range(0x2160, 0x2180),    # Roman numerals
    range(0x2460, 0x2500),    # numbers and letters in brackets
    range(0xfb00, 0xfb50),    # ligatures
    range(0x1f100, 0x1f200),  # more letters in brackets
)

# What commands such as `grep --color` put around their text for a terminal.
_STYLING = re.compile(r"""
    \033 \[ [0-9;:]* [mK] \017?              # a colour, or "erase to the end"
  | \033 \( B                                # part of "colours off"
  | \033 \] 8; [^\a\033]* (?: \a | \033\\ )  # a link's address
""", re.VERBOSE)

_LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")

# Unicode's general categories: controls and lone surrogates, and then the
# combining marks, enclosing marks and format characters.
_UNPRINTABLE = ("Cc", "Cs")
_WITHOUT_WIDTH = ("Mn", "Me", "Cf")


def without_styling(text: str) -> str:
    return _STYLING.sub("", text)


def as_text(value: object) -> str:
    """What print() would show, except that bytes are taken as UTF-8."""
    if isinstance(value, (bytes, bytearray)):
        return value.decode("utf-8", "replace")
    return str(value)


def _fold(char: str) -> str:
    """Plain letters for a ligature or a styled letter: fi for ﬁ, L for 𝗟."""
    form = unicodedata.decomposition(char)
    is_joined = form.startswith("<compat>") and any(
        ord(char) in block for block in _JOINED_LETTERS)
    if is_joined or form.startswith(_STYLES):
        return unicodedata.normalize("NFKC", char)
    return char


def spell(text: str, control: str = "?") -> str:
    """`text` in characters that each take one cell or none.

    A control character becomes `control`, so text cannot command the display.
    Codes 0 to 7 stay, since they show the characters that the program drew.
    """
    spelled: list[str] = []
    for char in unicodedata.normalize("NFC", "".join(map(_fold, text))):
        parts = unicodedata.normalize("NFD", char)
        if parts[-1] in _SPACING_MARKS:
            spelled += [*parts[:-1], _SPACING_MARKS[parts[-1]]]
        elif char == "\t":
            spelled.append(" ")
        elif unicodedata.category(char) in _UNPRINTABLE:
            spelled.append(char if ord(char) < GLYPH_SLOTS else control)
        else:
            spelled.append(char)
    return "".join(spelled)


def lines(text: object) -> list[str]:
    """Its lines, spelled, and without a terminal's colours. At least one."""
    *ended, last = _LINE_END.split(without_styling(as_text(text)))
    if last or not ended:
        ended.append(last)
    return [spell(line) for line in ended]


def _takes_a_cell(char: str) -> bool:
    is_skin_tone = "\U0001f3fb" <= char <= "\U0001f3ff"
    return not (is_skin_tone or unicodedata.category(char) in _WITHOUT_WIDTH)


def cut(spelled: str, width: int) -> str:
    """As much of the start of spell()'s result as fits in `width` cells."""
    for index, char in enumerate(spelled):
        if _takes_a_cell(char):
            width -= 1
        if width < 0:
            # Without its voicing mark, a kana would be another sound.
            is_mark = index > 0 and char in _SPACING_MARKS.values()
            return spelled[:index - 1 if is_mark else index]
    return spelled


def visible(spelled: str) -> str:
    """spell()'s result without the marks and joiners that take no cell."""
    return "".join(filter(_takes_a_cell, spelled))
