// SPDX-License-Identifier: GPL-2.0
/*
 * Fuzzes the tool's code that finds GPIO pins, from an option such as --rs and from the device
 * tree. The machine is faked here: it has two GPIO chips and a few nodes. The input is split at
 * each '|', and whichever file the tool reads next contains the next piece.
 */
#include <glob.h>

#include "common.h"
#include "fuzz.h"
#include "hardware/node.h"
#include "hardware/pin.h"
#include "hardware/pinmux.h"

#define LINES		28
#define CONTROLLER	DEVICE_TREE "/gpio"

int fake_glob(const char *pattern, int flags, void *on_error, glob_t *found) WRAPS(glob);
char *fake_realpath(const char *path, char *result) WRAPS(realpath);
char *fake_read_file(const char *directory, const char *name, size_t *size) WRAPS(read_file);
const char *const *__wrap_dt_nodes(void);

/* The part of the input that has not been used yet. */
static const u8 *next, *end;

/* An empty piece stands for a file that is missing. */
char *fake_read_file(const char *directory, const char *name, size_t *size)
{
	const u8 *start = next, *bar = memchr(next, '|', end - next) ?: end;

	next = bar + (bar < end);
	if (bar == start)
		return NULL;
	if (size)
		*size = bar - start;
	return memcpy(allocate(bar - start + 1, 1), start, bar - start);
}

int fake_glob(const char *pattern, int flags, void *on_error, glob_t *found)
{
	static const char *const chips[] = { "/dev/gpiochip0", "/dev/gpiochip1" };

	*found = (glob_t){ .gl_pathc = ARRAY_SIZE(chips), .gl_pathv = (char **)chips };
	return strstr(pattern, "gpiochip") ? 0 : GLOB_NOMATCH;
}

char *fake_realpath(const char *path, char *result)
{
	return strstr(path, "of_node") ? CONTROLLER : (char *)path;
}

const char *const *__wrap_dt_nodes(void)
{
	static const char *const tree[] = {
		DEVICE_TREE "/serial@1", CONTROLLER, CONTROLLER "/uart", CONTROLLER "/uart/txd",
		NULL
	};

	return tree;
}

bool gpio_open(struct gpio_chip *chip, const char *path)
{
	*chip = (struct gpio_chip){
		.name = basename(path),
		.label = "pinctrl-rp1",	/* as on a Raspberry Pi 5 */
		.lines = LINES,
	};
	return true;
}

bool gpio_describe(const struct gpio_chip *chip, int offset, struct gpio_line *line)
{
	int chip_number = chip->name[strlen("gpiochip")] - '0';

	if (offset < 0 || offset >= LINES)
		finding("a line that the chip lacks was used");
	/* Chip 1 has GPIO0, GPIO2, GPIO4 and so on, so some names are on both chips. */
	*line = (struct gpio_line){
		.name = format("GPIO%d", offset * (chip_number + 1)),
		.consumer = "",
	};
	return true;
}

static void read_option(const u8 *data, size_t size)
{
	/* The first two pieces are the values of the options for the chip and the pin. */
	const char *chip = fake_read_file("", "", NULL);
	const char *pin = fake_read_file("", "", NULL);

	pin_name(pin_find("--rs", pin ?: "", chip ? chip_find(chip) : NULL));
}

static void read_tree(const u8 *data, size_t size)
{
	const struct node *node = node_read(DEVICE_TREE "/display", "platform");
	struct pin_function function;

	if (node->pin_count < 0 || node->pin_count > (int)ARRAY_SIZE(node->pins))
		finding("a node has too many pins");
	pinmux_find("gpiochip0", 14, &function);
}

int fuzz(const u8 *data, size_t size)
{
	/* The tool caches its list of chips, so that must not be freed by try_command(). */
	chip_of_header();

	next = data;
	end = data + size;
	if (try_command(read_option, data, size) == EXIT_FAILURE)
		finding("bad input was taken for a fault");
	try_command(read_tree, data, size);
	return 0;
}
