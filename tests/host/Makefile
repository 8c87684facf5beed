# SPDX-License-Identifier: GPL-2.0
# Tests of the driver's host build against other people's terminals and data, in $(O).

O ?= ../../build/host-tests
CFLAGS := -O2 -g
viewer := ../../userspace/demo/viewer

.DEFAULT_GOAL := all
include ../../userspace/host/host.mk

.PHONY: all
all: $(patsubst %,$(O)/%,terminal curses languages fonts)

$(O)/terminal: LDLIBS := -lvterm
$(O)/curses: LDLIBS := -lncursesw
$(O)/fonts: $(viewer)/font.c $(viewer)/a00.c

$(O)/%: %.c lcd.c lcd.h $(host_library)
	$(CC) -D_GNU_SOURCE -D_XOPEN_SOURCE=700 -Wall -Wextra -Werror $(host_includes) -iquote $(viewer) $(CFLAGS) -o $@ \
		$(filter %.c,$^) $(host_library) $(LDLIBS)
