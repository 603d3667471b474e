/* The entries of a model at the point that its text fixes. On an error, @line is the culprit's. */
#pragma once

#include "model/model.h"

gboolean reins_model_check_fixed_values(const ReinsModel *self, guint *line, GError **error);
/* Puts the fixed values into each entry's `at_point`. The conditions must be resolved. */
gboolean reins_model_go_to_point(ReinsModel *self, guint *line, GError **error);
