#include "analysis/ranks/span.h"

typedef struct {
  guint input;
  ReinsScalar *vector;
} Column;

ReinsSpan *
reins_span_new(const ReinsMatrixKind *kind, guint precision)
{
  const ReinsAnalysis *analysis = kind->analysis;
  guint n = analysis->binding->model->n_states;
  ReinsField *field = precision ? reins_balls_new(precision) : reins_residues_new();
  ReinsSpan *self = g_new(ReinsSpan, 1);
  *self = (ReinsSpan){*kind,
                      field,
                      .n_rows = n,
                      .is_wanted = g_new(guint8, n),
                      .basis = reins_scalars_new(field, (gsize)n * n),
                      .pivots = g_new(guint, n),
                      .ranks = reins_indices_new()};
  gboolean has_targets = reins_system_has_targets(analysis->system);
  for (guint row = 0; row < n; row++) {
    self->is_wanted[row] =
        !has_targets ||
        reins_system_vertex(analysis->system, analysis->binding->vertex_of[row])->is_target;
    self->n_wanted += self->is_wanted[row];
  }
  return self;
}

void
reins_span_free(ReinsSpan *self)
{
  g_clear_pointer(&self->blocks, reins_blocks_free);
  g_free(self->field);
  g_free(self->is_wanted);
  g_free(self->basis);
  g_free(self->pivots);
  g_array_unref(self->ranks);
  g_free(self);
}

static ReinsScalar *
basis_vector(const ReinsSpan *self, guint index)
{
  return reins_scalar_at(self->field, self->basis, (gsize)index * self->n_rows);
}

/* The actuators take a wanted row where they can, and the sensors only where they must. Either way,
 * the pivots in wanted rows then count how far the span is complete. */
static guint
choose_pivot(const ReinsSpan *self, const ReinsScalar *vector)
{
  guint best = REINS_NONE;
  double best_merit = -G_MAXDOUBLE;
  guint8 favoured = self->kind.analysis->side == REINS_ACTUATORS;
  for (guint row = 0; row < self->n_rows; row++) {
    const ReinsScalar *entry = reins_scalar_at(self->field, vector, row);
    if (reins_scalar_is_zero(entry))
      continue;
    double merit = self->field->weigh(self->field, entry);
    if (best == REINS_NONE ||
        (self->is_wanted[row] == self->is_wanted[best] ? merit > best_merit
                                                       : self->is_wanted[row] == favoured)) {
      best = row;
      best_merit = merit;
    }
  }
  return best;
}

/* Reduces @vector, and returns whether it has raised the rank. */
static gboolean
absorb(ReinsSpan *self, ReinsScalar *vector)
{
  ReinsField *field = self->field;
  g_autofree ReinsScalar *factor = reins_scalars_new(field, 1);
  for (guint i = 0; i < self->rank; i++) {
    ReinsScalar *entry = reins_scalar_at(field, vector, self->pivots[i]);
    if (reins_scalar_is_zero(entry))
      continue;
    reins_scalars_copy(field, factor, entry, 1);
    field->add_scaled(field, vector, factor, basis_vector(self, i), self->n_rows);
    reins_scalars_clear(field, entry, 1);
  }
  field->work += 4 * (guint64)self->n_rows;
  guint pivot = choose_pivot(self, vector);
  if (pivot == REINS_NONE)
    return FALSE;
  ReinsScalar *added = basis_vector(self, self->rank);
  reins_scalar_set(field, factor, -1);
  field->apply(field, REINS_OP_DIVIDE, factor, factor, reins_scalar_at(field, vector, pivot));
  reins_scalars_clear(field, added, self->n_rows);
  field->add_scaled(field, added, factor, vector, self->n_rows);
  self->pivots[self->rank++] = pivot;
  self->n_found += self->is_wanted[pivot];
  return TRUE;
}

/* Whether, once a column depends on the earlier ones, all the later columns of its input do. */
static gboolean
columns_retire(const ReinsSpan *self)
{
  return !reins_matrix_kind_varies(&self->kind) ||
         !self->kind.analysis->binding->model->dynamics.is_discrete;
}

static gboolean
depends_on_choice(const ReinsSpan *self)
{
  return reins_matrix_kind_varies(&self->kind) && self->kind.analysis->side == REINS_ACTUATORS;
}

static void
column_clear(gpointer column)
{
  g_free(((Column *)column)->vector);
}

static gboolean
is_finished(const ReinsSpan *self, gboolean in_full, ReinsProgress *progress)
{
  return (in_full ? self->rank == self->n_rows : reins_span_is_complete(self)) ||
         self->field->is_too_coarse || reins_progress_stopped(progress);
}

