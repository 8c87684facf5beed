// SPDX-License-Identifier: GPL-2.0
/* Gets and sets the GPIO lines and PWMs that other drivers provide to a display. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "provider.h"

int textlcd_get_line(struct device *dev, const char *name, unsigned int index,
		     enum gpiod_flags flags, struct gpio_desc **line)
{
	*line = devm_gpiod_get_index_optional(dev, name, index, flags);
	if (IS_ERR(*line))
		return dev_err_probe(dev, PTR_ERR(*line), "%s-gpios: cannot get entry %u\n",
				     name, index);
	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_get_line);

void textlcd_set_line(struct gpio_desc *line, bool active)
{
	if (textlcd_line_is_present(line))
		gpiod_direction_output(line, active);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_set_line);

/* The PWM core links the display to the provider, so a PWM never goes away in use. */
int textlcd_get_pwm(struct device *dev, const char *name, struct pwm_device **pwm)
{
	struct pwm_state state;

	*pwm = NULL;
	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;
	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "pwms: no %s, since the kernel lacks CONFIG_PWM\n", name);
		return 0;
	}

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "pwms: cannot get \"%s\"\n", name);

	pwm_init_state(*pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms: \"%s\" must have a period\n", name);
	return 0;
}

int textlcd_set_pwm(struct pwm_device *pwm, unsigned int part, unsigned int whole)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, part, whole);
	/* Even at 0 it stays enabled, since a disabled PWM's level is undefined. */
	state.enabled = true;
	return pwm_apply_might_sleep(pwm, &state);
}

void textlcd_disable_pwm(struct pwm_device *pwm)
{
	if (pwm)
		pwm_disable(pwm);
}

/* Returns a reference to the device of @node. On a chip with several parts, that is further up. */
static struct device *device_of(struct fwnode_handle *node)
{
	struct device *provider;

	while (node && !(node->dev && node->dev->bus))
		node = fwnode_get_next_parent(node);
	provider = node ? get_device(node->dev) : NULL;
	fwnode_handle_put(node);
	return provider;
}

int textlcd_link_to_device(struct device *dev, struct device *provider)
{
	struct device_link *link;

	/* A link from a bound device to one that is still probing would never become active. */
	if (!provider || READ_ONCE(provider->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;

	link = device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER);
	return link ? 0 : -EINVAL;
}

int textlcd_link_to_provider(struct device *dev, const char *property, unsigned int index)
{
	struct fwnode_handle *node = fwnode_find_reference(dev_fwnode(dev), property, index);
	struct device *provider;
	int err;

	if (IS_ERR(node))
		return PTR_ERR(node);

	provider = device_of(node);
	err = textlcd_link_to_device(dev, provider);
	put_device(provider);
	return err;
}
