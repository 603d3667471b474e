/* The pattern comes first, then the ranks in residues, and last those in balls: each is slower than
 * the one before, and most sets fail early. */
#include "solve/guarantees/model/model.h"
#include "solve/guarantees/targets/scope.h"

/* That one cut may take to become stronger, in the units of a field's `work`. */
#define MOST_WORK_FOR_CUT 200000000

typedef struct {
  ReinsTest base;
  const ReinsAnalysis *analysis;
  ReinsTest *of_pattern; /* or NULL */
  ReinsScope *scope;     /* for reach alone, or NULL */
  GPtrArray *ranks;
  gboolean counts_steps;
  guint least_count; /* of the inputs in any set that works; 0 until it is needed */
} Test;

/* The inputs grow to a maximal set with the same @lack. Any set that works has that many others. */
static void
report_lack(const Test *self, ReinsSpan *span, guint8 *is_chosen, guint lack,
            ReinsWeaknessFunc found, gpointer data)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  guint64 end = span->field->work + MOST_WORK_FOR_CUT;
  g_autofree guint8 *spent = g_new0(guint8, reins_system_n_arcs(self->base.system) + 1);
  g_autoptr(GArray) states = reins_indices_new();
  g_autofree guint8 *is_listed = g_new0(guint8, digraph->n_vertices);
  for (guint v = 0; v < digraph->n_vertices; v++) {
    if (!digraph->is_input[v] || digraph->out.start[v] == digraph->out.start[v + 1])
      continue;
    if (!is_chosen[v] && span->field->work < end)
      reins_span_pad(span, is_chosen, v, lack, self->base.progress);
    for (guint i = digraph->out.start[v]; i < digraph->out.start[v + 1]; i++) {
      spent[digraph->out.arc[i]] = is_chosen[v];
      if (!is_chosen[v] && !is_listed[digraph->out.other[i]])
        reins_indices_add(states, digraph->out.other[i]);
      is_listed[digraph->out.other[i]] |= !is_chosen[v];
    }
  }
  if (!reins_progress_stopped(self->base.progress))
    found(&(ReinsWeakness){REINS_NO_ITEM, (const guint *)states->data, states->len, lack,
                           .spent = spent},
          data);
}

/* What no input at all lacks is a bound that the cuts of other sets reach only slowly. */
static void
report_shortfall(Test *self, ReinsSpan *span, guint8 *is_chosen, ReinsWeaknessFunc found,
                 gpointer data)
{
  ReinsProgress *progress = self->base.progress;
  guint lack = reins_span_count_lack(span, G_MAXUINT, progress);
  if (lack > 1)
    report_lack(self, span, is_chosen, lack, found, data);
  report_lack(self, span, is_chosen, 1, found, data);
  if (self->least_count == 0) {
    memset(is_chosen, 0, self->analysis->digraph->n_vertices);
    reins_span_run(span, is_chosen, FALSE, progress);
    self->least_count = reins_span_count_lack(span, G_MAXUINT, progress);
  }
  found(&(ReinsWeakness){REINS_NO_ITEM, self->analysis->binding->vertex_of, span->n_rows,
                         self->least_count},
        data);
}

static gboolean
test_ranks(Test *self, const guint8 *chosen, ReinsWeaknessFunc found, gpointer data)
{
  ReinsProgress *progress = self->base.progress;
  g_autofree guint8 *is_chosen = reins_mark_inputs(self->analysis, chosen);
  ReinsSpan *short_span = NULL;
  guint steps = 0;
  for (guint i = 0; i < self->ranks->len && !short_span; i++)
    short_span = reins_rank_refute(self->ranks->pdata[i], is_chosen, FALSE, progress);
  for (guint i = 0; i < self->ranks->len && !short_span; i++) {
    ReinsSpan *span = reins_rank_settle(self->ranks->pdata[i], is_chosen, FALSE, progress);
    if (!span) {
      /* With no answer for this set, nothing can be proved optimal. */
      reins_progress_cancel(progress);
      return FALSE;
    }
    short_span = reins_span_is_complete(span) ? NULL : span;
    steps = MAX(steps, span->steps);
  }
  self->base.steps = self->counts_steps ? steps : 0;
  if (short_span && found)
    report_shortfall(self, short_span, is_chosen, found, data);
  return !short_span;
}

static gboolean
run(ReinsTest *base, const guint8 *chosen, ReinsWeaknessFunc found, gpointer data)
{
  Test *self = (Test *)base;
  if (self->of_pattern)
    self->of_pattern->progress = base->progress;
  return (!self->of_pattern || reins_test_run(self->of_pattern, chosen, found, data)) &&
         (!self->scope ||
          reins_scope_test_reach(self->scope, chosen, found, data, base->progress)) &&
         test_ranks(self, chosen, found, data);
}

static void
test_free(ReinsTest *base)
{
  Test *self = (Test *)base;
  g_clear_pointer(&self->of_pattern, reins_test_free);
  g_clear_pointer(&self->scope, reins_scope_free);
  g_ptr_array_unref(self->ranks);
  g_free(self);
}

ReinsTest *
reins_model_test_new(const ReinsAnalysis *analysis, const ReinsAim *aim)
{
  const ReinsModel *model = analysis->binding->model;
  gboolean is_linearised = reins_aim_needs_linearisation(aim);
  Test *self = g_new(Test, 1);
  *self = (Test){{run, test_free},
                 analysis,
                 .ranks = g_ptr_array_new_with_free_func((GDestroyNotify)reins_rank_free),
                 .counts_steps = aim->n_targets > 0 || aim->horizon > 0};
  if (reins_implied_guarantee(aim))
    self->of_pattern = reins_test_new(analysis, &(ReinsQuestion){.horizon = aim->horizon}, NULL);
  else if (is_linearised || !model->has_operating_point)
    self->scope = reins_scope_new(analysis, aim);
  if (is_linearised)
    g_ptr_array_add(self->ranks, reins_rank_new(analysis, FALSE, aim->horizon));
  if (!is_linearised || reins_model_has_two_ranks(model))
    g_ptr_array_add(self->ranks, reins_rank_new(analysis, TRUE, aim->horizon));
  return &self->base;
}
