/* SPDX-License-Identifier: GPL-2.0 */
/* The module's three drivers. Each makes the bus for its nodes, and calls textlcd_probe(). */
#ifndef TEXTLCD_BIND_H
#define TEXTLCD_BIND_H

int textlcd_gpio_register(void);
void textlcd_gpio_unregister(void);

#if IS_REACHABLE(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
#endif

#if IS_ENABLED(CONFIG_SPI_MASTER)
int textlcd_spi_register(void);
void textlcd_spi_unregister(void);
#else
static inline int textlcd_spi_register(void) { return 0; }
static inline void textlcd_spi_unregister(void) { }
#endif

#endif
