// SPDX-License-Identifier: GPL-2.0
/* The screens and the fake bus that the tests share. fixtures.h says how to use them. */
#include <linux/ctype.h>

#include "../text/terminal.h"
#include "fixtures.h"

#define BUSY_FLAG	0x80

static void *allocate(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

static void destroy_screen(void *screen)
{
	textlcd_screen_destroy(screen);
}

struct textlcd_screen *test_screen(struct kunit *test, u8 columns, u8 rows,
				   enum textlcd_overflow overflow)
{
	struct textlcd_screen *screen = allocate(test, sizeof(*screen));
	struct textlcd_geometry geometry = {
		.columns = columns,
		.rows = rows,
		.controllers = 1,
		.buffer_width = rows > 2 ? columns : TEXTLCD_LINE_CELLS,
	};

	textlcd_screen_init(screen, &geometry);
	screen->utf8 = true;
	KUNIT_ASSERT_EQ(test, textlcd_screen_set_overflow(screen, overflow), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, destroy_screen, screen), 0);
	return screen;
}

void test_write(struct textlcd_screen *screen, const char *text)
{
	struct textlcd_terminal terminal = {};

	textlcd_terminal_write(&terminal, screen, text, strlen(text));
	textlcd_terminal_finish(&terminal, screen);
}

struct textlcd_view *test_view(struct kunit *test, struct textlcd_screen *screen)
{
	struct textlcd_view *view = allocate(test, sizeof(*view));

	textlcd_view_take(view, screen);
	return view;
}

const char *test_rows(struct kunit *test, struct textlcd_screen *screen)
{
	char *text = allocate(test, TEXTLCD_VIEW_TEXT_BYTES);
	size_t length = textlcd_view_text(test_view(test, screen), true /* utf8 */, text);
	char *end = text;
	size_t i;

	/* The text only gets shorter, so it is rewritten in place. */
	for (i = 0; i < length; i++) {
		while (text[i] == '\n' && end > text && end[-1] == ' ')
			end--;
		*end++ = text[i] == '\n' ? '|' : text[i];
	}
	end[-1] = '\0';
	return text;
}

static void record(struct fake_bus *fake, const struct textlcd_access *access)
{
	if (fake->count < FAKE_BUS_ACCESSES)
		fake->accesses[fake->count++] = *access;
}

static int fake_lower_pins(struct textlcd_bus *bus)
{
	return 0;
}

static int fake_write(struct textlcd_bus *bus, const struct textlcd_access *run, size_t count)
{
	struct fake_bus *fake = container_of(bus, struct fake_bus, bus);

	if (count)
		fake->runs++;
	while (count--)
		record(fake, run++);
	return fake->error;
}

/* A status read is recorded as the instruction 0, which does not exist. */
static int fake_read(struct textlcd_bus *bus, const struct textlcd_access *access)
{
	struct fake_bus *fake = container_of(bus, struct fake_bus, bus);

	record(fake, access);
	if (!fake->busy_reads)
		return 0;
	fake->busy_reads--;
	return BUSY_FLAG;
}

static const struct textlcd_bus_ops fake_ops = {
	.lower_pins = fake_lower_pins,
	.write = fake_write,
	.read = fake_read,
};

struct fake_bus *test_bus(struct kunit *test)
{
	struct fake_bus *fake = allocate(test, sizeof(*fake));

	fake->bus.ops = &fake_ops;
	fake->bus.controllers = 1;
	return fake;
}

const char *test_bus_take(struct kunit *test, struct fake_bus *fake)
{
	char *text = allocate(test, strlen("[xx]") * fake->count + 1), *end = text;
	const struct textlcd_access *access;

	for (access = fake->accesses; access < fake->accesses + fake->count; access++) {
		if (!access->data && !access->value)
			*end++ = '?';
		else if (access->data && isascii(access->value) && isprint(access->value))
			*end++ = access->value;
		else
			end += sprintf(end, access->data ? "<%02x>" : "[%02x]", access->value);
	}
	fake->count = 0;
	fake->runs = 0;
	return text;
}
