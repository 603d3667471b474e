/* Functions of lists, cells, structs and functions, and those that act on the workspace. */
#include "formats/code/library.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

typedef enum {
  AS_LIST,
  REVERSED,
  ENUMERATED,
  ZIPPED,
  MAPPED
} Listing;
typedef enum {
  KEYS,
  VALUES,
  PAIRS
} View;

static ReinsValue
make_list(ReinsMachine *self, const ReinsCodeCall *call, int listing)
{
  guint first = listing == MAPPED,
        n_sources = listing >= ZIPPED ? call->count - first : MIN(call->count, 1);
  guint count = n_sources > 0 ? G_MAXUINT : 0;
  gint64 start = 0;
  g_autoptr(GPtrArray) sources = g_ptr_array_new();
  for (guint k = 0; k < n_sources; k++) {
    ReinsArray *items = reins_code_items(self, call->arguments[first + k]);
    if (!items)
      return listing == AS_LIST && reins_code_as(self, call->arguments[0], REINS_VALUE_UNKNOWN)
                 ? call->arguments[0]
                 : REINS_UNSET;
    g_ptr_array_add(sources, items);
    count = MIN(count, items->count);
  }
  if (listing == ENUMERATED && !reins_code_option(self, call, 1, "start", &start))
    return REINS_UNSET;
  g_autoptr(GArray) results = reins_code_values_new();
  g_autofree ReinsValue *row = g_new(ReinsValue, n_sources + 1);
  for (guint i = 0; i < count && reins_code_spend(self, 1); i++) {
    row[0] = listing == ENUMERATED ? reins_code_integer(self, start + i) : REINS_UNSET;
    for (guint k = 0; k < n_sources; k++)
      row[k + 1] =
          reins_code_item(self, sources->pdata[k], listing == REVERSED ? count - 1 - i : i);
    ReinsValue item = listing <= REVERSED     ? row[1]
                      : listing == ENUMERATED ? reins_code_list(self, row, 2, TRUE)
                      : listing == ZIPPED
                          ? reins_code_list(self, row + 1, n_sources, TRUE)
                          : reins_code_call_with(self, call->arguments[0], row + 1, n_sources);
    g_array_append_val(results, item);
  }
  return reins_code_list(self, reins_code_values(results), results->len,
                         *call->name == 't' && call->name[1] == 'u');
}

static ReinsValue
extend(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsList *list = reins_code_as(self, call->arguments[0], REINS_VALUE_LIST);
  const ReinsArray *items = reins_code_items(self, call->arguments[1]);
  for (guint i = 0; list && items && i < items->count; i++)
    reins_code_append(self, list, reins_code_item(self, items, i));
  return list && items ? REINS_NOTHING : REINS_UNSET;
}

static ReinsValue
insert(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue whole = call->arguments[0],
             parts[3] = {REINS_NOTHING, call->arguments[1], REINS_NOTHING};
  ReinsList *list = call->is_method ? reins_code_as(self, whole, REINS_VALUE_LIST) : NULL;
  const ReinsArray *array = list ? NULL : reins_code_numbers(self, whole);
  if ((!list && (!array || array->shape.rank != 1)) ||
      !reins_code_is_scalar(self, call->arguments[1]))
    return REINS_UNSET;
  for (guint i = 0; i < 2; i++) {
    ReinsValue slice =
        reins_code_parts(self, REINS_VALUE_SLICE, i ? call->arguments[1] : REINS_NOTHING,
                         i ? REINS_NOTHING : call->arguments[1], REINS_NOTHING);
    parts[2 * i] = reins_code_index(self, whole, &slice, 1);
  }
  parts[1] = list ? reins_code_list(self, call->arguments + 2, 1, FALSE) : call->arguments[2];
  if (!list)
    return reins_code_concatenate(self, parts, 3, 0, 1);
  const ReinsList *longer = reins_code_as(
      self,
      reins_code_binary(self, REINS_INFIX_ADD,
                        reins_code_binary(self, REINS_INFIX_ADD, parts[0], parts[1]), parts[2]),
      REINS_VALUE_LIST);
  if (longer)
    reins_code_set(self, &list->object, &list->cells, longer->cells);
  return longer ? REINS_NOTHING : REINS_UNSET;
}

