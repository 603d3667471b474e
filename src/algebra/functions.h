/* The scalar functions that all the notations share, by name. */
#pragma once

#include "algebra/expression.h"

/* How many arguments the function takes, or 0 where Reins does not know it. It knows the usual
 * spellings, such as asin and arcsin. */
guint reins_function_arity(const char *name);
/* @name must be known. */
ReinsExpr reins_expr_call(ReinsExpressions *self, const char *name, const ReinsExpr *arguments);

/* A general function of @count arguments, which is the same wherever @name and @count are. */
ReinsExpr reins_expr_call_unknown(ReinsExpressions *self, const char *name,
                                  const ReinsExpr *arguments, guint count);
