# SPDX-License-Identifier: GPL-2.0
# The simulated LCD, a kernel module of its own that shares no code with the driver.

obj-$(CONFIG_TEXTLCD_SIM) += textlcd-sim.o

textlcd-sim-y := main.o node.o datasheets.o families.o controller.o glass.o pins.o board.o \
		 gpio.o buttons.o analog.o spi.o i2c.o i2c-expander.o i2c-controller.o \
		 i2c-lamp.o i2c-mux.o state.o control.o sleep.o
