// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd doctor: sets up each problem that it can name, and follows its advice where
 * that is a command. tool.h explains the set-up.
 */
#include <fcntl.h>
#include <signal.h>

#include "tool.h"

static char *check_only_problem_at(int line, const char *problem)
{
	char *output = shell_at(__FILE__, line, 1, "textlcd doctor");

	check_text_at(__FILE__, line, "the output", output, problem, false);
	if (count_of(output, "Problem:") != 1)
		fail_at(__FILE__, line, "more than one problem:\n%s", output);
	return output;
}

/* Runs the doctor, which must name @problem and no other. Returns all that it printed. */
#define ONLY_PROBLEM(problem) check_only_problem_at(__LINE__, problem)

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* Runs the commands in the doctor's @output, after which it must find no problem. */
static void follow_advice(char *output)
{
	for (char *line = strtok(output, "\n"); line; line = strtok(NULL, "\n"))
		if (starts_with(line, "    echo ") || starts_with(line, "    sudo ") ||
		    starts_with(line, "    textlcd set ") || starts_with(line, "    textlcd reset"))
			run_advice(line);
	CHECK_HAS(SHELL(0, "textlcd doctor"), "No problem found");
}

static void test_healthy(const void *unused)
{
	struct rig *rig = rig_bind(&(struct rig_spec){ .columns = 20, .rows = 4 });
	char *greeting = lcd_read(rig);

	CHECK_HAS(SHELL(0, "textlcd doctor"), "the driver runs /dev/lcd as a 20x4 display");
	CHECK_TEXT(lcd_read(rig), greeting);
	CHECK_HAS(SHELL(1, "textlcd doctor --device /dev/lcd7"), "Try --device /dev/lcd\n");
	CHECK_HAS(SHELL(1, "textlcd doctor --device /dev/null"), "/dev/null is not a display");
}

/* With no display in the device tree, the advice depends on what a Pi's /boot holds. */
static void test_no_overlay(const void *unused)
{
	module_load("textlcd", "");
	QUIETLY("rm -rf /boot; mkdir -p /boot/firmware/overlays");
	QUIETLY("echo '#dtoverlay=textlcd' >/boot/firmware/config.txt");
	CHECK_HAS(ONLY_PROBLEM("no overlay"), "Add dtoverlay=textlcd to /boot/firmware/config.txt");
	QUIETLY("echo dtoverlay=textlcd,pin_rs=5 >>/boot/firmware/config.txt");
	CHECK_HAS(ONLY_PROBLEM("no overlay"), "overlays/textlcd.dtbo is missing");
	QUIETLY("touch /boot/firmware/overlays/textlcd.dtbo");
	CHECK_HAS(ONLY_PROBLEM("no overlay"), "has 'dtoverlay=textlcd,pin_rs=5', so reboot");
	QUIETLY("cd /boot/firmware; mkdir current; mv overlays current; mv config.txt extra.txt");
	put_file("/boot/firmware/config.txt", "[cm4]\r\ninclude extra.txt\r\n");
	CHECK_HAS(ONLY_PROBLEM("no overlay"), "extra.txt has 'dtoverlay=textlcd,pin_rs=5' under");
}

