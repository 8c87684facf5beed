// SPDX-License-Identifier: GPL-2.0
/* Polls the buttons of a keypad plate, and reports them as keys. */
#include <linux/device.h>

#include "buttons.h"

/*
 * The console holds every keyboard open, so the polling never stops. It is as slow as it
 * can be without missing a quick tap. The input device's "poll" attribute changes it.
 */
#define POLL_MS		40
#define SLOWEST_POLL_MS	1000

/* Not Enter, which would also reach a login prompt on the console. */
static const u16 keys[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

static void poll_buttons(struct input_dev *input)
{
	struct textlcd_bus *bus = input_get_drvdata(input);
	u8 pressed = bus->ops->buttons(bus);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(keys); i++)
		input_report_key(input, keys[i], pressed & BIT(i));
	input_sync(input);
}

int textlcd_buttons_register(struct device *dev, struct textlcd_bus *bus,
			     struct input_dev **buttons)
{
	struct input_dev *input;
	unsigned int i;
	int err;

	if (!bus->ops->buttons)
		return 0;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = "textlcd buttons";
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, bus);
	__set_bit(EV_REP, input->evbit);
	for (i = 0; i < ARRAY_SIZE(keys); i++)
		input_set_capability(input, EV_KEY, keys[i]);

	err = input_setup_polling(input, poll_buttons);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	input_set_max_poll_interval(input, SLOWEST_POLL_MS);

	err = input_register_device(input);
	if (err)
		return err;
	*buttons = input;
	return 0;
}
