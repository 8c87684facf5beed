// SPDX-License-Identifier: GPL-2.0
/*
 * Tests each display of products[] for all that an HD44780 does, and then for what is special
 * to it, such as contrast, colour or buttons. lib/products.c has that table. lib/rig.h explains
 * the rig, the glass and the checks.
 */
#include <fcntl.h>
#include <linux/input.h>

#include "rig.h"
#include "sequences.h"

/* The refresh_ms that these tests set when they want repairs. */
#define REPAIR_MS	300
/* The longest that any of these controllers, the WS0010, ignores the bus after power-on. */
#define DEAF_MS		500

/* Fills every cell with a letter, and returns the glass that it should make. */
static char *fill(struct rig *rig, int first)
{
	char text[4 * 41], *end = text;

	for (int row = 0; row < rig->spec.rows; row++) {
		for (int column = 0; column < rig->spec.columns; column++)
			*end++ = 'A' + (first + 7 * row + column) % 26;
		*end++ = '\n';
	}
	end[-1] = '\0';
	lcd_show(rig, text_of("\f%s", text));
	while ((end = strchr(text, '\n')))
		*end = '|';
	return strdup(text);
}

static void check_colour(struct rig *rig, const char *levels)
{
	MUST(fsync(rig->fd));
	CHECK_TEXT(sim_colour(rig), levels);
}

/* A full screen, a change of one cell, glyphs and shifts all show as on an HD44780. */
static void check_text(struct rig *rig)
{
	char *glass = fill(rig, 0);

	CHECK_GLASS(rig, glass);
	sim_do(rig, "zero");
	lcd_show(rig, "\033[1;2H!");
	glass[1] = '!';
	CHECK_GLASS(rig, glass);
	CHECK_EQ(sim_value(rig, "ddram-writes"), 1);

	/* Code 14 is glyph 6 again, even where the controller has ROM there. */
	lcd_show(rig, "\f" DEFINE_GLYPH(6, "1f1f1f1f00000000") "1ąж\016");
	CHECK_GLASS(rig, "1{a}{b}{1f1f1f1f00000000}");
	lcd_show(rig, "\f  sh" SHIFT_LEFT SHIFT_LEFT);
	CHECK_GLASS(rig, "sh");
	lcd_show(rig, SHIFT_RIGHT SHIFT_RIGHT SHIFT_RIGHT);
	CHECK_GLASS(rig, "   sh");
}

static void check_light(struct rig *rig, const struct product *product)
{
	CHECK_EQ(sim_value(rig, "backlight"), product->has_light ? 100 : 0);
	lcd_show(rig, LIGHT_OFF);
	CHECK_EQ(sim_value(rig, "backlight"), 0);
	lcd_show(rig, LIGHT_ON);
	CHECK_EQ(!access(LED_DIR "multi_intensity", F_OK), product->has_colour);
	if (!product->has_colour)
		return;

	CHECK_TEXT(read_file(LED_DIR "multi_index"), "red green blue\n");
	MUST(write_file(LED_DIR "multi_intensity", "100 0 0"));
	check_colour(rig, "255 0 0");
	MUST(write_file(LED_DIR "multi_intensity", "0 0 100"));
	check_colour(rig, "0 0 255");
	MUST(write_file(LED_DIR "multi_intensity", "0 100 100"));
	check_colour(rig, "0 255 255");
}

/* The display is reported when its cable is pulled, and gets its text and @light back after. */
static void check_offline(struct rig *rig, int light)
{
	sim_do(rig, "plug 0");
	lcd_put(rig, "\faway");
	CHECK_ERRNO(fsync(rig->fd), EIO);
	CHECK_HAS(log_take(), "no answer at");
	sim_do(rig, "plug 1");
	MUST(fsync(rig->fd));
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "away");
	CHECK_EQ(sim_value(rig, "backlight"), light);
}

