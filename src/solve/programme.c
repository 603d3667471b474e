#include "solve/programme.h"

ReinsProgramme *
reins_programme_new(const ReinsAnalysis *analysis)
{
  const ReinsDigraph *digraph = analysis->digraph;
  guint n_sources = analysis->sccs->n_sources;
  ReinsProgramme *self = g_new0(ReinsProgramme, 1);
  self->analysis = reins_analysis_ref(analysis);
  self->first_link_column = digraph->n_edges;
  self->first_z_column = digraph->n_edges + digraph->n_links;
  self->n_columns = self->first_z_column + n_sources;
  self->first_tail_row = digraph->n_states;
  self->first_source_row = self->first_tail_row + digraph->n_vertices;
  self->budget_row = self->first_source_row + n_sources;
  self->n_rows = self->budget_row + 1;

  self->rank = g_new(guint, digraph->n_vertices + 1);
  guint next_state = 0, next_input = digraph->n_states;
  for (guint v = 0; v < digraph->n_vertices; v++)
    self->rank[v] = digraph->is_state[v] ? next_state++ : next_input++;

  self->arc_of_column = g_new(guint, self->n_columns + 1);
  guint next_edge = 0, next_link = self->first_link_column;
  for (guint a = 0; a < reins_system_n_arcs(analysis->system); a++) {
    const ReinsArc *arc = reins_system_arc(analysis->system, a);
    if (digraph->is_state[arc->tail])
      self->arc_of_column[next_edge++] = a;
    else if (!(arc->flags & REINS_ARC_OFF))
      self->arc_of_column[next_link++] = a;
  }
  for (guint source = 0; source < n_sources; source++)
    self->arc_of_column[self->first_z_column + source] = analysis->cheapest_link[source];
  return self;
}

void
reins_programme_free(ReinsProgramme *self)
{
  reins_analysis_unref(self->analysis);
  g_free(self->arc_of_column);
  g_free(self->rank);
  g_free(self);
}

guint
reins_programme_column(const ReinsProgramme *self, guint column, ReinsEntry *entries)
{
  guint count = 0;
  if (column >= self->first_z_column) {
    entries[count++] = (ReinsEntry){self->first_source_row + column - self->first_z_column, 1};
    entries[count++] = (ReinsEntry){self->budget_row, -1};
    return count;
  }
  const ReinsArc *arc = reins_system_arc(self->analysis->system, self->arc_of_column[column]);
  entries[count++] = (ReinsEntry){self->rank[arc->head], 1};
  entries[count++] = (ReinsEntry){self->first_tail_row + self->rank[arc->tail], 1};
  if (column >= self->first_link_column) {
    guint scc = self->analysis->sccs->of_vertex[arc->head];
    if (scc < self->analysis->sccs->n_sources)
      entries[count++] = (ReinsEntry){self->first_source_row + scc, -1};
    entries[count++] = (ReinsEntry){self->budget_row, 1};
  }
  return count;
}

double
reins_programme_bound(const ReinsProgramme *self, guint row, guint k)
{
  if (row == self->budget_row)
    return (double)k - self->analysis->sccs->n_sources;
  return row < self->first_source_row ? 1 : 0;
}

double
reins_programme_weight(const ReinsProgramme *self, guint column, gboolean count)
{
  if (column < self->first_link_column)
    return 0;
  return count ? 1 : reins_system_arc(self->analysis->system, self->arc_of_column[column])->cost;
}
