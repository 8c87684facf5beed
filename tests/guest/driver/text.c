// SPDX-License-Identifier: GPL-2.0
/*
 * Tests text: real programs' output, a change of ROM, fonts, entry modes and the marquee.
 * lib/rig.h explains the rig, the glass and the checks.
 */
#include "rig.h"
#include "sequences.h"

/* Seven characters more than a row of the display holds. */
#define TITLE	"A title too long to fit"
#define STEP_MS	100

struct program {
	const char *name;
	const char *command;	/* for bash, with its output going to the display */
	const char *glass;
};

static const struct program programs[] = {
	{ "clear", "echo old; clear; echo new", "new" },
	{ "clear-xterm", "echo old; TERM=xterm clear; echo new", "new" },
	{ "tput-cup", "tput cup 1 3; printf x; tput home; printf y", "y|   x" },
	{ "tput-attributes", "tput bold; printf a; tput sgr0; tput civis; printf b", "ab" },
	{ "tput-el", "printf abcdef; tput cub 3; tput el; tput sc; tput cud1; tput rc; printf Z",
	  "abcZ" },
	{ "tput-hpa-vpa", "tput hpa 3; printf x; tput vpa 1; printf y", "   x|    y" },
	{ "tput-reset", "printf old; tput rs1; printf new", "new" },
	{ "grep-colours", "printf '0123456789abcdef\\nx\\n' | grep --color=always '[fx]$'",
	  "0123456789abcdef|x" },
	/* A byte order mark, a combining accent, "°", CR LF and "é": both é share a glyph. */
	{ "cat-windows-file",
	  "printf '\\xef\\xbb\\xbfcafe\\xcc\\x81 23\\xc2\\xb0\\r\\n\\xc3\\xa9\\r\\n' >/tmp/f; cat /tmp/f",
	  "caf{a} 23<df>|{a}" },
};

static void test_program(const void *row)
{
	const struct program *program = row;
	struct rig *rig = RIG(.node = UTF8);

	setenv("TERM", "linux", 1);
	setenv("COMMAND", program->command, 1);
	CHECK_EQ(system("bash -ec \"$COMMAND\" >/dev/lcd"), 0);
	MUST(fsync(rig->fd));
	CHECK_GLASS(rig, program->glass);
}

/*
 * The text on the screen follows the ROM: each has codes for other characters, and draws the
 * rest.
 */
static void test_change_of_rom(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	lcd_show(rig, "é°Ж\\");
	CHECK_GLASS(rig, "{a}<df>{b}{c}");
	attribute_set(rig, "rom", "a02");
	sleep_ms(10);
	CHECK_GLASS(rig, "<e9><b0><82><5c>");
	attribute_set(rig, "rom", "st7066-0b");
	sleep_ms(10);
	CHECK_GLASS(rig, "<82><b2>{a}<5c>");
	attribute_set(rig, "rom", "cyrillic");
	sleep_ms(10);
	CHECK_GLASS(rig, "<ea>{a}<a3>{b}");
}

/* If the node names no ROM, every byte but the controls reaches the panel as that code. */
static void test_plain_node_is_byte_exact(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_8BIT);
	struct glass glass;

	for (int byte = 0; byte < 256; byte++) {
		if (byte && strchr("\b\t\n\f\r\033", byte))
			continue;
		CHECK_EQ(write(rig->fd, (char[]){ '\r', byte }, 2), 2);
		MUST(fsync(rig->fd));
		sim_look(rig, &glass);
		CHECK_EQ(glass.cells[0][0], byte);
	}
}

/* The ROM has only the full block, so the others are drawn. */
static void test_bar_graph(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	lcd_show(rig, "██▌\n▁▂▇");
	CHECK_GLASS(rig, "<ff><ff>{a}|{000000000000001f}{0000000000001f1f}{001f1f1f1f1f1f1f}");
}

/*
 * The tall font has four glyphs, each under two codes. The program takes one, so the fourth
 * letter loses its accent until the small font is back.
 */
static void test_tall_font(const void *unused)
{
	struct rig *rig = RIG(.rows = 1, .node = UTF8);

	lcd_show(rig, TALL_FONT DEFINE_GLYPH(2, "0102030405060708090a0b") "\002\003éèêë");
	CHECK_GLASS(rig, "{0102030405060708090a0b}{0102030405060708090a0b}{a}{b}{c}e");
	lcd_show(rig, SMALL_FONT "\rxx");
	CHECK_GLASS(rig, "xx{a}{b}{c}{d}");
}

