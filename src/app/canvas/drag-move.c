/* A drag from a vertex or a note moves it, with the other picks if it is one of them. */
#include "app/canvas/canvas-private.h"

#include "document/edits.h"

#include <glib/gi18n.h>

static void
move(ReinsCanvas *canvas, ReinsDrag *drag)
{
  if (!reins_item_set_contains(reins_document_get_picks(canvas->document), drag->item))
    reins_document_pick(canvas->document, drag->item, drag->extends);
  const ReinsItemSet *picks = reins_document_get_picks(canvas->document);
  ReinsPoint origin = reins_canvas_locate(canvas, drag->item);
  ReinsPoint goal =
      reins_canvas_snap(canvas, reins_point_add(origin, reins_point_sub(drag->at, drag->start)),
                        picks, &drag->guides);
  ReinsSystem *preview = reins_document_begin(canvas->document);
  reins_edit_move(preview, picks, reins_point_sub(goal, origin));
  reins_canvas_preview(canvas, preview, picks);
}

static void
finish(ReinsCanvas *canvas, ReinsDrag *drag)
{
  reins_canvas_end_preview(canvas, _("Move"));
}

const ReinsDragType reins_drag_move = {move, finish, reins_canvas_draw_guides};
