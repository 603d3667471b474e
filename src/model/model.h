/* The equations x′ = f(x, u), y = h(x, u) that a user gave, with their Jacobians. Immutable, so any
 * thread may read it. */
#pragma once

#include "algebra/expression.h"
#include "base/progress.h"
#include "model/kinds.h"

/* Past this, Reins does not follow a motion. */
#define REINS_MOST_NONLINEAR_OPERATIONS 50000

typedef struct {
  const char *name;
  ReinsVertexKind kind;
  ReinsExpr symbol; /* of a state or an input */
  ReinsExpr value;  /* of an output; or of a state's derivative, or its next value */
  guint line;
} ReinsQuantity;

/* At the operating point, @symbol has this @value. */
typedef struct {
  ReinsExpr symbol, value;
  guint line;
} ReinsFixedValue;

/* What a reader has found. Any symbol that it gives no part is a parameter. */
typedef struct {
  ReinsExpressions *graph;
  GArray *quantities; /* the states, then the inputs, and then the outputs */
  GArray *fixed;
  ReinsExpr time; /* a symbol, or REINS_ZERO */
  gboolean is_discrete;
  /* NULL, or why only its arcs are true of the user's text, as a translated clause: "it has a
   * delay". It lives for ever. */
  const char *only_arcs_since;
} ReinsDynamics;

/* An entry of A, B or C that is not always 0. */
typedef struct {
  guint tail, head; /* quantities */
  ReinsExpr general;
  ReinsExpr
      at_point; /* its value at the operating point; unless that is REINS_ZERO, it is an arc */
} ReinsJacobianEntry;

typedef struct ReinsModel {
  ReinsDynamics dynamics; /* with a graph of its own, in which no expression here has a condition */
  guint n_states;
  GArray *entries; /* by head */
  double *point;   /* general values, by node; only those of the symbols count */
  GStringChunk *names;
  guint n_operations; /* that the equations and their entries take */
  gboolean has_feedthrough, has_operating_point;
  gboolean is_one_piece; /* it is judged where no limit is reached and no sign changes */
  gboolean is_linear;    /* no entry changes with time or with a variable */
  /* Whether residues give the true rank, at the operating point and along a motion. */
  gboolean is_exact_at_point, is_exact_in_motion;
} ReinsModel;

/* On an error, @line is that of the culprit, or 0. */
ReinsModel *reins_model_new(const ReinsDynamics *dynamics, guint *line, ReinsProgress *progress,
                            GError **error);
ReinsModel *reins_model_ref(const ReinsModel *self);
void reins_model_unref(ReinsModel *self);

/* A new byte for each node, set for those that the equations and the entries need. */
guint8 *reins_model_mark_needed(const ReinsModel *self);

static inline ReinsQuantity *
reins_model_quantity(const ReinsModel *self, guint index)
{
  return &g_array_index(self->dynamics.quantities, ReinsQuantity, index);
}

static inline ReinsJacobianEntry *
reins_model_entry(const ReinsModel *self, guint index)
{
  return &g_array_index(self->entries, ReinsJacobianEntry, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsModel, reins_model_unref)
