# SPDX-License-Identifier: GPL-2.0
"""Reads a file from a FAT32 image as a boot loader does: no further than it must.

mtools will not do for a disk that has not been repaired. It refuses a whole directory if the
cluster that was being added to it is not yet marked as used, though no name is there yet.
"""
import itertools
import struct

ENTRY_BYTES = 32
DELETED = 0xE5
LONG_NAME_PART = 0x0F
FIRST_CLUSTER = 2
FIRST_END_MARK = 0x0FFFFFF7


class Fat32:
    def __init__(self, disk):
        self.disk = disk
        sector, per_cluster, reserved, tables = struct.unpack("<HBHB", self.read(11, 6))
        table_sectors, self.root = struct.unpack("<I4xI", self.read(36, 12))
        self.cluster_bytes = sector * per_cluster
        self.table = sector * reserved
        self.data = self.table + sector * tables * table_sectors

    def read(self, offset, size):
        self.disk.seek(offset)
        return self.disk.read(size)

    def clusters(self, number):
        """Yields the contents of a chain. A cluster that is marked as free ends it, unread."""
        while FIRST_CLUSTER <= number < FIRST_END_MARK:
            following = int.from_bytes(self.read(self.table + 4 * number, 4), "little")
            if not following:
                return
            yield self.read(self.data + (number - FIRST_CLUSTER) * self.cluster_bytes,
                            self.cluster_bytes)
            number = following

    def entries(self, directory):
        """Yields (name, first cluster, size) for each file of a directory."""
        long_name = b""
        for cluster in self.clusters(directory):
            for (entry,) in struct.iter_unpack(f"{ENTRY_BYTES}s", cluster):
                if not entry[0]:
                    return
                if entry[0] != DELETED and entry[11] == LONG_NAME_PART:
                    long_name = entry[1:11] + entry[14:26] + entry[28:] + long_name
                    continue
                if entry[0] != DELETED:
                    short_name = (entry[:8].rstrip() + b"." + entry[8:11]).rstrip(b". ")
                    name = long_name.decode("utf-16-le").partition("\0")[0]
                    high, low, size = struct.unpack("<20xH4xHI", entry)
                    yield name or short_name.decode("latin-1").lower(), high << 16 | low, size
                long_name = b""

    def file(self, path):
        """The contents, or None if there is no such file."""
        start = self.root
        for part in path.split("/"):
            found = next((entry for entry in self.entries(start) if entry[0] == part), None)
            if not found:
                return None
            _, start, size = found
        count = -(-size // self.cluster_bytes)
        return b"".join(itertools.islice(self.clusters(start), count))[:size]
