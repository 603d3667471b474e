/* Names the symbols of a trial as the user does, and copies its equations to the reader. */
#include "formats/code/machine.h"

#include "algebra/substitution.h"
#include "base/place.h"
#include "formats/equations/quantities.h"

#include <glib/gi18n.h>

typedef struct {
  ReinsMachine *code;
  const ReinsCodeTrial *trial;
  guint8 *is_needed; /* by node */
  guint n_nodes;
  GHashTable *names; /* that are taken */
  GHashTable *named; /* symbol → name */
  ReinsSubstitution *copy;
} Namer;

static gboolean
is_needed(const Namer *self, ReinsValue value)
{
  return value < self->n_nodes && self->is_needed[value];
}

/* After x1 = x[0], the element x[1] needs another name than x1. */
static const char *
name_symbol(Namer *self, ReinsExpr symbol, const char *name)
{
  ReinsEquationReader *reader = self->code->reader;
  const char *lent = g_hash_table_lookup(self->trial->names, GUINT_TO_POINTER(symbol));
  name = reins_reader_print(reader, "%s", lent ? lent : name);
  while (!lent && (g_hash_table_contains(self->trial->taken, name) ||
                   !g_hash_table_add(self->names, (char *)name)))
    name = reins_reader_print(reader, "%s*", name);
  g_hash_table_insert(self->named, GUINT_TO_POINTER(symbol), (char *)name);
  return name;
}

static const char *
get_name(const Namer *self, ReinsExpr symbol)
{
  return g_hash_table_lookup(self->named, GUINT_TO_POINTER(symbol));
}

/* An input that is only indexed is none itself. One that is used both ways is a fault. */
static gboolean
name_input(Namer *self, ReinsUnsized *input, GArray *inputs)
{
  gboolean is_used = is_needed(self, input->scalar);
  if (is_used && input->is_element && is_needed(self, input->whole->scalar))
    return reins_reader_fault(self->code->reader, self->trial->function->line,
                              _("The input “%s” is used both as a scalar and as a vector"),
                              reins_excerpt(input->whole->name).text);
  if (!get_name(self, input->scalar) && (is_used || (input->is_scalar && !input->has_elements))) {
    name_symbol(self, input->scalar, input->name);
    g_array_append_val(inputs, input->scalar);
  }
  return TRUE;
}

static void
judge_parameter(Namer *self, const ReinsUnsized *leaf)
{
  ReinsMachine *code = self->code;
  GPtrArray *remarks = code->reader->result->remarks;
  if (leaf->was_spread && !leaf->is_scalar)
    code->reader->dynamics.only_arcs_since = _("the size of a parameter is not known");
  if (leaf->was_assumed && !leaf->is_scalar)
    reins_remark(remarks, _("“%s” was taken for a scalar."), reins_excerpt(leaf->name).text);
  if (leaf->function && reins_code_variation(code, leaf->scalar) & ~REINS_WITH_TIME)
    reins_remark(remarks, _("“%s” was taken for a general function of its arguments."),
                 reins_excerpt(leaf->function).text);
}

static GArray *
name_symbols(Namer *self)
{
  ReinsMachine *code = self->code;
  const ReinsCodeTrial *trial = self->trial;
  GArray *inputs = reins_code_values_new();
  for (guint i = 0; i < trial->n_states; i++)
    name_symbol(self, reins_code_values(trial->symbols)[i], reins_code_name_state(code, trial, i));
  for (guint i = 0; i < trial->inputs->len; i++)
    name_input(self, trial->inputs->pdata[i], inputs);
  for (guint i = 0; i < code->objects->len; i++) {
    ReinsUnsized *leaf = reins_code_as(code, REINS_UNSET + i, REINS_VALUE_UNKNOWN);
    if (!leaf || !leaf->key || !is_needed(self, leaf->scalar) ||
        g_hash_table_lookup(code->unknowns, leaf->key) != leaf)
      continue;
    judge_parameter(self, leaf);
    if (leaf->is_input)
      name_input(self, leaf, inputs);
    else if (*leaf->name && reins_expr_at(code->graph, leaf->scalar)->op == REINS_OP_SYMBOL)
      name_symbol(self, leaf->scalar, leaf->name);
  }
  name_symbol(self, trial->time, "t");
  GHashTableIter each;
  gpointer symbol = NULL, name = NULL;
  for (g_hash_table_iter_init(&each, self->named); g_hash_table_iter_next(&each, &symbol, &name);)
    reins_substitution_set(self->copy, GPOINTER_TO_UINT(symbol),
                           reins_expr_symbol(code->graph, name));
  return inputs;
}

