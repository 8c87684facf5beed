// SPDX-License-Identifier: GPL-2.0
/*
 * Tests a display that is unbound or removed while it is in use. Besides the checks
 * here, any kernel warning fails a test. lib/rig.h explains the rig, the glass and the checks.
 */
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "properties.h"
#include "rig.h"
#include "sequences.h"

static const enum bus buses[] = { GPIO_4BIT, GPIO_8BIT, PCF8574 };

/* With the optional PWMs and thermometer, so that the driver has those to take down too. */
static struct rig *fully_wired_rig(enum bus bus)
{
	return RIG(.bus = bus, .node = BACKLIGHT_AND_CONTRAST_PWMS THERMOMETER);
}

/* The node in /dev appears during the probe, and the entry in COUNTERS only at its end. */
static bool probe_has_ended(struct rig *rig)
{
	if (!rig_find(rig))
		return false;
	return strstr(read_file(COUNTERS), text_of("%s:", rig->name));
}

static void wait_for_display(struct rig *rig)
{
	while (!probe_has_ended(rig))
		sleep_ms(10);
	rig_reopen(rig);
	/* Switch repairs off, so that none is half done when a check looks at the glass. */
	attribute_set(rig, "refresh_ms", "0");
}

static void check_works(struct rig *rig)
{
	wait_for_display(rig);
	lcd_show(rig, "works");
	CHECK_GLASS(rig, "works");
}

/* A process that uses the display until it has gone. This is in memory shared with the test. */
struct user {
	struct rig *rig;
	void (*job)(struct user *user);
	unsigned int rounds;	/* of the job's loop, to prove that it has run */
};

static void count_round(struct user *user)
{
	__atomic_add_fetch(&user->rounds, 1, __ATOMIC_RELAXED);
}

/* Fails if the user's process ends first. */
static void wait_for_rounds(struct user *user, pid_t pid, unsigned int rounds)
{
	while (__atomic_load_n(&user->rounds, __ATOMIC_RELAXED) < rounds) {
		CHECK_EQ(waitpid(pid, NULL, WNOHANG), 0);
		sleep_ms(10);
	}
}

static void run_user(void *argument)
{
	struct user *user = argument;

	/* The overlay stays while any copy of this file is open, and the test must remove it. */
	close(user->rig->overlay);
	user->job(user);
}

static void write_until_gone(struct user *user)
{
	static const char frame[] = HOME LIGHT_FLASH "a title far too long for its row\nrow";
	int fd = user->rig->fd;
	char text[64];

	for (;;) {
		if (write(fd, frame, strlen(frame)) <= 0)
			break;
		if (pread(fd, text, sizeof(text), 0) <= 0)
			break;
		/* Only one round in eight waits, so that most writes meet a frame under way. */
		if (random_below(8) == 0 && fsync(fd))
			break;
		count_round(user);
	}
	CHECK_EQ(errno, ENODEV);
}

/* Lays a private screen over the shared one, again and again. The last may outlive the display. */
static void open_pages_until_gone(struct user *user)
{
	static const char page[] = ENTER_PAGE FIELD(4) "a page that slides";

	for (;;) {
		int fd = rig_open_node(user->rig, O_WRONLY);

		if (fd < 0)
			break;
		if (write(fd, page, strlen(page)) <= 0)
			break;
		sleep_ms(random_below(10));
		close(fd);
		count_round(user);
	}
	CHECK(errno == ENODEV || errno == ENOENT);
}

static const char *const attributes[] = { "backlight", "contrast", "marquee_ms", "refresh_ms" };

static void set_attributes_until_gone(struct user *user)
{
	/*
	 * Each suits every attribute, and as a time in ms it keeps the marquee and the repairs
	 * busy. With three values for four attributes, every attribute keeps changing.
	 */
	static const char *const values[] = { "9", "20", "20" };

	for (size_t i = 0;; i++) {
		char *path = attribute_path(user->rig, attributes[i % ARRAY_SIZE(attributes)]);

		if (write_file(path, values[i % ARRAY_SIZE(values)]))
			break;
		count_round(user);
	}
	CHECK(errno == ENODEV || errno == ENOENT);
}

/*
 * Calls @remove while five processes use the display, its text slides and a LED trigger blinks
 * its backlight. Each process must end with the error for a missing device, as must later calls.
 */
