#include "base/indices.h"

static int
compare_indices(gconstpointer a, gconstpointer b)
{
  guint first = *(const guint *)a, second = *(const guint *)b;
  return (first > second) - (first < second);
}

void
reins_indices_sort(GArray *indices)
{
  g_array_sort(indices, compare_indices);
}

guint *
reins_index_map_new(gsize count)
{
  return memset(g_new(guint, count + 1), 0xff, count * sizeof(guint));
}
