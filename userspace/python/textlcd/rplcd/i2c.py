# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.i2c, with the order of arguments of old releases too."""
from __future__ import annotations

from typing import Any

from . import lcd

__all__ = ["CharLCD"]


class CharLCD(lcd.CharLCD):
    def __init__(self, *given: Any, **named: Any) -> None:
        # Before RPLCD 1.0 there was one expander, and the address came first.
        if given and isinstance(given[0], int):
            address, *rest = given
            # Those releases had no expander_params before the other arguments.
            expander_params = [None] if rest else []
            given = ("PCF8574", address, *expander_params, *rest)
        super().__init__(*given, **named)
