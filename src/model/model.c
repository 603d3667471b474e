#include "model/model.h"

#include "algebra/angles.h"
#include "algebra/gradient.h"
#include "algebra/point.h"
#include "algebra/series.h"
#include "base/error.h"
#include "base/place.h"
#include "model/branches.h"
#include "model/validation.h"

#include <glib/gi18n.h>

/* Fixed, so that every run gives the same answer. */
#define SEED 1
/* In all the values together, to tell which entries are 0. */
#define MOST_BITS 100000000

static ReinsFixedValue *
fixed_at(const ReinsModel *self, guint index)
{
  return &g_array_index(self->dynamics.fixed, ReinsFixedValue, index);
}

/* Only what the equations need is copied. */
static void
copy_dynamics(ReinsModel *self, const ReinsDynamics *dynamics)
{
  self->dynamics = *dynamics;
  self->dynamics.graph = reins_expressions_new();
  self->dynamics.quantities = g_array_copy(dynamics->quantities);
  self->dynamics.fixed = g_array_copy(dynamics->fixed);
  g_autoptr(ReinsSubstitution) copy = reins_substitution_new(dynamics->graph, self->dynamics.graph);
  self->dynamics.time = reins_substitute(copy, dynamics->time, NULL);
  for (guint i = 0; i < dynamics->quantities->len; i++) {
    ReinsQuantity *quantity = reins_model_quantity(self, i);
    quantity->name = g_string_chunk_insert(self->names, quantity->name);
    quantity->symbol = reins_substitute(copy, quantity->symbol, NULL);
    quantity->value = reins_substitute(copy, quantity->value, NULL);
    self->n_states += quantity->kind == REINS_STATE;
  }
  for (guint i = 0; i < dynamics->fixed->len; i++) {
    fixed_at(self, i)->symbol = reins_substitute(copy, fixed_at(self, i)->symbol, NULL);
    fixed_at(self, i)->value = reins_substitute(copy, fixed_at(self, i)->value, NULL);
  }
  self->has_operating_point = dynamics->fixed->len > 0;
}

static GArray *
list_variables(const ReinsModel *self)
{
  GArray *symbols = reins_indices_new();
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    if (reins_model_quantity(self, i)->kind != REINS_OUTPUT)
      reins_indices_add(symbols, reins_model_quantity(self, i)->symbol);
  return symbols;
}

static gboolean
check_room(const ReinsExpressions *graph, GError **error)
{
  return !graph->is_full ||
         reins_fail(error, REINS_ERROR_LIMIT,
                    _("The equations and their derivatives are past the limit of %d operations"),
                    REINS_MOST_OPERATIONS);
}

static gboolean
differentiate(ReinsModel *self, guint *line, ReinsProgress *progress, GError **error)
{
  g_autoptr(GArray) variables = list_variables(self);
  g_autoptr(ReinsGradients) gradients =
      reins_gradients_new(self->dynamics.graph, (const ReinsExpr *)variables->data, variables->len);
  for (guint head = 0; head < self->dynamics.quantities->len; head++) {
    const ReinsQuantity *quantity = reins_model_quantity(self, head);
    const GArray *partials = reins_gradient_of(gradients, quantity->value);
    *line = quantity->line;
    if (!check_room(self->dynamics.graph, error) || !reins_progress_check(progress, error) ||
        !reins_size_validate(0, self->entries->len + partials->len, error))
      return FALSE;
    if (quantity->value == REINS_UNDEFINED)
      return reins_fail(error, REINS_ERROR_INVALID,
                        _("The equation of “%s” has no real value, as after a division by 0"),
                        reins_excerpt(quantity->name).text);
    for (guint i = 0; i < partials->len; i++) {
      ReinsPartial partial = g_array_index(partials, ReinsPartial, i);
      ReinsJacobianEntry entry = {partial.variable, head, partial.value, partial.value};
      if (quantity->kind == REINS_OUTPUT && partial.variable >= self->n_states)
        self->has_feedthrough = TRUE;
      else
        g_array_append_val(self->entries, entry);
    }
  }
  return TRUE;
}

static guint8 *
mark_needed(const ReinsModel *self, gboolean entries)
{
  guint8 *needed = g_new0(guint8, reins_expressions_size(self->dynamics.graph));
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    needed[reins_model_quantity(self, i)->value] = TRUE;
  for (guint i = 0; !entries && i < self->dynamics.fixed->len; i++)
    needed[fixed_at(self, i)->value] = TRUE;
  for (guint i = 0; entries && i < self->entries->len; i++)
    needed[reins_model_entry(self, i)->general] = needed[reins_model_entry(self, i)->at_point] =
        TRUE;
  reins_expressions_mark_operands(self->dynamics.graph, needed, FALSE);
  return needed;
}

guint8 *
reins_model_mark_needed(const ReinsModel *self)
{
  return mark_needed(self, TRUE);
}

/* By node: whether it changes with a state or an input, or with @time. */
static guint8 *
mark_varying(const ReinsModel *self, ReinsExpr time)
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

