// SPDX-License-Identifier: GPL-2.0
/*
 * Serves the ioctls of /dev/gpiochipN and of its requests, in both versions. Where a call is about
 * real lines too, the kernel gets it first, with only those in it.
 */
#include "gpio.h"

#define LINE(index)	(1ULL << (index))
#define ALL_LINES	(~0ULL)

/* A flag of version 2, and the same in version 1, which has one set to ask and one to tell. */
static const struct {
	u64 flag;
	u32 asked, told;
} v1_flags[] = {
	{ GPIO_V2_LINE_FLAG_USED, 0, GPIOLINE_FLAG_KERNEL },
	{ GPIO_V2_LINE_FLAG_INPUT, GPIOHANDLE_REQUEST_INPUT, 0 },
	{ GPIO_V2_LINE_FLAG_OUTPUT, GPIOHANDLE_REQUEST_OUTPUT, GPIOLINE_FLAG_IS_OUT },
	{ GPIO_V2_LINE_FLAG_ACTIVE_LOW, GPIOHANDLE_REQUEST_ACTIVE_LOW, GPIOLINE_FLAG_ACTIVE_LOW },
	{ GPIO_V2_LINE_FLAG_OPEN_DRAIN, GPIOHANDLE_REQUEST_OPEN_DRAIN, GPIOLINE_FLAG_OPEN_DRAIN },
	{ GPIO_V2_LINE_FLAG_OPEN_SOURCE, GPIOHANDLE_REQUEST_OPEN_SOURCE,
	  GPIOLINE_FLAG_OPEN_SOURCE },
	{ GPIO_V2_LINE_FLAG_BIAS_PULL_UP, GPIOHANDLE_REQUEST_BIAS_PULL_UP,
	  GPIOLINE_FLAG_BIAS_PULL_UP },
	{ GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN, GPIOHANDLE_REQUEST_BIAS_PULL_DOWN,
	  GPIOLINE_FLAG_BIAS_PULL_DOWN },
	{ GPIO_V2_LINE_FLAG_BIAS_DISABLED, GPIOHANDLE_REQUEST_BIAS_DISABLE,
	  GPIOLINE_FLAG_BIAS_DISABLE },
};

/* Version 1 has a byte for each line's value, and version 2 a bit. */
static u64 bytes_to_bits(const u8 *bytes, int count)
{
	u64 bits = 0;

	for (int i = 0; i < min(count, GPIOHANDLES_MAX); i++)
		bits |= bytes[i] ? LINE(i) : 0;
	return bits;
}

static void bits_to_bytes(u8 *bytes, u64 bits)
{
	for (int i = 0; i < GPIOHANDLES_MAX; i++)
		bytes[i] = bits >> i & 1;
}

static void bytes_to_real(const struct request *request, u8 *bytes)
{
	u64 bits = bytes_to_bits(bytes, request->lines.count);

	bits_to_bytes(bytes, request_to_real(&request->lines, bits));
}

static struct gpio_v2_line_config config_from_v1(u32 flags, const u8 *values)
{
	struct gpio_v2_line_config config = { .num_attrs = 1 };

	config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
	config.attrs[0].attr.values = values ? bytes_to_bits(values, GPIOHANDLES_MAX) : 0;
	config.attrs[0].mask = ALL_LINES;
	for (size_t i = 0; i < ARRAY_SIZE(v1_flags); i++)
		if (flags & v1_flags[i].asked)
			config.flags |= v1_flags[i].flag;
	return config;
}

/* Calls on a chip. */

static int describe_v2(int fd, unsigned int number, struct gpio_v2_line_info *info)
{
	int result = libc()->ioctl(fd, number, info);
	u64 flags;

	if (!result)
		result = request_describe_line(fd, info->offset, &flags, info->consumer);
	if (!result) {
		info->flags = flags;
		info->num_attrs = 0;
	}
	return result == NOT_OURS ? 0 : result;
}

static int describe_v1(int fd, unsigned int number, struct gpioline_info *info)
{
	int result = libc()->ioctl(fd, number, info);
	u64 flags;

	if (!result)
		result = request_describe_line(fd, info->line_offset, &flags, info->consumer);
	if (!result) {
		info->flags = 0;
		for (size_t i = 0; i < ARRAY_SIZE(v1_flags); i++)
			info->flags |= flags & v1_flags[i].flag ? v1_flags[i].told : 0;
	}
	return result == NOT_OURS ? 0 : result;
}

