/* A drag from an arc bends it or turns a loop or a stub, and a drag from a cost moves that label.
 */
#include "app/canvas/canvas-private.h"

#include "document/edits.h"
#include "document/stub-edits.h"

#include <glib/gi18n.h>

#define STRAIGHT_PIXELS 4.0
#define LOOP_DEGREES 5

double
reins_canvas_bend_through(ReinsCanvas *self, guint arc, ReinsPoint point)
{
  const ReinsSystem *system = reins_canvas_system(self);
  ReinsPoint tail = reins_system_position(system, reins_system_arc(system, arc)->tail),
             head = reins_system_position(system, reins_system_arc(system, arc)->head);
  ReinsPoint offset = reins_point_sub(point, tail), along = reins_point_direction(tail, head);
  if (reins_system_arc(system, arc)->tail == reins_system_arc(system, arc)->head)
    return LOOP_DEGREES * round(atan2(offset.y, offset.x) * 180 / G_PI / LOOP_DEGREES);

  /* The arc is a parabola over its chord. Near an end, a small move should not throw it far. */
  double t = fmin(
      0.8, fmax(0.2, reins_point_dot(offset, along) / fmax(1, reins_point_distance(tail, head))));
  double across = reins_point_dot(offset, reins_point_left(along));
  return fabs(across) * reins_canvas_scale(self) < STRAIGHT_PIXELS ? 0 : across / (4 * t * (1 - t));
}

void
reins_canvas_bend(ReinsCanvas *self, ReinsSystem *edited, guint arc, double bend)
{
  reins_edit_bend(edited, arc, bend);
  if (reins_canvas_get_curve(self, arc) && self->geometry->opposite[arc] != REINS_NONE)
    reins_edit_bend(edited, self->geometry->opposite[arc], -bend);
}

static void
show(ReinsCanvas *canvas, ReinsDrag *drag, ReinsSystem *preview)
{
  if (!reins_item_equal(reins_item_set_single(reins_document_get_picks(canvas->document)),
                        drag->item))
    reins_document_pick(canvas->document, drag->item, FALSE);
  reins_canvas_preview(canvas, preview, reins_document_get_picks(canvas->document));
}

static void
bend(ReinsCanvas *canvas, ReinsDrag *drag)
{
  ReinsSystem *preview = reins_document_begin(canvas->document);
  if (reins_canvas_is_stub(canvas, drag->item))
    reins_edit_turn_stub(preview, drag->item.index, drag->at);
  else
    reins_canvas_bend(canvas, preview, drag->item.index,
                      reins_canvas_bend_through(canvas, drag->item.index, drag->at));
  show(canvas, drag, preview);
}

static void
move_label(ReinsCanvas *canvas, ReinsDrag *drag)
{
  const ReinsBezier *curve = reins_canvas_get_curve(canvas, drag->item.index);
  if (reins_canvas_is_stub(canvas, drag->item))
    bend(canvas, drag);
  if (!curve || reins_canvas_is_stub(canvas, drag->item))
    return;
  ReinsSystem *preview = reins_document_begin(canvas->document);
  reins_edit_move_label(preview, drag->item.index,
                        reins_point_sub(drag->at, reins_bezier_at(curve, 0.5)));
  show(canvas, drag, preview);
}

static void
finish(ReinsCanvas *canvas, ReinsDrag *drag)
{
  reins_canvas_end_preview(canvas,
                           drag->type == &reins_drag_bend ? _("Bend Arc") : _("Move Label"));
}

const ReinsDragType reins_drag_bend = {bend, finish};
const ReinsDragType reins_drag_label = {move_label, finish};
