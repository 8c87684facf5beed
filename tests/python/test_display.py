# SPDX-License-Identifier: GPL-2.0
"""Tests of textlcd.Display on a simulated 20x4 display.

panel.py explains the set-up, and the notation of glass() and assertGlass().
"""
import os
import time
from pathlib import Path
from unittest import mock

import textlcd
from panel import (DEGREE, MICRO, U_UMLAUT, PanelTest, glass, glyph_rows,
                   is_lit, remove_display, second_display, state)
from textlcd import bidi
from textlcd.sequences import OPEN_PAGE

NOBODY_UID = 65534


class DisplayTest(PanelTest):
    def setUp(self):
        super().setUp()
        self.lcd = textlcd.Display()
        self.addCleanup(self.lcd.close)

    def test_text_at_a_position(self):
        self.assertEqual((self.lcd.columns, self.lcd.rows), (20, 4))
        self.lcd.write("x" * 30 + "\nsecond")
        self.lcd.write("23°C", 0, 2, width=6, align="right")
        self.lcd.write("mid", 3, align="center")
        self.assertGlass(f"xx  23{DEGREE}C" + "x" * 12 + "|second||        mid")
        self.assertEqual(self.lcd.read()[0][:8], "xx  23°C")
        # Empty text erases the rest of the row.
        self.lcd.write("", 1, 3)
        # The kana takes two cells, and u with a combining mark takes one.
        ka, voicing_mark = "\xb6", "\xde"
        self.lcd.write("ガu\u0308", 2, width=4, align="right")
        self.assertEqual(glass().split("|")[1:3],
                         ["sec", f" {ka}{voicing_mark}{U_UMLAUT}"])

    def test_text_stays_text(self):
        # The sequence for "display off", a backspace and a lone surrogate.
        self.lcd.write("a\033[Ld\b\ud800")
        self.assertGlass("a?[Ld??")

    def test_anything_that_prints_is_text(self):
        for row, value in enumerate((23.5, None, "5°".encode(), [1])):
            self.lcd.write(value, row)
        self.assertGlass(f"23.5|None|5{DEGREE}|[1]")

    def test_hebrew_runs_from_the_right(self):
        # read() gives the cells from the left, so the letters come reversed
        # but the number does not. A row that is cut loses its last letter.
        self.lcd.write("אב (12) ג")
        self.lcd.write("אבגד", 1, width=3)
        self.lcd.write("אב", 2, align="left")
        self.lcd.write("אב", 3, reorder=False)
        self.assertEqual([row.rstrip() for row in self.lcd.read()],
                         ["ג (12) בא".rjust(20), "גבא", "בא", "אב"])

    def test_a_direction_mark_sets_the_direction(self):
        self.lcd.write("\N{RIGHT-TO-LEFT MARK}abc!")
        self.assertGlass("!abc".rjust(20))

    def test_without_fribidi_hebrew_stays_as_written(self):
        bidi._library.cache_clear()
        self.addCleanup(bidi._library.cache_clear)
        with mock.patch("ctypes.CDLL", side_effect=OSError):
            self.lcd.write("אב")
        self.assertEqual(self.lcd.read()[0].rstrip(), "אב")

    def test_leaves_encoding_and_cursor(self):
        # Another writer's raw code must still be one, and follow its own text.
        self.lcd.set(encoding="raw")
        with open("/dev/lcd", "wb", buffering=0) as other:
            other.write(b"one")
            self.lcd.write("°", 1)
            other.write(MICRO.encode("latin-1"))
        self.assertGlass(f"one{MICRO}|{DEGREE}")

    def test_slides(self):
        self.lcd.set(marquee_ms=20)
        self.addCleanup(self.lcd.set, marquee_ms=400)
        self.lcd.write("a title that is long", width=8, slide=True)
        self.assertSoon(lambda: glass().rstrip("|") == " is long")

    def test_glyph(self):
        self.lcd.write(self.lcd.glyph(3, ["#...#", 0b00100]))
        self.assertGlass("\x03")
        self.assertEqual(glyph_rows(3)[:3], [0b10001, 0b00100, 0])

    def test_a_glyph_shows_on_pages_and_notices(self):
        icon = self.lcd.glyph(0, [1])
        with self.lcd.page() as page:
            later, own = self.lcd.glyph(1, [2]), page.glyph(2, [3])
            self.lcd.glyph(2, [4])
            page.write(icon + later + own)
            self.assertGlass("\0\1\2")
            self.assertEqual([glyph_rows(n)[0] for n in range(3)], [1, 2, 3])
        self.lcd.notify(own, 0.5)
        self.assertGlass("\2")
        self.assertEqual(glyph_rows(2)[0], 4)
        self.assertSoon(self.lcd.in_view)

    def test_page(self):
        # A page hides later text too, and goes even when an exception ends it.
        self.lcd.write("clock")
        with self.assertRaises(KeyError), self.lcd.page() as page:
            page.write("bell")
            self.lcd.write("later")
            self.assertGlass("bell")
            raise KeyError
        self.assertGlass("later")

    def test_a_page_is_lit_and_leaves_the_light_as_it_was(self):
        self.lcd.light = False
        with self.lcd.page():
            self.assertTrue(is_lit())
            self.assertEqual(self.lcd.settings()["backlight"], 0)
            with self.lcd.page(light=None):
                self.assertFalse(is_lit())
        self.assertFalse(is_lit())
        self.lcd.light = True
        with self.lcd.page(light=False) as page:
            self.assertFalse(is_lit())
            page.hold_light(True)
            self.assertTrue(is_lit())

    def test_a_page_can_still_work_the_shared_switch(self):
        self.addCleanup(self.lcd.set, backlight=100)
        for switch_off in (lambda page: setattr(page, "light", False),
                           lambda page: page.set(backlight=0)):
            self.lcd.light = True
            with self.lcd.page() as page:
                switch_off(page)
                self.assertFalse(is_lit())
            self.assertFalse(is_lit())

    def test_wake_restarts_the_timeout(self):
        self.lcd.set(backlight_timeout_s=2)
        self.addCleanup(self.lcd.set, backlight_timeout_s=0)
        self.assertSoon(lambda: not is_lit())
        self.lcd.wake()
        self.assertTrue(is_lit())

    def test_only_the_top_page_is_in_view(self):
        with self.lcd.page() as menu:
            with self.lcd.page() as notice:
                self.assertEqual(
                    [each.in_view() for each in (self.lcd, menu, notice)],
                    [False, False, True])
                # The time of a key that dismisses the notice, on either clock.
                dismissed_at = time.monotonic(), time.time()
                time.sleep(0.01)
            time.sleep(0.01)
            self.assertTrue(menu.in_view())
            for moment in dismissed_at:
                self.assertFalse(menu.in_view(since=moment))
            for moment in time.monotonic(), time.time():
                self.assertTrue(menu.in_view(since=moment))
        self.assertTrue(self.lcd.in_view())

    def test_page_is_charged_to_its_opener(self):
        # The kernel's memory for a page, at least a byte for each cell, must
        # count against the opener's cgroup, or a program could escape its limit.
        os.system("mount -t cgroup2 none /sys/fs/cgroup; cd /sys/fs/cgroup;"
                  "echo +memory >cgroup.subtree_control; mkdir opener;"
                  f"echo {os.getpid()} >opener/cgroup.procs")

        def charged_bytes():
            words = Path("/sys/fs/cgroup/opener/memory.stat").read_text()
            return int(words.split("slab_unreclaimable")[1].split()[0])

        files = [os.open("/dev/lcd", os.O_WRONLY) for _ in range(16)]
        time.sleep(3)  # The kernel updates memory.stat every two seconds.
        before = charged_bytes()
        for file in files:
            self.addCleanup(os.close, file)
            os.write(file, OPEN_PAGE)
        time.sleep(3)
        cells = self.lcd.columns * self.lcd.rows
        self.assertGreater(charged_bytes() - before, len(files) * cells)

    def test_settings(self):
        self.lcd.set(backlight=40)
        self.addCleanup(self.lcd.set, backlight=100)
        # One bad value undoes the good one before it.
        with self.assertRaisesRegex(ValueError, "overflow cannot be 'x'"):
            self.lcd.set(backlight=70, overflow="x")
        self.assertEqual(self.lcd.settings()["backlight"], 40)
        self.assertEqual(list(self.lcd.settings()), [
            "backlight", "backlight_timeout_s", "contrast", "encoding",
            "marquee_ms", "overflow", "refresh_ms", "rom"])
        self.lcd.light = False
        self.assertEqual(state("backlight"), [["0"]])
        self.assertFalse(self.lcd.light)

    def test_colour(self):
        # Adafruit's plate has a colour backlight, and the first display has not.
        led = Path("/sys/class/leds/lcd1::backlight/multi_intensity")
        with second_display("mcp23017-plate", 0x20) as plate:
            plate.set(colour=(8, 9, 0))
            self.assertEqual(led.read_text().strip(), "8 9 0")
            for bad in (1, 2), (1, 2.5, 3), 5:
                self.assertRaises(ValueError, plate.set, color=bad)
            self.assertRaises(ValueError, plate.set, color="red", rom="x")
            # No refused call has changed the last good colour.
            self.assertEqual(plate.settings()["colour"], "8,9,0")
        with self.assertRaisesRegex(ValueError, "no setting 'colour'"):
            self.lcd.set(colour="red")

    def test_every_call_says_that_the_display_has_gone(self):
        with second_display("pcf8574-backpack", 0x26) as gone:
            remove_display(0x26)
            for call in (gone.settings, gone.clear, gone.read, gone.sync,
                         gone.wake, gone.in_view, gone.page().__enter__,
                         lambda: gone.light, lambda: gone.write("x"),
                         lambda: gone.glyph(0, [0]), gone.keys,
                         lambda: gone.bar(1), lambda: gone.notify("x"),
                         lambda: gone.menu(["x"]),
                         lambda: gone.set(backlight=1)):
                self.assertRaises(textlcd.DisplayError, call)

    def test_a_setting_that_is_closed_to_the_user(self):
        os.seteuid(NOBODY_UID)
        self.addCleanup(os.seteuid, 0)
        with self.assertRaises(textlcd.DisplayError) as caught:
            self.lcd.set(backlight=1)
        os.seteuid(0)
        self.assertIsInstance(caught.exception, PermissionError)

    def test_bad_arguments(self):
        for call in (lambda: self.lcd.write("x", 4),
                     lambda: self.lcd.write("x", 0, 15, width=6),
                     lambda: self.lcd.write("x", align="top"),
                     lambda: self.lcd.write("x", column=5.5),
                     lambda: self.lcd.write("x", row="1"),
                     lambda: self.lcd.write("x", width=2.0),
                     lambda: self.lcd.glyph(0.5, [0]),
                     lambda: self.lcd.glyph(0, [None]),
                     lambda: self.lcd.glyph(0, 31),
                     lambda: self.lcd.hold_light(True),
                     lambda: self.lcd.in_view("now"),
                     lambda: self.lcd.set(backlight=None),
                     lambda: textlcd.Display(1),
                     lambda: self.lcd.glyph(8, [0]),
                     lambda: self.lcd.glyph(0, ["##"]),
                     lambda: self.lcd.set(columns=3)):
            self.assertRaises(ValueError, call)
        self.assertGlass("")

    def test_missing_device(self):
        # No file at all, a device that is no display, and a plain file.
        for path in "/dev/lcd9", "/dev/null", "/job":
            with self.assertRaisesRegex(OSError, f"{path}: .*textlcd doctor"):
                textlcd.Display(path)
