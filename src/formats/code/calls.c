/* Calls of the text's own functions and classes, and of functions that nobody defines. */
#include "formats/code/library.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define PLAIN_DECORATORS                                                                           \
  "staticmethod classmethod property cached_property dataclass jit njit abstractmethod override "  \
  "lru_cache cache wraps no_grad"

/* MATLAB's anonymous function keeps the values that its names have now. */
static ReinsCodeRecord *
capture(ReinsMachine *self, const ReinsFunction *function)
{
  ReinsCodeRecord *kept = reins_code_record(self, REINS_RECORD_CLASS);
  kept->outer = self->frame->scope;
  GHashTableIter each;
  gpointer name = NULL;
  for (g_hash_table_iter_init(&each, function->names);
       g_hash_table_iter_next(&each, &name, NULL);) {
    ReinsCodeVariable *variable = reins_code_look_up(self, name);
    if (variable) {
      variable->was_read = TRUE;
      reins_code_declare(self, kept, name)->value = reins_code_share(self, variable->value);
    }
  }
  return kept;
}

static ReinsCodeRecord *
find_home(ReinsMachine *self, const ReinsFunction *function)
{
  ReinsCodeRecord *scope = self->frame->scope;
  if (self->is_matlab && function->is_expression)
    return capture(self, function);
  while (scope && (self->is_matlab ? !function->parent || scope->function != function->parent
                                   : scope->role == REINS_RECORD_CLASS))
    scope = self->is_matlab ? scope->outer : scope->enclosing;
  return scope;
}

/* NOLINTBEGIN(misc-no-recursion): reins_code_descend() bounds it */
static ReinsValue
define_class(ReinsMachine *self, const ReinsFunction *function)
{
  const ReinsSyntax *first = function->parameters->first;
  ReinsCodeRecord *base =
      first ? reins_code_as(self, reins_code_evaluate(self, first), REINS_VALUE_RECORD) : NULL;
  ReinsCodeRecord *class = reins_code_record(self, REINS_RECORD_CLASS);
  ReinsCallFrame *frame = self->frame;
  class->function = function;
  class->outer = class->enclosing = frame->scope;
  self->frame = &(ReinsCallFrame){class, frame->result};
  reins_code_run(self, function->body);
  self->frame = frame;
  class->outer = base && base->role == REINS_RECORD_CLASS ? base : NULL;
  return class->object.id;
}

ReinsValue
reins_code_close(ReinsMachine *self, const ReinsFunction *function)
{
  if (function->decorator && !reins_word_is_listed(function->decorator, -1, PLAIN_DECORATORS))
    return reins_code_fail(self, _("Reins does not know what the decorator does to “%s”"),
                           reins_excerpt(function->name).text);
  ReinsValue value = function->is_class ? define_class(self, function) : REINS_UNSET;
  if (value == REINS_UNSET) {
    guint count = 0;
    for (const ReinsSyntax *each = function->parameters->first; each; each = each->next)
      count++;
    ReinsClosure *closure = reins_code_new(self, REINS_VALUE_CLOSURE, sizeof(ReinsClosure));
    *closure = (ReinsClosure){closure->object, function, find_home(self, function),
                              reins_code_alloc(self, count * sizeof(ReinsValue)), REINS_UNSET};
    count = 0;
    for (const ReinsSyntax *each = function->parameters->first; each; each = each->next)
      closure->defaults[count++] =
          each->first && !self->is_matlab ? reins_code_evaluate(self, each->first) : REINS_UNSET;
    value = closure->object.id;
  }
  if (!self->trial)
    g_hash_table_insert(self->closures, (ReinsFunction *)function, GUINT_TO_POINTER(value));
  return value;
}

