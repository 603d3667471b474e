#include "model/rewriting.h"

guint8 *
reins_model_mark_needed(const ReinsModel *self)
{
  guint8 *needed = g_new0(guint8, reins_expressions_size(self->dynamics.graph));
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    needed[reins_model_quantity(self, i)->value] = TRUE;
  for (guint i = 0; i < self->dynamics.fixed->len; i++)
    needed[reins_model_fixed(self, i)->value] = TRUE;
  for (guint i = 0; i < self->entries->len; i++)
    needed[reins_model_entry(self, i)->general] = needed[reins_model_entry(self, i)->at_point] =
        TRUE;
  reins_expressions_mark_operands(self->dynamics.graph, needed, FALSE);
  return needed;
}

guint8 *
reins_model_mark_varying(const ReinsModel *self, ReinsExpr time)
{
  const ReinsExpressions *graph = self->dynamics.graph;
  guint8 *varies = g_new0(guint8, reins_expressions_size(graph));
  varies[time] = TRUE;
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    varies[reins_model_quantity(self, i)->symbol] = TRUE;
  varies[REINS_ZERO] = FALSE;
  for (ReinsExpr expr = 0; expr < reins_expressions_size(graph); expr++) {
    const ReinsOperation *node = reins_expr_at(graph, expr);
    if (node->op < REINS_OP_IS_POSITIVE)
      varies[expr] |= varies[node->operands[0]] || varies[node->operands[1]];
  }
  return varies;
}

ReinsSubstitution *
reins_model_substitution_new(const ReinsModel *self)
{
  return reins_substitution_new(self->dynamics.graph, self->dynamics.graph);
}

ReinsSubstitution *
reins_model_fix_values(const ReinsModel *self)
{
  ReinsSubstitution *fixed = reins_model_substitution_new(self);
  for (guint i = 0; i < self->dynamics.fixed->len; i++)
    reins_substitution_set(fixed, reins_model_fixed(self, i)->symbol,
                           reins_model_fixed(self, i)->value);
  return fixed;
}

void
reins_model_rewrite(ReinsModel *self, ReinsSubstitution *general, ReinsSubstitution *at_point)
{
  for (guint i = 0; i < self->entries->len; i++) {
    ReinsJacobianEntry *entry = reins_model_entry(self, i);
    entry->at_point = reins_substitute(at_point, entry->at_point, NULL);
    entry->general = reins_substitute(general, entry->general, NULL);
  }
  for (guint i = 0; i < self->dynamics.fixed->len; i++)
    reins_model_fixed(self, i)->value =
        reins_substitute(at_point, reins_model_fixed(self, i)->value, NULL);
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    reins_model_quantity(self, i)->value =
        reins_substitute(general, reins_model_quantity(self, i)->value, NULL);
}
