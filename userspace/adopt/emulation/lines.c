// SPDX-License-Identifier: GPL-2.0
/* Emulates GPIO lines: their directions and levels, and what those do to the LCD's pins. */
#include "lines.h"

#define DIRECTIONS	(GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_OUTPUT)
#define NOTICED_AT_ONCE	(BIT(LCD_E) | BIT(LCD_E2) | BIT(LCD_LIGHT))
#define LINE(index)	(1ULL << (index))

enum lcd_signal lines_signal_at(const struct line_map *map, u32 chip, u32 offset)
{
	for (int i = 0; i < LCD_SIGNALS; i++)
		if (map->wiring.wired & BIT(i) && map->lines[i].chip == chip &&
		    map->lines[i].offset == offset)
			return i;
	return REAL_LINE;
}

static int count_lines(const struct line_request *request)
{
	return min(request->count, GPIO_V2_LINES_MAX);
}

static bool is_real(const struct line_request *request, int index)
{
	return request->signals[index] >= REAL_LINE;
}

u64 request_real_lines(const struct line_request *request)
{
	return request_from_real(request, ~0ULL);
}

u64 request_to_real(const struct line_request *request, u64 bits)
{
	u64 result = 0;

	for (int i = count_lines(request); i--;)
		if (is_real(request, i))
			result = result << 1 | (bits >> i & 1);
	return result;
}

u64 request_from_real(const struct line_request *request, u64 bits)
{
	u64 result = 0;

	for (int i = 0; i < count_lines(request); i++) {
		if (is_real(request, i)) {
			result |= (bits & 1) << i;
			bits >>= 1;
		}
	}
	return result;
}

void request_config_to_real(const struct line_request *request, struct gpio_v2_line_config *config)
{
	for (int i = 0; i < GPIO_V2_LINE_NUM_ATTRS_MAX; i++) {
		struct gpio_v2_line_config_attribute *entry = &config->attrs[i];

		entry->mask = request_to_real(request, entry->mask);
		if (entry->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES)
			entry->attr.values = request_to_real(request, entry->attr.values);
	}
}

/* The first attribute of that @id which applies to a line counts. NULL if there is none. */
static const struct gpio_v2_line_attribute *find_attribute(const struct gpio_v2_line_config *config,
							   int index, u32 id)
{
	for (u32 i = 0; i < min(config->num_attrs, GPIO_V2_LINE_NUM_ATTRS_MAX); i++)
		if (config->attrs[i].attr.id == id && config->attrs[i].mask & LINE(index))
			return &config->attrs[i].attr;
	return NULL;
}

static u64 flags_for(const struct gpio_v2_line_config *config, int index)
{
	const struct gpio_v2_line_attribute *own =
		find_attribute(config, index, GPIO_V2_LINE_ATTR_ID_FLAGS);

	return own ? own->flags : config->flags;
}

bool lines_config_is_valid(const struct line_request *request,
			   const struct gpio_v2_line_config *config)
{
	for (int i = 0; i < count_lines(request); i++)
		if (!is_real(request, i) && (flags_for(config, i) & DIRECTIONS) == DIRECTIONS)
			return false;
	return config->num_attrs <= GPIO_V2_LINE_NUM_ATTRS_MAX;
}

static bool is_active_low(const struct emulated_lines *lines, enum lcd_signal signal)
{
	return lines->flags[signal] & GPIO_V2_LINE_FLAG_ACTIVE_LOW;
}

/* Brings the LCD's pins up to date. @touched has the signals that the program has just set. */
static void drive(struct emulated_lines *lines, const struct line_map *map, struct canvas *canvas,
		  u16 touched)
{
	port_drive(&lines->port, canvas, &map->wiring, lines->levels ^ map->inverted,
		   lines->outputs);
	if (touched & BIT(LCD_LIGHT) && !map->keeps_light)
		canvas_turn(canvas, KNOB_LIGHT, !!(lines->port.levels & BIT(LCD_LIGHT)));
}

/* What a call does to the emulated lines: the signals that it sets, and those that it changes. */
struct change {
	u16 touched, flipped;
};

static struct change find_change(const struct emulated_lines *lines,
				 const struct line_request *request, u64 mask, u64 values)
{
	u16 touched = 0, levels = 0;

	for (int i = 0; i < count_lines(request); i++) {
		enum lcd_signal signal = request->signals[i];
		bool value = values & LINE(i);

		if (!(mask & LINE(i)) || is_real(request, i))
			continue;
		touched |= BIT(signal);
		levels |= (value != is_active_low(lines, signal)) << signal;
	}
	return (struct change){ touched, (levels ^ lines->levels) & touched };
}

void lines_configure(struct emulated_lines *lines, const struct line_map *map,
		     struct canvas *canvas, const struct line_request *request,
		     const struct gpio_v2_line_config *config)
{
	u64 directed = 0, values = 0;
	struct change change;

	drive(lines, map, canvas, 0);
	for (int i = 0; i < count_lines(request); i++) {
		const struct gpio_v2_line_attribute *initial =
			find_attribute(config, i, GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES);
		enum lcd_signal signal = request->signals[i];
		u64 flags = flags_for(config, i);

		if (is_real(request, i))
			continue;
		lines->flags[signal] = flags & ~DIRECTIONS;
		/* Without a direction, a line stays as it is. */
		if (!(flags & DIRECTIONS))
			continue;
		lines->outputs &= ~BIT(signal);
		lines->outputs |= flags & GPIO_V2_LINE_FLAG_OUTPUT ? BIT(signal) : 0;
		directed |= LINE(i);
		values |= initial ? initial->values & LINE(i) : 0;
	}
	change = find_change(lines, request, directed, values);
	lines->levels ^= change.flipped;
	drive(lines, map, canvas, change.touched);
}

bool lines_are_outputs(const struct emulated_lines *lines, const struct line_request *request,
		       u64 mask)
{
	return !(find_change(lines, request, mask, 0).touched & ~lines->outputs);
}

void lines_set(struct emulated_lines *lines, const struct line_map *map, struct canvas *canvas,
	       const struct line_request *request, u64 mask, u64 values)
{
	struct change change = find_change(lines, request, mask, values);

	drive(lines, map, canvas, 0);
	lines->levels ^= change.flipped;
	drive(lines, map, canvas, change.touched);
}

bool lines_set_quietly(struct emulated_lines *lines, const struct line_request *request, u64 mask,
		       u64 values)
{
	struct change change = find_change(lines, request, mask, values);

	if (!change.touched || change.touched & ~lines->outputs ||
	    change.flipped & NOTICED_AT_ONCE || mask & request_real_lines(request))
		return false;
	lines->levels ^= change.flipped;
	return true;
}

u64 lines_get(struct emulated_lines *lines, const struct line_map *map, struct canvas *canvas,
	      const struct line_request *request)
{
	u64 values = 0;
	u16 levels;

	drive(lines, map, canvas, 0);
	levels = port_sense(&lines->port) ^ map->inverted;
	for (int i = 0; i < count_lines(request); i++) {
		enum lcd_signal signal = request->signals[i];

		if (!is_real(request, i) && (levels >> signal & 1) != is_active_low(lines, signal))
			values |= LINE(i);
	}
	return values;
}
