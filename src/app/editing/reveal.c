/* Brings what an edit adds into sight, whichever feature made the edit. */
#include "app/editing/editing.h"

#define ROOM 0.8 /* the part of the view that additions may fill, where it has to zoom out */

typedef struct {
  ReinsWindow *window;
  guint numbering;
  guint n_rows[REINS_N_ITEM_TABLES];    /* now */
  guint first_new[REINS_N_ITEM_TABLES]; /* since the last edit */
  gboolean is_waiting;                  /* for a figure that has them */
} Additions;

/* An edge or a link between vertices that were there before is no reason to move. */
static gboolean
is_addition(const Additions *self, const ReinsSystem *system, ReinsItem item)
{
  if (item.index == REINS_NONE || item.index < self->first_new[item.table] ||
      item.index >= self->n_rows[item.table])
    return FALSE;
  if (item.table != REINS_ARCS)
    return TRUE;
  const ReinsArc *arc = reins_system_arc(system, item.index);
  guint outer_end = reins_system_is_state(system, arc->tail) ? arc->head : arc->tail;
  return arc->tail == arc->head ||
         (reins_system_is_link(system, item.index) && outer_end >= self->first_new[REINS_VERTICES]);
}

/* Within the viewer, and under none of the bars that float on it. */
static gboolean
is_in_sight(ReinsCanvas *canvas, ReinsBox box)
{
  ReinsViewer *viewer = reins_canvas_get_viewer(canvas);
  for (int corner = 0; corner < 4; corner++) {
    ReinsPoint pixel = reins_viewport_to_pixel(
        reins_viewer_get_viewport(viewer),
        (ReinsPoint){corner % 2 ? box.least.x : box.most.x, corner / 2 ? box.least.y : box.most.y});
    gtk_widget_translate_coordinates(GTK_WIDGET(viewer), GTK_WIDGET(canvas), pixel.x, pixel.y,
                                     &pixel.x, &pixel.y);
    if (gtk_widget_pick(GTK_WIDGET(canvas), pixel.x, pixel.y, GTK_PICK_DEFAULT) !=
        GTK_WIDGET(viewer))
      return FALSE;
  }
  return TRUE;
}

static void
reveal(Additions *self)
{
  if (!self->is_waiting)
    return;
  ReinsCanvas *canvas = reins_window_get_canvas(self->window);
  ReinsViewer *viewer = reins_canvas_get_viewer(canvas);
  const ReinsSystem *system = reins_document_get_system(reins_window_get_document(self->window));
  const ReinsFigure *figure = reins_viewer_get_figure(viewer);
  ReinsBox box = REINS_EMPTY_BOX;
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    if (system->tables[table]->len != self->n_rows[table])
      return; /* a later edit has reached the canvas first */
  for (guint i = 0; i < figure->shapes->len; i++)
    if (is_addition(self, system, reins_figure_shape(figure, i)->owner))
      box = reins_box_join(box, reins_figure_shape(figure, i)->box);
  self->is_waiting = reins_box_is_empty(box);
  if (self->is_waiting || is_in_sight(canvas, box))
    return;

  ReinsPoint size = reins_box_size(box),
             view = reins_box_size(reins_viewport_box(reins_viewer_get_viewport(viewer)));
  double zoom = ROOM * fmin(view.x / size.x, view.y / size.y);
  if (zoom > 0 && zoom < 1)
    reins_viewer_zoom(viewer, zoom, NULL);
  reins_viewer_reveal(viewer, box, FALSE);
}

static void
on_changed(ReinsDocument *document, Additions *self)
{
  const ReinsSystem *system = reins_document_get_system(document);
  gboolean is_renumbered = self->numbering != reins_document_get_numbering(document);
  self->numbering = reins_document_get_numbering(document);
  self->is_waiting = FALSE;
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++) {
    self->first_new[table] = self->n_rows[table];
    self->n_rows[table] = system->tables[table]->len;
    self->is_waiting |= !is_renumbered && self->n_rows[table] > self->first_new[table];
  }
  reveal(self);
}

static void
on_closing(ReinsWindow *window, Additions *self)
{
  g_signal_handlers_disconnect_by_data(reins_window_get_document(window), self);
  g_signal_handlers_disconnect_by_data(reins_canvas_get_viewer(reins_window_get_canvas(window)),
                                       self);
  g_free(self);
}

void
reins_reveal_install(ReinsWindow *window)
{
  ReinsDocument *document = reins_window_get_document(window);
  Additions *self = g_new(Additions, 1);
  *self = (Additions){window, reins_document_get_numbering(document)};
  g_signal_connect(document, "changed", G_CALLBACK(on_changed), self);
  g_signal_connect_swapped(reins_canvas_get_viewer(reins_window_get_canvas(window)),
                           "figure-changed", G_CALLBACK(reveal), self);
  g_signal_connect(window, "closing", G_CALLBACK(on_closing), self);
}