static ReinsValue
make_record(ReinsMachine *self, const ReinsCodeCall *call, int role)
{
  ReinsCodeRecord *record = reins_code_record(self, role);
  guint first = call->count % 2;
  if (!self->is_matlab && call->count > 0)
    reins_code_update_dict(self, record, call->arguments[0]);
  if (self->is_matlab && first > 0 && !reins_code_as(self, call->arguments[0], REINS_VALUE_RECORD))
    return REINS_UNSET;
  /* The options of a solver have names in any letter case. */
  for (guint i = 0; self->is_matlab && i < call->count; i++) {
    const char *name = reins_code_get_text(self, call->arguments[i]);
    const ReinsArray *cells = name && i + 1 < call->count
                                  ? reins_code_as(self, call->arguments[i + 1], REINS_VALUE_ARRAY)
                                  : NULL;
    if (reins_code_as(self, call->arguments[i], REINS_VALUE_RECORD))
      reins_code_update_dict(self, record, call->arguments[i]);
    else if (!name || ++i == call->count || (cells && cells->is_cell && cells->count != 1))
      return REINS_UNSET;
    else
      reins_code_put(self, record,
                     g_ascii_strcasecmp(name, "mass") == 0 && *call->name == 'o'
                         ? reins_code_intern(self, "Mass")
                         : name,
                     cells && cells->is_cell ? reins_code_item(self, cells, 0)
                                             : call->arguments[i]);
  }
  return call->keywords ? reins_code_update_dict(self, record, call->keywords->object.id)
                        : record->object.id;
}

static ReinsValue
update(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsCodeRecord *dict = reins_code_as(self, call->arguments[0], REINS_VALUE_RECORD);
  if (dict && call->count > 1)
    reins_code_update_dict(self, dict, call->arguments[1]);
  if (dict && call->keywords)
    reins_code_update_dict(self, dict, call->keywords->object.id);
  return dict ? REINS_NOTHING : REINS_UNSET;
}

static ReinsValue
view(ReinsMachine *self, const ReinsCodeCall *call, int what)
{
  const ReinsCodeRecord *dict = reins_code_as(self, call->arguments[0], REINS_VALUE_RECORD);
  g_autoptr(GArray) items = reins_code_values_new();
  for (guint i = 0; dict && i < dict->count; i++) {
    ReinsValue pair[] = {dict->variables[i]->key, dict->variables[i]->value};
    if (pair[1] != REINS_UNSET && what != KEYS && reins_code_get_text(self, pair[0]))
      pair[1] = reins_code_observe(self, dict->variables[i]->name, pair[1]);
    if (pair[1] != REINS_UNSET)
      g_array_append_vals(
          items, &(ReinsValue){what == PAIRS ? reins_code_list(self, pair, 2, TRUE) : pair[what]},
          1);
  }
  return dict && dict->fallback == REINS_UNSET
             ? reins_code_list(self, reins_code_values(items), items->len, TRUE)
             : REINS_UNSET;
}

static ReinsValue
get_field(ReinsMachine *self, const ReinsCodeCall *call, int only_asks)
{
  const ReinsCodeRecord *record = reins_code_as(self, call->arguments[0], REINS_VALUE_RECORD);
  const char *name = reins_code_key(self, call->arguments[1]);
  if (!name ||
      (!record && (only_asks || !reins_code_as(self, call->arguments[0], REINS_VALUE_UNKNOWN))))
    return REINS_UNSET;
  if (only_asks)
    return reins_code_boolean(self, reins_code_has_field(record, name));
  if (record && !reins_code_has_field(record, name) && (call->count > 2 || call->is_method))
    return call->count > 2 ? reins_code_observe(self, name, call->arguments[2]) : REINS_NOTHING;
  return record && !reins_code_get_text(self, call->arguments[1])
             ? reins_code_get(record, name)
             : reins_code_field(self, call->arguments[0], name);
}