static void
extend(ReinsSpan *self, const GArray *inputs, gboolean in_full, ReinsProgress *progress)
{
  g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(Column));
  g_array_set_clear_func(columns, column_clear);
  for (guint i = 0; i < inputs->len; i++)
    g_array_append_vals(columns, &(Column){reins_indices_at(inputs, i)}, 1);
  for (guint block = 0; block < self->kind.horizon && !is_finished(self, in_full, progress);
       block++) {
    for (guint i = 0; i < columns->len && !is_finished(self, in_full, progress);) {
      Column *column = &g_array_index(columns, Column, i);
      column->vector =
          column->vector ? column->vector : reins_scalars_new(self->field, self->n_rows);
      reins_blocks_advance(self->blocks, column->input, block, column->vector, progress);
      if (absorb(self, column->vector) || !columns_retire(self))
        i++;
      else
        g_array_remove_index(columns, i);
    }
    if (columns->len == 0)
      break;
    reins_indices_add(self->ranks, self->rank);
    self->steps = self->steps == 0 && reins_span_is_complete(self) ? block + 1 : self->steps;
  }
}

void
reins_span_run(ReinsSpan *self, const guint8 *is_chosen, gboolean in_full, ReinsProgress *progress)
{
  g_autoptr(GArray) inputs = reins_indices_new();
  for (guint v = 0; v < self->kind.analysis->digraph->n_vertices; v++)
    if (is_chosen[v])
      reins_indices_add(inputs, v);
  if (depends_on_choice(self))
    g_clear_pointer(&self->blocks, reins_blocks_free);
  if (!self->blocks)
    self->blocks = reins_blocks_new(&self->kind, self->field, is_chosen);
  self->rank = self->n_found = self->steps = self->ranks->len = 0;
  extend(self, inputs, in_full, progress);
}

/* Whether the span has all the columns that its inputs will ever give, so that others can be added.
 */
static gboolean
is_closed(const ReinsSpan *self)
{
  return columns_retire(self) && !depends_on_choice(self) && self->kind.horizon == self->n_rows;
}

static void
add_input(ReinsSpan *self, guint input, ReinsProgress *progress)
{
  g_autoptr(GArray) inputs = reins_indices_new();
  reins_indices_add(inputs, input);
  extend(self, inputs, FALSE, progress);
}

/* That is the largest geometric multiplicity of an eigenvalue that is left. A target of the sensors
 * is better served by a special output than by a general one. */
guint
reins_span_count_lack(ReinsSpan *self, guint most, ReinsProgress *progress)
{
  guint rank = self->rank, n_found = self->n_found, lack = 1;
  if (!is_closed(self) || reins_matrix_kind_varies(&self->kind) ||
      (self->kind.analysis->side == REINS_SENSORS && self->n_wanted < self->n_rows))
    return 1;
  for (; lack < most; lack++) {
    add_input(self, REINS_GENERAL_INPUT, progress);
    if (is_finished(self, FALSE, progress))
      break;
  }
  self->rank = rank;
  self->n_found = n_found;
  return lack;
}

void
reins_span_pad(ReinsSpan *self, guint8 *is_chosen, guint input, guint lack, ReinsProgress *progress)
{
  guint rank = self->rank, n_found = self->n_found;
  is_chosen[input] = TRUE;
  if (is_closed(self))
    add_input(self, input, progress);
  else
    reins_span_run(self, is_chosen, FALSE, progress);
  if (!is_finished(self, FALSE, progress) &&
      (self->rank == rank || reins_span_count_lack(self, lack, progress) == lack))
    return;
  is_chosen[input] = FALSE;
  self->rank = rank;
  self->n_found = n_found;
}

GArray *
reins_span_list_missing(const ReinsSpan *self)
{
  g_autofree guint8 *is_missing = g_memdup2(self->is_wanted, self->n_rows);
  for (guint i = 0; i < self->rank; i++)
    is_missing[self->pivots[i]] = FALSE;
  GArray *rows = reins_indices_new();
  for (guint row = 0; row < self->n_rows; row++)
    if (is_missing[row])
      reins_indices_add(rows, row);
  return rows;
}

/* Back substitution, over the nonzeros so far. */
ReinsScalar *
reins_span_find_null_vector(const ReinsSpan *self, guint missing)
{
  ReinsField *field = self->field;
  ReinsScalar *vector = reins_scalars_new(field, self->n_rows);
  g_autoptr(GArray) support = reins_indices_new();
  reins_scalar_set(field, reins_scalar_at(field, vector, missing), 1);
  reins_indices_add(support, missing);
  for (guint i = self->rank; i-- > 0;) {
    ReinsScalar *sum = reins_scalar_at(field, vector, self->pivots[i]);
    for (guint j = 0; j < support->len; j++)
      field->convolve(field, sum,
                      reins_scalar_at(field, basis_vector(self, i), reins_indices_at(support, j)),
                      reins_scalar_at(field, vector, reins_indices_at(support, j)), 1);
    if (!reins_scalar_is_zero(sum))
      reins_indices_add(support, self->pivots[i]);
  }
  return vector;
}