static void test_product(const void *row)
{
	const struct product *product = row;
	struct rig *rig = rig_open(&product->spec);
	char *glass;

	check_text(rig);
	check_light(rig, product);

	/* Repairs of a healthy display neither show nor breach anything. */
	glass = fill(rig, 1);
	sim_do(rig, "zero");
	attribute_set(rig, "refresh_ms", text_of("%d", REPAIR_MS));
	sleep_ms(2 * REPAIR_MS);
	lcd_stop_repairs(rig);
	CHECK(sim_value(rig, "instructions") > 0);
	CHECK_GLASS(rig, glass);
	CHECK_EQ(sim_value(rig, "blankings"), 0);

	/* A repair brings the text back after a loss of power. */
	attribute_set(rig, "refresh_ms", text_of("%d", REPAIR_MS));
	sim_do(rig, "power-cycle");
	sleep_ms(DEAF_MS + 2 * REPAIR_MS);
	lcd_stop_repairs(rig);
	sim_do(rig, "zero");
	CHECK_GLASS(rig, glass);

	if (rig_is_on_i2c(rig))
		check_offline(rig, product->has_light ? 100 : 0);

	/* The display works again after an unbind and a bind. */
	rig_driver_do(rig, "unbind");
	CHECK_ERRNO(write(rig->fd, "x", 1), ENODEV);
	close(rig->fd);
	rig_driver_do(rig, "bind");
	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	CHECK_GLASS(rig, fill(rig, 2));
}

/* The codes that the controller's contrast instruction must be given. */
struct contrast {
	const char *product;
	int at_start;	/* the maker's own setting */
	int highest;	/* for a setting of 100; on an ST703x, the last that keeps V0 within 7 V */
};

static const struct contrast contrasts[] = {
	{ "aqm0802", .at_start = 35, .highest = 63 },
	{ "nhd-c0220biz", .at_start = 32, .highest = 48 },
	{ "dogm081-5v", .at_start = 20, .highest = 57 },
	{ "dogm163-spi", .at_start = 18, .highest = 34 },
	{ "us2066-16x2", .at_start = 127, .highest = 255 },
};

/* The contrast is set by instruction, so a repair must set it again after a loss of power. */
static void test_contrast(const void *row)
{
	const struct contrast *contrast = row;
	struct rig *rig = rig_open(&product_named(contrast->product)->spec);

	CHECK_EQ(sim_value(rig, "contrast-code"), contrast->at_start);
	attribute_set(rig, "contrast", "100");
	lcd_show(rig, "ж");
	CHECK_EQ(sim_value(rig, "contrast-code"), contrast->highest);
	CHECK_GLASS(rig, "{a}");

	attribute_set(rig, "refresh_ms", text_of("%d", REPAIR_MS));
	sim_do(rig, "power-cycle");
	CHECK_EQ(sim_value(rig, "contrast-code"), 0);
	sleep_ms(2 * REPAIR_MS);
	CHECK_EQ(sim_value(rig, "contrast-code"), contrast->highest);
}

/* This ROM has the first three characters, but no full block, which is drawn as a glyph. */
static void test_st7036_rom(const void *unused)
{
	struct rig *rig = rig_open(&product_named("aqm0802")->spec);

	lcd_show(rig, "éΩ½█");
	CHECK_GLASS(rig, "<82><1e><f5>{1f1f1f1f1f1f1f1f}");
}

/* The codes are those of the chart in Electronic Assembly's DIP204 sheet. */
static void test_ks0073_rom(const void *product)
{
	struct rig *rig = rig_open(&product_named(product)->spec);

	/* The section sign is code 0x5f, which the notation writes as an underscore. */
	lcd_show(rig, "[ok] {a_b} $5 @\n23°C ~ Åå § →");
	CHECK_GLASS(rig, "<fa>ok<fc> <fd>a<c4>b<ff> <a2>5 <a0>|23<80>C <ce> <ae><af> _ <df>");
}

