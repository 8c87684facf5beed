/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Names for the ESC[L sequences that the tests write. The other sequences are those of a
 * terminal, such as ESC[2;3H for row 2, column 3. Documentation/byte-stream.md has them all.
 */
#ifndef TEXTLCD_SEQUENCES_H
#define TEXTLCD_SEQUENCES_H

#define LCD_RESET		"\e[LI"
#define LCD_DISPLAY_ON		"\e[LD"
#define LCD_DISPLAY_OFF		"\e[Ld"
#define LCD_CURSOR_ON		"\e[LC"
#define LCD_BLINK_ON		"\e[LB"
#define LCD_ONE_LINE		"\e[Ln"
#define LCD_TWO_LINES		"\e[LN"
#define LCD_TALL_FONT		"\e[LF"

#define LCD_LIGHT_ON		"\e[L+"
#define LCD_LIGHT_OFF		"\e[L-"
#define LCD_LIGHT_FLASH		"\e[L*"

#define LCD_SHIFT_LEFT		"\e[LL"
#define LCD_SHIFT_RIGHT		"\e[LR"
#define LCD_SHIFT_ON_WRITE	"\e[LS"
#define LCD_NO_SHIFT_ON_WRITE	"\e[Ls"
#define LCD_RIGHT_TO_LEFT	"\e[L<"
#define LCD_LEFT_TO_RIGHT	"\e[L>"

/* These count from 0, and can send the cursor outside the screen. */
#define LCD_COLUMN(x)		"\e[Lx" #x ";"
#define LCD_ROW(y)		"\e[Ly" #y ";"

/* Claims one of the eight slots for the program. @rows has two hex digits for each row of dots. */
#define LCD_GLYPH(slot, rows)	"\e[LG" #slot rows ";"

/* A field is @width cells of a row, in which a longer text slides. */
#define LCD_FIELD(width)	"\e[Lw" #width ";"
#define LCD_FIELD_END		"\e[LW"

#endif
