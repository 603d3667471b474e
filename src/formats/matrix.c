#include "formats/matrix.h"

#include "base/place.h"
#include "model/system.h"

#include <glib/gi18n.h>

ReinsMatrix *
reins_matrix_new(const char *name, guint line)
{
  ReinsMatrix *self = g_atomic_rc_box_new0(ReinsMatrix);
  self->name = g_strdup(name);
  self->line = line;
  self->entries = g_array_new(FALSE, FALSE, sizeof(ReinsEntry));
  return self;
}

ReinsMatrix *
reins_matrix_new_alias(const ReinsMatrix *self, const char *name, guint line)
{
  ReinsMatrix *alias = g_atomic_rc_box_new0(ReinsMatrix);
  *alias = (ReinsMatrix){g_strdup(name),
                         self->n_rows,
                         self->n_columns,
                         g_array_ref(self->entries),
                         .line = line,
                         .is_flat = self->is_flat,
                         .fault = self->fault ? g_error_copy(self->fault) : NULL};
  alias->row_names = self->row_names ? g_ptr_array_ref(self->row_names) : NULL;
  alias->column_names = self->column_names ? g_ptr_array_ref(self->column_names) : NULL;
  return alias;
}

ReinsMatrix *
reins_matrix_ref(const ReinsMatrix *self)
{
  return g_atomic_rc_box_acquire((ReinsMatrix *)self);
}

static void
matrix_clear(gpointer data)
{
  ReinsMatrix *self = data;
  g_free(self->name);
  g_array_unref(self->entries);
  g_clear_pointer(&self->row_names, g_ptr_array_unref);
  g_clear_pointer(&self->column_names, g_ptr_array_unref);
  g_clear_error(&self->fault);
}

void
reins_matrix_unref(ReinsMatrix *self)
{
  g_atomic_rc_box_release_full(self, matrix_clear);
}

gboolean
reins_matrix_set_size(ReinsMatrix *self, guint64 n_rows, guint64 n_columns, GError **error)
{
  if (!reins_size_validate(MIN(MAX(n_rows, n_columns), G_MAXUINT), 0, error))
    return FALSE;
  self->n_rows = (guint)n_rows;
  self->n_columns = (guint)n_columns;
  return TRUE;
}

gboolean
reins_matrix_add(ReinsMatrix *self, guint row, guint column, ReinsCell cell, guint line,
                 GError **error)
{
  if (reins_cell_is_zero(cell))
    return TRUE;
  if (!reins_size_validate(0, self->entries->len + 1, error))
    return reins_place_line(error, line);
  ReinsEntry entry = {row, column, line, cell.kind, cell.value, g_intern_string(cell.text)};
  g_array_append_val(self->entries, entry);
  return TRUE;
}

gboolean
reins_matrix_add_text(ReinsMatrix *self, guint row, guint column, const char *text,
                      ReinsDecimalMarks marks, guint line, GError **error)
{
  ReinsCell cell = reins_cell_read(text, marks);
  if (cell.kind == REINS_CELL_JUNK)
    return reins_fail_at(error, line, _("The entry “%s” is neither a number nor a symbol"),
                         reins_excerpt(text).text);
  return reins_matrix_add(self, row, column, cell, line, error);
}

static int
compare_entries(gconstpointer a, gconstpointer b)
{
  const ReinsEntry *first = a, *second = b;
  if (first->column != second->column)
    return first->column < second->column ? -1 : 1;
  return (first->row > second->row) - (first->row < second->row);
}

void
reins_matrix_finish(ReinsMatrix *self)
{
  guint count = self->entries->len, ordered = 1, kept = 0;
  while (ordered < count && compare_entries(reins_matrix_entry(self, ordered - 1),
                                            reins_matrix_entry(self, ordered)) < 0)
    ordered++;
  if (ordered >= count)
    return;

  g_array_sort(self->entries, compare_entries);
  for (guint i = 0; i < count;) {
    ReinsEntry sum = *reins_matrix_entry(self, i);
    while (++i < count && compare_entries(&sum, reins_matrix_entry(self, i)) == 0) {
      sum.text = NULL;
      sum.value += reins_matrix_entry(self, i)->value;
      sum.kind = MAX(sum.kind, reins_matrix_entry(self, i)->kind);
    }
    if (!reins_cell_is_zero((ReinsCell){sum.kind, sum.value}))
      *reins_matrix_entry(self, kept++) = sum;
  }
  g_array_set_size(self->entries, kept);
}

const ReinsEntry *
reins_matrix_find(const ReinsMatrix *self, guint row, guint column)
{
  if (self->entries->len == 0)
    return NULL;
  ReinsEntry wanted = {row, column};
  return bsearch(&wanted, self->entries->data, self->entries->len, sizeof(ReinsEntry),
                 compare_entries);
}

GPtrArray *
reins_matrices_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)reins_matrix_unref);
}

ReinsMatrix *
reins_matrices_find(const GPtrArray *matrices, const char *name)
{
  for (guint i = 0; i < matrices->len; i++)
    if (g_strcmp0(((ReinsMatrix *)matrices->pdata[i])->name, name) == 0)
      return matrices->pdata[i];
  return NULL;
}
