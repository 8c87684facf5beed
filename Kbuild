# SPDX-License-Identifier: GPL-2.0
# Out-of-tree build. The driver's own Makefile lists the objects; this one stands
# in for Kconfig and puts textlcd.ko at the top of the project.

textlcd-dir := drivers/auxdisplay/textlcd

CONFIG_TEXTLCD := m
ccflags-$(CONFIG_TEXTLCD_CHARLCD) += -DCONFIG_TEXTLCD_CHARLCD

include $(src)/$(textlcd-dir)/Makefile

# That Makefile names its objects and subfolders relative to itself.
textlcd-y := $(addprefix $(textlcd-dir)/,$(textlcd-y))
obj-m := textlcd.o $(addprefix $(textlcd-dir)/,$(filter %/,$(obj-m)))
# obj- lists the folders that are switched off, sim/ and tests/. "make clean" would descend
# into them, and fail in DKMS's copy of the source, which lacks them.
obj- :=
