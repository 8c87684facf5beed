# SPDX-License-Identifier: GPL-2.0
# Builds the overlays in $(O).

O ?= ../build/overlays
DTC ?= dtc
# dtc knows neither dormant fragments nor that "label" can name a parameter.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-label_is_string

.PHONY: all
all: $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi)
	@mkdir -p $(@D)
	$(DTC) $(DTC_FLAGS) -I dts -O dtb -o $@ $<
