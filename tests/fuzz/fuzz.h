/* SPDX-License-Identifier: GPL-2.0 */
/* What the fuzzers share. */
#ifndef FUZZ_H
#define FUZZ_H

#include "base/portable.h"

/* The names that libFuzzer and the linker's --wrap give meaning to. */
#define FUZZ_ENTRY	__asm__("LLVMFuzzerTestOneInput")
#define WRAPS(name)	__asm__("__wrap_" #name)
#define REAL(name)	__asm__("__real_" #name)

int fuzz(const u8 *data, size_t size) FUZZ_ENTRY;

/* Reports past libFuzzer's muting of the program, and aborts. */
[[gnu::noreturn]] void finding(const char *what);

/* The branches that the driver has taken. */
extern unsigned long work;

/*
 * Runs part of the tool, which ends on bad input and leaves its memory for exit
 * to free. Returns its exit status, or 0 if it returned.
 */
int try_command(void (*command)(const u8 *data, size_t size), const u8 *data, size_t size);

#endif
