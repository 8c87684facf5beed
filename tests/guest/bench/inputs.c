// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the slowest write of 4 KiB: each pattern is repeated to fill one, in every mode. The
 * patterns are input that makes much work for few bytes; Documentation/byte-stream.md says what
 * their sequences do.
 */
#include <limits.h>
#include <sched.h>

#include "bench.h"
#include "sequences.h"

#define WRITE_BYTES	4096
/* No write of that size may take longer. */
#define LIMIT_NS	2000000
#define RUNS		2

struct kind {
	const char *name;
	const char *patterns[24];
	bool after_fields;	/* the write begins by making as many fields as can slide */
	bool after_lookups;	/* it begins with the UTF-8 that is slowest to recognise */
};

static const struct kind kinds[] = {
	{ "text", { "a", "The quick brown fox\n", "\t", "\xdf", "\x80", "a\xe9", "\001" } },
	{ "UTF-8", { "é", "ж", "e\u0301", "\u0301", "ệ", "☀", "デ", "한",
		     "🦊", "\u0600", "߷",
		     "ῲ\u0301\u0301\u0301\u0301\u0301\u0301", "ж\u0344\u0344\u0344\u0344",
		     "ê\u0323", "ヾ", "ァ", "b\u0301", "é\f" } },
	{ "controls", { "\n", "a\n", "\b", "a\b", "\r", "\r\n", "\033[255Ga\r\033[K" } },
	{ "clears", { "\f", "a\f", "a\033c", "a\033[LI", "a\033[2J", "a\033[3J", "\033[255Ga\f" } },
	{ "erasing and moving", { "\033[K", "\033[2K", "\033[J", "\033[1J", "\033[Lk", "\033[@",
				  "\033[P", "\033[M", "\033D", "\033M", "\033E", "\033[999X",
				  "\033[255Ga\r\033[@\033[P\033[@\033[P\033[@\033[P" } },
	{ "repeats", { "a\033[999b", "\033[999b", "\ra\033[999b", "\na\033[999b" } },
	{ "fields", { "\033[Lw;", "\r\033[Lw1;ab", "\r\033[Lw1;a\033[999b" } },
	{ "anything after 16 fields", { "a", "a\b", "\b", "\n", "\f", "\033[@", "\033[Lw1;ab\b",
					"\033[Lw1;aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\b" },
	  .after_fields = true },
	{ "anything after UTF-8 on a raw display",
	  { "a", "\n", "a\n", "a\b", "\t", "\xdf", "a\xe9", "\033[255Ga\r\033[K" },
	  .after_lookups = true },
	{ "the same after 16 fields", { "a", "a\b", "\n", "\033[Lw1;ab\b",
					"\033[Lw1;aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\b" },
	  .after_fields = true, .after_lookups = true },
	{ "pages", { "\033[?1049h", "\033[?1049ha", "\033[?1049ha\033[?1049l" } },
};

struct mode {
	const char *overflow;	/* the value for the attribute of that name */
	const char *sequences;	/* written first, to set the mode */
};

static const struct mode modes[] = {
	{ "clip", "" }, { "wrap", "" }, { "scroll", "" }, { "marquee", "" },
	{ "marquee", RIGHT_TO_LEFT }, { "scroll", SHIFT_ON_WRITE },
	{ "clip", ONE_LINE SHIFT_ON_WRITE }, { "clip", ENCODING_RAW }, { "clip", LINE_DRAWING },
};

/* The lesser of two runs, since the first may have to find memory. */
static long long time_pattern(struct rig *rig, const struct mode *mode, const char *pattern,
			      const struct kind *kind)
{
	static const struct sched_param real_time = { .sched_priority = 1 };
	long long least = LLONG_MAX;
	char bytes[WRITE_BYTES], *at = bytes;

	/*
	 * On a raw display, the driver checks whether a writer's first eight characters are
	 * UTF-8 that it could show, so that it can hint at the right encoding. This letter takes
	 * the longest to check.
	 */
	if (kind->after_lookups)
		at = stpcpy(at, ENCODING_RAW "ǜǜǜǜǜǜǜǜ");
	for (int field = 0; kind->after_fields && field < 16; field++)
		at = stpcpy(at, FIELD(1) "ab");
	for (size_t i = 0, length = strlen(pattern); at < bytes + sizeof(bytes); i++)
		*at++ = pattern[i % length];

	attribute_set(rig, "overflow", mode->overflow);
	for (int run = 0; run < RUNS; run++) {
		long long start, took;

		/* Only the first few characters of each open file are looked up. */
		if (kind->after_lookups)
			rig_reopen(rig);
		lcd_show(rig, text_of("%s%sa", LEAVE_PAGE REINITIALISE ENCODING_UTF8,
				      mode->sequences));
		/* Real-time, so that the write returns before the worker sends its frame. */
		MUST(sched_setscheduler(0, SCHED_FIFO, &real_time));
		start = now_ns();
		CHECK_EQ(write(rig->fd, bytes, sizeof(bytes)), sizeof(bytes));
		took = now_ns() - start;
		MUST(sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){}));
		least = MIN(least, took);
	}
	return least;
}

static void bench_kind(const void *row)
{
	struct rig *rig = RIG(.columns = 40, .rows = 4, .node = UTF8);
	const struct kind *kind = row;
	long long slowest = 0;

	/* A timeout adds work: the driver must notice whether the text has changed. */
	attribute_set(rig, "backlight_timeout_s", "10");
	for (int pattern = 0; kind->patterns[pattern]; pattern++) {
		for (size_t mode = 0; mode < ARRAY_SIZE(modes); mode++) {
			long long took = time_pattern(rig, &modes[mode], kind->patterns[pattern],
						      kind);

			if (took > LIMIT_NS)
				printf("# pattern %d in mode %zu: %lld ns\n", pattern, mode, took);
			slowest = MAX(slowest, took);
		}
	}
	printf("| %s | %.2f |\n", kind->name, slowest / 1e6);
	CHECK(slowest <= LIMIT_NS);
}

static void print_heading(const void *unused)
{
	puts("\nThe dearest write of 4 KiB on a 40x4.\n\n| Full of | ms |\n|---|---|");
}

void add_inputs(void)
{
	test_add(print_heading, NULL, "inputs");
	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++)
		test_add(bench_kind, &kinds[i], "inputs/%s", kinds[i].name);
}
