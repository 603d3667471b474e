#include "solve/lp/programme.h"

#include "solve/goal.h"
#include "solve/required.h"

static ReinsProgramme *
programme_new_empty(const ReinsAnalysis *analysis)
{
  ReinsRequired required = reins_required_total(analysis);
  ReinsProgramme *self = g_new0(ReinsProgramme, 1);
  self->analysis = reins_analysis_ref(analysis);
  self->source_rank = reins_index_map_new(analysis->sccs->n_sources);
  self->kept_count = required.count;
  self->kept_cost = required.cost;
  return self;
}

static guint
list_entries(const ReinsProgramme *self, guint column, ReinsCoefficient *entries)
{
  guint count = 0;
  if (column >= self->first_z_column) {
    entries[count++] =
        (ReinsCoefficient){self->first_source_row + column - self->first_z_column, 1};
    entries[count++] = (ReinsCoefficient){self->budget_row, -1};
    return count;
  }
  const ReinsArc *arc = reins_system_arc(self->analysis->system, self->arc_of_column[column]);
  entries[count++] = (ReinsCoefficient){self->rank[arc->head], 1};
  entries[count++] = (ReinsCoefficient){self->first_tail_row + self->tail_rank[arc->tail], 1};
  if (!self->is_free[column]) {
    guint scc = self->analysis->sccs->of_vertex[arc->head];
    if (scc < self->analysis->sccs->n_sources && self->source_rank[scc] != REINS_NONE)
      entries[count++] = (ReinsCoefficient){self->first_source_row + self->source_rank[scc], -1};
    entries[count++] = (ReinsCoefficient){self->budget_row, 1};
  }
  return count;
}

static ReinsProgramme *
write_columns(ReinsProgramme *self)
{
  const ReinsSystem *system = self->analysis->system;
  self->start = g_new0(guint, self->n_columns + 1);
  self->entries = g_new(ReinsCoefficient, REINS_MOST_COLUMN_ENTRIES * (gsize)self->n_columns + 1);
  self->is_free = g_new(guint8, self->n_columns + 1);
  self->costs = g_new(double, self->n_columns + 1);
  for (guint column = 0; column < self->n_columns; column++) {
    guint arc = self->arc_of_column[column], start = self->start[column];
    self->is_free[column] =
        column < self->first_link_column || reins_system_is_required(system, arc);
    self->costs[column] = self->is_free[column] ? 0 : reins_system_arc(system, arc)->cost;
    self->start[column + 1] = start + list_entries(self, column, self->entries + start);
  }
  return self;
}

ReinsProgramme *
reins_programme_new(const ReinsAnalysis *analysis)
{
  const ReinsDigraph *digraph = analysis->digraph;
  ReinsProgramme *self = programme_new_empty(analysis);
  guint n_z = 0;
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    if (!reins_required_enters(analysis, source))
      self->source_rank[source] = n_z++;
  self->first_link_column = digraph->n_edges;
  self->first_z_column = digraph->n_edges + digraph->n_links;
  self->n_columns = self->first_z_column + n_z;
  self->first_tail_row = digraph->n_states;
  self->first_source_row = self->first_tail_row + digraph->n_states + digraph->n_inputs;
  self->budget_row = self->first_source_row + n_z;
  self->n_rows = self->budget_row + 1;

  self->rank = g_new(guint, digraph->n_vertices + 1);
  guint next_state = 0, next_input = digraph->n_states;
  for (guint v = 0; v < digraph->n_vertices; v++)
    self->rank[v] = digraph->is_state[v]   ? next_state++
                    : digraph->is_input[v] ? next_input++
                                           : REINS_NONE;
  self->tail_rank = g_memdup2(self->rank, (digraph->n_vertices + 1) * sizeof(guint));

  self->arc_of_column = g_new(guint, self->n_columns + 1);
  guint next_edge = 0, next_link = self->first_link_column;
  for (guint a = 0; a < reins_system_n_arcs(analysis->system); a++) {
    const ReinsArc *arc = reins_system_arc(analysis->system, a);
    if (reins_pair_has_arc(analysis->system, a))
      self->arc_of_column[digraph->is_input[arc->tail] ? next_link++ : next_edge++] = a;
  }
  g_assert(next_edge == self->first_link_column && next_link == self->first_z_column);
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    if (self->source_rank[source] != REINS_NONE)
      self->arc_of_column[self->first_z_column + self->source_rank[source]] =
          analysis->cheapest_link[source];
  return write_columns(self);
}

