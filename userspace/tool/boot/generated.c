// SPDX-License-Identifier: GPL-2.0
/* Finds where a line of ours outlasts an update that replaces config.txt. */
#include "../common.h"
#include "generated.h"

#define DEBIAN_CUSTOM "/etc/default/raspi-firmware-custom"

/* The comments and blank lines before the first statement. */
static const char *heading_of(const struct config_file *file)
{
	const char *start = file->bytes + strlen(file->byte_order_mark), *end = start;

	for (end += strspn(end, " \t\r\n"); *end == '#'; end += strspn(end, " \t\r\n"))
		end += strcspn(end, "\n");
	return format("%.*s", (int)(end - start), start);
}

bool is_generated(const struct config_file *file)
{
	const char *heading = heading_of(file);

	return strcasestr(heading, "do not edit") || strcasestr(heading, "do not modify");
}

/* Volumio has the first name, and Ubuntu 20.04 and Alpine the second, even with no heading. */
static bool is_meant_for_user(const struct config *config, const struct config_file *file)
{
	const char *name = basename(file->path);

	if (equal(name, "userconfig.txt") || equal(name, "usercfg.txt"))
		return true;
	return is_generated(config->files) && !is_generated(file) &&
	       strstr(heading_of(config->files), format(" %s", name));
}

/* Every Pi must read it, and neither an overlay nor an [all] at its end may affect later lines. */
static bool can_take_overlay(const struct config_file *file)
{
	const struct config_line *following = *file->following;

	if (file->reach_at_start != EVERY_MODEL || config_parameter_follows(following, ""))
		return false;
	return file->reach_at_end == EVERY_MODEL || !following;
}

struct config_file *users_file(const struct config *config)
{
	for (struct config_file *file = config->files->next; file; file = file->next)
		if (is_meant_for_user(config, file) && can_take_overlay(file))
			return file;
	return config->files;
}

const char *debians_custom_file(const struct config *config)
{
	return strstr(heading_of(config->files), DEBIAN_CUSTOM) ? DEBIAN_CUSTOM : NULL;
}
