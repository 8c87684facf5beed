/* SPDX-License-Identifier: GPL-2.0 */
/* A page is one writer's own screen, stacked on the shared one. Only the top one shows. */
#ifndef TEXTLCD_PAGE_H
#define TEXTLCD_PAGE_H

#include "screen.h"

/* A page can pin some 40 KiB, and each frame may have to look through all of them. */
#define TEXTLCD_MAX_PAGES	128

static inline bool textlcd_pages_are_at_limit(const struct textlcd_screen *screen)
{
	return screen->shared->pages >= TEXTLCD_MAX_PAGES;
}

/* Returns the page that covers @page, or NULL if @page is on top. */
static inline struct textlcd_screen *textlcd_page_above(const struct textlcd_screen *page)
{
	return page->above == page->shared ? NULL : page->above;
}

static inline struct textlcd_screen *textlcd_page_on_top(const struct textlcd_screen *screen)
{
	return screen->shared->below;
}

/* Puts a blank page with the shared screen's settings on top. NULL if there is no memory. */
struct textlcd_screen *textlcd_page_open(struct textlcd_screen *shared);
/* Does nothing if @page is NULL. */
void textlcd_page_close(struct textlcd_screen *page);
/* Takes every page off the stack, so the shared screen shows. Their owners still close them. */
void textlcd_pages_hide(struct textlcd_screen *shared);

#endif
