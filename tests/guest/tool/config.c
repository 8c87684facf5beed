// SPDX-License-Identifier: GPL-2.0
/*
 * Tests textlcd wiring --save, which writes the overlay's line into a Raspberry Pi's
 * config.txt, on such files as people have. In config.txt, dtparam= adds parameters to the
 * overlay before it, and a filter such as [pi4] applies until [all]. tool.h explains the
 * set-up.
 */
#include "tool.h"

#define BOOT	"/boot/firmware"
#define CONFIG	BOOT "/config.txt"
#define SAVE	"textlcd wiring --save --size 16x2 --rom a00 --rs 8 --en 10 --d6 4 --d7 5"
/* The line that SAVE writes. */
#define OURS	"dtoverlay=textlcd,pin_en=10,pin_rs=8,pin_d6=4,pin_d7=5"
/* The byte order mark that Windows editors put before UTF-8. */
#define BOM	"\xef\xbb\xbf"

static const struct config_case {
	const char *before, *after;		/* config.txt */
	const char *extra_before, *extra_after;	/* extra.txt, if there is one */
} cases[] = {
	/* The line is added where it applies to every Pi, and ends as the file's lines do. */
	{ "", OURS "\n" },
	{ "dtparam=audio=on", "dtparam=audio=on\n" OURS "\n" },
	{ "# Grüße\r\n[pi4]\r\nx=1", "# Grüße\r\n[pi4]\r\nx=1\r\n[all]\r\n" OURS "\r\n" },
	{ "[cm4]\notg_mode=1\n\n[all]\n", "[cm4]\notg_mode=1\n\n[all]\n" OURS "\n" },
	{ BOM "dtoverlay=textlcd\r\nx=1\r\n", BOM OURS "\r\nx=1\r\n" },
	{ BOM "[pi5]\n", BOM "[pi5]\n[all]\n" OURS "\n" },
	/* What is commented out or switched off stays so. */
	{ "#dtoverlay=textlcd\n[none]\n[pi4]\ndtoverlay=textlcd\n",
	  "#dtoverlay=textlcd\n[none]\n[pi4]\ndtoverlay=textlcd\n[all]\n" OURS "\n" },
	/* The user's own parameters stay, and those of the Pi. */
	{ " dtoverlay=textlcd:label=a,display_width=20 # old\ndtparam=pin_rs=9,audio=on\n"
	  "dtparam=rom=a02\n[pi5]\ndtparam=pwm_bl=pi5-18\ndtoverlay=w1-gpio\ndtparam=pin_x=1\n",
	  OURS ",label=a\ndtparam=audio=on\n"
	  "[pi5]\ndtparam=pwm_bl=pi5-18\ndtoverlay=w1-gpio\ndtparam=pin_x=1\n" },
	{ "dtoverlay=textlcd,pin_bl=12,pin_rw=8,busy_flag\n", OURS ",pin_bl=12\n" },
	/* Lines for single models give way to one for all. */
	{ "[pi4]\ndtoverlay=textlcd\ndtparam=label=a,spi=on\n[pi5]\ndtoverlay=textlcd,label=b\n",
	  "[pi4]\ndtparam=spi=on\n[pi5]\n[all]\n" OURS ",label=b\n" },
	/* The overlay for mainline's driver is replaced. */
	{ "dtoverlay=hd44780-lcd,pin_rs=8\n", OURS "\n" },
	/* A wrong guess goes, and a second display stays. */
	{ "dtoverlay=textlcd-i2c,mjkdz,overflow=wrap\n", OURS ",overflow=wrap\n" },
	{ "dtoverlay=textlcd-i2c,unit=1\n", "dtoverlay=textlcd-i2c,unit=1\n" OURS "\n" },
	{ "dtoverlay=textlcd-i2c\ndtoverlay=textlcd,unit=2\n",
	  "dtoverlay=textlcd-i2c\n" OURS ",unit=2\n" },
	{ "dtoverlay=textlcd-module,grove-lcd\n",
	  "dtoverlay=textlcd-module,grove-lcd\n" OURS ",unit=1\n" },
	/* Included files are followed, even if they are missing or include each other. */
	{ "include extra.txt\n", "include extra.txt\n", "dtoverlay=textlcd", OURS "\n" },
	{ "include extra.txt\ninclude missing.txt\n",
	  "include extra.txt\ninclude missing.txt\n[all]\n" OURS "\n",
	  "include config.txt\n[pi3]\n", "include config.txt\n[pi3]\n" },
	{ "[pi4]\ninclude extra.txt\n", "[pi4]\ninclude extra.txt\n[all]\n" OURS "\n",
	  "[all]\r\ndtoverlay=textlcd\r\n", "[all]\r\n" },
};

