# SPDX-License-Identifier: GPL-2.0
# The driver's KUnit tests, as a module of their own.

obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += textlcd-test.o
textlcd-test-y := module.o rom-test.o glyph-test.o unicode-test.o screen-test.o \
		  terminal-test.o marquee-test.o view-test.o frame-test.o flush-test.o \
		  queue-test.o gpio-test.o light-test.o contrast-test.o fixtures.o
textlcd-test-$(if $(CONFIG_I2C),y) += backpack-test.o

# A second module applies device-tree overlays. With it the tests that run in QEMU,
# in the project's tests/guest, add and remove displays as they go.
ifdef CONFIG_OF_OVERLAY
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += textlcd-test-overlay.o
textlcd-test-overlay-y := overlay.o
endif
