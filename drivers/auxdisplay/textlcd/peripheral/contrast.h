/* SPDX-License-Identifier: GPL-2.0 */
/* The contrast voltage, from a PWM or an IIO channel and corrected for temperature, or built in. */
#ifndef TEXTLCD_CONTRAST_H
#define TEXTLCD_CONTRAST_H

#include "../controller/family.h"

struct device;
struct textlcd_contrast;

/* What VDD - V0 the glass wants at a temperature. */
struct textlcd_curve_point {
	s32 celsius;
	s32 millivolts;
};

/* Device-managed. Returns NULL if no contrast is wired. */
struct textlcd_contrast *textlcd_contrast_create(struct device *dev,
						 const struct textlcd_setup *setup);

unsigned int textlcd_contrast_get(struct textlcd_contrast *contrast);
int textlcd_contrast_set(struct textlcd_contrast *contrast, unsigned int percent);

/* These accept NULL. */
void textlcd_contrast_suspend(struct textlcd_contrast *contrast);
void textlcd_contrast_resume(struct textlcd_contrast *contrast);

int textlcd_curve_millivolts(const struct textlcd_curve_point *curve, unsigned int points,
			     int millicelsius);

#endif