/* Lines that the firmware accepts. With no @expected problem, they also do what they say. */
static const struct trial config_lines[] = {
	{ "dtoverlay=textlcd,display_width=20,display_height=4\ndtoverlay=textlcd-i2c",
	  "the same unit" },
	{ "dtoverlay=textlcd\ndtoverlay=textlcd,pin_en=16,unit=0", "the same unit" },
	{ "dtoverlay=hd44780-lcd\n[pi4]\ndtoverlay=textlcd-module,aqm0802", "the same unit" },
	{ "[pi4]\ndtoverlay=textlcd-spi,unit=1\ndtoverlay=textlcd,unit=1", "the same unit" },
	{ "dtoverlay=textlcd-i2c\ndtoverlay=textlcd-i2c,unit=1", "the same addr" },
	{ "dtoverlay=textlcd-i2c,mjkdz\ndtparam=joyit", "both mjkdz and joyit" },
	{ "dtoverlay=textlcd-i2c,mjkdz,mcp23008", "both mcp23008 and mjkdz" },
	{ "dtoverlay=textlcd-spi,dogm081,dogm163", "both dogm081 and dogm163" },
	{ "dtoverlay=textlcd-module,addr=0x3d,nhd-0216cw", "Put nhd-0216cw first" },
	{ "dtoverlay=textlcd-module,nhd-0216cw,addr=0x3d,five_volts\ndtparam=i2c_arm" },
	{ "dtoverlay=textlcd-i2c,addr=0x21,mcp23008,widehk,split_line" },
	{ "dtoverlay=textlcd\ndtoverlay=textlcd,pin_en=16\ndtparam=unit=1" },
	{ "dtoverlay=textlcd-i2c\ndtoverlay=textlcd-i2c,unit=1,addr=0x26" },
	{ "[pi4]\ndtoverlay=textlcd\n[pi5]\ndtoverlay=textlcd\n[none]\ndtoverlay=textlcd" },
};

static void test_config_lines(const void *unused)
{
	RIG();
	QUIETLY("mkdir -p /boot/firmware");
	for (size_t i = 0; i < ARRAY_SIZE(config_lines); i++) {
		put_file("/boot/firmware/config.txt", config_lines[i].given);
		if (config_lines[i].expected)
			ONLY_PROBLEM(config_lines[i].expected);
		else
			CHECK_HAS(SHELL(0, "textlcd doctor"), "No problem found");
	}
	QUIETLY("rm -rf /boot");
}

static void install_module(const char *kernel)
{
	QUIETLY("mkdir -p /lib/modules/%s/updates", kernel);
	QUIETLY("cp /modules/textlcd.ko /lib/modules/%s/updates; depmod %s", kernel, kernel);
}

static void test_module(const void *unused)
{
	const char *kernel = SHELL(0, "printf $(uname -r)");
	char *output;

	module_load("textlcd-sim", "");
	rig_apply(&(struct rig_spec){});
	QUIETLY("rm -rf /lib/modules");
	install_module("6.1.0-old");
	output = ONLY_PROBLEM(text_of("not built for this kernel, %s", kernel));
	CHECK_HAS(output, "apt install linux-headers-");
	install_module(kernel);
	follow_advice(ONLY_PROBLEM("installed but not loaded"));
}

static void test_mainline_first(const void *unused)
{
	struct rig *rig = rig_open_mainline(&(struct rig_spec){});

	close(rig->fd);
	CHECK_HAS(SHELL(1, "textlcd print hello"), "run: textlcd doctor");
	follow_advice(ONLY_PROBLEM("mainline's hd44780 module bound to /display0 first"));
}

static void test_pin_taken(const void *unused)
{
	struct rig *rig = RIG();
	char *output;
	pid_t holder;

	rig_driver_do(rig, "unbind");
	ONLY_PROBLEM("no driver is bound to /display0");
	/* This holds six lines while it waits for a key. Of them, the display uses only RS. */
	holder = start(text_of("sleep 60 | textlcd wiring --step >/dev/null %s",
			       "--rs RS --en VDD --d4 D0 --d5 D1 --d6 D2 --d7 D3"));
	sleep_ms(PATIENCE_MS);
	CHECK_ERRNO(write_file("/sys/bus/platform/drivers/textlcd/bind", "display0"), EBUSY);
	output = ONLY_PROBLEM("in rs-gpios of /display0, is taken by \"textlcd wiring\"");
	stop(holder);
	follow_advice(output);
	log_take();
}

