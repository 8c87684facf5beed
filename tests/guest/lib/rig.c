// SPDX-License-Identifier: GPL-2.0
/* Writes and applies the overlay of a rig (see rig.h), and uses the display that results. */
#include <fcntl.h>
#include <glob.h>
#include <spawn.h>

#include "rig.h"

const char *const bus_names[] = {
	"4bit", "8bit", "pcf8574", "mcp23008", "gpio-pcf857x", "plate", "i2c", "spi",
};

static struct rig rigs[64];
static int rig_count;
/* The test's own process. Its children inherit the rigs, but must not remove them. */
static pid_t owner;

bool bus_is_i2c(enum bus bus)
{
	return bus >= PCF8574 && bus != GPIO_PCF857X && bus != OWN_SPI;
}

bool rig_is_on_i2c(const struct rig *rig)
{
	return bus_is_i2c(rig->spec.bus);
}

const char *rig_bus_type(const struct rig *rig)
{
	if (rig_is_on_i2c(rig))
		return "i2c";
	return rig->spec.bus == OWN_SPI ? "spi" : "platform";
}

/* The usual I2C address of the chip on that bus. */
static int address_on(enum bus bus)
{
	if (bus == OWN_I2C)
		return 0x3e;
	return bus == MCP23008 || bus == PLATE ? 0x20 : 0x27;
}

/* The compatible string of a display on I2C or SPI. */
static char *compatible(const struct rig_spec *spec)
{
	if (spec->bus == PLATE)
		return "textlcd,mcp23017-plate";
	if (spec->bus < OWN_I2C)
		return text_of("textlcd,%s-backpack", bus_names[spec->bus]);
	if (!strncmp(spec->controller, "st", 2))
		return text_of("sitronix,%s", spec->controller);
	return text_of("textlcd,%s", spec->controller);
}

/*
 * Wires a display to GPIO lines. The panel's lines 0 to 7 are D0 to D7, and 8 to 12 are RS,
 * R/W, E, the second controller's E and the backlight. A gpio-pcf857x has the usual backpack's
 * order.
 */
static void print_pins(FILE *dts, const struct rig_spec *spec)
{
	if (spec->bus == GPIO_PCF857X) {
		fputs("data-gpios = <&port 4 0>, <&port 5 0>, <&port 6 0>, <&port 7 0>;\n"
		      "rs-gpios = <&port 0 0>; rw-gpios = <&port 1 0>;\n"
		      "enable-gpios = <&port 2 0>; backlight-gpios = <&port 3 0>;\n", dts);
		return;
	}
	fputs("data-gpios = <", dts);
	for (int line = spec->bus == GPIO_8BIT ? 0 : 4; line < 8; line++)
		fprintf(dts, "&PANEL %d 0 ", line);
	fprintf(dts, ">; enable-gpios = <&PANEL 10 0 %s>;\n",
		spec->rows > 2 && spec->columns > 20 ? "&PANEL 11 0" : "");
	fputs("rs-gpios = <&PANEL 8 0>; rw-gpios = <&PANEL 9 0>;\n"
	      "backlight-gpios = <&PANEL 12 0>;\n", dts);
}

static void print_display(FILE *dts, const struct rig *rig)
{
	const struct rig_spec *spec = &rig->spec;

	if (spec->no_display)
		return;

	if (rig_is_on_i2c(rig)) {
		fprintf(dts, "display: display { compatible = \"%s\"; reg = <%d>;\n",
			compatible(spec), address_on(spec->bus));
	} else if (spec->bus == OWN_SPI) {
		fprintf(dts, "display: display { compatible = \"%s\"; reg = <0>;\n"
			"spi-max-frequency = <1000000>; rs-gpios = <&PANEL 8 0>;\n",
			compatible(spec));
	} else {
		fprintf(dts, "display: display%d { compatible = \"hit,hd44780\";\n", rig->number);
		print_pins(dts, spec);
	}
	if (spec->controller && spec->bus < OWN_I2C)
		fprintf(dts, "textlcd,controller = \"%s\";\n", spec->controller);
	fprintf(dts, "display-width-chars = <%d>; display-height-chars = <%d>; };\n",
		spec->columns, spec->rows);
}

