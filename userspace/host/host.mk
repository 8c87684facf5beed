# SPDX-License-Identifier: GPL-2.0
# Builds the driver's layers that do no I/O as $(host_library), for programs in userspace.
# The makefile that includes this sets $(O), and compiles with $(host_includes).

host_dir := $(dir $(lastword $(MAKEFILE_LIST)))
driver := $(host_dir)../../drivers/auxdisplay/textlcd

host_includes := -iquote $(driver) -iquote $(host_dir)
host_sources := $(wildcard $(patsubst %,$(driver)/%/*.c,text charset render controller))
host_objects := $(host_sources:$(driver)/%.c=$(O)/driver/%.o)
host_library := $(O)/libtextlcd.a

$(host_library): $(host_objects)
	rm -f $@
	$(AR) rcs $@ $^

# These flags follow the kernel's, since the driver's code is written for them.
$(O)/driver/%.o: $(driver)/%.c
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -funsigned-char -fno-strict-aliasing -Wall -Wextra -Wno-sign-compare \
		-Wno-unused-parameter -Wno-missing-field-initializers -Wno-pointer-sign -MMD -MP \
		'-DEXPORT_SYMBOL_IF_KUNIT(symbol)=' $(host_includes) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(host_objects:.o=.d)
