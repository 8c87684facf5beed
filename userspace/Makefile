# SPDX-License-Identifier: GPL-2.0
# Builds the textlcd tool as $(O)/textlcd, against libgpiod 1.6 or 2, and beside it
# the library that `textlcd adopt` preloads.

O ?= ../build/userspace
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
# The tool looks for its library in ../lib/textlcd, relative to its own directory.
preload_dir := $(shell dirname "$(BINDIR)")/lib/textlcd
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
TERMINFODIR ?= $(PREFIX)/share/terminfo
EXAMPLEDIR ?= $(PREFIX)/share/doc/textlcd/examples

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null || echo -lgpiod)
LIBRARIES := fribidi vterm libevdev
LIBRARY_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags $(LIBRARIES) 2>/dev/null)
# libunistring has no file for pkg-config.
LIBRARY_LIBS ?= $(shell $(PKG_CONFIG) --libs $(LIBRARIES) 2>/dev/null && echo -lunistring)

# libgpiod's major version, 1 or 2, or empty without gpiod.h. It is told by a function that
# only that version declares. The compiler is asked and not pkg-config, so that a cross build
# gets the target's version.
gpiod_api := $(shell $(CC) $(GPIOD_CFLAGS) $(CPPFLAGS) -E -include gpiod.h - </dev/null 2>/dev/null | \
	awk '/gpiod_chip_request_lines/ { api = 2 } /gpiod_line_set_config/ { api = 1 } END { print api }')

.DEFAULT_GOAL := all
# This builds $(host_library): the driver's text and character code, for use in userspace.
include host/host.mk

tool_sources := $(sort $(shell find tool -name '*.c'))
# Of gpio-v1.c and gpio-v2.c, only the one for the installed libgpiod compiles.
sources := $(filter-out %/gpio-v1.c %/gpio-v2.c,$(tool_sources)) \
	$(filter %/gpio-v$(gpiod_api).c,$(tool_sources))
objects := $(sources:tool/%.c=$(O)/%.o) \
	$(patsubst %.c,$(O)/%.o,$(wildcard adopt/*.c adopt/emulation/*.c))
preload := $(O)/libtextlcd-adopt.so
# The library plays a program's calls on the emulation, but makes no pictures of it.
picture_sources := $(patsubst %,adopt/emulation/%.c,picture characters frame)
preload_sources := $(wildcard adopt/preload/*.c) adopt/packet.c adopt/shared.c \
	$(filter-out $(picture_sources),$(wildcard adopt/emulation/*.c))
preload_objects := $(preload_sources:%.c=$(O)/pic/%.o)
# The version stands in brackets on the changelog's first line.
version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../debian/changelog)
example_scripts := examples/lcd-clock examples/lcd-mqtt examples/lcd-playing \
	examples/lcd-radio examples/lcd-status examples/lcd-weather
example_files := examples/lcd-countdown.c examples/lcd-status.service

flags = -std=gnu2x -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	$(CPPFLAGS) $(CFLAGS)
compile = $(CC) -D_GNU_SOURCE -MMD -MP -iquote tool $(host_includes) $(GPIOD_CFLAGS) \
	$(LIBRARY_CFLAGS) '-DTEXTLCD_VERSION="$(version)"' $(flags) -c -o $@ $<

.PHONY: all examples install uninstall clean

# If a library is missing, say what to install before the compiler fails on it.
ifeq ($(and $(gpiod_api),$(LIBRARY_LIBS)),)
all:
	@echo "The tool needs a C compiler, pkg-config, libgpiod 1.6 or 2, and: $(LIBRARIES) unistring." >&2
	@echo "On Debian and Raspberry Pi OS: sudo apt install $$(cat tool/packages)" >&2
	@exit 1
else
all: $(O)/textlcd $(preload)
endif

examples: $(O)/lcd-countdown

$(O)/textlcd: $(objects) $(host_library)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(GPIOD_LIBS) $(LIBRARY_LIBS) $(LDLIBS)

$(O)/%.o: tool/%.c Makefile
	@mkdir -p $(@D)
	$(compile)

# main.c prints the version.
$(O)/main.o: ../debian/changelog

$(O)/adopt/%.o: adopt/%.c Makefile
	@mkdir -p $(@D)
	$(compile)

$(preload): $(preload_objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^ -ldl

$(O)/pic/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(compile) -fPIC -fvisibility=hidden

$(O)/lcd-countdown: examples/lcd-countdown.c | $(O)
	$(CC) $(flags) $(LDFLAGS) -o $@ $<

$(O):
	mkdir -p $@

install: all
	install -D -m 755 $(O)/textlcd "$(DESTDIR)$(BINDIR)/textlcd"
	install -D -m 644 -t "$(DESTDIR)$(preload_dir)" $(preload)
	install -D -m 644 ../Documentation/textlcd.1 "$(DESTDIR)$(MANDIR)/man1/textlcd.1"
	install -D -m 644 tool/completion.bash "$(DESTDIR)$(COMPLETIONDIR)/textlcd"
	install -d "$(DESTDIR)$(TERMINFODIR)"
	umask 022 && tic -o "$(DESTDIR)$(TERMINFODIR)" system/textlcd.ti
	install -D -m 755 -t "$(DESTDIR)$(EXAMPLEDIR)" $(example_scripts)
	install -D -m 644 -t "$(DESTDIR)$(EXAMPLEDIR)" $(example_files)

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/textlcd" "$(DESTDIR)$(MANDIR)/man1/textlcd.1" \
		"$(DESTDIR)$(COMPLETIONDIR)/textlcd" "$(DESTDIR)$(TERMINFODIR)/t/textlcd" \
		$(patsubst examples/%,"$(DESTDIR)$(EXAMPLEDIR)/%",$(example_scripts) $(example_files))
	rm -f "$(DESTDIR)$(preload_dir)/$(notdir $(preload))"
	rmdir "$(DESTDIR)$(preload_dir)" "$(DESTDIR)$(EXAMPLEDIR)" \
		"$(DESTDIR)$(PREFIX)/share/doc/textlcd" 2>/dev/null || true

clean:
	rm -f $(O)/textlcd $(O)/lcd-countdown $(tool_sources:tool/%.c=$(O)/%.[od])
	rm -rf $(O)/adopt $(O)/pic $(preload) $(O)/driver $(host_library)

-include $(objects:.o=.d) $(preload_objects:.o=.d)
