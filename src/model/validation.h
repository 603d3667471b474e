/* What every system must keep to, wherever it comes from. Each refusal names its limit. */
#pragma once

#include "base/limits.h"

#define REINS_MAX_VERTICES 2000000
#define REINS_MAX_ARCS 20000000
#define REINS_MAX_NAME_LENGTH 200
#define REINS_MAX_COST 1e12
#define REINS_MAX_COORDINATE 1e9

gboolean reins_name_validate(const char *name, GError **error);
gboolean reins_size_validate(gsize n_vertices, gsize n_arcs, GError **error);
gboolean reins_cost_validate(double cost, GError **error);
/* Reads a cost as a person types it: "2,5" and "2.5" are both 2.5. "1,250" could be either of two
 * numbers and is refused. */
gboolean reins_cost_parse(const char *text, double *cost, GError **error);
