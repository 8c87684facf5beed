# SPDX-License-Identifier: GPL-2.0
"""Tests of Display's keys(), menu() and notify(). panel.py has the set-up."""
import functools
import os
import subprocess
import sys
import threading
import time
from unittest import mock

import textlcd
from panel import PanelTest, is_lit, press, remove_display, second_display, shown, unplugged


def tools_running():
    return subprocess.run(["pidof", "textlcd"], stdout=subprocess.DEVNULL).returncode == 0


class KeysTest(PanelTest):
    def setUp(self):
        super().setUp()
        self.lcd = textlcd.Display()
        self.addCleanup(self.lcd.close)
        self.assertKeys()

    def assertKeys(self, *expected, on=None):
        self.assertEqual(tuple((on or self.lcd).keys(timeout=0.5)), expected)

    def press_when_shown(self, text, *buttons):
        def wait_and_press():
            self.assertSoon(lambda: text in shown(self.lcd))
            press(*buttons)

        presser = threading.Thread(target=wait_and_press)
        presser.start()
        self.addCleanup(presser.join)

    def test_keys_wait_while_the_program_is_busy(self):
        press("up", "down", "left")
        self.assertEqual(next(self.lcd.keys()), "up")
        self.ring_and_dismiss_doorbell()
        press("right", "select")
        self.assertKeys("down", "left", "right", "select")
        self.assertKeys()

    def test_a_key_wakes_the_light(self):
        self.lcd.set(backlight_timeout_s=1)
        self.addCleanup(self.lcd.set, backlight_timeout_s=0)
        self.assertSoon(lambda: not is_lit())
        press("up")
        self.assertTrue(is_lit())

    def test_a_page_shares_the_programs_keys(self):
        with self.lcd.page() as page:
            press("up")
            self.assertKeys("up", on=page)
            self.lcd.notify("mine", 1)
            press("down")
            self.assertKeys("down", on=page)
            time.sleep(1)
        press("left")
        self.assertKeys("left")
        with textlcd.Display() as other, other.page():
            press("right")
        self.assertKeys()

    def test_a_menus_keys_are_not_replayed(self):
        self.press_when_shown("--help|>-x| 2| ?", "down", "select")
        self.assertEqual(self.lcd.menu(("-x", 2, "\0"), title="--help"), 2)
        self.assertKeys()
        self.press_when_shown(">a", "left")
        self.assertIsNone(self.lcd.menu({"a": 1}))
        self.assertIsNone(self.lcd.menu(["a"], timeout=0.2))
        self.assertKeys()

    def test_a_menu_that_nobody_can_see_gives_none(self):
        with unplugged():
            self.assertIsNone(self.lcd.menu(["a"]))

    def test_a_notice_passes_and_keys_go_on(self):
        self.lcd.light = False
        self.lcd.notify("first\nnotice", seconds=60)
        self.lcd.write("under")
        press("up")
        self.assertGlass("first|notice")
        self.assertTrue(is_lit())
        # A held key's repeats carry the time at which it went down.
        press("down", held_for=1, meanwhile=lambda: self.lcd.notify("second", seconds=3))
        self.assertGlass("second")
        keys = list(self.lcd.keys(timeout=0))
        self.assertEqual(keys[:3], ["up", "down", "down"])
        time.sleep(2.5)
        self.assertGlass("under")
        self.assertFalse(is_lit())

    def test_a_notice_outlives_its_program(self):
        program = "import textlcd; textlcd.Display().notify('bye', 2)"
        run = subprocess.run([sys.executable, "-X", "dev", "-c", program], capture_output=True)
        self.assertEqual((run.returncode, run.stderr), (0, b""))
        self.assertGlass("bye")
        time.sleep(2.5)
        self.assertGlass("")

    def test_the_tool_stays_as_long_as_it_is_needed(self):
        self.lcd.close()
        self.assertSoon(lambda: not tools_running())
        self.assertRaises(ValueError, self.lcd.keys)
        keys = textlcd.Display().keys(timeout=1)
        time.sleep(0.5)
        press("up")
        self.assertEqual(list(keys), ["up"])
        self.assertSoon(lambda: not tools_running())

    def test_keys_say_that_the_display_has_gone(self):
        with second_display("pcf8574-backpack", 0x26) as gone:
            # The tool says so too, which would break into unittest's report.
            quiet = functools.partial(subprocess.Popen, stderr=subprocess.DEVNULL)
            with mock.patch("subprocess.Popen", quiet):
                self.assertKeys(on=gone)
            remove_display(0x26)
            self.assertRaisesRegex(textlcd.DisplayError, "doctor", next, gone.keys())

    def test_only_keys_and_menus_need_the_tool(self):
        with mock.patch.dict(os.environ, PATH="/nowhere"), textlcd.Display() as lcd:
            for call in lcd.keys, lambda: lcd.menu(["a"]):
                self.assertRaisesRegex(textlcd.DisplayError, "apt install textlcd-tools", call)
            lcd.notify(lcd.bar_text(50, width=4), 0.5)
            self.assertEqual(shown(lcd), "██··")
        self.assertSoon(self.lcd.in_view)

    def test_bad_arguments(self):
        for call in (lambda: self.lcd.keys(-1), lambda: self.lcd.keys("1"),
                     lambda: self.lcd.menu([]), lambda: self.lcd.menu("abc"),
                     lambda: self.lcd.menu(5), lambda: self.lcd.menu(["a"], timeout=0),
                     lambda: self.lcd.notify("a", 0), lambda: self.lcd.notify("a", None),
                     lambda: self.lcd.bar(None), lambda: self.lcd.bar(5, row=4)):
            self.assertRaises(ValueError, call)
        self.assertGlass("")
