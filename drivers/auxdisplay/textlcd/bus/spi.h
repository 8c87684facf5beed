/* SPDX-License-Identifier: GPL-2.0 */
/* A controller that is itself on SPI. */
#ifndef TEXTLCD_SPI_H
#define TEXTLCD_SPI_H

#include "bus.h"

struct spi_device;

struct textlcd_bus *textlcd_spi_bus_create(struct spi_device *spi);

#endif
