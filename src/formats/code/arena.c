#include "formats/code/arena.h"

#define BLOCK_SIZE 65536

gpointer
reins_arena_take(ReinsArena *self, gsize size)
{
  size = (size / sizeof(gpointer) + (size % sizeof(gpointer) > 0 || size == 0)) * sizeof(gpointer);
  self->size += size;
  if (size > BLOCK_SIZE / 8)
    return (self->blocks = g_slist_prepend(self->blocks, g_malloc0(size)))->data;
  if (size > self->room) {
    self->room = BLOCK_SIZE;
    self->next = g_malloc0(BLOCK_SIZE);
    self->blocks = g_slist_prepend(self->blocks, self->next);
  }
  self->room -= size;
  self->next += size;
  return self->next - size;
}

void
reins_arena_clear(ReinsArena *self)
{
  g_slist_free_full(self->blocks, g_free);
}
