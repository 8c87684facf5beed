// SPDX-License-Identifier: GPL-2.0
/*
 * textlcd adopt catches a program's calls with a preloaded library. This refuses a program
 * for which that cannot work, and says why. Such a program would otherwise reach the real hardware,
 * and fail there with nothing but EBUSY.
 */
#include <fcntl.h>
#include <linux/elf.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "common.h"
#include "process/session.h"
#include "program.h"

/* The kernel's limits on #! lines. */
#define MAX_SHEBANG_BYTES	256
#define MAX_INTERPRETERS	5

#define GO_NOTE_NAME		"Go\0"
#define NO_PRELOAD		", so no library can be preloaded into it"

#if __SIZEOF_POINTER__ == 8
#define elf_header		elf64_hdr
#define elf_segment		elf64_phdr
#else
#define elf_header		elf32_hdr
#define elf_segment		elf32_phdr
#endif

static const char *find_in_path(const char *name)
{
	char *directories = format("%s", getenv("PATH") ?: "/bin:/usr/bin");

	if (strchr(name, '/'))
		return name;
	for (const char *directory; (directory = strsep(&directories, ":"));) {
		const char *path = format("%s/%s", *directory ? directory : ".", name);
		struct stat status;

		if (access(path, X_OK))
			continue;
		if (!stat(path, &status) && S_ISREG(status.st_mode))
			return path;
	}
	return NULL;
}

static bool read_at(int fd, void *bytes, size_t count, off_t offset)
{
	return pread(fd, bytes, count, offset) == (ssize_t)count;
}

/* The fields compared here have the same offsets in 32-bit and 64-bit headers. */
static bool is_built_like_this_tool(const struct elf_header *header)
{
	int fd = open("/proc/self/exe", O_RDONLY | O_CLOEXEC);
	struct elf_header own;
	bool known = read_at(fd, &own, sizeof(own), 0);

	close(fd);
	if (!known)
		return true;
	return header->e_ident[EI_CLASS] == own.e_ident[EI_CLASS] &&
	       header->e_machine == own.e_machine;
}

/* Go's linker marks a binary with an ELF note named "Go". */
static bool has_go_note(int fd, const struct elf_segment *segment)
{
	struct {
		struct elf32_note header;
		char name[sizeof(GO_NOTE_NAME)];
	} note;

	for (unsigned long long at = 0; at < segment->p_filesz;) {
		if (!read_at(fd, &note, sizeof(note), segment->p_offset + at))
			return false;
		if (!memcmp(note.name, GO_NOTE_NAME, sizeof(note.name)))
			return true;
		at += sizeof(note.header) + roundup((unsigned long long)note.header.n_namesz, 4) +
		      roundup((unsigned long long)note.header.n_descsz, 4);
	}
	return false;
}

/* Why the binary in @fd cannot be adopted, or NULL if it can. */
static const char *binary_obstacle(int fd)
{
	bool has_loader = false;
	struct elf_header header;

	if (!read_at(fd, &header, sizeof(header), 0))
		return NULL;
	if (memcmp(header.e_ident, ELFMAG, SELFMAG))
		return NULL;
	if (!is_built_like_this_tool(&header))
		return "it is built for another processor or word size than textlcd is";

	for (int i = 0; i < header.e_phnum; i++) {
		struct elf_segment segment;

		if (!read_at(fd, &segment, sizeof(segment), header.e_phoff + i * sizeof(segment)))
			return NULL;
		if (segment.p_type == PT_NOTE && has_go_note(fd, &segment))
			return "it is written in Go, whose calls bypass the C library";
		has_loader |= segment.p_type == PT_INTERP;
	}
	return has_loader ? NULL : "it is statically linked" NO_PRELOAD;
}

/* The loader ignores LD_PRELOAD for a program that gains privileges. */
static const char *privilege_obstacle(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		return NULL;
	if (status.st_mode & S_ISUID && status.st_uid != getuid())
		return "it is set-user-ID" NO_PRELOAD;
	if (status.st_mode & S_ISGID && status.st_gid != getgid())
		return "it is set-group-ID" NO_PRELOAD;
	if (getuid() && getxattr(path, "security.capability", NULL, 0) > 0)
		return "it has file capabilities" NO_PRELOAD;
	return NULL;
}

/* The program that a script's #! line names, or NULL. */
static const char *read_interpreter(int fd)
{
	char line[MAX_SHEBANG_BYTES] = {};

	if (pread(fd, line, sizeof(line) - 1, 0) < 0)
		return NULL;
	if (strncmp(line, "#!", 2))
		return NULL;
	return format("%s", strtok(line + 2, " \t\n") ?: "");
}

/*
 * For a script, it is the interpreter at the end of the #! lines that is checked.
 * Whatever cannot be read or found here is left for exec to report.
 */
void program_check(const char *name)
{
	const char *path = find_in_path(name), *obstacle = NULL;

	if (equal(basename(name), "sudo"))
		obstacle = "it drops preloaded libraries. Put it first: sudo textlcd adopt ...";

	for (int depth = 0; !obstacle && path && depth <= MAX_INTERPRETERS; depth++) {
		int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
		const char *interpreter = read_interpreter(fd);

		if (depth)
			name = path;
		if (!interpreter)
			obstacle = privilege_obstacle(path);
		if (!interpreter && !obstacle)
			obstacle = binary_obstacle(fd);
		path = interpreter;
		if (fd >= 0)
			close(fd);
	}
	if (obstacle) {
		complain("cannot adopt %s: %s", name, obstacle);
		exit(EXIT_CANNOT_RUN);
	}
}
