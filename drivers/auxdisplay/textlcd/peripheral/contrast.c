// SPDX-License-Identifier: GPL-2.0
/* Makes the contrast voltage V0 with a PWM or a DAC, and corrects it for temperature. */
#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "../base/compat.h"
#include "../base/property.h"
#include "../base/provider.h"
#include "contrast.h"

#define DEFAULT_PERCENT		80
#define DEFAULT_MILLIVOLTS	5000
#define MIN_MILLIVOLTS		1000
#define MAX_MILLIVOLTS		10000
/* The setting is right at this temperature. */
#define REFERENCE_MILLICELSIUS	25000
#define MAX_CURVE_POINTS	16
#define MAX_CELSIUS		200
#define SENSOR_PERIOD		(5 * HZ)

/* Few modules' datasheets give a curve. This is the MTC-S16205's. */
static const struct textlcd_curve_point default_curve[] = {
	{ 0, 4560 }, { 25, 4400 }, { 50, 4020 },
};

/**
 * struct textlcd_contrast - a contrast voltage
 * @dev: the display
 * @by_instruction: the controller makes V0, and the worker tells it how
 * @pwm: the PWM that makes V0, or NULL
 * @dac: the DAC that makes V0, or NULL
 * @dac_max: the raw value at which @dac gives VDD
 * @swing: the millivolts between the lowest and the highest V0 that either can make
 * @sensor: the thermometer; may be NULL
 * @curve: the voltage to give at each temperature
 * @points: the length of @curve
 * @work: reads @sensor now and then
 * @lock: guards the fields below, and the outputs
 * @running: the outputs and @sensor may be used
 * @percent: the user's setting
 * @correction: the millivolts added to it for temperature
 * @sensor_failed: the last reading failed
 */
struct textlcd_contrast {
	struct device *dev;
	bool by_instruction;
	struct pwm_device *pwm;
	struct iio_channel *dac;
	u32 dac_max;
	u32 swing;
	struct iio_channel *sensor;
	struct textlcd_curve_point curve[MAX_CURVE_POINTS];
	unsigned int points;
	struct delayed_work work;
	struct mutex lock; /* see above */
	bool running;
	unsigned int percent;
	int correction;
	bool sensor_failed;
};

/* Straight lines between the points, and level beyond the ends. */
int textlcd_curve_millivolts(const struct textlcd_curve_point *curve, unsigned int points,
			     int millicelsius)
{
	const struct textlcd_curve_point *last = &curve[points - 1];
	int span, along;

	millicelsius = clamp(millicelsius, curve->celsius * 1000, last->celsius * 1000);
	while (millicelsius > curve[1].celsius * 1000)
		curve++;

	span = (curve[1].celsius - curve->celsius) * 1000;
	along = millicelsius - curve->celsius * 1000;
	return curve->millivolts +
	       div_s64((s64)(curve[1].millivolts - curve->millivolts) * along, span);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_curve_millivolts);

/* @v0 is in millivolts above the lowest that the output makes. */
static int set_output(struct textlcd_contrast *contrast, unsigned int v0)
{
	u64 raw = DIV_ROUND_CLOSEST_ULL((u64)contrast->dac_max * v0, contrast->swing);

	if (contrast->pwm)
		return textlcd_set_pwm(contrast->pwm, v0, contrast->swing);
	/* Some IIO drivers return a positive number on success. */
	if (IS_REACHABLE(CONFIG_IIO) && contrast->dac)
		return min(iio_write_channel_raw(contrast->dac, raw), 0);
	return 0;
}

/* The lower V0 is, the darker the text. */
static int apply(struct textlcd_contrast *contrast, unsigned int percent)
{
	int swing = contrast->swing;
	int drive = (int)percent * swing / 100 + contrast->correction;

	lockdep_assert_held(&contrast->lock);

	if (!contrast->running)
		return -ENODEV;
	return set_output(contrast, swing - clamp(drive, 0, swing));
}

unsigned int textlcd_contrast_get(struct textlcd_contrast *contrast)
{
	return READ_ONCE(contrast->percent);
}

