// SPDX-License-Identifier: GPL-2.0
/* Helpers for the tests of "textlcd adopt". adopt.h describes each. */
#include "adopt.h"

/* This only ends a wait that would never end. It is in the guest's counted time. */
#define PATIENCE_MS	5000
#define NS_PER_MS	1000000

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
	pair.bare = rig_bind(&spec);
	pair.adopted = rig_open(adopted);
	return pair;
}

char *pair_compare(const struct pair *pair, const char *options, const char *command)
{
	char *output = SHELL(0, "BUS=0 %s", command);
	struct glass expected, got;

	CHECK_TEXT(SHELL(0, "BUS=1 textlcd adopt %s %s", options, command), output);
	sim_look(pair->bare, &expected);
	sim_look(pair->adopted, &got);
	CHECK_NO_BREACH(pair->adopted);
	if (!glass_equal(&expected, &got) ||
	    glass_value(&expected, "backlight") != glass_value(&got, "backlight"))
		FAIL("%s\nBare:%s\nAdopted:%s", command, glass_picture(&expected),
		     glass_picture(&got));
	return output;
}
