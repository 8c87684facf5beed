# SPDX-License-Identifier: GPL-2.0
"""Replaces RPLCD.pigpio. lcd.CharLCD takes the arguments of its class too.

The display is this machine's, even if the pigpio connection is to another.
"""
from .lcd import CharLCD

__all__ = ["CharLCD"]
