// SPDX-License-Identifier: GPL-2.0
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

/* Returns the length of the message, less the newline that echo leaves in a parameter. */
static size_t fetch(const char *parameter, char text[MESSAGE_BYTES])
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

static void show(struct textlcd_screen *screen, const char *text, size_t length)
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

void textlcd_greet(struct textlcd_display *display)
{
	char text[MESSAGE_BYTES];
	size_t length = fetch(greeting, text);
	struct textlcd_screen *screen = textlcd_display_lock(display);

	if (!screen)
		return;
	show(screen, text, length);
	textlcd_display_commit(display);
}

static int show_last_message(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct textlcd_display *display = container_of(notifier, struct textlcd_display, on_reboot);
	char text[MESSAGE_BYTES];
	size_t length = fetch(event == SYS_HALT ? halt_message :
			      event == SYS_POWER_OFF ? poweroff_message : reboot_message, text);
	struct textlcd_screen *screen = textlcd_display_lock(display);

	if (!screen)
		return NOTIFY_DONE;

	if (length) {
		textlcd_pages_hide(screen);
		textlcd_screen_set_overflow(screen, TEXTLCD_CLIP);
		textlcd_screen_reset(screen);
		textlcd_backlight_set(&display->backlight, screen, screen->light.level);
		show(screen, text, length);
	}
	/* Programs may still be running, and must not write over it. */
	textlcd_display_end(display, true);
	return NOTIFY_DONE;
}

int textlcd_last_message_register(struct textlcd_display *display)
{
	display->on_reboot.notifier_call = show_last_message;
	return devm_register_reboot_notifier(display->dev, &display->on_reboot);
}
