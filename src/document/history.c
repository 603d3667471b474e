#include "document/history.h"

typedef struct {
  guint length[2];     /* of the table, before and after */
  GArray *indices;     /* of the rows that changed, were added or were removed */
  GByteArray *rows[2]; /* those rows before and after, where the table had them */
} TableStep;

struct ReinsStep {
  gboolean is_removal;
  gboolean is_reordering;
  TableStep tables[REINS_N_TABLES];
  ReinsModel *models[2]; /* before and after, where they differ */
};

/* Rows are compared as bytes, so they must have no padding. */
G_STATIC_ASSERT(sizeof(ReinsVertex) == 2 * sizeof(char *) + 3 * sizeof(double) + 2 * sizeof(int));
G_STATIC_ASSERT(sizeof(ReinsTask) == 2 * sizeof(char *) + sizeof(ReinsQuestion) + sizeof(int));
G_STATIC_ASSERT(sizeof(void *) < 8 ||
                sizeof(ReinsArc) == sizeof(char *) + sizeof(double) + 6 * sizeof(int));

static guint8 *
row_at(GArray *table, gsize size, guint index)
{
  return (guint8 *)table->data + index * size;
}

static ReinsStep *
step_new(void)
{
  ReinsStep *self = g_new0(ReinsStep, 1);
  for (int table = 0; table < REINS_N_TABLES; table++)
    self->tables[table] = (TableStep){.indices = reins_indices_new(),
                                      .rows = {g_byte_array_new(), g_byte_array_new()}};
  return self;
}

void
reins_step_free(ReinsStep *self)
{
  for (int table = 0; table < REINS_N_TABLES; table++) {
    g_array_unref(self->tables[table].indices);
    g_byte_array_unref(self->tables[table].rows[0]);
    g_byte_array_unref(self->tables[table].rows[1]);
  }
  g_clear_pointer(&self->models[0], reins_model_unref);
  g_clear_pointer(&self->models[1], reins_model_unref);
  g_free(self);
}

static ReinsStep *
unless_empty(ReinsStep *self)
{
  for (int table = 0; table < REINS_N_TABLES; table++)
    if (self->tables[table].indices->len > 0 || self->models[0] != self->models[1])
      return self;
  reins_step_free(self);
  return NULL;
}

ReinsStep *
reins_step_new_change(const ReinsSystem *before, const ReinsSystem *after)
{
  ReinsStep *self = step_new();
  for (int table = 0; table < REINS_N_TABLES; table++) {
    TableStep *step = &self->tables[table];
    GArray *sides[] = {before->tables[table], after->tables[table]};
    guint size = g_array_get_element_size(sides[0]);
    step->length[0] = sides[0]->len;
    step->length[1] = sides[1]->len;
    for (guint i = 0; i < MAX(sides[0]->len, sides[1]->len); i++) {
      if (i < MIN(sides[0]->len, sides[1]->len) &&
          memcmp(row_at(sides[0], size, i), row_at(sides[1], size, i), size) == 0)
        continue;
      reins_indices_add(step->indices, i);
      for (int side = 0; side < 2; side++)
        if (i < sides[side]->len)
          g_byte_array_append(step->rows[side], row_at(sides[side], size, i), size);
    }
  }
  const ReinsModel *models[] = {before->model, after->model};
  for (int side = 0; side < 2 && models[0] != models[1]; side++)
    self->models[side] = models[side] ? reins_model_ref(models[side]) : NULL;
  return unless_empty(self);
}

ReinsStep *
reins_step_new_reordering(const ReinsSystem *before, const ReinsSystem *after)
{
  ReinsStep *self = reins_step_new_change(before, after);
  if (self)
    self->is_reordering = TRUE;
  return self;
}

