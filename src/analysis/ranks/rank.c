#include "analysis/ranks/rank.h"

/* Each block loses about half this many. */
#define BITS_PER_BLOCK 16
#define MOST_BYTES 2000000000.0

ReinsRank *
reins_rank_new(const ReinsAnalysis *analysis, gboolean in_motion, guint horizon)
{
  guint n = analysis->binding->model->n_states;
  ReinsMatrixKind kind = {analysis, in_motion, horizon ? MIN(horizon, n) : n};
  return g_memdup2(&(ReinsRank){reins_span_new(&kind, 0)}, sizeof(ReinsRank));
}

void
reins_rank_free(ReinsRank *self)
{
  reins_span_free(self->in_residues);
  g_clear_pointer(&self->in_balls, reins_span_free);
  g_free(self);
}

static gboolean
is_exact(const ReinsRank *self)
{
  const ReinsMatrixKind *kind = &self->in_residues->kind;
  const ReinsModel *model = kind->analysis->binding->model;
  return kind->in_motion ? model->is_exact_in_motion : model->is_exact_at_point;
}

/* Special values can only lower a rank. But they can separate a target from what hid it. */
ReinsSpan *
reins_rank_refute(ReinsRank *self, const guint8 *is_chosen, gboolean in_full,
                  ReinsProgress *progress)
{
  ReinsSpan *span = self->in_residues;
  const ReinsAnalysis *analysis = span->kind.analysis;
  reins_span_run(span, is_chosen, in_full, progress);
  gboolean is_proof =
      is_exact(self) || analysis->side == REINS_ACTUATORS || span->n_wanted == span->n_rows;
  return is_proof && !reins_span_is_complete(span) ? span : NULL;
}

static gboolean
refine(ReinsRank *self)
{
  const ReinsMatrixKind *kind = &self->in_residues->kind;
  guint precision = self->in_balls
                        ? 2 * self->in_balls->field->precision
                        : REINS_LEAST_PRECISION + BITS_PER_BLOCK * self->in_residues->ranks->len;
  double n = self->in_residues->n_rows, n_operations = kind->analysis->binding->model->n_operations;
  double n_scalars = (n * n + n_operations) * (reins_matrix_kind_varies(kind) ? kind->horizon : 1);
  if (precision > REINS_MOST_PRECISION || n_scalars * precision / 8 > MOST_BYTES)
    return FALSE;
  g_clear_pointer(&self->in_balls, reins_span_free);
  self->in_balls = reins_span_new(kind, precision);
  return TRUE;
}

/* A rank below that in residues comes from an identity, or else from a term that was too small to
 * be seen. So the first one is confirmed with twice the digits. */
ReinsSpan *
reins_rank_settle(ReinsRank *self, const guint8 *is_chosen, gboolean in_full,
                  ReinsProgress *progress)
{
  if (is_exact(self))
    return reins_progress_stopped(progress) ? NULL : self->in_residues;
  for (gboolean has_span = self->in_balls || refine(self); has_span; has_span = refine(self)) {
    ReinsSpan *span = self->in_balls;
    reins_span_run(span, is_chosen, in_full, progress);
    if (reins_progress_stopped(progress))
      break;
    if (span->field->is_too_coarse || span->field->has_divided_by_zero)
      continue;
    if (self->is_confirmed || span->rank >= self->in_residues->rank ||
        (!in_full && reins_span_is_complete(span)))
      return span;
    self->is_confirmed = TRUE;
  }
  return NULL;
}
