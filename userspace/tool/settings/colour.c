// SPDX-License-Identifier: GPL-2.0
/* Converts the backlight's colour between what users write and the driver's three percentages. */
#include "../common.h"
#include "colour.h"

#define CHANNELS 3
#define FULL 100

static const struct {
	const char *name, *intensities;
} named[] = {
	{ "red", "100 0 0" },	    { "green", "0 100 0" },	{ "blue", "0 0 100" },
	{ "yellow", "100 100 0" },  { "cyan", "0 100 100" },	{ "magenta", "100 0 100" },
	{ "white", "100 100 100" }, { "orange", "100 50 0" },	{ "purple", "50 0 100" },
	{ "pink", "100 40 70" },
};

const char *colour_forms(void)
{
	const char *names[ARRAY_SIZE(named)];

	for (size_t i = 0; i < ARRAY_SIZE(named); i++)
		names[i] = named[i].name;
	return format("%s; '#ff8000'; or three percentages up to 100, as in 100,50,0",
		      list_in_words(names, ARRAY_SIZE(names)));
}

static bool parse_hex(const char *digits, int percent[CHANNELS])
{
	size_t length = strlen(digits), width = length / CHANNELS;
	int largest = width == 1 ? 0xf : 0xff;

	if ((length != 3 && length != 6) || digits[strspn(digits, "0123456789abcdef")])
		return false;
	for (int i = 0; i < CHANNELS; i++) {
		long value = strtol(format("%.*s", (int)width, digits + i * width), NULL, 16);

		percent[i] = (value * FULL + largest / 2) / largest;
	}
	return true;
}

static bool parse_percentages(const char *text, int percent[CHANNELS])
{
	for (int i = 0; i < CHANNELS; i++) {
		size_t digits = strspn(text, "0123456789");

		if (digits < 1 || digits > 3 || atoi(text) > FULL)
			return false;
		percent[i] = atoi(text);
		text += digits;
		text += *text == '%';
		text += strspn(text, ", \t");
	}
	return !*text;
}

const char *colour_to_driver(const char *text)
{
	int percent[CHANNELS];
	bool understood;

	for (size_t i = 0; i < ARRAY_SIZE(named); i++)
		if (equal(text, named[i].name))
			return named[i].intensities;
	understood = *text == '#' ? parse_hex(text + 1, percent) : parse_percentages(text, percent);
	return understood ? format("%d %d %d", percent[0], percent[1], percent[2]) : NULL;
}

const char *colour_to_user(const char *intensities)
{
	unsigned int red, green, blue;

	if (sscanf(intensities, "%u %u %u", &red, &green, &blue) != CHANNELS)
		return intensities;
	/* The kernel stores any number that it is given, and the driver takes more as 100. */
	return format("%u,%u,%u", min(red, FULL), min(green, FULL), min(blue, FULL));
}
