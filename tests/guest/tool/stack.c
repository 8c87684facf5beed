// SPDX-License-Identifier: GPL-2.0
/*
 * Tests several commands on one display at once. A notice or a menu covers what was there, so
 * they form a stack, with "textlcd pages" at the bottom. The keys and the backlight belong to
 * the one on top. tool.h explains the set-up.
 */
#include <signal.h>

#include "tool.h"

#define LIT(rig)	(sim_value(rig, "backlight") > 0)

static void test_key_dismisses_notice(const void *spec)
{
	struct rig *rig = rig_open(spec);
	pid_t menu = start_shown("textlcd menu Shutdown Cancel");
	pid_t notice = start_shown("textlcd notify -s 60 Door");

	/* The menu reads the press only after the notice has gone. */
	MUST(kill(menu, SIGSTOP));
	press_button(rig, SELECT);
	CHECK_EQ(status_of(notice), 0);
	MUST(kill(menu, SIGCONT));
	sleep_ms(300);
	CHECK_GLASS(rig, ">Shutdown| Cancel");

	/* A key that is held on repeats, and is still the notice's. */
	notice = start_shown("textlcd notify -s 60 Door");
	sim_do(rig, "press %d", DOWN);
	for (int i = 0; i < 20; i++) {
		sleep_ms(50);
		CHECK(!strstr(lcd_read(rig), ">Cancel"));
	}
	sim_do(rig, "release %d", DOWN);
	CHECK_EQ(status_of(notice), 0);
	stop(menu);
}

/* Enter, typed while a notice hides the menu, must not choose "Shutdown". */
static void test_typed_keys(const void *unused)
{
	struct rig *rig = RIG();
	int keyboard;
	pid_t notice, menu;

	menu = start_at_terminal(&keyboard, "textlcd menu Shutdown Cancel >/tmp/choice");
	notice = start_shown("textlcd notify -s 1.5 Door");
	type_keys(keyboard, "\r");
	CHECK_EQ(status_of(notice), 0);
	sleep_ms(300);
	CHECK_GLASS(rig, ">Shutdown| Cancel");
	type_keys(keyboard, ARROW_DOWN "\r");
	CHECK_EQ(status_of(menu), 0);
	CHECK_TEXT(read_file("/tmp/choice"), "Cancel\n");
}

/* The darkness of "pages --light" is not saved as a setting, and does not reach a menu above it. */
static void test_over_dark_pages(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	pid_t menu, pages = start_shown("textlcd pages -s 0 --light 2 'echo one' 'echo two'");

	sleep_ms(2000);
	CHECK(!LIT(rig));
	CHECK_HAS(SHELL(0, "rm -rf /etc/udev; mkdir -p /etc/udev/rules.d; textlcd set --save"),
		  "backlight=100\n");
	SHELL(0, "grep -F 'ATTR{backlight}=\"100\"' /etc/udev/rules.d/*");

	menu = start_shown("textlcd menu a b");
	sleep_ms(3000);
	CHECK(LIT(rig));
	press_button(rig, SELECT);
	CHECK_EQ(status_of(menu), 0);
	sleep_ms(1500);
	CHECK(LIT(rig));
	CHECK_GLASS(rig, "one");
	sleep_ms(600);
	CHECK(!LIT(rig));

	stop(pages);
	CHECK(LIT(rig));
	CHECK_GLASS(rig, "one");
}

/* What follows is a plain model of the rules, and random steps that are checked against it. */

#define STEPS		50
#define ITEMS		3
#define MAX_PROGRAMS	4
/* How long the light stays on: by backlight_timeout_s, and by "pages --light". */
#define DRIVER_LIGHT_MS	2000
#define PAGES_LIGHT_MS	3000
/* A user sets these in whole seconds, so within half of one either state is right. */
#define LEEWAY_MS	500

enum kind { NOTICE, MENU, PAGES, PAGES_WITH_LIGHT, KIND_COUNT };

struct program {
	enum kind kind;
	int number;		/* in the order of starting; it is in all that it shows */
	pid_t pid;
	int position;		/* a menu's item, or the page that is shown */
	long long key_at_ms;	/* the time of the last key, or of its start */
};

