/* The context menu. */
#include "app/canvas/canvas-private.h"

void
reins_canvas_open_menu(ReinsCanvas *self, ReinsPoint point)
{
  ReinsPoint pixel = reins_viewport_to_pixel(reins_viewer_get_viewport(self->viewer), point);
  self->menu_spot = point;
  self->has_menu_spot = TRUE;
  gtk_popover_set_pointing_to(GTK_POPOVER(self->menu),
                              &(GdkRectangle){(int)pixel.x, (int)pixel.y, 1, 1});
  gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void
leave_menu(gpointer data)
{
  g_autoptr(ReinsCanvas) self = data;
  if (self->menu && !gtk_widget_get_visible(self->menu))
    self->has_menu_spot = FALSE;
}

/* A menu closes before its action runs, and the action needs the spot. */
static void
on_menu_closed(ReinsCanvas *self)
{
  g_idle_add_once(leave_menu, g_object_ref(self));
}

void
reins_canvas_add_menu(ReinsCanvas *self, GMenuModel *context_menu)
{
  self->menu = gtk_popover_menu_new_from_model_full(context_menu, GTK_POPOVER_MENU_NESTED);
  /* Beside its point, a tall menu slides up to fit the screen. Below it, it would be cut short. */
  g_object_set(self->menu, "has-arrow", FALSE, "position", GTK_POS_RIGHT, "valign", GTK_ALIGN_START,
               NULL);
  gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
  g_signal_connect_object(self->menu, "closed", G_CALLBACK(on_menu_closed), self,
                          G_CONNECT_SWAPPED);
}
