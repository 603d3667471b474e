/* What becomes of the conditions in a model.
 *
 * A condition that only cuts a variable off, as in max(h, 0), is a limit, and counts as not
 * reached. Any other holds for a general share of the time, so each arm has its part. */
#pragma once

#include "algebra/substitution.h"

/* Makes @substitution replace each condition that @needed marks. @varies marks the nodes that have
 * a state or an input; NULL takes no condition for a limit. Both are by node, for @size nodes.
 * @fixed may be NULL; else a condition that it settles is settled. */
void reins_replace_conditions(ReinsSubstitution *substitution, ReinsExpressions *graph, guint size,
                              const guint8 *needed, const guint8 *varies, ReinsSubstitution *fixed);
/* Gives each sign and floor a general value. FALSE where there is none. */
gboolean reins_replace_signs(ReinsSubstitution *substitution, ReinsExpressions *graph);
