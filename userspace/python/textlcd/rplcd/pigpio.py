# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.pigpio. The one CharLCD takes this class's arguments too.

The display is this machine's, even if the pigpio connection is to another.
"""
from .lcd import CharLCD

__all__ = ["CharLCD"]
