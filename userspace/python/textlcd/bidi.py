# SPDX-License-Identifier: GPL-2.0
"""Right-to-left text, put in the order of the cells by the FriBiDi library."""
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
        # Imported late: it slows a small board's start, and some lack it.
        import ctypes
        return ctypes.CDLL("libfribidi.so.0")
    except (ImportError, OSError):
        return None


def reorder(line: str) -> tuple[str, bool]:
    """`line` in the order of the cells, and whether it reads right to left.

    Without FriBiDi the line stays in the order in which it was written.
    """
    library = None if line.isascii() else _library()
    if library is None:
        return line, False

    from ctypes import byref, c_uint32
    characters = c_uint32 * len(line)
    written, shown = characters(*map(ord, line)), characters()
    direction = c_uint32(_PARAGRAPH_UNDECIDED)
    if not library.fribidi_log2vis(written, len(line), byref(direction),
                                   shown, None, None, None):
        raise MemoryError("FriBiDi could not reorder the text")
    return "".join(map(chr, shown)), bool(direction.value & _RIGHT_TO_LEFT)
