#include "layout/sketch.h"

#include "base/error.h"
#include "figure/drawing/geometry.h"
#include "graphviz/client.h"
#include "graphviz/protocol.h"

#include <glib/gi18n.h>

/* Setting text is slow, so the sizes of more vertices than this are guessed. */
#define MOST_MEASURED 700

double
reins_guess_half_width(const char *text)
{
  double width = 0;
  for (const char *c = text; *c; c = g_utf8_next_char(c)) {
    gunichar character = g_utf8_get_char(c);
    width += g_unichar_iswide(character)    ? 17
             : g_unichar_isupper(character) ? 13
             : g_unichar_isdigit(character) ? 7
                                            : 9;
  }
  return MAX(REINS_STATE_RADIUS, width / 2 + 6);
}

/* A long name may be wrapped, which makes it narrower but taller. */
static ReinsPoint
guess_half_size(const char *name)
{
  double half_width = reins_guess_half_width(name);
  return (ReinsPoint){half_width, half_width > 3 * REINS_STATE_RADIUS ? 2 * REINS_STATE_RADIUS
                                                                      : REINS_STATE_RADIUS};
}

ReinsSketch *
reins_sketch_new(const ReinsSystem *system, const ReinsLayoutGoal *goal, gboolean use_graphviz,
                 ReinsProgress *progress)
{
  guint n = reins_system_n_vertices(system);
  ReinsSketch *self = g_new0(ReinsSketch, 1);
  self->system = reins_system_copy(system);
  self->conventions = reins_conventions_of(system);
  self->stub = reins_find_stubs(system);
  self->goal = *goal;
  self->is_output = g_new0(guint8, n + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArc *arc = reins_system_arc(self->system, a);
    arc->flags &= ~REINS_ARC_OFF;
    if (reins_system_is_sensor_link(system, a))
      reins_arc_reverse(arc);
  }
  for (guint v = 0; v < n; v++) {
    self->is_output[v] = reins_system_is_output(system, v);
    if (self->is_output[v])
      reins_system_vertex(self->system, v)->kind = REINS_INPUT;
    if (self->stub[v] != REINS_NONE)
      reins_system_arc(self->system, self->stub[v])->flags |= REINS_ARC_OFF;
  }
  self->digraph = reins_digraph_new(self->system, NULL);
  self->sccs = reins_sccs_new(self->digraph);
  self->progress = progress;
  self->use_graphviz = use_graphviz;
  self->half = g_new0(ReinsPoint, n + 1);
  self->at = g_new0(ReinsPoint, n + 1);
  self->placed = g_new0(guint8, n + 1);
  self->block_half_size = g_new0(ReinsPoint, self->sccs->count + 1);
  for (guint v = 0; v < n; v++)
    if (self->stub[v] == REINS_NONE)
      self->half[v] = n <= MOST_MEASURED ? reins_vertex_outline(reins_system_vertex(system, v)).half
                                         : guess_half_size(reins_system_name(system, v));
  return self;
}

void
reins_sketch_free(ReinsSketch *self)
{
  reins_system_unref(self->system);
  reins_digraph_free(self->digraph);
  reins_sccs_free(self->sccs);
  g_clear_error(&self->trouble);
  g_free(self->is_output);
  g_free(self->stub);
  g_free(self->half);
  g_free(self->at);
  g_free(self->placed);
  g_free(self->block_half_size);
  g_free(self);
}

guint
reins_sketch_carrier(const ReinsSketch *self, guint vertex)
{
  return self->stub[vertex] == REINS_NONE
             ? vertex
             : reins_system_arc(self->system, self->stub[vertex])->head;
}

void
reins_arc_forget_hand_work(ReinsArc *arc)
{
  arc->flags &= ~(REINS_ARC_BENT | REINS_ARC_LABEL_MOVED);
  arc->bend = arc->label_x = arc->label_y = 0;
}

void
reins_sketch_add_graph(GVariantBuilder *request, const char *engine, guint n_first,
                       const GArray *sizes, const GArray *edges)
{
  g_variant_builder_add(request, "(su@a(dd)@a(uu))", engine, n_first,
                        g_variant_new_fixed_array(G_VARIANT_TYPE("(dd)"), sizes->data, sizes->len,
                                                  sizeof(ReinsPoint)),
                        g_variant_new_fixed_array(G_VARIANT_TYPE("(uu)"), edges->data,
                                                  edges->len / 2, 2 * sizeof(guint)));
}

GVariant *
reins_sketch_ask(ReinsSketch *self, GVariantBuilder *request, double seconds)
{
  g_autoptr(GVariant) graphs = g_variant_ref_sink(g_variant_builder_end(request));
  if (!self->use_graphviz || self->trouble || g_variant_n_children(graphs) == 0)
    return NULL;
  return reins_graphviz_call(REINS_LAYOUT_COMMAND, graphs, REINS_LAYOUT_REPLY, seconds,
                             self->progress, &self->trouble);
}

gboolean
reins_sketch_read_centres(ReinsSketch *self, GVariant *reply, guint graph, guint count,
                          ReinsPoint *centres)
{
  if (!reply || self->trouble)
    return FALSE;
  g_autoptr(GVariant) child =
      graph < g_variant_n_children(reply) ? g_variant_get_child_value(reply, graph) : NULL;
  gsize length = 0;
  const ReinsPoint *points =
      child ? g_variant_get_fixed_array(child, &length, sizeof(ReinsPoint)) : NULL;
  gboolean sound = points && length == count;
  for (guint i = 0; sound && i < count; i++) {
    centres[i] = (ReinsPoint){points[i].x, -points[i].y};
    sound = reins_point_length(points[i]) < REINS_MAX_COORDINATE;
  }
  return sound || reins_fail(&self->trouble, REINS_ERROR_GRAPHVIZ,
                             _("The Graphviz helper gave no usable layout"));
}
