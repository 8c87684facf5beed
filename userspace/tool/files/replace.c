// SPDX-License-Identifier: GPL-2.0
/* Replaces files safely: the new bytes go to a draft beside each file, which is then renamed. */
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "../common.h"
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

static bool write_draft(struct replacement *file)
{
	char *draft;
	int fd;

	file->target = follow_links(file->path);
	draft = format("%s.XXXXXX", file->target);
	fd = mkstemp(draft);
	if (fd < 0)
		return false;
	file->draft = draft;

	if (!copy_owner_and_mode(file->like ?: file->target, fd))
		return false;
	if (!write_all(fd, file))
		return false;
	if (fsync(fd))
		return false;
	return !close(fd);
}

/* Overwrites the file itself. Removing the draft first frees the room that this needs. */
static bool write_in_place(const struct replacement *file)
{
	int fd = open(file->target, O_WRONLY);

	if (fd < 0)
		return false;
	unlink(file->draft);
	if (!write_all(fd, file))
		return false;
	if (ftruncate(fd, file->size))
		return false;
	return !fsync(fd);
}

/* Makes a rename outlast a power cut. The file is in place by then, so errors are ignored. */
static void sync_directory(const char *path)
{
	int fd = open(path, O_RDONLY | O_DIRECTORY);

	if (fd < 0)
		return;
	fsync(fd);
	close(fd);
}

static bool put_in_place(const struct replacement *file)
{
	struct stat status;

	/* Renaming would leave the file's other hard links with the old contents. */
	if (!stat(file->target, &status) && status.st_nlink > 1)
		return write_in_place(file);
	if (rename(file->draft, file->target)) {
		/* A file that is mounted by itself, as in a container, cannot be renamed over. */
		if (errno == EBUSY)
			return write_in_place(file);
		return false;
	}
	sync_directory(directory_of(file->target));
	return true;
}

static void give_up(const struct replacement *files, int count, const char *path)
{
	int error = errno;

	for (int i = 0; i < count; i++)
		if (files[i].draft)
			unlink(files[i].draft);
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
