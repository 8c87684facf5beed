/* SPDX-License-Identifier: GPL-2.0 */
/* What each whole escape sequence does to a screen. One that is not understood does nothing. */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include "screen.h"

/* Reads the digits at *@at and steps past them. Returns -1 if there are none. */
int textlcd_escape_number(const u8 **at, const u8 *end);

/* Carries out ESC @intermediate @final. @intermediate is 0 if the sequence has none. */
void textlcd_escape_plain(struct textlcd_screen *screen, u8 intermediate, u8 final);
/* Whether an ESC[ sequence sets or resets the private mode of that number. */
bool textlcd_escape_names_mode(const u8 *parameters, size_t length, u8 final, int mode);
/* Carries out ESC[ @parameters @final, which the standards call a CSI sequence. */
void textlcd_escape_csi(struct textlcd_screen *screen, const u8 *parameters, size_t length,
			u8 final);
/* Carries out ESC[L @letter. */
void textlcd_escape_lcd_letter(struct textlcd_screen *screen, u8 letter);
/* Carries out ESC[L @arguments and a semicolon. @length is at least 1. */
void textlcd_escape_lcd_arguments(struct textlcd_screen *screen, const u8 *arguments,
				  size_t length);

#endif
