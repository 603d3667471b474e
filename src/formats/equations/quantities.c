#include "formats/equations/quantities.h"

#include "base/place.h"
#include "model/builder.h"

#include <glib/gi18n.h>

void
reins_reader_add_quantity(ReinsEquationReader *self, const ReinsQuantity *quantity)
{
  g_array_append_vals(self->dynamics.quantities, quantity, 1);
}

void
reins_reader_add_parameter(ReinsEquationReader *self, const char *name, ReinsExpr value)
{
  if (!g_hash_table_insert(self->parameters, (char *)name, GUINT_TO_POINTER(value)))
    return;
  g_ptr_array_add(self->result->parameters, g_strdup(name));
  if (value == REINS_ZERO)
    reins_remark(self->result->remarks, _("“%s” is 0, so a term with that factor does not count."),
                 reins_excerpt(name).text);
}

static int
compare_kinds(gconstpointer a, gconstpointer b)
{
  return (int)((const ReinsQuantity *)a)->kind - (int)((const ReinsQuantity *)b)->kind;
}

static void
name_sensors(ReinsEquationReader *self)
{
  GArray *quantities = self->dynamics.quantities;
  g_autoptr(GHashTable) kinds = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = quantities->len; i-- > 0;) {
    const ReinsQuantity *quantity = &g_array_index(quantities, ReinsQuantity, i);
    g_hash_table_insert(kinds, (char *)quantity->name, GUINT_TO_POINTER(quantity->kind + 1));
  }
  for (guint i = 0; i < quantities->len; i++) {
    ReinsQuantity *output = &g_array_index(quantities, ReinsQuantity, i);
    if (output->kind != REINS_OUTPUT ||
        GPOINTER_TO_UINT(g_hash_table_lookup(kinds, output->name)) != REINS_STATE + 1)
      continue;
    output->name = reins_reader_print(self, "y_%s", output->name);
    while (g_hash_table_contains(kinds, output->name))
      output->name = reins_reader_print(self, "%s*", output->name);
  }
}

static ReinsSystem *
draw(const ReinsModel *model, guint *line, GError **error)
{
  g_autoptr(ReinsBuilder) builder = reins_builder_new();
  for (guint i = 0; i < model->dynamics.quantities->len; i++) {
    const ReinsQuantity *quantity = reins_model_quantity(model, i);
    *line = quantity->line;
    if (reins_builder_add_vertex(builder, &(ReinsVertex){quantity->name, .kind = quantity->kind},
                                 *line, error) == REINS_NONE)
      return NULL;
  }
  for (guint i = 0; i < model->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(model, i);
    *line = reins_model_quantity(model, entry->head)->line;
    if (entry->at_point != REINS_ZERO &&
        !reins_builder_add_arc(builder, &(ReinsArc){entry->tail, entry->head, 1}, REINS_EXPECT_ANY,
                               *line, error))
      return NULL;
  }
  return reins_builder_finish(builder, line, error);
}

void
reins_reader_finish(ReinsEquationReader *self)
{
  g_autoptr(GError) error = NULL;
  guint line = 0;
  g_array_sort(self->dynamics.quantities, compare_kinds);
  name_sensors(self);
  g_autoptr(ReinsModel) model = reins_model_new(&self->dynamics, &line, self->progress, &error);
  ReinsSystem *system = self->result->system = model ? draw(model, &line, &error) : NULL;
  if (!system) {
    reins_reader_fault(self, line, "%s", error->message);
    return;
  }
  reins_system_set_model(system, model->n_states > 0 ? model : NULL);
  if (model->has_feedthrough)
    reins_remark(self->result->remarks,
                 _("An output depends directly on an input. That was left out, since it affects "
                   "neither controllability nor observability."));
}
