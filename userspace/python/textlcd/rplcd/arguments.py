# SPDX-License-Identifier: GPL-2.0
"""Lets one CharLCD take the arguments of RPLCD's I2C, GPIO or pigpio class."""
from __future__ import annotations

from collections.abc import Sequence
from typing import Any

# The order of each class's arguments. All three have those of _PANEL.
_PANEL = ["cols", "rows", "dotsize", "charmap", "auto_linebreaks"]
_I2C = ["i2c_expander", "address", "expander_params", "port", *_PANEL,
        "backlight_enabled"]
_GPIO = ["numbering_mode", "pin_rs", "pin_rw", "pin_e", "pins_data",
         "pin_backlight", "backlight_mode", "backlight_enabled", *_PANEL,
         "compat_mode"]
_PIGPIO = ["pi", "pin_rs", "pin_rw", "pin_e", "pin_e2", "pins_data",
           "pin_backlight", "backlight_mode", "backlight_pwm",
           "backlight_enabled", "pin_contrast", "contrast_mode",
           "contrast_pwm", "contrast", *_PANEL]

# RPLCD's defaults, for the arguments that have an effect here.
_DEFAULTS = {
    "cols": 20, "rows": 4, "dotsize": 8, "charmap": "A02",
    "auto_linebreaks": True, "backlight_enabled": True, "backlight_pwm": False,
    "pin_contrast": None, "contrast_mode": "active_high", "contrast": 0.5,
}


def by_name(given: Sequence[Any], named: dict[str, Any]) -> dict[str, Any]:
    """All the arguments by name, with the defaults filled in.

    Each class has its own order, and the first argument tells them apart: an
    expander's name, a pin numbering mode, or a connection to pigpio.
    """
    first = given[0] if given else None
    if isinstance(first, str):
        order = _I2C
    elif first is None or isinstance(first, int):
        order = _GPIO
    else:
        order = _PIGPIO

    for name in named:
        if name not in _I2C + _GPIO + _PIGPIO:
            raise TypeError(f"CharLCD() has no argument {name!r}")
    if len(given) > len(order):
        raise TypeError("CharLCD() was given too many arguments")
    return {**_DEFAULTS, **dict(zip(order, given)), **named}
