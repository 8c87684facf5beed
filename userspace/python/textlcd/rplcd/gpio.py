# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.gpio. lcd.CharLCD takes the arguments of its class too."""
from .lcd import CharLCD

__all__ = ["CharLCD"]
