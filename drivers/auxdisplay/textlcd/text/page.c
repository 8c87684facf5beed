// SPDX-License-Identifier: GPL-2.0
/* Opens and closes pages: private screens that are stacked on the shared one. */
#include "page.h"

struct textlcd_screen *textlcd_page_open(struct textlcd_screen *shared)
{
	struct textlcd_screen *page = kzalloc(sizeof(*page), GFP_KERNEL_ACCOUNT);
	struct textlcd_screen *top = textlcd_page_on_top(shared);

	if (!page)
		return NULL;

	textlcd_screen_init(page, &shared->geometry);
	if (textlcd_screen_set_overflow(page, shared->overflow)) {
		kfree(page);
		return NULL;
	}
	page->rom = shared->rom;
	page->utf8 = shared->utf8;
	page->before_clear = shared->before_clear;

	/* A blank page looks like a clear, and its text may not come until the next write. */
	if (top->before_clear && top->has_text)
		top->before_clear(top);
	shared->pages++;
	page->serial = ++shared->last_serial;
	page->shared = shared;
	page->below = top;
	page->above = shared;
	top->above = page;
	shared->below = page;
	return page;
}

static void unstack(struct textlcd_screen *page)
{
	page->below->above = page->above;
	page->above->below = page->below;
	page->above = page;
	page->below = page;
}

void textlcd_page_close(struct textlcd_screen *page)
{
	if (!page)
		return;
	page->shared->pages--;
	unstack(page);
	textlcd_screen_destroy(page);
	kfree(page);
}

void textlcd_pages_hide(struct textlcd_screen *shared)
{
	while (shared->above != shared)
		unstack(shared->above);
}
