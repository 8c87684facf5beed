/* SPDX-License-Identifier: GPL-2.0 */
/* The likely cause of a frame that went wrong, and its cure. Each of these ends the program. */
#ifndef TOOL_CAUSES_H
#define TOOL_CAUSES_H

#include <stdbool.h>

/* Where the wires have been found sound. @oscillator_hz is as measured, or 0. */
[[gnu::noreturn]] void fail_by_timing(int oscillator_hz, bool every_time);
/* Where nothing could be measured. @wires_work if a whole pattern has been right. */
[[gnu::noreturn]] void fail_unmeasured(const char *symptom, bool wires_work);

#endif
