// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses the hardware that textlcd adopt emulates. The program that it runs was most likely
 * written for the display as it is really wired, so that is read from sysfs and the device tree.
 * "Node" means a device tree node.
 */
#include "files/inspect.h"
#include "hardware/devicetree.h"
#include "setup.h"

/* With @usual_layout, the node is ignored and the rows lie where most libraries expect them. */
static struct textlcd_geometry find_geometry(const struct display *display, const char *node,
					     bool usual_layout)
{
	bool two_controllers = display->rows > 2 && display->columns > TEXTLCD_LINE_CELLS / 2;
	struct textlcd_geometry geometry = {
		.columns = display->columns,
		.rows = display->rows,
		.controllers = 1 + two_controllers,
		.buffer_width = display->columns,
		.split = display->columns == 16 && display->rows == 1,
	};

	if (usual_layout)
		return geometry;
	if (exists(node)) {
		geometry.buffer_width = dt_cell(node, "internal-buffer-width") ?: geometry.columns;
		geometry.split = exists(format("%s/textlcd,split-line", node));
	} else {
		geometry.buffer_width = atoi(attribute(PARAMETERS, "buffer_width")) ?:
					geometry.columns;
		geometry.split = attribute_is(PARAMETERS, "split_line", "Y");
	}
	return geometry;
}

/* The controller behind a display's pins. */
static enum family find_family(const char *node)
{
	if (dt_has_string(node, "textlcd,controller", "ws0010"))
		return FAMILY_WS0010;
	return dt_has_string(node, "textlcd,controller", "ks0073") ? FAMILY_KS0073 : FAMILY_HD44780;
}

struct adopt_setup setup_find(const struct display *display, const struct setup_options *options)
{
	struct real_display real = { .device = format("%s/device", display->sysfs) };
	struct adopt_setup setup = {
		.starts_in_8bit = options->power_on,
		.contrast = atoi(attribute(display->sysfs, "contrast")),
	};
	bool told_of_i2c = options->bus || options->address || options->board;
	bool on_own_lines;

	real.node = format("%s/of_node", real.device);
	real.expander = find_gpio_expander(real.node);
	real.family = options->usual_layout ? FAMILY_HD44780 : find_family(real.node);
	real.geometry = find_geometry(display, real.node, options->usual_layout);
	setup.geometry = real.geometry;
	find_stand_ins(setup.offer.stand_ins, &real, options);
	setup.offer.lines = find_lines(&real, options);

	/* A program for I2C may map the GPIO registers for a button, which does no harm. */
	on_own_lines = setup.offer.lines.wiring.wired && !real.expander;
	setup.guards_registers = options->pins || (on_own_lines && !told_of_i2c);
	return setup;
}
