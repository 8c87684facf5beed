# SPDX-License-Identifier: GPL-2.0
import os
import time
from pathlib import Path

import textlcd
from panel import PanelTest, glass, state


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
        self.assertGlass("xx  23\xdfC" + "x" * 12 + "|second||        mid")
        self.assertEqual(self.lcd.read()[0][:8], "xx  23°C")
        self.lcd.write("", 1, 3)
        self.lcd.write("ガu\u0308", 2, width=4, align="right")
        self.assertEqual(glass().split("|")[1:3], ["sec", " \xb6\xde\xf5"])

    def test_text_stays_text(self):
        self.lcd.write("a\033[Ld\b\ud800")
        self.assertGlass("a?[Ld??")

    def test_leaves_encoding_and_cursor(self):
        self.lcd.set(encoding="raw")
        with open("/dev/lcd", "wb", buffering=0) as other:
            other.write(b"one")
            self.lcd.write("°", 1)
            other.write(b"\xe4")
        self.assertGlass("one\xe4|\xdf")

    def test_slides(self):
        self.lcd.set(marquee_ms=20)
        self.addCleanup(self.lcd.set, marquee_ms=400)
        self.lcd.write("a title that is long", width=8, slide=True)
        while glass().rstrip("|") != " is long":
            time.sleep(0.01)

    def test_glyph(self):
        self.lcd.write(self.lcd.glyph(3, ["#...#", 0b00100]))
        self.assertGlass("\x03")
        self.assertEqual(state("cgram")[0][25:28], ["11", "04", "00"])

    def test_page(self):
        self.lcd.write("clock")
        with self.assertRaises(KeyError), self.lcd.page() as page:
            page.write("bell")
            self.lcd.write("later")
            self.assertGlass("bell")
            raise KeyError
        self.assertGlass("later")

    def test_page_is_charged_to_its_opener(self):
        os.system("mount -t cgroup2 none /sys/fs/cgroup; cd /sys/fs/cgroup;"
                  "echo +memory >cgroup.subtree_control; mkdir opener;"
                  f"echo {os.getpid()} >opener/cgroup.procs")

        def charged():
            words = Path("/sys/fs/cgroup/opener/memory.stat").read_text()
            return int(words.split("slab_unreclaimable")[1].split()[0])

        files = [os.open("/dev/lcd", os.O_WRONLY) for _ in range(500)]
        time.sleep(3)  # for the figures to be gathered
        before = charged()
        for file in files:
            self.addCleanup(os.close, file)
            os.write(file, b"\033[?1049h")
        time.sleep(3)
        self.assertGreater(charged() - before, 500 * 1000)

    def test_settings(self):
        self.lcd.set(backlight=40)
        self.addCleanup(self.lcd.set, backlight=100)
        with self.assertRaisesRegex(ValueError, "overflow cannot be 'x'"):
            self.lcd.set(backlight=70, overflow="x")
        self.assertEqual(self.lcd.settings()["backlight"], 40)
        self.assertEqual(len(self.lcd.settings()), 8)
        self.lcd.light = False
        self.assertEqual(state("backlight"), [["0"]])
        self.assertFalse(self.lcd.light)

    def test_bad_arguments(self):
        for call in (lambda: self.lcd.write("x", 4),
                     lambda: self.lcd.write("x", 0, 15, width=6),
                     lambda: self.lcd.write("x", align="top"),
                     lambda: self.lcd.glyph(8, [0]),
                     lambda: self.lcd.glyph(0, ["##"]),
                     lambda: self.lcd.set(columns=3)):
            self.assertRaises(ValueError, call)
        self.assertGlass("")

    def test_missing_device(self):
        for path in "/dev/lcd9", "/dev/null", "/job":
            with self.assertRaisesRegex(OSError, f"{path}: .*textlcd doctor"):
                textlcd.Display(path)
