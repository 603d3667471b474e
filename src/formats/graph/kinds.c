/* Which nodes of a graph are inputs and outputs, and which of its links are marked. */
#include "formats/graph/graph.h"

#include "model/names.h"

static gboolean
is_named_as(const ReinsGraph *self, guint node, ReinsVertexKind kind)
{
  return reins_has_automatic_name(
      &(ReinsVertex){.name = reins_graph_node(self, node)->name, .kind = kind});
}

gboolean
reins_graph_marks_outputs(const ReinsGraph *self)
{
  for (guint v = 0; v < self->nodes->len; v++)
    if (reins_graph_node(self, v)->kind == REINS_OUTPUT)
      return TRUE;
  return FALSE;
}

static void
guess_inputs(const ReinsGraph *self, guint8 *kinds)
{
  for (guint v = 0; v < self->nodes->len; v++)
    if (kinds[v] == REINS_STATE && is_named_as(self, v, REINS_INPUT))
      kinds[v] = REINS_INPUT;
  for (guint a = 0; a < self->arcs->len; a++) {
    const ReinsGraphArc *arc = reins_graph_arc(self, a);
    if (kinds[arc->head] == REINS_INPUT)
      kinds[arc->head] = REINS_STATE;
    if (arc->undirected && kinds[arc->tail] == REINS_INPUT)
      kinds[arc->tail] = REINS_STATE;
  }
}

/* States are often called y1, y2… too, so one such name with an arc out of it settles them all. */
static gboolean
has_outputs_by_name(const ReinsGraph *self)
{
  gboolean is_entered = FALSE;
  for (guint a = 0; a < self->arcs->len; a++) {
    const ReinsGraphArc *arc = reins_graph_arc(self, a);
    gboolean enters = is_named_as(self, arc->head, REINS_OUTPUT);
    if (is_named_as(self, arc->tail, REINS_OUTPUT) || (enters && arc->undirected))
      return FALSE;
    is_entered |= enters;
  }
  return is_entered;
}

guint8 *
reins_graph_find_kinds(const ReinsGraph *self, gboolean guess_outputs)
{
  guint8 *kinds = g_new0(guint8, self->nodes->len + 1);
  gboolean by_name = guess_outputs && !self->marks_kinds && !reins_graph_marks_outputs(self) &&
                     has_outputs_by_name(self);
  for (guint v = 0; v < self->nodes->len; v++)
    kinds[v] = by_name && is_named_as(self, v, REINS_OUTPUT) ? REINS_OUTPUT
                                                             : reins_graph_node(self, v)->kind;
  if (!self->marks_kinds)
    guess_inputs(self, kinds);
  return kinds;
}

ReinsArcKind
reins_graph_selected_kind(const ReinsSystem *system, const guint8 *selected)
{
  for (guint a = 0; selected && a < reins_system_n_arcs(system); a++)
    if (selected[a])
      return reins_system_arc_kind(system, a);
  return REINS_N_ARC_KINDS;
}
