/* Unlike B, the letters C and D have other common meanings in a model's file. */
#include "formats/import/parts.h"

#include "base/place.h"

#include <glib/gi18n.h>

static gboolean
has_twin(const ReinsImporter *self, const ReinsMatrix *matrix, const char *usual)
{
  const ReinsMatrix *other = reins_importer_find_beside(self, usual);
  return other && !other->fault && other->n_rows == matrix->n_rows &&
         other->n_columns == matrix->n_columns;
}

gboolean
reins_importer_check_output_matrix(const ReinsImporter *self, const ReinsMatrix *c, GError **error)
{
  const ReinsMatrix *d = reins_importer_find_beside(self, "D");
  if (d && !d->fault && d->n_rows == c->n_rows)
    return TRUE;
  gboolean is_damping =
      c->n_rows == c->n_columns && has_twin(self, c, "M") && has_twin(self, c, "K");
  gboolean is_capacitance = c->n_rows == 1 && c->entries->len == c->n_columns &&
                            (has_twin(self, c, "R") || has_twin(self, c, "L"));
  self->result->c_in_doubt = is_damping || is_capacitance;
  return !self->result->c_in_doubt ||
         reins_importer_fail(self, REINS_PART_C, c->line, error, "%s",
                             is_capacitance
                                 ? _("Beside R or L of its size, it looks like a capacitance")
                                 : _("Beside M and K of its size, it looks like a damping matrix"));
}

void
reins_importer_leave_out_d(const ReinsImporter *self)
{
  const ReinsMatrix *d = reins_importer_find_beside(self, "D");
  if (!d || reins_importer_is_taken(self, REINS_N_PARTS, d->name))
    return;
  if (!d->fault || self->result->has_matrix[REINS_SENSORS])
    reins_importer_account_for(self, d->entries);
  /* One that cannot be read may be zero, and matters only beside an output matrix. */
  if (d->fault ? self->result->has_matrix[REINS_SENSORS] : d->entries->len > 0)
    reins_remark(
        self->result->remarks,
        /* Translators: %s is the variable D, the feedthrough matrix. */
        _("“%s” was left out: feedthrough has no effect on controllability or observability."),
        reins_excerpt(d->name).text);
}
