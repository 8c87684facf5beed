// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a test of each row in the table of troubleshooting.md that says which command finds the
 * symptom. The test brings the symptom about, and that command must name its cause or cure. A
 * row with no case here fails, and so does a case with no row. tool.h explains the set-up.
 */
#include "tool.h"

#define MANUAL		"/manual/troubleshooting.md"
#define ON_BACKPACK	{ .bus = PCF8574 }
#define SIM(command)	"echo " command " >/sys/kernel/debug/textlcd-sim/panel0/control;"
/* Put before the command, this has a process hold a file open for as long as that takes. */
#define HOLDING(file)	"exec 3>" file ";"

static const struct symptom {
	const char *start;	/* of the row's first column */
	struct rig_spec spec;
	const char *cause;	/* a shell command that brings it about */
	int status;
	const char *expected;
	bool as_user;
} symptoms[] = {
	{ "no `/dev/lcd`", { .no_display = true }, "", 1, "no overlay is loaded" },
	{ "two displays", {},
	  "mkdir -p /boot; printf 'dtoverlay=textlcd\\n%.0s' 1 2 >/boot/config.txt;", 1,
	  "its own unit=" },
	{ "`Permission denied`", {}, "", 1, "no permission to use /dev/lcd", .as_user = true },
	{ "an old program says", {}, "", 0, "textlcd adopt COMMAND" },
	{ "an old program shows", ON_BACKPACK, HOLDING("$(echo /dev/i2c-*)"), 0,
	  "open now, and may be one" },
	{ "what a program writes", {}, HOLDING("/dev/lcd") "printf '\\033[?1049h' >&3;", 1,
	  "It is that of process" },
	{ "blank, though", {}, "printf '\\033[Ld' >/dev/lcd;", 1, "is switched off" },
	{ "lit but empty", { .bus = OWN_I2C, .controller = "st7032" }, "textlcd set contrast=0;", 1,
	  "the contrast is at 0" },
	{ "dark, with", {}, "textlcd set backlight=0;", 1, "the backlight is at 0" },
	{ "\"does not answer\"", { .bus = PCF8574, .i2c = "unplugged;" }, "", 1,
	  "nothing answers at address 0x27" },
	{ "\"the busy flag", { .node = BUSY_FLAG }, SIM("stick-busy 1") "textlcd print x;", 1,
	  "Check its supply and wires" },
	{ "`°` or `é`", {}, "echo 23°C >/dev/lcd;", 1, "encoding=utf-8" },
	{ "a file shows", {}, "printf 'Caf\\351\\n' >/dev/lcd;", 1, "--file FILE" },
	{ "only the first row", ON_BACKPACK, SIM("stick-low 10"), 1,
	  "E, on the backpack's pin P2" },
	{ "a backpack answers", { .bus = PCF8574, .i2c = "pin-map = <6 5 4 7 0 1 2 3>;" }, "", 1,
	  "textlcd wiring --i2c" },
	{ "steady wrong", ON_BACKPACK, SIM("swap 6 7"), 1, "data lines are in another order" },
	{ "characters missing", { .bus = PCF8574, .panel = "oscillator-hz = <140000>;" }, "", 1,
	  "oscillator=140000" },
	/* The simulator does garble this one, as selftest.c checks with its user who looks. */
	{ "garbled, though", { .panel = "rise-ns = <10000>;" }, "echo n |", 1, "edge_ns=20000" },
	{ "garbage now and then", ON_BACKPACK, SIM("stray-pulse 3000"), 1, "likely noise" },
};

struct row {
	const char *symptom, *command;
};

static const struct symptom *symptom_of(const struct row *row)
{
	for (size_t i = 0; i < ARRAY_SIZE(symptoms); i++)
		if (!strncmp(row->symptom, symptoms[i].start, strlen(symptoms[i].start)))
			return &symptoms[i];
	FAIL("nothing checks that %s finds: %s", row->command, row->symptom);
}

static void run_command(void *argument)
{
	const struct row *row = argument;
	const struct symptom *symptom = symptom_of(row);

	if (symptom->as_user)
		become_user(false);
	/* Without the exit, the shell would become the command, and hold no file of its own. */
	CHECK_HAS(SHELL(symptom->status, "%s textlcd %s; exit", symptom->cause, row->command),
		  symptom->expected);
}

static void test_row(const void *row)
{
	rig_bind(&symptom_of(row)->spec);
	sleep_ms(PATIENCE_MS);
	QUIETLY("chmod 755 / /tmp; chmod 666 /tmp/output");
	join(spawn(run_command, (void *)row));
	log_take();
}

static struct row rows[64];
static int row_count;

static void test_rows_and_cases_agree(const void *unused)
{
	for (int i = 0; i < row_count; i++)
		symptom_of(&rows[i]);
	CHECK_EQ(row_count, ARRAY_SIZE(symptoms));
}

REGISTER_TESTS()
{
	char *manual = read_file(MANUAL), *line;

	while ((line = strsep(&manual, "\n"))) {
		struct row *row = &rows[row_count];
		char *symptom, *command;

		if (sscanf(line, "| %m[^|]|%*[^|]|%*[^|]| `%m[a-z]`", &symptom, &command) != 2)
			continue;
		*row = (struct row){ symptom, command };
		(strcmp(command, "doctor") ? slow_test_add : quick_test_add)(test_row, row,
			text_of("symptom-%d-is-found-by-%s", ++row_count, command));
	}
	quick_test_add(test_rows_and_cases_agree, NULL, "symptoms-each-have-a-check");
}
