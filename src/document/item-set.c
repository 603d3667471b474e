#include "document/item-set.h"

ReinsItemSet *
reins_item_set_new(void)
{
  ReinsItemSet *self = g_new0(ReinsItemSet, 1);
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    self->indices[table] = reins_indices_new();
  return self;
}

ReinsItemSet *
reins_item_set_new_one(ReinsItem item)
{
  ReinsItemSet *self = reins_item_set_new();
  if (item.index != REINS_NONE)
    reins_item_set_add(self, item);
  return self;
}

ReinsItemSet *
reins_item_set_new_added(const ReinsSystem *system, const ReinsSystem *before)
{
  ReinsItemSet *self = reins_item_set_new();
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    for (guint i = before ? before->tables[table]->len : 0; i < system->tables[table]->len; i++)
      reins_indices_add(self->indices[table], i);
  return self;
}

ReinsItemSet *
reins_item_set_copy(const ReinsItemSet *self)
{
  ReinsItemSet *copy = g_new0(ReinsItemSet, 1);
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    copy->indices[table] = g_array_copy(self->indices[table]);
  return copy;
}

void
reins_item_set_free(ReinsItemSet *self)
{
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    g_array_unref(self->indices[table]);
  g_free(self);
}

/* @position is where the item is, or would go. */
static gboolean
find(const ReinsItemSet *self, ReinsItem item, guint *position)
{
  const GArray *indices = self->indices[item.table];
  guint low = 0, high = indices->len;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (reins_indices_at(indices, middle) < item.index)
      low = middle + 1;
    else
      high = middle;
  }
  *position = low;
  return low < indices->len && reins_indices_at(indices, low) == item.index;
}

void
reins_item_set_add(ReinsItemSet *self, ReinsItem item)
{
  guint position;
  if (!find(self, item, &position))
    g_array_insert_val(self->indices[item.table], position, item.index);
}

void
reins_item_set_toggle(ReinsItemSet *self, ReinsItem item)
{
  guint position;
  if (find(self, item, &position))
    g_array_remove_index(self->indices[item.table], position);
  else
    g_array_insert_val(self->indices[item.table], position, item.index);
}

void
reins_item_set_add_arcs(ReinsItemSet *self, const ReinsSystem *system, gboolean both)
{
  g_autofree guint8 *has_vertex = reins_item_set_mark(self, system, REINS_VERTICES);
  g_autofree guint8 *has_arc = reins_item_set_mark(self, system, REINS_ARCS);
  g_array_set_size(self->indices[REINS_ARCS], 0);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (has_arc[a] || has_vertex[reins_system_arc(system, a)->tail] +
                              has_vertex[reins_system_arc(system, a)->head] >=
                          (both ? 2 : 1))
      reins_indices_add(self->indices[REINS_ARCS], a);
}

gboolean
reins_item_set_contains(const ReinsItemSet *self, ReinsItem item)
{
  guint position;
  return find(self, item, &position);
}

guint
reins_item_set_size(const ReinsItemSet *self)
{
  return self->indices[REINS_VERTICES]->len + self->indices[REINS_ARCS]->len +
         self->indices[REINS_NOTES]->len;
}

ReinsItem
reins_item_set_single(const ReinsItemSet *self)
{
  for (int table = 0; reins_item_set_size(self) == 1 && table < REINS_N_ITEM_TABLES; table++)
    if (self->indices[table]->len == 1)
      return (ReinsItem){table, reins_indices_at(self->indices[table], 0)};
  return REINS_NO_ITEM;
}

guint8 *
reins_item_set_mark(const ReinsItemSet *self, const ReinsSystem *system, ReinsTable table)
{
  guint8 *marks = g_new0(guint8, system->tables[table]->len + 1);
  for (guint i = 0; i < self->indices[table]->len; i++)
    marks[reins_indices_at(self->indices[table], i)] = TRUE;
  return marks;
}
