# SPDX-License-Identifier: GPL-2.0
"""Reorders right-to-left text, such as Hebrew, with the FriBiDi library.

A display fills its cells from the left, whatever the script.
"""
from __future__ import annotations

import functools
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import ctypes

# From fribidi-bidi-types.h.
_PARAGRAPH_UNDECIDED = 0x40  # the text's own letters choose the direction
_RIGHT_TO_LEFT = 0x01        # the bit that is set in the direction chosen


@functools.cache
def _library() -> ctypes.CDLL | None:
    try:
        # ctypes is slow to import on a small board, and some Pythons lack it.
        import ctypes
        return ctypes.CDLL("libfribidi.so.0")
    except (ImportError, OSError):
        return None


def reorder(line: str) -> tuple[str, bool]:
    """`line` as it shows from the left, and whether it reads from the right.

    Without FriBiDi the line stays in the order in which it was written.
    """
    library = None if line.isascii() else _library()
    if library is None:
        return line, False

    from ctypes import byref, c_uint32
    array_type = c_uint32 * len(line)
    written, shown = array_type(*map(ord, line)), array_type()
    direction = c_uint32(_PARAGRAPH_UNDECIDED)
    if not library.fribidi_log2vis(written, len(line), byref(direction),
                                   shown, None, None, None):
        raise MemoryError("FriBiDi could not reorder the text")
    return "".join(map(chr, shown)), bool(direction.value & _RIGHT_TO_LEFT)
