# SPDX-License-Identifier: GPL-2.0
# The kernel's build system reads Kbuild, not this file.

KDIR ?= /lib/modules/$(shell uname -r)/build

# What a user typed reaches the scripts as it is: make must not expand it.
unexport RUN ONLY
MAKEOVERRIDES := $(filter-out RUN=% ONLY=%,$(MAKEOVERRIDES))
demo: export DEMO_RUN := $(value RUN)
test test-all: export TEST_ONLY := $(value ONLY)

.PHONY: modules demo test test-all lint bench soak fuzz matrix deb install uninstall clean

modules:
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

demo test lint bench soak fuzz matrix deb install uninstall:
	@scripts/$@

test-all:
	@scripts/test --all

clean:
	rm -rf build
	$(MAKE) -C userspace clean
	! test -e "$(KDIR)/Makefile" || $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean
