/* What becomes of the conditions and signs in a model.
 *
 * A condition that only cuts a variable off, as in max(h, 0), is a limit, and counts as not
 * reached, unless that loses an entry. Any other holds for a general share of the time, so each arm
 * has its part. At the operating point, one that the point settles is settled. */
#pragma once

#include "model/model.h"

void reins_model_resolve_conditions(ReinsModel *self);
/* Gives each sign and floor in the entries @vanishing a general value. FALSE where there is none.
 */
gboolean reins_model_blend_signs(ReinsModel *self, const GArray *vanishing);
