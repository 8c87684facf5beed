/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Stand-ins for what older kernels lack, so that the rest of the driver can be written for
 * the newest. compat.mk searches the kernel's headers, and defines a TEXTLCD_HAS_ macro for
 * each interface that it finds there.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/pwm.h>

/* A kernel without this header cannot build the KUnit tests, so nothing is exported for them. */
#ifdef TEXTLCD_HAS_KUNIT_VISIBILITY_H
#include <kunit/visibility.h>
#elif !defined(EXPORT_SYMBOL_IF_KUNIT)
#define EXPORT_SYMBOL_IF_KUNIT(...)
#endif

/*
 * The member of struct i2c_driver that takes a probe function with only the client as its
 * argument. Before 6.3 that was probe_new, and probe took an ID as well.
 */
#ifdef TEXTLCD_HAS_I2C_PROBE_NEW
#define TEXTLCD_I2C_PROBE probe_new
#else
#define TEXTLCD_I2C_PROBE probe
#endif

/* Older kernels declare hex2bin() in linux/kernel.h. */
#ifdef TEXTLCD_HAS_HEX_H
#include <linux/hex.h>
#endif

#ifndef TEXTLCD_HAS_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* In older kernels a driver allocates its struct pwm_chip itself. */
#ifndef TEXTLCD_HAS_PWMCHIP_ALLOC
static inline struct pwm_chip *textlcd_pwmchip_alloc(struct device *parent, unsigned int channels,
						     size_t private_size)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + private_size, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->npwm = channels;
	return chip;
}

#define devm_pwmchip_alloc textlcd_pwmchip_alloc
#endif

#ifndef TEXTLCD_HAS_PWMCHIP_PARENT
#define pwmchip_parent(chip) ((chip)->dev)
#endif

#ifndef TEXTLCD_HAS_SPI_ALLOC_HOST
#define devm_spi_alloc_host devm_spi_alloc_master
#endif

#ifndef TEXTLCD_HAS_HRTIMER_SETUP
#define hrtimer_setup(timer, callback, clock, mode) ({	\
	struct hrtimer *__timer = (timer);		\
							\
	hrtimer_init(__timer, clock, mode);		\
	__timer->function = (callback);			\
})
#endif

/* Before 6.13 MODULE_IMPORT_NS() took a namespace as a bare word, and not as a string. */
#ifdef TEXTLCD_HAS_BARE_NAMESPACES
#define TEXTLCD_IMPORT_TEST_SYMBOLS() MODULE_IMPORT_NS(EXPORTED_FOR_KUNIT_TESTING)
#define TEXTLCD_IMPORT_IIO_SYMBOLS() MODULE_IMPORT_NS(IIO_CONSUMER)
#else
#define TEXTLCD_IMPORT_TEST_SYMBOLS() MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING")
#define TEXTLCD_IMPORT_IIO_SYMBOLS() MODULE_IMPORT_NS("IIO_CONSUMER")
#endif

/* charlcd_alloc() gained a size in 6.15, and in stable updates of older kernels. */
#ifdef TEXTLCD_HAS_CHARLCD_DRVDATA_SIZE
#define textlcd_charlcd_alloc() charlcd_alloc(0)
#else
#define textlcd_charlcd_alloc() charlcd_alloc()
#endif

/*
 * Before 6.11 a platform driver's remove returned a status. This form suits every kernel,
 * since TEXTLCD_REMOVED is empty where the function returns void:
 *
 *	static TEXTLCD_REMOVE_STATUS remove(struct platform_device *pdev)
 *	{
 *		...
 *		return TEXTLCD_REMOVED;
 *	}
 */
#ifdef TEXTLCD_HAS_PLATFORM_REMOVE_STATUS
#define TEXTLCD_REMOVE_STATUS int
#define TEXTLCD_REMOVED 0
#else
#define TEXTLCD_REMOVE_STATUS void
#define TEXTLCD_REMOVED
#endif

/*
 * The return type of a GPIO chip's set() and set_multiple(), which before 6.17 could not
 * fail. The fake chips of the simulator and the tests cast their result to it, which drops
 * the result where the type is void.
 */
#ifdef TEXTLCD_HAS_GPIO_SET_STATUS
#define TEXTLCD_GPIO_STATUS int
#else
#define TEXTLCD_GPIO_STATUS void
#endif

#endif
