// SPDX-License-Identifier: GPL-2.0
/* Polls the buttons of a keypad plate, and reports them as keys. */
#include <linux/device.h>

#include "../base/rest.h"
#include "buttons.h"

/*
 * The console holds every keyboard open, so the polling never stops. It is as slow as it
 * can be without missing a quick tap. The input device's "poll" attribute changes it.
 */
#define POLL_MS		40
#define SLOWEST_POLL_MS	1000

/* Not Enter, which would also reach a login prompt on the console. */
static const u16 keys[] = { KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

/**
 * struct poller - reads the buttons
 * @bus: has them
 * @poll_after: when the rest after a failed read ends
 */
struct poller {
	struct textlcd_bus *bus;
	ktime_t poll_after;
};

static void poll_buttons(struct input_dev *input)
{
	struct poller *poller = input_get_drvdata(input);
	struct textlcd_stopwatch watch;
	unsigned int i;
	int pressed;

	textlcd_stopwatch_start(&watch);
	if (watch.began < poller->poll_after)
		return;

	/* A plate that is unplugged has no button down, and can take a second to fail. */
	pressed = poller->bus->ops->buttons(poller->bus);
	if (pressed < 0) {
		poller->poll_after = textlcd_rested_at(&watch, TEXTLCD_CHECK_FACTOR);
		pressed = 0;
	}

	for (i = 0; i < ARRAY_SIZE(keys); i++)
		input_report_key(input, keys[i], pressed & BIT(i));
	input_sync(input);
}

int textlcd_buttons_register(struct device *dev, struct textlcd_bus *bus,
			     struct input_dev **buttons)
{
	struct input_dev *input;
	struct poller *poller;
	unsigned int i;
	int err;

	if (!bus->ops->buttons)
		return 0;

	poller = devm_kzalloc(dev, sizeof(*poller), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!poller || !input)
		return -ENOMEM;

	input->name = "textlcd buttons";
	input->id.bustype = BUS_I2C;
	poller->bus = bus;
	input_set_drvdata(input, poller);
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
