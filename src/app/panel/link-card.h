/* Says why the picked link is chosen or is not, and can show the best selection that differs from
 * the answer about it. It takes no room, and does no work, while no link is picked. */
#pragma once

#include "app/window/window.h"

#define REINS_TYPE_LINK_CARD (reins_link_card_get_type())
G_DECLARE_FINAL_TYPE(ReinsLinkCard, reins_link_card, REINS, LINK_CARD, AdwBin)

/* Adds the action win.show-alternative to @window. */
GtkWidget *reins_link_card_new(ReinsWindow *window);
