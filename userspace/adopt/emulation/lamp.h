/* SPDX-License-Identifier: GPL-2.0 */
/* The lamps that textlcd adopt emulates: the I2C chips that drive some displays' backlights. */
#ifndef ADOPT_LAMP_H
#define ADOPT_LAMP_H

#include "stand-in.h"

#define LAMP_REGISTERS	0x40

struct emulated_lamp {
	u8 registers[LAMP_REGISTERS];
	u8 pointer;	/* the first byte of the last write, which names a register */
	u8 latched;	/* an SN3193's level, as of the last write to its latch */
};

/* It starts as an earlier program would leave it: white, and fully lit. */
void lamp_init(struct emulated_lamp *lamp, enum stand_in_kind kind);

/* One I2C message each. */
void lamp_write(struct emulated_lamp *lamp, const struct stand_in *stand_in, struct canvas *canvas,
		const u8 *bytes, size_t count);
void lamp_read(struct emulated_lamp *lamp, const struct stand_in *stand_in, u8 *bytes,
	       size_t count);

#endif
