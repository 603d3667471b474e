#include "graphviz/layout.h"

#include "graphviz/sketch.h"

#include <glib/gi18n.h>

#define MARGIN 60

/* Returns whether there were any. */
static gboolean
keep_positions(ReinsSketch *sketch)
{
  gboolean any = FALSE;
  for (guint v = 0; v < sketch->digraph->n_vertices; v++)
    if (reins_system_vertex(sketch->system, v)->placed) {
      sketch->at[v] = reins_system_position(sketch->system, v);
      any = sketch->placed[v] = TRUE;
    }
  return any;
}

static void
move_to_corner(ReinsSketch *sketch)
{
  ReinsPoint least = {INFINITY, INFINITY};
  for (guint v = 0; v < sketch->digraph->n_vertices; v++)
    least = (ReinsPoint){MIN(least.x, sketch->at[v].x), MIN(least.y, sketch->at[v].y)};
  for (guint v = 0; v < sketch->digraph->n_vertices; v++)
    sketch->at[v] =
        (ReinsPoint){sketch->at[v].x - least.x + MARGIN, sketch->at[v].y - least.y + MARGIN};
}

static void
forget_hand_work(ReinsSystem *system)
{
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    reins_system_vertex(system, v)->placed = FALSE;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArc *arc = reins_system_arc(system, a);
    arc->flags &= ~(REINS_ARC_BENT | REINS_ARC_LABEL_MOVED);
    arc->bend = arc->label_x = arc->label_y = 0;
  }
}

ReinsSystem *
reins_layout(const ReinsSystem *system, ReinsLayoutMode mode, ReinsProgress *progress,
             GError **trouble)
{
  reins_progress_report(progress, _("Laying out the system"), REINS_PROGRESS_UNKNOWN);
  g_autoptr(ReinsSketch) sketch =
      reins_sketch_new(system, mode != REINS_LAYOUT_MISSING_PLAIN, progress);
  gboolean from_nothing = mode == REINS_LAYOUT_ALL || !keep_positions(sketch);
  if (from_nothing) {
    reins_sketch_shape_blocks(sketch);
    reins_sketch_rank_blocks(sketch);
  }
  reins_sketch_settle(sketch);
  if (reins_progress_stopped(progress))
    return NULL;
  if (from_nothing)
    move_to_corner(sketch);

  ReinsSystem *result = reins_system_copy(system);
  if (mode == REINS_LAYOUT_ALL)
    forget_hand_work(result);
  for (guint v = 0; v < reins_system_n_vertices(result); v++)
    if (!reins_system_vertex(result, v)->placed)
      reins_system_set_position(result, v,
                                (ReinsPoint){round(sketch->at[v].x), round(sketch->at[v].y)});
  if (sketch->trouble)
    g_propagate_error(trouble, g_steal_pointer(&sketch->trouble));
  return result;
}
