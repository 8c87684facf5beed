# SPDX-License-Identifier: GPL-2.0
"""Write to character LCDs that the textlcd driver runs.

A new program starts with Display. One that was written for the RPLCD library
imports textlcd.rplcd in its place.
"""
from .device import DisplayError
from .display import Display

__all__ = ["Display", "DisplayError"]
