# SPDX-License-Identifier: GPL-2.0
# Asks the kernel's headers what they have, for compat.h. A version number cannot
# tell: stable and vendor kernels take interfaces from later releases.

# $(call textlcd-has,FEATURE,header,extended regular expression)
# gives -DTEXTLCD_HAS_FEATURE if a line of the header matches. A dot stands in for an
# opening parenthesis, which make would try to pair.
textlcd-has = $(shell grep -qsE '$(3)' $(srctree)/include/$(2) && echo -DTEXTLCD_HAS_$(1))

textlcd-features := \
	$(call textlcd-has,KUNIT_VISIBILITY_H,kunit/visibility.h,EXPORT_SYMBOL_IF_KUNIT) \
	$(call textlcd-has,HEX_H,linux/hex.h,hex2bin) \
	$(call textlcd-has,I2C_PROBE_NEW,linux/i2c.h,\*probe_new\>) \
	$(call textlcd-has,PWM_APPLY_MIGHT_SLEEP,linux/pwm.h,^int pwm_apply_might_sleep\>) \
	$(call textlcd-has,PWMCHIP_ALLOC,linux/pwm.h,\*devm_pwmchip_alloc\>) \
	$(call textlcd-has,PWMCHIP_PARENT,linux/pwm.h,\*pwmchip_parent\>) \
	$(call textlcd-has,HRTIMER_SETUP,linux/hrtimer.h,void hrtimer_setup\>) \
	$(call textlcd-has,BARE_NAMESPACES,linux/module.h,define MODULE_IMPORT_NS.*__stringify) \
	$(call textlcd-has,SPI_ALLOC_HOST,linux/spi/spi.h,\*devm_spi_alloc_host\>) \
	$(call textlcd-has,PLATFORM_REMOVE_STATUS,linux/platform_device.h,^\s*int\s+.\*remove\>) \
	$(call textlcd-has,CHARLCD_DRVDATA_SIZE,../drivers/auxdisplay/charlcd.h,charlcd_alloc.unsigned) \
	$(call textlcd-has,GPIO_SET_STATUS,linux/gpio/driver.h,^\s*int\s+.\*set\>)

subdir-ccflags-y += $(textlcd-features)
