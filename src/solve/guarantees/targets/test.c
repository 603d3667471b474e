/* The rank is the judge. Reach and disjoint paths come first, since they are quick and give the
 * stronger cuts. */
#include "solve/guarantees/targets/linking.h"

#define MOST_NULL_VECTORS 64

typedef struct {
  ReinsTest base;
  ReinsScope *scope;
  ReinsLinking *linking;
  ReinsKrylov *krylov;
} Test;

static double
share_chosen(guint arc, gboolean of_input, gconstpointer chosen)
{
  return of_input || !chosen || ((const guint8 *)chosen)[arc];
}

static gboolean
shares_an_input(const ReinsDigraph *digraph, const guint8 *chosen)
{
  for (guint v = 0; v < digraph->n_vertices; v++)
    for (guint i = digraph->out.start[v], count = 0;
         digraph->is_input[v] && i < digraph->out.start[v + 1]; i++)
      if (chosen[digraph->out.arc[i]] && ++count > 1)
        return TRUE;
  return FALSE;
}

/* A null vector of K stays one until a link enters a state of its remedies, or leaves one. */
static void
report_null_vectors(Test *self, const guint8 *spent, ReinsWeaknessFunc found, gpointer data)
{
  ReinsProgress *progress = self->base.progress;
  g_autoptr(GArray) missing = reins_krylov_list_missing(self->krylov);
  for (guint i = 0; i < missing->len; i += 1 + missing->len / MOST_NULL_VECTORS) {
    g_autoptr(GArray) states =
        reins_krylov_list_remedies(self->krylov, reins_indices_at(missing, i), progress);
    if (reins_progress_stopped(progress))
      return;
    found(&(ReinsWeakness){REINS_NO_ITEM, (const guint *)states->data, states->len, 1,
                           .spent = spent},
          data);
  }
}

/* Links that fail even with an input each give a cut that holds whatever else is chosen. */
static gboolean
test_rank(Test *self, const guint8 *chosen, ReinsWeaknessFunc found, gpointer data)
{
  ReinsProgress *progress = self->base.progress;
  self->base.steps = reins_krylov_span(self->krylov, chosen, FALSE, progress);
  if (self->base.steps > 0 || !found)
    return self->base.steps > 0;
  guint n_arcs = reins_system_n_arcs(self->base.system);
  g_autofree guint8 *tried =
      chosen ? g_memdup2(chosen, n_arcs) : memset(g_malloc(n_arcs), TRUE, n_arcs);
  gboolean works_split = shares_an_input(self->scope->digraph, tried) &&
                         reins_krylov_span(self->krylov, tried, TRUE, progress) > 0;
  if (works_split)
    reins_krylov_span(self->krylov, tried, FALSE, progress);
  report_null_vectors(self, works_split ? tried : NULL, found, data);
  return FALSE;
}

static gboolean
run(ReinsTest *base, const guint8 *chosen, ReinsWeaknessFunc found, gpointer data)
{
  Test *self = (Test *)base;
  return reins_scope_test_reach(self->scope, chosen, found, data, base->progress) &&
         reins_linking_run(self->linking, share_chosen, chosen, found, data, base->progress) &&
         test_rank(self, chosen, found, data);
}

static void
test_free(ReinsTest *base)
{
  Test *self = (Test *)base;
  reins_krylov_free(self->krylov);
  reins_linking_free(self->linking);
  reins_scope_free(self->scope);
  g_free(self);
}

ReinsTest *
reins_targets_test_new(const ReinsAnalysis *analysis, const ReinsAim *aim)
{
  ReinsScope *scope = reins_scope_new(analysis, aim);
  Test *self = g_new(Test, 1);
  *self = (Test){{run, test_free}, scope, reins_linking_new(scope), reins_scope_make_krylov(scope)};
  return &self->base;
}
