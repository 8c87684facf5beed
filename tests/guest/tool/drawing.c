// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd bar, big, glyph and reset, and that no drawing command disturbs other text.
 * tool.h explains the set-up. A cell is 5 dots wide and 8 high. In the strings here, \x20 is a
 * blank, since checkpatch allows no plain one before a newline.
 */
#include <signal.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "tool.h"

/* Codes of the ROM: a cell with every dot lit, and the middle dot that marks a bar's empty part. */
#define FULL_BLOCK	0xff
#define TRACK		0xa5
#define BELL		"'..#.. .###. .###. ##### ..#..'"

/* Whether a dot is lit, counted from the panel's top left. A TRACK counts as unlit. */
static bool dot_at(const struct glass *glass, int x, int y)
{
	const unsigned char *glyph = glass_glyph(glass, y / 8, x / 5);
	int code = glass->cells[y / 8][x / 5];

	if (glyph)
		return glyph[y % 8] & (0x10 >> (x % 5));
	CHECK(code == FULL_BLOCK || code == TRACK || code == ' ');
	return code == FULL_BLOCK;
}

/* The label and a blank take two cells, or 10 dots. The other three have a dot for each value. */
static void test_bar_dots(const void *unused)
{
	struct rig *rig = RIG();
	struct glass glass;

	lcd_show(rig, "0123456789");
	for (int dots = 15; dots >= 0; dots--) {
		QUIETLY("textlcd bar --label A --width 5 --min -1 --max 14 %d", dots - 1);
		sim_look(rig, &glass);
		for (int x = 0; x < 15; x++)
			for (int y = 0; y < 8; y++)
				CHECK_EQ(dot_at(&glass, 10 + x, y), x < dots);
	}
	CHECK_GLASS(rig, "A <a5><a5><a5>56789");
}

static void test_bar_values(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	/* A percentage ignores --max, and fills two of the four cells after the label. */
	QUIETLY("textlcd bar -l 'µ  ' -w 8 --max 7 50%%; textlcd bar -r 2 -w 3 --clamp 1e3");
	CHECK_GLASS(rig, "<e4>   <ff><ff><a5><a5>|<ff><ff><ff>");
	/* 49% of one cell is two of its five columns of dots, 0x18. */
	QUIETLY("textlcd bar -w 1 49; textlcd bar -r 2 -w 3 --clamp -.5");
	CHECK_GLASS(rig, "{1818181818181818}   <ff><ff><a5><a5>|<a5><a5><a5>");
}

/* Reads each digit off the glass as a seven-segment display is read. */
static void test_big_digits(const void *argument)
{
	/* Segments a to f go clockwise from the top, and g is the middle. 1 is a single stroke. */
	static const char *const lit[10] = {
		"abcdef", NULL,	    "abdeg", "abcdg",	"bcfg",
		"acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg",
	};
	int rows = atoi(argument), height = rows * 8;
	int left = 2, centre = 7, right = 12;
	int upper = height / 4, middle = height / 2 - 1, lower = height * 3 / 4 - 1;
	/* A dot in each segment, from a to g. */
	const int x[] = { centre, right, right, centre, left, left, centre };
	const int y[] = { 0, upper, lower, height - 1, lower, upper, middle };
	struct rig *rig = RIG(.columns = 20, .rows = rows);
	struct glass glass;

	for (int digit = 0; digit < 10; digit++) {
		QUIETLY("textlcd big --align left %d", digit);
		sim_look(rig, &glass);
		for (int i = 0; i < 7 && lit[digit]; i++)
			CHECK_EQ(dot_at(&glass, x[i], y[i]), !!strchr(lit[digit], 'a' + i));
		for (int row = 0; row < height && !lit[digit]; row++)
			CHECK(dot_at(&glass, centre, row));
	}
}

