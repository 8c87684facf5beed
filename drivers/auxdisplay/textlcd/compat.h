/* SPDX-License-Identifier: GPL-2.0 */
/* Every test of the kernel's version. The rest is written for the newest. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0)
#include <kunit/visibility.h>
#elif !defined(EXPORT_SYMBOL_IF_KUNIT)
#define EXPORT_SYMBOL_IF_KUNIT(symbol)
#endif

/* Before 6.3 an I2C driver's probe took an ID as well. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define TEXTLCD_I2C_PROBE probe_new
#else
#define TEXTLCD_I2C_PROBE probe
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define devm_pwmchip_alloc(parent, channels, private_size) ({				\
	struct pwm_chip *__chip = devm_kzalloc(parent, sizeof(*__chip), GFP_KERNEL);	\
											\
	if (__chip)									\
		*__chip = (struct pwm_chip){ .dev = (parent), .npwm = (channels) };	\
	__chip ?: ERR_PTR(-ENOMEM);							\
})
#define pwmchip_parent(chip) ((chip)->dev)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#define hrtimer_setup(timer, callback, clock, mode) ({	\
	struct hrtimer *__timer = (timer);		\
							\
	hrtimer_init(__timer, clock, mode);		\
	__timer->function = (callback);			\
})
#define TEXTLCD_IMPORT_TEST_SYMBOLS() MODULE_IMPORT_NS(EXPORTED_FOR_KUNIT_TESTING)
#define TEXTLCD_IMPORT_IIO_SYMBOLS() MODULE_IMPORT_NS(IIO_CONSUMER)
#else
#define TEXTLCD_IMPORT_TEST_SYMBOLS() MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING")
#define TEXTLCD_IMPORT_IIO_SYMBOLS() MODULE_IMPORT_NS("IIO_CONSUMER")
#endif

/* charlcd_alloc() gained a size in 6.15, and in stable updates of older kernels. */
#define textlcd_charlcd_alloc() ({					\
	void *__alloc = charlcd_alloc;					\
	struct charlcd *(*__sized)(unsigned int size) = __alloc;	\
	struct charlcd *(*__plain)(void) = __alloc;			\
									\
	__same_type(&charlcd_alloc, __sized) ? __sized(0) : __plain();	\
})

/* Before 6.17 a GPIO chip could not fail to set a line. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define TEXTLCD_GPIO_STATUS void
#else
#define TEXTLCD_GPIO_STATUS int
#endif

#endif
