/* What a name stands for, and which names are inputs and parameters of the model. */
#include "formats/code/library.h"

#include "formats/equations/words.h"

static gboolean
is_captured(const ReinsMachine *self, const ReinsCodeRecord *scope)
{
  return self->is_matlab && scope->role == REINS_RECORD_CLASS;
}

ReinsCodeVariable *
reins_code_look_up(ReinsMachine *self, const char *name)
{
  for (const ReinsCodeRecord *scope = self->frame->scope; scope; scope = scope->outer) {
    ReinsCodeVariable *variable = reins_code_find(scope, name);
    if ((variable && variable->value != REINS_UNSET) || is_captured(self, scope))
      return variable && variable->value != REINS_UNSET ? variable : NULL;
  }
  return NULL;
}

/* MATLAB's nested function shares each variable that an outer one mentions. */
ReinsCodeVariable *
reins_code_variable(ReinsMachine *self, const char *name)
{
  ReinsCodeRecord *home = self->frame->scope;
  for (ReinsCodeRecord *scope = home->outer;
       self->is_matlab && scope && !reins_code_find(home, name); scope = scope->outer)
    if (scope->function && g_hash_table_contains(scope->function->names, name))
      home = scope;
  return reins_code_declare(self, home, name);
}

static const ReinsFunction *
find_function(ReinsMachine *self, const char *name)
{
  const ReinsFunction *found = NULL, *current = self->frame->scope->function;
  for (const GSList *each = g_hash_table_lookup(self->functions, name); each; each = each->next) {
    const ReinsFunction *function = each->data;
    for (const ReinsFunction *outer = current; outer; outer = outer->parent)
      if (function->parent == outer)
        return function;
    if (!function->parent && (!found || (current && function->file == current->file)))
      found = function;
  }
  return found;
}

gboolean
reins_code_names_input(const ReinsMachine *self, const char *name)
{
  return self->reader &&
         (reins_reader_has_role(self->reader, name, REINS_ROLE_INPUT) ||
          (reins_names_terminal(name, 'u') && !g_hash_table_contains(self->reader->roles, name)));
}

void
reins_code_mention_input(ReinsMachine *self, ReinsUnsized *input)
{
  if (self->trial && input && g_hash_table_add(self->trial->mentioned, input))
    g_ptr_array_add(self->trial->inputs, input);
}

/* The elements that no state or input has a part in become those of the input. */
static ReinsValue
replace_elements(ReinsMachine *self, ReinsUnsized *input, const ReinsArray *array)
{
  ReinsArray *copy = NULL;
  for (guint i = 0; i < array->count; i++) {
    const ReinsOperation *node = *reins_code_slot(array, i) < REINS_UNSET
                                     ? reins_expr_at(self->graph, *reins_code_slot(array, i))
                                     : NULL;
    /* It is the state, with values at its boundary. */
    if (node && node->op == REINS_OP_SYMBOL &&
        reins_code_variation(self, *reins_code_slot(array, i)) == REINS_WITH_STATE)
      return array->object.id;
  }
  for (guint i = 0; i < array->count && reins_code_spend(self, 1); i++) {
    if (reins_code_variation(self, *reins_code_slot(array, i)) & ~REINS_WITH_TIME ||
        reins_code_kind(self, *reins_code_slot(array, i)) > REINS_VALUE_POISON)
      continue;
    if (!copy && !(copy = reins_code_copy(self, array)))
      return reins_code_wrap(self, NULL);
    copy->items[i] = reins_code_demand_scalar(self, reins_code_unknown_element(self, input, &i, 1));
  }
  return copy ? copy->object.id : array->object.id;
}

static ReinsValue
replace_by_input(ReinsMachine *self, const char *name, ReinsValue value, gboolean is_declared)
{
  const ReinsList *list = reins_code_as(self, value, REINS_VALUE_LIST);
  const ReinsArray *array = reins_code_as(self, list ? list->cells : value, REINS_VALUE_ARRAY);
  const ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  ReinsVariation variation = reins_code_variation(self, value);
  gboolean is_state =
      self->trial && (value == self->trial->state || name == self->trial->state_name);
  if (is_state || (reins_code_kind(self, value) > REINS_VALUE_POISON && !array &&
                   reins_code_kind(self, value) != REINS_VALUE_RECORD))
    return value;
  if (array && !array->is_open && (array->count > 1 || !self->is_matlab)) {
    ReinsValue cells = replace_elements(self, reins_code_input(self, name), array);
    const ReinsArray *changed =
        cells == array->object.id ? NULL : reins_code_as(self, cells, REINS_VALUE_ARRAY);
    return !changed ? value
           : list   ? reins_code_list(self, changed->items, changed->count, list->is_tuple)
                    : cells;
  }
  if ((variation & REINS_WITH_INPUT && (!is_declared || !(variation & REINS_WITH_STATE))) ||
      (variation & REINS_WITH_STATE && !is_declared))
    return value;
  ReinsUnsized *input = reins_code_input(self, name);
  input->is_scalar |= reins_code_is_scalar(self, value) || (unknown && unknown->is_scalar);
  return input->object.id;
}

static void
note_parameter(ReinsMachine *self, const char *name, ReinsValue value)
{
  ReinsCodeTrial *trial = self->trial;
  if (g_hash_table_contains(trial->values, name))
    return;
  g_hash_table_insert(trial->values, (char *)name, GUINT_TO_POINTER(value));
  g_array_append_vals(trial->parameters, &(ReinsNamedValue){name, value}, 1);
}

