/* The columns of a model's controllability matrix, an input and a block at a time. For the sensors
 * they are the rows of the observability matrix. A vector has an entry for each state of the model.
 *
 * At the operating point, the matrix is Kalman's. Along a motion it is [B, (A − d/dt) B, …] of
 * Silverman and Meadows (1967), whose blocks are the Taylor terms of Φ⁻¹ B, or of C Φ, for the
 * transition matrix Φ; so all the inputs share the work (Sedoglavic, 2002). That takes
 * O(entries · states · blocks²). In discrete time it is [Bₙ₋₁, Aₙ₋₁ Bₙ₋₂, …]. */
#pragma once

#include "algebra/field.h"
#include "analysis/analysis.h"

/* For a matrix that does not vary: an input into every state, with new values each time. */
#define REINS_GENERAL_INPUT REINS_NONE

typedef struct ReinsBlocks ReinsBlocks;

typedef struct {
  const ReinsAnalysis *analysis; /* with a binding */
  gboolean in_motion;
  guint horizon; /* how many blocks count, from 1 to the number of states */
} ReinsMatrixKind;

/* @is_chosen marks inputs of the projection by vertex. It counts only for a motion of the
 * actuators, in which the model's other inputs are held and other added ones are absent. */
ReinsBlocks *reins_blocks_new(const ReinsMatrixKind *kind, ReinsField *field,
                              const guint8 *is_chosen);
void reins_blocks_free(ReinsBlocks *self);

/* Sets @vector to the column of @input in @block. Past block 0 it must hold the column before, or
 * that less a combination of earlier columns. After a stop, @self is spoilt. */
void reins_blocks_advance(ReinsBlocks *self, guint input, guint block, ReinsScalar *vector,
                          ReinsProgress *progress);

/* Whether A or B changes from one moment to the next. */
static inline gboolean
reins_matrix_kind_varies(const ReinsMatrixKind *self)
{
  return self->in_motion && !self->analysis->binding->model->is_linear;
}
