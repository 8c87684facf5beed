// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO chip whose lines are wired to a simulated display's pins, so that a driver can bind
 * to them as it would on a real board. Each access goes on to board.c.
 */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/property.h>

#include "../base/compat.h"
#include "panel.h"

static const char *const line_names[SIM_LINES] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "RW", "E", "E2", "BL", "VDD",
	"RESET",
};

/* The names of GPIO lines must be unique in the system, so only this chip has them. */
static struct gpio_chip *named_chip;

/* Sets the lines in @mask to @levels, and the direction of those in @outputs and @inputs. */
static int update(struct gpio_chip *chip, u16 mask, u16 levels, u16 outputs, u16 inputs)
{
	struct sim_panel *panel = gpiochip_get_data(chip);
	unsigned long flags;

	might_sleep_if(chip->can_sleep);
	spin_lock_irqsave(&panel->lock, flags);
	sim_note_access(panel);
	sim_board_write(panel, mask, levels, outputs, inputs);
	spin_unlock_irqrestore(&panel->lock, flags);
	return 0;
}

/* TEXTLCD_GPIO_STATUS is int or void, whichever this kernel's GPIO setters return. */
static TEXTLCD_GPIO_STATUS set_lines(struct gpio_chip *chip, unsigned long *mask,
				     unsigned long *levels)
{
	return (TEXTLCD_GPIO_STATUS)update(chip, *mask, *levels, 0, 0);
}

static TEXTLCD_GPIO_STATUS set_line(struct gpio_chip *chip, unsigned int line, int level)
{
	return (TEXTLCD_GPIO_STATUS)update(chip, BIT(line), level ? BIT(line) : 0, 0, 0);
}

static int make_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return update(chip, BIT(line), level ? BIT(line) : 0, BIT(line), 0);
}

static int make_input(struct gpio_chip *chip, unsigned int line)
{
	return update(chip, 0, 0, 0, BIT(line));
}

static int get_lines(struct gpio_chip *chip, unsigned long *mask, unsigned long *levels)
{
	struct sim_panel *panel = gpiochip_get_data(chip);
	unsigned long flags;

	might_sleep_if(chip->can_sleep);
	spin_lock_irqsave(&panel->lock, flags);
	sim_note_access(panel);
	*levels = sim_board_read(panel, *mask);
	spin_unlock_irqrestore(&panel->lock, flags);
	return 0;
}

static int get_line(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), levels;

	get_lines(chip, &mask, &levels);
	return !!levels;
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(chip);

	return READ_ONCE(panel->host_driven) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
							   GPIO_LINE_DIRECTION_IN;
}

static int set_pull(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param pull = pinconf_to_config_param(config);
	struct sim_panel *panel = gpiochip_get_data(chip);
	unsigned long flags;

	if (pull != PIN_CONFIG_BIAS_PULL_UP && pull != PIN_CONFIG_BIAS_PULL_DOWN)
		return -ENOTSUPP;

	spin_lock_irqsave(&panel->lock, flags);
	panel->host_pull_ups &= ~BIT(line);
	panel->host_pull_ups |= pull == PIN_CONFIG_BIAS_PULL_UP ? BIT(line) : 0;
	spin_unlock_irqrestore(&panel->lock, flags);
	return 0;
}

static void release_names(void *chip)
{
	cmpxchg(&named_chip, (struct gpio_chip *)chip, NULL);
}

int sim_add_gpio(struct sim_panel *panel)
{
	struct gpio_chip *chip;
	int err;

	if (!device_property_present(panel->dev, "gpio-controller"))
		return 0;

	chip = devm_kzalloc(panel->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = dev_name(panel->dev);
	chip->parent = panel->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = SIM_LINES;
	chip->can_sleep = device_property_read_bool(panel->dev, "gpio-can-sleep");
	chip->get_direction = get_direction;
	chip->direction_input = make_input;
	chip->direction_output = make_output;
	chip->get = get_line;
	chip->set = set_line;
	chip->set_config = set_pull;
	/* A board that posts writes stands for a Raspberry Pi 5, which sets one line at a time. */
	if (!panel->board.posts_writes) {
		chip->get_multiple = get_lines;
		chip->set_multiple = set_lines;
	}

	if (!cmpxchg(&named_chip, NULL, chip))
		chip->names = line_names;
	err = devm_add_action_or_reset(panel->dev, release_names, chip);
	if (err)
		return err;
	return devm_gpiochip_add_data(panel->dev, chip, panel);
}
