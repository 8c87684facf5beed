// SPDX-License-Identifier: GPL-2.0
/* Tests a display that is removed or suspended while it is in use. */
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "rig.h"

#define WIRED	"pwms = <&PANEL 0 50000 0>, <&PANEL 1 50000 0>;" \
		"pwm-names = \"backlight\", \"contrast\";" \
		"io-channels = <&PANEL 1>; io-channel-names = \"temperature\";"

static const enum bus buses[] = { GPIO_4BIT, GPIO_8BIT, PCF8574 };

static void wait_for_display(struct rig *rig)
{
	while (!rig_find(rig) || !strstr(read_file(COUNTERS), text_of("%s:", rig->name)))
		sleep_ms(10);
	rig_reopen(rig);
	attribute_set(rig, "refresh_ms", "0");
}

static void check_works(struct rig *rig)
{
	wait_for_display(rig);
	lcd_show(rig, "works");
	CHECK_GLASS(rig, "works");
}

/* Each of the users below counts its rounds here, to prove that it has run. */
struct user {
	struct rig *rig;
	unsigned int rounds;
};

static void count_round(struct user *user)
{
	__atomic_add_fetch(&user->rounds, 1, __ATOMIC_RELAXED);
}

static void write_until_gone(void *argument)
{
	static const char frame[] = "\033[H\033[L*a title far too long for its row\nrow";
	struct user *user = argument;
	struct rig *rig = user->rig;
	char text[64];

	close(rig->overlay);
	while (write(rig->fd, frame, strlen(frame)) > 0 &&
	       pread(rig->fd, text, sizeof(text), 0) > 0 && (random_below(8) || !fsync(rig->fd)))
		count_round(user);
	CHECK_EQ(errno, ENODEV);
}

/* The last page is closed after the display has gone. */
static void page_until_gone(void *argument)
{
	static const char page[] = "\033[?1049h\033[Lw4;a page that slides";
	struct user *user = argument;
	struct rig *rig = user->rig;
	int fd;

	close(rig->overlay);
	while ((fd = rig_open_node(rig, O_WRONLY)) >= 0 && write(fd, page, strlen(page)) > 0) {
		sleep_ms(random_below(10));
		close(fd);
		count_round(user);
	}
	CHECK(errno == ENODEV || errno == ENOENT);
}

static void poke_until_gone(void *argument)
{
	static const char *const names[] = { "backlight", "contrast", "marquee_ms", "refresh_ms" };
	struct user *user = argument;
	struct rig *rig = user->rig;

	close(rig->overlay);
	for (int i = 0; !write_file(attribute_path(rig, names[i % 4]), i % 3 ? "20" : "9"); i++)
		count_round(user);
	CHECK(errno == ENODEV || errno == ENOENT);
}

/* Two writers, pages, a marquee, a flash, a LED trigger, repairs and sysfs, all at once. */
static void remove_while_busy(struct rig *rig, void (*remove)(struct rig *rig))
{
	static void (*const jobs[])(void *user) = {
		write_until_gone, write_until_gone, poke_until_gone, page_until_gone,
		page_until_gone,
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
		pids[i] = spawn(jobs[i], &users[i]);
	}
	/* Four rounds take the one that writes to sysfs through all its attributes. */
	for (size_t i = 0; i < ARRAY_SIZE(jobs); i++)
		while (__atomic_load_n(&users[i].rounds, __ATOMIC_RELAXED) < 4) {
			CHECK_EQ(waitpid(pids[i], NULL, WNOHANG), 0);
			sleep_ms(10);
		}
	sleep_ms(random_below(100));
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

static void test_unbind(const void *bus)
{
	struct rig *rig = RIG(.bus = *(const enum bus *)bus, .node = WIRED);

	for (int round = 0; round < 3; round++) {
		int stale = MUST(dup(rig->fd));

		remove_while_busy(rig, unbind);
		CHECK_EQ(sim_value(rig, "backlight"), 0);
		rig_driver_do(rig, "bind");
		check_works(rig);
		CHECK_ERRNO(write(stale, "x", 1), ENODEV);
	}
}

static void test_overlay_removal(const void *bus)
{
	for (int round = 0; round < 2; round++)
		remove_while_busy(RIG(.bus = *(const enum bus *)bus, .node = WIRED), rig_remove);
	CHECK_TEXT(RIG(.bus = GPIO_4BIT)->name, "lcd");
}

static void test_rmmod(const void *bus)
{
	struct rig *rig = RIG(.bus = *(const enum bus *)bus, .node = WIRED);
	struct glass glass;

	attribute_set(rig, "overflow", "marquee");
	attribute_set(rig, "marquee_ms", "1");
	lcd_put(rig, "\033[L*a title far too long for its row\nlast words");
	CHECK_ERRNO(module_unload("textlcd"), EWOULDBLOCK);
	close(rig->fd);
	rig->fd = -1;
	MUST(module_unload("textlcd"));
	sim_look(rig, &glass);
	CHECK_HAS(glass_describe(&glass), "|last words");

	module_load("textlcd", "");
	check_works(rig);
}

static void test_suspend(const void *bus)
{
	struct rig *rig = rig_bind(&(struct rig_spec){
		.bus = *(const enum bus *)bus,
		.panel = "switched-supply;",
		.root = "vdd: vdd { compatible = \"regulator-fixed\"; regulator-name = \"vdd\";"
			"gpio = <&PANEL 13 0>; enable-active-high; };",
		.node = UTF8 WIRED "vdd-supply = <&vdd>;" });
	struct glass before, after;

	wait_for_display(rig);
	attribute_set(rig, "backlight", "40");
	attribute_set(rig, "contrast", "60");
	lcd_show(rig, "café\nawake\033[LC\033[LR");
	CHECK_GLASS(rig, " caf{a}| awake");
	sim_look(rig, &before);
	sim_do(rig, "zero");

	MUST(write_file("/sys/class/rtc/rtc0/wakealarm", "+4"));
	MUST(write_file("/sys/power/state", "freeze"));
	MUST(fsync(rig->fd));
	sim_look(rig, &after);
	CHECK(glass_equal(&before, &after));
	CHECK_EQ(glass_value(&after, "suspends"), 1);
	CHECK_EQ(glass_value(&after, "asleep-supplied"), 0);
	CHECK_EQ(glass_value(&after, "asleep-high-pins"), 0);
	CHECK_EQ(glass_value(&after, "asleep-backlight"), 0);
	CHECK_EQ(glass_value(&after, "late-accesses"), 0);
	CHECK_EQ(glass_value(&after, "power-ons"), 1);
	CHECK_EQ(glass_value(&after, "back-feeds"), 0);
	CHECK_EQ(glass_value(&after, "backlight"), 40);
	CHECK_EQ(glass_value(&after, "contrast"), 600);
	CHECK_NO_BREACH(rig);

	unbind(rig);
	CHECK_EQ(sim_value(rig, "powered"), 0);
}

/* Last, so that it covers the tests before it. A leak is reported at the second scan. */
static void test_no_leak(const void *unused)
{
	static const char scanner[] = "/sys/kernel/debug/kmemleak";
	struct rig *rig;

	if (access(scanner, F_OK))
		test_skip("only the debug kernel has kmemleak: make test SUITE=debug-kernel");

	rig = RIG(.bus = PCF8574, .node = WIRED);
	remove_while_busy(rig, rig_remove);
	close(rig->fd);
	/* Younger objects are not reported. */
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
		test_add(test_suspend, bus, "lifetime/suspend-on-%s", bus_names[*bus]);
	}
	test_add(test_no_leak, NULL, "lifetime/no-leak");
}
