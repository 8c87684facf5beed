# SPDX-License-Identifier: GPL-2.0

include $(dir $(lastword $(MAKEFILE_LIST)))base/compat.mk

obj-$(CONFIG_TEXTLCD) += textlcd.o

textlcd-y := main.o device.o properties.o display.o power.o worker.o \
	     bind/gpio.o \
	     user/sysfs.o user/debugfs.o \
	     peripheral/light.o peripheral/backlight.o peripheral/backlight-leds.o \
	     peripheral/contrast.o peripheral/supply.o \
	     render/frame.o render/flush.o render/shadow.o \
	     text/escape.o text/escape-lcd.o text/screen.o text/edit.o text/field.o \
	     text/print.o text/page.o text/view.o text/marquee.o \
	     controller/queue.o controller/hd44780.o controller/aip31068.o \
	     controller/ks0073.o controller/st703x.o controller/us2066.o controller/ws0010.o \
	     bus/wait.o bus/gpio.o \
	     charset/rom.o charset/glyph.o charset/sign.o charset/unicode.o \
	     base/property.o base/provider.o base/rest.o

ifeq ($(CONFIG_TEXTLCD_CHARLCD),y)
textlcd-y += user/charlcd-backend.o
ccflags-y += -I$(srctree)/drivers/auxdisplay
else
textlcd-y += user/chardev.o user/messages.o text/terminal.o text/sniffer.o
endif

textlcd-$(if $(CONFIG_I2C),y) += bind/i2c.o bind/new-device.o peripheral/backlight-chips.o \
				   bus/i2c.o bus/backpack.o bus/plate.o bus/i2c-port.o
textlcd-$(CONFIG_SPI_MASTER) += bind/spi.o bus/spi.o
textlcd-$(if $(CONFIG_INPUT),y) += peripheral/buttons.o
textlcd-$(if $(CONFIG_LEDS_CLASS),y) += user/led.o

obj-$(CONFIG_TEXTLCD_SIM) += sim/
obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += tests/
