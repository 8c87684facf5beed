/* SPDX-License-Identifier: GPL-2.0 */
/* Tells the user why an adopted program may not work, from what its library has noted. */
#ifndef ADOPT_ADVICE_H
#define ADOPT_ADVICE_H

#include "protocol.h"

void advice_take_note(const struct note *note);
/* For a program that has failed and drawn nothing: says so if it tried another address. */
void advice_explain_failure(const struct offer *offer);

#endif
