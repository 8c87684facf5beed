# SPDX-License-Identifier: GPL-2.0
"""Tests of textlcd.rplcd, the stand-in for RPLCD, on a simulated 20x4 display.

panel.py explains the set-up, and the notation of assertGlass().

With REAL_RPLCD set and the driver unbound, the class Programs runs on RPLCD
itself, which shows that its expectations are true to the original.
"""
import os
import struct
import sys
import tempfile
import time
import unittest
from pathlib import Path
from unittest import mock

from panel import (A_UMLAUT, BLOCK, DEGREE, OMEGA, SHARP_S, STATE, U_UMLAUT,
                   PanelTest, glyph_rows, second_display, set_attribute, state)
from textlcd import Display, rplcd
from textlcd.rplcd import wiring

REAL = "REAL_RPLCD" in os.environ
if REAL:
    from RPLCD import codecs, common
    from RPLCD.i2c import CharLCD
else:
    from textlcd.rplcd import CharLCD, codecs, common

LETTERS = "abcdefghijklmnopqrstuvwxyz"
# The simulator's line for the backlight.
LIGHT_LINE = 12
# RPi.GPIO's numbering modes: by place on the header, or by GPIO number.
BOARD, BCM = 10, 11


def open_lcd(**more):
    if REAL:
        # RPLCD's reset is too fast for a controller that is in 4-bit mode.
        STATE.with_name("control").write_text("power-cycle")
        time.sleep(0.1)
    return CharLCD("PCF8574", 0x27, port=0, charmap="A00", **more)


def light_pin():
    return int(state("pins")[0][0], 16) & 1 << LIGHT_LINE


def first_row():
    with Display() as display:
        return display.read()[0].rstrip()


