// SPDX-License-Identifier: GPL-2.0
/*
 * Replaces files safely: the new bytes go to a draft beside each file, which is then renamed.
 *
 * A Raspberry Pi boots from FAT, which has no journal, so the order of the writes matters. There
 * the directory entry says where a file's bytes are. A rename writes nothing by itself: fsync() on
 * the directory writes the names, and fsync() on the file writes what its entry points to.
 * userspace/system/replace-file takes the same steps for scripts.
 */
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "../common.h"
#include "inspect.h"
#include "replace.h"

#define MAX_FILE_BYTES (1024 * 1024)
#define MAX_LINKS 40
#define NEW_FILE_MODE 0644

char *file_read_whole(const char *path, size_t *size)
{
	struct stat status;
	char *bytes;
	FILE *file;

	*size = 0;
	if (stat(path, &status)) {
		if (errno == ENOENT)
			return NULL;
		fail_at(path);
	}
	if (!S_ISREG(status.st_mode) || status.st_size > MAX_FILE_BYTES)
		fail("%s is not an ordinary file of less than 1 MiB", path);

	file = fopen(path, "r");
	if (!file)
		fail_at(path);
	bytes = allocate(status.st_size + 1, 1);
	*size = fread(bytes, 1, status.st_size, file);
	if (ferror(file))
		fail_at(path);
	fclose(file);
	return bytes;
}

static const char *directory_of(const char *path)
{
	return dirname(format("%s", path));
}

/* Not realpath(), which gives up on a link to a file that is yet to be made. */
static const char *follow_links(const char *path)
{
	for (int links = 0; links < MAX_LINKS; links++) {
		char next[PATH_MAX] = "";

		if (readlink(path, next, sizeof(next) - 1) < 0)
			return path;
		if (*next == '/')
			path = format("%s", next);
		else
			path = format("%s/%s", directory_of(path), next);
	}
	errno = ELOOP;
	fail_at(path);
}

void file_check_replaceable(const char *path)
{
	const char *target = follow_links(path);
	size_t size;

	if (access(directory_of(target), W_OK))
		fail_at(directory_of(target));
	file_read_whole(path, &size);
}

static bool write_all(int fd, const struct replacement *file)
{
	for (size_t done = 0; done < file->size;) {
		ssize_t count = write(fd, file->bytes + done, file->size - done);

		if (count < 0)
			return false;
		done += count;
	}
	return true;
}

/* Access lists and security labels are kept in these. One that cannot be set is passed over. */
static void copy_extended_attributes(const char *from, int to)
{
	static char names[XATTR_LIST_MAX], value[XATTR_SIZE_MAX];
	ssize_t length = listxattr(from, names, sizeof(names));

	for (ssize_t at = 0; at < length; at += strlen(names + at) + 1) {
		ssize_t size = getxattr(from, names + at, value, sizeof(value));

		if (size >= 0)
			fsetxattr(to, names + at, value, size, 0);
	}
}

static bool copy_owner_and_mode(const char *from, int to)
{
	struct stat old, draft;

	/* A new file gets the usual mode. A FAT boot partition has no modes, and may refuse it. */
	if (stat(from, &old))
		return !fchmod(to, NEW_FILE_MODE) || errno == EPERM;
	if (fstat(to, &draft))
		return false;
	if (old.st_uid != draft.st_uid || old.st_gid != draft.st_gid)
		if (fchown(to, old.st_uid, old.st_gid))
			return false;
	if (old.st_mode != draft.st_mode && fchmod(to, old.st_mode & ALLPERMS))
		return false;
	copy_extended_attributes(from, to);
	return true;
}

/* Some file systems cannot sync a directory, and say so with EINVAL. */
static bool sync_directory(const struct replacement *file)
{
	return !fsync(file->directory_fd) || errno == EINVAL;
}

/* Returns an open new file beside @target, or -1. It sets @name only if there is such a file. */
static int create_beside(const char *target, const char **name)
{
	char *pattern = format("%s.XXXXXX", target);
	int fd = mkstemp(pattern);

	if (fd >= 0)
		*name = pattern;
	return fd;
}

static bool write_draft(struct replacement *file)
{
	file->target = follow_links(file->path);
	file->directory_fd = open(directory_of(file->target), O_RDONLY | O_DIRECTORY);
	if (file->directory_fd < 0)
		return false;
	if (!exists(file->target)) {
		int fd = create_beside(file->target, &file->spacer);

		if (fd < 0 || close(fd))
			return false;
	}
	file->draft_fd = create_beside(file->target, &file->draft);
	if (file->draft_fd < 0)
		return false;

	/* The directory is first: if it has grown, its new part must be written before its link. */
	return copy_owner_and_mode(file->like ?: file->target, file->draft_fd) &&
	       write_all(file->draft_fd, file) && sync_directory(file) && !fsync(file->draft_fd);
}

/*
 * The draft's name goes first, since fsck empties one of two files that share their bytes. The old
 * file is held open, or its space could be marked as free while its entry still points there.
 */
static bool rename_over_old_file(const struct replacement *file)
{
	int old = open(file->target, O_RDONLY);

	return old >= 0 && !rename(file->draft, file->target) && sync_directory(file) &&
	       !fsync(file->draft_fd) && !close(old);
}

/*
 * Here the file goes first, or its name would be on disk with no bytes. So for a moment it shares
 * them with the draft, and fsck would empty whichever is later in the directory. That is the draft,
 * because the new name takes the spacer's place.
 */
static bool rename_to_new_name(const struct replacement *file)
{
	return !unlink(file->spacer) && sync_directory(file) &&
	       !rename(file->draft, file->target) && !fsync(file->draft_fd);
}

static bool put_in_place(const struct replacement *file)
{
	if (!(file->spacer ? rename_to_new_name(file) : rename_over_old_file(file)))
		return false;
	return sync_directory(file) && !close(file->draft_fd) && !close(file->directory_fd);
}

static void give_up(const struct replacement *files, int count, const char *path)
{
	int error = errno;

	for (int i = 0; i < count; i++) {
		if (files[i].draft)
			unlink(files[i].draft);
		if (files[i].spacer)
			unlink(files[i].spacer);
	}
	/* Writing into the file instead would not be safe against a power cut. */
	if (error == EBUSY)
		fail("%s is mounted by itself and cannot be replaced; mount its directory", path);
	errno = error;
	fail_at(path);
}

void files_replace(struct replacement *files, int count)
{
	sigset_t all, before;

	/* Ctrl-C must not leave a draft behind, or half of the files changed. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	for (int i = 0; i < count; i++)
		if (!write_draft(&files[i]))
			give_up(files, count, files[i].path);
	for (int i = 0; i < count; i++)
		if (!put_in_place(&files[i]))
			give_up(files, count, files[i].path);
	sigprocmask(SIG_SETMASK, &before, NULL);
}