static ReinsValue
gather_rest(ReinsMachine *self, const ReinsSyntax *parameter, const ReinsFunction *function,
            const ReinsCodeCall *call, guint next)
{
  guint count = call->count - MIN(next, call->count);
  if (self->is_matlab) {
    ReinsArray *cells = reins_code_array_of(self, reins_code_matrix_shape(1, count),
                                            call->arguments + call->count - count);
    if (cells)
      cells->is_cell = TRUE;
    return reins_code_wrap(self, cells);
  }
  if (parameter->count == 1)
    return call->makes_up
               ? reins_code_unknown(self, parameter->text)->object.id
               : reins_code_list(self, count ? call->arguments + next : NULL, count, TRUE);
  ReinsCodeRecord *rest = reins_code_record(self, REINS_RECORD_DICT);
  for (guint i = 0; call->keywords && i < call->keywords->count; i++) {
    const ReinsCodeVariable *each = call->keywords->variables[i];
    if (!reins_syntax_find(function->parameters, reins_syntax_is_name, each->name))
      reins_code_put(self, rest, each->name, each->value)->key = each->key;
  }
  return call->makes_up ? reins_code_unknown(self, parameter->text)->object.id : rest->object.id;
}

static gboolean
hands_on(const ReinsSyntax *node, gconstpointer name)
{
  for (const ReinsSyntax *each = node->kind == REINS_SYNTAX_CALL ? node->first->next : NULL; each;
       each = each->next)
    if (reins_syntax_is_name(each->kind == REINS_SYNTAX_KEYWORD ? each->first : each, name))
      return TRUE;
  return FALSE;
}

/* Whoever is given the function, as curve_fit is, may pass other values than its defaults. */
static gboolean
is_called_back(const ReinsMachine *self, const ReinsCodeCall *call)
{
  const char *name = self->frame->scope->function->name;
  return call->makes_up && !self->trial && name &&
         reins_syntax_find(self->program->body, hands_on, name);
}

static ReinsValue
find_default(ReinsMachine *self, const ReinsSyntax *parameter, ReinsValue fallback,
             const ReinsCodeCall *call)
{
  if (call->keywords && call->keywords->fallback != REINS_UNSET)
    return self->trial && !reins_code_variation(self, call->keywords->fallback)
               ? reins_code_unknown(self, parameter->text)->object.id
               : reins_code_opaque(self, call->keywords->fallback);
  if (self->is_matlab && parameter->first)
    return reins_code_evaluate(self, parameter->first);
  if (fallback == REINS_NOTHING ? call->makes_up && reins_code_names_input(self, parameter->text)
                                : fallback < REINS_UNSET && is_called_back(self, call))
    fallback = REINS_UNSET;
  return fallback != REINS_UNSET || (self->is_matlab && !call->makes_up)
             ? fallback
             : reins_code_unknown(self, parameter->text)->object.id;
}

static gboolean
bind_parameters(ReinsMachine *self, const ReinsClosure *closure, const ReinsCodeCall *call)
{
  ReinsCallFrame *frame = self->frame;
  guint next = 0, place = 0;
  for (const ReinsSyntax *each = closure->function->parameters->first; each;
       each = each->next, place++) {
    ReinsValue value = reins_code_get(call->keywords, each->text);
    if (place == 0 && closure->receiver != REINS_UNSET) {
      value = closure->receiver;
    } else if (each->count > 0) {
      value = gather_rest(self, each, closure->function, call, next);
      next = each->count == 1 ? MAX(next, call->count) : next;
    } else if (next < call->count && call->arguments[next++] != REINS_UNSET) {
      value = call->arguments[next - 1];
    } else if (value == REINS_UNSET) {
      value = find_default(self, each, closure->defaults[place], call);
      frame->n_arguments += call->makes_up && next >= call->count;
    }
    ReinsCodeVariable *variable = reins_code_declare(self, frame->scope, each->text);
    variable->value = reins_code_share(self, value);
    if (frame->has_state && reins_code_names_input(self, each->text))
      variable->value = reins_code_observe(self, each->text, value);
  }
  for (const ReinsSyntax *each = closure->function->results ? closure->function->results->first
                                                            : NULL;
       each; each = each->next)
    reins_code_declare(self, frame->scope, each->text);
  return next >= call->count;
}

