# SPDX-License-Identifier: GPL-2.0
"""Character LCDs that the textlcd driver runs."""
from .device import DisplayError
from .display import Display

__all__ = ["Display", "DisplayError"]
