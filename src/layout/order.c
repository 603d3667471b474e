#include "layout/order.h"

static int
compare_keys(gconstpointer a, gconstpointer b, gpointer key)
{
  double first = ((double *)key)[*(const guint *)a], second = ((double *)key)[*(const guint *)b];
  return (first > second) - (first < second);
}

void
reins_sort_nodes(guint *nodes, guint count, const double *key)
{
  g_autoptr(GArray) array =
      g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(guint)), nodes, count);
  g_array_sort_with_data(array, compare_keys, (gpointer)key);
  for (guint i = 0; i < count; i++)
    nodes[i] = g_array_index(array, guint, i);
}

guint *
reins_order_nodes(guint count, const double *key)
{
  guint *nodes = g_new0(guint, count + 1);
  for (guint v = 0; v < count; v++)
    nodes[v] = v;
  reins_sort_nodes(nodes, count, key);
  return nodes;
}
