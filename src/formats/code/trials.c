/* Evaluates a right-hand side on a state of symbols. Where no start vector gives their number, it
 * is the least for which there are as many derivatives. */
#include "formats/code/machine.h"

#include "base/place.h"
#include "formats/equations/words.h"
#include "model/validation.h"

#include <glib/gi18n.h>

#define MOST_TRIALS 32
#define MOST_GUESSED 12
#define MOST_PROOFS 4
#define MOST_COUNTS 3

enum {
  KEY_OF_STATES = 2,
  KEY_OF_TIME
};

void
reins_code_trial_free(ReinsCodeTrial *trial)
{
  g_array_unref(trial->symbols);
  g_array_unref(trial->derivatives);
  g_array_unref(trial->outputs);
  g_array_unref(trial->parameters);
  g_ptr_array_unref(trial->inputs);
  g_hash_table_unref(trial->values);
  g_hash_table_unref(trial->mentioned);
  g_hash_table_unref(trial->names);
  g_hash_table_unref(trial->taken);
  g_free(trial);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsCodeTrial, reins_code_trial_free)

void
reins_code_want(ReinsMachine *self, const ReinsArray *array, guint64 count)
{
  ReinsCodeTrial *trial = self->trial;
  if (!trial || array->count == 0 || count <= array->count ||
      *reins_code_slot(array, array->count - 1) !=
          reins_code_values(trial->symbols)[trial->n_states - 1])
    return;
  count = MIN(count + trial->n_states - MIN(array->count, trial->n_states), REINS_MAX_VERTICES + 1);
  trial->wanted_line = count > trial->n_wanted ? self->line : trial->wanted_line;
  trial->n_wanted = MAX(trial->n_wanted, count);
}

static ReinsCodeTrial *
trial_new(ReinsMachine *self, guint n_states, gboolean is_turned)
{
  ReinsCodeTrial *trial = g_new(ReinsCodeTrial, 1);
  *trial = (ReinsCodeTrial){n_states,
                            reins_expr_hidden(self->graph, KEY_OF_TIME, 0),
                            .fault = REINS_UNSET,
                            .first_object = REINS_UNSET + self->objects->len,
                            .symbols = reins_code_values_new(),
                            .derivatives = reins_code_values_new(),
                            .outputs = g_array_new(FALSE, FALSE, sizeof(ReinsQuantity)),
                            .parameters = g_array_new(FALSE, FALSE, sizeof(ReinsNamedValue)),
                            .values = g_hash_table_new(NULL, NULL),
                            .inputs = g_ptr_array_new(),
                            .mentioned = g_hash_table_new(NULL, NULL),
                            .names = g_hash_table_new(NULL, NULL),
                            .taken = g_hash_table_new(g_str_hash, g_str_equal),
                            .state_name = "x",
                            .n_conditions = self->conditions->len,
                            .is_turned = is_turned,
                            .doubt = REINS_UNSET,
                            .suspect = REINS_UNSET};
  reins_code_set_variation(self, trial->time, REINS_WITH_TIME);
  for (guint i = 0; i < n_states; i++) {
    ReinsExpr symbol = reins_expr_hidden(self->graph, KEY_OF_STATES, i);
    reins_code_set_variation(self, symbol, REINS_WITH_STATE);
    g_array_append_val(trial->symbols, symbol);
  }
  trial->state =
      reins_code_wrap(self, reins_code_array_of(self,
                                                is_turned == self->is_matlab
                                                    ? reins_code_vector_shape(self, n_states)
                                                    : reins_code_matrix_shape(n_states, 1),
                                                reins_code_values(trial->symbols)));
  return trial;
}

static ReinsValue
call_function(ReinsMachine *self, const ReinsSolverCall *problem, ReinsValue function,
              guint n_results)
{
  g_autoptr(GArray) arguments = g_array_copy(problem->arguments);
  if (problem->time_place != REINS_NONE)
    reins_code_values(arguments)[problem->time_place] = self->trial->time;
  reins_code_values(arguments)[problem->state_place] = self->trial->state;
  const ReinsClosure *closure = reins_code_as(self, function, REINS_VALUE_CLOSURE);
  guint count = arguments->len;
  if (function == problem->mass && closure && closure->function->parameters->first &&
      !closure->function->parameters->first->next)
    count = 1;
  ReinsValue result =
      reins_code_call(self, function,
                      &(ReinsCodeCall){"", reins_code_values(arguments), count, problem->keywords,
                                       n_results, .makes_up = problem->makes_up});
  self->raised = REINS_UNSET;
  return result;
}

