# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.codecs: from a string to what each cell shows.

RPLCD turns text into the codes of one character ROM. Here it stays Unicode,
since the driver knows the ROM and draws what that lacks. So the three codecs
are alike.
"""
from __future__ import annotations

import re

from .. import cells

# What encode() gives for \r and \n: negative, so that no character equals them.
CR = -1
LF = -2

# RPLCD's usual codec sends a Latin-1 character as its own number, and most
# displays have the A00 ROM. So programs write chr(223), which is ß, to get the
# degree sign that A00 has there. "Straße" must keep its ß, so the text around
# decides. Each row of _SIGNS has the letter, the sign that A00 shows for it,
# and patterns for the text before and after it that mean the sign.
_LETTER = r"[^\W\d_ßÿÛ]"  # any but the three that often stand for signs
_NO_LETTER_BEFORE = rf"(?<!{_LETTER})"
_NO_LETTER_AFTER = rf"(?!{_LETTER})"
_SIGNS = (
    # After a number, before C or F, or outside a word: 21ß, TempßC, (ßc).
    ("ß", "°", r"\d", ""),
    ("ß", "°", "", f"[CF]{_NO_LETTER_AFTER}"),
    ("ß", "°", _NO_LETTER_BEFORE, f"[cfKNSEW]?{_NO_LETTER_AFTER}"),
    # In a bar of several blocks, or where no word leads up to it.
    ("ÿ", "█", "[ÿ█]", ""),
    ("ÿ", "█", "", "ÿ"),
    ("ÿ", "█", _NO_LETTER_BEFORE, ""),
    # At a word's end, unless it follows a vowel as in the French L'Haÿ.
    ("ÿ", "█", "(?<![aeiouA])", _NO_LETTER_AFTER),
    # Outside a word. This kana looks like a box, and is a bar's empty part.
    ("Û", "ﾛ", _NO_LETTER_BEFORE, _NO_LETTER_AFTER),
    # In units: 9 äs, äg/m3, 4.7kô.
    ("ä", "µ", r"\d ?", f"[gmslAFSTVW]{_NO_LETTER_AFTER}|Sv"),
    ("ä", "µ", _NO_LETTER_BEFORE, "g/m|Sv/h"),
    ("ô", "Ω", r"\d ?[kmM]?", _NO_LETTER_AFTER),
)
# How many characters on each side the patterns get to see.
_CONTEXT = 8


class Character(int):
    """A Unicode character's number, where a plain int is a ROM's code."""


def _meaning(before: str, char: str, after: str) -> str:
    """The sign that `char` stands for between those texts, or else `char`."""
    for letter, sign, ending, beginning in _SIGNS:
        if (char == letter and re.search(ending + r"\Z", before)
                and re.match(beginning, after)):
            return sign
    return char


class Codec:
    def encode(self, input_: str, before: str = "") -> list[int]:
        """CR, LF or a Character for CharLCD.write(), for each cell.

        `before` is the text that the display has to the left.
        """
        encoded: list[int] = []
        for piece in re.split("([\r\n])", input_):
            if piece in ("\r", "\n"):
                encoded.append(CR if piece == "\r" else LF)
                before = ""
                continue
            # RPLCD shows a space for what it does not know.
            text = cells.visible(cells.spell(piece, control=" "))
            for index, char in enumerate(text):
                after = text[index + 1:index + _CONTEXT]
                encoded.append(Character(ord(_meaning(before, char, after))))
                before = before[-_CONTEXT:] + char
        return encoded


class A00Codec(Codec):
    pass


class A02Codec(Codec):
    pass


class ST0BCodec(Codec):
    pass
