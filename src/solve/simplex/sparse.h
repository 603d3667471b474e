/* Vectors and matrices that list their nonzeros. */
#pragma once

#include "base/indices.h"

/* A smaller entry of a solve is rounding noise. */
#define REINS_NEGLIGIBLE 1e-11

/* Every value is 0 but those that are listed, which may be 0 too. */
typedef struct {
  double *values;
  guint8 *is_listed;
  guint *listed;
  guint length;
} ReinsSparseVector;

/* Line i, a row or a column, has entries start[i] to start[i + 1] − 1. */
typedef struct {
  guint *start;
  guint *index;
  double *values;
} ReinsSparseMatrix;

static inline ReinsSparseVector
reins_sparse_vector_new(guint size)
{
  return (ReinsSparseVector){g_new0(double, size + 1), g_new0(guint8, size + 1),
                             g_new0(guint, size + 1), 0};
}

static inline void
reins_sparse_vector_free(ReinsSparseVector *self)
{
  g_free(self->values);
  g_free(self->is_listed);
  g_free(self->listed);
}

static inline void
reins_sparse_vector_add(ReinsSparseVector *self, guint index, double value)
{
  self->listed[self->length] = index;
  self->length += !self->is_listed[index];
  self->is_listed[index] = TRUE;
  self->values[index] += value;
}

static inline void
reins_sparse_vector_zero(ReinsSparseVector *self)
{
  for (guint i = 0; i < self->length; i++) {
    self->values[self->listed[i]] = 0;
    self->is_listed[self->listed[i]] = FALSE;
  }
  self->length = 0;
}