/* REINS_UNSET, or a poison. */
static ReinsValue
add_reals(ReinsMachine *self, ReinsValue value, GArray *reals)
{
  const ReinsUnsized *unknown = reins_code_as(self, value, REINS_VALUE_UNKNOWN);
  ReinsArray *array = reins_code_as(self, value, REINS_VALUE_ARRAY);
  array = array && array->is_open
              ? array
              : reins_code_numbers(
                    self, unknown && unknown->changed == REINS_UNSET ? unknown->scalar : value);
  if (value == REINS_NOTHING)
    return reins_code_fail(self, _("The function returns no value"));
  if (!array)
    return reins_code_not_numbers(self, value);
  for (guint i = 0; i < array->count; i++) {
    ReinsValue item = reins_code_item(
        self, array, self->is_matlab ? reins_code_place_by_columns(array->shape, i) : i);
    item =
        reins_code_combine(self, REINS_INFIX_ADD, reins_code_demand_scalar(self, item), REINS_ZERO);
    if (item >= REINS_UNSET)
      return reins_code_kind(self, item) == REINS_VALUE_COMPLEX
                 ? reins_code_fail(self, _("A derivative or an output is a complex number"))
                 : reins_code_not_numbers(self, item);
    g_array_append_val(reals, item);
  }
  for (guint i = array->count; array->is_open && i < self->trial->n_states; i++)
    g_array_append_vals(reals, &(ReinsValue){REINS_ZERO}, 1);
  return REINS_UNSET;
}

static ReinsValue
add_output(ReinsMachine *self, const char *name, ReinsValue value, guint line)
{
  g_autoptr(GArray) reals = reins_code_values_new();
  self->line = line;
  ReinsValue fault = add_reals(self, value, reals);
  for (guint i = 0; i < reals->len; i++)
    g_array_append_vals(
        self->trial->outputs,
        &(ReinsQuantity){reals->len > 1 ? reins_code_intern(self, "%s%u", name, i + self->is_matlab)
                                        : name,
                         REINS_OUTPUT, .value = reins_code_values(reals)[i], line},
        1);
  return fault;
}

const char *
reins_code_name_state(ReinsMachine *self, const ReinsCodeTrial *trial, guint index)
{
  const char *base = trial->state_name;
  const char *name =
      index < trial->n_states
          ? g_hash_table_lookup(trial->names,
                                GUINT_TO_POINTER(reins_code_values(trial->symbols)[index]))
          : NULL;
  if (name || (trial->n_states == 1 && index == 0 && !trial->was_indexed))
    return name ? name : base;
  return reins_code_intern(self, g_ascii_isdigit(base[strlen(base) - 1]) ? "%s_%u" : "%s%u", base,
                           index + self->is_matlab);
}

static ReinsValue
add_declared_output(ReinsMachine *self, const ReinsDeclaration *declaration, const char *result)
{
  const ReinsCodeTrial *trial = self->trial;
  const char *name = reins_code_intern(self, "%s", declaration->name.key);
  const ReinsCodeVariable *variable = reins_code_find(trial->scope, name);
  for (guint i = 0; i < trial->n_states; i++)
    if (g_str_equal(reins_code_name_state(self, trial, i), name))
      return add_output(self, name, reins_code_values(trial->symbols)[i], declaration->name.line);
  if (variable && variable->value != REINS_UNSET && variable->value != trial->state &&
      name != result && !(declaration->may_be_prose && variable->was_read && *name == 'd'))
    return add_output(self, name, variable->value, variable->line);
  self->line = declaration->name.line;
  return declaration->may_be_prose ? REINS_UNSET
                                   : reins_code_fail(self, _("No equation gives the output “%s”"),
                                                     reins_excerpt(name).text);
}

