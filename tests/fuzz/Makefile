# SPDX-License-Identifier: GPL-2.0
# Builds the libFuzzer programs in $(O). With COVERAGE=1 they count lines in place of
# running sanitizers. tests/lib/fuzz.sh runs them.

O ?= ../../build/fuzz
CC := clang
comma := ,
checks := $(if $(COVERAGE),-fprofile-instr-generate -fcoverage-mapping, \
	-fsanitize=address$(comma)undefined -fno-sanitize-recover=all)
CFLAGS = -O1 -g -fsanitize=fuzzer-no-link $(checks)

.DEFAULT_GOAL := stream
include ../../userspace/host/host.mk

# This makes each branch in the driver call a hook, with which fuzz.c counts them.
$(host_objects): CFLAGS += -fsanitize-coverage=trace-pc

tool := ../../userspace/tool
adopt := ../../userspace/adopt
# $(call wrap,NAME...) has the linker send calls of each NAME to the fuzzer's own version.
wrap = $(patsubst %,-Wl$(comma)--wrap=%,$(1))
compile = $(CC) -std=gnu2x -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-missing-field-initializers -MMD -MP $(host_includes) -iquote $(tool) \
	-iquote $(adopt) -isystem /usr/include/fribidi $(CFLAGS) -c -o $@ $<
link = $(CC) -fsanitize=fuzzer $(checks) $(call wrap,__sanitizer_cov_trace_pc) -o $@ $^

tool_base := $(O)/fuzz/try-command.o $(O)/fuzz/fuzz.o $(O)/tool/common.o
tool_text := $(patsubst $(tool)/%.c,$(O)/tool/%.o,$(wildcard $(tool)/text/*.c))
text_libraries := -lfribidi -lunistring
tool_wraps := $(call wrap,exit calloc vasprintf free)

.PHONY: stream text glyph pins adopt
stream text glyph pins adopt: %: $(O)/%

$(O)/stream: $(O)/fuzz/stream.o $(O)/fuzz/model.o $(O)/fuzz/fuzz.o \
	     $(O)/emulation/hd44780.o $(host_library)
	$(link)

$(O)/text: $(O)/fuzz/text.o $(tool_text) $(tool_base) $(host_library)
	$(link) $(tool_wraps) $(text_libraries)

$(O)/glyph: $(O)/fuzz/glyph.o $(tool_text) $(tool_base) $(host_library)
	$(link) $(tool_wraps) $(text_libraries)

$(O)/pins: $(O)/fuzz/pins.o $(patsubst %,$(O)/tool/hardware/%.o,pin pinmux node devicetree) \
	   $(O)/tool/files/inspect.o $(O)/tool/options.o $(tool_base)
	$(link) $(tool_wraps) $(call wrap,glob realpath read_file dt_nodes)

$(O)/adopt: $(O)/fuzz/adopt.o $(O)/fuzz/fuzz.o \
	    $(patsubst $(adopt)/%.c,$(O)/%.o,$(wildcard $(adopt)/emulation/*.c)) $(host_library)
	$(link)

$(O)/fuzz/%.o: %.c
	@mkdir -p $(@D)
	$(compile)

$(O)/tool/%.o: $(tool)/%.c
	@mkdir -p $(@D)
	$(compile)

$(O)/emulation/%.o: $(adopt)/emulation/%.c
	@mkdir -p $(@D)
	$(compile)

-include $(wildcard $(O)/fuzz/*.d $(O)/emulation/*.d $(O)/tool/*.d $(O)/tool/*/*.d)