static ReinsExpr
copy(Namer *self, ReinsExpr expr)
{
  return reins_substitute(self->copy, expr, NULL);
}

/* A number is listed where the right-hand side reads it, and a symbol where it counts. */
static void
add_parameters(Namer *self)
{
  ReinsMachine *code = self->code;
  for (guint i = 0; i < self->trial->parameters->len; i++) {
    ReinsNamedValue each = g_array_index(self->trial->parameters, ReinsNamedValue, i);
    const ReinsUnsized *unknown = reins_code_as(code, each.value, REINS_VALUE_UNKNOWN);
    unknown = g_hash_table_contains(code->swept, each.name) ? reins_code_unknown(code, each.name)
                                                            : unknown;
    ReinsValue value = unknown ? unknown->scalar : each.value;
    if (value >= REINS_UNSET || (unknown && unknown->key && !is_needed(self, value)))
      continue;
    const char *name = unknown && unknown->key ? get_name(self, value) : NULL;
    reins_reader_add_parameter(code->reader,
                               name ? name : reins_reader_print(code->reader, "%s", each.name),
                               copy(self, value));
  }
}

void
reins_code_hand_over(ReinsMachine *self, const ReinsCodeTrial *trial)
{
  ReinsEquationReader *reader = self->reader;
  guint n_nodes = reins_expressions_size(self->graph), line = trial->function->line;
  g_autofree guint8 *needed = g_new0(guint8, n_nodes);
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
  g_autoptr(ReinsSubstitution) substitution =
      reins_substitution_new(self->graph, reader->dynamics.graph);
  Namer namer = {self, trial, needed, n_nodes, names, named, substitution};
  for (guint i = 0; i < trial->n_states; i++)
    needed[reins_code_values(trial->derivatives)[i]] = TRUE;
  for (guint i = 0; i < trial->outputs->len; i++)
    needed[g_array_index(trial->outputs, ReinsQuantity, i).value] = TRUE;
  reins_expressions_mark_operands(self->graph, needed, FALSE);
  g_autoptr(GArray) inputs = name_symbols(&namer);
  for (guint i = 0; i < trial->n_states; i++) {
    ReinsExpr symbol = reins_code_values(trial->symbols)[i];
    reins_reader_add_quantity(
        reader, &(ReinsQuantity){get_name(&namer, symbol), REINS_STATE, copy(&namer, symbol),
                                 copy(&namer, reins_code_values(trial->derivatives)[i]), line});
  }
  for (guint i = 0; i < inputs->len; i++)
    reins_reader_add_quantity(
        reader, &(ReinsQuantity){get_name(&namer, reins_code_values(inputs)[i]), REINS_INPUT,
                                 copy(&namer, reins_code_values(inputs)[i]), .line = line});
  for (guint i = 0; i < trial->outputs->len; i++) {
    ReinsQuantity output = g_array_index(trial->outputs, ReinsQuantity, i);
    output.name = reins_reader_print(reader, "%s", output.name);
    output.value = copy(&namer, output.value);
    reins_reader_add_quantity(reader, &output);
  }
  add_parameters(&namer);
  reader->dynamics.time = copy(&namer, trial->time);
}