static void start_afresh(const char *config)
{
	QUIETLY("rm -rf /boot; mkdir -p " BOOT);
	put_file(CONFIG, config);
}

/* A file that has changed must have a copy of its old text beside it, and no other may. */
static void check_file(const char *path, const char *before, const char *after)
{
	const char *copy = text_of("%s.before-textlcd", path);

	CHECK_TEXT(read_file(path), after);
	if (strcmp(before, after))
		CHECK_TEXT(read_file(copy), before);
	else
		CHECK(access(copy, F_OK));
}

static void check_case(const struct config_case *row)
{
	start_afresh(row->before);
	if (row->extra_before)
		put_file(BOOT "/extra.txt", row->extra_before);
	CHECK_HAS(SHELL(0, SAVE), "\n+ " OURS);
	CHECK_HAS(SHELL(0, SAVE), "has that already");
	check_file(CONFIG, row->before, row->after);
	if (row->extra_before)
		check_file(BOOT "/extra.txt", row->extra_before, row->extra_after);
}

/* @step is 1 for every case, or more for a sample of them. */
static void test_files(const void *step)
{
	add_pi_header();
	for (size_t i = 0; i < ARRAY_SIZE(cases); i += (long)step)
		check_case(&cases[i]);
}

static void test_answers(const void *unused)
{
	add_pi_header();
	start_afresh("dtoverlay=textlcd,rom=a02,display_height=4\n");
	/* Yes, the pattern shows; no, do not write it. */
	CHECK_HAS(SHELL(1, "printf 'y\\nn\\n' | " SAVE),
		  "- dtoverlay=textlcd,rom=a02,display_height=4\n+ " OURS "\nWrite it?");
	CHECK_TEXT(SHELL(0, "ls " BOOT), "config.txt\n");

	/* What the user has not been asked about, or has skipped, stays as it was. */
	SHELL(0, "textlcd wiring --save --rs 8 --en 10 --d6 4 --d7 5");
	CHECK_TEXT(read_file(CONFIG), OURS ",rom=a02\ndtparam=display_height=4\n");

	/* The "n" keeps the display that the file has already, so ours becomes a second one. */
	put_file(CONFIG, "dtoverlay=textlcd-i2c\n");
	SHELL(0, "printf 'y\\nn\\ny\\n' | " SAVE);
	CHECK_TEXT(read_file(CONFIG), "dtoverlay=textlcd-i2c\n" OURS ",unit=1\n");
	CHECK_TEXT(SHELL(0, "cat " CONFIG ".before-textlcd " CONFIG ".before-textlcd-2"),
		   "dtoverlay=textlcd,rom=a02,display_height=4\ndtoverlay=textlcd-i2c\n");
}

