// SPDX-License-Identifier: GPL-2.0
/*
 * Tests the flaws of real boards: GPIO writes that arrive late (posted writes), slow edges, and
 * an expander whose driver caches registers that a loss of power resets. lib/rig.h explains the
 * rig, the glass and the checks.
 */
#include "rig.h"
#include "sequences.h"

#define POSTED		"posted-writes;"
#define SLOW_EDGES	"rise-ns = <1000>;"

struct board {
	const char *name;
	const char *panel;
};

static const struct board boards[] = {
	{ "posted-writes", POSTED },
	{ "slow-edges", SLOW_EDGES },
	{ "unkindest", POSTED SLOW_EDGES },
};

/* Sends text, lets the driver repair the panel or read it back, then sends a glyph. */
static void write_and_refresh(struct rig *rig)
{
	lcd_show(rig, "\fHello\nworld");
	attribute_set(rig, "refresh_ms", "200");
	sleep_ms(400);
	attribute_set(rig, "refresh_ms", "0");
	lcd_show(rig, DEFINE_GLYPH(1, "1f") "\001");
}

/*
 * Nothing breaches the timing. With reads the driver only checks a healthy panel, and else
 * repairs.
 */
static void test_board(const void *row)
{
	const struct board *board = row;

	for (int reads = 0; reads < 2; reads++) {
		for (enum bus bus = GPIO_4BIT; bus <= GPIO_8BIT; bus++) {
			struct rig *rig = RIG(.bus = bus, .panel = board->panel,
					      .node = reads ? BUSY_FLAG : NULL);

			write_and_refresh(rig);
			CHECK_GLASS(rig, "Hello|world{1f00000000000000}");
			CHECK_EQ(lcd_counter(rig, "repairs") > 0, !reads);
			CHECK_EQ(sim_value(rig, "ram-reads") > 0, reads);
		}
	}
}

/* Mainline works on real boards, so a flaw that it failed on would be simulated too harshly. */
static void test_mainline(const void *row)
{
	const struct board *board = row;
	struct rig *rig = rig_open_mainline(&(struct rig_spec){ .panel = board->panel });

	lcd_put(rig, "\fHello\nworld");
	CHECK_GLASS(rig, "Hello|world");
}

static void test_two_controllers(const void *unused)
{
	struct rig *rig = RIG(.columns = 40, .rows = 4, .panel = POSTED SLOW_EDGES,
			      .node = BUSY_FLAG);

	lcd_show(rig, "a\nb\nc\nd");
	CHECK_GLASS(rig, "a|b|c|d");
}

static long long breaches_with(const char *panel, const char *node)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .panel = panel, .node = node });

	sleep_ms(200);
	return sim_value(rig, "breaches");
}

/* textlcd,edge-ns is what makes slow edges safe: less than the rise time gives breaches. */
static void test_margin(const void *unused)
{
	CHECK(breaches_with(SLOW_EDGES, "textlcd,edge-ns = <0>;") > 0);
	CHECK_EQ(breaches_with(POSTED, "textlcd,edge-ns = <0>;"), 0);
	CHECK(breaches_with("rise-ns = <20000>;", NULL) > 0);
	CHECK_EQ(breaches_with("rise-ns = <20000>;", "textlcd,edge-ns = <20000>;" BUSY_FLAG), 0);
	CHECK_EQ(breaches_with("rise-ns = <100000>;", "textlcd,edge-ns = <100000>;" BUSY_FLAG), 0);
}

/* The display's GPIO lines are an MCP23008's, under the kernel's pinctrl-mcp23s08 driver. */
static struct rig *rig_behind_mcp23008(const char *node)
{
	return RIG(.bus = GPIO_PCF857X, .node = node,
		   .i2c = "expander = \"mcp23008\"; pin-map = <0 1 2 3 4 5 6 7>;"
			  "port { compatible = \"microchip,mcp23008\"; };");
}

/* A dip makes the expander's pins inputs again, unknown to its driver. A repair must undo that. */
static void test_expander_power_dip(const void *node)
{
	struct rig *rig = rig_behind_mcp23008(node);

	lcd_show(rig, "still\nhere");
	attribute_set(rig, "refresh_ms", "1000");
	sim_do(rig, "power-cycle");
	sleep_ms(2000);
	lcd_stop_repairs(rig);
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "still|here");
	CHECK_EQ(sim_value(rig, "backlight"), 100);
}

/* The display is offline while the expander is away, and gets its text back afterwards. */
static void test_expander_unplugged(const void *unused)
{
	struct rig *rig = rig_behind_mcp23008(NULL);

	lcd_show(rig, "kept");
	attribute_set(rig, "refresh_ms", "1000");
	sim_do(rig, "plug 0");
	sleep_ms(1500);
	CHECK_TEXT(attribute(rig, "state"), "offline");
	CHECK_HAS(log_take(), "the GPIO controller does not answer");

	sim_do(rig, "plug 1");
	sleep_ms(2500);
	CHECK_TEXT(attribute(rig, "state"), "ok");
	lcd_stop_repairs(rig);
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "kept");
	/* The kernel's warnings about the missing expander are expected. */
	log_take();
}

REGISTER_TESTS()
{
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		test_add(test_board, &boards[i], "boards/%s", boards[i].name);
		test_add(test_mainline, &boards[i], "boards/mainline-passes-%s", boards[i].name);
	}
	test_add(test_two_controllers, NULL, "boards/two-controllers");
	test_add(test_margin, NULL, "boards/edge-ns-is-the-margin");
	test_add(test_expander_power_dip, NULL, "boards/mcp23s08-power-dip");
	test_add(test_expander_power_dip, BUSY_FLAG, "boards/mcp23s08-power-dip-with-reads");
	test_add(test_expander_unplugged, NULL, "boards/mcp23s08-unplugged");
}
