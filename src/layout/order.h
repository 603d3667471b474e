/* Sorting nodes by a number. */
#pragma once

#include <glib.h>

/* Sorts the @count entries of @nodes by @key, which is by node. Ties keep their order. */
void reins_sort_nodes(guint *nodes, guint count, const double *key);
/* The nodes 0 to @count − 1 in that order. Free it with g_free(). */
guint *reins_order_nodes(guint count, const double *key);
