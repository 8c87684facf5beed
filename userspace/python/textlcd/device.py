# SPDX-License-Identifier: GPL-2.0
"""An open display: its device node and its attributes in sysfs."""
from __future__ import annotations

import errno
import os
import stat
import weakref
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

UTF8 = b"\033%G"
RAW = b"\033%@"


class DisplayError(OSError):
    """The display is missing, closed to this user, or does not answer."""


def move(row: int, column: int) -> bytes:
    return b"\033[%d;%dH" % (row + 1, column + 1)


def define(slot: int, rows: Sequence[int]) -> bytes:
    return b"\033[LG%d%s;" % (slot, bytes(rows).hex().encode())


class Device:
    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        self.path = os.fspath(
            path or os.environ.get("TEXTLCD_DEVICE") or "/dev/lcd")
        with self._explained():
            node = os.stat(self.path)
            self.sysfs = Path("/sys/dev/char/%d:%d" % (
                os.major(node.st_rdev), os.minor(node.st_rdev)))
            if not (stat.S_ISCHR(node.st_mode)
                    and (self.sysfs / "columns").exists()):
                raise OSError(errno.ENODEV, "not a display that textlcd runs")
            self._file = open(self.path, "r+b", buffering=0)
        # Programs for RPLCD seldom close it.
        self.close = weakref.finalize(self, self._file.close)
        self.columns = int(self.attribute("columns"))
        self.rows = int(self.attribute("rows"))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise DisplayError(
                error.errno, f"{self.path}: {error.strerror}. "
                "To find out why, run: textlcd doctor") from None

    def attribute(self, name: str) -> str:
        with self._explained():
            return (self.sysfs / name).read_text("utf-8").rstrip("\n")

    def send(self, data: bytes) -> None:
        with self._explained():
            while data:
                data = data[self._file.write(data):]

    def send_text(self, data: bytes) -> None:
        """As UTF-8, leaving the encoding as other programs had it."""
        last = RAW if self.attribute("encoding") == "raw" else UTF8
        self.send(UTF8 + data + last)

    def read(self) -> str:
        utf8 = self.attribute("encoding") != "raw"
        with self._explained():
            data = os.pread(self._file.fileno(), 4096, 0)
        return data.decode("utf-8" if utf8 else "latin-1", "replace")

    def sync(self) -> None:
        with self._explained():
            os.fsync(self._file)