/* A variable such as y1 is an output if the function has no other use for it. */
static ReinsValue
add_outputs(ReinsMachine *self)
{
  const ReinsCodeTrial *trial = self->trial;
  const ReinsSyntax *results = trial->function->results;
  const char *result = results && results->first ? results->first->text : NULL;
  ReinsValue fault = REINS_UNSET;
  for (guint i = 0; i < self->reader->declarations->len && fault == REINS_UNSET; i++) {
    const ReinsDeclaration *declaration =
        &g_array_index(self->reader->declarations, ReinsDeclaration, i);
    if (declaration->role == REINS_ROLE_OUTPUT)
      fault = add_declared_output(self, declaration, result);
  }
  for (guint i = 0; i < trial->scope->count && fault == REINS_UNSET; i++) {
    const ReinsCodeVariable *each = trial->scope->variables[i];
    if (each->source && !each->was_read && each->name != result && each->value != trial->state &&
        reins_names_terminal(each->name, 'y') &&
        reins_code_variation(self, each->value) & REINS_WITH_STATE &&
        !g_hash_table_contains(trial->taken, each->name) &&
        !g_hash_table_contains(self->reader->roles, each->name))
      fault = add_output(self, each->name, each->value, each->line);
  }
  return fault;
}

static ReinsValue
divide_by_mass(ReinsMachine *self, const ReinsSolverCall *problem)
{
  GArray *derivatives = self->trial->derivatives;
  ReinsValue mass = problem->mass;
  const ReinsArray *given = reins_code_as(self, mass, REINS_VALUE_ARRAY);
  if (mass == REINS_UNSET || (given && given->count == 0))
    return REINS_UNSET;
  mass =
      reins_code_as(self, mass, REINS_VALUE_CLOSURE) ? call_function(self, problem, mass, 1) : mass;
  if (reins_code_as(self, mass, REINS_VALUE_UNKNOWN))
    return reins_code_not_numbers(self, mass);
  ReinsValue right =
      reins_code_wrap(self, reins_code_array_of(self, reins_code_matrix_shape(derivatives->len, 1),
                                                reins_code_values(derivatives)));
  return add_reals(self, reins_code_binary(self, REINS_INFIX_UNDER, mass, right),
                   g_array_set_size(derivatives, 0));
}

static ReinsValue
evaluate(ReinsMachine *self, const ReinsSolverCall *problem)
{
  ReinsCodeTrial *trial = self->trial;
  const ReinsClosure *closure = reins_code_as(self, problem->function, REINS_VALUE_CLOSURE);
  const ReinsSyntax *second = closure && closure->function->results
                                  ? reins_syntax_child(closure->function->results, 1)
                                  : NULL;
  ReinsValue result = call_function(self, problem, problem->function,
                                    1 + (second && reins_names_terminal(second->text, 'y')));
  const ReinsUnsized *unknown = reins_code_as(self, result, REINS_VALUE_UNKNOWN);
  const ReinsArray *items =
      reins_code_as(self, result, REINS_VALUE_LIST) ? reins_code_items(self, result) : NULL;
  /* More results may follow the derivatives. */
  if (items && items->count > 1 &&
      (self->is_matlab ||
       (((ReinsList *)reins_code_as(self, result, REINS_VALUE_LIST))->is_tuple && self->target &&
        reins_code_items(self, reins_code_item(self, items, 0)))))
    result = reins_code_item(self, items, 0);
  if (!trial->function)
    return reins_code_not_numbers(
        self, reins_code_is_poison(self, result) || !unknown ? result : unknown->cause);
  if (unknown && unknown->function)
    trial->doubt = trial->suspect = unknown->cause;
  self->line = trial->function->line;
  ReinsValue fault = add_reals(self, result, trial->derivatives);
  if (fault == REINS_UNSET && trial->derivatives->len == trial->n_states)
    fault = divide_by_mass(self, problem);
  if (fault == REINS_UNSET && problem->output_function != REINS_UNSET)
    fault = add_output(self, "y", call_function(self, problem, problem->output_function, 1),
                       self->line);
  return fault == REINS_UNSET && trial->derivatives->len == trial->n_states ? add_outputs(self)
                                                                            : fault;
}

