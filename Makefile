# SPDX-License-Identifier: GPL-2.0
# The project's commands. Plain "make" builds the module for the kernel in KDIR. Most other
# targets run the script of the same name in scripts/, whose first lines say what it does.
# Documentation/testing.md explains those that test.
#
# The kernel's build system reads Kbuild, not this file.

KDIR ?= /lib/modules/$(shell uname -r)/build

# RUN is a shell command for "make demo", and ONLY is a part of the names of the tests for
# "make test" or "make matrix". Either may contain a $, which make would expand as it exported
# them. So the scripts get unexpanded copies under other names.
unexport RUN ONLY
demo: export DEMO_RUN := $(value RUN)
test test-all matrix: export TEST_ONLY := $(value ONLY)
# Make also exports its command line's variables inside MAKEFLAGS, by way of this list.
MAKEOVERRIDES := $(filter-out RUN=% ONLY=%,$(MAKEOVERRIDES))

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
