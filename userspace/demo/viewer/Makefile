# SPDX-License-Identifier: GPL-2.0
# Builds panel-view, which shows the simulated display, in $(O).
# scripts/lib/guest/add-viewer runs this to build it for a virtual machine.

O ?= ../../../build/panel-view
CFLAGS ?= -O2

.DEFAULT_GOAL := $(O)/panel-view
include ../../host/host.mk

$(O)/panel-view: $(wildcard *.c *.h) Makefile $(host_library)
	$(CC) -Wall -Wextra -Werror $(host_includes) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(filter %.c %.a,$^) -lpng16 -lz -lm
