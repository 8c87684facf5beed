// SPDX-License-Identifier: GPL-2.0
/* Finds or makes the file that runs of textlcd adopt share, and keeps count of who has it. */
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "common.h"
#include "files/inspect.h"
#include "store.h"

#define ANYONE_WRITES	0002

/* Bytes of the file that stand for locks. The kernel drops each with the open file that has it. */
enum { IN_USE, SERVERS_TURN };

static void set_lock(int fd, int byte, short type)
{
	struct flock64 lock = { .l_type = type, .l_start = byte, .l_len = 1 };

	fcntl64(fd, F_OFD_SETLKW, &lock);
}

/* Both are emptied at boot. /dev/shm comes second, as systemd tidies it when a user logs out. */
static const char *find_directory(void)
{
	struct stat status;

	if (!stat("/run/lock", &status) && status.st_mode & ANYONE_WRITES)
		return "/run/lock";
	return "/dev/shm";
}

/* The file gets its name last, so that no one finds it half made. Returns false on failure. */
static bool make_file(const char *directory, const char *path, const struct stat *node)
{
	int fd = open(directory, O_TMPFILE | O_RDWR | O_CLOEXEC, 0600);
	mode_t mode = 0600 | (node->st_mode & 0006);
	bool made;

	if (fd < 0)
		return false;
	if (!fchown(fd, -1, node->st_gid))
		mode |= node->st_mode & 0060;
	made = !fchmod(fd, mode) && !posix_fallocate(fd, 0, sizeof(struct shared)) &&
	       !linkat(AT_FDCWD, format("/proc/self/fd/%d", fd), AT_FDCWD, path, AT_SYMLINK_FOLLOW);
	close(fd);
	return made;
}

/* Anyone can make a file in that directory, but only a member can give it the node's group. */
static bool is_trusted(int fd, const struct stat *node)
{
	struct stat file;

	if (fstat(fd, &file) || !S_ISREG(file.st_mode) || file.st_nlink != 1 ||
	    file.st_size != sizeof(struct shared))
		return false;
	return !file.st_uid || file.st_uid == geteuid() || file.st_gid == node->st_gid ||
	       node->st_mode & ANYONE_WRITES;
}

static int open_file(const char *name, const struct stat *node)
{
	const char *directory = find_directory();
	const char *path = format("%s/textlcd-adopt-%s-%d-%d.%zu", directory, name, node->st_gid,
				  SHARED_VERSION, sizeof(struct shared));
	int fd;

	/* If making it fails, another run may have been quicker. */
	if (!exists(path) && !make_file(directory, path, node) && !exists(path))
		return -1;
	fd = open(path, O_RDWR | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
	if (fd >= 0 && is_trusted(fd, node))
		return fd;

	if (fd >= 0 || errno != EROFS)
		complain("%s: %s. This run will not add to what others have drawn", path,
			 fd < 0 ? strerror(errno) : "not made by a user of the display");
	if (fd >= 0)
		close(fd);
	return -1;
}

struct store store_open(const char *name, const struct stat *node)
{
	struct store store = { .fd = name ? open_file(name, node) : -1 };
	struct stat file;

	if (store.fd < 0) {
		store.fd = memfd_create("textlcd-adopt", MFD_CLOEXEC);
		if (store.fd < 0 || ftruncate(store.fd, sizeof(struct shared)))
			fail("cannot make shared memory: %m");
	}
	store.shared = mmap(NULL, sizeof(struct shared), PROT_READ | PROT_WRITE, MAP_SHARED,
			    store.fd, 0);
	if (store.shared == MAP_FAILED || fstat(store.fd, &file))
		fail("cannot map shared memory: %m");
	store.id = file.st_ino ^ file.st_dev << 24;
	set_lock(store.fd, IN_USE, F_RDLCK);
	return store;
}

/* A mapping keeps its open file, and so this lock, after the program has closed the descriptor. */
int store_share(const struct store *store)
{
	char *path = format("/proc/self/fd/%d", store->fd);
	int fd = open(path, O_RDWR | O_CLOEXEC);

	free(path);
	if (fd >= 0)
		set_lock(fd, IN_USE, F_RDLCK);
	return fd;
}

bool store_has_other_users(const struct store *store)
{
	struct flock64 lock = { .l_type = F_WRLCK, .l_start = IN_USE, .l_len = 1 };

	return !fcntl64(store->fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

void store_begin_turn(const struct store *store)
{
	set_lock(store->fd, SERVERS_TURN, F_WRLCK);
}

void store_end_turn(const struct store *store)
{
	set_lock(store->fd, SERVERS_TURN, F_UNLCK);
}