static ReinsValue
collect_results(ReinsMachine *self, const ReinsFunction *function, guint n_results)
{
  g_autoptr(GArray) results = reins_code_values_new();
  const ReinsSyntax *each = function->results->first;
  for (; results->len < MAX(n_results, 1); each = each ? each->next : NULL) {
    ReinsValue value = each ? reins_code_get(self->frame->scope, each->text) : REINS_UNSET;
    self->line = function->line;
    value = value != REINS_UNSET ? value : self->frame->scope->fallback;
    value = value != REINS_UNSET ? reins_code_share(self, value)
                                 : reins_code_fail(self, _("The function returns no value"));
    g_array_append_val(results, value);
  }
  return n_results > 1 ? reins_code_list(self, reins_code_values(results), results->len, TRUE)
                       : reins_code_values(results)[0];
}

static ReinsValue
run_body(ReinsMachine *self, const ReinsFunction *function, guint n_results)
{
  if (function->is_expression)
    return reins_code_share(self,
                            reins_code_evaluate_base(self, function->body, MAX(n_results, 1)));
  ReinsLanding landing;
  reins_code_open_landing(self, &landing, REINS_FLOW_RETURN);
  ReinsCodeFlow flow = reins_code_run(self, function->body);
  if (flow == REINS_FLOW_NEXT && !self->is_matlab)
    reins_code_set(self, &self->frame->scope->object, self->frame->result,
                   self->frame->scope->fallback != REINS_UNSET ? self->frame->scope->fallback
                                                               : REINS_NOTHING);
  ReinsValue raised = self->raised;
  self->raised = REINS_UNSET;
  if (reins_code_land(self, flow) != REINS_FLOW_NEXT)
    return self->stop != REINS_UNSET
               ? self->stop
               : (self->raised = raised != REINS_UNSET ? raised : self->error);
  return self->is_matlab || function->results->first ? collect_results(self, function, n_results)
                                                     : *self->frame->result;
}

/* @(t, x) plant(t, x, u) only passes the state on, so the model is the function that it calls. */
static void
note_entry(ReinsMachine *self, const ReinsFunction *function, const ReinsCodeCall *call)
{
  ReinsCodeTrial *trial = self->trial;
  ReinsCodeRecord *scope = self->frame->scope;
  if (trial->function && !(trial->function->is_expression && trial->function->body == call->node))
    return;
  for (guint i = 0; i < scope->count; i++)
    if (scope->variables[i]->value == trial->state) {
      trial->function = function;
      trial->scope = scope;
      trial->state_name = scope->variables[i]->name;
      break;
    }
}

static ReinsValue
invoke(ReinsMachine *self, const ReinsClosure *closure, ReinsCodeCall *call)
{
  const ReinsFunction *function = closure->function;
  if (function->is_script) {
    reins_code_run(self, function->body);
    return REINS_NOTHING;
  }
  if (function == self->target && !self->trial)
    return reins_code_meet_target(self, closure->object.id, call);
  ReinsCallFrame *caller = self->frame,
                 frame = {reins_code_record(self, REINS_RECORD_SCOPE),
                          reins_code_alloc(self, sizeof(ReinsValue)), call->count, call->n_results};
  frame.scope->outer = closure->scope;
  frame.scope->function = function;
  *frame.result = REINS_UNSET;
  for (guint i = 0; self->trial && i < call->count; i++)
    frame.has_state |= call->arguments[i] == self->trial->state;
  if (!self->trial)
    g_hash_table_insert(self->scopes, (ReinsFunction *)function, frame.scope);
  ReinsSubscript subscript = self->subscript;
  const char *updated = self->updated;
  guint line = self->line;
  self->subscript.count = 0;
  self->updated = NULL;
  self->frame = &frame;
  gboolean fits = bind_parameters(self, closure, call);
  if (frame.has_state)
    note_entry(self, function, call);
  ReinsValue result =
      fits ? run_body(self, function, call->n_results)
           : reins_code_fail(self, _("This call has more arguments than the function"));
  self->frame = caller;
  self->subscript = subscript;
  self->updated = updated;
  self->line = line;
  return result;
}

