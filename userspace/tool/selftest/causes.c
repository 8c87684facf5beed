// SPDX-License-Identifier: GPL-2.0
/* Names the likely cause of a frame that went wrong, and its cure. */
#include "bench.h"
#include "causes.h"

/* What the driver allows for by default, what suits the clones that are sold, and its limit. */
#define USUAL_HZ	190000
#define SLOW_CLONE_HZ	140000
#define SLOWEST_HZ	100000
/* What mainline's driver leaves an edge. */
#define SLOW_EDGE_NS	20000
/* A PCF8574's datasheet allows no more. */
#define STANDARD_I2C_HZ	100000

static int allowed_hz(void)
{
	return setup_number(&bench.setup, "textlcd,oscillator-hz", USUAL_HZ);
}

static void advise_parameters(const char *parameters)
{
	if (bench.setup.node)
		advise("Give the overlay %s and reboot.", parameters);
	else
		advise("The cure is %s, but that takes a device tree.", parameters);
}

static void advise_on_bus_clock(void)
{
	if (setup_is_on_i2c(&bench.setup) && bench.setup.clock_hz > STANDARD_I2C_HZ)
		advise("Try the I2C bus at 100 kHz: on a Pi, dtparam=i2c_arm_baudrate=100000.");
}

static void advise_on_noise(void)
{
	advise("Shorten the wires, and put a capacitor across the display's supply.");
}

void fail_by_timing(int oscillator_hz, bool every_time)
{
	if (oscillator_hz && oscillator_hz < allowed_hz() && allowed_hz() > SLOWEST_HZ) {
		bench_fault("the controller is a slow clone, and misses what comes too soon.");
		advise_parameters(format("oscillator=%d", oscillator_hz >= SLOW_CLONE_HZ ?
							  SLOW_CLONE_HZ : SLOWEST_HZ));
	} else if (every_time) {
		bench_fault("the display works at a slow pace, but not at the driver's.");
		advise("That is likely a timing bug in the driver, so please send us the report.");
		advise_on_bus_clock();
	} else {
		bench_fault("a frame went wrong once, and not when sent again: likely noise.");
		advise_on_noise();
		advise_on_bus_clock();
	}
	exit(EXIT_FAILURE);
}

/* The parameters that would slow the driver down, and are not given yet. Each follows a comma. */
static const char *slower_timing(void)
{
	const struct setup *setup = &bench.setup;
	bool has_edges = setup->link == LINK_GPIO || setup->link == LINK_SPI;
	const char *parameters = "";

	if (allowed_hz() > SLOW_CLONE_HZ && !setup_has(setup, "textlcd,busy-flag"))
		parameters = format(",oscillator=%d", SLOW_CLONE_HZ);
	if (has_edges && setup_number(setup, "textlcd,edge-ns", 0) < SLOW_EDGE_NS)
		parameters = format("%s,edge_ns=%d", parameters, SLOW_EDGE_NS);
	return parameters;
}

static void advise_on_wires(void)
{
	enum link link = bench.setup.link;

	if (link == LINK_GPIO)
		advise("Look for a loose or swapped wire: sudo textlcd wiring");
	else if (link == LINK_PCF8574 || link == LINK_MCP23008)
		advise("Look for a bad joint, or another pin order: sudo textlcd wiring --i2c");
	else
		advise("Check the wires, the supply, and the product's name in the overlay.");
}

void fail_unmeasured(const char *symptom, bool wires_work)
{
	const char *parameters = slower_timing();

	bench_fault(symptom);
	if (!wires_work) {
		advise("If it is blank or all boxes, change the contrast first.");
		advise_on_wires();
	}
	if (*parameters) {
		advise("%s it is likely a slow clone%s.",
		       wires_work ? "The wires work, so" : "If the wires are right,",
		       strstr(parameters, "edge_ns") ? ", or slow edges" : "");
		advise_parameters(parameters + 1);
	} else if (wires_work) {
		advise_on_noise();
	}
	advise_on_bus_clock();
	advise("If nothing helps, it may be a bug in the driver, so please send us the report.");
	exit(EXIT_FAILURE);
}