/* The panel stays dark unless the driver chooses this ROM. */
static void test_us2066_kana(const void *unused)
{
	struct rig *rig = RIG(.bus = OWN_I2C, .columns = 16, .rows = 2, .controller = "us2066",
			      .panel = "rom = \"us2066-c\";",
			      .node = "textlcd,character-rom = \"us2066-c\";");

	lcd_show(rig, "オンド 23°C");
	CHECK_GLASS(rig, "<b5><dd><c4><de> 23<f2>C");
}

/* An HD66712 has the KS0073's instructions, but may have the HD44780's characters. */
static void test_ks0073_with_another_rom(const void *unused)
{
	struct rig *rig = RIG(.bus = GPIO_4BIT, .columns = 20, .rows = 4, .controller = "ks0073",
			      .node = UTF8);

	lcd_show(rig, "[ok] 23°C");
	CHECK_GLASS(rig, "[ok] 23<df>C");
}

static void test_us2066_is_left_alone(const void *unused)
{
	struct rig *rig = rig_bind(&product_named("us2066-16x2")->spec);

	CHECK_TEXT(attribute(rig, "refresh_ms"), "0");
}

/* The display is still lit when the driver binds for the second time. */
static void test_us2066_starts_while_lit(const void *unused)
{
	struct rig *rig = rig_open(&product_named("us2066-16x2")->spec);

	lcd_show(rig, "first");
	close(rig->fd);
	rig_driver_do(rig, "unbind");
	CHECK_GLASS(rig, "first");
	rig_driver_do(rig, "bind");
	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	lcd_show(rig, "second");
	CHECK_GLASS(rig, "second");
}

/* The panel runs at 5 V, and the display's node does not say so. */
static void test_us2066_at_five_volts_unannounced(const void *unused)
{
	struct rig *rig = RIG(.bus = OWN_I2C, .columns = 16, .rows = 2, .controller = "us2066",
			      .panel = "five-volts;");

	check_text(rig);
}

struct i2c_clock {
	const char *name;
	const char *panel;
	const char *node;
	int hz;
	bool too_fast;
};

static const struct i2c_clock st7036_clocks[] = {
	{ "takes-300-khz", .hz = 300000 },
	{ "is-overclocked-at-400-khz", .hz = 400000, .too_fast = true },
	{ "takes-400-khz-at-5-v", .panel = "five-volts;", .node = "textlcd,five-volts;",
	  .hz = 400000 },
};

/* A bus that is too fast gives a warning, and no breach but that of the clock itself. */
static void test_st7036_clock(const void *row)
{
	const struct i2c_clock *clock = row;
	struct rig *rig = rig_bind(&(struct rig_spec){
		.bus = OWN_I2C, .columns = 20, .rows = 2, .controller = "st7036",
		.panel = clock->panel, .node = clock->node,
		.i2c = text_of("clock-frequency = <%d>;", clock->hz) });

	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	fill(rig, 0);
	CHECK_EQ(sim_value(rig, "breach-clock") > 0, clock->too_fast);
	CHECK_EQ(sim_value(rig, "breaches"), sim_value(rig, "breach-clock"));
	if (clock->too_fast)
		CHECK_HAS(log_take(), "400000 Hz, but this controller takes 300000");
}

#define BACKPACK_ON_CHANNEL(channel, unit)						\
	"i2c@" #channel " { reg = <" #channel ">; #address-cells = <1>; #size-cells = <0>;"	\
	"auxdisplay@27 { compatible = \"textlcd,pcf8574-backpack\"; reg = <0x27>;"	\
	"display-width-chars = <16>; display-height-chars = <2>;"			\
	"textlcd,unit = <" #unit ">;" UTF8 "}; };"

