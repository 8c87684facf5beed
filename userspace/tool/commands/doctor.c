// SPDX-License-Identifier: GPL-2.0
/* textlcd doctor: follows the chain from overlay to display, and reports where it breaks. */
#include "../command.h"
#include "../display/display.h"
#include "../doctor/binding.h"
#include "../doctor/lines.h"
#include "../doctor/report.h"
#include "../doctor/running.h"

static int run_doctor(int count, char **operands)
{
	const char *sysfs = display_attributes();

	doctor_check_config_lines();
	if (sysfs)
		doctor_check_running(sysfs);
	else
		doctor_check_binding();
	return report_problem_count() ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Say why the display does not work, and what to do",
	.details = "It changes nothing, and exits with 1 if it finds a cause. Run it as the user\n"
		   "who is to use the display.\n",
	.run = run_doctor,
};
