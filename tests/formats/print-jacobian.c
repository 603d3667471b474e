/* print-jacobian FILE [NAME=VALUE...]
 *
 * Prints a line "head<TAB>tail<TAB>value" for each entry of the model's Jacobians at its operating
 * point, and "head<TAB><TAB>value" for each right side. A name is that of a state, an input or a
 * parameter, or t for the time. Any other symbol has a general value. A fault is printed as
 * "line: message", with status 2. */
#include "algebra/point.h"
#include "formats/equations/equations.h"
#include "model/model.h"

#include <stdio.h>

static void
set_value(const ReinsModel *model, double *values, const char *name, double value)
{
  if (g_str_equal(name, "t") && model->dynamics.time != REINS_ZERO)
    values[model->dynamics.time] = value;
  for (guint i = 0; i < model->dynamics.quantities->len; i++) {
    const ReinsQuantity *quantity = reins_model_quantity(model, i);
    if (quantity->kind != REINS_OUTPUT && g_str_equal(quantity->name, name)) {
      values[quantity->symbol] = value;
      return;
    }
  }
  for (ReinsExpr expr = 0; expr < reins_expressions_size(model->dynamics.graph); expr++)
    if (g_strcmp0(reins_expr_get_name(model->dynamics.graph, expr), name) == 0)
      values[expr] = value;
}

int
main(int argc, char **argv)
{
  g_autofree char *text = NULL;
  g_assert_true(argc > 1 && g_file_get_contents(argv[1], &text, NULL, NULL));
  g_autoptr(ReinsEquations) equations = reins_equations_read(text, NULL);
  if (!equations->system) {
    const ReinsEquationFault *fault = &g_array_index(equations->faults, ReinsEquationFault, 0);
    printf("%u: %s\n", fault->line, fault->message);
    return 2;
  }
  const ReinsModel *model = equations->system->model;
  g_assert_nonnull(model);
  g_autofree double *values =
      g_memdup2(model->point, sizeof(double) * reins_expressions_size(model->dynamics.graph));
  for (int i = 2; i < argc; i++) {
    g_auto(GStrv) pair = g_strsplit(argv[i], "=", 2);
    set_value(model, values, pair[0], g_ascii_strtod(pair[1], NULL));
  }
  g_autofree guint8 *needed = reins_model_mark_needed(model);
  reins_evaluate(model->dynamics.graph, needed, values);
  for (guint i = 0; i < model->dynamics.quantities->len; i++) {
    const ReinsQuantity *quantity = reins_model_quantity(model, i);
    if (quantity->kind != REINS_INPUT)
      printf("%s\t\t%.17g\n", quantity->name, values[quantity->value]);
  }
  for (guint i = 0; i < model->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(model, i);
    printf("%s\t%s\t%.17g\n", reins_model_quantity(model, entry->head)->name,
           reins_model_quantity(model, entry->tail)->name, values[entry->at_point]);
  }
  if (model->dynamics.only_arcs_since)
    fprintf(stderr, "Only a pattern, since %s\n", model->dynamics.only_arcs_since);
  return 0;
}