/* The nodes are those that Raspberry Pi's i2c-mux overlay and our i2c-path make. */
static void test_behind_a_multiplexer(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){
		.bus = PCF8574,
		.no_display = true,
		.i2c = "mux-channel = <2>;"
		       "mux@70 { compatible = \"nxp,pca9548\"; reg = <0x70>;"
		       "#address-cells = <1>; #size-cells = <0>;"
		       BACKPACK_ON_CHANNEL(2, 0) BACKPACK_ON_CHANNEL(5, 1) "};" });
	int elsewhere = MUST(open("/dev/lcd1", O_WRONLY));
	char *glass;

	rig->name = "lcd";
	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	attribute_set(rig, "refresh_ms", "0");
	glass = fill(rig, 0);

	/* The other channel has no panel, so its text must reach nothing. */
	CHECK_EQ(write(elsewhere, "lost", 4), 4);
	CHECK_ERRNO(fsync(elsewhere), EIO);
	CHECK_HAS(log_take(), "offline: no answer at 0x27");
	close(elsewhere);
	CHECK_GLASS(rig, glass);
	check_text(rig);
}

/* A controller's own I2C port works at any clock rate, and on adapters that can do little. */
static void test_bus_speeds(const void *controller)
{
	static const char *const adapters[] = {
		"clock-frequency = <200000>;", "clock-frequency = <400000>;",
		"/delete-property/ clock-frequency;", "smbus-only;", "smbus-bytes-only;",
		"max-write-length = <5>;",
	};

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		struct rig *rig = RIG(.bus = OWN_I2C, .columns = 16, .rows = 2,
				      .controller = controller, .i2c = adapters[i], .node = UTF8);

		check_text(rig);
	}
}

/* By default a WS0010 gets no repairs, and the driver shifts its text by rewriting it. */
static void test_ws0010_is_left_alone(const void *unused)
{
	struct rig *rig = rig_bind(&product_named("ws0010")->spec);

	CHECK_TEXT(attribute(rig, "refresh_ms"), "0");
	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	check_text(rig);
	CHECK_EQ(sim_value(rig, "shifts"), 0);
}

/* A stray pulse leaves a WS0010 half a byte out of step, which only its own reset mends. */
static void test_ws0010_out_of_step(const void *unused)
{
	struct rig *rig = rig_open(&product_named("ws0010")->spec);

	/*
	 * The HD44780's reset, the nibbles 3, 3, 3 and 2, must fail here, or this proves
	 * nothing.
	 */
	sim_do(rig, "stray-pulse 0");
	for (const char *nibble = "3332"; *nibble; nibble++)
		sim_do(rig, "pins 0%c0 9000000 4%c0 2000 0%c0 2000", *nibble, *nibble, *nibble);
	CHECK_EQ(sim_value(rig, "half-byte"), 1);

	attribute_set(rig, "refresh_ms", text_of("%d", REPAIR_MS));
	lcd_show(rig, "in step");
	sleep_ms(2 * REPAIR_MS);
	lcd_stop_repairs(rig);
	sim_do(rig, "zero");
	CHECK_GLASS(rig, "in step");
}

/* The values of a key's input event. */
enum { RELEASED, PRESSED };

static void check_key(int fd, int code, int value)
{
	struct input_event event;

	do {
		CHECK_EQ(read(fd, &event, sizeof(event)), sizeof(event));
	} while (event.type != EV_KEY);
	CHECK_EQ(event.code, code);
	CHECK_EQ(event.value, value);
}

static void test_plate_buttons(const void *unused)
{
	static const int keys[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct rig *rig = rig_open(&product_named("plate")->spec);
	int fd = MUST(open("/dev/input/event0", O_RDONLY));
	struct input_event event;

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		sim_do(rig, "press %zu", i);
		lcd_show(rig, "x");
		check_key(fd, keys[i], PRESSED);
		sim_do(rig, "release %zu", i);
		check_key(fd, keys[i], RELEASED);
	}
	CHECK_GLASS(rig, "xxxxx");

	/*
	 * Take the last EV_SYN. Then a loss of power must give no event, although it switches
	 * the pull-ups off, so that every button reads as pressed.
	 */
	MUST(read(fd, &event, sizeof(event)));
	MUST(fcntl(fd, F_SETFL, O_NONBLOCK));
	sim_do(rig, "power-cycle");
	sleep_ms(100);
	attribute_set(rig, "refresh_ms", "100");
	sleep_ms(1000);
	CHECK_ERRNO(read(fd, &event, sizeof(event)), EAGAIN);
	close(fd);
}

