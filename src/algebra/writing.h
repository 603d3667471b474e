/* An expression as plain text, such as "-k*x^2/(m + M)". */
#pragma once

#include "algebra/expression.h"

/* With exact numbers and the fewest brackets. NULL where that takes more than @most bytes, or where
 * it has a symbol with no name or a test of equality. O(@most²) at worst, whatever its size.
 * @names, if given, maps symbols to what is written in place of their own names. */
char *reins_expr_write(const ReinsExpressions *graph, ReinsExpr expr, GHashTable *names,
                       gsize most);