static void test_big_layout(const void *unused)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4, .node = UTF8);

	lcd_show(rig, "top\nxxxxxxxxxxxxxxxxxxxx\n\nbottom");
	QUIETLY("echo 10:07 | textlcd big --row 2");
	CHECK_TEXT(lcd_read(rig), "top                \x20\n"
				  "  ⠉█  █⠉█·█⠉█ ⠉⠉█  \x20\n"
				  "  ▂█▂ █▂█·█▂█   █  \x20\n"
				  "bottom             \x20\n");
	QUIETLY("textlcd big -4.5°C");
	CHECK_HAS(lcd_read(rig), "▄▄ █▄█   █▄▄   █  ");
	/* A Persian seven is drawn as 7. */
	QUIETLY("textlcd big -a left +۷%%");
	CHECK_TEXT(lcd_read(rig), "    ▀▀█ █ ▄        \x20\n"
				  "▄█▄   █  ▄▀        \x20\n"
				  " ▀    █ ▄▀         \x20\n"
				  "      █ ▀ █        \x20\n");
	QUIETLY("textlcd big -a left --height 2 +7%%");
	CHECK_HAS(lcd_read(rig), "▂█▂ ⠉⠉█ o/         \x20\n⠉█⠉   █ /o ");
}

/* Defining a glyph shows nothing by itself, and changes the cells that show it already. */
static void test_glyph(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);

	QUIETLY("printf '#....\\r\\n....#\\r\\n' | textlcd glyph 0");
	CHECK_GLASS(rig, "");
	/* Code 0 shows slot 0, and the é must get another slot. */
	CHECK_EQ(write(rig->fd, "\0é", 3), 3);
	QUIETLY("textlcd glyph 7 -r 2 -c 2 " BELL);
	CHECK_GLASS(rig, "{1001000000000000}{a}| {040e0e1f04000000}");
	QUIETLY("textlcd glyph 7 '#####' .....");
	CHECK_GLASS(rig, "{1001000000000000}{a}| {1f00000000000000}");
}

/* The same four rows of dots, as glyph editors and other libraries' programs write them. */
static void test_glyph_notations(const void *unused)
{
	static const char *const bells[] = {
		"0x04,0x0E,0x1F,0x11",
		"04 0e 1f 11",
		"{4,14,31,17}",
		"040E1F1100000000",
		"00100 01110 11111 10001",
		"00000100\n00001110\n00011111\n00010001",
		"$04, $0E, %11111, %10001",
		"LiquidCrystal lcd(12, 11); // RS, E\r\nbyte bell[8] = {\r\n\tB00100, /* (top) */\r\n"
		"\tB01110,\r\n\tB11111,\r\n\tB10001,\r\n};\r\nvoid setup() {}",
		"bell = (\n  0b00100,  # its top\n  0b01110, 0b11111, 0b10001)",
		"lcd.custom_char(0, bytearray([0x4, 0xe, 0x1f, 0x11]))",
	};
	struct rig *rig = RIG();

	for (size_t i = 0; i < ARRAY_SIZE(bells); i++) {
		/* Blank slot 3, so that the last round's glyph cannot pass the check. */
		lcd_show(rig, "\033[LG30000000000000000;");
		put_file("/tmp/bell", bells[i]);
		QUIETLY("textlcd glyph 3 -c 1 -f /tmp/bell");
		CHECK_GLASS(rig, "{040e1f1100000000}");
	}
}

/* Eight accented letters need all eight slots, so they show only if reset has freed them. */
static void test_reset(const void *unused)
{
	struct rig *rig = RIG(.node = UTF8);
	struct glass glass;

	QUIETLY("for slot in 0 1 2 3 4 5 6 7; do textlcd glyph $slot 0x1f; done");
	/* Turn on the cursor and blinking, shift the display left, and turn it off. */
	lcd_show(rig, "old\033[LC\033[LB\033[LL\033[Ld");
	QUIETLY("textlcd reset");
	lcd_show(rig, "àáâèéêìí");
	CHECK_GLASS(rig, "{a}{b}{c}{d}{e}{f}{g}{h}");
	sim_look(rig, &glass);
	CHECK(!glass.underline && !glass.blink);
}

