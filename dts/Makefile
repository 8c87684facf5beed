# SPDX-License-Identifier: GPL-2.0
# Builds the Raspberry Pi's device-tree overlays in $(O).

O ?= ../build/overlays
DTC ?= dtc
# -@ keeps the labels, by which an overlay is linked to the board's tree. Two warnings are off
# because dtc does not know the Pi's extensions: __dormant__ fragments, and a parameter that
# is called "label".
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-label_is_string

.PHONY: all
all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(@D)
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $<
