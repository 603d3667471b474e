#include "formats/code/machine.h"

#include <glib/gi18n.h>

#define MOST_DEPTH 1000
#define MOST_STEPS 100000000
#define MOST_BYTES ((gsize)1 << 30)

static void
object_clear(gpointer data)
{
  ReinsCodeRecord *record = data;
  if (record->object.kind == REINS_VALUE_RECORD && record->index)
    g_hash_table_unref(record->index);
}

/* A name stands for the first function that has it, outside other functions. */
static void
list_functions(ReinsMachine *self)
{
  for (guint i = self->program->functions->len; self->is_matlab && i-- > 0;) {
    ReinsFunction *function = self->program->functions->pdata[i];
    if (function->name && !function->is_expression)
      g_hash_table_insert(
          self->functions, (char *)function->name,
          g_slist_prepend(g_slist_copy(g_hash_table_lookup(self->functions, function->name)),
                          function));
  }
}

ReinsMachine *
reins_code_machine_new(const ReinsProgram *program, ReinsEquationReader *reader,
                       ReinsProgress *progress)
{
  ReinsMachine *self = g_new(ReinsMachine, 1);
  *self = (ReinsMachine){
      program,
      reader,
      progress,
      (program->flags & REINS_CODE_MATLAB) != 0,
      reins_expressions_new(),
      .objects = g_ptr_array_new_with_free_func(object_clear),
      .variations = g_byte_array_new(),
      .functions = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_slist_free),
      .stop = REINS_UNSET,
      .raised = REINS_UNSET,
      .error = REINS_UNSET,
      .changes = g_array_new(FALSE, FALSE, sizeof(ReinsSlotChange)),
      .conditions = reins_code_values_new(),
      .models = g_ptr_array_new_with_free_func((GDestroyNotify)reins_code_trial_free),
      .unnamed = g_array_new(FALSE, FALSE, sizeof(ReinsUnnamedValue)),
      .state_space = REINS_UNSET};
  GHashTable **tables[] = {&self->integers, &self->unknowns, &self->leaves, &self->arities,
                           &self->closures, &self->scopes,   &self->absent};
  for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
    *tables[i] = g_hash_table_new(NULL, NULL);
  reins_code_new(self, REINS_VALUE_UNSET, sizeof(ReinsObject));
  reins_code_new(self, REINS_VALUE_NONE, sizeof(ReinsObject));
  reins_code_parts(self, REINS_VALUE_TRUTH, REINS_ZERO, 0, 0);
  reins_code_parts(self, REINS_VALUE_TRUTH, REINS_ONE, 0, 0);
  self->infinity = reins_code_decimal(self, "1e400");
  self->globals = reins_code_record(self, REINS_RECORD_SCOPE);
  self->script = reins_code_record(self, REINS_RECORD_SCOPE);
  self->frame = reins_code_alloc(self, sizeof(ReinsCallFrame));
  *self->frame = (ReinsCallFrame){self->script, reins_code_alloc(self, sizeof(ReinsValue))};
  list_functions(self);
  return self;
}

void
reins_code_machine_free(ReinsMachine *self)
{
  GHashTable *tables[] = {self->integers, self->unknowns, self->leaves, self->arities,
                          self->closures, self->scopes,   self->absent, self->functions};
  for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
    g_hash_table_unref(tables[i]);
  g_ptr_array_unref(self->models);
  g_ptr_array_unref(self->objects);
  g_byte_array_unref(self->variations);
  g_array_unref(self->changes);
  g_array_unref(self->conditions);
  g_array_unref(self->unnamed);
  reins_expressions_free(self->graph);
  reins_arena_clear(&self->arena);
  g_free(self);
}

gboolean
reins_code_spend(ReinsMachine *self, guint64 n_steps)
{
  self->n_steps += n_steps;
  if (self->n_steps < self->next_check || self->stop != REINS_UNSET)
    return self->stop == REINS_UNSET;
  self->next_check = self->n_steps + 1024;
  if (self->graph->is_full)
    self->stop = reins_code_fail(self, _("The code is past the limit of %d operations"),
                                 REINS_MOST_OPERATIONS);
  else if (self->arena.size + self->changes->len * sizeof(ReinsSlotChange) > MOST_BYTES)
    self->stop = reins_code_fail(self, _("The code is past the limit of 1 GB of memory"));
  else if (self->n_steps > MOST_STEPS || reins_progress_stopped(self->progress))
    self->stop = reins_code_fail(self, _("The code is past the limit of 100,000,000 steps"));
  return self->stop == REINS_UNSET;
}

gboolean
reins_code_descend(ReinsMachine *self)
{
  if (self->depth == MOST_DEPTH && self->stop == REINS_UNSET)
    self->stop = reins_code_fail(self, _("The calls and branches are nested too deeply"));
  self->depth += reins_code_spend(self, 1);
  return self->stop == REINS_UNSET;
}

void
reins_code_run_script(ReinsMachine *self)
{
  const ReinsSyntax *body = self->program->body;
  ReinsLanding landing;
  reins_code_open_landing(self, &landing, REINS_FLOW_RETURN);
  if (body->kind == REINS_SYNTAX_ERROR)
    self->stop = reins_code_evaluate(self, body);
  for (const ReinsSyntax *each = body->first;
       each && reins_code_run(self, each) != REINS_FLOW_RETURN;)
    each = each->next;
  reins_code_land(self, REINS_FLOW_NEXT);
}

/* NOLINTBEGIN(misc-no-recursion): the nesting of functions bounds it */
static ReinsValue
call_with_unknowns(ReinsMachine *self, ReinsValue callee)
{
  ReinsValue result =
      reins_code_call(self, callee, &(ReinsCodeCall){"", .n_results = 1, .makes_up = TRUE});
  self->raised = REINS_UNSET;
  return result;
}

/* A method of the last object of its class, or of a new one. */
static ReinsValue
instantiate_method(ReinsMachine *self, const ReinsFunction *method)
{
  ReinsValue class = reins_code_instantiate(self, method->parent);
  const ReinsCodeRecord *object = NULL;
  for (guint i = self->objects->len; !object && i-- > 0;) {
    const ReinsCodeRecord *each = reins_code_as(self, REINS_UNSET + i, REINS_VALUE_RECORD);
    for (const ReinsCodeRecord *base = each && each->role == REINS_RECORD_STRUCT ? each->outer
                                                                                 : NULL;
         base; base = base->outer)
      object = base->object.id == class ? each : object;
  }
  return reins_code_field(self, object ? object->object.id : call_with_unknowns(self, class),
                          method->name);
}

ReinsValue
reins_code_instantiate(ReinsMachine *self, const ReinsFunction *function)
{
  if (function->parent && function->parent->is_class && function->name)
    return instantiate_method(self, function);
  if (!g_hash_table_contains(self->closures, function) && function->parent &&
      !g_hash_table_contains(self->scopes, function->parent))
    reins_code_call_blindly(self, function->parent);
  if (g_hash_table_contains(self->closures, function))
    return GPOINTER_TO_UINT(g_hash_table_lookup(self->closures, function));
  ReinsCallFrame *frame = self->frame;
  ReinsCodeRecord *scope = g_hash_table_lookup(self->scopes, function->parent);
  self->frame = &(ReinsCallFrame){scope ? scope : self->script, frame->result};
  ReinsValue closure = reins_code_close(self, function);
  self->frame = frame;
  return closure;
}

ReinsValue
reins_code_call_blindly(ReinsMachine *self, const ReinsFunction *function)
{
  return call_with_unknowns(self, reins_code_instantiate(self, function));
}
/* NOLINTEND(misc-no-recursion) */