static ReinsValue
observe(ReinsMachine *self, const char *name, ReinsValue value, gboolean is_visible)
{
  gboolean is_declared =
      self->reader && reins_reader_has_role(self->reader, name, REINS_ROLE_INPUT);
  if ((is_declared || (self->trial && is_visible && reins_code_names_input(self, name))) &&
      name != self->updated)
    value = replace_by_input(self, name, value, is_declared);
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  if (unknown && unknown->is_input)
    reins_code_mention_input(self, unknown);
  if (!self->trial || !is_visible || name == self->updated || !*name ||
      (reins_code_kind(self, value) != REINS_VALUE_REAL && !unknown) ||
      reins_code_variation(self, value) & ~REINS_WITH_TIME || value == self->trial->time)
    return value;
  if (self->subscript.count == 0 || unknown)
    note_parameter(self, name, value);
  if (!g_hash_table_contains(self->swept, name) ||
      GPOINTER_TO_UINT(g_hash_table_lookup(self->trial->values, name)) != value)
    return value;
  ReinsUnsized *general = reins_code_unknown(self, name);
  general->is_scalar |= !unknown || unknown->is_scalar;
  return general->object.id;
}

ReinsValue
reins_code_observe(ReinsMachine *self, const char *name, ReinsValue value)
{
  return observe(self, name, value, TRUE);
}

static ReinsValue
read_missing(ReinsMachine *self, const char *name, gboolean is_called)
{
  const ReinsFunction *function = find_function(self, name);
  if (function)
    return reins_code_close(self, function);
  ReinsValue known = reins_code_library_value(self, name, "", is_called);
  for (const ReinsCodeRecord *scope = self->frame->scope; scope && known == REINS_UNSET;
       scope = scope->outer)
    known = scope->fallback;
  if (known != REINS_UNSET)
    return known;
  g_hash_table_add(self->absent, (char *)name);
  return reins_code_observe(self, name, reins_code_unknown(self, name)->object.id);
}

ReinsValue
reins_code_read_name(ReinsMachine *self, const char *name, gboolean is_called)
{
  ReinsCodeVariable *variable = reins_code_look_up(self, name);
  if (!variable)
    return read_missing(self, name, is_called);
  variable->was_read = TRUE;
  gboolean is_own = variable->owner == &self->frame->scope->object;
  /* What a helper calls its arguments means nothing to the model. */
  return variable->is_counter
             ? variable->value
             : observe(self, name, variable->value,
                       !is_own || self->frame->has_state ||
                           (variable->source && !reins_code_names_input(self, name)));
}

/* dx1 = x(2) gives a derivative, where v = x(2) gives a name. */
static gboolean
names_result(const ReinsCodeTrial *trial, const char *name)
{
  const char *state = trial->state_name;
  return (trial->function->results &&
          reins_syntax_find(trial->function->results, reins_syntax_is_name, name)) ||
         g_str_has_suffix(name, "dt") || g_str_equal(name, "_") ||
         (*name == 'd' && g_str_has_prefix(name + 1, state) &&
          g_ascii_isdigit(name[strlen(name) - 1])) ||
         (g_str_has_prefix(name, state) && strpbrk(name, G_CSET_DIGITS) && strstr(name, "dot"));
}

/* An element of the state or of an input takes the first name that it is given. */
static void
lend_name(ReinsMachine *self, const char *name, ReinsValue value)
{
  ReinsCodeTrial *trial = self->trial;
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  if (unknown && unknown->may_be_renamed && !unknown->is_input && self->frame->n_loops == 0) {
    unknown->name = name;
    unknown->may_be_renamed = FALSE;
  }
  ReinsExpr symbol = unknown ? unknown->scalar : value;
  if (!trial || self->frame->scope != trial->scope || self->frame->n_loops > 0 ||
      self->conditions->len > trial->n_conditions || symbol >= REINS_UNSET ||
      reins_expr_at(self->graph, symbol)->op != REINS_OP_SYMBOL)
    return;
  ReinsUnsized *leaf = g_hash_table_lookup(self->leaves, GUINT_TO_POINTER(symbol));
  if ((leaf ? !leaf->is_input || !leaf->is_element
            : reins_code_variation(self, symbol) != REINS_WITH_STATE) ||
      (value == trial->state && !trial->was_indexed) || names_result(trial, name) ||
      g_hash_table_contains(trial->names, GUINT_TO_POINTER(symbol)) ||
      !g_hash_table_add(trial->taken, (char *)name))
    return;
  g_hash_table_insert(trial->names, GUINT_TO_POINTER(symbol), (char *)name);
  reins_code_mention_input(self, leaf);
}

void
reins_code_bind(ReinsMachine *self, const char *name, ReinsValue value, const ReinsSyntax *source)
{
  ReinsCodeVariable *variable = reins_code_variable(self, name);
  reins_code_set(self, variable->owner, &variable->value, value);
  variable->line = self->line;
  variable->source = source;
  variable->is_counter = variable->was_read = FALSE;
  if (source && source->kind != REINS_SYNTAX_CHAIN && source->kind != REINS_SYNTAX_NEGATION)
    lend_name(self, name, value);
}

void
reins_code_forget(ReinsMachine *self, ReinsValue cause)
{
  ReinsCodeRecord *scope = self->frame->scope;
  for (guint i = 0; i < scope->count; i++) {
    ReinsCodeVariable *variable = scope->variables[i];
    ReinsValueKind kind = reins_code_kind(self, variable->value);
    if (kind != REINS_VALUE_CLOSURE && kind != REINS_VALUE_BUILTIN && kind != REINS_VALUE_UNSET)
      reins_code_set(self, variable->owner, &variable->value, reins_code_opaque(self, cause));
    ReinsUnsized *unknown = reins_code_as(self, variable->value, REINS_VALUE_UNKNOWN);
    if (unknown)
      unknown->name = variable->name;
  }
  if (self->trial)
    reins_code_set(self, &scope->object, &scope->fallback, cause);
}