int textlcd_contrast_set(struct textlcd_contrast *contrast, unsigned int percent)
{
	int err;

	mutex_lock(&contrast->lock);
	err = apply(contrast, percent);
	if (!err)
		WRITE_ONCE(contrast->percent, percent);
	mutex_unlock(&contrast->lock);
	return err;
}

/* How many more millivolts the liquid crystal needs than at the reference temperature. */
static int correction_at(const struct textlcd_contrast *contrast, int millicelsius)
{
	return textlcd_curve_millivolts(contrast->curve, contrast->points, millicelsius) -
	       textlcd_curve_millivolts(contrast->curve, contrast->points, REFERENCE_MILLICELSIUS);
}

static void read_sensor(struct textlcd_contrast *contrast)
{
	int millicelsius, err;

	lockdep_assert_held(&contrast->lock);

	if (!IS_REACHABLE(CONFIG_IIO) || !contrast->sensor || !contrast->running)
		return;

	err = iio_read_channel_processed(contrast->sensor, &millicelsius);
	if (err >= 0)
		contrast->correction = correction_at(contrast, millicelsius);
	else if (!contrast->sensor_failed)
		dev_warn(contrast->dev, "no temperature (%pe); the last correction stays\n",
			 ERR_PTR(err));
	contrast->sensor_failed = err < 0;
	schedule_delayed_work(&contrast->work, SENSOR_PERIOD);
}

static void follow_temperature(struct work_struct *work)
{
	struct textlcd_contrast *contrast = container_of(work, struct textlcd_contrast, work.work);

	mutex_lock(&contrast->lock);
	read_sensor(contrast);
	apply(contrast, contrast->percent);
	mutex_unlock(&contrast->lock);
}

int textlcd_contrast_start(struct textlcd_contrast *contrast)
{
	int err;

	if (!contrast)
		return 0;

	mutex_lock(&contrast->lock);
	contrast->running = true;
	read_sensor(contrast);
	err = apply(contrast, contrast->percent);
	mutex_unlock(&contrast->lock);
	return err;
}

void textlcd_contrast_stop(struct textlcd_contrast *contrast)
{
	if (!contrast)
		return;

	mutex_lock(&contrast->lock);
	contrast->running = false;
	mutex_unlock(&contrast->lock);
	cancel_delayed_work_sync(&contrast->work);
}

void textlcd_contrast_ground(struct textlcd_contrast *contrast)
{
	if (contrast)
		set_output(contrast, 0);
}

void textlcd_contrast_suspend(struct textlcd_contrast *contrast)
{
	if (contrast)
		textlcd_disable_pwm(contrast->pwm);
}

static bool curve_is_valid(const struct textlcd_curve_point *curve, unsigned int points)
{
	unsigned int i;

	for (i = 0; i < points; i++)
		if (curve[i].celsius < -MAX_CELSIUS || curve[i].celsius > MAX_CELSIUS ||
		    curve[i].millivolts < 0 || curve[i].millivolts > MAX_MILLIVOLTS ||
		    (i && curve[i].celsius <= curve[i - 1].celsius))
			return false;
	return true;
}

static int read_curve(struct textlcd_contrast *contrast)
{
	static const char name[] = "textlcd,contrast-curve";
	struct device *dev = contrast->dev;
	int cells;

	if (!device_property_present(dev, name)) {
		memcpy(contrast->curve, default_curve, sizeof(default_curve));
		contrast->points = ARRAY_SIZE(default_curve);
		return 0;
	}

	cells = device_property_count_u32(dev, name);
	contrast->points = cells / 2;
	if (cells < 4 || cells > 2 * MAX_CURVE_POINTS || cells % 2 ||
	    device_property_read_u32_array(dev, name, (u32 *)contrast->curve, cells) ||
	    !curve_is_valid(contrast->curve, contrast->points))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be 2 to 16 pairs of rising degrees (-200 to 200) and millivolts (0 to 10000)\n",
				     name);
	return 0;
}

