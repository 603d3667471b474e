#include "analysis/analysis.h"

#include <glib/gi18n.h>

/* A required link is paid for in any case, so it comes before all others. */
static double
rank_link(const ReinsSystem *system, guint link)
{
  return reins_system_is_required(system, link) ? -1 : reins_system_arc(system, link)->cost;
}

static void
consider_cheapest(ReinsAnalysis *self, guint source, guint link)
{
  guint *cheapest = &self->cheapest_link[source];
  if (*cheapest == REINS_NONE || rank_link(self->system, link) < rank_link(self->system, *cheapest))
    *cheapest = link;
}

static void
examine_input(ReinsAnalysis *self, guint input)
{
  const ReinsAdjacency *out = &self->digraph->out;
  gboolean violates = FALSE;
  for (guint i = out->start[input]; i < out->start[input + 1]; i++) {
    guint group = reins_sccs_group(self->sccs, out->other[i]);
    violates |= group != reins_sccs_group(self->sccs, out->other[out->start[input]]);
    if (group < self->sccs->n_sources)
      consider_cheapest(self, group, out->arc[i]);
  }
  if (violates)
    reins_indices_add(self->violating_inputs, input);
}

ReinsAnalysis *
reins_analysis_new_for_side(const ReinsSystem *system, ReinsSide side, ReinsProgress *progress)
{
  g_return_val_if_fail(side < REINS_N_SIDES, NULL);
  reins_progress_report(progress, _("Analysing the system"), REINS_PROGRESS_UNKNOWN);
  g_autoptr(ReinsAnalysis) self = g_atomic_rc_box_new0(ReinsAnalysis);
  self->side = side;
  self->drawing = reins_system_project(system, REINS_ACTUATORS);
  self->system = reins_system_project(side == REINS_ACTUATORS ? self->drawing : system, side);
  self->binding = reins_binding_new(self->system);
  self->violating_inputs = reins_indices_new();
  self->digraph = reins_digraph_build(self->system, NULL, progress);
  self->sccs = self->digraph ? reins_sccs_build(self->digraph, progress) : NULL;
  if (!self->sccs)
    return NULL;
  self->cheapest_link = reins_index_map_new(self->sccs->n_sources);
  for (guint v = 0; v < self->digraph->n_vertices; v++) {
    if (reins_stopped_at(progress, v))
      return NULL;
    if (self->digraph->is_input[v])
      examine_input(self, v);
  }
  self->controllability = reins_controllability_new(self->digraph, progress);
  return self->controllability ? g_steal_pointer(&self) : NULL;
}

ReinsAnalysis *
reins_analysis_new(const ReinsSystem *system, ReinsProgress *progress)
{
  return reins_analysis_new_for_side(system, reins_system_side(system), progress);
}

ReinsAnalysis *
reins_analysis_ref(const ReinsAnalysis *self)
{
  return g_atomic_rc_box_acquire((ReinsAnalysis *)self);
}

static void
analysis_clear(gpointer data)
{
  ReinsAnalysis *self = data;
  g_clear_pointer(&self->controllability, reins_controllability_free);
  g_array_unref(self->violating_inputs);
  g_free(self->cheapest_link);
  g_clear_pointer(&self->sccs, reins_sccs_free);
  g_clear_pointer(&self->digraph, reins_digraph_free);
  g_clear_pointer(&self->binding, reins_binding_free);
  reins_system_unref(self->system);
  reins_system_unref(self->drawing);
}

void
reins_analysis_unref(ReinsAnalysis *self)
{
  g_atomic_rc_box_release_full(self, analysis_clear);
}
