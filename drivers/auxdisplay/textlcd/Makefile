# SPDX-License-Identifier: GPL-2.0

include $(dir $(lastword $(MAKEFILE_LIST)))compat.mk

obj-$(CONFIG_TEXTLCD) += textlcd.o

textlcd-y := main.o device.o properties.o sysfs.o debugfs.o display.o backlight.o contrast.o \
	     screen.o view.o marquee.o rom.o glyph.o unicode.o frame.o flush.o glass.o \
	     escape.o hd44780.o bus.o bus-gpio.o

ifeq ($(CONFIG_TEXTLCD_CHARLCD),y)
textlcd-y += charlcd-backend.o
ccflags-y += -I$(srctree)/drivers/auxdisplay
else
textlcd-y += chardev.o messages.o terminal.o sniffer.o
endif

textlcd-$(if $(CONFIG_I2C),y) += bus-i2c.o expander.o
textlcd-$(if $(CONFIG_LEDS_CLASS),y) += led.o

obj-$(CONFIG_TEXTLCD_SIM) += sim/
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += tests/
