/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Names for the escape sequences that tests write to a display. Documentation/byte-stream.md
 * describes each. A plain "\f" clears the screen.
 */
#ifndef SEQUENCES_H
#define SEQUENCES_H

#define HOME			"\033[H"
#define SAVE_CURSOR		"\0337"
#define RESTORE_CURSOR		"\0338"
#define CURSOR_LEFT		"\033[Ll"
#define CURSOR_RIGHT		"\033[Lr"
#define ERASE_REST_OF_ROW	"\033[Lk"
#define ERASE_REST_OF_SCREEN	"\033[J"
/* Columns and rows count from 0. */
#define GO_TO_COLUMN(column)	"\033[Lx" #column ";"
#define GO_TO(column, row)	"\033[Lx" #column "y" #row ";"
/* For printf(), with a column and a row. */
#define GO_TO_FORMAT		"\033[Lx%dy%d;"

/* Clears the screen, and puts every mode back to how the display starts. */
#define REINITIALISE		"\033[LI"
#define DISPLAY_ON		"\033[LD"
#define DISPLAY_OFF		"\033[Ld"
#define UNDERLINE_ON		"\033[LC"
#define UNDERLINE_OFF		"\033[Lc"
#define BLINK_ON		"\033[LB"
#define ONE_LINE		"\033[Ln"
#define TWO_LINES		"\033[LN"
#define TALL_FONT		"\033[LF"
#define SMALL_FONT		"\033[Lf"
#define RIGHT_TO_LEFT		"\033[L<"
#define LEFT_TO_RIGHT		"\033[L>"
#define ENCODING_UTF8		"\033%G"
#define ENCODING_RAW		"\033%@"
#define LINE_DRAWING		"\033(0"

/* These move all that the display shows by one column: once, or with each character written. */
#define SHIFT_LEFT		"\033[LL"
#define SHIFT_RIGHT		"\033[LR"
#define SHIFT_ON_WRITE		"\033[LS"

/* @dots has two hex digits for each row, from the top. The byte @slot then prints the glyph. */
#define DEFINE_GLYPH(slot, dots) "\033[LG" #slot dots ";"

/* A field is a part of a row. Text that is too long for it slides to and fro. */
#define FIELD(cells)		"\033[Lw" #cells ";"
#define END_FIELD		"\033[LW"

#define LIGHT_ON		"\033[L+"
#define LIGHT_OFF		"\033[L-"
/* Switches the backlight on for four seconds. */
#define LIGHT_FLASH		"\033[L*"
#define RESTART_LIGHT_TIMEOUT	"\033[L!"

/* A page is a private screen that one open file lays over the shared screen. */
#define ENTER_PAGE		"\033[?1049h"
#define LEAVE_PAGE		"\033[?1049l"
/* While a page is on top, it can override the backlight's setting. */
#define HOLD_LIGHT_ON		"\033[LP"
#define HOLD_LIGHT_OFF		"\033[Lp"
#define RELEASE_LIGHT		"\033[L="

#endif