/* The places, older than the trial, in which it has left something of a state. */
static GArray *
list_memory(ReinsMachine *self, guint mark)
{
  GArray *memory = g_array_new(FALSE, FALSE, sizeof(ReinsSlotChange));
  for (guint i = mark; i < self->changes->len; i++) {
    const ReinsSlotChange *change = &g_array_index(self->changes, ReinsSlotChange, i);
    if (change->owner->id < self->trial->first_object &&
        change->owner->kind != REINS_VALUE_UNKNOWN &&
        reins_code_variation(self, *change->slot) & REINS_WITH_STATE)
      g_array_append_vals(memory, change, 1);
  }
  return memory;
}

/* It runs again where it has proved a scalar too late, or could remember an earlier call. */
static ReinsCodeTrial *
run_trial(ReinsMachine *self, const ReinsSolverCall *problem, guint n_states, gboolean is_turned)
{
  g_autoptr(GArray) memory = NULL;
  for (guint line = self->line, round = 1;; round++) {
    guint mark = reins_code_watch(self), n_proofs = self->n_proofs, try_depth = self->try_depth,
          depth = self->loop.depth;
    ReinsCodeTrial *trial = self->trial = trial_new(self, n_states, is_turned);
    self->try_depth = self->loop.depth = 0;
    for (guint i = 0; memory && i < memory->len; i++) {
      const ReinsSlotChange *change = &g_array_index(memory, ReinsSlotChange, i);
      reins_code_set(self, change->owner, change->slot,
                     reins_code_fail(self, _("The function keeps a value from one call to the "
                                             "next, which is a state that Reins cannot see")));
    }
    trial->fault = evaluate(self, problem);
    gboolean remembers = !memory && (memory = list_memory(self, mark))->len > 0;
    reins_code_undo(self, mark);
    reins_code_unwatch(self);
    self->trial = NULL;
    self->try_depth = try_depth;
    self->loop.depth = depth;
    self->line = line;
    if (self->stop != REINS_UNSET ||
        !(remembers ||
          (trial->fault != REINS_UNSET && n_proofs != self->n_proofs && round < MOST_PROOFS)))
      return trial;
    reins_code_trial_free(trial);
  }
}

static gboolean
fits(const ReinsCodeTrial *trial)
{
  return trial->fault == REINS_UNSET && trial->derivatives->len == trial->n_states;
}

static void
explain_count(ReinsMachine *self, ReinsCodeTrial *trial)
{
  guint count = trial->derivatives->len;
  if (trial->fault != REINS_UNSET || count == trial->n_states || !trial->function)
    return;
  self->line = trial->wanted_line ? trial->wanted_line : trial->function->line;
  if (trial->suspect != REINS_UNSET)
    trial->fault = trial->suspect;
  else if (count == 0)
    trial->fault = reins_code_fail(self, _("The function returns no value"));
  else if (count < trial->n_states)
    trial->fault = reins_code_fail(self, _("No equation gives the derivative of “%s”"),
                                   reins_excerpt(reins_code_name_state(self, trial, count)).text);
  else
    trial->fault = reins_code_fail(self,
                                   ngettext("The function gives %u derivatives for %u state",
                                            "The function gives %u derivatives for %u states",
                                            trial->n_states),
                                   count, trial->n_states);
}

/* Code that fits any number of states does not say how many there are, unless it only pads. */
static gboolean
fits_more(ReinsMachine *self, const ReinsSolverCall *problem, const ReinsCodeTrial *least)
{
  guint n = least->n_states, counts[] = {n + 1, n + 2, n + 3, 2 * n};
  for (gsize k = 0; k < (n > MOST_TRIALS ? 1 : G_N_ELEMENTS(counts)); k++) {
    g_autoptr(ReinsCodeTrial) larger = run_trial(self, problem, counts[k], least->is_turned);
    for (guint i = 0; fits(larger) && i < counts[k]; i++)
      if (reins_code_values(larger->derivatives)[i] !=
          (i < n ? reins_code_values(least->derivatives)[i] : REINS_ZERO))
        return TRUE;
  }
  return FALSE;
}