/* Device trees with one mistake each. On the panel, line 7 is D7, 8 is RS and 10 is E. */
static const struct node_case {
	const char *name, *problem;
	struct rig_spec spec;
} node_cases[] = {
	{ "pin-hogged",
	  "in enable-gpios of /display0, is taken by \"fan\"",
	  { .panel = "fan { gpio-hog; gpios = <10 0>; output-low; };" } },
	{ "pin-twice",
	  "is in both data-gpios and rs-gpios of /display0",
	  { .node = "rs-gpios = <&PANEL 7 0>;" } },
	{ "pin-out-of-range",
	  "rs-gpios of /display0 names line 40",
	  { .node = "rs-gpios = <&PANEL 40 0>;" } },
	{ "gpio-chip-missing",
	  "the GPIO chip in rs-gpios of /display0 has no driver",
	  { .root = "late: late { gpio-controller; #gpio-cells = <2>; };",
	    .node = "rs-gpios = <&late 0 0>;" } },
	{ "pwm-missing",
	  "/display0 waits for another device: textlcd: pwms",
	  { .root = "late: late { #pwm-cells = <3>; };",
	    .node = "pwms = <&late 0 50000 0>; pwm-names = \"contrast\";" } },
	{ "node-refused",
	  "display-height-chars must be a number from 1 to 4",
	  { .node = "display-height-chars = <5>;" } },
	{ "node-disabled", "/display0 is disabled", { .node = "status = \"disabled\";" } },
	{ "i2c-off", "dtparam=i2c_arm=on",
	  { .bus = PCF8574, .panel = "status = \"disabled\";" } },
	{ "i2c-wrong-address",
	  "nothing answers at address 0x27 on I2C bus",
	  { .bus = PCF8574, .i2c = "address = <0x3f>;" } },
	{ "i2c-other-address", "give the overlay addr=0x27",
	  { .bus = PCF8574, .node = "reg = <0x3f>;" } },
	{ "silent-grove", "Do not run i2cdetect",
	  { .bus = OWN_I2C, .controller = "aip31068", .i2c = "unplugged;" } },
	{ "st7032-refused", "textlcd,five-volts: no setting",
	  { .bus = OWN_I2C, .controller = "st7032", .node = "textlcd,five-volts;" } },
	{ "spi-off", "dtparam=spi=on",
	  { .bus = OWN_SPI, .controller = "st7036", .panel = "status = \"disabled\";" } },
	{ "spi-pin-used-twice", "is in both rs-gpios and reset-gpios",
	  { .bus = OWN_SPI, .controller = "st7036", .node = "reset-gpios = <&PANEL 8 1>;" } },
};

static void test_node(const void *argument)
{
	const struct node_case *row = argument;

	rig_bind(&row->spec);
	sleep_ms(PATIENCE_MS);
	ONLY_PROBLEM(row->problem);
	log_take();
}

static void test_products(const void *unused)
{
	for (const struct product *product = products; product->name; product++) {
		struct rig *rig = rig_open(&product->spec);

		CHECK_HAS(SHELL(0, "textlcd doctor"), "No problem found");
		put_away(rig);
	}
}

static void test_busy_for_ever(const void *unused)
{
	struct rig *rig = RIG(.node = BUSY_FLAG);

	sim_do(rig, "stick-busy 1");
	CHECK_HAS(SHELL(1, "textlcd print hello"), "the display does not answer");
	ONLY_PROBLEM("the display does not answer");
	log_take();
}

static void test_levels(const void *unused)
{
	struct rig *rig = RIG(.node = "pwms = <&PANEL 1 50000 0>; pwm-names = \"contrast\";");

	lcd_show(rig, BACKLIGHT_OFF);
	follow_advice(ONLY_PROBLEM("the backlight is at 0"));
	attribute_set(rig, "contrast", "0");
	follow_advice(ONLY_PROBLEM("the contrast is at 0"));
}

static void test_black_backlight(const void *unused)
{
	rig_open(&plate_display);
	QUIETLY("echo 0 0 0 >/sys/class/leds/lcd::backlight/multi_intensity");
	follow_advice(ONLY_PROBLEM("its colour (multi_intensity) is 0 0 0"));
}

