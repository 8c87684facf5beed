// SPDX-License-Identifier: GPL-2.0
/* What the fault tests and the soak share: wirings, a comparison of panels, and random input. */
#include "stress.h"

const struct setup setups[ALL_SETUPS] = {
	{ "4bit", GPIO_4BIT, UTF8 },
	{ "8bit", GPIO_8BIT, UTF8 },
	{ "pcf8574", PCF8574, UTF8 },
	{ "4bit-with-reads", GPIO_4BIT, UTF8 BUSY_FLAG },
	{ "8bit-with-reads", GPIO_8BIT, UTF8 BUSY_FLAG },
	{ "pcf8574-with-reads", PCF8574, UTF8 BUSY_FLAG },
};

bool glass_is_restored(const struct glass *now, const struct glass *good)
{
	/*
	 * The modes are compared up to the shift. The rest, the shift and the address counter,
	 * matter only as far as they show in the cells and the cursor.
	 */
	return glass_equal(now, good) &&
	       !memcmp(now->modes, good->modes, offsetof(struct glass_modes, shift)) &&
	       glass_value(now, "backlight") == glass_value(good, "backlight");
}

void check_restored(const struct glass *now, const struct glass *good, const char *fault)
{
	if (!glass_is_restored(now, good))
		FAIL("after %s the panel has:%s\nnot:%s", fault, glass_picture(now),
		     glass_picture(good));
}

void random_stream(char *bytes, size_t length)
{
	/*
	 * Controls, sequences (lib/sequences.h names most) and characters that need a glyph or
	 * have no form at all. A piece that stands twice is chosen twice as often.
	 */
	static const char *const pieces[] = {
		"\n", "\n", "\r", "\b", "\f", "\033[H", "\033[2;5H", "\033[K", "\033[1;31m",
		"\033[LL", "\033[LR", "\033[LC", "\033[Lc", "\033[LB", "\033[Lb", "\033[Lx3y1;",
		"\033[LS", "\033[Ls", "\033[Ls", "\033[L<", "\033[L>", "\033[L>", "\033[LI",
		"\033[Ln", "\033[LN", "\033[LN", "\033[LF", "\033[Lf", "\033[L-", "\033[L+",
		"\033[Ld", "\033[LD", "\033[LD", "\033[LG20e11150a041f0011;", "\033[LG2001f;",
		"\002", "é", "ñ", "Ж", "€", "°", "▌", "ø", "ł", "e\xcc\x80", "🦊",
	};

	while (length) {
		const char *piece = pieces[random_below(ARRAY_SIZE(pieces))];

		/* Two times in three, a single byte, which is nearly always printable ASCII. */
		if (random_below(3) || strlen(piece) > length) {
			*bytes++ = random_below(20) ? ' ' + random_below(95) : random_below(256);
			length--;
		} else {
			bytes = mempcpy(bytes, piece, strlen(piece));
			length -= strlen(piece);
		}
	}
}