/* The "e" falls off the left edge, the next row starts at the right, and "!" replaces the "z". */
static void test_right_to_left(const void *unused)
{
	struct rig *rig = RIG(.columns = 8);

	lcd_show(rig, GO_TO_COLUMN(3) RIGHT_TO_LEFT "abcde\nxyz\b" LEFT_TO_RIGHT "!");
	CHECK_GLASS(rig, "dcba|     !yx");
}

/* Each character shifts the display, and costs only itself and one shift instruction. */
static void test_shift_on_write(const void *unused)
{
	struct rig *rig = RIG(.columns = 8);

	lcd_show(rig, SHIFT_ON_WRITE GO_TO_COLUMN(8) "0123456789");
	CHECK_GLASS(rig, "23456789");
	sim_do(rig, "zero");
	lcd_show(rig, "a");
	CHECK_GLASS(rig, "3456789a");
	CHECK_EQ(sim_value(rig, "shifts"), 1);
	CHECK_EQ(sim_value(rig, "ddram-writes"), 1);

	/* Round the whole line and on, then back to what has left the glass. */
	lcd_show(rig, "bcdefghijklmnopqrstuvwxyzABCDEF");
	CHECK_GLASS(rig, "yzABCDEF");
	for (int i = 0; i < 30; i++)
		lcd_show(rig, SHIFT_RIGHT);
	CHECK_GLASS(rig, "456789ab");
}

/* Returns half a step after the title began to slide, so that checks fall between the steps. */
static struct rig *start_marquee(void)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT);

	attribute_set(rig, "overflow", "marquee");
	attribute_set(rig, "marquee_ms", text_of("%d", STEP_MS));
	lcd_show(rig, TITLE "\nshort");
	sleep_ms(STEP_MS / 2);
	return rig;
}

static void check_offset(struct rig *rig, int offset)
{
	char *row = text_of("%.16s", &TITLE[offset]);

	CHECK_GLASS(rig, text_of("%s|short", row));
	CHECK_HAS(lcd_read(rig), text_of("%s\n", row));
}

/*
 * The title slides a cell at each step, and rests three more steps at each end. If @clear is
 * given, the screen is cleared with it and rewritten at every step, which must change nothing.
 */
static void test_marquee(const void *clear)
{
	static const int offsets[] = { 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 7, 7, 7, 0, 0, 0, 0, 1, 2 };
	struct rig *rig = start_marquee();
	long long start = now_ns();

	for (size_t step = 0; step < ARRAY_SIZE(offsets); step++) {
		check_offset(rig, offsets[step]);
		if (clear) {
			lcd_show(rig, clear);
			lcd_show(rig, TITLE "\nshort");
		}
		usleep((start + (step + 1) * STEP_MS * 1000000 - now_ns()) / 1000);
	}

	/* New text starts from its beginning, and text that fits causes no more traffic. */
	lcd_show(rig, HOME "Another title, also long\n");
	CHECK_GLASS(rig, "Another title, a|short");
	lcd_show(rig, HOME "fits\n");
	sleep_ms(5 * STEP_MS);
	sim_do(rig, "zero");
	sleep_ms(20 * STEP_MS);
	CHECK_GLASS(rig, "fits|short");
	CHECK_EQ(sim_value(rig, "strobes"), 0);
}

/* A music player rewrites its title with each new time, and the title must keep sliding. */
static void test_ticking_time(const void *format)
{
	struct rig *rig = start_marquee();

	lcd_show(rig, "\f");
	sleep_ms(3 * STEP_MS);
	for (int tick = 0; tick < 8; tick++) {
		lcd_show(rig, text_of(format, 55 + tick));
		sleep_ms(STEP_MS);
	}
	CHECK_HAS(lcd_read(rig), " long ");
	CHECK(!strstr(lcd_read(rig), "A tit"));
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(programs); i++)
		test_add(test_program, &programs[i], "text/%s", programs[i].name);
	test_add(test_change_of_rom, NULL, "text/change-of-rom");
	test_add(test_plain_node_is_byte_exact, NULL, "text/plain-node-is-byte-exact");
	test_add(test_bar_graph, NULL, "text/bar-graph");
	test_add(test_tall_font, NULL, "text/tall-font");
	test_add(test_right_to_left, NULL, "text/right-to-left");
	test_add(test_shift_on_write, NULL, "text/shift-on-write");
	test_add(test_ticking_time, "\f" TITLE " %d", "text/marquee-with-a-ticking-time");
	test_add(test_ticking_time, "\f3 " FIELD(11) TITLE END_FIELD " %d",
		 "text/field-beside-a-ticking-time");
	test_add(test_marquee, NULL, "text/marquee-slides-and-pauses");
	test_add(test_marquee, "\f", "text/marquee-survives-a-rewrite");
}
