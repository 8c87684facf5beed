// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the same bytes to mainline's hd44780 driver and to this one, and expects the same
 * glass. lib/rig.h explains the rig, the glass and the checks.
 */
#include "cases.h"
#include "sequences.h"

#define STEPS	500

static void test_same_case(const void *argument)
{
	const struct lcd_case *row = argument;
	struct rig *rig = rig_open_mainline(&row->spec);

	CHECK_EQ(write(rig->fd, row->input, row->length), row->length);
	CHECK_GLASS(rig, row->glass);
}

/*
 * A random stream of input. It tracks mainline's cursor, to keep clear of the cases in which
 * the drivers differ on purpose (Documentation/from-mainline.md).
 */
struct stream {
	FILE *out;
	int columns, rows;
	int x, y;
	bool after_return;	/* the last step was \r, and the drivers differ on \r\n */
};

/* Defines the first @rows rows of a glyph, with hex digits in either case. */
static void put_glyph(struct stream *stream, int slot, int rows)
{
	fprintf(stream->out, "\033[LG%d", slot);
	while (rows--)
		fprintf(stream->out, random_below(2) ? "%02x" : "%02X", random_below(256));
	fputc(';', stream->out);
}

/* Mostly printable ASCII. A control that would move the cursor is replaced by a tab. */
static void put_text(struct stream *stream)
{
	for (int count = 1 + random_below(12); count; count--) {
		int byte = random_below(3) ? ' ' + random_below(95) : random_below(256);

		fputc(byte && strchr("\b\f\n\r\033", byte) ? '\t' : byte, stream->out);
		stream->x += stream->x < stream->columns;
	}
}

/* Moves to a row, a column or both. The column may be a little beyond the edge. */
static void put_goto(struct stream *stream)
{
	enum { WITH_ROW = 1, LEADING_ZEROES = 2 };
	int form = random_below(4);

	fputs("\033[L", stream->out);
	if (form & WITH_ROW) {
		stream->y = random_below(stream->rows);
		fprintf(stream->out, "y%d", stream->y);
	}
	if (form != WITH_ROW || stream->x >= stream->columns) {
		stream->x = random_below(stream->columns + 3);
		fprintf(stream->out, form & LEADING_ZEROES ? "x%03d" : "x%d", stream->x);
	}
	fputc(';', stream->out);
}

/* Each letter is an ESC[L sequence for the display, cursor, light, font, shift or line mode. */
static void put_mode(struct stream *stream)
{
	/* In one-line mode mainline sends a 4-row panel addresses that do not exist. */
	const char *letters = stream->rows == 2 && stream->columns <= 16 ? "DDdCcBb+-fFLLRNNn" :
			      stream->rows == 1 ? "DDdCcBb+-fFLLR" : "DDdCcBb+-LLR";

	fprintf(stream->out, "\033[L%c", letters[random_below(strlen(letters))]);
}

/* Adds one random piece of input. A choice that is unsafe here gives way to a later one. */
static void put_step(struct stream *stream)
{
	static const char *const homing[] = { "\f", "\033[2J", HOME, HOME };
	bool inside = stream->x < stream->columns, after_return = stream->after_return;
	int choice = random_below(20);

	stream->after_return = choice == 0;
	if (choice == 0) {
		fputc('\r', stream->out);
		stream->x = 0;
	} else if (choice < 3 && !after_return) {
		fputc('\n', stream->out);
		stream->x = 0;
		stream->y = (stream->y + 1) % stream->rows;
	} else if (choice == 3) {
		fputs(homing[random_below(ARRAY_SIZE(homing))], stream->out);
		stream->x = 0;
		stream->y = 0;
	} else if (choice < 6 && inside) {
		fputs(choice == 4 ? "\b" : CURSOR_LEFT, stream->out);
		stream->x -= stream->x > 0;
	} else if (choice == 6 && stream->x < stream->columns - 1) {
		fputs(CURSOR_RIGHT, stream->out);
		stream->x++;
	} else if (choice == 7 && inside) {
		fputs(ERASE_REST_OF_ROW, stream->out);
	} else if (choice == 8 && inside) {
		put_glyph(stream, random_below(8), random_below(9));
	} else if (choice < 11) {
		put_goto(stream);
	} else if (choice < 14) {
		put_mode(stream);
	} else {
		put_text(stream);
	}
}

static void send_to_both(struct rig *theirs, struct rig *ours, const char *bytes, size_t length)
{
	struct glass expected, got;

	CHECK_EQ(write(theirs->fd, bytes, length), length);
	CHECK_EQ(write(ours->fd, bytes, length), length);
	MUST(fsync(ours->fd));

	sim_look(theirs, &expected);
	sim_look(ours, &got);
	if (!glass_equal(&expected, &got))
		FAIL("mainline:%s\ntextlcd:%s", glass_picture(&expected), glass_picture(&got));
	CHECK_EQ(glass_value(&got, "backlight"), glass_value(&expected, "backlight"));
}

static void test_random_streams(const void *row)
{
	const struct rig_spec *spec = row;
	struct rig *theirs = rig_open_mainline(spec), *ours = rig_open(spec);
	struct stream stream = { .columns = spec->columns, .rows = spec->rows };
	size_t length;
	char *bytes;

	/* Mainline has /dev/lcd, so this also shows that the two can live together. */
	CHECK_TEXT(ours->name, "lcd1");
	/* It greets with a flash of the backlight. */
	sleep_ms(5000);
	random_seed(spec->columns * 10 + spec->rows);

	stream.out = open_memstream(&bytes, &length);
	fputs(LIGHT_ON, stream.out);
	for (int slot = 0; slot < 8; slot++)
		put_glyph(&stream, slot, 8);

	for (int count = 0; count < STEPS; count++) {
		put_step(&stream);
		/* Send and compare after six steps, on average. */
		if (random_below(6))
			continue;
		fflush(stream.out);
		send_to_both(theirs, ours, bytes, length);
		rewind(stream.out);
	}
	CHECK_NO_BREACH(ours);
	CHECK_EQ(sim_value(theirs, "breaches"), 0);
}

REGISTER_TESTS()
{
	static const struct rig_spec specs[] = {
		{ .columns = 16, .rows = 1 },
		{ .columns = 16, .rows = 2 },
		{ .columns = 40, .rows = 2, .bus = GPIO_8BIT },
		{ .columns = 16, .rows = 4, .bus = GPIO_8BIT },
		{ .columns = 20, .rows = 4, .bus = GPIO_PCF857X },
	};

	for (const struct lcd_case *row = cases_load(); row->name; row++)
		if (case_is_same_on_mainline(row))
			test_add(test_same_case, row, "mainline/%s", row->name);
	for (size_t i = 0; i < ARRAY_SIZE(specs); i++)
		test_add(test_random_streams, &specs[i], "mainline/random-streams-%dx%d",
			 specs[i].columns, specs[i].rows);
}