static ReinsCodeTrial *
guess(ReinsMachine *self, const ReinsSolverCall *problem, guint n_states)
{
  g_autoptr(ReinsCodeTrial) first = NULL;
  gboolean is_turned = FALSE;
  for (guint round = 0, line = 0, n_counts = 0; round < MOST_TRIALS && self->stop == REINS_UNSET;
       round++) {
    g_autoptr(ReinsCodeTrial) trial = run_trial(self, problem, n_states, is_turned);
    guint wanted = trial->n_wanted > n_states || trial->fault != REINS_UNSET
                       ? trial->n_wanted
                       : trial->derivatives->len;
    if (fits(trial) && wanted == n_states)
      return g_steal_pointer(&trial);
    line = trial->wanted_line = trial->wanted_line ? trial->wanted_line : line;
    /* Some code always gives more derivatives than it has states. */
    n_counts += wanted > MAX(n_states, trial->n_wanted);
    gboolean has_hint = (wanted > n_states || is_turned != trial->is_turned) &&
                        wanted <= REINS_MAX_VERTICES && n_counts <= MOST_COUNTS;
    is_turned = trial->is_turned;
    /* The fault with the fewest states that the code asks for is the one to tell. */
    if (!first && (!has_hint || round == MOST_TRIALS - 1))
      first = g_steal_pointer(&trial);
    if (!has_hint && n_states >= MOST_GUESSED)
      break;
    n_states = has_hint ? MAX(wanted, n_states) : n_states + 1;
  }
  return first ? g_steal_pointer(&first) : trial_new(self, 1, FALSE);
}

static ReinsCodeTrial *
find_model(ReinsMachine *self, const ReinsSolverCall *problem)
{
  const ReinsArray *start = reins_code_numbers(self, problem->start);
  if (start && start->count > 0 && !start->is_guessed && start->count <= REINS_MAX_VERTICES)
    return run_trial(self, problem, start->count,
                     self->target && start->shape.rank == 2 &&
                         start->shape.size[!self->is_matlab] == 1);
  /* A later call may go on from the solution of an earlier one. */
  const ReinsCodeTrial *last =
      self->models->len > 0 ? self->models->pdata[self->models->len - 1] : NULL;
  if (last && !start && last->fault == REINS_UNSET) {
    g_autoptr(ReinsCodeTrial) same = run_trial(self, problem, last->n_states, last->is_turned);
    if (same->function == last->function)
      return g_steal_pointer(&same);
  }
  ReinsCodeTrial *trial =
      guess(self, problem, start ? CLAMP(start->count, 1, REINS_MAX_VERTICES) : 1);
  if (!fits(trial) || !trial->function)
    return trial;
  gboolean is_single = trial->n_states == 1 && !trial->was_indexed && !trial->asked_size;
  gboolean is_open = !is_single && !start && fits_more(self, problem, trial);
  self->line = trial->function->line;
  if (is_open)
    trial->fault = reins_code_fail(self,
                                   _("The code fits any size of “%s”; call a solver with a start "
                                     "vector, to show how many states there are"),
                                   reins_excerpt(trial->state_name).text);
  /* A start that a function computes may well be a vector. */
  const ReinsUnsized *computed = reins_code_as(self, problem->start, REINS_VALUE_UNKNOWN);
  if (is_single && (reins_code_is_poison(self, problem->start) ||
                    (computed && computed->cause != REINS_UNSET && !computed->is_element)))
    trial->fault = reins_code_not_numbers(self, problem->start);
  else if (is_single)
    trial->fault = trial->doubt;
  return trial;
}

void
reins_code_pose(ReinsMachine *self, const ReinsSolverCall *problem)
{
  guint line = self->line;
  ReinsLoopCounts loop = self->loop;
  ReinsSubscript subscript = self->subscript;
  const ReinsUnsized *absent = reins_code_as(self, problem->function, REINS_VALUE_UNKNOWN);
  ReinsCodeTrial *trial = absent ? trial_new(self, 1, FALSE) : find_model(self, problem);
  if (absent)
    trial->fault = absent->cause != REINS_UNSET
                       ? absent->cause
                       : reins_code_unknown_function_fault(self, absent->name ? absent->name : "");
  explain_count(self, trial);
  trial->fault = reins_code_is_poison(self, problem->mass) ? problem->mass : trial->fault;
  trial->is_discrete = problem->is_discrete;
  trial->is_absent = absent != NULL;
  const ReinsFunction *caller = self->frame->scope->function;
  trial->is_argument =
      absent && absent->name && caller &&
      (absent->whole || reins_syntax_find(caller->parameters, reins_syntax_is_name, absent->name));
  g_ptr_array_add(self->models, trial);
  self->loop = loop;
  self->subscript = subscript;
  self->line = line;
}