class Programs(PanelTest):
    """What programs see of RPLCD, and must see of the stand-in too."""

    judges_timing = not REAL

    def test_line_breaks(self):
        lcd = open_lcd()
        # \n keeps the column and \r the row. After the last row comes the first.
        lcd.write_string("ab\ncd\rX\r\n23°C\n\r1\n2")
        self.assertGlass(f"a2|X cd|23{DEGREE}C|1")
        self.assertEqual(lcd.cursor_pos, (0, 2))

    def test_wrap_swallows_a_break(self):
        lcd = open_lcd()
        lcd.write_string(LETTERS[:20] + "\r\nnext")
        lcd.crlf()
        # 41 letters fill the last two rows, and the "o" wraps to the first.
        lcd.write_string(LETTERS + LETTERS[:15])
        self.assertGlass(f"o{LETTERS[1:20]}|next|{LETTERS[:20]}|"
                         f"{LETTERS[20:]}{LETTERS[:14]}")

    def test_without_line_breaks_text_runs_on_in_memory(self):
        # The first and third rows are one line of 40 cells, which shifts as a ring.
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
        # The 17th letter, q, wraps to the start.
        lcd.write_string(LETTERS[:17])
        self.assertGlass("qbcdefgh|ijklmnop")

    def test_cursor(self):
        lcd = open_lcd()
        lcd.cursor_pos = 2, 5
        lcd.cursor_mode = "line"
        self.assertCursor(2, 5, underline=True)
        lcd.cursor_mode = "blink"
        lcd.write_string("x")
        self.assertCursor(2, 6, blink=True)
        lcd.clear()
        self.assertCursor(0, 0, blink=True)
        lcd.cursor_mode = "hide"
        self.assertEqual(state("cursor"), [])

    def test_glyphs_and_codes(self):
        lcd = open_lcd()
        lcd.write_string("a")
        smiley = (0, 10, 10, 0, 17, 17, 14, 0)
        lcd.create_char(1, smiley)
        lcd.write_string("\x01")
        # write() must not translate a code, though this ROM has ¥ for \.
        for code in 1, ord(OMEGA), ord(" "), ord("\\"):
            lcd.write(code)
        self.assertGlass(f"a\x01\x01{OMEGA} \\")
        self.assertEqual(glyph_rows(1), list(smiley))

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
        # The blank changes no cell, so the text shifts by three and not four.
        lcd.write_string("ab c")
        self.assertGlass("       ab c")

    def test_past_a_rows_end_even_a_blank_shifts(self):
        lcd = open_lcd(auto_linebreaks=False)
        lcd.cursor_pos = 0, 19
        lcd.write_shift_mode = "display"
        # All three shift, which takes the "a" from column 19 to 16.
        lcd.write_string("a  ")
        self.assertGlass(" " * 16 + "a")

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

    def test_it_works_on_after_close(self):
        lcd = open_lcd()
        lcd.close(clear=True)
        lcd.write_string("again")
        self.assertGlass("again")

    def test_private_getters_and_setters(self):
        lcd = open_lcd()
        for name, value in (("cursor_pos", (1, 2)), ("cursor_mode", "line"),
                            ("text_align_mode", "right"),
                            ("write_shift_mode", "display"),
                            ("backlight_enabled", False),
                            ("display_enabled", True)):
            getattr(lcd, f"_set_{name}")(value)
            self.assertEqual(getattr(lcd, f"_get_{name}")(), value)
            self.assertEqual(getattr(lcd, name), value)
        self.assertCursor(1, 2, underline=True)
        self.assertFalse(light_pin())

    def test_raw_commands(self):
        lcd = open_lcd()
        lcd.write_string("gone")
        lcd.command(common.LCD_CLEARDISPLAY)
        time.sleep(0.01)
        glyph_3_address, last_row_address = 3 * 8, 0x54
        lcd.command(common.LCD_SETCGRAMADDR | glyph_3_address)
        for row in range(8):
            lcd._send_data(row)
        lcd.command(common.LCD_SETDDRAMADDR | last_row_address)
        lcd.write_string("ab\x03")
        lcd.command(common.LCD_CURSORSHIFT | common.LCD_MOVERIGHT)
        lcd.write_string("c")
        lcd.command(common.LCD_CURSORSHIFT | common.LCD_DISPLAYMOVE
                    | common.LCD_MOVERIGHT)
        lcd._send_instruction(0x0f)  # display on, with both kinds of cursor
        self.assertGlass("||| ab\x03 c")
        self.assertCursor(3, 6, underline=True, blink=True)
        self.assertEqual(glyph_rows(3), list(range(8)))

    def test_a_codec_gives_what_write_takes(self):
        lcd = open_lcd()
        *codes, line_feed = codecs.A00Codec().encode("5°ä\n")
        for code in codes:
            lcd.write(code)
        self.assertGlass(f"5{DEGREE}{A_UMLAUT}")
        self.assertEqual(line_feed, codecs.LF)

    def test_a_list_of_characters_is_text(self):
        open_lcd().write_string(["a", "b"])
        self.assertGlass("ab")

    def test_errors(self):
        lcd = open_lcd()
        for name, value in (("cursor_pos", (4, 0)), ("cursor_pos", 3),
                            ("cursor_mode", "on"), ("text_align_mode", "up")):
            self.assertRaises(ValueError, setattr, lcd, name, value)
        self.assertRaises(AssertionError, lcd.create_char, 8, [0] * 8)