/* Of two backpacks in the file, the one at the address found (63 is 0x3f) is replaced. */
static void test_backpack(const void *unused)
{
	rig_bind(&(struct rig_spec){
		.bus = PCF8574, .i2c = "address = <0x3f>;", .no_display = true });
	start_afresh("dtoverlay=textlcd-i2c,unit=1,addr=0x26\ndtparam=i2c-path=/panel0/i2c\n"
		     "dtoverlay=textlcd-i2c,unit=2,addr=63,joyit\ndtparam=i2c-path=/panel0/i2c\n");
	SHELL(0, "sleep 0.1; yes | textlcd wiring --i2c --save");
	CHECK_TEXT(read_file(CONFIG),
		   "dtoverlay=textlcd-i2c,unit=1,addr=0x26\ndtparam=i2c-path=/panel0/i2c\n"
		   "dtoverlay=textlcd-i2c,addr=0x3f,i2c-path=/panel0/i2c,unit=2\n");
}

static void test_errors(const void *unused)
{
	char *output;

	add_pi_header();
	start_afresh("x=1\n");
	CHECK_HAS(SHELL(1, "textlcd wiring --save --chip panel0 " PINS), "nothing was saved");
	CHECK_HAS(SHELL(1, SAVE " --config /boot/none"), "there is no /boot/none");
	/* Someone edits the file while the tool waits for its last answer. */
	CHECK_HAS(SHELL(1, "{ echo y; sleep 2; echo x=2 >" CONFIG "; echo y; } | " SAVE),
		  "has changed meanwhile");
	CHECK_TEXT(SHELL(0, "cat " BOOT "/*"), "x=2\n");
	CHECK_HAS(SHELL(1, "printf '\\377\\376x\\0' >" CONFIG "; " SAVE), "is UTF-16");
	CHECK_HAS(SHELL(1, "printf 'x=1\\ry=2\\r' >" CONFIG "; " SAVE), "only carriage returns");

	/* There is room for the copy, but not for the new file. */
	QUIETLY("mount -t tmpfs -o size=8k none " BOOT "; echo x=1 >" CONFIG);
	output = SHELL(0, SAVE "; mount -o remount,ro " BOOT "; " SAVE "; cat " BOOT "/*");
	QUIETLY("umount " BOOT "; rm " CONFIG);
	CHECK_HAS(output, "No space left on device\n");
	CHECK_HAS(output, BOOT ": Read-only file system\nx=1\n");
	CHECK_EQ(count_of(output, "x=1"), 1);

	put_file("/boot/config.txt", "The file you are looking for has moved to " CONFIG "\n");
	CHECK_HAS(SHELL(1, SAVE), "only points to /boot/firmware");
	put_file("/boot/config.txt", "");
	CHECK_HAS(SHELL(0, SAVE), "Saved /boot/config.txt");
}

/* A parameter that the tool did not know would be left behind, for the wrong overlay. */
static void test_knows_every_parameter(const void *unused)
{
	add_pi_header();
	start_afresh("[pi4]\ndtoverlay=textlcd\n");
	/* Adds dtparam=NAME=99 for each NAME that the overlays define under __overrides__. */
	QUIETLY("cd /dts; for file in %s %s; do sed -n '%s' $file >>" CONFIG "; done",
		"textlcd-overlay.dts textlcd-i2c-overlay.dts",
		"textlcd-common.dtsi textlcd-backpacks.dtsi",
		"/__overrides__ {/,$s/^\\t\\t\\([a-z0-9_-]*\\) = .*/dtparam=\\1=99/p");
	QUIETLY("echo dtparam=pin_rs=8 >>" CONFIG);
	CHECK(count_of(read_file(CONFIG), "dtparam=") > 50);
	SHELL(0, SAVE);
	CHECK_HAS(read_file(CONFIG), "[pi4]\n[all]\n" OURS);
}

REGISTER_TESTS()
{
	quick_test_add(test_files, (void *)7, "save-understands-some-real-files");
	slow_test_add(test_files, (void *)1, "save-understands-real-files");
	slow_test_add(test_answers, NULL, "save-follows-the-answers");
	slow_test_add(test_backpack, NULL, "save-picks-the-backpack-by-address");
	slow_test_add(test_errors, NULL, "save-leaves-the-file-whole");
	quick_test_add(test_knows_every_parameter, NULL, "save-knows-every-parameter");
}
