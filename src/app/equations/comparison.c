#include "app/equations/comparison.h"

#include "document/equation-edits.h"
#include "figure/math/look-alikes.h"
#include "formats/equations/writer.h"
#include "layout/layout.h"
#include "model/binding.h"

#include <glib/gi18n.h>

/* A text view is slow past this. */
#define LARGEST_WRITTEN 50000

/* The drawing may keep a pair that its file had, but typing makes no new one. */
static void
refuse_look_alikes(ReinsEquations *equations, const ReinsSystem *drawing)
{
  char *pair = equations->system ? reins_describe_look_alikes(equations->system, drawing) : NULL;
  if (!pair)
    return;
  g_array_append_vals(equations->faults, &(ReinsEquationFault){0, pair}, 1);
  g_clear_pointer(&equations->system, reins_system_unref);
}

static gboolean
follow_typing(ReinsComparison *self, ReinsProgress *progress)
{
  refuse_look_alikes(self->equations, self->system);
  g_autoptr(ReinsSystem) wanted =
      self->equations->system ? reins_keep_added_terminals(self->equations->system, self->system)
                              : NULL;
  g_autoptr(ReinsSystem) edited = reins_system_copy(self->system);
  reins_equations_set_text(edited, *self->typed ? self->typed : NULL);
  if (wanted)
    reins_system_set_model(edited, wanted->model);
  self->is_redrawn = wanted && !reins_same_pattern(wanted, edited);
  if (self->is_redrawn) {
    g_autoptr(ReinsSystem) old = self->memory;
    self->memory = reins_remember_items(self->system, old, self->last_drawn);
    reins_edit_take_pattern(edited, wanted, self->memory);
  }
  self->edited = reins_system_is_placed(edited)
                     ? g_steal_pointer(&edited)
                     : reins_layout(edited, REINS_LAYOUT_MISSING, progress, NULL);
  return self->edited != NULL;
}

/* A text that was saved before it could be read has left the drawing without a model. */
static gboolean
has_departed(const ReinsSystem *drawing, const ReinsSystem *said)
{
  g_autoptr(ReinsBinding) binding = reins_binding_new(drawing);
  return !binding && (!reins_same_pattern(said, drawing) || (said->model && !drawing->model));
}

gpointer
reins_comparison_make(gpointer comparison, ReinsProgress *progress, GError **error)
{
  ReinsComparison *self = comparison;
  reins_progress_report(progress, _("Reading"), REINS_PROGRESS_UNKNOWN);
  self->text = self->typed ? g_strdup(self->typed) : reins_equations_get_text(self->system);
  if (!self->text) {
    if (reins_system_size(self->system) <= LARGEST_WRITTEN)
      self->text = reins_equations_write(self->system);
  } else if (!(self->equations = reins_equations_read(self->text, progress))) {
    return NULL;
  } else if (self->typed) {
    return follow_typing(self, progress) ? self : NULL;
  } else {
    const ReinsSystem *said = self->equations->system;
    self->has_departed = said && has_departed(self->system, said);
  }
  if (self->text && strlen(self->text) > REINS_MOST_EQUATION_BYTES_SHOWN)
    g_clear_pointer(&self->text, g_free);
  return self;
}

void
reins_comparison_free(ReinsComparison *self)
{
  reins_system_unref(self->system);
  g_clear_pointer(&self->memory, reins_system_unref);
  g_clear_pointer(&self->last_drawn, reins_system_unref);
  g_clear_pointer(&self->edited, reins_system_unref);
  g_clear_pointer(&self->equations, reins_equations_free);
  g_free(self->typed);
  g_free(self->text);
  g_free(self);
}
