# SPDX-License-Identifier: GPL-2.0
"""Parses a backlight's colour, in the forms that `textlcd set` takes too."""
from __future__ import annotations

import re

_NAMES = {
    "red": (100, 0, 0), "green": (0, 100, 0), "blue": (0, 0, 100),
    "yellow": (100, 100, 0), "cyan": (0, 100, 100), "magenta": (100, 0, 100),
    "white": (100, 100, 100), "orange": (100, 50, 0), "purple": (50, 0, 100),
    "pink": (100, 40, 70),
}
# Parted by commas or spaces, as in "100,50,0" or "100% 50% 0%".
_THREE_PERCENTAGES = r"([0-9]{1,3})(?![0-9])%?[,\s]*" * 3


def percentages(colour: object) -> tuple[int, ...]:
    """Red, green and blue of "orange", "#ff8000", "100,50,0" or a tuple."""
    parts = colour if isinstance(colour, (tuple, list)) else [colour]
    text = ",".join(map(str, parts)).strip().lower()

    if text in _NAMES:
        return _NAMES[text]
    if re.fullmatch("#[0-9a-f]{3}", text):
        text = "#" + "".join(2 * digit for digit in text[1:])
    if re.fullmatch("#[0-9a-f]{6}", text):
        return tuple(round(byte * 100 / 255)
                     for byte in bytes.fromhex(text[1:]))
    numbers = re.fullmatch(_THREE_PERCENTAGES, text)
    if numbers and max(map(int, numbers.groups())) <= 100:
        return tuple(map(int, numbers.groups()))
    raise ValueError(
        f"colour cannot be {colour!r}. Give #rrggbb, three percentages from "
        f"0 to 100, or one of {', '.join(_NAMES)}")