static struct {
	struct rig *rig;
	/* From the bottom up. There is at most one "pages", and it is the lowest. */
	struct program stack[MAX_PROGRAMS];
	int depth, started;
	const char *shared_text;	/* what shows when no notice or menu covers it */
	bool light_setting;		/* the display's "backlight" attribute */
	long long woken_at_ms;		/* when the driver's timeout last started */
	const char *history;		/* the steps so far, for a failure's message */
} model;

static long long now_ms(void)
{
	return now_ns() / 1000000;
}

static bool is_pages(const struct program *program)
{
	return program->kind >= PAGES;
}

static void note(const char *step)
{
	model.history = text_of("%s%s; ", model.history, step);
}

/* Each has a user of its own, so that none can signal another or read its files. */
static void become_program(void *argument)
{
	const struct program *program = argument;
	static const char *const commands[] = {
		[NOTICE] = "notify -s 500 n$n.0",
		[MENU] = "menu -t m$n.menu 0 1 2",
		[PAGES] = "pages -s 0 \"echo p$n.\"0 \"echo p$n.\"1 \"echo p$n.\"2",
		[PAGES_WITH_LIGHT] =
			"pages -s 0 --light 3 \"echo p$n.\"0 \"echo p$n.\"1 \"echo p$n.\"2",
	};

	CHECK(freopen(text_of("/tmp/choice%d", program->number), "w", stdout));
	CHECK(freopen("/dev/null", "w", stderr));
	MUST(setuid(1000 + program->number));
	MUST(execl("/bin/sh", "sh", "-c",
		   text_of("n=%d; exec textlcd %s", program->number, commands[program->kind]),
		   NULL));
}

static void show_page(const struct program *pages)
{
	model.shared_text = text_of("p%d.%d", pages->number, pages->position);
	model.woken_at_ms = now_ms();
}

static void start_one(void)
{
	struct program program = { .kind = random_below(KIND_COUNT), .number = model.started++ };

	if (is_pages(&program) && model.depth && is_pages(&model.stack[0]))
		program.kind = random_below(2) ? MENU : NOTICE;
	note(text_of("start %d of kind %d", program.number, program.kind));
	program.key_at_ms = now_ms();
	program.pid = spawn(become_program, &program);

	if (is_pages(&program)) {
		memmove(model.stack + 1, model.stack, model.depth * sizeof(program));
		model.depth++;
		model.stack[0] = program;
		show_page(&program);
	} else {
		model.stack[model.depth++] = program;
	}
	sleep_ms(300);
}

static void kill_one(void)
{
	static const int signals[] = { SIGTERM, SIGKILL, SIGINT, SIGHUP, SIGSEGV };
	int index = random_below(model.depth);
	int signal = signals[random_below(ARRAY_SIZE(signals))];
	struct program *program = &model.stack[index];

	note(text_of("signal %d to %d", signal, program->number));
	MUST(kill(program->pid, signal));
	CHECK_EQ(status_of(program->pid), -signal);
	model.depth--;
	memmove(program, program + 1, (model.depth - index) * sizeof(*program));
	sleep_ms(250);
}

static void check_top_has_ended(int status, const char *output)
{
	const struct program *top = &model.stack[--model.depth];

	if (is_running(top->pid))
		FAIL("%d has not ended after: %s", top->number, model.history);
	CHECK_EQ(status_of(top->pid), status);
	CHECK_TEXT(read_file(text_of("/tmp/choice%d", top->number)), output);
}

static void press_one(void)
{
	static const enum button buttons[] = { SELECT, DOWN, DOWN, UP, LEFT };
	enum button button = buttons[random_below(ARRAY_SIZE(buttons))];
	struct program *top = &model.stack[model.depth - 1];
	bool back = button == UP || button == LEFT;
	/* A key that wakes dark pages does nothing else. */
	bool in_the_dark = !LIT(model.rig) && top->kind == PAGES_WITH_LIGHT;

	note(text_of("press %d", button));
	model.woken_at_ms = now_ms();
	for (int i = 0; i < model.depth; i++)
		model.stack[i].key_at_ms = now_ms();
	press_button(model.rig, button);

	if (top->kind == NOTICE)
		check_top_has_ended(0, "");
	else if (top->kind == MENU && button == SELECT)
		check_top_has_ended(0, text_of("%d\n", top->position));
	else if (top->kind == MENU && button == LEFT)
		check_top_has_ended(1, "");
	else if (!in_the_dark)
		top->position = (top->position + (back ? ITEMS - 1 : 1)) % ITEMS;
	if (is_pages(top))
		model.shared_text = text_of("p%d.%d", top->number, top->position);
}

