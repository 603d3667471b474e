/* Vertices and arcs go by their indices. A list of them is a GArray of guint. */
#pragma once

#include <glib.h>

#define REINS_NONE G_MAXUINT

static inline GArray *
reins_indices_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(guint));
}

static inline void
reins_indices_add(GArray *indices, guint index)
{
  g_array_append_val(indices, index);
}

static inline guint
reins_indices_at(const GArray *indices, guint position)
{
  return g_array_index(indices, guint, position);
}

void reins_indices_sort(GArray *indices);
/* @count entries, each REINS_NONE. Free it with g_free(). */
guint *reins_index_map_new(gsize count);
