/* What Cut and Copy put on the clipboard. It is there at once, while a worker still writes its
 * text, so a paste in any window or program waits for it and never gets what was there before. */
#pragma once

#include "document/item-set.h"

#include <gdk/gdk.h>

#define REINS_TYPE_COPIED_ITEMS (reins_copied_items_get_type())
G_DECLARE_FINAL_TYPE(ReinsCopiedItems, reins_copied_items, REINS, COPIED_ITEMS, GdkContentProvider)

GdkContentProvider *reins_copied_items_new(const ReinsSystem *system, const ReinsItemSet *items);
