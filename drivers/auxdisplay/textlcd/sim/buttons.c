// SPDX-License-Identifier: GPL-2.0
/*
 * Eight simulated buttons beside the display, as a GPIO chip with interrupts. A line is low while
 * its button is down. Tests press and release them through the control file in debugfs.
 */
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/irq.h>
#include <linux/of.h>

#include "panel.h"

struct sim_buttons {
	struct gpio_chip chip;
	unsigned long last_pressed; /* the buttons that were down when interrupts were raised */
};

static int get_line(struct gpio_chip *chip, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(chip);

	return !(READ_ONCE(panel->pressed) & BIT(line));
}

static int get_direction(struct gpio_chip *chip, unsigned int line)
{
	return GPIO_LINE_DIRECTION_IN;
}

static int make_input(struct gpio_chip *chip, unsigned int line)
{
	return 0;
}

static void mask_button(struct irq_data *data)
{
	gpiochip_disable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static void unmask_button(struct irq_data *data)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(data), irqd_to_hwirq(data));
}

static int set_trigger(struct irq_data *data, unsigned int type)
{
	return type == IRQ_TYPE_EDGE_BOTH ? 0 : -EINVAL;
}

static const struct irq_chip interrupts = {
	.name = "textlcd-sim",
	.irq_mask = mask_button,
	.irq_unmask = unmask_button,
	.irq_set_type = set_trigger,
	.flags = IRQCHIP_IMMUTABLE | IRQCHIP_SKIP_SET_WAKE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

/* Raises an interrupt for each button that has changed since the last call. */
void sim_raise_button_irqs(struct sim_panel *panel)
{
	unsigned long pressed = READ_ONCE(panel->pressed), changed;
	unsigned int line;

	if (!panel->buttons)
		return;
	changed = pressed ^ xchg(&panel->buttons->last_pressed, pressed);
	for_each_set_bit(line, &changed, BITS_PER_BYTE)
		generic_handle_domain_irq_safe(panel->buttons->chip.irq.domain, line);
}

int sim_add_buttons(struct sim_panel *panel)
{
	struct device_node *node = sim_get_child(panel, "buttons");
	struct gpio_chip *chip;

	if (!node)
		return 0;
	panel->buttons = devm_kzalloc(panel->dev, sizeof(*panel->buttons), GFP_KERNEL);
	if (!panel->buttons)
		return -ENOMEM;

	chip = &panel->buttons->chip;
	chip->label = "textlcd-sim-buttons";
	chip->parent = panel->dev;
	chip->fwnode = of_fwnode_handle(node);
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = BITS_PER_BYTE;
	chip->get_direction = get_direction;
	chip->direction_input = make_input;
	chip->get = get_line;
	gpio_irq_chip_set_chip(&chip->irq, &interrupts);
	chip->irq.handler = handle_simple_irq;
	return devm_gpiochip_add_data(panel->dev, chip, panel);
}