/* How long the light has left, which is negative once it is off. */
static long long light_left_ms(void)
{
	const struct program *top = model.depth ? &model.stack[model.depth - 1] : NULL;

	if (top && !is_pages(top))
		return INT32_MAX;
	if (top && top->kind == PAGES_WITH_LIGHT)
		return top->key_at_ms + PAGES_LIGHT_MS - now_ms();
	return model.light_setting ? model.woken_at_ms + DRIVER_LIGHT_MS - now_ms() : INT32_MIN;
}

static const char *expected_glass(void)
{
	const struct program *top = model.depth ? &model.stack[model.depth - 1] : NULL;

	if (!top || is_pages(top))
		return model.shared_text;
	if (top->kind == NOTICE)
		return text_of("n%d.0", top->number);
	return text_of("m%d.menu|>%d", top->number, top->position);
}

static void check_against_model(void)
{
	struct glass glass;

	/* Let a light that is about to go off do so, or the next key would meet either state. */
	if (llabs(light_left_ms()) < LEEWAY_MS)
		sleep_ms(2 * LEEWAY_MS);
	sim_look(model.rig, &glass);
	if (!glass_matches(&glass, expected_glass()))
		FAIL("%s, not %s, after: %s", glass_describe(&glass), expected_glass(),
		     model.history);
	if (LIT(model.rig) != (light_left_ms() > 0))
		FAIL("the light is wrong after: %s", model.history);
	for (int i = 0; i < model.depth; i++)
		if (!is_running(model.stack[i].pid))
			FAIL("%d has ended after: %s", model.stack[i].number, model.history);
	CHECK_TEXT(attribute(model.rig, "backlight"), model.light_setting ? "100" : "0");
}

/* The seed is in the test's name, so ONLY= with that name repeats a failure. */
static void test_random_stack(const void *seed)
{
	model.rig = RIG(WITH_KEYPAD);
	/* Every third seed runs with the backlight set to off. */
	model.light_setting = (long)seed % 3;
	model.shared_text = "";
	model.history = "";
	random_seed((long)seed);
	QUIETLY("chmod 755 / /tmp; chmod 666 /dev/lcd /dev/input/event*");
	QUIETLY("textlcd set backlight_timeout_s=2 backlight=%d", 100 * model.light_setting);
	model.woken_at_ms = now_ms();

	for (int step = 0; step < STEPS; step++) {
		unsigned int choice = random_below(10);

		if (choice == 0) {
			note("wait");
			sleep_ms(2500);
		} else if (!model.depth || (choice < 5 && model.depth < MAX_PROGRAMS)) {
			start_one();
		} else if (choice < 7) {
			kill_one();
		} else {
			press_one();
		}
		check_against_model();
	}
	while (model.depth) {
		kill_one();
		check_against_model();
	}
	SHELL(1, "pidof textlcd textlcd-keeper textlcd-tidy");
}

REGISTER_TESTS()
{
	quick_test_add(test_key_dismisses_notice, &keypad_display,
		       "stack-key-dismisses-only-the-notice");
	slow_test_add(test_key_dismisses_notice, &plate_display,
		      "stack-key-dismisses-on-the-plate");
	slow_test_add(test_typed_keys, NULL, "stack-covered-menu-drops-typed-keys");
	quick_test_add(test_over_dark_pages, NULL, "stack-menu-over-dark-pages");
	quick_test_add(test_random_stack, (void *)1, "stack-random-seed-1");
	for (long seed = 2; seed <= 6; seed++)
		slow_test_add(test_random_stack, (void *)seed,
			      text_of("stack-random-seed-%ld", seed));
}