/* A class with no __init__ takes its fields in turn, as a dataclass does. */
static ReinsValue
construct(ReinsMachine *self, ReinsCodeRecord *class, ReinsCodeCall *call)
{
  ReinsCodeRecord *object = reins_code_record(self, REINS_RECORD_STRUCT);
  object->outer = class;
  ReinsValue init = reins_code_field(self, object->object.id, reins_code_intern(self, "__init__"));
  if (reins_code_as(self, init, REINS_VALUE_CLOSURE)) {
    reins_code_call(self, init, call);
    return object->object.id;
  }
  for (guint i = 0; i < MIN(call->count, class->count); i++)
    reins_code_put(self, object, class->variables[i]->name, call->arguments[i]);
  if (call->keywords)
    reins_code_update_dict(self, object, call->keywords->object.id);
  init = reins_code_field(self, object->object.id, reins_code_intern(self, "__post_init__"));
  if (reins_code_as(self, init, REINS_VALUE_CLOSURE))
    reins_code_call_with(self, init, NULL, 0);
  return object->object.id;
}

static ReinsValue
call_leaf(ReinsMachine *self, ReinsUnsized *callee, ReinsCodeCall *call)
{
  ReinsVariation variation = 0;
  for (guint i = 0; i < call->count; i++)
    variation |= reins_code_variation(self, call->arguments[i]);
  if (callee->is_input && !(variation & REINS_WITH_STATE))
    return callee->object.id;
  call->name = callee->key && *callee->name && !callee->whole ? callee->name : call->name;
  ReinsValue result = reins_code_call_unknown(self, call);
  /* A method may keep what it is given. */
  if (callee->whole && call->n_results == 0 && variation & REINS_WITH_STATE)
    reins_code_spoil(self, callee->whole->object.id,
                     reins_code_unknown_function_fault(self, call->name));
  return result;
}

ReinsValue
reins_code_call(ReinsMachine *self, ReinsValue callee, ReinsCodeCall *call)
{
  ReinsCodeRecord *record = reins_code_as(self, callee, REINS_VALUE_RECORD);
  if (!reins_code_descend(self))
    return self->stop;
  ReinsValue result = callee;
  if (reins_code_as(self, callee, REINS_VALUE_CLOSURE))
    result = invoke(self, reins_code_as(self, callee, REINS_VALUE_CLOSURE), call);
  else if (reins_code_as(self, callee, REINS_VALUE_BUILTIN))
    result = reins_code_call_library(self, reins_code_as(self, callee, REINS_VALUE_BUILTIN), call);
  else if (reins_code_as(self, callee, REINS_VALUE_UNKNOWN))
    result = call_leaf(self, reins_code_as(self, callee, REINS_VALUE_UNKNOWN), call);
  else if (record && record->role == REINS_RECORD_CLASS)
    result = construct(self, record, call);
  else if (record && !self->is_matlab)
    result = reins_code_call(
        self, reins_code_field(self, callee, reins_code_intern(self, "__call__")), call);
  else if (!reins_code_is_poison(self, callee))
    result = reins_code_fail(self, _("This value is no function"));
  for (guint i = 0; reins_code_is_poison(self, callee) && !self->is_matlab && i < call->count; i++)
    reins_code_spoil(self, call->arguments[i], callee);
  self->depth--;
  return result;
}

ReinsValue
reins_code_call_with(ReinsMachine *self, ReinsValue callee, const ReinsValue *arguments,
                     guint count)
{
  return reins_code_call(self, callee, &(ReinsCodeCall){"", arguments, count, .n_results = 1});
}
/* NOLINTEND(misc-no-recursion) */
