# SPDX-License-Identifier: GPL-2.0
"""With REAL_RPLCD set, Programs runs on RPLCD, once textlcd is unbound."""
import os
import time
import unittest

from panel import STATE, PanelTest, state

REAL = "REAL_RPLCD" in os.environ
if REAL:
    from RPLCD.i2c import CharLCD
else:
    from textlcd.rplcd import CharLCD

LETTERS = "abcdefghijklmnopqrstuvwxyz"


def open_lcd(**more):
    if REAL:  # Its reset outruns a controller that is already in 4-bit mode.
        STATE.with_name("control").write_text("power-cycle")
        time.sleep(0.1)
    return CharLCD("PCF8574", 0x27, port=0, charmap="A00", **more)


def light_pin():
    return int(state("pins")[0][0], 16) & 1 << 12


class Programs(PanelTest):
    judges_timing = not REAL

    def test_line_breaks(self):
        lcd = open_lcd()
        lcd.write_string("ab\ncd\rX\r\n23°C\n\r1\n2")
        self.assertGlass("a2|X cd|23\xdfC|1")
        self.assertEqual(lcd.cursor_pos, (0, 2))

    def test_wrap_swallows_a_break(self):
        lcd = open_lcd()
        lcd.write_string(LETTERS[:20] + "\r\nnext")
        lcd.crlf()
        lcd.write_string(LETTERS + LETTERS[:15])
        self.assertGlass(f"o{LETTERS[1:20]}|next|{LETTERS[:20]}|"
                         f"{LETTERS[20:]}{LETTERS[:14]}")

    def test_without_line_breaks_text_runs_on_in_memory(self):
        lcd = open_lcd(auto_linebreaks=False)
        lcd.write_string(LETTERS)
        self.assertGlass(f"{LETTERS[:20]}||{LETTERS[20:]}")
        lcd.shift_display(-3)
        self.assertGlass(f"{LETTERS[3:23]}||xyz{' ' * 14}abc")
        lcd.home()
        lcd.write_string("!")
        self.assertGlass(f"!{LETTERS[1:20]}||{LETTERS[20:]}")

    def test_a_smaller_size_than_the_glass(self):
        lcd = open_lcd(cols=8, rows=2)
        lcd.write_string(LETTERS[:17])
        self.assertGlass("qbcdefgh|ijklmnop")

    def test_cursor(self):
        lcd = open_lcd()
        lcd.cursor_pos = 2, 5
        lcd.cursor_mode = "line"
        self.assertEqual(state("cursor"), [["2", "5", "1", "0"]])
        lcd.cursor_mode = "blink"
        lcd.write_string("x")
        self.assertEqual(state("cursor"), [["2", "6", "0", "1"]])
        lcd.clear()
        self.assertEqual(state("cursor"), [["0", "0", "0", "1"]])
        lcd.cursor_mode = "hide"
        self.assertEqual(state("cursor"), [])

    def test_glyphs_and_codes(self):
        lcd = open_lcd()
        lcd.write_string("a")
        lcd.create_char(1, (0, 10, 10, 0, 17, 17, 14, 0))
        lcd.write_string("\x01")
        for code in 1, 0xf4, 0x20, 0x5c:
            lcd.write(code)
        self.assertGlass("a\x01\x01\xf4 \\")
        self.assertEqual("".join(state("cgram")[0][9:17]), "000a0a0011110e00")

    def test_right_to_left(self):
        lcd = open_lcd()
        lcd.text_align_mode = "right"
        lcd.cursor_pos = 0, 1
        lcd.write_string("abc\r\nd")
        self.assertGlass(f"ba|{' ' * 19}c|{' ' * 19}d")

    def test_shift_on_write(self):
        lcd = open_lcd()
        lcd.cursor_pos = 0, 10
        lcd.write_shift_mode = "display"
        lcd.write_string("ab c")
        self.assertGlass("       ab c")

    def test_light_display_and_close(self):
        lcd = open_lcd(backlight_enabled=False)
        self.assertFalse(light_pin())
        lcd.write_string("kept")
        lcd.display_enabled = False
        self.assertGlass("")
        lcd.backlight_enabled = lcd.display_enabled = True
        self.assertTrue(light_pin())
        lcd.close()
        self.assertGlass("kept")
        lcd = open_lcd()
        lcd.write_string("gone")
        lcd.close(clear=True)
        self.assertGlass("")

    def test_errors(self):
        lcd = open_lcd()
        for name, value in (("cursor_pos", (4, 0)), ("cursor_pos", 3),
                            ("cursor_mode", "on"), ("text_align_mode", "up")):
            self.assertRaises(ValueError, setattr, lcd, name, value)
        self.assertRaises(AssertionError, lcd.create_char, 8, [0] * 8)


@unittest.skipIf(REAL, "RPLCD has none of this")
class Differences(PanelTest):
    def test_pins_are_ignored(self):
        lcd = CharLCD(10, 15, 18, 16, [21, 22, 23, 24], None, "active_low",
                      True, 4, 2)
        lcd.write_string("Grüße")
        self.assertGlass("Gr\xf5\xe2|e")
        self.assertEqual(CharLCD(pin_rs=1, pins_data=[], cols=16).lcd.cols, 16)
        self.assertRaises(TypeError, CharLCD, colums=16)

    def test_what_cannot_work_says_why(self):
        with self.assertRaisesRegex(NotImplementedError, "owns the contr"):
            open_lcd().command(0x01)
        with self.assertRaisesRegex(NotImplementedError, "escape sequence"):
            open_lcd().write(0x1b)
        with self.assertRaisesRegex(OSError, "textlcd doctor"):
            open_lcd(device="/dev/lcd9")
