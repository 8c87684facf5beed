// SPDX-License-Identifier: GPL-2.0
/* Helpers for the tests of "textlcd adopt". adopt.h describes each. */
#include "adopt.h"

/* This only ends a wait that would never end. It is in the guest's counted time. */
#define PATIENCE_MS	5000
#define NS_PER_MS	1000000
#define PERCENT_OF_255	3

void run_if_chosen(void (*program)(void), const char *name)
{
	if (strcmp(getenv("PROGRAM") ?: "", name))
		return;
	setlinebuf(stdout);
	program();
	exit(EXIT_SUCCESS);
}

void part_add(const char *part, void (*run)(const void *row), const void *row, const char *name)
{
	if (!strcmp(getenv("PART") ?: "", part))
		test_add(run, row, "adopt/%s", name);
}

int await_glass(const struct rig *rig, const char *expected)
{
	long long start = now_ns();
	struct glass glass;

	for (sim_look(rig, &glass); !glass_matches(&glass, expected); sim_look(rig, &glass)) {
		if (now_ns() - start > (long long)PATIENCE_MS * NS_PER_MS)
			FAIL("the panel shows\n[%s]\nnot\n[%s]", glass_describe(&glass), expected);
		sleep_ms(10);
	}
	return (now_ns() - start) / NS_PER_MS;
}

struct pair pair_open(const struct rig_spec *bare, const struct rig_spec *adopted)
{
	struct rig_spec spec = *bare;
	struct pair pair;

	spec.no_display = true;
	/* The rig cannot set properties of a node that it leaves out. */
	spec.node = NULL;
	pair.bare = rig_bind(&spec);
	pair.adopted = rig_open(adopted);
	return pair;
}

void print_result(const char *call, long result)
{
	printf("%s: %ld %s\n", call, result, result < 0 ? strerror(errno) : "");
}

/* Whether the numbers on a line of the two states differ by @step at most. Both may lack it. */
static bool within_a_step(const struct glass *one, const struct glass *other, const char *name,
			  int step)
{
	char *first = strstr(one->text, text_of("\n%s ", name));
	char *second = strstr(other->text, text_of("\n%s ", name));

	if (!first || !second)
		return !first;
	first += 1 + strlen(name);
	second += 1 + strlen(name);
	while (*first == ' ')
		if (labs(strtol(first, &first, 10) - strtol(second, &second, 10)) > step)
			return false;
	return true;
}

char *pair_compare_script(const struct pair *pair, const char *options, const char *script)
{
	char *output = SHELL(0, "export BUS=0; ADOPT=; %s", script);
	bool is_oled = !strcmp(pair->bare->spec.controller ?: "", "us2066");
	struct glass expected, got;

	CHECK_TEXT(SHELL(0, "export BUS=1; ADOPT='textlcd adopt %s'; %s", options, script), output);
	sim_look(pair->bare, &expected);
	sim_look(pair->adopted, &got);
	CHECK_NO_BREACH(pair->adopted);
	/* The driver's settings are in percent, so they can be a percent off. */
	if (!glass_equal(&expected, &got) || !within_a_step(&expected, &got, "backlight", 1) ||
	    !within_a_step(&expected, &got, "colour", PERCENT_OF_255) ||
	    !within_a_step(&expected, &got, "contrast-code", is_oled ? PERCENT_OF_255 : 0))
		FAIL("%s\nBare:%s\nAdopted:%s", script, glass_picture(&expected),
		     glass_picture(&got));
	return output;
}

char *pair_compare(const struct pair *pair, const char *options, const char *command)
{
	return pair_compare_script(pair, options, text_of("$ADOPT %s", command));
}
