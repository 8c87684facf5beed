# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.contextmanagers. As in RPLCD, nothing is undone on exit."""
from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .lcd import CharLCD


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = row, col
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
