/* What the steps that make a model share. Marks are new bytes, by node. */
#pragma once

#include "algebra/substitution.h"
#include "model/model.h"

/* The nodes that change with a state or an input, or with @time. A condition does not. */
guint8 *reins_model_mark_varying(const ReinsModel *self, ReinsExpr time);

ReinsSubstitution *reins_model_substitution_new(const ReinsModel *self);
/* One that puts in the values of the operating point. */
ReinsSubstitution *reins_model_fix_values(const ReinsModel *self);
/* Applies @at_point to the operating point and the entries there, and @general to all the rest. */
void reins_model_rewrite(ReinsModel *self, ReinsSubstitution *general, ReinsSubstitution *at_point);

static inline ReinsFixedValue *
reins_model_fixed(const ReinsModel *self, guint index)
{
  return &g_array_index(self->dynamics.fixed, ReinsFixedValue, index);
}
