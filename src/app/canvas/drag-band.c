/* A drag from empty space picks what its rectangle holds. */
#include "app/canvas/canvas-private.h"

#include "figure/paint.h"

static gboolean
holds_arc(ReinsCanvas *canvas, ReinsBox band, guint a)
{
  const ReinsSystem *system = reins_canvas_system(canvas);
  const ReinsArc *arc = reins_system_arc(system, a);
  if (reins_box_contains(band,
                         reins_canvas_locate(canvas, (ReinsItem){REINS_VERTICES, arc->tail})) &&
      reins_box_contains(band, reins_canvas_locate(canvas, (ReinsItem){REINS_VERTICES, arc->head})))
    return TRUE;
  return reins_box_contains(band, reins_canvas_locate(canvas, (ReinsItem){REINS_ARCS, a}));
}

static void
finish(ReinsCanvas *canvas, ReinsDrag *drag)
{
  const ReinsSystem *system = reins_canvas_system(canvas);
  const ReinsItemSet *old = reins_document_get_picks(canvas->document);
  ReinsBox band = reins_box_between(drag->start, drag->at);
  ReinsItemSet *picks = reins_item_set_new();
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    for (guint i = 0; i < system->tables[table]->len; i++) {
      ReinsItem item = {table, i};
      gboolean is_inside = table == REINS_ARCS
                               ? holds_arc(canvas, band, i)
                               : reins_box_contains(band, reins_canvas_locate(canvas, item));
      if (is_inside || (drag->extends && reins_item_set_contains(old, item)))
        reins_indices_add(picks->indices[table], i);
    }
  reins_document_set_picks(canvas->document, picks);
}

static void
draw(ReinsCanvas *canvas, const ReinsDrag *drag, cairo_t *cr)
{
  cairo_rectangle(cr, drag->start.x, drag->start.y, drag->at.x - drag->start.x,
                  drag->at.y - drag->start.y);
  reins_paint_set_ink(cr, reins_theme_palette(), REINS_INK_CHOSEN, 0.1);
  cairo_fill_preserve(cr);
  reins_paint_set_ink(cr, reins_theme_palette(), REINS_INK_CHOSEN, 0.8);
  cairo_set_line_width(cr, 1 / reins_canvas_scale(canvas));
  cairo_stroke(cr);
}

const ReinsDragType reins_drag_band = {NULL, finish, draw};
