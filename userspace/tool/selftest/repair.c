// SPDX-License-Identifier: GPL-2.0
/* Puts the display out of step, times the driver's repair, and asks whether one can be seen. */
#include <unistd.h>

#include "bench.h"
#include "port.h"
#include "repair.h"

/* The user's refresh_ms is tested if it lies between these. The second is the default. */
#define SHORTEST_REFRESH_MS	1000
#define LONGEST_REFRESH_MS	5000
/* For a busy computer, which is no fault of the display's. */
#define GRACE_MS		1000
#define WATCHED_REFRESH_MS	500

/* Spoils a cell, and leaves half a byte, which the reset's first pulse will turn into "home". */
static void put_out_of_step(void)
{
	port_take_over();
	bench.needs_repair = true;
	for (int controller = 0; controller < port_controllers(); controller++) {
		port_choose(controller);
		port_write(PANEL_DATA, '#');
		port_write_nibble(PANEL_INSTRUCTION, 0);
	}
}

static void time_repair(const struct picture *picture, bool (*shows)(const struct picture *))
{
	int refresh_ms = clamp(bench.refresh_ms ?: LONGEST_REFRESH_MS, SHORTEST_REFRESH_MS,
			       LONGEST_REFRESH_MS);
	int limit_ms = refresh_ms + GRACE_MS, took_ms;

	/* The longest wait is for a fault that comes just after a repair. */
	bench_repair();
	put_out_of_step();
	took_ms = bench_await_repair(refresh_ms, limit_ms);
	bench_check_undisturbed();
	if (!shows(picture)) {
		bench.needs_repair = true;
		bench_fault(format("put out of step, it was not repaired within %d ms.", limit_ms));
		advise("If it is an OLED, switch it off and on, and set refresh_ms=0.");
		advise("If not, please send us the report.");
		exit(EXIT_FAILURE);
	}
	bench_note("repair", format("back in step %s %d ms, with refresh_ms at %d",
				    took_ms == NOT_SEEN ? "within" : "after",
				    took_ms == NOT_SEEN ? limit_ms : took_ms, refresh_ms));
}

static void ask_whether_seen(void)
{
	bool steady;

	bench_set_refresh(WATCHED_REFRESH_MS);
	steady = bench_ask("It is being repaired twice a second now. Is the text steady?");
	bench_set_refresh(0);
	bench_note("flicker", steady ? "a repair cannot be seen" : "a repair can be seen");
	if (!steady)
		say("To see that less often: sudo textlcd set%s --save refresh_ms=60000",
		    display_option());
}

void repair_test(bool (*shows)(const struct picture *picture))
{
	struct picture picture = frames_plain_rows("8E");

	if (!bench.may_reset) {
		bench_note("repair", "not tried without --repair: a reset can garble an OLED");
		return;
	}
	frames_send(&picture);
	if (port_is_open())
		time_repair(&picture, shows);
	else
		bench_note("repair", "not timed, which needs access to a backpack's pins");
	if (isatty(STDIN_FILENO))
		ask_whether_seen();
}
