# SPDX-License-Identifier: GPL-2.0
"""A display's settings: its attributes in sysfs, and its light's colour."""
from __future__ import annotations

from collections.abc import Mapping

from . import colour
from .device import Device


def _colour_attribute(device: Device) -> str:
    """The colour belongs to the backlight's LED, a sibling of the display."""
    name = device.sysfs.resolve().name
    return f"device/leds/{name}::backlight/multi_intensity"


def read(device: Device) -> dict[str, int | str]:
    """Those settings that this display has."""
    settings: dict[str, int | str] = {}
    for name in device.writable_attributes():
        value = device.attribute(name)
        settings[name] = int(value) if value.isdigit() else value
    attribute = _colour_attribute(device)
    if device.has(attribute):
        # The LED core stores any number, but the driver treats more as 100.
        settings["colour"] = ",".join(
            str(min(int(part), 100))
            for part in device.attribute(attribute).split())
    # A display that has gone would otherwise seem to have no settings.
    device.check_present()
    return settings


def _store(device: Device, name: str, value: object) -> None:
    if name == "colour":
        device.store(_colour_attribute(device),
                     "%d %d %d" % colour.percentages(value))
    elif isinstance(value, str):
        # The driver knows each word in one spelling only.
        word = value.strip().lower()
        device.store(name, "utf-8" if word == "utf8" else word)
    else:
        device.store(name, value)


def change(device: Device, wanted: Mapping[str, object]) -> None:
    """Change all that is `wanted`, or nothing."""
    wanted = {"colour" if name == "color" else name: value
              for name, value in wanted.items()}
    before = read(device)
    for name in wanted:
        if name not in before:
            raise ValueError(f"this display has no setting {name!r}, "
                             f"only {', '.join(before)}")

    # Only the driver can check a value, so after a bad one the rest are undone.
    changed: list[str] = []
    try:
        for name, value in wanted.items():
            _store(device, name, value)
            changed.append(name)
    except (OSError, ValueError):
        for name in changed:
            _store(device, name, before[name])
        raise
