# SPDX-License-Identifier: GPL-2.0
# Builds, in $(O), ordinary programs that check the driver's text handling against other
# people's terminals and data. tests/suites/text runs them.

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