static void test_newer_grove(const void *unused)
{
	struct rig_spec spec = product_named("grove-rgb-v4")->spec;

	/* The device tree describes a v4, but the simulated backlight chip is that of a v5. */
	spec.i2c = text_of("lamp = \"sgm31323\"%s", strchr(spec.i2c, ';'));
	rig_bind(&spec);
	sleep_ms(PATIENCE_MS);
	CHECK_HAS(ONLY_PROBLEM("the backlight stays dark"), "textlcd-module,grove-rgb-v5 ");
	log_take();
}

/* A program that drives the display itself gets EBUSY, and the cure is "textlcd adopt". */
static void check_leads_to_adopt(const struct rig_spec *spec)
{
	struct rig *rig = rig_open(spec);
	/* An I2C device's name starts with the number of its bus. */
	char *path = rig_is_on_i2c(rig) ? text_of("/dev/i2c-%d", atoi(rig->device)) :
					  "/dev/gpiochip0";
	char *output = SHELL(0, "textlcd doctor");
	int fd;

	CHECK_HAS(output, "(EBUSY)");
	CHECK_HAS(output, "Run it as: textlcd adopt COMMAND\n");
	CHECK(!strstr(output, "Process"));
	output = SHELL(0, "textlcd adopt bash -c 'exec 3<%s; textlcd doctor; :'", path);
	CHECK(!strstr(output, "Process"));
	fd = MUST(open(path, O_RDWR | O_CLOEXEC));
	CHECK_HAS(SHELL(0, "textlcd doctor"), text_of("Process %d (tests) has %s", getpid(), path));
	close(fd);
	put_away(rig);
}

static void test_leads_to_adopt(const void *unused)
{
	static const char *const names[] = { "grove-lcd", "aqm0802", "us2066-16x2", "plate" };

	check_leads_to_adopt(&(struct rig_spec){});
	check_leads_to_adopt(&(struct rig_spec){ .bus = PCF8574 });
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		check_leads_to_adopt(&product_named(names[i])->spec);
}

static void look_for_page_as_user(void *unused)
{
	become_user(true);
	CHECK_HAS(ONLY_PROBLEM("page is on top"), "sudo textlcd doctor can tell whose it is");
}

/* Of the three processes that have the display open, only the last is to blame. */
static void test_page_on_top(const void *unused)
{
	struct rig *rig = RIG(WITH_KEYPAD);
	pid_t below = start_shown("textlcd menu c d"), menu = start_shown("textlcd menu a b");
	char *output = ONLY_PROBLEM(text_of("It is that of process %d (textlcd). To", menu));

	CHECK_EQ(count_of(output, "that of process"), 1);
	QUIETLY("chmod 755 / /tmp; chmod 666 /tmp/output /dev/lcd");
	join(spawn(look_for_page_as_user, NULL));
	stop(below);
	MUST(kill(menu, SIGSTOP));
	lcd_show(rig, "Hello");
	output = ONLY_PROBLEM(text_of("process %d (textlcd), which is stopped", menu));
	run_advice(strstr(output, "kill "));
	CHECK_EQ(status_of(menu), -SIGTERM);
	CHECK_GLASS(rig, "Hello");
	CHECK_HAS(SHELL(0, "textlcd doctor"), "No problem found");
}

static void test_switched_off(const void *unused)
{
	struct rig *rig = RIG();
	pid_t watcher = start_shown("textlcd show --watch");

	QUIETLY("printf '\\033[Ld' >/dev/lcd; textlcd print hello");
	CHECK_HAS(SHELL(0, "textlcd show"), "switched off; textlcd reset switches it on\n┌");
	CHECK_HAS(SHELL(0, "textlcd doctor --report"), "state ok, switched off");
	sleep_ms(PATIENCE_MS);
	follow_advice(ONLY_PROBLEM("the display is switched off"));
	QUIETLY("textlcd print hello; textlcd show >/dev/null");
	CHECK_GLASS(rig, "hello");
	sleep_ms(PATIENCE_MS);
	stop(watcher);
	CHECK_EQ(count_of(read_file("/tmp/errors"), "switched off"), 1);
	CHECK_EQ(count_of(read_file("/tmp/errors"), "switched on again"), 1);
}

