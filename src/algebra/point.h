/* A general point, in doubles. */
#pragma once

#include "algebra/expression.h"

/* From ¼ to 1, and the same for the same keys. */
double reins_general_value(guint64 key, guint64 other_key);

/* Sets the @values of the nodes that @needed marks from those of the symbols. Both are by node. */
void reins_evaluate(const ReinsExpressions *graph, const guint8 *needed, double *values);

/* New values, by node, for all the symbols and the nodes that @needed marks. Where a short search
 * finds it, roots and logarithms are real there, and exponents are moderate. */
double *reins_find_point(const ReinsExpressions *graph, const guint8 *needed, guint32 seed);
