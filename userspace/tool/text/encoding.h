/* SPDX-License-Identifier: GPL-2.0 */
/* Finding out which encoding a user's bytes are in, and decoding them. */
#ifndef TOOL_ENCODING_H
#define TOOL_ENCODING_H

#include <iconv.h>

#include "chars.h"
#include "input.h"

/* The encoding that a byte-order mark names, or NULL. */
const char *encoding_from_mark(const struct input *input);
/* The same, or else UTF-16 if the bytes look like that, or else NULL. */
const char *encoding_if_evident(const struct input *input);

/* iconv_open(), which ends the program if there is no such encoding. */
iconv_t encoding_open(const char *to, const char *from);

/*
 * Decodes from the @named encoding or, if that is NULL, from what the bytes look like. Returns
 * NULL, and the caller frees @text's characters; or else a message, which the caller frees.
 * Invalid bytes are an error, unless @input is forgiving or was only guessed to be UTF-8.
 */
char *encoding_try_decode(const struct input *input, const char *named, struct text *text);
/* The same, but an error ends the program. */
struct text encoding_decode(const struct input *input, const char *named);

#endif
