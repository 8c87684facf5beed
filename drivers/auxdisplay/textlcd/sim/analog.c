// SPDX-License-Identifier: GPL-2.0
/*
 * The analog parts around a simulated display: a PWM chip for its backlight and contrast, and
 * an IIO device with a contrast DAC and a thermometer. The contrast PWM and the DAC both set
 * the voltage on the display's V0 pin. The lower that is, the higher the contrast.
 */
#include <linux/device.h>
#include <linux/iio/iio.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "../base/compat.h"
#include "panel.h"

#define DAC_FULL_SCALE	255

enum { PWM_BACKLIGHT, PWM_CONTRAST, PWM_CHANNELS };

static int apply_pwm(struct pwm_chip *chip, struct pwm_device *pwm, const struct pwm_state *state)
{
	struct sim_panel *panel = dev_get_drvdata(pwmchip_parent(chip));
	unsigned int high_permille = 0;

	if (state->enabled) {
		high_permille = DIV64_U64_ROUND_CLOSEST(state->duty_cycle * 1000, state->period);
		if (state->polarity == PWM_POLARITY_INVERSED)
			high_permille = 1000 - high_permille;
	}

	spin_lock_irq(&panel->lock);
	sim_note_access(panel);
	if (pwm->hwpwm == PWM_BACKLIGHT)
		panel->backlight_duty = DIV_ROUND_CLOSEST(high_permille, 10);
	else
		panel->contrast = 1000 - DIV_ROUND_CLOSEST(high_permille * panel->pwm_millivolts,
							   SIM_VDD_MILLIVOLTS);
	spin_unlock_irq(&panel->lock);
	return 0;
}

static const struct pwm_ops pwm_ops = {
	.apply = apply_pwm,
};

int sim_add_pwm(struct sim_panel *panel)
{
	struct pwm_chip *chip;

	if (!IS_ENABLED(CONFIG_PWM) || !device_property_present(panel->dev, "#pwm-cells"))
		return 0;

	chip = devm_pwmchip_alloc(panel->dev, PWM_CHANNELS, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &pwm_ops;
	return devm_pwmchip_add(panel->dev, chip);
}

/* Both output channels are the DAC, and the one input is the thermometer. */
static int read_channel(struct iio_dev *iio, const struct iio_chan_spec *channel, int *value,
			int *fraction, long what)
{
	struct sim_panel *panel = iio_device_get_drvdata(iio);
	bool broken;

	spin_lock_irq(&panel->lock);
	sim_note_access(panel);
	*value = channel->output ? panel->dac_value : panel->millicelsius;
	broken = !channel->output && panel->faults.thermometer_broken;
	spin_unlock_irq(&panel->lock);
	return broken ? -EIO : IIO_VAL_INT;
}

static int write_dac(struct iio_dev *iio, const struct iio_chan_spec *channel, int value,
		     int fraction, long what)
{
	struct sim_panel *panel = iio_device_get_drvdata(iio);

	if (!channel->output || value < 0 || value > DAC_FULL_SCALE)
		return -EINVAL;

	spin_lock_irq(&panel->lock);
	sim_note_access(panel);
	panel->dac_value = value;
	panel->contrast = 1000 - DIV_ROUND_CLOSEST(value * 1000, DAC_FULL_SCALE);
	spin_unlock_irq(&panel->lock);
	return 0;
}

static int read_dac_range(struct iio_dev *iio, const struct iio_chan_spec *channel,
			  const int **values, int *type, int *length, long what)
{
	static const int range[] = { 0, 1, DAC_FULL_SCALE }; /* minimum, step, maximum */

	*values = range;
	*type = IIO_VAL_INT;
	*length = ARRAY_SIZE(range);
	return IIO_AVAIL_RANGE;
}

static const struct iio_info iio_info = {
	.read_raw = read_channel,
	.write_raw = write_dac,
	.read_avail = read_dac_range,
};

static const struct iio_chan_spec channels[] = {
	{
		.type = IIO_VOLTAGE,
		.output = 1,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
		.info_mask_separate_available = BIT(IIO_CHAN_INFO_RAW),
	}, {
		.type = IIO_TEMP,
		.info_mask_separate = BIT(IIO_CHAN_INFO_PROCESSED),
	}, {
		/* The same DAC, as a driver that reports no range would offer it. */
		.type = IIO_RESISTANCE,
		.output = 1,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
	},
};

int sim_add_iio(struct sim_panel *panel)
{
	struct iio_dev *iio;

	if (!IS_REACHABLE(CONFIG_IIO) || !device_property_present(panel->dev, "#io-channel-cells"))
		return 0;

	iio = devm_iio_device_alloc(panel->dev, 0);
	if (!iio)
		return -ENOMEM;

	iio_device_set_drvdata(iio, panel);
	iio->name = "textlcd-sim";
	iio->info = &iio_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = channels;
	iio->num_channels = ARRAY_SIZE(channels);
	return devm_iio_device_register(panel->dev, iio);
}
