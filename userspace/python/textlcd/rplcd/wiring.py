# SPDX-License-Identifier: GPL-2.0
"""Which display a program means, by the I2C address or the pins it names."""
from __future__ import annotations

import os
import re
import struct
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

_MISC_DEVICES = Path("/sys/class/misc")

# The values of RPi.GPIO's BOARD and BCM, its two ways to name a pin: by its
# place on the header, or by its GPIO number.
_BOARD, _BCM = 10, 11
_GPIO_AT_HEADER_PIN = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23,
    18: 24, 19: 10, 21: 9, 22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5,
    31: 6, 32: 12, 33: 13, 35: 19, 36: 16, 37: 26, 38: 20, 40: 21,
}


def _i2c_place(device: Path) -> tuple[int, int] | None:
    """The bus and address of a display, or of the expander that it is on."""
    # sysfs calls an I2C device BUS-ADDRESS, as in 1-0027. A display on an
    # expander's GPIOs has a link to the expander, named supplier:i2c:1-0027.
    suppliers = [link.name for link in device.glob("supplier:i2c:*")]
    for name in [device.resolve().name, *suppliers]:
        found = re.fullmatch(r"(?:supplier:i2c:)?(\d+)-([0-9a-f]{4})", name)
        if found:
            return int(found[1]), int(found[2], 16)
    return None


def _enable_gpio(device: Path) -> int | None:
    """The GPIO of a display's E pin. Displays can share all pins but that."""
    try:
        cells = (device / "of_node/enable-gpios").read_bytes()
        _controller, line = struct.unpack_from(">II", cells)
    except (OSError, struct.error):
        return None
    return int(line)


def _displays_meant(arguments: Mapping[str, Any]) -> list[str]:
    """The names, such as lcd1, of the displays that fit CharLCD's arguments."""
    devices = {entry.name: entry / "device"
               for entry in sorted(_MISC_DEVICES.glob("lcd*"))}

    if "address" in arguments:
        places = {name: _i2c_place(devices[name]) for name in devices}
        wanted = arguments.get("port", 1), arguments["address"]
        on_that_bus = [name for name, place in places.items() if place == wanted]
        # A multiplexer or another board may give the bus another number.
        on_any_bus = [name for name, place in places.items()
                      if place and place[1] == arguments["address"]]
        return on_that_bus or on_any_bus

    gpio = arguments.get("pin_e")
    if gpio is not None and arguments.get("numbering_mode") == _BOARD:
        gpio = _GPIO_AT_HEADER_PIN.get(gpio)
    return [name for name, device in devices.items()
            if gpio is not None and _enable_gpio(device) == gpio]


def find_display(arguments: Mapping[str, Any]) -> str | None:
    """The path for CharLCD's arguments, or None for the usual display."""
    if os.environ.get("TEXTLCD_DEVICE"):
        return None
    names = _displays_meant(arguments)
    return f"/dev/{names[0]}" if names else None


def set_pin_numbering(arguments: Mapping[str, Any]) -> None:
    """Set RPi.GPIO's numbering as RPLCD does, for the program's other pins."""
    gpio = sys.modules.get("RPi.GPIO")
    mode = arguments.get("numbering_mode")
    if gpio and mode in (_BOARD, _BCM) and gpio.getmode() is None:
        gpio.setmode(mode)