static void test_tall_glyph(const void *unused)
{
	struct rig *rig = RIG(.rows = 1);

	/* Choose the tall font, whose glyphs have 11 rows. */
	lcd_show(rig, "\033[LF");
	QUIETLY("yes '#...#' | head -n 11 | textlcd glyph 2 -c 1");
	CHECK_GLASS(rig, "{1111111111111111111111}");
	QUIETLY("textlcd glyph 2 '#####'");
	CHECK_GLASS(rig, "{1f00000000000000000000}");
}

static void become_traced(void *command)
{
	MUST(ptrace(PTRACE_TRACEME, 0, 0, 0));
	MUST(execl("/bin/sh", "sh", "-c", text_of("exec %s", (char *)command), NULL));
}

/* Runs @command under ptrace, and counts its calls of write(). */
static int count_writes(const char *command)
{
	pid_t pid = spawn(become_traced, (void *)command);
	struct __ptrace_syscall_info call;
	int status, writes = 0;

	for (;;) {
		MUST(waitpid(pid, &status, 0));
		if (!WIFSTOPPED(status))
			break;
		MUST(ptrace(PTRACE_SETOPTIONS, pid, 0, PTRACE_O_TRACESYSGOOD));
		MUST(ptrace(PTRACE_GET_SYSCALL_INFO, pid, sizeof(call), &call));
		if (call.op == PTRACE_SYSCALL_INFO_ENTRY && call.entry.nr == SYS_write)
			writes++;
		MUST(ptrace(PTRACE_SYSCALL, pid, 0, 0));
	}
	CHECK_EQ(status, 0);
	return writes;
}

/*
 * Other programs may be writing too. So a command draws in one write, which nothing can come
 * between, and leaves the cursor and the encoding as they were.
 */
static void test_sharing(const void *unused)
{
	static const char *const commands[] = {
		"textlcd print -r 3 é",
		"textlcd bar -r 3 -l é 33",
		"textlcd big -r 3 28:45",
	};
	struct rig *rig = RIG(.columns = 20, .rows = 4);

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		lcd_show(rig, "\fab");
		CHECK_EQ(count_writes(commands[i]), 1);
		CHECK_TEXT(attribute(rig, "encoding"), "raw");
		/* The c must land after the b. ESC [ J erases all that follows it. */
		lcd_show(rig, "c\033[J");
		CHECK_GLASS(rig, "abc");
	}
	attribute_set(rig, "encoding", "utf-8");
	lcd_show(rig, "\fàáâèéêìí");
	CHECK_GLASS(rig, "{a}{b}{c}{d}{e}{f}{g}{h}");
	CHECK_EQ(count_writes("textlcd glyph 1 -c 9 " BELL), 1);

	/* A log that waits below the last row goes on where it was. */
	attribute_set(rig, "overflow", "scroll");
	lcd_show(rig, "\f1\n2\n3\n4\n");
	QUIETLY("textlcd print -r 2 -c 3 x");
	lcd_show(rig, "5\n");
	CHECK_GLASS(rig, "2 x|3|4|5");
	CHECK_TEXT(attribute(rig, "encoding"), "utf-8");
}

