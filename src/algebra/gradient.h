/* Partial derivatives as expressions, by reverse-mode automatic differentiation (Griewank and
 * Walther, Evaluating Derivatives, chapter 3). A condition, a sign and a floor have the slope 0. */
#pragma once

#include "algebra/expression.h"

typedef struct {
  guint variable; /* its place in the list */
  ReinsExpr value;
} ReinsPartial;

typedef struct ReinsGradients ReinsGradients;

/* For these symbols. @graph must outlive it. */
ReinsGradients *reins_gradients_new(ReinsExpressions *graph, const ReinsExpr *variables,
                                    guint count);
void reins_gradients_free(ReinsGradients *self);

/* The ReinsPartials of @expr that are not REINS_ZERO, in the order of first mention, until the next
 * call. After one pass over the graph, O(m log m) for the m nodes at which variables meet. */
const GArray *reins_gradient_of(ReinsGradients *self, ReinsExpr expr);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsGradients, reins_gradients_free)
