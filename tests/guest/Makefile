# SPDX-License-Identifier: GPL-2.0
# Programs for the guest. Each directory but lib/ makes $(OUT)/test-<directory>.

OUT ?= ../../build/tests
CC := aarch64-linux-gnu-gcc
CFLAGS := -O2 -g -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-missing-field-initializers -Ilib -MMD

objects = $(patsubst %.c,$(OUT)/%.o,$(wildcard $(1)/*.c))

.SECONDEXPANSION:
.SECONDARY:

$(OUT)/test-%: $$(call objects,$$*) $(call objects,lib)
	$(CC) -o $@ $^

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

-include $(wildcard $(OUT)/*/*.d)
