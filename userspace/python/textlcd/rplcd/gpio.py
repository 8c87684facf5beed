# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.gpio. The one CharLCD takes this class's arguments too."""
from .lcd import CharLCD

__all__ = ["CharLCD"]
