// SPDX-License-Identifier: GPL-2.0
/* Prints the glyphs that the driver can draw, each under its character, as SVG. */

#include <stdio.h>

#include "charset/charset.h"

/* A glyph's width in dots. Its leftmost dot is the highest of those bits in each row. */
#define GLYPH_WIDTH	5
#define LEFT_DOT	(1 << (GLYPH_WIDTH - 1))

#define DARK_COLOUR	"#14210a"
#define CLEAR_COLOUR	"#c4e08a"

/* In pixels. */
#define DOT		5
#define CELL_WIDTH	(8 * DOT)
#define LABEL_HEIGHT	24
#define CELL_HEIGHT	(LABEL_HEIGHT + 10 * DOT)
#define TITLE_HEIGHT	34
#define MARGIN		12

#define COLUMNS		26
#define WIDTH		(COLUMNS * CELL_WIDTH + 2 * MARGIN)

/* Ranges of Unicode, each with its last code point. Each starts where the one before it ends. */
static const struct {
	const char *title;
	u32 last;
} sections[] = {
	{ "ASCII and Latin-1", 0xff },
	{ "Latin Extended-A", 0x17f },
	{ "Latin Extended-B", 0x36f },
	{ "Greek", 0x3ff },
	{ "Cyrillic", 0x58f },
	{ "Hebrew", 0x1dff },
	{ "Latin Extended Additional and Greek Extended", 0x1fff },
	{ "Signs, arrows and blocks", 0x2bff },
	{ "Kanji and pictographs", 0x1ffff },
};

static void print_glyph(FILE *out, int left, int top, u32 ch, const u8 *rows)
{
	int x, y;

	fprintf(out, "<text x='%d' y='%d' text-anchor='middle'>&#%u;</text>\n",
		left + GLYPH_WIDTH * DOT / 2, top + LABEL_HEIGHT - 7, ch);
	for (y = 0; y < TEXTLCD_GLYPH_ROWS; y++)
		for (x = 0; x < GLYPH_WIDTH; x++)
			fprintf(out, "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>\n",
				left + x * DOT, top + LABEL_HEIGHT + y * DOT, DOT, DOT,
				rows[y] & (LEFT_DOT >> x) ? DARK_COLOUR : CLEAR_COLOUR);
}

/* Returns the height of what it printed. */
static int print_sections(FILE *out)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];
	int top = 0, count;
	unsigned int i;
	u32 ch = 0;

	for (i = 0; i < ARRAY_SIZE(sections); i++) {
		top += TITLE_HEIGHT;
		fprintf(out, "<text x='%d' y='%d' font-weight='bold'>%s</text>\n",
			MARGIN, top - 8, sections[i].title);

		for (count = 0; ch <= sections[i].last; ch++) {
			if (!textlcd_glyph_draw(ch, rows))
				continue;
			print_glyph(out, MARGIN + count % COLUMNS * CELL_WIDTH,
				    top + count / COLUMNS * CELL_HEIGHT, ch, rows);
			count++;
		}
		top += (count + COLUMNS - 1) / COLUMNS * CELL_HEIGHT;
	}
	return top + MARGIN;
}

int main(void)
{
	char *body;
	size_t size;
	int height;
	FILE *out;

	/* The height comes first in the file, and is known last. */
	out = open_memstream(&body, &size);
	if (!out) {
		perror("glyph-sheet");
		return 1;
	}
	height = print_sections(out);
	fclose(out);

	printf("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'\n", WIDTH, height);
	printf("font-family='DejaVu Sans, Symbola, IPAGothic' font-size='16'>\n%s</svg>\n", body);
	free(body);
	return 0;
}