static ReinsSubstitution *
fix_values(const ReinsModel *self, guint count)
{
  ReinsSubstitution *fixed = reins_substitution_new(self->dynamics.graph, self->dynamics.graph);
  for (guint i = 0; i < count; i++)
    reins_substitution_set(fixed, fixed_at(self, i)->symbol, fixed_at(self, i)->value);
  return fixed;
}

static void
rewrite(ReinsModel *self, ReinsSubstitution *general, ReinsSubstitution *at_point)
{
  for (guint i = 0; i < self->entries->len; i++) {
    ReinsJacobianEntry *entry = reins_model_entry(self, i);
    entry->at_point = reins_substitute(at_point, entry->at_point, NULL);
    entry->general = reins_substitute(general, entry->general, NULL);
  }
  for (guint i = 0; i < self->dynamics.quantities->len; i++)
    reins_model_quantity(self, i)->value =
        reins_substitute(general, reins_model_quantity(self, i)->value, NULL);
}

/* Replaces the conditions, and goes to the operating point. Limits count as not reached only where
 * that loses no entry. */
static void
specialise(ReinsModel *self)
{
  ReinsExpressions *graph = self->dynamics.graph;
  guint size = reins_expressions_size(graph), n_fixed = self->dynamics.fixed->len;
  g_autofree guint8 *needed = mark_needed(self, FALSE);
  g_autofree guint8 *varies = mark_varying(self, REINS_ZERO);
  gboolean has_conditions = FALSE;
  for (ReinsExpr expr = 0; expr < size; expr++)
    has_conditions |= needed[expr] && reins_expr_at(graph, expr)->is_truth;
  if (!has_conditions && n_fixed == 0)
    return;

  g_autoptr(ReinsSubstitution) general = fix_values(self, 0);
  reins_replace_conditions(general, graph, size, needed, varies, NULL);
  for (guint i = 0; varies && i < self->entries->len; i++)
    if (reins_substitute(general, reins_model_entry(self, i)->general, NULL) == REINS_ZERO) {
      g_clear_pointer(&varies, g_free);
      reins_substitution_free(general);
      reins_replace_conditions(general = fix_values(self, 0), graph, size, needed, NULL, NULL);
    }
  g_autoptr(ReinsSubstitution) fixed = fix_values(self, n_fixed);
  g_autoptr(ReinsSubstitution) at_point = fix_values(self, n_fixed);
  reins_replace_conditions(at_point, graph, size, needed, varies, fixed);
  rewrite(self, general, at_point);
}

static gboolean
check_fixed_values(const ReinsModel *self, guint *line, GError **error)
{
  g_autoptr(ReinsSubstitution) fixed = fix_values(self, self->dynamics.fixed->len);
  for (guint i = 0; i < self->dynamics.fixed->len; i++) {
    ReinsExpr value = reins_substitute(fixed, fixed_at(self, i)->symbol, NULL);
    *line = fixed_at(self, i)->line;
    if (value == REINS_NONE || value == REINS_UNDEFINED)
      return reins_fail(
          error, REINS_ERROR_INVALID,
          _("A value of the operating point depends on itself, or is no real number"));
  }
  return TRUE;
}

static gboolean
check_entries(const ReinsModel *self, guint *line, GError **error)
{
  *line = self->has_operating_point ? fixed_at(self, 0)->line : 0;
  for (guint i = 0; i < self->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(self, i);
    if (entry->at_point == REINS_UNDEFINED || entry->general == REINS_UNDEFINED)
      return reins_fail(error, REINS_ERROR_INVALID,
                        _("The equation of “%s” has no derivative by “%s” at the operating point"),
                        reins_excerpt(reins_model_quantity(self, entry->head)->name).text,
                        reins_excerpt(reins_model_quantity(self, entry->tail)->name).text);
  }
  return TRUE;
}

/* Adds to @vanishing the entries with functions that are 0 by an identity which their signatures
 * have missed. FALSE where the @precision is too low to tell. */
static gboolean
find_vanishing(const ReinsModel *self, guint precision, GArray *vanishing, ReinsProgress *progress)
{
  const ReinsExpressions *graph = self->dynamics.graph;
  g_autoptr(GArray) wanted = reins_indices_new();
  for (guint i = 0; i < self->entries->len; i++)
    if (!reins_expr_at(graph, reins_model_entry(self, i)->at_point)->is_rational)
      reins_indices_add(wanted, reins_model_entry(self, i)->at_point);
  g_autofree ReinsField *field = reins_balls_new(precision);
  g_autoptr(ReinsSeries) values = reins_series_new(graph, field, wanted, self->point, NULL, 1);
  reins_series_compute(values, 0, progress);
  if (field->is_too_coarse || field->has_divided_by_zero)
    return FALSE;
  for (guint i = 0; i < self->entries->len; i++) {
    ReinsExpr value = reins_model_entry(self, i)->at_point;
    if (!reins_expr_at(graph, value)->is_rational &&
        reins_scalar_is_zero(reins_series_terms(values, value)))
      reins_indices_add(vanishing, i);
  }
  return TRUE;
}