static ReinsValue
list_fields(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  return reins_code_field(self, call->arguments[0], reins_code_intern(self, "__dict__"));
}

static ReinsValue
make_cells(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsArray *array = reins_code_numbers(self, call->arguments[0]);
  ReinsArray *cells = array && call->count == 1 ? reins_code_copy(self, array) : NULL;
  if (self->trial && call->arguments[0] == self->trial->state)
    self->trial->was_indexed = TRUE;
  if (cells)
    cells->is_cell = TRUE;
  return cells                                                          ? cells->object.id
         : reins_code_as(self, call->arguments[0], REINS_VALUE_UNKNOWN) ? call->arguments[0]
                                                                        : REINS_UNSET;
}

static ReinsValue
deal(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  g_autoptr(GArray) values = reins_code_values_new();
  for (guint i = 0; i < (call->count > 1 ? call->count : MAX(call->n_results, 1)); i++)
    g_array_append_vals(values, call->arguments + i % call->count, 1);
  return call->count == 1 && reins_code_as(self, call->arguments[0], REINS_VALUE_UNKNOWN) &&
                 call->n_results > 1
             ? call->arguments[0]
             : reins_code_results(self, call, reins_code_values(values), values->len);
}

static ReinsValue
find_callee(ReinsMachine *self, ReinsValue value)
{
  return reins_code_get_text(self, value)
             ? reins_code_read_name(self, reins_code_get_text(self, value), TRUE)
             : value;
}

static ReinsValue
call_function(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue callee = find_callee(self, call->arguments[0]);
  if (g_str_equal(call->name, "str2func"))
    return callee;
  return reins_code_call(self, callee,
                         &(ReinsCodeCall){call->name, call->arguments + 1, call->count - 1,
                                          .n_results = call->n_results});
}

static ReinsValue
call_on_each(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  guint count = 1;
  while (count < call->count && !reins_code_get_text(self, call->arguments[count]))
    count++;
  const ReinsArray *first = reins_code_numbers(self, call->arguments[1]);
  ReinsArray *results = first && call->n_results < 2 ? reins_code_array(self, first->shape) : NULL;
  g_autofree ReinsValue *row = g_new(ReinsValue, count);
  if (!results)
    return REINS_UNSET;
  results->is_cell =
      count + 1 < call->count && reins_code_truth(self, call->arguments[count + 1]) == REINS_ZERO;
  for (guint i = 0; i < results->count && reins_code_spend(self, 1); i++) {
    for (guint k = 1; k < count; k++) {
      const ReinsArray *source = reins_code_numbers(self, call->arguments[k]);
      if (!source || source->count != first->count)
        return REINS_UNSET;
      row[k] = reins_code_item(self, source, i);
    }
    ReinsValue result =
        reins_code_call_with(self, find_callee(self, call->arguments[0]), row + 1, count - 1);
    results->items[i] = results->is_cell ? result : reins_code_demand_scalar(self, result);
  }
  return reins_code_wrap(self, results);
}

static ReinsValue
compare_texts(ReinsMachine *self, const ReinsCodeCall *call, int ignores_case)
{
  const char *a = reins_code_get_text(self, call->arguments[0]),
             *b = reins_code_get_text(self, call->arguments[1]);
  return a && b ? reins_code_boolean(self, (ignores_case ? g_ascii_strcasecmp : strcmp)(a, b) == 0)
                : REINS_UNSET;
}

