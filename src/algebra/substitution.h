/* Rewrites expressions with some of their nodes replaced. */
#pragma once

#include "algebra/expression.h"

typedef struct ReinsSubstitution ReinsSubstitution;

/* The results are in @to, which may be @from. Both must outlive it. */
ReinsSubstitution *reins_substitution_new(const ReinsExpressions *from, ReinsExpressions *to);
void reins_substitution_free(ReinsSubstitution *self);

/* @node, usually a symbol, stands for @value. Both are of the first graph, and @value is rewritten
 * too. Set it before any expression with @node is rewritten. */
void reins_substitution_set(ReinsSubstitution *self, ReinsExpr node, ReinsExpr value);

/* All calls together take the time of the nodes that they reach, and no stack. Where a node stands
 * for something that has itself, the result is REINS_NONE and @cyclic, if given, is that node. */
ReinsExpr reins_substitute(ReinsSubstitution *self, ReinsExpr expr, ReinsExpr *cyclic);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSubstitution, reins_substitution_free)
