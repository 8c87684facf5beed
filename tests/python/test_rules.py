# SPDX-License-Identifier: GPL-2.0
"""The rules that both the tool and the Python package have, a table for each.

Each case is given to both. REFUSED stands for status 2, or ValueError. Text is
expected as read() gives it, in the notation of panel.py.

Two differences are meant: Python keeps the blanks at a line's end, and shows
the codes 0 to 7 as glyphs.
"""
import subprocess

import textlcd
from panel import PanelTest, glyph_rows, second_display, shown

REFUSED = None
LONG = "one two three four five six seven eight nine ten eleven twelve thirteen"

# Text for a field of 12 cells.
TEXTS = [
    ("a\tb\nc\r\nd\re", "a b|c|d|e"),
    ("a\fb\vc\x1cd\u2028e", "a?b?c?d|e"),
    ("a\033[Ld\b\x7f", "a?[Ld??"),
    ("\033[01;31m\033[Kred\033(B\033[m \033]8;;file:///x\033\\link\033]8;;\a", "red link"),
    ("ﬁﬄ 𝗟𝗼𝓕𝕚\nǅ Ⅻ ⑵ Ⓐ\n㎏ ＡＢ ﹖\n🄐 🄰 ℂ", "fiffl LoFi|Dž XII (2) A|kg AB ?|(A) A C"),
    ("™ ½ ² µ № ℃\nĳ … u\u0308", "™ ½ ² µ № ℃|ĳ … ü"),
    ("\u0301a\u200bb\u00adc\ufe0f", "abc"),
    ("0123456789abcd\n0123456789aガ", "0123456789ab|0123456789a"),
    ("אב (12) ג\nabc אב 12\n12 אב!\n" + "אבג " * 9,
     "   ג (12) בא|abc 12 בא|      !בא 12| גבא גבא גבא"),
]

NOTICES = [
    ("Someone is at the front door", "Someone is at the|front door"),
    ("abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrst|uvwxyz"),
    ("  indented\n\nthird\n\n", "  indented||third"),
    (f"Title\n{LONG}", "Title|one two three four|five six seven eight|nine ten eleven twel"),
    (f"{LONG}\nb\nc\nd\n\ne", "one two three four f|b|c|d e"),
]

# A percentage, a width and a label.
BARS = [
    ((0, 4, ""), "····"), ((100, 4, ""), "████"), ((42, 10, ""), "████▎·····"),
    ((2.5, 4, ""), "▎···"), ((99, 10, "CPU "), "CPU  █████"), ((50, 7, "אב"), "בא ██··"),
    ((101, 4, ""), REFUSED), ((-1, 4, ""), REFUSED), ((float("nan"), 4, ""), REFUSED),
    (("half", 4, ""), REFUSED), ((5, 21, ""), REFUSED), ((5, 4, "CPU"), REFUSED),
    ((5, 9, "a\nb"), REFUSED),
]

GLYPHS = [
    (".###. 01110 00001110", [14, 14, 14]), ("0x0E $1f 0b101 B00011 %1", [14, 31, 5, 3, 1]),
    ("0e 11", [14, 17]), ("4 14", [4, 14]), ("10 31", [10, 31]), ("10 11", REFUSED),
    ("0x20", REFUSED), ("0111", REFUSED), ("##", REFUSED), (".#1#.", REFUSED),
    ("1 " * 9, REFUSED),
]

SETTINGS = [
    ("colour", " Orange", "100,50,0"), ("color", "#c84", "80,53,27"),
    ("colour", "#7F1a02", "50,10,1"), ("colour", "5% 6% 7%", "5,6,7"),
    ("colour", "8, 9,0,", "8,9,0"), ("colour", "1%2%3%", "1,2,3"), ("colour", "mauve", REFUSED),
    ("colour", "#12345", REFUSED), ("colour", "255 128 0", REFUSED), ("colour", "123", REFUSED),
    ("encoding", "RAW", "raw"), ("encoding", "utf8", "utf-8"), ("overflow", " Wrap ", "wrap"),
    ("marquee_ms", " 250", 250), ("marquee_ms", "0", REFUSED), ("rom", "", REFUSED),
    ("columns", "3", REFUSED),
]


def tool(*words):
    """Runs the tool, and raises ValueError for bad input as Python does."""
    run = subprocess.run(["textlcd", *map(str, words)], capture_output=True, text=True)
    if run.returncode == 2:
        raise ValueError(run.stderr)
    run.check_returncode()


class RulesTest(PanelTest):
    def setUp(self):
        super().setUp()
        self.lcd = textlcd.Display()
        self.addCleanup(self.lcd.close)

    def check(self, cases, by_tool, by_python, result, reset):
        for given, expected in cases:
            for who, act in ("the tool", by_tool), ("Python", by_python):
                reset()
                try:
                    act(given)
                    got = result(given)
                except ValueError:
                    got = REFUSED
                self.assertEqual(got, expected, f"{given!r} by {who}")

    def check_shown(self, cases, by_tool, by_python):
        self.check(cases, by_tool, by_python, lambda _: shown(self.lcd), self.lcd.clear)

    def test_text(self):
        self.check_shown(TEXTS, lambda text: tool("print", "-w", 12, "--", text),
                         lambda text: self.lcd.write(text, width=12))

    def test_bars(self):
        self.check_shown(BARS, lambda bar: tool("bar", bar[0], "-w", bar[1], "-l", bar[2]),
                         lambda bar: self.lcd.bar(bar[0], width=bar[1], label=bar[2]))

    def test_notices(self):
        def wait_until_gone():
            self.assertSoon(self.lcd.in_view)

        def by_tool(text):
            self.addCleanup(subprocess.Popen(["textlcd", "notify", "-s", "0.5", text]).wait)
            self.assertSoon(lambda: shown(self.lcd))

        self.check(NOTICES, by_tool, lambda text: self.lcd.notify(text, 0.5),
                   lambda _: shown(self.lcd), wait_until_gone)
        wait_until_gone()

    def test_glyphs(self):
        self.lcd.write("\1")
        self.check(GLYPHS, lambda rows: tool("glyph", 1, *rows.split()),
                   lambda rows: self.lcd.glyph(1, rows.split()),
                   lambda rows: glyph_rows(1)[:len(rows.split())], lambda: self.lcd.glyph(1, [0]))

    def test_settings(self):
        cases = [((name, value), expected) for name, value, expected in SETTINGS]
        with second_display("mcp23017-plate", 0x20) as plate:
            before = plate.settings()
            self.check(cases, lambda pair: tool("set", "-d", "/dev/lcd1", "=".join(pair)),
                       lambda pair: plate.set(**dict([pair])),
                       lambda pair: plate.settings()[pair[0].replace("color", "colour")],
                       lambda: plate.set(**before))

    def test_every_named_colour(self):
        with second_display("mcp23017-plate", 0x20) as plate:
            for name, percentages in textlcd.colour._NAMES.items():
                tool("set", "-d", "/dev/lcd1", f"colour={name}")
                self.assertEqual(plate.settings()["colour"], "%d,%d,%d" % percentages)
