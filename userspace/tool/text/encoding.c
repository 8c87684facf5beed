// SPDX-License-Identifier: GPL-2.0
/* Guesses the encoding of a user's bytes, unless it is named, and decodes them with iconv. */
#include "../common.h"
#include "encoding.h"

/* So many bytes beyond ASCII in a row are unlikely in a Western language. */
#define FOREIGN_WORD_BYTES 4
#define BYTE_ORDER_MARK 0xfeff
#define DOS_END_OF_FILE 0x1a
#define NO_SUCH_ENCODING "'%s' is not an encoding that this system has; iconv -l lists them"

const char *encoding_from_mark(const struct input *input)
{
	/* UTF-32 first: one of its marks begins with UTF-16's. */
	static const struct {
		const char *encoding, *mark;
		size_t size;
	} marks[] = {
		{ "UTF-32LE", "\xff\xfe\0\0", 4 }, { "UTF-32BE", "\0\0\xfe\xff", 4 },
		{ "UTF-16LE", "\xff\xfe", 2 },	   { "UTF-16BE", "\xfe\xff", 2 },
		{ "UTF-8", "\xef\xbb\xbf", 3 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (input->size >= marks[i].size &&
		    !memcmp(input->bytes, marks[i].mark, marks[i].size))
			return marks[i].encoding;
	return NULL;
}

/*
 * In UTF-16 the upper byte of Latin, Greek and Cyrillic letters is below 5, and
 * that of any space, digit or line end is 0. Other text has no such bytes. So this counts
 * them at even and at odd offsets, and the offset that has most holds the upper bytes.
 */
static const char *unmarked_utf16(const struct input *input)
{
	size_t units = input->size / 2, small[2] = {};

	if (input->size % 2 || !memchr(input->bytes, 0, input->size))
		return NULL;
	for (size_t i = 0; i < input->size; i++)
		small[i % 2] += (unsigned char)input->bytes[i] < 5;
	if (small[0] == small[1] || (small[0] <= units / 2 && small[1] <= units / 2))
		return NULL;
	return small[1] > small[0] ? "UTF-16LE" : "UTF-16BE";
}

const char *encoding_if_evident(const struct input *input)
{
	const char *marked = encoding_from_mark(input);

	return marked ? marked : unmarked_utf16(input);
}

iconv_t encoding_open(const char *to, const char *from)
{
	iconv_t converter = iconv_open(to, from);

	if (converter == (iconv_t)-1)
		refuse(NO_SUCH_ENCODING, from);
	return converter;
}

/* Bytes that make no character become U+FFFD, and are counted in @invalid. Closes @converter. */
static struct text convert(const struct input *input, iconv_t converter, size_t *invalid)
{
	/* A few encodings have bytes that stand for several characters. */
	size_t left = input->size, room = 4 * left * sizeof(wchar_t);
	wchar_t *chars = allocate(room + sizeof(wchar_t), 1);
	char *in = input->bytes, *out = (char *)chars;

	*invalid = 0;
	while (iconv(converter, &in, &left, &out, &room) == (size_t)-1 && errno != E2BIG) {
		size_t skipped = errno == EINVAL ? left : 1;

		*(wchar_t *)out = REPLACEMENT_CHAR;
		out += sizeof(wchar_t);
		room -= sizeof(wchar_t);
		in += skipped;
		left -= skipped;
		++*invalid;
	}
	/* Some converters hold the last letter back in case an accent follows; this gets it. */
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	return (struct text){ .chars = chars, .length = (wchar_t *)out - chars };
}

/* UTF-8 that was cut in the middle of a character is still UTF-8. */
static bool mostly_utf8(const struct input *input)
{
	size_t invalid, beyond_ascii = 0;
	struct text text = convert(input, encoding_open("WCHAR_T", "UTF-8"), &invalid);

	for (size_t i = 0; i < text.length; i++)
		beyond_ascii += text.chars[i] > 0x7f;
	free(text.chars);
	/* Each invalid byte is counted in both, so this asks for as many good ones as bad. */
	return beyond_ascii >= 2 * invalid;
}

/* Western text has an accent here and there. A whole word beyond ASCII is another script. */
static const char *assume_western(const struct input *input)
{
	size_t run = 0;

	for (size_t i = 0; i < input->size && run < FOREIGN_WORD_BYTES; i++)
		run = input->bytes[i] & 0x80 ? run + 1 : 0;
	if (run == FOREIGN_WORD_BYTES && !input->forgiving)
		complain("%s may be in another code page than Windows-1252: see --encoding",
			 input->name);
	return "WINDOWS-1252";
}

char *encoding_try_decode(const struct input *input, const char *named, struct text *text)
{
	const char *encoding = named ?: encoding_if_evident(input);
	iconv_t converter;
	size_t invalid;

	if (!encoding)
		encoding = mostly_utf8(input) ? "UTF-8" : assume_western(input);
	converter = iconv_open("WCHAR_T", encoding);
	if (converter == (iconv_t)-1)
		return format(NO_SUCH_ENCODING, encoding);
	*text = convert(input, converter, &invalid);
	/* Text that was only guessed to be UTF-8 may have a cut character, and is let through. */
	if (invalid && !input->forgiving && (named || !equal(encoding, "UTF-8"))) {
		free(text->chars);
		return format("%s is not valid %s", input->name, encoding);
	}

	if (text->length && text->chars[0] == BYTE_ORDER_MARK)
		wmemmove(text->chars, text->chars + 1, --text->length);
	if (text->length && text->chars[text->length - 1] == DOS_END_OF_FILE)
		text->length--;
	return NULL;
}

struct text encoding_decode(const struct input *input, const char *named)
{
	struct text text;
	const char *error = encoding_try_decode(input, named, &text);

	if (error)
		refuse("%s", error);
	return text;
}