/* Adds the columns of the edges or the links among @arcs. */
static void
add_part_columns(ReinsProgramme *self, const GArray *arcs, gboolean links, guint *n_tails)
{
  for (guint i = 0; i < arcs->len; i++) {
    const ReinsArc *arc = reins_system_arc(self->analysis->system, reins_indices_at(arcs, i));
    if (self->analysis->digraph->is_input[arc->tail] != links)
      continue;
    self->arc_of_column[self->n_columns++] = reins_indices_at(arcs, i);
    self->kept[arc->head] = REINS_NONE;
    if (self->rank[arc->head] == REINS_NONE)
      self->rank[arc->head] = self->first_tail_row++;
    if (self->tail_rank[arc->tail] == REINS_NONE)
      self->tail_rank[arc->tail] = (*n_tails)++;
  }
}

static void
keep_link(ReinsProgramme *self, guint link)
{
  if (reins_system_is_required(self->analysis->system, link))
    return;
  self->kept_count++;
  self->kept_cost += reins_system_arc(self->analysis->system, link)->cost;
}

/* A source SCC has a z where only the part's links can enter it. */
static void
add_part_sources(ReinsProgramme *self)
{
  enum {
    MISSED,
    OPEN,
    ENTERED
  };
  const ReinsAnalysis *analysis = self->analysis;
  const ReinsSystem *system = analysis->system;
  g_autofree guint8 *fate = g_new0(guint8, analysis->sccs->n_sources + 1);
  for (guint column = self->first_link_column; column < self->first_z_column; column++)
    fate[reins_sccs_group(analysis->sccs,
                          reins_system_arc(system, self->arc_of_column[column])->head)] = OPEN;
  for (guint v = 0; v < analysis->digraph->n_vertices; v++)
    if (self->kept[v] != REINS_NONE &&
        analysis->digraph->is_input[reins_system_arc(system, self->kept[v])->tail]) {
      keep_link(self, self->kept[v]);
      fate[reins_sccs_group(analysis->sccs, v)] = ENTERED;
    }
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    if (fate[source] == MISSED) {
      keep_link(self, analysis->cheapest_link[source]);
    } else if (fate[source] == OPEN && !reins_required_enters(analysis, source)) {
      self->source_rank[source] = self->n_columns - self->first_z_column;
      self->arc_of_column[self->n_columns++] = analysis->cheapest_link[source];
    }
}

ReinsProgramme *
reins_programme_new_part(const ReinsAnalysis *analysis, const GArray *arcs, const guint *arc_into)
{
  guint n = analysis->digraph->n_vertices, n_tails = 0;
  ReinsProgramme *self = programme_new_empty(analysis);
  self->arc_of_column = g_new0(guint, 2 * arcs->len + 1);
  self->rank = reins_index_map_new(n);
  self->tail_rank = reins_index_map_new(n);
  self->kept = g_memdup2(arc_into, n * sizeof(guint));

  add_part_columns(self, arcs, FALSE, &n_tails);
  self->first_link_column = self->n_columns;
  add_part_columns(self, arcs, TRUE, &n_tails);
  self->first_z_column = self->n_columns;
  add_part_sources(self);
  self->first_source_row = self->first_tail_row + n_tails;
  self->budget_row = self->first_source_row + self->n_columns - self->first_z_column;
  self->n_rows = self->budget_row + 1;
  return write_columns(self);
}

void
reins_programme_free(ReinsProgramme *self)
{
  reins_analysis_unref(self->analysis);
  g_free(self->arc_of_column);
  g_free(self->rank);
  g_free(self->tail_rank);
  g_free(self->source_rank);
  g_free(self->kept);
  g_free(self->start);
  g_free(self->entries);
  g_free(self->is_free);
  g_free(self->costs);
  g_free(self);
}

guint
reins_programme_source(const ReinsProgramme *self, guint place)
{
  guint link = self->arc_of_column[self->first_z_column + place];
  return self->analysis->sccs->of_vertex[reins_system_arc(self->analysis->system, link)->head];
}

guint
reins_programme_column(const ReinsProgramme *self, guint column, ReinsCoefficient *entries)
{
  guint count = self->start[column + 1] - self->start[column];
  memcpy(entries, self->entries + self->start[column], count * sizeof *entries);
  return count;
}

double
reins_programme_bound(const ReinsProgramme *self, guint row, guint k)
{
  if (row == self->budget_row)
    return (double)k - self->kept_count - (self->n_columns - self->first_z_column);
  return row < self->first_source_row ? 1 : 0;
}

double
reins_programme_weight(const ReinsProgramme *self, guint column, gboolean count)
{
  return count ? !self->is_free[column] : self->costs[column];
}

long double
reins_programme_constant(const ReinsProgramme *self, gboolean count)
{
  return count ? self->kept_count : self->kept_cost;
}

gboolean
reins_programme_is_integral(const ReinsProgramme *self, guint k)
{
  const ReinsAnalysis *analysis = self->analysis;
  for (guint v = 0; k != REINS_NO_BUDGET && v < analysis->digraph->n_vertices; v++)
    if (analysis->digraph->is_input[v] && reins_required_is_mixed(analysis, v))
      return FALSE;
  return analysis->violating_inputs->len == 0;
}