static void test_possible_causes(const void *unused)
{
	struct rig *rig = RIG(.bus = PCF8574);
	char *output;

	CHECK_HAS(SHELL(0, "textlcd doctor"), "It has no text in view");
	attribute_set(rig, "backlight_timeout_s", "60");
	sim_do(rig, "plug 0");
	SHELL(1, "textlcd print Hello");
	sim_do(rig, "plug 1");
	sleep_ms(5000);
	output = SHELL(0, "textlcd doctor");
	CHECK(!strstr(output, "no text"));
	CHECK_HAS(output, "has not changed for 60 s");
	CHECK_HAS(output, "transfers have failed");
	log_take();
}

static void test_report(const void *unused)
{
	char *version = SHELL(0, "printf $(textlcd --version | cut -d' ' -f2)"), *report;
	struct rig *rig;

	CHECK_HAS(SHELL(0, "textlcd doctor --report"), "module:     not loaded\n");
	rig = RIG(.bus = PCF8574, .columns = 20, .rows = 4, .i2c = "clock-frequency = <400000>;",
		  .node = UTF8 "label = \"secret\"; textlcd,oscillator-hz = <140000>;");
	MUST(sethostname("secret", strlen("secret")));
	lcd_show(rig, "secret");
	report = SHELL(0, "USER=secret textlcd doctor --report");
	CHECK(!strstr(report, "secret"));
	CHECK_HAS(report, text_of("tool:       %s, 64-bit\nmodule:     %s\n", version, version));
	CHECK_HAS(report, SHELL(0, "uname -rm"));
	CHECK_HAS(report, "board:      linux,dummy-virt\ndisplay:    20x4 hd44780, state ok\n");
	CHECK_HAS(report, text_of("0x27 on I2C bus %d (textlcd-sim), at 400000 Hz",
				  atoi(rig->device)));
	CHECK_HAS(report, "textlcd,character-rom=a00 textlcd,oscillator-hz=140000\n");
	CHECK_HAS(report, " encoding=utf-8 ");
	CHECK_HAS(report, text_of("frames %ld bytes", lcd_counter(rig, "frames")));
	CHECK_HAS(report, text_of("log:        textlcd %s: ", rig->device));

	RIG();
	CHECK_HAS(SHELL(0, "textlcd doctor --report -d /dev/lcd1"),
		  "pins:       data-gpios=4,5,6,7 rs-gpios=8 ");
}

static void test_encodings(const void *unused)
{
	struct rig *rig = RIG();

	QUIETLY("mkdir -p /etc/udev/rules.d; echo 23°C >/dev/lcd");
	follow_advice(ONLY_PROBLEM("looks like UTF-8, but its encoding is raw"));
	QUIETLY("printf 'Caf\\351\\n' >/tmp/western; cat /tmp/western >/dev/lcd");
	CHECK_HAS(ONLY_PROBLEM("looks like Windows-1252"), "textlcd print --clear --file FILE");
	QUIETLY("printf '\\377\\376H\\0i\\0' >/tmp/wide; cat /tmp/wide >/dev/lcd");
	ONLY_PROBLEM("looks like UTF-16");
	QUIETLY("textlcd print --clear --file /tmp/wide");
	CHECK_GLASS(rig, "Hi");
	/* Code 0xdf is the ROM's degree sign, so this byte is meant. */
	QUIETLY("printf '23\\337C' >/dev/lcd");
	CHECK_HAS(SHELL(0, "textlcd doctor"), "No problem found");
}

/*
 * The driver can be built on mainline's charlcd core. The doctor works there, but print does
 * not.
 */
