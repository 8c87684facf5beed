# SPDX-License-Identifier: GPL-2.0
"""A test program for textlcd adopt, run by tests/guest/adopt/clients.c.

It drives an LCD behind a PCF8574 on I2C bus $BUS with smbus2's block writes and
I2C_RDWR. A thread and a child process write a row each through the same open
file. Then it reads back the controller's address, which is just after "child".
"""
import multiprocessing
import os
import threading
import time

from smbus2 import SMBus, i2c_msg

# The port's bits.
RS, RW, E, LIGHT, DATA = 0x01, 0x02, 0x04, 0x08, 0xF0

# The HD44780's instructions.
RESET_TO_4_BITS = 0x33, 0x32
CLEAR, ON_WITH_CURSOR, SHIFT_LEFT, TWO_LINES, GO_TO = 0x01, 0x0E, 0x18, 0x28, 0x80

bus = SMBus(int(os.environ["BUS"]))


def strobes(byte, mode):
    """The port values that send a byte: a pulse on E for each half."""
    return [nibble | mode | LIGHT | enable
            for nibble in (byte & 0xF0, byte << 4 & 0xF0)
            for enable in (0, E, 0)]


def instruct(byte):
    first, *rest = strobes(byte, 0)
    bus.write_i2c_block_data(0x27, first, rest)
    time.sleep(0.005)


def show(address, text):
    instruct(GO_TO | address)
    levels = [level for code in text for level in strobes(code, RS)]
    bus.i2c_rdwr(i2c_msg.write(0x27, levels))


def read_status():
    status = 0
    for _ in range(2):
        answer = i2c_msg.read(0x27, 1)
        bus.i2c_rdwr(i2c_msg.write(0x27, [DATA | RW, DATA | RW | E]), answer,
                     i2c_msg.write(0x27, [DATA | RW]))
        status = status << 4 | list(answer)[0] >> 4
    return status


for instruction in *RESET_TO_4_BITS, TWO_LINES, ON_WITH_CURSOR, CLEAR:
    instruct(instruction)
# Both words start in the second column, and the shift moves them to the first.
for worker in (threading.Thread(target=show, args=(0x01, b"thread")),
               multiprocessing.Process(target=show, args=(0x41, b"child"))):
    worker.start()
    worker.join()
instruct(SHIFT_LEFT)
print(f"address {read_status():#x}")
bus.write_byte(0x27, 0)  # all pins low, so the light is off
