/* A drag from a rim draws an arc: to another vertex, back to its own, or to a new state in empty
 * space. */
#include "app/canvas/canvas-private.h"

#include "app/widgets/messages.h"
#include "document/edits.h"
#include "figure/drawing/routing.h"
#include "figure/paint.h"

#include <glib/gi18n.h>

#define CATCH_DISTANCE 9.0
/* A slip of the hand on a rim should make neither a loop nor a state on top of its neighbour. */
#define LEAST_LOOP_PIXELS 11.0
#define LEAST_GAP_TO_NEW_STATE 26.0

static const ReinsStyle allowed_style = {"new arc", REINS_INK_CHOSEN, .width = 1.6,
                                         .font = REINS_NAME_FONT};
static const ReinsStyle refused_style = {"refused arc", REINS_INK_ERROR, .width = 1.6, 5, 4};

/* The vertex that the drag is over, or REINS_NONE, and how far it is from the nearest. */
static guint
find_head(ReinsCanvas *canvas, const ReinsDrag *drag, double *gap)
{
  const ReinsSystem *system = reins_canvas_system(canvas);
  guint nearest = REINS_NONE;
  *gap = INFINITY;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    if (fabs(reins_system_vertex(system, v)->y - drag->at.y) >
            REINS_MOST_HALF_HEIGHT + LEAST_GAP_TO_NEW_STATE ||
        reins_canvas_hides(canvas, v))
      continue;
    ReinsOutline outline = reins_vertex_outline(reins_system_vertex(system, v));
    double distance = reins_outline_distance(&outline, drag->at);
    nearest = distance < *gap ? v : nearest;
    *gap = fmin(*gap, distance);
  }
  return *gap < (nearest == drag->item.index ? CATCH_DISTANCE : LEAST_GAP_TO_NEW_STATE)
             ? nearest
             : REINS_NONE;
}

static gboolean
is_slip(const ReinsDrag *drag, guint head, double gap)
{
  return head == drag->item.index ? drag->reach < LEAST_LOOP_PIXELS
                                  : head == REINS_NONE && gap < LEAST_GAP_TO_NEW_STATE;
}

static void
finish(ReinsCanvas *canvas, ReinsDrag *drag)
{
  double gap;
  guint tail = drag->item.index, head = find_head(canvas, drag, &gap);
  if (is_slip(drag, head, gap))
    return;
  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsSystem) edited = reins_document_begin(canvas->document);
  if (head == REINS_NONE)
    head = reins_edit_add_vertex(edited, REINS_STATE,
                                 reins_canvas_snap(canvas, drag->at, NULL, NULL), &error);
  guint arc = head != REINS_NONE ? reins_edit_add_arc(edited, tail, head, &error) : REINS_NONE;
  if (arc == REINS_NONE)
    reins_toast(GTK_WIDGET(canvas), error->message);
  else if (reins_document_commit(canvas->document,
                                 reins_system_has_cost(edited, arc) ? _("Add Link") : _("Add Edge"),
                                 edited))
    reins_document_pick(canvas->document, (ReinsItem){REINS_ARCS, arc}, FALSE);
}

static void
draw(ReinsCanvas *canvas, const ReinsDrag *drag, cairo_t *cr)
{
  const ReinsSystem *system = reins_canvas_system(canvas);
  double gap;
  guint head = find_head(canvas, drag, &gap);
  if (is_slip(drag, head, gap))
    return;

  g_autoptr(ReinsFigure) ghost = reins_figure_new();
  ReinsOutline from = reins_vertex_outline(reins_system_vertex(system, drag->item.index));
  ReinsOutline to = reins_vertex_outline(head != REINS_NONE ? reins_system_vertex(system, head)
                                                            : &(ReinsVertex){.name = ""});
  if (head == REINS_NONE) {
    to.centre = reins_canvas_snap(canvas, drag->at, NULL, NULL);
    reins_figure_add_node(ghost, &allowed_style, REINS_NO_ITEM, &to, NULL);
  }
  gboolean is_allowed = head == REINS_NONE
                            ? !reins_system_is_output(system, drag->item.index)
                            : reins_edit_check_arc(system, drag->item.index, head, NULL);
  ReinsBezier curve =
      head == drag->item.index ? reins_route_loop(&from, -G_PI_2) : reins_route_bent(&from, &to, 0);
  reins_figure_add_arrow(ghost, is_allowed ? &allowed_style : &refused_style, REINS_NO_ITEM,
                         &curve);
  reins_paint_figure(cr, ghost, &(ReinsPainter){reins_theme_palette(), reins_canvas_scale(canvas)});
}

const ReinsDragType reins_drag_connect = {NULL, finish, draw};
