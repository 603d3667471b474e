/* Scopes, structs, objects and dictionaries: variables in the order of their making. */
#include "formats/code/machine.h"

#include "base/limits.h"

#define FEW_VARIABLES 16

ReinsCodeRecord *
reins_code_record(ReinsMachine *self, ReinsRecordRole role)
{
  ReinsCodeRecord *record = reins_code_new(self, REINS_VALUE_RECORD, sizeof(ReinsCodeRecord));
  record->role = role;
  record->fallback = REINS_UNSET;
  return record;
}

static ReinsCodeVariable *
find_own(const ReinsCodeRecord *record, const char *name)
{
  if (record->index)
    return g_hash_table_lookup(record->index, name);
  for (guint i = record->count; i-- > 0;)
    if (record->variables[i]->name == name)
      return record->variables[i];
  return NULL;
}

ReinsCodeVariable *
reins_code_find(const ReinsCodeRecord *record, const char *name)
{
  ReinsCodeVariable *variable = find_own(record, name);
  return variable && variable->global ? variable->global : variable;
}

static void
adopt(ReinsMachine *self, ReinsCodeRecord *record, ReinsCodeVariable *variable)
{
  if (record->count == record->capacity) {
    ReinsCodeVariable **more =
        reins_code_alloc(self, (record->capacity = 2 * record->count + 4) * sizeof(gpointer));
    for (guint i = 0; i < record->count; i++)
      more[i] = record->variables[i];
    record->variables = more;
  }
  record->variables[record->count++] = variable;
  if (record->count <= FEW_VARIABLES)
    return;
  guint first = record->index ? record->count - 1 : 0;
  record->index = record->index ? record->index : g_hash_table_new(NULL, NULL);
  for (guint i = first; i < record->count; i++)
    g_hash_table_insert(record->index, (char *)record->variables[i]->name, record->variables[i]);
}

ReinsCodeVariable *
reins_code_declare(ReinsMachine *self, ReinsCodeRecord *record, const char *name)
{
  ReinsCodeVariable *variable = reins_code_find(record, name);
  if (!variable) {
    variable = reins_code_alloc(self, sizeof(ReinsCodeVariable));
    *variable =
        (ReinsCodeVariable){name, REINS_UNSET, REINS_UNSET, &record->object, .line = self->line};
    adopt(self, record, variable);
  }
  return variable;
}

void
reins_code_link(ReinsMachine *self, ReinsCodeRecord *record, const char *name,
                ReinsCodeVariable *global)
{
  if (reins_code_declare(self, record, name) != global)
    find_own(record, name)->global = global;
}

ReinsValue
reins_code_get(const ReinsCodeRecord *record, const char *name)
{
  const ReinsCodeVariable *variable = record ? reins_code_find(record, name) : NULL;
  return variable ? variable->value : REINS_UNSET;
}

gboolean
reins_code_has_field(const ReinsCodeRecord *record, const char *name)
{
  while (record && reins_code_get(record, name) == REINS_UNSET && record->fallback == REINS_UNSET)
    record = record->outer;
  return record != NULL;
}

ReinsCodeVariable *
reins_code_put(ReinsMachine *self, ReinsCodeRecord *record, const char *name, ReinsValue value)
{
  ReinsCodeVariable *variable = reins_code_declare(self, record, name);
  reins_code_set(self, variable->owner, &variable->value, value);
  variable->line = self->line;
  return variable;
}

ReinsCodeRecord *
reins_code_copy_record(ReinsMachine *self, const ReinsCodeRecord *record)
{
  ReinsCodeRecord *copy = reins_code_record(self, record->role);
  copy->outer = record->outer;
  copy->fallback = record->fallback;
  for (guint i = 0; i < record->count && reins_code_spend(self, 1); i++) {
    ReinsCodeVariable *variable = reins_code_declare(self, copy, record->variables[i]->name);
    *variable = *record->variables[i];
    variable->owner = &copy->object;
    reins_code_share(self, variable->value);
  }
  return copy;
}

const char *
reins_code_key(ReinsMachine *self, ReinsValue key)
{
  const ReinsList *tuple = reins_code_as(self, key, REINS_VALUE_LIST);
  const ReinsArray *cells = tuple ? reins_code_as(self, tuple->cells, REINS_VALUE_ARRAY) : NULL;
  const char *name = tuple ? reins_code_intern(self, "()") : reins_code_get_text(self, key);
  if (name && !tuple)
    return name;
  for (guint i = 0; i < (cells ? cells->count : 1); i++) {
    ReinsValue part = cells ? reins_code_item(self, cells, i) : key;
    const char *text = reins_code_get_text(self, part);
    if (!text && !(part < REINS_UNSET && reins_expr_at(self->graph, part)->is_constant))
      return NULL;
    name =
        reins_code_intern(self, "%s\n%s#%u", name ? name : "", text ? text : "", text ? 0 : part);
  }
  return name;
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static void
spoil(ReinsMachine *self, ReinsValue value, ReinsValue poison, guint depth)
{
  ReinsList *list = reins_code_as(self, value, REINS_VALUE_LIST);
  ReinsArray *array = reins_code_as(self, list ? list->cells : value, REINS_VALUE_ARRAY);
  ReinsCodeRecord *record = reins_code_as(self, value, REINS_VALUE_RECORD);
  ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  if (depth++ > REINS_MAX_NESTING || (record && record->fallback == poison))
    return;
  if (list && !list->is_tuple)
    reins_code_set(self, &list->object, &list->cells, poison);
  for (guint i = 0; array && i < array->count && reins_code_spend(self, 1); i++) {
    spoil(self, *reins_code_slot(array, i), poison, depth);
    if (!list)
      reins_code_set(self, array->owner, reins_code_slot(array, i), poison);
  }
  if (record && record->role != REINS_RECORD_STATE_SPACE) {
    reins_code_set(self, &record->object, &record->fallback, poison);
    for (guint i = 0; i < record->count && reins_code_spend(self, 1); i++) {
      spoil(self, record->variables[i]->value, poison, depth);
      reins_code_put(self, record, record->variables[i]->name, poison);
    }
  }
  /* What is not known anyway changes for the worse only by a state. */
  if (unknown && !unknown->is_scalar && self->trial)
    reins_code_set(self, &unknown->object, &unknown->changed, poison);
}
/* NOLINTEND(misc-no-recursion) */

void
reins_code_spoil(ReinsMachine *self, ReinsValue value, ReinsValue poison)
{
  spoil(self, value, poison, 0);
}