/* The panel's I2C adapter and what is on it. An SPI display keeps one for its backlight chip. */
static void print_adapter(FILE *dts, const struct rig *rig)
{
	enum bus bus = rig->spec.bus;

	fputs("adapter: i2c { #address-cells = <1>; #size-cells = <0>;\n"
	      "clock-frequency = <100000>;\n", dts);
	fprintf(dts, "address = <%d>;\n", address_on(bus));
	if (bus == MCP23008 || bus == PLATE)
		fprintf(dts, "expander = \"mcp230%s\";\n", bus == PLATE ? "17" : "08");
	if (bus == OWN_SPI)
		fputs("lamp-only; }; spi { #address-cells = <1>; #size-cells = <0>;\n", dts);
	if (bus == GPIO_PCF857X)
		fputs("port: port { compatible = \"nxp,pcf8574\"; reg = <0x27>;\n"
		      "gpio-controller; #gpio-cells = <2>; };\n", dts);
	else
		print_display(dts, rig);
	fputs("};\n", dts);
}

static void print_overlay(FILE *dts, const struct rig *rig)
{
	const struct rig_spec *spec = &rig->spec;

	fprintf(dts, "/dts-v1/; /plugin/; &{/} { PANEL: panel%d {\n", rig->number);
	fputs("compatible = \"textlcd,simulator\"; gpio-controller; #gpio-cells = <2>;\n", dts);
	fprintf(dts, "#pwm-cells = <3>; #io-channel-cells = <1>; columns = <%d>; rows = <%d>;\n",
		spec->columns, spec->rows);
	fprintf(dts, "controller = \"%s\";\n", spec->controller ?: "hd44780");
	if (spec->bus >= PCF8574)
		print_adapter(dts, rig);
	fprintf(dts, "};\n%s\n", spec->root ?: "");
	if (!rig_is_on_i2c(rig) && spec->bus != OWN_SPI)
		print_display(dts, rig);
	fprintf(dts, "%s };\n", spec->last ?: "");

	if (spec->panel)
		fprintf(dts, "&PANEL { %s };\n", spec->panel);
	if (spec->i2c && spec->bus >= PCF8574)
		fprintf(dts, "&adapter { %s };\n", spec->i2c);
	if (spec->node)
		fprintf(dts, "&display { %s };\n", spec->node);
}

/* Each file is closed first, since mainline's driver does not survive an unbind while open. */
static void remove_rigs(void)
{
	if (getpid() != owner)
		return;

	for (int i = rig_count - 1; i >= 0; i--) {
		close(rigs[i].fd);
		rig_remove(&rigs[i]);
	}
}

struct rig *rig_apply(const struct rig_spec *spec)
{
	static char *const dtc[] = { "dtc", "-qo/tmp/rig.dtbo", "/tmp/rig.dts", NULL };
	struct rig *rig = &rigs[rig_count];
	static char blob[16384];
	ssize_t length;
	FILE *dts;
	pid_t pid;
	int fd;

	CHECK(rig_count < (int)ARRAY_SIZE(rigs));
	if (!rig_count) {
		owner = getpid();
		atexit(remove_rigs);
	}
	*rig = (struct rig){ .spec = *spec, .number = rig_count++, .overlay = -1, .fd = -1 };
	rig->spec.columns = spec->columns ?: 16;
	rig->spec.rows = spec->rows ?: 2;

	dts = fopen("/tmp/rig.dts", "w");
	CHECK(dts);
	print_overlay(dts, rig);
	MUST(fclose(dts));
	CHECK_EQ(posix_spawn(&pid, "/usr/bin/dtc", NULL, NULL, dtc, environ), 0);
	join(pid);

	fd = MUST(open("/tmp/rig.dtbo", O_RDONLY));
	length = MUST(read(fd, blob, sizeof(blob)));
	close(fd);
	/* The overlay loader applies what is written to this file, until the file is closed. */
	rig->overlay = MUST(open("/sys/kernel/debug/textlcd-test-overlay", O_WRONLY | O_CLOEXEC));
	MUST(write(rig->overlay, blob, length));
	return rig;
}

void rig_remove(struct rig *rig)
{
	close(rig->overlay);
	rig->overlay = -1;
}

