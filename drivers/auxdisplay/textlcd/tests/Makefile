# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += textlcd-test.o
textlcd-test-y := module.o rom-test.o glyph-test.o unicode-test.o

# For the tests in userspace/tests, which bind and remove panels as they go.
ifdef CONFIG_OF_OVERLAY
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += textlcd-test-overlay.o
textlcd-test-overlay-y := overlay.o
endif