ReinsStep *
reins_step_new_removal(const ReinsSystem *before, const ReinsItemSet *items)
{
  g_autoptr(ReinsItemSet) doomed = reins_item_set_copy(items);
  reins_item_set_add_arcs(doomed, before, FALSE);
  ReinsStep *self = step_new();
  self->is_removal = TRUE;
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++) {
    const GArray *indices = doomed->indices[table];
    guint size = g_array_get_element_size(before->tables[table]);
    g_array_append_vals(self->tables[table].indices, indices->data, indices->len);
    for (guint i = 0; i < indices->len; i++)
      g_byte_array_append(self->tables[table].rows[0],
                          row_at(before->tables[table], size, reins_indices_at(indices, i)), size);
  }
  return unless_empty(self);
}

static void
write_rows(GArray *table, const TableStep *step, int side)
{
  guint size = g_array_get_element_size(table);
  g_array_set_size(table, step->length[side]);
  for (guint i = 0; i < step->rows[side]->len / size; i++)
    memcpy(row_at(table, size, reins_indices_at(step->indices, i)),
           step->rows[side]->data + (gsize)i * size, size);
}

/* The runs of rows between the removed ones slide down, or back up. */
static void
remove_rows(GArray *table, const TableStep *step)
{
  gsize size = g_array_get_element_size(table);
  for (guint i = 0; i < step->indices->len; i++) {
    guint start = reins_indices_at(step->indices, i) + 1,
          end = i + 1 < step->indices->len ? reins_indices_at(step->indices, i + 1) : table->len;
    memmove(row_at(table, size, start - i - 1), row_at(table, size, start), (end - start) * size);
  }
  g_array_set_size(table, table->len - step->indices->len);
}

static void
restore_rows(GArray *table, const TableStep *step)
{
  gsize size = g_array_get_element_size(table);
  g_array_set_size(table, table->len + step->indices->len);
  for (guint i = step->indices->len, end = table->len; i-- > 0;) {
    guint index = reins_indices_at(step->indices, i);
    memmove(row_at(table, size, index + 1), row_at(table, size, index - i),
            (end - index - 1) * size);
    memcpy(row_at(table, size, index), step->rows[0]->data + i * size, size);
    end = index;
  }
}

/* Makes the arcs' ends follow the removal of vertices, or (@undo) their return. */
static void
renumber_ends(ReinsSystem *system, const GArray *removed, guint n_before, gboolean undo)
{
  g_autofree guint *number = reins_index_map_new(n_before);
  for (guint v = 0, n_removed = 0; v < n_before; v++) {
    if (n_removed < removed->len && reins_indices_at(removed, n_removed) == v)
      n_removed++;
    else
      number[undo ? v - n_removed : v] = undo ? v : v - n_removed;
  }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArc *arc = reins_system_arc(system, a);
    arc->tail = number[arc->tail];
    arc->head = number[arc->head];
  }
}

ReinsSystem *
reins_step_apply(const ReinsStep *self, const ReinsSystem *system, gboolean undo)
{
  ReinsSystem *result = reins_system_copy(system);
  const GArray *vertices = self->tables[REINS_VERTICES].indices;
  if (self->is_removal && undo)
    renumber_ends(result, vertices, reins_system_n_vertices(system) + vertices->len, TRUE);
  for (int table = 0; table < REINS_N_TABLES; table++) {
    if (!self->is_removal)
      write_rows(result->tables[table], &self->tables[table], !undo);
    else if (undo)
      restore_rows(result->tables[table], &self->tables[table]);
    else
      remove_rows(result->tables[table], &self->tables[table]);
  }
  if (self->is_removal && !undo)
    renumber_ends(result, vertices, reins_system_n_vertices(system), FALSE);
  if (self->models[0] != self->models[1])
    reins_system_set_model(result, self->models[!undo]);
  return result;
}

gboolean
reins_step_renumbers(const ReinsStep *self, gboolean undo)
{
  for (int table = 0; table < REINS_N_ITEM_TABLES; table++)
    if (self->tables[table].length[!undo] < self->tables[table].length[!!undo])
      return TRUE;
  return self->is_removal || self->is_reordering;
}