static int claim(struct request *request, int real_fd, const struct gpio_v2_line_config *config,
		 const char *consumer, int *result_fd)
{
	int fd = request_claim(request, real_fd, config, consumer);

	if (fd < 0)
		return -1;
	*result_fd = fd;
	return 0;
}

static int request_v2(int fd, struct gpio_v2_line_request *wanted)
{
	struct gpio_v2_line_request real = *wanted;
	struct request request;

	if (!request_sort(&request, fd, real.offsets, &real.num_lines))
		return NOT_OURS;
	if (!lines_config_is_valid(&request.lines, &wanted->config))
		return fail_with(EINVAL);
	request_config_to_real(&request.lines, &real.config);
	real.fd = -1;
	if (real.num_lines && libc()->ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &real))
		return -1;
	return claim(&request, real.fd, &wanted->config, wanted->consumer, &wanted->fd);
}

static int request_v1(int fd, struct gpiohandle_request *wanted)
{
	struct gpio_v2_line_config config = config_from_v1(wanted->flags, wanted->default_values);
	struct gpiohandle_request real = *wanted;
	struct request request;

	if (!request_sort(&request, fd, real.lineoffsets, &real.lines))
		return NOT_OURS;
	if (!lines_config_is_valid(&request.lines, &config))
		return fail_with(EINVAL);
	bytes_to_real(&request, real.default_values);
	real.fd = -1;
	if (real.lines && libc()->ioctl(fd, GPIO_GET_LINEHANDLE_IOCTL, &real))
		return -1;
	return claim(&request, real.fd, &config, wanted->consumer_label, &wanted->fd);
}

static int request_events_v1(int fd, struct gpioevent_request *wanted)
{
	struct gpio_v2_line_config config =
		config_from_v1(wanted->handleflags | GPIOHANDLE_REQUEST_INPUT, NULL);
	u32 offset = wanted->lineoffset, count = 1;
	struct request request;

	if (!request_sort(&request, fd, &offset, &count))
		return NOT_OURS;
	if (!lines_config_is_valid(&request.lines, &config))
		return fail_with(EINVAL);
	return claim(&request, -1, &config, wanted->consumer_label, &wanted->fd);
}

/* Calls on a request. Each has @real, the same call for its real lines alone. */

struct call {
	struct request request;
	int fd;
	unsigned int number;
};

/* Makes the call with @real, if the request has a real line within @mask. */
static int call_kernel(const struct call *call, u64 mask, void *real)
{
	if (!(mask & request_real_lines(&call->request.lines)))
		return 0;
	return libc()->ioctl(call->fd, call->number, real);
}

static int configure(const struct call *call, const struct gpio_v2_line_config *config, void *real)
{
	const struct request *request = &call->request;
	struct replica *replica = request->replica;

	if (!lines_config_is_valid(&request->lines, config))
		return fail_with(EINVAL);
	if (call_kernel(call, ALL_LINES, real))
		return -1;
	lines_configure(&replica->lines, &request->adoption->offer.lines, &replica->canvas,
			&request->lines, config);
	return 0;
}

static int set_values(const struct call *call, u64 mask, u64 values, void *real)
{
	const struct request *request = &call->request;
	struct replica *replica = request->replica;

	if (!lines_are_outputs(&replica->lines, &request->lines, mask))
		return fail_with(EPERM);
	if (call_kernel(call, mask, real))
		return -1;
	lines_set(&replica->lines, &request->adoption->offer.lines, &replica->canvas,
		  &request->lines, mask, values);
	return 0;
}

/* The values of all lines, given the kernel's answer for the real ones. */
static u64 get_values(const struct request *request, u64 real_values)
{
	struct replica *replica = request->replica;

	return request_from_real(&request->lines, real_values) |
	       lines_get(&replica->lines, &request->adoption->offer.lines, &replica->canvas,
			 &request->lines);
}

static int serve_values_v2(const struct call *call, struct gpio_v2_line_values *values)
{
	const struct line_request *lines = &call->request.lines;
	struct gpio_v2_line_values real = {
		.bits = request_to_real(lines, values->bits),
		.mask = request_to_real(lines, values->mask),
	};

	if (!values->mask || __builtin_ctzll(values->mask) >= lines->count)
		return fail_with(EINVAL);
	if (call->number == GPIO_V2_LINE_SET_VALUES_IOCTL)
		return set_values(call, values->mask, values->bits, &real);
	if (call_kernel(call, values->mask, &real))
		return -1;
	values->bits = get_values(&call->request, real.bits) & values->mask;
	return 0;
}

