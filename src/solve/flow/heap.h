/* The flow's integer costs, and a binary heap of nodes by such a cost. An entry is never
 * changed: a node is pushed again, and the caller skips what has gone stale. */
#pragma once

#include <glib.h>

typedef __int128 ReinsUnits;

#define REINS_UNITS_INFINITE ((ReinsUnits)1 << 126)

typedef struct {
  ReinsUnits key;
  guint node;
} ReinsHeapEntry;

/* All zeros is an empty heap. Free `entries` with g_free(). */
typedef struct {
  ReinsHeapEntry *entries;
  gsize length, room;
} ReinsHeap;

/* A key for a @value of 0 or more. Such doubles are ordered as their bits are. */
static inline gint64
reins_heap_key(double value)
{
  gint64 bits;
  memcpy(&bits, &value, sizeof bits);
  return bits & G_MAXINT64;
}

static inline void
reins_heap_push(ReinsHeap *self, ReinsUnits key, guint node)
{
  if (self->length == self->room) {
    self->room = 2 * self->room + 64;
    self->entries = g_renew(ReinsHeapEntry, self->entries, self->room);
  }
  gsize hole = self->length++;
  for (; hole > 0 && key < self->entries[(hole - 1) / 2].key; hole = (hole - 1) / 2)
    self->entries[hole] = self->entries[(hole - 1) / 2];
  self->entries[hole] = (ReinsHeapEntry){key, node};
}

static inline ReinsHeapEntry
reins_heap_pop(ReinsHeap *self)
{
  ReinsHeapEntry *entries = self->entries;
  ReinsHeapEntry least = entries[0], last = entries[--self->length];
  gsize hole = 0;
  for (gsize child = 1; child < self->length; child = 2 * hole + 1) {
    child += entries[child + 1].key < entries[child].key;
    if (entries[child].key >= last.key)
      break;
    entries[hole] = entries[child];
    hole = child;
  }
  entries[hole] = last;
  return least;
}
