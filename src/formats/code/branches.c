/* Branches whose condition is not known. Each arm runs from the same values, since a journal of
 * changes undoes it, and then what the arms changed is merged. A path that leaves early keeps its
 * changes until it lands, at the end of its loop or function. */
#include "formats/code/machine.h"

#include "base/limits.h"

#include <glib/gi18n.h>

#define MOST_BLIND_ROUNDS 16

/* The values on one path, as they differ from those at some mark. */
typedef struct {
  GArray *changes; /* in which `old` is the value on this path */
  GHashTable *places;
  ReinsValue first_object, end_object; /* those that only this path knows */
  ReinsValue truth;
} World;

static void
world_free(gpointer data)
{
  World *world = data;
  g_array_unref(world->changes);
  g_hash_table_unref(world->places);
  g_free(world);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(World, world_free)

void
reins_code_set(ReinsMachine *self, ReinsObject *owner, ReinsValue *slot, ReinsValue value)
{
  if (self->n_watchers > 0 && *slot != value)
    g_array_append_vals(self->changes, &(ReinsSlotChange){slot, *slot, owner}, 1);
  *slot = value;
}

guint
reins_code_watch(ReinsMachine *self)
{
  self->n_watchers++;
  return self->changes->len;
}

void
reins_code_undo(ReinsMachine *self, guint mark)
{
  while (self->changes->len > mark) {
    const ReinsSlotChange *last =
        &g_array_index(self->changes, ReinsSlotChange, --self->changes->len);
    *last->slot = last->old;
  }
}

void
reins_code_unwatch(ReinsMachine *self)
{
  if (--self->n_watchers == 0)
    self->changes->len = 0;
}

static World *
capture(ReinsMachine *self, guint mark, ReinsValue first_object)
{
  World *world = g_new(World, 1);
  *world = (World){g_array_new(FALSE, FALSE, sizeof(ReinsSlotChange)), g_hash_table_new(NULL, NULL),
                   first_object, REINS_UNSET + self->objects->len};
  for (guint i = mark; i < self->changes->len && reins_code_spend(self, 1); i++) {
    ReinsSlotChange change = g_array_index(self->changes, ReinsSlotChange, i);
    change.old = *change.slot;
    if (!g_hash_table_contains(world->places, change.slot))
      g_hash_table_insert(world->places, change.slot,
                          GUINT_TO_POINTER(g_array_append_val(world->changes, change)->len));
  }
  return world;
}

static void
enter(ReinsMachine *self, const World *world)
{
  for (guint i = 0; i < world->changes->len; i++) {
    const ReinsSlotChange *change = &g_array_index(world->changes, ReinsSlotChange, i);
    reins_code_set(self, change->owner, change->slot, change->old);
  }
}

static ReinsValue
peek(ReinsMachine *self, const World *world, const ReinsValue *slot)
{
  guint place = GPOINTER_TO_UINT(g_hash_table_lookup(world->places, slot));
  ReinsValue raw =
      place > 0 ? g_array_index(world->changes, ReinsSlotChange, place - 1).old : *slot;
  return raw == REINS_FREE_ZERO ? raw : reins_code_item(self, &(ReinsArray){.items = &raw}, 0);
}

typedef struct {
  ReinsMachine *code;
  ReinsValue truth;
  const World *then, *otherwise;
  guint depth;
} Merge;

static void
link_twins(ReinsMachine *self, ReinsObject *merged, ReinsObject *source)
{
  GSList *links = reins_code_alloc(self, 2 * sizeof(GSList));
  links[0] = (GSList){source, merged->twins};
  links[1] = (GSList){merged, source->twins};
  if (!self->is_matlab) {
    merged->twins = links;
    source->twins = links + 1;
  }
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
static ReinsValue choose(Merge *merge, ReinsValue a, ReinsValue b);

static ReinsValue
choose_at(Merge *merge, const ReinsValue *a, const ReinsValue *b)
{
  return choose(merge, a ? peek(merge->code, merge->then, a) : REINS_UNSET,
                b ? peek(merge->code, merge->otherwise, b) : REINS_UNSET);
}

static ReinsValue
choose_array(Merge *merge, const ReinsArray *a, const ReinsArray *b)
{
  ReinsMachine *self = merge->code;
  ReinsArray *merged = reins_code_array(self, a->shape);
  if (!merged)
    return reins_code_wrap(self, NULL);
  for (guint i = 0; i < merged->count; i++)
    merged->items[i] =
        reins_code_share(self, choose_at(merge, reins_code_slot(a, i), reins_code_slot(b, i)));
  merged->is_cell = a->is_cell;
  merged->is_matrix = a->is_matrix;
  merged->is_open = a->is_open || b->is_open;
  merged->is_written = a->is_written && b->is_written;
  link_twins(self, &merged->object, a->owner);
  link_twins(self, &merged->object, b->owner);
  return merged->object.id;
}

static ReinsValue
choose_record(Merge *merge, ReinsCodeRecord *a, ReinsCodeRecord *b)
{
  ReinsCodeRecord *merged = reins_code_record(merge->code, a->role);
  merged->outer = a->outer;
  merged->fallback = choose_at(merge, &a->fallback, &b->fallback);
  for (guint i = 0; i < a->count + b->count; i++) {
    const ReinsCodeVariable *each = i < a->count ? a->variables[i] : b->variables[i - a->count];
    const ReinsCodeVariable *first = reins_code_find(a, each->name),
                            *second = reins_code_find(b, each->name);
    ReinsCodeVariable *variable = reins_code_declare(merge->code, merged, each->name);
    variable->key = each->key;
    if (variable->value == REINS_UNSET)
      variable->value = reins_code_share(merge->code, choose_at(merge, first ? &first->value : NULL,
                                                                second ? &second->value : NULL));
  }
  link_twins(merge->code, &merged->object, &a->object);
  link_twins(merge->code, &merged->object, &b->object);
  return merged->object.id;
}

static ReinsValue
select_scalars(ReinsMachine *self, const ReinsValue *arguments, gconstpointer truth)
{
  return reins_code_select(self, GPOINTER_TO_UINT(truth), arguments[0], arguments[1]);
}

static ReinsValue
choose_object(Merge *merge, ReinsValue a, ReinsValue b)
{
  ReinsMachine *self = merge->code;
  ReinsValueKind kind = reins_code_kind(self, a), other = reins_code_kind(self, b);
  if (kind <= REINS_VALUE_UNKNOWN && other <= REINS_VALUE_UNKNOWN)
    return reins_code_map(self, select_scalars, GUINT_TO_POINTER(merge->truth), REINS_INFIX_ADD,
                          (ReinsValue[]){a, b}, 2);
  ReinsArray *first = reins_code_as(self, a, REINS_VALUE_ARRAY),
             *second = reins_code_as(self, b, REINS_VALUE_ARRAY);
  if (first && second && first->count == second->count &&
      (first->shape.size[0] == second->shape.size[0] ||
       MAX(first->shape.size[0], second->shape.size[0]) == first->count))
    return choose_array(merge, first, second);
  if (kind == REINS_VALUE_RECORD && other == kind)
    return choose_record(merge, reins_code_as(self, a, kind), reins_code_as(self, b, kind));
  ReinsList *list = reins_code_as(self, a, REINS_VALUE_LIST),
            *other_list = reins_code_as(self, b, REINS_VALUE_LIST);
  if (list && other_list) {
    ReinsList *merged = reins_code_new(self, REINS_VALUE_LIST, sizeof(ReinsList));
    merged->cells = choose_at(merge, &list->cells, &other_list->cells);
    link_twins(self, &merged->object, &list->object);
    link_twins(self, &merged->object, &other_list->object);
    return merged->object.id;
  }
  /* One arm may return a list where the other returns an array. */
  if ((list && second) || (first && other_list))
    return choose(merge, list ? peek(self, merge->then, &list->cells) : a,
                  other_list ? peek(self, merge->otherwise, &other_list->cells) : b);
  if (kind == REINS_VALUE_TEXT && reins_code_get_text(self, a) == reins_code_get_text(self, b))
    return a;
  return reins_code_opaque(
      self,
      reins_code_fail(self, _("The arms of this branch give values of different sizes or kinds")));
}

static ReinsValue
choose(Merge *merge, ReinsValue a, ReinsValue b)
{
  ReinsMachine *self = merge->code;
  /* To use a variable that one arm leaves unset would be an error there. */
  if (a == b || a == REINS_UNSET || b == REINS_UNSET)
    return a == REINS_UNSET ? b : a;
  if (a == REINS_FREE_ZERO || b == REINS_FREE_ZERO)
    return reins_expr_fresh(self->graph);
  if (reins_code_is_poison(self, a) || reins_code_is_poison(self, b))
    return reins_code_is_poison(self, a) ? a : b;
  if (reins_code_is_poison(self, merge->truth))
    return merge->truth;
  if (merge->depth > REINS_MAX_NESTING || !reins_code_spend(self, 1))
    return reins_code_fail(self, _("The expression is nested too deeply"));
  merge->depth++;
  ReinsValue merged = choose_object(merge, a, b);
  merge->depth--;
  return merged;
}
/* NOLINTEND(misc-no-recursion) */

/* The machine is at the mark of both worlds, of which @then is the older. */
static void
merge_worlds(ReinsMachine *self, ReinsValue truth, const World *then, const World *otherwise)
{
  Merge merge = {self, truth, then, otherwise};
  g_autoptr(GArray) merged = g_array_copy(then->changes);
  for (guint i = 0; i < otherwise->changes->len; i++)
    if (!g_hash_table_contains(then->places,
                               g_array_index(otherwise->changes, ReinsSlotChange, i).slot))
      g_array_append_vals(merged, &g_array_index(otherwise->changes, ReinsSlotChange, i), 1);
  for (guint i = 0; i < merged->len; i++) {
    ReinsSlotChange *change = &g_array_index(merged, ReinsSlotChange, i);
    /* An object that only one path knows keeps the values of that path. */
    if (change->owner->id < MIN(then->first_object, then->end_object))
      change->old = choose_at(&merge, change->slot, change->slot);
  }
  enter(self, &(World){merged});
}

ReinsCodeFlow
reins_code_branch(ReinsMachine *self, ReinsValue truth, ReinsArm arm, gconstpointer data)
{
  if (truth <= REINS_ONE)
    return arm(self, data, truth == REINS_ONE);
  guint mark = reins_code_watch(self), line = self->line;
  World *worlds[2] = {0};
  for (guint i = 0; i < 2; i++) {
    ReinsValue first_object = REINS_UNSET + self->objects->len;
    ReinsValue condition =
        i == 0 || truth >= REINS_UNSET ? truth : reins_expr_not(self->graph, truth);
    g_array_append_val(self->conditions, condition);
    worlds[i] = arm(self, data, i == 0) == REINS_FLOW_NEXT && self->raised == REINS_UNSET
                    ? capture(self, mark, first_object)
                    : NULL;
    self->raised = REINS_UNSET;
    self->conditions->len--;
    reins_code_undo(self, mark);
  }
  g_autoptr(World) then = worlds[0];
  g_autoptr(World) otherwise = worlds[1];
  self->line = line;
  if (then && otherwise)
    merge_worlds(self, truth, then, otherwise);
  else if (then || otherwise)
    enter(self, then ? then : otherwise);
  reins_code_unwatch(self);
  return then || otherwise ? REINS_FLOW_NEXT : REINS_FLOW_GONE;
}

/* MATLAB changes a copy of a struct, whose other fields stay as they are. */
static gboolean
lose_fields(ReinsMachine *self, const World *world, const ReinsSlotChange *change, GHashTable *lost,
            ReinsValue cause)
{
  const ReinsCodeRecord *before = reins_code_as(self, *change->slot, REINS_VALUE_RECORD),
                        *after = reins_code_as(self, change->old, REINS_VALUE_RECORD);
  if (!self->is_matlab || !before || !after)
    return FALSE;
  ReinsCodeRecord *kept = reins_code_copy_record(self, before);
  for (guint i = 0; i < after->count; i++) {
    const ReinsCodeVariable *field = after->variables[i];
    if (peek(self, world, &field->value) != reins_code_get(before, field->name) &&
        g_hash_table_add(
            lost, (char *)reins_code_intern(self, "%p.%s", (void *)change->slot, field->name)))
      reins_code_put(self, kept, field->name, reins_code_opaque(self, cause));
  }
  reins_code_set(self, change->owner, change->slot, kept->object.id);
  return TRUE;
}

void
reins_code_run_blindly(ReinsMachine *self, ReinsArm arm, gconstpointer data, ReinsValue cause)
{
  g_autoptr(GHashTable) lost = g_hash_table_new(NULL, NULL);
  ReinsValue first_object = REINS_UNSET + self->objects->len;
  for (guint round = 0, n_lost = REINS_NONE; n_lost != g_hash_table_size(lost); round++) {
    n_lost = g_hash_table_size(lost);
    if (round == MOST_BLIND_ROUNDS) {
      reins_code_forget(self, cause);
      return;
    }
    guint mark = reins_code_watch(self);
    g_array_append_val(self->conditions, cause);
    arm(self, data, TRUE);
    self->conditions->len--;
    g_autoptr(World) world = capture(self, mark, first_object);
    reins_code_undo(self, mark);
    for (guint i = 0; i < world->changes->len; i++) {
      const ReinsSlotChange *change = &g_array_index(world->changes, ReinsSlotChange, i);
      if (change->owner->id < first_object && !lose_fields(self, world, change, lost, cause) &&
          g_hash_table_add(lost, change->slot))
        reins_code_set(self, change->owner, change->slot,
                       change->owner->kind == REINS_VALUE_RECORD &&
                               change->slot != &((ReinsCodeRecord *)change->owner)->fallback
                           ? reins_code_opaque(self, cause)
                           : cause);
    }
    reins_code_unwatch(self);
  }
}

void
reins_code_open_landing(ReinsMachine *self, ReinsLanding *landing, ReinsCodeFlow flow)
{
  *landing = (ReinsLanding){flow, self->landing, self->changes->len, self->conditions->len};
  self->landing = landing;
}

static ReinsValue
conjoin(ReinsMachine *self, ReinsValue a, ReinsValue b, gboolean negates)
{
  if (a >= REINS_UNSET || b >= REINS_UNSET)
    return a >= REINS_UNSET ? a : b;
  return reins_expr_multiply(self->graph, a, negates ? reins_expr_not(self->graph, b) : b);
}

ReinsCodeFlow
reins_code_leave(ReinsMachine *self, ReinsCodeFlow flow)
{
  ReinsLanding *landing = self->landing;
  ReinsValue truth = REINS_ONE;
  gboolean is_sure = TRUE;
  /* The paths that have left an inner loop do not come here. */
  for (; landing && landing->flow != flow && landing->flow != REINS_FLOW_RETURN;
       landing = landing->outer)
    for (guint i = 0; landing->exits && i < landing->exits->len; i++) {
      truth = conjoin(self, truth, ((World *)landing->exits->pdata[i])->truth, TRUE);
      is_sure = FALSE;
    }
  if (!landing || landing->flow != flow)
    return REINS_FLOW_NEXT;
  if (is_sure && landing->n_conditions == self->conditions->len)
    return flow;
  for (guint i = landing->n_conditions; i < self->conditions->len; i++)
    truth = conjoin(self, truth, reins_code_values(self->conditions)[i], FALSE);
  if (!landing->exits) {
    landing->exits = g_ptr_array_new_with_free_func(world_free);
    reins_code_watch(self);
  }
  World *world = capture(self, landing->n_changes, G_MAXUINT);
  world->truth = truth;
  g_ptr_array_add(landing->exits, world);
  return REINS_FLOW_GONE;
}

/* An earlier exit has the say over a later one. */
ReinsCodeFlow
reins_code_land(ReinsMachine *self, ReinsCodeFlow flow)
{
  ReinsLanding *landing = self->landing;
  self->landing = landing->outer;
  flow = flow == landing->flow ? REINS_FLOW_NEXT : flow;
  if (!landing->exits)
    return flow;
  for (guint i = landing->exits->len; i-- > 0; flow = REINS_FLOW_NEXT) {
    const World *exit = landing->exits->pdata[i];
    g_autoptr(World) rest =
        flow == REINS_FLOW_NEXT ? capture(self, landing->n_changes, G_MAXUINT) : NULL;
    reins_code_undo(self, landing->n_changes);
    if (rest)
      merge_worlds(self, exit->truth, exit, rest);
    else
      enter(self, exit);
  }
  g_ptr_array_unref(landing->exits);
  reins_code_unwatch(self);
  return REINS_FLOW_NEXT;
}
