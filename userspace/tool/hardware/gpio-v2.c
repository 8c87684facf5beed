// SPDX-License-Identifier: GPL-2.0
/* Claims, sets and reads GPIO lines with libgpiod 2. gpio-v1.c does the same with version 1.6. */
#include <gpiod.h>

#include "../common.h"
#include "gpio.h"

struct gpio_request {
	struct gpiod_line_request *lines;
	unsigned int offset;
};

bool gpio_open(struct gpio_chip *chip, const char *path)
{
	struct gpiod_chip_info *info;

	chip->handle = gpiod_chip_open(path);
	if (!chip->handle)
		return false;
	info = gpiod_chip_get_info(chip->handle);
	if (!info)
		return false;
	chip->name = format("%s", gpiod_chip_info_get_name(info));
	chip->label = format("%s", gpiod_chip_info_get_label(info));
	chip->lines = gpiod_chip_info_get_num_lines(info);
	gpiod_chip_info_free(info);
	return true;
}

bool gpio_describe(const struct gpio_chip *chip, int offset, struct gpio_line *line)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip->handle, offset);

	if (!info)
		return false;
	line->name = format("%s", gpiod_line_info_get_name(info) ?: "");
	line->consumer = format("%s", gpiod_line_info_get_consumer(info) ?: "");
	line->used = gpiod_line_info_is_used(info);
	gpiod_line_info_free(info);
	return true;
}

static struct gpiod_line_config *configure(unsigned int offset, enum gpio_mode mode)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config)
		fail("out of memory");
	if (mode == GPIO_OUTPUT_LOW) {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
	} else {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
		gpiod_line_settings_set_bias(settings, mode == GPIO_INPUT_PULL_UP ?
							       GPIOD_LINE_BIAS_PULL_UP :
							       GPIOD_LINE_BIAS_PULL_DOWN);
	}
	if (gpiod_line_config_add_line_settings(config, &offset, 1, settings))
		fail("out of memory");
	gpiod_line_settings_free(settings);
	return config;
}

struct gpio_request *gpio_request(const struct gpio_chip *chip, int offset)
{
	struct gpiod_line_config *config = configure(offset, GPIO_OUTPUT_LOW);
	struct gpiod_request_config *consumer = gpiod_request_config_new();
	struct gpio_request *request = allocate(1, sizeof(*request));

	if (!consumer)
		fail("out of memory");
	gpiod_request_config_set_consumer(consumer, GPIO_CONSUMER);
	request->offset = offset;
	request->lines = gpiod_chip_request_lines(chip->handle, consumer, config);
	gpiod_request_config_free(consumer);
	gpiod_line_config_free(config);
	return request->lines ? request : NULL;
}

int gpio_set_mode(struct gpio_request *request, enum gpio_mode mode)
{
	struct gpiod_line_config *config = configure(request->offset, mode);
	int error = gpiod_line_request_reconfigure_lines(request->lines, config);

	gpiod_line_config_free(config);
	return error;
}

int gpio_set(struct gpio_request *request, bool high)
{
	return gpiod_line_request_set_value(request->lines, request->offset,
					    high ? GPIOD_LINE_VALUE_ACTIVE :
						   GPIOD_LINE_VALUE_INACTIVE);
}

int gpio_get(struct gpio_request *request)
{
	return gpiod_line_request_get_value(request->lines, request->offset);
}
