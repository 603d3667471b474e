/* The E of a descriptor model, E x' = A x + B u. Where E is diagonal with no zero, its inverse only
 * scales the rows of A and B, so their patterns stand. Any other E mixes or removes equations. */
#include "formats/import/parts.h"

#include "base/place.h"

#include <glib/gi18n.h>

static gboolean
is_on_diagonal(const ReinsMatrix *e, const ReinsEntry *entry)
{
  /* Rows that have the columns' names may come in any order. */
  if (e->row_names && e->column_names &&
      g_str_equal(e->row_names->pdata[entry->row], e->column_names->pdata[entry->column]))
    return TRUE;
  return entry->row == entry->column;
}

/* Why @e does not only scale the rows, or NULL. */
static char *
find_objection(const ReinsMatrix *e, const char *name)
{
  if (e->fault)
    /* Translators: a variable such as E, and a sentence that gives the cause. */
    return g_strdup_printf(_("“%s” may make this a descriptor model, but it cannot be read. %s"),
                           name, reins_message_without_place(e->fault->message, NULL));
  guint n_scaled = 0;
  for (guint i = 0; i < e->entries->len; i++) {
    const ReinsEntry *entry = reins_matrix_entry(e, i);
    if (!is_on_diagonal(e, entry))
      /* Translators: %s is a variable such as E. */
      return g_strdup_printf(_("“%s” is not diagonal, so this is a descriptor model, and A and B "
                               "alone do not give its pattern. If E has an inverse, give "
                               "E\\A and E\\B instead"),
                             name);
    n_scaled += entry->kind != REINS_CELL_NAN;
  }
  if (n_scaled == e->n_rows)
    return NULL;
  /* Translators: %s is a variable such as E. */
  return g_strdup_printf(_("“%s” has a zero or NaN on its diagonal, so this is a descriptor model "
                           "with algebraic equations, which Reins does not analyse"),
                         name);
}

static gboolean
is_chosen_for_a_part(const ReinsImporter *self, const char *name)
{
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    if (!self->options->sources[part] && g_strcmp0(name, self->options->variables[part]) == 0)
      return TRUE;
  return reins_importer_is_taken(self, REINS_N_PARTS, name);
}

static ReinsMatrix *
read_sheet(const ReinsImporter *self)
{
  ReinsExpectation expected = {0};
  g_autoptr(ReinsMatrix) e = reins_matrix_new(NULL, 0);
  if (self->e_sheet->fault) {
    e->fault = g_error_copy(self->e_sheet->fault);
    return g_steal_pointer(&e);
  }
  const ReinsTableText *table =
      reins_source_sheet(self->given->sources[REINS_PART_A], self->e_sheet)->table;
  ReinsMatrix *read = reins_table_read_matrix(table, &expected, NULL, self->progress, &e->fault);
  return read ? read : g_steal_pointer(&e);
}

static const ReinsMatrix *
find_variable(const ReinsImporter *self)
{
  const ReinsMatrix *e = reins_importer_find_in_model(self, "E");
  e = e ? e : reins_importer_find_namesake(self, "E");
  e = e ? e : reins_importer_find_beside(self, "E");
  return e && !e->is_unrelated && !is_chosen_for_a_part(self, e->name) ? e : NULL;
}

gboolean
reins_importer_check_descriptor(ReinsImporter *self, guint n_states, GError **error)
{
  const ReinsMatrix *variable = self->e_sheet ? self->e_sheet : find_variable(self);
  if (!variable)
    return TRUE;
  g_autoptr(ReinsMatrix) e = self->e_sheet ? read_sheet(self) : reins_matrix_ref(variable);
  /* Young's modulus, or the way that a disturbance enters. */
  if ((!e->fault || e->has_size) && (e->n_rows != n_states || e->n_columns != n_states))
    return TRUE;

  ReinsExcerpt name = reins_excerpt(variable->name);
  g_autofree char *objection = find_objection(e, name.text);
  reins_importer_account_for(self, variable->entries);
  self->result->is_descriptor = objection != NULL;
  self->e = objection ? NULL : reins_matrix_ref(e);
  if (objection && !self->options->ignore_e)
    return reins_importer_fail(self, REINS_PART_A, variable->line, error, "%s", objection);
  reins_remark(self->result->remarks,
               objection
                   /* Translators: %s is a variable such as E. */
                   ? _("“%s” was ignored, so the results may not hold for the descriptor model.")
                   /* Translators: %s is a variable such as E. */
                   : _("“%s” is diagonal with no zero, so it does not change the pattern."),
               name.text);
  return TRUE;
}
