// SPDX-License-Identifier: GPL-2.0
/*
 * Fills every cell of every size of display. Does the same for each real module that the
 * simulator knows (Documentation/modules.md), at the limits of its datasheet. lib/rig.h
 * explains the rig, the glass and the checks.
 */
#include "rig.h"
#include "sequences.h"

struct size {
	const char *name;
	struct rig_spec spec;
};

#define SIZE(width, height)	.columns = (width), .rows = (height)
/* A single row whose right half is the controller's second line. */
#define SPLIT_LINE		.panel = "split-line;", .node = "textlcd,split-line;"

static const struct size sizes[] = {
	{ "8x1", { SIZE(8, 1) } },
	{ "16x1", { SIZE(16, 1) } },
	{ "16x1-split", { SIZE(16, 1), SPLIT_LINE } },
	{ "40x1", { SIZE(40, 1) } },
	{ "80x1", { SIZE(80, 1) } },
	{ "8x2", { SIZE(8, 2) } },
	{ "16x2", { SIZE(16, 2) } },
	{ "20x2", { SIZE(20, 2) } },
	{ "24x2", { SIZE(24, 2) } },
	{ "40x2", { SIZE(40, 2) } },
	{ "16x4", { SIZE(16, 4) } },
	{ "16x4-at-0x14", { SIZE(16, 4), .panel = "third-row-address = <0x14>;",
			    .node = "internal-buffer-width = <20>;" } },
	{ "20x3", { SIZE(20, 3) } },
	{ "20x4", { SIZE(20, 4) } },
	{ "27x4", { SIZE(27, 4) } },
	{ "40x4", { SIZE(40, 4) } },
	{ "no-rw", { SIZE(16, 2), .node = "/delete-property/ rw-gpios;" } },
	{ "sleeping-chip", { SIZE(16, 2), .panel = "gpio-can-sleep;" } },
	{ "clone-that-keeps-its-address", { SIZE(40, 2), .panel = "clear-keeps-address;" } },
};

static const struct size modules[] = {
	{ "mbc16220b", { SIZE(16, 2) } },
	{ "mbc16220b", { SIZE(16, 2), .panel = "low-voltage;" } },
	{ "mbc20201b", { SIZE(20, 2) } },
	{ "bb1604-02", { SIZE(16, 4), .node = "internal-buffer-width = <20>;" } },
	{ "bc-1602d", { SIZE(16, 2) } },
	{ "mtc-s16205", { SIZE(16, 2) } },
	{ "mtc-s16205", { SIZE(16, 2), .panel = "low-voltage;" } },
};

/* Checks a full screen, the cursor in each row, a clear and a glyph. */
static void check_every_cell(struct rig *rig)
{
	char text[4 * 81 + 1], *end = text;
	struct glass glass;

	/* Each row starts at another letter, and the case changes as the alphabet repeats. */
	for (int row = 0; row < rig->spec.rows; row++) {
		for (int column = 0; column < rig->spec.columns; column++)
			*end++ = 'A' + (row * 7 + column) % 26 + (column / 26 % 2) * ('a' - 'A');
		*end++ = '\n';
	}
	*end = '\0';
	lcd_show(rig, text);
	CHECK_TEXT(lcd_read(rig), text);

	for (char *newline; (newline = strchr(text, '\n'));)
		*newline = '|';
	CHECK_GLASS(rig, text);

	for (int row = 0; row < rig->spec.rows; row++) {
		lcd_show(rig, text_of(UNDERLINE_ON GO_TO_FORMAT, rig->spec.columns - 1 - row, row));
		sim_look(rig, &glass);
		CHECK_EQ(glass.cursors, 1);
		CHECK_EQ(glass.cursor_row, row);
		CHECK_EQ(glass.cursor_column, rig->spec.columns - 1 - row);
	}

	lcd_show(rig, "\f");
	CHECK_GLASS(rig, "");
	lcd_show(rig, DEFINE_GLYPH(1, "1f00150e0a04111b") "ok\001");
	CHECK_GLASS(rig, "ok{1f00150e0a04111b}");
}

static void test_size(const void *row)
{
	struct rig_spec spec = ((const struct size *)row)->spec;

	for (spec.bus = GPIO_4BIT; spec.bus <= GPIO_8BIT; spec.bus++) {
		struct rig *rig = rig_open(&spec);

		CHECK_EQ(atoi(attribute(rig, "columns")), spec.columns);
		CHECK_EQ(atoi(attribute(rig, "rows")), spec.rows);
		check_every_cell(rig);
		CHECK_EQ(sim_value(rig, "rw-rises"), 0);
	}
}

static void test_module(const void *row)
{
	/* The slowest, typical and fastest oscillator of an HD44780, in Hz. */
	static const int rates[] = { 190000, 270000, 350000 };
	const struct size *module = row;

	for (size_t i = 0; i < ARRAY_SIZE(rates); i++) {
		/* As it comes, told its oscillator, and paced by its busy flag. */
		const char *told = text_of("textlcd,oscillator-hz = <%d>;", rates[i]);
		const char *const nodes[3] = { "", told, BUSY_FLAG };

		for (size_t j = 0; j < ARRAY_SIZE(nodes); j++) {
			struct rig_spec spec = module->spec;

			/* The two buses take turns, to halve the number of runs. */
			spec.bus = (i + j) % 2 ? GPIO_8BIT : GPIO_4BIT;
			spec.panel = text_of("module = \"%s\"; oscillator-hz = <%d>; %s",
					     module->name, rates[i], spec.panel ?: "");
			spec.node = text_of("%s %s", nodes[j], spec.node ?: "");
			check_every_cell(rig_open(&spec));
		}
	}
}

static void test_split_row_shifts_as_one(const void *unused)
{
	struct rig *rig = RIG(SIZE(16, 1), SPLIT_LINE);

	lcd_show(rig, "0123456789abcdef" SHIFT_LEFT SHIFT_LEFT);
	CHECK_GLASS(rig, "23456789abcdef");
}

/* Each half of a 40x4 draws eight glyphs of its own. The ninth letter loses its accent. */
static void test_each_controller_has_eight_slots(const void *unused)
{
	struct rig *rig = RIG(SIZE(40, 4), .node = UTF8);

	lcd_show(rig, "àáâèéêìíò\n\nòóôùúûýÿà");
	CHECK_GLASS(rig, "{a}{b}{c}{d}{e}{f}{g}{h}o||{i}{j}{k}{l}{m}{n}{o}{p}a");
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		test_add(test_size, &sizes[i], "sizes/%s", sizes[i].name);
	test_add(test_split_row_shifts_as_one, NULL, "sizes/split-row-shifts-as-one");
	test_add(test_each_controller_has_eight_slots, NULL, "sizes/40x4-has-sixteen-slots");
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		test_add(test_module, &modules[i], "modules/%s%s", modules[i].name,
			 modules[i].spec.panel ? "-low-voltage" : "");
}