static void test_charlcd_backend(const void *unused)
{
	module_load("charlcd", "");
	module_load("textlcd-on-charlcd", "");
	rig_bind(&(struct rig_spec){});
	SHELL(0, "echo 0 >/sys/bus/platform/devices/display0/backlight");
	follow_advice(ONLY_PROBLEM("the backlight is at 0"));
	CHECK_HAS(SHELL(1, "textlcd print hello"), "textlcd's own front end");
}

struct as_user {
	bool in_video;		/* the group that the udev rule gives the display to */
	const char *advice;	/* or NULL if the user should have access */
};

static void run_as_user(void *argument)
{
	const struct as_user *user = argument;

	become_user(user->in_video);
	if (user->advice)
		CHECK_HAS(ONLY_PROBLEM("no permission to use /dev/lcd"), user->advice);
	else
		CHECK_HAS(SHELL(0, "textlcd doctor"), "No problem found");
}

static void check_as_user(struct as_user user)
{
	join(spawn(run_as_user, &user));
}

static void test_permission(const void *unused)
{
	RIG();
	QUIETLY("mkdir -p /etc; echo video:x:%d: >/etc/group; chmod 666 /tmp/output", VIDEO_GROUP);
	QUIETLY("chmod 755 / /tmp");
	check_as_user((struct as_user){ .in_video = true, .advice = "udev rule" });
	QUIETLY("chgrp video /dev/lcd; chmod 660 /dev/lcd");
	check_as_user((struct as_user){ .in_video = false, .advice = "usermod -aG video" });
	check_as_user((struct as_user){ .in_video = true });
}

/* With /dev/lcd missing, a shell's redirection makes an ordinary file of that name. */
static void test_device_file(const void *unused)
{
	RIG();
	MUST(unlink("/dev/lcd"));
	ONLY_PROBLEM("the display works, but /dev/lcd is missing");
	QUIETLY("echo Hello >/dev/lcd");
	ONLY_PROBLEM("/dev/lcd is an ordinary file");
	CHECK_HAS(SHELL(1, "textlcd print other"), "not a display");
	CHECK_TEXT(read_file("/dev/lcd"), "Hello\n");
	MUST(unlink("/dev/lcd"));
}

REGISTER_TESTS()
{
	tool_test_add(test_healthy, NULL, "doctor-finds-nothing-and-changes-nothing");
	tool_test_add(test_no_overlay, NULL, "doctor-no-overlay");
	quick_test_add(test_config_lines, NULL, "doctor-lines-that-do-not-combine");
	tool_test_add(test_module, NULL, "doctor-module-not-built-or-loaded");
	tool_test_add(test_mainline_first, NULL, "doctor-mainline-bound-first");
	gpio_test_add(test_pin_taken, NULL, "doctor-pin-taken");
	for (size_t i = 0; i < ARRAY_SIZE(node_cases); i++)
		tool_test_add(test_node, &node_cases[i], text_of("doctor-%s", node_cases[i].name));
	tool_test_add(test_products, NULL, "doctor-passes-each-other-display");
	tool_test_add(test_busy_for_ever, NULL, "doctor-busy-flag-stuck");
	tool_test_add(test_levels, NULL, "doctor-backlight-or-contrast-at-0");
	tool_test_add(test_black_backlight, NULL, "doctor-colour-at-0");
	tool_test_add(test_newer_grove, NULL, "doctor-names-the-newer-grove");
	tool_test_add(test_leads_to_adopt, NULL, "doctor-leads-to-adopt");
	quick_test_add(test_page_on_top, NULL, "doctor-names-whose-page-is-on-top");
	quick_test_add(test_switched_off, NULL, "doctor-and-show-say-that-it-is-off");
	quick_test_add(test_possible_causes, NULL, "doctor-mentions-possible-causes");
	quick_test_add(test_report, NULL, "doctor-report");
	tool_test_add(test_encodings, NULL, "doctor-wrong-encoding");
	slow_gpio_test_add(test_charlcd_backend, NULL, "doctor-on-the-charlcd-backend");
	tool_test_add(test_permission, NULL, "doctor-no-permission");
	tool_test_add(test_device_file, NULL, "doctor-device-file");
}