static ReinsValue
is_function(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValueKind kind = reins_code_kind(self, call->arguments[0]);
  if (kind == REINS_VALUE_UNKNOWN || kind == REINS_VALUE_POISON ||
      (self->is_matlab &&
       g_strcmp0(reins_code_get_text(self, reins_code_argument(self, call, 1, NULL)),
                 "function_handle") != 0))
    return REINS_UNSET;
  return reins_code_boolean(self, kind == REINS_VALUE_CLOSURE || kind == REINS_VALUE_BUILTIN);
}

static ReinsValue
count_arguments(ReinsMachine *self, const ReinsCodeCall *call, int of_results)
{
  return reins_code_integer(self, of_results ? self->frame->n_results : self->frame->n_arguments);
}

static ReinsValue
exists(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const char *name = reins_code_get_text(self, call->arguments[0]);
  if (name && reins_code_look_up(self, name))
    return REINS_ONE;
  const ReinsFunction *function = self->frame->scope->function;
  return name && function && reins_syntax_find(function->parameters, reins_syntax_is_name, name)
             ? REINS_ZERO
             : REINS_UNSET;
}

static ReinsValue
find_base(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  const ReinsCodeRecord *scope = self->frame->scope;
  const ReinsFunction *class = scope->function ? scope->function->parent : NULL;
  const ReinsCodeRecord *own =
      reins_code_as(self,
                    class && g_hash_table_contains(self->closures, class)
                        ? GPOINTER_TO_UINT(g_hash_table_lookup(self->closures, class))
                        : REINS_UNSET,
                    REINS_VALUE_RECORD);
  if (!own || !own->outer || scope->count == 0)
    return reins_code_builtin(self, call->name, "types", REINS_UNSET);
  ReinsCodeRecord *proxy = reins_code_record(self, REINS_RECORD_STRUCT);
  proxy->outer = own->outer;
  reins_code_put(self, proxy, reins_code_intern(self, "%s", ""), scope->variables[0]->value);
  return proxy->object.id;
}

static ReinsValue
raise_error(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  return reins_code_raise(self);
}

static ReinsValue
evaluate_text(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  ReinsValue cause = reins_code_fail(self, _("Reins cannot tell which variables “%s” sets"),
                                     reins_excerpt(call->name).text);
  if (call->n_results == 0 || !self->is_matlab)
    reins_code_forget(self, cause);
  return reins_code_opaque(self, cause);
}

/* "load" makes constants unknown, and "clear" unsets variables. */
static ReinsValue
replace_variables(ReinsMachine *self, const ReinsCodeCall *call, int loads)
{
  ReinsCodeRecord *scope = self->frame->scope;
  g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
  if (call->n_results > 0)
    return REINS_UNSET;
  for (guint i = loads; i < call->count; i++) {
    const char *name = reins_code_get_text(self, call->arguments[i]);
    if (name && g_str_equal(name, "-except"))
      return REINS_NOTHING;
    if (name && *name != '-' && !strchr(name, '*') && !g_str_equal(name, "all") &&
        !g_str_equal(name, "variables"))
      g_hash_table_add(names, (char *)name);
  }
  for (guint i = 0; i < scope->count; i++) {
    ReinsCodeVariable *each = reins_code_find(scope, scope->variables[i]->name);
    if (g_hash_table_size(names) > 0
            ? !g_hash_table_contains(names, each->name)
            : loads && (reins_code_as(self, each->value, REINS_VALUE_CLOSURE) ||
                        reins_code_variation(self, each->value)))
      continue;
    reins_code_set(self, each->owner, &each->value,
                   loads ? reins_code_unknown(self, each->name)->object.id : REINS_UNSET);
  }
  return REINS_NOTHING;
}

