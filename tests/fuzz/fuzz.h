/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the fuzzers share. Each defines fuzz(), which libFuzzer calls with one random
 * input after another, and calls finding() if the code under test breaks a rule.
 */
#ifndef FUZZ_H
#define FUZZ_H

#include "base/portable.h"

/*
 * Symbols that libFuzzer and the linker look for. With --wrap=name in the Makefile,
 * calls of name() go to the function marked WRAPS(name), and REAL(name) is the original.
 */
#define FUZZ_ENTRY	__asm__("LLVMFuzzerTestOneInput")
#define WRAPS(name)	__asm__("__wrap_" #name)
#define REAL(name)	__asm__("__real_" #name)

int fuzz(const u8 *data, size_t size) FUZZ_ENTRY;

/* Prints @what, even though libFuzzer has closed stdout and stderr, and aborts. */
[[gnu::noreturn]] void finding(const char *what);

/* Counts the branches taken in the driver's code. A fuzzer may zero it. */
extern unsigned long branches_taken;

/*
 * Runs code of the textlcd tool, which may call exit() and does not free its memory. Returns
 * the exit status, or 0 if @command returned. The tool refuses bad input with a status of its
 * own, and keeps EXIT_FAILURE for faults of the system.
 */
int try_command(void (*command)(const u8 *data, size_t size), const u8 *data, size_t size);

#endif