static int serve_values_v1(const struct call *call, struct gpiohandle_data *data)
{
	const struct request *request = &call->request;
	struct gpiohandle_data real = *data;

	if (call->number == GPIOHANDLE_SET_LINE_VALUES_IOCTL) {
		if (request_real_lines(&request->lines))
			bytes_to_real(request, real.values);
		return set_values(call, ALL_LINES,
				  bytes_to_bits(data->values, request->lines.count), &real);
	}
	if (call_kernel(call, ALL_LINES, &real))
		return -1;
	bits_to_bytes(data->values,
		      get_values(request, bytes_to_bits(real.values, request->lines.count)));
	return 0;
}

static int configure_v2(const struct call *call, const struct gpio_v2_line_config *config)
{
	struct gpio_v2_line_config real = *config;

	request_config_to_real(&call->request.lines, &real);
	return configure(call, config, &real);
}

static int configure_v1(const struct call *call, const struct gpiohandle_config *wanted)
{
	struct gpio_v2_line_config config = config_from_v1(wanted->flags, wanted->default_values);
	struct gpiohandle_config real = *wanted;

	bytes_to_real(&call->request, real.default_values);
	return configure(call, &config, &real);
}

/* A visit costs more than the kernel's own call would, so it is avoided where it can be. */
static bool set_quietly(const struct request *request, unsigned int number, const void *argument)
{
	const struct gpio_v2_line_values *v2 = argument;
	const struct gpiohandle_data *v1 = argument;
	struct emulated_lines *lines = &request->replica->lines;

	if (number == GPIO_V2_LINE_SET_VALUES_IOCTL)
		return lines_set_quietly(lines, &request->lines, v2->mask, v2->bits);
	return number == GPIOHANDLE_SET_LINE_VALUES_IOCTL &&
	       lines_set_quietly(lines, &request->lines, ALL_LINES,
				 bytes_to_bits(v1->values, request->lines.count));
}

static int serve_request(int fd, unsigned int number, void *argument)
{
	struct call call = { .fd = fd, .number = number };
	int result = request_find(&call.request, fd);
	struct visit visit;

	if (result || set_quietly(&call.request, number, argument))
		return result;
	visit_begin(&visit, call.request.adoption);
	if (number == GPIO_V2_LINE_SET_CONFIG_IOCTL)
		result = configure_v2(&call, argument);
	else if (number == GPIOHANDLE_SET_CONFIG_IOCTL)
		result = configure_v1(&call, argument);
	else if (number == GPIO_V2_LINE_SET_VALUES_IOCTL || number == GPIO_V2_LINE_GET_VALUES_IOCTL)
		result = serve_values_v2(&call, argument);
	else
		result = serve_values_v1(&call, argument);
	visit_end(&visit, 0);
	return result;
}

int gpio_ioctl(int fd, unsigned int number, void *argument)
{
	if (!argument)
		return NOT_OURS;

	switch (number) {
	case GPIO_V2_GET_LINEINFO_IOCTL:
	case GPIO_V2_GET_LINEINFO_WATCH_IOCTL:
		return describe_v2(fd, number, argument);
	case GPIO_GET_LINEINFO_IOCTL:
	case GPIO_GET_LINEINFO_WATCH_IOCTL:
		return describe_v1(fd, number, argument);
	case GPIO_V2_GET_LINE_IOCTL:
		return request_v2(fd, argument);
	case GPIO_GET_LINEHANDLE_IOCTL:
		return request_v1(fd, argument);
	case GPIO_GET_LINEEVENT_IOCTL:
		return request_events_v1(fd, argument);
	case GPIO_V2_LINE_SET_CONFIG_IOCTL:
	case GPIO_V2_LINE_GET_VALUES_IOCTL:
	case GPIO_V2_LINE_SET_VALUES_IOCTL:
	case GPIOHANDLE_SET_CONFIG_IOCTL:
	case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
	case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
		return serve_request(fd, number, argument);
	default:
		return NOT_OURS;
	}
}
