/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's types and helpers, written for userspace. The driver's base/portable.h includes
 * this outside the kernel, so that tools and fuzzers can run the layers that do no I/O.
 */
#ifndef TEXTLCD_HOST_H
#define TEXTLCD_HOST_H

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s32 s32;

/* An element of an L"..." string. The kernel compiles those with 16 bits each. */
#define textlcd_wchar_t		wchar_t

#define U8_MAX			UCHAR_MAX
#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L
#define NSEC_PER_SEC		1000000000L
#define noinline
#define fallthrough		__attribute__((__fallthrough__))

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(bit)		(1UL << (bit))
#define DIV_ROUND_UP		howmany
#define hweight8		__builtin_popcount
#define min			MIN
#define max			MAX
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(value, low, high)	min(max(value, low), high)
#define clamp_t(type, value, low, high) min_t(type, max_t(type, value, low), high)

#define kcalloc(count, size, ...)	calloc(count, size)
#define kzalloc(size, ...)		calloc(1, size)
#define kfree				free

/* A byte for each bit: here simplicity counts for more than size. */
#define DECLARE_BITMAP(name, bits)	bool name[bits]
#define test_bit(bit, map)		((map)[bit])
#define __assign_bit(bit, map, value)	((map)[bit] = (value))
#define __set_bit(bit, map)		__assign_bit(bit, map, true)
#define __clear_bit(bit, map)		__assign_bit(bit, map, false)
#define bitmap_zero(map, bits)		memset(map, false, bits)
#define bitmap_fill(map, bits)		memset(map, true, bits)
#define bitmap_copy			memcpy

static inline bool host_next_bit(unsigned int *bit, const bool *map, unsigned int bits)
{
	while (*bit < bits && !map[*bit])
		++*bit;
	return *bit < bits;
}

/* @at_ points to the caller's @bit, so that the macros expand that argument only once. */
#define for_each_set_bit_from(bit, map, bits) \
	for (unsigned int *at_ = &(bit); host_next_bit(at_, map, bits); ++*at_)
#define for_each_set_bit(bit, map, bits) \
	for (unsigned int *at_ = memset(&(bit), 0, sizeof(*at_)); host_next_bit(at_, map, bits); \
	     ++*at_)

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline const void *memchr_inv(const u8 *bytes, u8 value, size_t count)
{
	for (; count; bytes++, count--)
		if (*bytes != value)
			return bytes;
	return NULL;
}

static inline int hex2bin(u8 *bytes, const char *hex, size_t count)
{
	for (; count; hex += 2, count--) {
		if (!isxdigit((u8)hex[0]) || !isxdigit((u8)hex[1]))
			return -EINVAL;
		*bytes++ = strtoul((char[]){ hex[0], hex[1], 0 }, NULL, 16);
	}
	return 0;
}

/* Not the kernel's jhash2(): the driver only compares the results, so any hash will do. */
static inline u32 jhash2(const u32 *words, size_t count, u32 hash)
{
	while (count--)
		hash = hash * 31 + *words++;
	return hash;
}

#endif
