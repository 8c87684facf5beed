/* SPDX-License-Identifier: GPL-2.0 */
/* The instructions that the HD44780's relatives add to it. @chip->family says which one it is. */
#ifndef ADOPT_RELATIVES_H
#define ADOPT_RELATIVES_H

#include "hd44780.h"

enum byte_use { AS_ON_HD44780, SETS_CONTRAST, NOT_SHOWN };

/* Looks at a byte before the HD44780 does, and may clear bits that an HD44780 would misread. */
enum byte_use relative_take(struct chip *chip, bool is_data, u8 *byte);

static inline u8 to_percent(unsigned int level, unsigned int highest)
{
	return (100 * level + highest / 2) / highest;
}

/* The contrast in percent, as the driver's attribute has it. */
u8 relative_contrast(const struct chip *chip);
void relative_set_contrast(struct chip *chip, u8 percent);

#endif
