/* SPDX-License-Identifier: GPL-2.0 */
/* What a random program (difference.c) does on a display that is more than an HD44780. */
#ifndef EXTRAS_H
#define EXTRAS_H

#include "library.h"

struct extras {
	/* Makes random use of what the display adds: its contrast, colours or own instructions. */
	void (*change)(struct lcd *lcd);
	/* Takes the place of lcd_reset(), if it is given. */
	void (*reset)(struct lcd *lcd);
	int clear_ms;	/* as in struct lcd */
};

extern const struct extras st7032_extras, dogm163_extras, us2066_extras, us2066_four_line_extras,
	ks0073_extras, ws0010_extras, plate_extras, pca9633_extras, sgm31323_extras, sn3193_extras,
	dfrobot_extras;

#endif
