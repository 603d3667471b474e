/* The Taylor series of expressions in one variable, an order at a time, by the recurrences of
 * Griewank and Walther, Evaluating Derivatives, chapter 13. Order k takes O(k) for each node. With
 * one order, it gives plain values. */
#pragma once

#include "algebra/expression.h"
#include "algebra/field.h"
#include "base/progress.h"

typedef struct ReinsSeries ReinsSeries;

/* For the expressions @wanted. The symbols have their values at @point, which is by node, and only
 * those listed in @moving have further terms. The graph has no conditions there. The graph and the
 * field must outlive it. */
ReinsSeries *reins_series_new(const ReinsExpressions *graph, ReinsField *field,
                              const GArray *wanted, const double *point, const GArray *moving,
                              guint n_orders);
void reins_series_free(ReinsSeries *self);

/* The terms of a wanted expression or a moving symbol. The caller sets a symbol's. */
ReinsScalar *reins_series_terms(const ReinsSeries *self, ReinsExpr expr);
/* Whether it has more terms than its value; with one order, whether it has a moving symbol. */
gboolean reins_series_moves(const ReinsSeries *self, ReinsExpr expr);

/* Computes the terms of one @order, after the lower ones. Order 0 may be computed again, for new
 * values of the symbols. After a stop the terms mean nothing. */
void reins_series_compute(ReinsSeries *self, guint order, ReinsProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSeries, reins_series_free)