/* Leaves @channel alone if the node has none of that name. */
static int get_channel(struct device *dev, const char *name, struct iio_channel **channel)
{
	if (device_property_match_string(dev, "io-channel-names", name) < 0)
		return 0;
	if (!IS_REACHABLE(CONFIG_IIO)) {
		dev_warn(dev, "io-channels: no %s, since the kernel lacks CONFIG_IIO\n", name);
		return 0;
	}

	*channel = devm_iio_channel_get(dev, name);
	if (IS_ERR(*channel))
		return dev_err_probe(dev, PTR_ERR(*channel), "io-channels: cannot get \"%s\"\n",
				     name);
	return 0;
}

static int read_dac_range(struct textlcd_contrast *contrast)
{
	static const char name[] = "textlcd,contrast-max-raw";
	int reported, err;

	if (!IS_REACHABLE(CONFIG_IIO) || !contrast->dac)
		return 0;

	err = textlcd_property_u32(contrast->dev, name, 1, INT_MAX, &contrast->dac_max);
	if (err || contrast->dac_max)
		return err;

	if (iio_read_max_channel_raw(contrast->dac, &reported) < 0 || reported <= 0)
		return dev_err_probe(contrast->dev, -EINVAL,
				     "%s must give the raw value for VDD: the converter reports no range\n",
				     name);
	contrast->dac_max = reported;
	return 0;
}

static int read_settings(struct textlcd_contrast *contrast)
{
	struct device *dev = contrast->dev;
	int err;

	err = textlcd_property_u32(dev, "textlcd,contrast-percent", 0, 100, &contrast->percent);
	if (err)
		return err;
	err = textlcd_property_u32(dev, "textlcd,contrast-swing-millivolt", MIN_MILLIVOLTS,
				   MAX_MILLIVOLTS, &contrast->swing);
	if (err)
		return err;
	err = read_dac_range(contrast);
	if (err)
		return err;
	return read_curve(contrast);
}

static int get_parts(struct textlcd_contrast *contrast)
{
	struct device *dev = contrast->dev;
	int err;

	err = textlcd_get_pwm(dev, "contrast", &contrast->pwm);
	if (err)
		return err;
	err = get_channel(dev, "contrast", &contrast->dac);
	if (err)
		return err;
	err = get_channel(dev, "temperature", &contrast->sensor);
	if (err)
		return err;

	if (contrast->by_instruction && (contrast->pwm || contrast->dac))
		return dev_err_probe(dev, -EINVAL,
				     "%s: this controller sets its own contrast\n",
				     contrast->pwm ? "pwm-names" : "io-channel-names");
	if (contrast->pwm && contrast->dac)
		return dev_err_probe(dev, -EINVAL,
				     "only one of pwm-names and io-channel-names may have \"contrast\"\n");
	if (contrast->sensor && !contrast->pwm && !contrast->dac)
		dev_warn(dev, "io-channels: \"temperature\" has no \"contrast\" to correct\n");
	return 0;
}

struct textlcd_contrast *textlcd_contrast_create(struct device *dev,
						 const struct textlcd_setup *setup)
{
	struct textlcd_contrast *contrast;
	int err;

	contrast = devm_kzalloc(dev, sizeof(*contrast), GFP_KERNEL);
	if (!contrast)
		return ERR_PTR(-ENOMEM);

	contrast->dev = dev;
	contrast->by_instruction = setup->family->set_contrast;
	contrast->percent = contrast->by_instruction ? setup->family->usual_contrast(setup) :
						       DEFAULT_PERCENT;
	contrast->swing = DEFAULT_MILLIVOLTS;
	mutex_init(&contrast->lock);
	INIT_DELAYED_WORK(&contrast->work, follow_temperature);

	err = get_parts(contrast);
	if (err)
		return ERR_PTR(err);
	err = read_settings(contrast);
	if (err)
		return ERR_PTR(err);

	if (!contrast->pwm && !contrast->dac && !contrast->by_instruction) {
		devm_kfree(dev, contrast);
		return NULL;
	}
	return contrast;
}

TEXTLCD_IMPORT_IIO_SYMBOLS();
