# SPDX-License-Identifier: GPL-2.0
"""An open display: its device node and its attributes in sysfs."""
from __future__ import annotations

import errno
import fcntl
import os
import stat
import struct
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from . import sequences

# Enough for the largest display, full of four-byte characters.
_READ_BYTES = 4096

# TEXTLCD_IOC_IN_VIEW_SINCE in the driver's user/ioctl.h: _IOR('L', 0x40, u64).
# A few architectures mark an ioctl that reads with another bit.
_IOC_READ = 1 << (30 if os.uname().machine.startswith(
    ("alpha", "mips", "parisc", "ppc", "sparc")) else 31)
_IN_VIEW_SINCE = _IOC_READ | 8 << 16 | ord("L") << 8 | 0x40


class DisplayError(OSError):
    """The display is missing, closed to this user, or does not answer."""


class DisplayPermissionError(DisplayError, PermissionError):
    """The user may not use the display, which usually takes group video."""


class Device:
    """The display at `path`, or else $TEXTLCD_DEVICE, or else /dev/lcd."""

    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        path = path or os.environ.get("TEXTLCD_DEVICE") or "/dev/lcd"
        if not isinstance(path, (str, bytes, os.PathLike)):
            raise ValueError(f"a display is a path like /dev/lcd1: {path!r}")
        self.path = os.fspath(path)
        with self._as_display_error():
            node = os.stat(self.path)
            self.sysfs = Path("/sys/dev/char/%d:%d" % (
                os.major(node.st_rdev), os.minor(node.st_rdev)))
            if not (stat.S_ISCHR(node.st_mode) and self.has("columns")):
                raise OSError(errno.ENODEV, "not a display that textlcd runs")
            self._file = open(self.path, "r+b", buffering=0)
        # Many programs never call close(). A finalizer also runs when this
        # object is collected, which spares them a ResourceWarning.
        self.close = weakref.finalize(self, self._file.close)
        self.columns = int(self.attribute("columns"))
        self.rows = int(self.attribute("rows"))

    @contextmanager
    def _as_display_error(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            kind = (DisplayPermissionError
                    if isinstance(error, PermissionError) else DisplayError)
            raise kind(error.errno, f"{self.path}: {error.strerror}. "
                       "To find out why, run: textlcd doctor") from None

    def fileno(self) -> int:
        return self._file.fileno()

    def has(self, attribute: str) -> bool:
        return (self.sysfs / attribute).exists()

    def writable_attributes(self) -> list[str]:
        """The names of the attributes that are not read-only, sorted."""
        with self._as_display_error():
            # uevent is the kernel's own, and every device has it.
            return sorted(path.name for path in self.sysfs.iterdir()
                          if path.is_file() and path.name != "uevent"
                          and path.stat().st_mode & stat.S_IWUSR)

    def check_present(self) -> None:
        """Raise DisplayError if the display, and so its sysfs, has gone."""
        self.attribute("columns")

    def attribute(self, name: str) -> str:
        with self._as_display_error():
            return (self.sysfs / name).read_text("utf-8").rstrip("\n")

    def store(self, name: str, value: object) -> None:
        """Write an attribute. ValueError means that the driver refuses it."""
        with self._as_display_error():
            try:
                (self.sysfs / name).write_text(f"{value}\n", "utf-8")
            except OSError as error:
                if error.errno in (errno.EINVAL, errno.ERANGE):
                    raise ValueError(f"{name} cannot be {value!r}") from None
                raise

    def send(self, data: bytes) -> None:
        with self._as_display_error():
            while data:
                data = data[self._file.write(data):]

    def send_text(self, data: bytes) -> None:
        """Send UTF-8, and leave the encoding as other programs had it."""
        was_raw = self.attribute("encoding") == "raw"
        self.send(sequences.UTF8 + sequences.NO_LINE_DRAWING + data
                  + (sequences.RAW if was_raw else sequences.UTF8))

    def read(self) -> str:
        """The text that the display shows, with a newline after each row."""
        is_raw = self.attribute("encoding") == "raw"
        with self._as_display_error():
            data = os.pread(self.fileno(), _READ_BYTES, 0)
        return data.decode("latin-1" if is_raw else "utf-8", "replace")

    def sync(self) -> None:
        with self._as_display_error():
            os.fsync(self._file)

    def in_view_since_ns(self) -> int:
        """Since when the display shows what is written through this file.

        The time is that of time.monotonic_ns(). It is 0 while another file
        has opened a page, a screen of its own, on top.
        """
        with self._as_display_error():
            try:
                answer = fcntl.ioctl(self._file, _IN_VIEW_SINCE, bytes(8))
            except OSError as error:
                if error.errno == errno.ENOTTY:
                    error.strerror = "this driver cannot say what is on top"
                raise
        return int(struct.unpack("Q", answer)[0])

    @property
    def light(self) -> bool:
        """The backlight's switch. One that is not wired counts as on."""
        self.check_present()
        return not self.has("backlight") or self.attribute("backlight") != "0"

    @light.setter
    def light(self, on: bool) -> None:
        self.send(sequences.LIGHT_ON if on else sequences.LIGHT_OFF)
