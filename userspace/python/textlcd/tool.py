# SPDX-License-Identifier: GPL-2.0
"""Keys and menus, which come from the textlcd tool so that they act alike."""
from __future__ import annotations

import errno
import os
import queue
import shutil
import subprocess
import threading
from collections.abc import Iterator, Sequence

from . import cells
from .device import Device, DisplayError
from .screens import Screens

_INSTALL = "sudo apt install textlcd-tools"
_EXIT_NO_CHOICE = 1


def _command(device: Device, *words: str | bytes) -> list[str | bytes]:
    device.check_present()
    tool = shutil.which("textlcd")
    if tool is None:
        raise DisplayError(
            errno.ENOENT, f"keys and menus need the textlcd tool: {_INSTALL}")
    return [tool, "--device", device.path, *words]


def _word(text: object) -> bytes:
    """`text` in a form that a command line can carry."""
    return cells.as_text(text).replace("\0", "?").encode("utf-8", "replace")


def choose(device: Device, items: Sequence[object], title: object,
           timeout: float | None) -> int | None:
    """The index of the item that the user chooses."""
    words: list[str | bytes] = ["menu", "--index"]
    if title is not None:
        words += ["--title", _word(title)]
    if timeout is not None:
        words += ["--timeout", f"{timeout:f}"]
    menu = subprocess.run(_command(device, *words, "--", *map(_word, items)),
                          stdin=subprocess.DEVNULL, capture_output=True)
    if menu.returncode == 0:
        return int(menu.stdout) - 1
    device.check_present()
    # This status also stands for an unplugged display, where nobody can choose.
    if menu.returncode == _EXIT_NO_CHOICE:
        return None
    raise DisplayError(errno.EIO, os.fsdecode(menu.stderr).strip()
                       or f"textlcd menu ended with status {menu.returncode}")


class Keys:
    """The program's keys, from the first call of names() until close()."""

    def __init__(self, device: Device, screens: Screens) -> None:
        self._device = device
        self._screens = screens
        self._tool: subprocess.Popen[str] | None = None
        # None in the queue says that the tool has ended.
        self._waiting: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        self._closed = False

    def names(self, timeout: float | None) -> Iterator[str]:
        if self._closed:
            raise ValueError("the display is closed")
        if self._tool is None:
            # In a session of its own, it outlasts a Ctrl-C that the program
            # catches. It ends when nothing reads its output any more.
            self._tool = subprocess.Popen(
                _command(self._device, "key", "--follow", "--all"), text=True,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                start_new_session=True)
            threading.Thread(target=self._collect, args=[self._tool],
                             daemon=True).start()
        return self._take(timeout)

    def _collect(self, tool: subprocess.Popen[str]) -> None:
        """Judge each key at once: later, the driver cannot say who was on top."""
        with tool:
            for line in tool.stdout or ():
                name, pressed_at_ns = line.split()
                if 0 < self._screens.in_view_since_ns() <= int(pressed_at_ns):
                    self._waiting.put(name)
        self._waiting.put(None)

    def _take(self, timeout: float | None) -> Iterator[str]:
        while not self._closed:
            try:
                name = self._waiting.get(timeout=timeout)
            except queue.Empty:
                return
            if name:
                yield name
            elif not self._closed:
                self._tool = None
                self._device.check_present()
                raise DisplayError(errno.EIO, "textlcd key has ended. If the "
                                   f"tool is too old to have it: {_INSTALL}")

    def close(self) -> None:
        self._closed = True
        if self._tool:
            self._tool.terminate()
