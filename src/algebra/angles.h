/* The addition theorems, for sin, cos and exp of sums of symbols with integer factors. */
#pragma once

#include "algebra/substitution.h"

/* Makes @substitution write the functions that @needed marks in sin, cos and exp of single symbols.
 * Those have no identity but sin² + cos² = 1, so residues are then exact. FALSE where there is
 * another function or argument. */
gboolean reins_expand_angles(ReinsSubstitution *substitution, ReinsExpressions *graph,
                             const guint8 *needed);
