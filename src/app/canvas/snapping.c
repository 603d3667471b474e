#include "app/canvas/canvas-private.h"

#include "app/settings.h"
#include "document/alignment.h"
#include "figure/paint.h"

#define ALIGN_PIXELS 5.0
/* Among more vertices than this, every place is in line with something. */
#define MOST_IN_VIEW 80

ReinsPoint
reins_canvas_snap(ReinsCanvas *self, ReinsPoint point, const ReinsItemSet *moving,
                  ReinsPoint *guides)
{
  const ReinsSystem *system = reins_canvas_system(self);
  ReinsBox view = reins_viewport_box(reins_viewer_get_viewport(self->viewer));
  ReinsPoint line = {NAN, NAN}, gap = {ALIGN_PIXELS / reins_canvas_scale(self),
                                       ALIGN_PIXELS / reins_canvas_scale(self)};
  gboolean on_grid = g_settings_get_boolean(reins_settings(), "snap-to-grid");
  guint n_in_view = 0;
  for (guint v = 0; !on_grid && v < reins_system_n_vertices(system) && n_in_view <= MOST_IN_VIEW;
       v++) {
    ReinsPoint other = reins_system_position(system, v);
    if (!reins_box_contains(view, other) || reins_canvas_hides(self, v) ||
        (moving && reins_item_set_contains(moving, (ReinsItem){REINS_VERTICES, v})))
      continue;
    n_in_view++;
    line = (ReinsPoint){fabs(other.x - point.x) < gap.x ? other.x : line.x,
                        fabs(other.y - point.y) < gap.y ? other.y : line.y};
    gap = (ReinsPoint){fmin(gap.x, fabs(other.x - point.x)), fmin(gap.y, fabs(other.y - point.y))};
  }
  if (n_in_view > MOST_IN_VIEW)
    line = (ReinsPoint){NAN, NAN};
  if (guides)
    *guides = line;
  return on_grid ? reins_snap_to_grid(point)
                 : (ReinsPoint){isnan(line.x) ? round(point.x) : line.x,
                                isnan(line.y) ? round(point.y) : line.y};
}

void
reins_canvas_draw_guides(ReinsCanvas *self, const ReinsDrag *drag, cairo_t *cr)
{
  ReinsBox view = reins_viewport_box(reins_viewer_get_viewport(self->viewer));
  if (!isnan(drag->guides.x)) {
    cairo_move_to(cr, drag->guides.x, view.least.y);
    cairo_line_to(cr, drag->guides.x, view.most.y);
  }
  if (!isnan(drag->guides.y)) {
    cairo_move_to(cr, view.least.x, drag->guides.y);
    cairo_line_to(cr, view.most.x, drag->guides.y);
  }
  reins_paint_set_ink(cr, reins_theme_palette(), REINS_INK_CHOSEN, 0.3);
  cairo_set_line_width(cr, 1 / reins_canvas_scale(self));
  cairo_stroke(cr);
}
