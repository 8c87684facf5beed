// SPDX-License-Identifier: GPL-2.0
/* The part of library.c that drives a simulated panel's pins through /dev/gpiochipN. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "library.h"

/* The line that switches the panel's supply. It is no display's, so it stays a real line. */
#define SPARE_LINE	0x2000

int chip_open(void)
{
	return MUST(open(text_of("/dev/gpiochip%ld", env_number("BUS", 0)), O_RDWR | O_CLOEXEC));
}

/* Lists the lines in @mask from the highest down, so that no place equals its line's number. */
static int list_lines(__u32 *offsets, __u16 mask)
{
	int count = 0;

	for (int line = 15; line >= 0; line--)
		if (mask >> line & 1)
			offsets[count++] = line;
	return count;
}

/* @levels has a bit for each line of the chip, and the result one for each of @group's. */
static __u64 to_places(const struct line_group *group, __u16 levels)
{
	__u64 bits = 0;

	for (int i = 0; i < group->count; i++)
		bits |= (levels >> group->offsets[i] & 1) << i;
	return bits;
}

static bool is_v1(const struct lcd *lcd)
{
	return lcd->style == V1_EACH || lcd->style == V1_TOGETHER;
}

static bool is_together(const struct lcd *lcd)
{
	return lcd->style == V2_TOGETHER || lcd->style == V1_TOGETHER;
}

/* Requests @group, or if it has a descriptor already, changes its direction. */
static void configure(const struct lcd *lcd, struct line_group *group, bool output)
{
	__u32 v1_flags = output ? GPIOHANDLE_REQUEST_OUTPUT : GPIOHANDLE_REQUEST_INPUT;
	struct gpiohandle_request v1 = { .flags = v1_flags, .lines = group->count };
	struct gpiohandle_config v1_config = { .flags = v1_flags };
	struct gpio_v2_line_request v2 = {
		.config.flags = output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT,
		.num_lines = group->count,
	};

	memcpy(v1.lineoffsets, group->offsets, sizeof(group->offsets));
	memcpy(v2.offsets, group->offsets, sizeof(group->offsets));
	if (group->fd && is_v1(lcd)) {
		MUST(ioctl(group->fd, GPIOHANDLE_SET_CONFIG_IOCTL, &v1_config));
	} else if (group->fd) {
		MUST(ioctl(group->fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &v2.config));
	} else if (is_v1(lcd)) {
		MUST(ioctl(lcd->fd, GPIO_GET_LINEHANDLE_IOCTL, &v1));
		group->fd = v1.fd;
	} else {
		MUST(ioctl(lcd->fd, GPIO_V2_GET_LINE_IOCTL, &v2));
		group->fd = v2.fd;
	}
	group->is_output = output;
}

static void add_group(struct lcd *lcd, __u16 mask)
{
	struct line_group *group = &lcd->groups[lcd->group_count++];

	group->mask = mask;
	group->count = list_lines(group->offsets, mask);
	configure(lcd, group, true);
}

static __u16 data_lines(const struct lcd *lcd)
{
	return lcd->wiring.eight_bit ? 0xff : 0xf0;
}

void gpio_open(struct lcd *lcd)
{
	const struct wiring *wiring = &lcd->wiring;
	__u16 control = wiring->rs | wiring->rw | wiring->light | lcd->enables;

	lcd->fd = chip_open();
	lcd->style = env_number("STYLE", V2_EACH);
	if (is_together(lcd)) {
		add_group(lcd, data_lines(lcd));
		add_group(lcd, control | SPARE_LINE);
	}
	for (__u16 line = 1; line && !is_together(lcd); line <<= 1)
		if (line & (data_lines(lcd) | control))
			add_group(lcd, line);
}

/* Like most libraries, it sets every line before a strobe, and then only E. */
void gpio_set(struct lcd *lcd, __u16 levels)
{
	__u16 strobe = (levels ^ lcd->levels) & (lcd->wiring.enables[0] | lcd->wiring.enables[1]);

	for (int i = 0; i < lcd->group_count; i++) {
		const struct line_group *group = &lcd->groups[i];
		struct gpio_v2_line_values v2;
		struct gpiohandle_data v1;

		if (!group->is_output || (strobe && !(strobe & group->mask)))
			continue;
		v2 = (struct gpio_v2_line_values){ to_places(group, levels), ~0ULL };
		for (int place = 0; place < group->count; place++)
			v1.values[place] = v2.bits >> place & 1;
		MUST(is_v1(lcd) ? ioctl(group->fd, GPIOHANDLE_SET_LINE_VALUES_IOCTL, &v1) :
				  ioctl(group->fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &v2));
	}
	lcd->levels = levels;
}

/* lgpio gives a line back and asks for it again, where libgpiod changes the request. */
void gpio_turn_data_lines(struct lcd *lcd, bool output)
{
	for (int i = 0; i < lcd->group_count; i++) {
		struct line_group *group = &lcd->groups[i];

		if (!(group->mask & data_lines(lcd)))
			continue;
		if (!is_together(lcd)) {
			close(group->fd);
			group->fd = 0;
		}
		configure(lcd, group, output);
	}
}

__u8 gpio_get_data(const struct lcd *lcd)
{
	__u8 levels = 0;

	for (int i = 0; i < lcd->group_count; i++) {
		const struct line_group *group = &lcd->groups[i];
		struct gpio_v2_line_values v2 = { .mask = ~0ULL };
		struct gpiohandle_data v1 = {};

		if (group->is_output)
			continue;
		MUST(is_v1(lcd) ? ioctl(group->fd, GPIOHANDLE_GET_LINE_VALUES_IOCTL, &v1) :
				  ioctl(group->fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &v2));
		for (int place = 0; place < group->count; place++)
			if (v1.values[place] || v2.bits >> place & 1)
				levels |= 1 << group->offsets[place];
	}
	return levels;
}
