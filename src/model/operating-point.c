#include "model/operating-point.h"

#include "algebra/point.h"
#include "base/error.h"
#include "base/place.h"
#include "model/rewriting.h"

#include <glib/gi18n.h>
#include <math.h>

#define FAR 1e-4
#define NEAR 1e-10
#define NOISE 1e-5

gboolean
reins_model_check_fixed_values(const ReinsModel *self, guint *line, GError **error)
{
  g_autoptr(ReinsSubstitution) fixed = reins_model_fix_values(self);
  for (guint i = 0; i < self->dynamics.fixed->len; i++) {
    ReinsExpr value = reins_substitute(fixed, reins_model_fixed(self, i)->symbol, NULL);
    *line = reins_model_fixed(self, i)->line;
    if (value == REINS_NONE || value == REINS_UNDEFINED)
      return reins_fail(
          error, REINS_ERROR_INVALID,
          _("A value of the operating point depends on itself, or is no real number"));
  }
  return TRUE;
}

/* By node: whether some part of it has no value at the point, or jumps there. */
static guint8 *
mark_singular(const ReinsModel *self, ReinsSubstitution *fixed)
{
  guint size = reins_expressions_size(self->dynamics.graph);
  guint8 *marks = reins_model_mark_needed(self);
  for (ReinsExpr expr = 0; expr < size; expr++) {
    const ReinsOperation node = *reins_expr_at(self->dynamics.graph, expr);
    marks[expr] = marks[expr] && node.op >= REINS_OP_ADD &&
                  (marks[node.operands[0]] || marks[node.operands[1]] ||
                   reins_substitute(fixed, expr, NULL) == REINS_UNDEFINED ||
                   (node.op == REINS_OP_SIGN && reins_substitute(fixed, expr, NULL) == REINS_ZERO));
  }
  return marks;
}

/* The values of all the nodes at about that @distance from the point, which may be negative. */
static double *
evaluate_beside(const ReinsModel *self, ReinsSubstitution *fixed, double distance)
{
  g_autoptr(GArray) centre = reins_indices_new();
  for (guint i = 0; i < self->dynamics.fixed->len; i++)
    reins_indices_add(centre, reins_substitute(fixed, reins_model_fixed(self, i)->symbol, NULL));
  guint size = reins_expressions_size(self->dynamics.graph);
  g_autofree guint8 *needed = g_new0(guint8, size);
  double *values = reins_find_point(self->dynamics.graph, needed, 0);
  reins_evaluate(self->dynamics.graph, memset(needed, TRUE, size), values);
  for (guint i = 0; i < centre->len; i++)
    values[reins_model_fixed(self, i)->symbol] =
        values[reins_indices_at(centre, i)] + distance * reins_general_value(i, 0);
  reins_evaluate(self->dynamics.graph, needed, values);
  return values;
}

/* Where 0 has met a singularity, the result stands only if the entry tends to it from both sides.
 * So v |v| has the slope 0 at rest, and |v| has none. */
static void
check_limits(const ReinsModel *self, ReinsSubstitution *fixed, const guint8 *is_singular,
             ReinsExpr *results)
{
  for (int side = -1; side <= 1; side += 2) {
    g_autofree double *far = evaluate_beside(self, fixed, side * FAR);
    g_autofree double *near = evaluate_beside(self, fixed, side * NEAR);
    for (guint i = 0; i < self->entries->len; i++) {
      ReinsExpr entry = reins_model_entry(self, i)->at_point;
      double limit = near[results[i]];
      if (is_singular[entry] &&
          !(fabs(near[entry] - limit) <= fabs(far[entry] - limit) / 4 + NOISE * fabs(limit)))
        results[i] = REINS_UNDEFINED;
    }
  }
}

gboolean
reins_model_go_to_point(ReinsModel *self, guint *line, GError **error)
{
  g_autoptr(ReinsSubstitution) fixed = reins_model_fix_values(self);
  g_autofree guint8 *is_singular = self->has_operating_point ? mark_singular(self, fixed) : NULL;
  g_autofree ReinsExpr *results = g_new0(ReinsExpr, self->entries->len + 1);
  gboolean has_singular = FALSE;
  for (guint i = 0; i < self->entries->len; i++) {
    ReinsExpr entry = reins_model_entry(self, i)->at_point;
    results[i] = is_singular ? reins_substitute(fixed, entry, NULL) : entry;
    has_singular |= is_singular && is_singular[entry];
  }
  if (has_singular)
    check_limits(self, fixed, is_singular, results);
  for (guint i = 0; i < self->entries->len; i++) {
    ReinsJacobianEntry *entry = reins_model_entry(self, i);
    entry->at_point = results[i];
    *line = self->has_operating_point ? reins_model_fixed(self, 0)->line
                                      : reins_model_quantity(self, entry->head)->line;
    if (entry->at_point == REINS_UNDEFINED || entry->general == REINS_UNDEFINED)
      return reins_fail(
          error, REINS_ERROR_INVALID,
          _("Reins finds no derivative of the equation of “%s” by “%s” at the operating point"),
          reins_excerpt(reins_model_quantity(self, entry->head)->name).text,
          reins_excerpt(reins_model_quantity(self, entry->tail)->name).text);
  }
  return TRUE;
}
