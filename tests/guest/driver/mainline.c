// SPDX-License-Identifier: GPL-2.0
/*
 * Sends the same bytes to mainline's hd44780 driver and to this one, and expects their
 * simulated panels to show the same. lib/rig.h explains the rig, the glass and the checks.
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
	while (rows--) {
		bool upper_case = random_below(2);

		fprintf(stream->out, upper_case ? "%02X" : "%02x", random_below(256));
	}
	fputc(';', stream->out);
}

/* Mostly printable ASCII. A control that would move the cursor is replaced by a tab. */
static void put_text(struct stream *stream)
{
	for (int count = 1 + random_below(12); count; count--) {
		int byte = random_below(3) ? ' ' + random_below(95) : random_below(256);

		fputc(byte && strchr("\b\f\n\r\033", byte) ? '\t' : byte, stream->out);
		if (stream->x < stream->columns)
			stream->x++;
	}
}

/* Moves to a row, a column or both. The column may be a little beyond the edge. */
static void put_goto(struct stream *stream)
{
	bool with_row = random_below(2), padded = random_below(2), both = random_below(2);
	/* The drivers may differ on the column after a row's end, so one is then given. */
	bool with_column = !with_row || both || stream->x >= stream->columns;

	fputs("\033[L", stream->out);
	if (with_row) {
		stream->y = random_below(stream->rows);
		fprintf(stream->out, "y%d", stream->y);
	}
	if (with_column) {
		stream->x = random_below(stream->columns + 3);
		fprintf(stream->out, padded ? "x%03d" : "x%d", stream->x);
	}
	fputc(';', stream->out);
}

/* Sends ESC[L and one letter, which sets a mode. A letter that is repeated comes more often. */
static void put_mode(struct stream *stream)
{
	/* The display, the cursor, the backlight and the shift. */
	const char *letters = "DDdCcBb+-LLR";
	/* In one-line mode mainline sends a larger panel addresses that do not exist. */
	bool may_change_lines = stream->rows == 2 && stream->columns <= 16;

	if (may_change_lines)
		letters = text_of("%sNNn", letters);
	/* The font matters only in one-line mode. */
	if (may_change_lines || stream->rows == 1)
		letters = text_of("%sfF", letters);
	fprintf(stream->out, "\033[L%c", letters[random_below(strlen(letters))]);
}

/*
 * Adds one random piece of input. A choice on which the drivers would differ gives way to
 * a later branch. They differ mostly when the cursor has reached the end of its row.
 */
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
		stream->x = MAX(stream->x - 1, 0);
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
	/* Wait for the end of the flash of backlight with which mainline starts. */
	sleep_ms(5000);
	random_seed(spec->columns * 10 + spec->rows);

	stream.out = open_memstream(&bytes, &length);
	CHECK(stream.out);
	fputs(LIGHT_ON, stream.out);
	for (int slot = 0; slot < 8; slot++)
		put_glyph(&stream, slot, 8);

	for (int count = 0; count < STEPS; count++) {
		put_step(&stream);
		/* Send and compare after six steps on average, and after the last. */
		if (count < STEPS - 1 && random_below(6))
			continue;
		fflush(stream.out);
		send_to_both(theirs, ours, bytes, length);
		rewind(stream.out);
	}
	CHECK_NO_BREACH(ours);
	/* Of mainline only the timing is judged, and not the addresses that it sets. */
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