@unittest.skipIf(REAL, "RPLCD has none of this")
class Differences(PanelTest):
    """Where the stand-in does more than RPLCD, or shares the display."""

    def test_pins_are_ignored(self):
        # The GPIO class's arguments by position. The last two make it a 4x2.
        lcd = CharLCD(BOARD, 15, 18, 16, [21, 22, 23, 24], None, "active_low",
                      True, 4, 2)
        lcd.write_string("Grüße")
        self.assertGlass(f"Gr{U_UMLAUT}{SHARP_S}|e")
        self.assertEqual(CharLCD(pin_rs=1, pins_data=[], cols=16).lcd.cols, 16)
        self.assertRaises(TypeError, CharLCD, colums=16)

    def test_a_missing_display_says_why(self):
        with self.assertRaisesRegex(OSError, "textlcd doctor"):
            open_lcd(device="/dev/lcd9")

    def test_a00_codes_in_text_are_signs(self):
        # Programs write chr(223), which is ß, for the ° that ROM A00 has there.
        lcd = CharLCD("PCF8574", 0x27)
        for written, meant in (
                ("21ßC 70 ßF 5ß", "21°C 70 °F 5°"), ("TempßC ß", "Temp°C °"),
                ("45ßN (ßc)", "45°N (°c)"), ("CPUÿÿÿ ÿ", "CPU███ █"),
                ("Volÿ 1ÿ", "Vol█ 1█"), ("[ÿÛÛ]", "[█ﾛﾛ]"),
                ("9 äs äg/m3 4.7kô", "9 µs µg/m3 4.7kΩ")):
            lcd.clear()
            lcd.write_string(written)
            self.assertEqual(first_row(), meant)

    def test_words_keep_their_letters(self):
        lcd = CharLCD("PCF8574", 0x27)
        for words in ("Straße Café", "Fuß STRAßE ßen", "L'Haÿ Queensrÿche",
                      "3 äpplen 2 ôtés", "COÛT 21°C"):
            lcd.clear()
            lcd.write_string(words)
            self.assertEqual(first_row(), words)

    def test_a_sign_is_judged_by_what_earlier_calls_wrote(self):
        lcd = CharLCD("PCF8574", 0x27)
        for piece in "21", chr(223), "C Fu", chr(223), " ", chr(255), chr(255):
            lcd.write_string(piece)
        self.assertGlass(f"21{DEGREE}C Fu{SHARP_S} {BLOCK}{BLOCK}")

    def test_bytes_and_numbers_are_text(self):
        lcd = open_lcd()
        lcd.write_string("°".encode())
        lcd.write_string(23.5)
        self.assertGlass(f"{DEGREE}23.5")

    def test_code_1b_is_a_character_in_every_rom_that_has_one(self):
        self.addCleanup(set_attribute, "rom", "a00")
        for rom in "a02", "st7066-0b", "st7036-0a", "us2066-a", "us2066-c", "ks0073":
            set_attribute("rom", rom)
            lcd = open_lcd()
            # Taken as an escape sequence, these two would reset the display.
            for code in b"\033c":
                lcd.write(code)
            self.assertGlass("\033c")

    def test_text_returns_after_another_program_erased_it(self):
        lcd = open_lcd()
        lcd.create_char(2, [0b10101] * 8)
        lcd.write_string("Temp 20\x02")
        # A clear; text over ours; and a reset that blanks glyph 2 and leaves
        # the display in a VT100's line-drawing mode.
        for erase in b"\f", b"\033[Hother text", b"\033[LI\033[LG200;\033(0":
            Path("/dev/lcd").write_bytes(erase)
            lcd.home()
            lcd.write_string("Temp 21\x02  ")
            self.assertGlass("Temp 21\x02")
            self.assertEqual(glyph_rows(2), [0b10101] * 8)

    def test_what_other_programs_wrote_elsewhere_stays(self):
        lcd = open_lcd()
        lcd.write_string("mine")
        # An x over the "e", and a word on the second row.
        Path("/dev/lcd").write_bytes(b"\033[1;4Hx\033[2Htheirs")
        lcd.write_string("!")
        self.assertGlass("minx!|theirs")

    def test_the_address_chooses_the_display(self):
        with second_display("pcf8574-backpack", 0x26) as other:
            for more in {}, {"port": 0}:
                other.clear()
                CharLCD("PCF8574", 0x26, **more).write_string("second")
                self.assertEqual(other.read()[0].rstrip(), "second")
            CharLCD("PCF8574", 0x27).write_string("first")
            self.assertGlass("first")
            # An address that no display has gives the usual display.
            CharLCD("PCF8574", 0x3f).write_string("any")
            self.assertGlass("any")
            with mock.patch.dict(os.environ, TEXTLCD_DEVICE="/dev/lcd"):
                CharLCD("PCF8574", 0x26).write_string("named")
            self.assertGlass("named")

    def test_pins_and_expanders_choose_the_display(self):
        # A made-up /sys/class/misc. A GPIO's cells are its chip, pin and flags.
        with (tempfile.TemporaryDirectory() as misc,
              mock.patch.object(wiring, "_MISC_DEVICES", Path(misc))):
            for name, enable_gpio in ("lcd", 21), ("lcd1", 23), ("lcd2", 2):
                node = Path(misc, name, "device/of_node")
                node.mkdir(parents=True)
                (node / "enable-gpios").write_bytes(
                    struct.pack(">III", 7, enable_gpio, 0))
            Path(misc, "lcd2/device/supplier:i2c:1-003f").touch()
            # On the header, pin 16 is GPIO 23 and pin 40 is GPIO 21.
            for arguments, path in (
                    ({"numbering_mode": BCM, "pin_e": 23}, "/dev/lcd1"),
                    ({"numbering_mode": BOARD, "pin_e": 16}, "/dev/lcd1"),
                    ({"numbering_mode": BOARD, "pin_e": 40}, "/dev/lcd"),
                    ({"pin_e": 5}, None), ({"address": 0x3f}, "/dev/lcd2")):
                self.assertEqual(wiring.find_display(arguments), path)

    def test_pin_numbering_is_set_for_the_program(self):
        gpio = mock.Mock(**{"getmode.return_value": None})
        with mock.patch.dict(sys.modules, {"RPi.GPIO": gpio}):
            CharLCD(numbering_mode=BCM, pin_rs=1, pin_e=2, pins_data=[])
        gpio.setmode.assert_called_once_with(BCM)

    def test_every_way_of_importing(self):
        for program in (
            "from textlcd.rplcd import i2c; c = i2c.CharLCD('PCF8574', 0x27)",
            "from textlcd.rplcd.i2c import CharLCD as C; c = C(0x27, 1, 16)",
            "import textlcd.rplcd.gpio; c = textlcd.rplcd.gpio.CharLCD(11)",
            "import textlcd.rplcd as R; c = R.pigpio.CharLCD(object(), 1)",
            "from textlcd.rplcd import *; c = CharLCD(); cleared, cursor",
            "from textlcd.rplcd.lcd import CharLCD as C, BaseCharLCD; c = C()",
            "from textlcd.rplcd.contextmanagers import cleared, cursor\n"
            "from textlcd.rplcd import CharLCD, __version__; c = CharLCD()",
        ):
            exec(program + "\nc.write_string('x' * 3)", {})
            self.assertGlass("xxx")

    def test_a_star_import_replaces_none_of_the_programs_names(self):
        names = {"lcd": 1, "i2c": 2, "pigpio": 3, "codecs": 4}
        after = dict(names)
        exec("from textlcd.rplcd import *", after)
        self.assertEqual({name: after[name] for name in names}, names)

    def test_the_enums_of_early_releases(self):
        lcd = CharLCD(backlight_mode=rplcd.BacklightMode.active_high)
        lcd.cursor_mode = rplcd.CursorMode.blink
        lcd.text_align_mode = rplcd.Alignment.right
        lcd.write_shift_mode = rplcd.ShiftMode.display
        self.assertEqual(
            (lcd.cursor_mode, lcd.text_align_mode, lcd.write_shift_mode),
            ("blink", "right", "display"))
        self.assertCursor(0, 0, blink=True)

    def test_pigpio_dims_and_sets_the_contrast(self):
        self.addCleanup(set_attribute, "backlight", 100)
        self.addCleanup(set_attribute, "contrast", 80)
        lcd = rplcd.pigpio.CharLCD(object(), backlight_pwm=True,
                                   pin_contrast=17, contrast=0.3)
        lcd.backlight_enabled = 0.75
        # Each eighth halves the light, so two eighths less leave 25 percent.
        self.assertEqual(state("backlight"), [["25"]])
        # The pin is at 0.3 of the supply, which leaves 700 thousandths.
        self.assertEqual(state("contrast"), [["700"]])
        self.assertEqual((lcd.backlight_enabled, lcd.contrast), (0.75, 0.3))
        self.assertRaises(ValueError, setattr, lcd, "contrast", 2)