static void test_bad_input(const void *unused)
{
	static const struct trial rows[] = {
		{ "textlcd paint", "'paint' is not a command" },
		{ "textlcd print --colour x", "'--colour' is not an option" },
		{ "textlcd print x --row", "--row needs a value" },
		{ "textlcd print --clear --row 3 x", "--row takes a whole number from 1 to 2" },
		{ "textlcd print -c 0 x", "--column takes a whole number from 1 to 16, not '0'" },
		{ "textlcd print -c 10 -w 8 x", "--width takes a whole number from 1 to 7" },
		{ "textlcd print -a \"$(printf '\\033[2J')\" x", "or right, not '?[2J'" },
		{ "textlcd print -f /missing", "/missing: No such file" },
		{ "textlcd print -f /tmp", "/tmp: Is a directory" },
		{ "textlcd print -f /dev/zero", "longer than 1 MiB" },
		{ "textlcd print -f /job x", "one or the other" },
		{ "textlcd print -e klingon x", "'klingon' is not an encoding" },
		{ "printf '\\377\\376a' | textlcd print", "is not valid UTF-16LE" },
		{ "printf 'a\\201' | textlcd print", "is not valid WINDOWS-1252" },
		{ "printf 'caf\\351' | textlcd print -e utf-8", "is not valid utf-8" },
		{ "seq 2000 | textlcd print --raw", "4096 bytes" },
		{ "textlcd print --raw -a right x", "cannot go with it" },
		{ "textlcd bar", "bar takes one value" },
		{ "textlcd bar 101", "101 is not between 0 and 100" },
		{ "textlcd bar -1", "-1 is not between 0 and 100" },
		{ "textlcd bar 1,000.5", "not '1,000.5'" },
		{ "textlcd bar --max 2000 1,500", "'1,500', could be 1.5 or 1500" },
		{ "textlcd bar --max 2,000 1", "could be 2 or 2000" },
		{ "textlcd notify -s 1,000 x", "could be 1 or 1000" },
		{ "textlcd pages --refresh 0 date", "--refresh takes seconds from 0.01" },
		{ "textlcd print --follow x", "reads standard input or a file" },
		{ "textlcd print --follow -e klingon", "is not an encoding" },
		{ "textlcd glyph 0 11 11", "'11' could be hex or decimal" },
		{ "textlcd glyph 0 0x1f 0x20", "row 2 of the glyph, '0x20'" },
		{ "textlcd bar --clamp nan", "not 'nan'" },
		{ "textlcd bar ''", "not ''" },
		{ "textlcd bar --max 0 0", "must be below --max" },
		{ "textlcd bar -l 0123456789abcde 5", "no room for the bar" },
		{ "textlcd big 12é", "there is no big 'é'" },
		{ "textlcd big 12345", "need 19 columns, and there are 16" },
		{ "textlcd big --height 4 1", "do not fit from row 1 of 2" },
		{ "textlcd big --height 3 1", "2 or 4" },
		{ "textlcd big ''", "big takes one line" },
		{ "textlcd glyph 8 .....", "from 0 to 7" },
		{ "textlcd glyph 0", "has no rows" },
		{ "textlcd glyph 0 ..... ..x..", "row 2 of the glyph" },
		{ "textlcd glyph 0 ......", "row 1 of the glyph" },
		{ "yes ..... | head -n 9 | textlcd glyph 0", "at most 8 rows" },
		{ "textlcd show now", "takes only options" },
	};
	/* The driver's greeting goes at the first open for writing, so not even that may happen. */
	struct rig *rig = rig_bind(&(struct rig_spec){});
	char *greeting = lcd_read(rig);

	/* There is a greeting: the display is not blank. */
	CHECK(greeting[strspn(greeting, "\x20\n")]);
	for (size_t i = 0; i < ARRAY_SIZE(rows); i++)
		CHECK_HAS(SHELL(2, "%s", rows[i].given), rows[i].expected);
	CHECK_TEXT(lcd_read(rig), greeting);
}

REGISTER_TESTS()
{
	tool_test_add(test_bar_dots, NULL, "bar-is-exact-to-a-dot");
	tool_test_add(test_bar_values, NULL, "bar-scales-and-clamps");
	tool_test_add(test_big_digits, "2", "big-digits-two-rows");
	tool_test_add(test_big_digits, "4", "big-digits-four-rows");
	tool_test_add(test_big_layout, NULL, "big-keeps-to-its-rows");
	tool_test_add(test_glyph, NULL, "glyph-defines-and-places");
	tool_test_add(test_glyph_notations, NULL, "glyph-takes-what-editors-give");
	tool_test_add(test_reset, NULL, "reset-frees-slots-and-modes");
	tool_test_add(test_tall_glyph, NULL, "glyph-in-the-tall-font");
	tool_test_add(test_sharing, NULL, "drawing-is-one-write-and-leaves-nothing");
	tool_test_add(test_bad_input, NULL, "bad-input-leaves-the-screen-alone");
}
