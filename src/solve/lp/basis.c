#include "solve/lp/basis.h"

#include <glpk.h>

/* GLPK's status of each column and row, or 0 for one that has never been in a part. */
struct ReinsBasis {
  guint8 *of_arc, *of_z;
  guint8 *of_head, *of_tail, *of_source;
  guint8 of_budget, of_last_column;
};

typedef void (*Exchange)(glp_prob *lp, guint index, guint8 *status, int first_status);

ReinsBasis *
reins_basis_new(const ReinsAnalysis *analysis, const guint *arc_into)
{
  guint n = analysis->digraph->n_vertices;
  ReinsBasis *self = g_new0(ReinsBasis, 1);
  self->of_arc = g_new0(guint8, reins_system_n_arcs(analysis->system) + 1);
  self->of_z = g_new0(guint8, analysis->sccs->n_sources + 1);
  self->of_head = g_new0(guint8, n + 1);
  self->of_tail = g_new0(guint8, n + 1);
  self->of_source = g_new0(guint8, analysis->sccs->n_sources + 1);
  for (guint v = 0; v < n; v++)
    if (arc_into[v] != REINS_NONE) {
      self->of_arc[arc_into[v]] = GLP_BS;
      if (reins_system_is_link(analysis->system, arc_into[v]))
        self->of_z[reins_sccs_group(analysis->sccs, v)] = GLP_NU;
    }
  return self;
}

void
reins_basis_free(ReinsBasis *self)
{
  g_free(self->of_arc);
  g_free(self->of_z);
  g_free(self->of_head);
  g_free(self->of_tail);
  g_free(self->of_source);
  g_free(self);
}

static void
exchange(ReinsBasis *self, const ReinsProgramme *programme, glp_prob *lp, Exchange with_row,
         Exchange with_column)
{
  const ReinsAnalysis *analysis = programme->analysis;
  for (guint column = 0; column < programme->n_columns; column++) {
    guint a = programme->arc_of_column[column];
    const ReinsArc *arc = reins_system_arc(analysis->system, a);
    if (column < programme->first_z_column) {
      with_column(lp, column, &self->of_arc[a], GLP_NL);
      with_row(lp, programme->rank[arc->head], &self->of_head[arc->head], GLP_NS);
      with_row(lp, programme->first_tail_row + programme->tail_rank[arc->tail],
               &self->of_tail[arc->tail], GLP_BS);
    } else {
      guint source = analysis->sccs->of_vertex[arc->head];
      with_column(lp, column, &self->of_z[source], GLP_NL);
      with_row(lp, programme->first_source_row + programme->source_rank[source],
               &self->of_source[source], GLP_BS);
    }
  }
  with_row(lp, programme->budget_row, &self->of_budget, GLP_BS);
  with_column(lp, programme->n_columns, &self->of_last_column, GLP_NL);
}

static void
save_row(glp_prob *lp, guint row, guint8 *status, int first_status)
{
  *status = glp_get_row_stat(lp, (int)row + 1);
}

static void
save_column(glp_prob *lp, guint column, guint8 *status, int first_status)
{
  *status = glp_get_col_stat(lp, (int)column + 1);
}

static void
restore_row(glp_prob *lp, guint row, guint8 *status, int first_status)
{
  glp_set_row_stat(lp, (int)row + 1, *status ? *status : first_status);
}

static void
restore_column(glp_prob *lp, guint column, guint8 *status, int first_status)
{
  glp_set_col_stat(lp, (int)column + 1, *status ? *status : first_status);
}

void
reins_basis_save(ReinsBasis *self, const ReinsProgramme *programme, glp_prob *lp)
{
  exchange(self, programme, lp, save_row, save_column);
}

void
reins_basis_restore(ReinsBasis *self, const ReinsProgramme *programme, glp_prob *lp)
{
  exchange(self, programme, lp, restore_row, restore_column);
}
