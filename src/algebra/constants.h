/* Exact numbers, and what operations on constants come to. */
#pragma once

#include "algebra/expression.h"

/* @op on the constant @a and on @b, where that is plainly a number or undefined; else REINS_NONE.
 */
ReinsExpr reins_fold(ReinsExpressions *self, ReinsOperator op, ReinsExpr a, ReinsExpr b);
