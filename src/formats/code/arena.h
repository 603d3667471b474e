/* Memory that is freed all at once. It starts as zeros. */
#pragma once

#include <glib.h>

typedef struct {
  GSList *blocks;
  char *next;
  gsize room, size;
} ReinsArena;

/* Zeroed. */
gpointer reins_arena_take(ReinsArena *self, gsize size);
void reins_arena_clear(ReinsArena *self);