/* A backpack with no device-tree node is added and deleted through its adapter's files in sysfs. */
static void test_new_device(const void *parameters)
{
	bool plain = !strcmp(parameters, "");
	struct rig_spec spec = { .bus = PCF8574, .no_display = true };
	struct rig *rig;

	/* The panel must be what the module's parameters describe. */
	if (!plain) {
		spec.columns = 20;
		spec.rows = 4;
		spec.i2c = "pin-map = <6 5 4 7 0 1 2 3>; backlight-active-low;";
	}
	module_load("textlcd", parameters);
	rig = rig_bind(&spec);

	for (int round = 0; round < 2; round++) {
		MUST(write_file("/sys/bus/i2c/devices/i2c-0/new_device", "pcf8574-backpack 0x27"));
		CHECK(rig_find(rig));
		rig->fd = MUST(rig_open_node(rig, O_RDWR));
		CHECK_GLASS(rig, fill(rig, round));
		lcd_show(rig, "\f23°C");
		CHECK_GLASS(rig, plain ? "23<df>C" : "23<b0>C");
		CHECK_EQ(sim_value(rig, "backlight"), 100);
		close(rig->fd);
		rig_driver_do(rig, "unbind");
		rig_driver_do(rig, "bind");
		MUST(write_file("/sys/bus/i2c/devices/i2c-0/delete_device", "0x27"));
	}
	rig->fd = -1;
}

REGISTER_TESTS()
{
	for (const struct product *product = products; product->name; product++)
		test_add(test_product, product, "products/%s", product->name);
	for (size_t i = 0; i < ARRAY_SIZE(contrasts); i++)
		test_add(test_contrast, &contrasts[i], "products/contrast-of-%s",
			 contrasts[i].product);
	test_add(test_st7036_rom, NULL, "products/st7036-rom");
	test_add(test_ks0073_rom, "ks0073", "products/ks0073-rom");
	test_add(test_ks0073_rom, "us2066-16x2", "products/us2066-rom");
	test_add(test_us2066_kana, NULL, "products/us2066-kana");
	test_add(test_ks0073_with_another_rom, NULL, "products/ks0073-with-another-rom");
	test_add(test_us2066_is_left_alone, NULL, "products/us2066-has-no-repair-by-default");
	test_add(test_us2066_starts_while_lit, NULL, "products/us2066-starts-while-lit");
	test_add(test_us2066_at_five_volts_unannounced, NULL,
		 "products/us2066-at-5-v-needs-no-property");
	for (size_t i = 0; i < ARRAY_SIZE(st7036_clocks); i++)
		test_add(test_st7036_clock, &st7036_clocks[i], "products/st7036-%s",
			 st7036_clocks[i].name);
	test_add(test_behind_a_multiplexer, NULL, "products/behind-a-multiplexer");
	test_add(test_bus_speeds, "aip31068", "products/aip31068-on-any-adapter");
	test_add(test_bus_speeds, "st7032", "products/st7032-on-any-adapter");
	test_add(test_ws0010_is_left_alone, NULL, "products/ws0010-has-no-repair-or-shift");
	test_add(test_ws0010_out_of_step, NULL, "products/ws0010-needs-its-own-reset");
	test_add(test_plate_buttons, NULL, "products/plate-buttons");
	test_add(test_new_device, "", "products/new-device");
	test_add(test_new_device,
		 "columns=20 rows=4 rom=a02 pin_map=6,5,4,7,0,1,2,3 backlight_active_low=1",
		 "products/new-device-with-parameters");
}
