# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

textlcd-sim-y := main.o datasheets.o controller.o glass.o pins.o board.o gpio.o i2c.o \
		 analog.o state.o control.o
