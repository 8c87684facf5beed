# SPDX-License-Identifier: GPL-2.0
"""Parses the rows of a glyph, in the forms that `textlcd glyph` takes too."""
from __future__ import annotations

import operator
import re
from collections.abc import Iterable

from .sequences import GLYPH_ROWS

_FULL_ROW = 0b11111
# One or two digits, with no prefix to tell their base.
_BARE_NUMBER = re.compile("[0-9a-f]{1,2}")
_PICTURE_TO_BINARY = str.maketrans("#.", "10")


def _base_of_bare_numbers(words: list[str]) -> int:
    """The other rows must tell whether "10" is one dot or two."""
    bare = list(filter(_BARE_NUMBER.fullmatch, words))
    if any(not word.isdigit() or re.fullmatch("0.", word) for word in bare):
        return 16
    if bare and all(len(word) == 2 and int(word, 16) <= _FULL_ROW
                    for word in bare):
        raise ValueError(f"the glyph's {bare[0]!r} could be hex or decimal; "
                         "write each row as in 0x1f")
    return 10


def _parse(word: str, bare_base: int) -> int | None:
    if re.fullmatch("[#.]{5}|[01]{5}|[01]{8}", word):
        return int(word.translate(_PICTURE_TO_BINARY), 2)
    if _BARE_NUMBER.fullmatch(word):
        return int(word, bare_base)
    if digits := re.fullmatch(r"(?:0x|\$)([0-9a-f]+)", word):
        return int(digits[1], 16)
    if digits := re.fullmatch("(?:0b|b|%)([01]+)", word):
        return int(digits[1], 2)
    return None


def _as_word(row: int | str) -> str:
    if isinstance(row, str):
        return row.strip().lower()
    try:
        return hex(operator.index(row))
    except TypeError:
        raise ValueError(f"a glyph's row cannot be {row!r}") from None


def dots(rows: Iterable[int | str]) -> list[int]:
    """Five bits for each of the glyph's rows. Those left out are blank."""
    if isinstance(rows, str) or not isinstance(rows, Iterable):
        raise ValueError(f"a glyph is a list of rows, not {rows!r}")
    words = [_as_word(row) for row in rows]
    if not 1 <= len(words) <= GLYPH_ROWS:
        raise ValueError(
            f"a glyph has 1 to {GLYPH_ROWS} rows, not {len(words)}")

    bare_base = _base_of_bare_numbers(words)
    parsed = [0] * GLYPH_ROWS
    for index, word in enumerate(words):
        row = _parse(word, bare_base)
        if row is None or row > _FULL_ROW:
            raise ValueError(f"a glyph's row is five dots, such as '.###.', "
                             f"'01110' or 0x0e, not {word!r}")
        parsed[index] = row
    return parsed
