# SPDX-License-Identifier: GPL-2.0
# Builds panel-view in $(O). scripts/lib/guest-viewer does so for a guest.

O ?= ../../../build/panel-view
CFLAGS ?= -O2

$(O)/panel-view: $(wildcard *.c *.h) Makefile
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra -Werror $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(filter %.c,$^) -lpng16 -lz -lm
