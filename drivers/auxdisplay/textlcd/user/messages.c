// SPDX-License-Identifier: GPL-2.0
/* What a display shows with no program behind it: the greeting, and the last message. */
#include <linux/device.h>
#include <linux/moduleparam.h>
#include <linux/reboot.h>
#include <linux/string_helpers.h>
#include <linux/utsname.h>

#include "../display.h"
#include "../text/page.h"
#include "../text/terminal.h"
#include "messages.h"

#define MESSAGE_BYTES	256

/* The defaults are mainline's, which people know. */
static char greeting[MESSAGE_BYTES] = "Linux-%r";
module_param_string(greeting, greeting, MESSAGE_BYTES, 0644);
MODULE_PARM_DESC(greeting, "Shown until a display is first written; %r is the kernel's release");

static char reboot_message[MESSAGE_BYTES] = "Reloading\\nSystem...";
module_param_string(reboot_message, reboot_message, MESSAGE_BYTES, 0644);
MODULE_PARM_DESC(reboot_message, "Shown at reboot; if empty, the text stays");

static char halt_message[MESSAGE_BYTES] = "System Halted.";
module_param_string(halt_message, halt_message, MESSAGE_BYTES, 0644);
MODULE_PARM_DESC(halt_message, "Shown at halt; if empty, the text stays");

static char poweroff_message[MESSAGE_BYTES] = "Power off.";
module_param_string(poweroff_message, poweroff_message, MESSAGE_BYTES, 0644);
MODULE_PARM_DESC(poweroff_message, "Shown at power-off; if empty, the text stays");

/* Copies a parameter without the newline that echo leaves, and turns \n and such into bytes. */
static size_t copy_message(const char *parameter, char text[MESSAGE_BYTES])
{
	size_t length;

	kernel_param_lock(THIS_MODULE);
	strscpy(text, parameter, MESSAGE_BYTES);
	kernel_param_unlock(THIS_MODULE);

	length = strlen(text);
	if (length && text[length - 1] == '\n')
		text[length - 1] = '\0';
	return string_unescape_any_inplace(text);
}

/* Writes @text as a program would, with the kernel's release in place of each %r. */
static void write_message(struct textlcd_screen *screen, const char *text, size_t length)
{
	const char *release = init_utsname()->release;
	struct textlcd_terminal terminal = {};
	size_t i;

	for (i = 0; i < length; i++) {
		if (text[i] == '%' && text[i + 1] == 'r') {
			textlcd_terminal_write(&terminal, screen, release, strlen(release));
			i++;
		} else {
			textlcd_terminal_write(&terminal, screen, &text[i], 1);
		}
	}
	textlcd_terminal_finish(&terminal, screen);
}

void textlcd_show_greeting(struct textlcd_display *display)
{
	char text[MESSAGE_BYTES];
	size_t length = copy_message(greeting, text);

	mutex_lock(&display->lock);
	write_message(&display->screen, text, length);
	display->greeting_shown = true;
	textlcd_display_changed(display);
	mutex_unlock(&display->lock);
}

static const char *last_message(unsigned long event)
{
	if (event == SYS_HALT)
		return halt_message;
	return event == SYS_POWER_OFF ? poweroff_message : reboot_message;
}

void textlcd_show_last_message(struct textlcd_display *display, unsigned long event)
{
	struct textlcd_screen *screen = &display->screen;
	char text[MESSAGE_BYTES];
	size_t length = copy_message(last_message(event), text);

	mutex_lock(&display->lock);
	textlcd_display_catch_up(display);
	if (length && !display->gone) {
		textlcd_pages_hide(screen);
		textlcd_screen_set_overflow(screen, TEXTLCD_CLIP);
		textlcd_screen_reset(screen);
		textlcd_light_set(&display->light, screen, screen->light.level);
		write_message(screen, text, length);
	}
	/* Programs may still be running, and must not write over it. */
	WRITE_ONCE(display->gone, true);
	mutex_unlock(&display->lock);
}