static void remove_while_busy(struct rig *rig, void (*remove)(struct rig *rig))
{
	static void (*const jobs[])(struct user *user) = {
		write_until_gone, write_until_gone, set_attributes_until_gone,
		open_pages_until_gone, open_pages_until_gone,
	};
	struct user *users = mmap(NULL, ARRAY_SIZE(jobs) * sizeof(*users), PROT_READ | PROT_WRITE,
				  MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	char *led = text_of("/sys/class/leds/%s::backlight/", rig->name), byte;
	pid_t pids[ARRAY_SIZE(jobs)];

	CHECK(users != MAP_FAILED);
	attribute_set(rig, "overflow", "marquee");
	MUST(write_file(text_of("%strigger", led), "timer"));
	MUST(write_file(text_of("%sdelay_on", led), "10"));
	MUST(write_file(text_of("%sdelay_off", led), "10"));
	for (size_t i = 0; i < ARRAY_SIZE(jobs); i++) {
		users[i].rig = rig;
		users[i].job = jobs[i];
		pids[i] = spawn(run_user, &users[i]);
	}
	/* Wait until every user is at work, and every attribute has been set once. */
	for (size_t i = 0; i < ARRAY_SIZE(jobs); i++)
		wait_for_rounds(&users[i], pids[i], ARRAY_SIZE(attributes));
	sleep_ms(random_below(100));
	/* The users' changes of the backlight must not have ended the trigger. */
	CHECK_HAS(read_file(text_of("%strigger", led)), "[timer]");

	remove(rig);
	for (size_t i = 0; i < ARRAY_SIZE(jobs); i++)
		join(pids[i]);
	CHECK_ERRNO(write(rig->fd, "x", 1), ENODEV);
	CHECK_ERRNO(read(rig->fd, &byte, 1), ENODEV);
	CHECK_ERRNO(fsync(rig->fd), ENODEV);
	CHECK_ERRNO(rig_open_node(rig, O_WRONLY), ENOENT);
}

static void unbind(struct rig *rig)
{
	rig_driver_do(rig, "unbind");
}

/* An unbind puts the light out. The display works after a bind, but a file from before does not. */
static void test_unbind(const void *bus)
{
	struct rig *rig = fully_wired_rig(*(const enum bus *)bus);

	for (int round = 0; round < 3; round++) {
		int old_fd = MUST(dup(rig->fd));

		remove_while_busy(rig, unbind);
		CHECK_EQ(sim_value(rig, "backlight"), 0);
		rig_driver_do(rig, "bind");
		check_works(rig);
		CHECK_ERRNO(write(old_fd, "x", 1), ENODEV);
		close(old_fd);
	}
}

static void test_overlay_removal(const void *bus)
{
	for (int round = 0; round < 2; round++)
		remove_while_busy(fully_wired_rig(*(const enum bus *)bus), rig_remove);
	/* The first name is free again, although files of the removed displays are still open. */
	CHECK_TEXT(RIG(.bus = GPIO_4BIT)->name, "lcd");
}

/* The module refuses to unload while a file is open, and sends the last text before it goes. */
static void test_rmmod(const void *bus)
{
	struct rig *rig = fully_wired_rig(*(const enum bus *)bus);
	struct glass glass;

	attribute_set(rig, "overflow", "marquee");
	attribute_set(rig, "marquee_ms", "1");
	lcd_put(rig, LIGHT_FLASH "a title far too long for its row\nlast words");
	CHECK_ERRNO(module_unload("textlcd"), EWOULDBLOCK);
	close(rig->fd);
	rig->fd = -1;
	MUST(module_unload("textlcd"));
	sim_look(rig, &glass);
	CHECK_HAS(glass_describe(&glass), "|last words");

	module_load("textlcd", "");
	check_works(rig);
}

/* The kernel's leak detector finds nothing. This runs last, so it covers the other tests too. */
static void test_no_leak(const void *unused)
{
	static const char scanner[] = "/sys/kernel/debug/kmemleak";
	struct rig *rig;

	if (access(scanner, F_OK))
		test_skip("only the debug kernel has kmemleak: make test SUITE=debug-kernel");

	rig = fully_wired_rig(PCF8574);
	remove_while_busy(rig, rig_remove);
	close(rig->fd);
	/* kmemleak reports a leak only if it is five seconds old, and only at the second scan. */
	sleep_ms(5000);
	MUST(write_file(scanner, "scan"));
	MUST(write_file(scanner, "scan"));
	CHECK_TEXT(read_file(scanner), "");
}

REGISTER_TESTS()
{
	for (const enum bus *bus = buses; bus < buses + ARRAY_SIZE(buses); bus++) {
		test_add(test_unbind, bus, "lifetime/unbind-on-%s", bus_names[*bus]);
		test_add(test_overlay_removal, bus, "lifetime/overlay-removal-on-%s",
			 bus_names[*bus]);
		test_add(test_rmmod, bus, "lifetime/rmmod-on-%s", bus_names[*bus]);
	}
	test_add(test_no_leak, NULL, "lifetime/no-leak");
}
