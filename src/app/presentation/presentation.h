/* The presentation mode: the view alone on the whole screen, over a caption in large type. */
#pragma once

#include "app/window/window.h"

void reins_presentation_install(ReinsWindow *window);

/* What the caption says in place of the answer. NULL goes back to the answer. */
void reins_presentation_set_caption(ReinsWindow *window, const char *title, const char *text,
                                    gboolean has_steps);
/* Puts @widget between the view and those words. */
void reins_presentation_add_to_caption(ReinsWindow *window, GtkWidget *widget);
