// SPDX-License-Identifier: GPL-2.0
/* Puts the display out of step, times the driver's repair, and asks whether one can be seen. */
#include <unistd.h>

#include "bench.h"
#include "port.h"
#include "repair.h"

/* The driver's default, of which the manual speaks. */
#define TIMED_REFRESH_MS	5000
/* A slow bus or a busy computer makes a repair late, which is no fault. */
#define LIMIT_MS		15000
/* Without the counters, nothing ends the wait early. */
#define BLIND_LIMIT_MS		6000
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
	int limit_ms = bench_has_counters() ? LIMIT_MS : BLIND_LIMIT_MS, took_ms;

	/* The longest wait is for a fault that comes just after a repair. */
	bench_repair();
	put_out_of_step();
	took_ms = bench_await_repair(TIMED_REFRESH_MS, limit_ms);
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
				    took_ms == NOT_SEEN ? limit_ms : took_ms, TIMED_REFRESH_MS));
}

static void ask_whether_seen(void)
{
	bool steady;

	bench_set_refresh(WATCHED_REFRESH_MS);
	steady = bench_ask("It is now being repaired again and again. Is the text steady?");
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
