// SPDX-License-Identifier: GPL-2.0
/* Claims, sets and reads GPIO lines with libgpiod 1.6. gpio-v2.c does the same with version 2. */
#include <gpiod.h>

#include "../common.h"
#include "gpio.h"

struct gpio_request {
	struct gpiod_line *line;
};

bool gpio_open(struct gpio_chip *chip, const char *path)
{
	chip->handle = gpiod_chip_open(path);
	if (!chip->handle)
		return false;
	chip->name = gpiod_chip_name(chip->handle);
	chip->label = gpiod_chip_label(chip->handle);
	chip->lines = gpiod_chip_num_lines(chip->handle);
	return true;
}

bool gpio_describe(const struct gpio_chip *chip, int offset, struct gpio_line *line)
{
	struct gpiod_line *info = gpiod_chip_get_line(chip->handle, offset);

	if (!info)
		return false;
	line->name = gpiod_line_name(info) ?: "";
	line->consumer = gpiod_line_consumer(info) ?: "";
	line->used = gpiod_line_is_used(info);
	return true;
}

struct gpio_request *gpio_request(const struct gpio_chip *chip, int offset)
{
	struct gpio_request *request = allocate(1, sizeof(*request));

	request->line = gpiod_chip_get_line(chip->handle, offset);
	if (!request->line)
		return NULL;
	if (gpiod_line_request_output(request->line, GPIO_CONSUMER, 0))
		return NULL;
	return request;
}

int gpio_set_mode(struct gpio_request *request, enum gpio_mode mode)
{
	int bias = mode == GPIO_INPUT_PULL_UP ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
						GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN;

	if (mode == GPIO_OUTPUT_LOW)
		return gpiod_line_set_config(request->line, GPIOD_LINE_REQUEST_DIRECTION_OUTPUT, 0,
					     0);
	return gpiod_line_set_config(request->line, GPIOD_LINE_REQUEST_DIRECTION_INPUT, bias, 0);
}

int gpio_set(struct gpio_request *request, bool high)
{
	return gpiod_line_set_value(request->line, high);
}

int gpio_get(struct gpio_request *request)
{
	return gpiod_line_get_value(request->line);
}
