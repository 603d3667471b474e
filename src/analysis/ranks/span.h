/* The span of a model's controllability matrix for some of its inputs, in one field, by Gaussian
 * elimination a block at a time. O(states³) and the work of the blocks. */
#pragma once

#include "analysis/ranks/blocks.h"

typedef struct {
  ReinsMatrixKind kind;
  ReinsField *field;
  ReinsBlocks *blocks;
  guint n_rows, n_wanted;
  guint8 *is_wanted; /* by row: the targets, or all */

  /* Each vector of the basis is −1 at its pivot, and 0 at the earlier pivots. */
  ReinsScalar *basis;
  guint *pivots;
  guint rank;
  guint n_found; /* pivots in wanted rows */
  GArray *ranks; /* after each block */
  guint steps;   /* how many blocks made it complete */
} ReinsSpan;

/* In balls of that @precision, or in residues for 0. */
ReinsSpan *reins_span_new(const ReinsMatrixKind *kind, guint precision);
void reins_span_free(ReinsSpan *self);

/* For the inputs that @is_chosen marks by vertex. Unless it goes on @in_full, it ends as soon as it
 * is complete. After a stop, @self is spoilt. */
void reins_span_run(ReinsSpan *self, const guint8 *is_chosen, gboolean in_full,
                    ReinsProgress *progress);
/* The rest is for after a run that fell short. */

/* A lower bound, from 1 to @most, on how many more inputs it takes: where the matrix is Kalman's,
 * the number of general ones that complete it. */
guint reins_span_count_lack(ReinsSpan *self, guint most, ReinsProgress *progress);
/* Marks @input too in @is_chosen, if that leaves the @lack. */
void reins_span_pad(ReinsSpan *self, guint8 *is_chosen, guint input, guint lack,
                    ReinsProgress *progress);

/* The wanted rows without a pivot, as a new list. */
GArray *reins_span_list_missing(const ReinsSpan *self);
/* The new vector that is orthogonal to the span, 1 at the row @missing, and else 0 but at pivots.
 */
ReinsScalar *reins_span_find_null_vector(const ReinsSpan *self, guint missing);

/* For the actuators, the targets' rows have full rank. For the sensors, their unit vectors are in
 * the span. */
static inline gboolean
reins_span_is_complete(const ReinsSpan *self)
{
  return self->n_found == self->n_wanted;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSpan, reins_span_free)