/*
 * Returns the file name of the last path that matches, or NULL. The last is taken because a
 * backlight chip may match too, and its I2C address is lower than the display's.
 */
static char *find_name(const char *pattern)
{
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	return strrchr(found.gl_pathv[found.gl_pathc - 1], '/') + 1;
}

bool rig_find(struct rig *rig)
{
	/* An I2C client is named for its bus and its address, and a display's is 0x20 to 0x3f. */
	if (rig_is_on_i2c(rig))
		rig->device = find_name(text_of("/sys/devices/platform/panel%d/*/i2c-*/*-00[23]?",
						rig->number));
	else if (rig->spec.bus == OWN_SPI)
		rig->device = find_name(text_of("/sys/devices/platform/panel%d/*/spi_master/*/spi*",
						rig->number));
	else
		rig->device = text_of("display%d", rig->number);
	if (!rig->device)
		return false;

	rig->name = find_name(text_of("/sys/bus/*/devices/%s/misc/*", rig->device));
	return rig->name;
}

struct rig *rig_bind(const struct rig_spec *spec)
{
	struct rig *rig;

	module_load("textlcd-sim", "");
	module_load("textlcd", "");
	rig = rig_apply(spec);
	rig_find(rig);
	return rig;
}

int rig_open_node(const struct rig *rig, int flags)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/%s", rig->name);
	return open(path, flags | O_CLOEXEC);
}

void rig_reopen(struct rig *rig)
{
	close(rig->fd);
	rig->fd = MUST(rig_open_node(rig, O_RDWR));
}

struct rig *rig_open(const struct rig_spec *spec)
{
	struct rig *rig = rig_bind(spec);

	/* A provider that came by deferred probe may still be on its way. */
	for (int tries = 0; !rig_find(rig); tries++) {
		if (tries == 100)
			FAIL("no display appeared:\n%s", log_take());
		sleep_ms(10);
	}
	rig->fd = MUST(rig_open_node(rig, O_RDWR));
	lcd_stop_repairs(rig);
	CHECK_GLASS(rig, "");
	sim_do(rig, "zero");
	return rig;
}

struct rig *rig_open_mainline(const struct rig_spec *spec)
{
	struct rig *rig = rig_open(spec);

	/* Both drivers match the node, so mainline's takes it once this one has let go. */
	close(rig->fd);
	rig_driver_do(rig, "unbind");
	module_load("charlcd", "");
	module_load("hd44780_common", "");
	module_load("hd44780", "");

	rig->name = "lcd";
	rig->fd = MUST(rig_open_node(rig, O_WRONLY));
	sim_do(rig, "zero");
	return rig;
}

void rig_driver_do(const struct rig *rig, const char *action)
{
	MUST(write_file(text_of("/sys/bus/%s/drivers/textlcd/%s", rig_bus_type(rig), action),
			rig->device));
}

void lcd_put(const struct rig *rig, const char *text)
{
	CHECK_EQ(MUST(write(rig->fd, text, strlen(text))), strlen(text));
}

void lcd_show(const struct rig *rig, const char *text)
{
	lcd_put(rig, text);
	MUST(fsync(rig->fd));
}

char *lcd_read(const struct rig *rig)
{
	return read_file(text_of("/dev/%s", rig->name));
}

long lcd_counter(const struct rig *rig, const char *name)
{
	char *display = strstr(read_file(COUNTERS), text_of("%s:", rig->name)), *counter;

	CHECK(display);
	counter = strstr(display, name);
	CHECK(counter);
	return atol(counter + strlen(name));
}

void lcd_stop_repairs(const struct rig *rig)
{
	attribute_set(rig, "refresh_ms", "0");
	MUST(fsync(rig->fd));
}

char *attribute_path(const struct rig *rig, const char *name)
{
	return text_of("/sys/class/misc/%s/%s", rig->name, name);
}

char *attribute(const struct rig *rig, const char *name)
{
	char *value = read_file(attribute_path(rig, name));

	*strchrnul(value, '\n') = '\0';
	return value;
}

void attribute_set(const struct rig *rig, const char *name, const char *value)
{
	MUST(write_file(attribute_path(rig, name), value));
}
