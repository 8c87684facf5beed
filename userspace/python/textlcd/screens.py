# SPDX-License-Identifier: GPL-2.0
"""The screens of one program: the shared one, its pages and its notice.

A key is the program's if any of them was on top when it was pressed.
"""
from __future__ import annotations

import atexit
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from . import sequences
from .device import Device, DisplayError

_SINCE_BOOT = 1


class Screens:
    """Any thread may call these methods."""

    def __init__(self, shared: Device) -> None:
        self._lock = threading.RLock()
        self._devices = [shared]
        self._notice: _Notice | None = None
        # The driver's time starts afresh whenever the top screen changes. This
        # maps its time after our own last change to the time before it.
        self._earlier_ns: dict[int, int] = {}

    def _on_top_since_ns(self) -> int:
        try:
            return max((device.in_view_since_ns() for device in self._devices),
                       default=0)
        except DisplayError:
            # The driver is too old to say, and the tool then takes every key
            # too. Or the display has gone, which the program's next call hears.
            return _SINCE_BOOT

    def in_view_since_ns(self) -> int:
        """Since when one or another of them has been on top, or else 0."""
        with self._lock:
            since_ns = self._on_top_since_ns()
            return self._earlier_ns.get(since_ns, since_ns)

    @contextmanager
    def _staying_in_view(self) -> Iterator[None]:
        with self._lock:
            before_ns = self.in_view_since_ns()
            yield
            after_ns = self._on_top_since_ns()
            if before_ns and after_ns:
                self._earlier_ns = {after_ns: before_ns}

    def open_page(self, device: Device, opening: bytes) -> None:
        """Send `opening`, which gives `device` a page on top."""
        with self._staying_in_view():
            device.send(opening)
            self._devices.append(device)

    def close(self, device: Device, closing: bytes = b"") -> None:
        """Send `closing` and close `device`, unless that has been done."""
        with self._staying_in_view():
            if device in self._devices:
                self._devices.remove(device)
                with suppress(DisplayError):
                    device.send(closing)
            device.close()

    def open_notice(self, device: Device, opening: bytes,
                    seconds: float) -> None:
        """Open a page that closes by itself, in place of the last such."""
        with self._lock:
            # In this order, what lies under the two never shows.
            self.open_page(device, opening)
            if self._notice:
                self._notice.end()
            self._notice = _Notice(self, device, seconds)


class _Notice:
    def __init__(self, screens: Screens, device: Device,
                 seconds: float) -> None:
        self._screens = screens
        self._device = device
        self._ends_at = time.monotonic() + seconds
        self._timer = threading.Timer(seconds, self.end)
        self._timer.daemon = True
        atexit.register(self._outlive_the_program)
        self._timer.start()

    def end(self) -> None:
        self._timer.cancel()
        atexit.unregister(self._outlive_the_program)
        # Closing alone would leave the page to a forked child that has the file.
        self._screens.close(self._device, sequences.CLOSE_PAGE)

    def _outlive_the_program(self) -> None:
        """A page stays while any process has its file open, even `sleep`."""
        left = max(self._ends_at - time.monotonic(), 0)
        # The timer may have closed the file just now.
        with suppress(OSError, ValueError):
            os.posix_spawnp("sleep", ["sleep", f"{left:.2f}"], os.environ,
                            file_actions=[
                                (os.POSIX_SPAWN_DUP2, self._device.fileno(), 0),
                                (os.POSIX_SPAWN_CLOSE, 1),
                                (os.POSIX_SPAWN_CLOSE, 2)])
