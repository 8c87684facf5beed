/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The GPIO lines, PWMs and devices that other drivers provide to a display. Any of those
 * drivers may be unbound while the display is in use. For a PWM, the kernel then unbinds the
 * display first. For a GPIO chip, it does so only if it has linked the two devices.
 */
#ifndef TEXTLCD_PROVIDER_H
#define TEXTLCD_PROVIDER_H

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

struct device;
struct pwm_device;

/* A line's descriptor remains after its chip is unbound. Using it then can crash the kernel. */
static inline bool textlcd_line_is_present(const struct gpio_desc *line)
{
	return gpiod_to_chip(line);
}

/*
 * These two get line number @index of the property "@name-gpios", or a PWM by its name in
 * "pwm-names". They store it, device-managed, in *@line or *@pwm, or store NULL if the device
 * has none. On failure they log the property at fault, and return a negative errno.
 */
int textlcd_get_line(struct device *dev, const char *name, unsigned int index,
		     enum gpiod_flags flags, struct gpio_desc **line);
int textlcd_get_pwm(struct device *dev, const char *name, struct pwm_device **pwm);

/* Also makes @line an output again. Does nothing if it is NULL, or its chip has gone. */
void textlcd_set_line(struct gpio_desc *line, bool active);
/* Sets the duty cycle of @pwm to @part / @whole, and enables it. */
int textlcd_set_pwm(struct pwm_device *pwm, unsigned int part, unsigned int whole);
/* Does nothing if @pwm is NULL. */
void textlcd_disable_pwm(struct pwm_device *pwm);

/*
 * These make the kernel unbind @dev before a provider, and return -EPROBE_DEFER until that is
 * bound. The second finds it by entry @index of @property. Call that before getting anything
 * which the provider's driver frees when it goes, or when its own probe fails.
 */
int textlcd_link_to_device(struct device *dev, struct device *provider);
int textlcd_link_to_provider(struct device *dev, const char *property, unsigned int index);

#endif
