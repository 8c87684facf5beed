/* SPDX-License-Identifier: GPL-2.0 */
/* Questions for the user, on standard output, with a line of standard input for each answer. */
#ifndef TOOL_ASK_H
#define TOOL_ASK_H

#include <stdbool.h>

/*
 * Asks until the answer begins with one of @choices, and returns that letter. At the end of
 * input it ends the program.
 */
char ask_letter(const char *question, const char *choices);
bool ask_yes_no(const char *question);

enum assumed_answer { ASSUME_NO, ASSUME_YES };

/*
 * If a script's input has ended, these return @assumed or no answer, so that a new question does
 * not break an older script. At a terminal, the end of input still ends the program.
 */
bool ask_yes_no_or(const char *question, enum assumed_answer assumed);
/* Returns the answer without the blanks before it, or "" if the user gives none. */
const char *ask_line(const char *question);
/* Returns a number from 1 to @highest, or 0 if the user gives none. */
int ask_number(const char *question, int highest);
/* The number that is all of @answer, or 0. */
int number_in(const char *answer);
/* After a wrong answer. Asking again would never end with "yes | textlcd wiring". */
bool may_ask_again(void);

/* Asks whether to write the change that has been shown, and says so if not. */
bool ask_to_write(void);

/* Whether both questions and answers go through a terminal. */
bool is_at_terminal(void);

/* Returns false at the end of input. */
bool ask_for_enter(void);

#endif