static ReinsValue
make_symbols(ReinsMachine *self, const ReinsCodeCall *call, int variant)
{
  g_autoptr(GArray) symbols = reins_code_values_new();
  for (guint i = 0; i < (self->is_matlab ? call->count : 1); i++) {
    const char *text = reins_code_get_text(self, call->arguments[i]);
    if (!text || strpbrk(text, ":["))
      return REINS_UNSET;
    g_auto(GStrv) names = g_strsplit_set(text, " ,", -1);
    for (char **name = names; *name; name++) {
      if (!**name || reins_word_is_listed(*name, -1, "real positive"))
        continue;
      ReinsUnsized *symbol = reins_code_unknown(self, reins_code_intern(self, "%s", *name));
      symbol->is_scalar = TRUE;
      g_array_append_val(symbols, symbol->object.id);
      if (self->is_matlab)
        reins_code_bind(self, symbol->name, symbol->object.id, NULL);
    }
  }
  return symbols->len == 1 ? reins_code_values(symbols)[0]
                           : reins_code_list(self, reins_code_values(symbols), symbols->len, TRUE);
}

/* With fewer arguments, SciPy's lti() makes a transfer function. */
static ReinsValue
make_state_space(ReinsMachine *self, const ReinsCodeCall *call, int n_matrices)
{
  if (g_str_has_suffix(call->name, "lti") && call->count < 4)
    return REINS_UNSET;
  ReinsCodeRecord *model = reins_code_record(self, REINS_RECORD_STATE_SPACE);
  for (guint i = 0, most = n_matrices; i < call->count; i++) {
    const char *option = reins_code_get_text(self, call->arguments[i]);
    most = option ? 0 : most;
    if (i < most)
      reins_code_put(self, model, reins_code_intern(self, "%c", 'A' + i), call->arguments[i]);
    else if (option && g_ascii_strcasecmp(option, "e") == 0 && i + 1 < call->count)
      reins_code_put(self, model, reins_code_intern(self, "E"), call->arguments[i + 1]);
  }
  return model->count >= 2 ? self->state_space = model->object.id : REINS_UNSET;
}

const ReinsLibraryEntry reins_code_object_routines[] = {
    {"", "list tuple tolist", make_list, 0, AS_LIST},
    {"", "reversed", make_list, 1, REVERSED},
    {"", "enumerate", make_list, 1, ENUMERATED},
    {"", "zip", make_list, 1, ZIPPED},
    {"", "map", make_list, 2, MAPPED},
    {"", "extend", extend, 2},
    {"", "insert", insert, 3},
    {"struct odeset", "SimpleNamespace", make_record, 0, REINS_RECORD_STRUCT},
    {"", "dict OrderedDict", make_record, 0, REINS_RECORD_DICT},
    {"", "update", update, 1},
    {"", "keys", view, 1, KEYS},
    {"", "values", view, 1, VALUES},
    {"", "items", view, 1, PAIRS},
    {"getfield", "get getattr", get_field, 2, FALSE},
    {"isfield", "hasattr", get_field, 2, TRUE},
    {"", "vars", list_fields, 1},
    {"num2cell", "", make_cells, 1},
    {"deal", "", deal, 1},
    {"feval str2func", "", call_function, 1},
    {"arrayfun cellfun", "", call_on_each, 2},
    {"strcmp", "", compare_texts, 2, FALSE},
    {"strcmpi", "", compare_texts, 2, TRUE},
    {"isa", "callable", is_function, 1},
    {"nargin", "", count_arguments, 0, FALSE},
    {"nargout", "", count_arguments, 0, TRUE},
    {"exist", "", exists, 1},
    {"", "super", find_base},
    {"error print_usage", "exit", raise_error},
    {"eval evalc evalin assignin run", "exec globals locals", evaluate_text},
    {"load", "", replace_variables, 0, TRUE},
    {"clear clearvars", "", replace_variables, 0, FALSE},
    {"syms", "symbols Symbol", make_symbols, 1},
    {"ss", "ss StateSpace lti dlti", make_state_space, 2, 4},
    {"dss", "", make_state_space, 2, 5},
    {0},
};