/* Finds the general point, and returns the entries that vanish there. */
static GArray *
measure(ReinsModel *self, ReinsProgress *progress)
{
  g_autofree guint8 *needed = reins_model_mark_needed(self);
  self->n_operations = 0;
  for (ReinsExpr expr = 0; expr < reins_expressions_size(self->dynamics.graph); expr++)
    self->n_operations += needed[expr];
  g_free(self->point);
  self->point = reins_find_point(self->dynamics.graph, needed, SEED);
  GArray *vanishing = reins_indices_new();
  for (guint precision = REINS_LEAST_PRECISION;
       !find_vanishing(self, precision, vanishing, progress); precision *= 4)
    if (precision > MIN(REINS_MOST_PRECISION, MOST_BITS / (self->n_operations + 1)) / 4) {
      self->dynamics.only_arcs_since = _("its values could not be computed precisely enough");
      break;
    }
  return vanishing;
}

/* What vanishes may do so only for one sign, as |x| − x does. */
static void
drop_vanishing(ReinsModel *self, ReinsProgress *progress)
{
  g_autoptr(GArray) vanishing = measure(self, progress);
  g_autoptr(ReinsSubstitution) blend = fix_values(self, 0);
  if (vanishing->len > 0 && reins_replace_signs(blend, self->dynamics.graph)) {
    rewrite(self, blend, blend);
    g_array_unref(vanishing);
    vanishing = measure(self, progress);
  }
  for (guint i = 0; i < vanishing->len; i++)
    reins_model_entry(self, reins_indices_at(vanishing, i))->at_point = REINS_ZERO;
}

/* Many motions have no functions but those of algebra/angles.h, and are far quicker in residues. */
static gboolean
make_motion_exact(ReinsModel *self)
{
  ReinsExpressions *graph = self->dynamics.graph;
  guint size = reins_expressions_size(graph);
  g_autofree guint8 *needed = g_new0(guint8, size);
  gboolean is_rational = TRUE;
  for (guint i = 0; i < self->entries->len + (self->is_linear ? 0 : self->n_states); i++) {
    ReinsExpr expr = i < self->entries->len
                         ? reins_model_entry(self, i)->general
                         : reins_model_quantity(self, i - self->entries->len)->value;
    needed[expr] = TRUE;
    is_rational &= reins_expr_at(graph, expr)->is_rational;
  }
  if (is_rational || self->dynamics.is_discrete ||
      self->n_operations > REINS_MOST_NONLINEAR_OPERATIONS)
    return is_rational;
  reins_expressions_mark_operands(graph, needed, FALSE);
  g_autoptr(ReinsSubstitution) expansion = fix_values(self, 0);
  g_autoptr(ReinsSubstitution) unchanged = fix_values(self, 0);
  if (!reins_expand_angles(expansion, graph, needed))
    return FALSE;
  for (ReinsExpr expr = 0; expr < size; expr++)
    if (needed[expr] && reins_substitute(expansion, expr, NULL) == REINS_NONE)
      return FALSE;
  rewrite(self, expansion, unchanged);
  return TRUE;
}

static void
classify(ReinsModel *self)
{
  g_autofree guint8 *varies = mark_varying(self, self->dynamics.time);
  self->is_linear = self->is_exact_at_point = TRUE;
  for (guint i = 0; i < self->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(self, i);
    self->is_linear &= !varies[entry->general];
    self->is_exact_at_point &= reins_expr_at(self->dynamics.graph, entry->at_point)->is_rational;
  }
  guint size = reins_expressions_size(self->dynamics.graph);
  self->is_exact_in_motion = make_motion_exact(self);
  self->point = g_renew(double, self->point, reins_expressions_size(self->dynamics.graph));
  memset(self->point + size, 0,
         (reins_expressions_size(self->dynamics.graph) - size) * sizeof(double));
}

ReinsModel *
reins_model_new(const ReinsDynamics *dynamics, guint *line, ReinsProgress *progress, GError **error)
{
  *line = 0;
  if (!check_room(dynamics->graph, error))
    return NULL;
  g_autoptr(ReinsModel) self = g_atomic_rc_box_new0(ReinsModel);
  self->names = g_string_chunk_new(1024);
  self->entries = g_array_new(FALSE, FALSE, sizeof(ReinsJacobianEntry));
  copy_dynamics(self, dynamics);
  if (!differentiate(self, line, progress, error) || !check_fixed_values(self, line, error))
    return NULL;
  specialise(self);
  if (!check_room(self->dynamics.graph, error) || !check_entries(self, line, error))
    return NULL;
  drop_vanishing(self, progress);
  classify(self);
  return reins_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}

ReinsModel *
reins_model_ref(const ReinsModel *self)
{
  return g_atomic_rc_box_acquire((ReinsModel *)self);
}

static void
model_clear(gpointer data)
{
  ReinsModel *self = data;
  reins_expressions_free(self->dynamics.graph);
  g_array_unref(self->dynamics.quantities);
  g_array_unref(self->dynamics.fixed);
  g_array_unref(self->entries);
  g_free(self->point);
  g_string_chunk_free(self->names);
}

void
reins_model_unref(ReinsModel *self)
{
  g_atomic_rc_box_release_full(self, model_clear);
}
