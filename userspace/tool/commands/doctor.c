// SPDX-License-Identifier: GPL-2.0
/* textlcd doctor: follows the chain from overlay to display, and reports where it breaks. */
#include "../command.h"
#include "../display/display.h"
#include "../doctor/binding.h"
#include "../doctor/facts.h"
#include "../doctor/lines.h"
#include "../doctor/report.h"
#include "../doctor/running.h"

/* Each option as the user wrote it, or NULL if it is absent. */
static struct {
	const char *report;
} given;

static int run_doctor(int count, char **operands)
{
	const char *sysfs = display_attributes();

	if (given.report) {
		facts_print(sysfs);
		return EXIT_SUCCESS;
	}
	doctor_check_config_lines();
	if (sysfs)
		doctor_check_running(sysfs);
	else
		doctor_check_binding();
	return report_problem_count() ? EXIT_FAILURE : EXIT_SUCCESS;
}

static const struct command_option options[] = {
	{ "report", 0, NULL, "only print what a bug report needs; best with sudo", &given.report },
	{}
};

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Say why the display does not work, and what to do",
	.details = "It changes nothing, and exits with 1 if it finds a cause. Run it as the user\n"
		   "who is to use the display.\n",
	.options = options,
	.run = run_doctor,
};
