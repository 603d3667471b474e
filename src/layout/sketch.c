#include "layout/sketch.h"

#include "base/error.h"
#include "graphviz/client.h"
#include "graphviz/protocol.h"

#include <glib/gi18n.h>

/* Fonts are the figure's business, so this guesses, on the wide side. */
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

gboolean
reins_segments_cross(ReinsPoint a, ReinsPoint b, ReinsPoint c, ReinsPoint d)
{
  ReinsPoint ab = reins_point_sub(b, a), cd = reins_point_sub(d, c);
  return reins_point_cross(ab, reins_point_sub(c, a)) *
                 reins_point_cross(ab, reins_point_sub(d, a)) <
             0 &&
         reins_point_cross(cd, reins_point_sub(a, c)) *
                 reins_point_cross(cd, reins_point_sub(b, c)) <
             0;
}

ReinsSketch *
reins_sketch_new(const ReinsSystem *system, gboolean use_graphviz, ReinsProgress *progress)
{
  guint n = reins_system_n_vertices(system);
  ReinsSketch *self = g_new0(ReinsSketch, 1);
  self->system = reins_system_copy(system);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    reins_system_arc(self->system, a)->flags &= ~REINS_ARC_OFF;
  self->digraph = reins_digraph_new(self->system, NULL);
  self->sccs = reins_sccs_new(self->digraph);
  self->progress = progress;
  self->use_graphviz = use_graphviz;
  self->half_width = g_new(double, n + 1);
  self->at = g_new0(ReinsPoint, n + 1);
  self->placed = g_new0(guint8, n + 1);
  self->block_half_size = g_new0(ReinsPoint, self->sccs->count + 1);
  for (guint v = 0; v < n; v++)
    self->half_width[v] = reins_guess_half_width(reins_system_name(system, v));
  return self;
}

void
reins_sketch_free(ReinsSketch *self)
{
  reins_system_unref(self->system);
  reins_digraph_free(self->digraph);
  reins_sccs_free(self->sccs);
  g_clear_error(&self->trouble);
  g_free(self->half_width);
  g_free(self->at);
  g_free(self->placed);
  g_free(self->block_half_size);
  g_free(self);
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
