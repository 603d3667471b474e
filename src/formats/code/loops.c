/* Loops are unrolled. One that has no fixed end, or is too long, loses all that it changes. */
#include "formats/code/machine.h"

#include <glib/gi18n.h>

/* Outside the right-hand side, a long loop is likely a simulation, which no model needs. */
#define MOST_STEPS 20000000
#define MOST_SCRIPT_STEPS 5000000
#define MOST_SCRIPT_OPERATIONS 100000
#define MOST_SOLVER_CALLS 20

typedef struct {
  const ReinsSyntax *target, *condition, *body; /* a target or a condition */
  ReinsValue items, cause;
  ReinsList *list; /* of a comprehension, whose body is its next clause */
  const ReinsSyntax *element;
} Loop;

/* REINS_UNSET while the loop may go on. */
static ReinsValue
check_length(ReinsMachine *self)
{
  guint share = self->loop.n_abandoned > 0 && !self->trial ? 8 : 1;
  guint64 n_steps = self->n_steps - self->loop.n_steps;
  if (self->trial ? n_steps <= MOST_STEPS
                  : n_steps <= MOST_SCRIPT_STEPS / share &&
                        self->models->len - self->loop.n_models <= MOST_SOLVER_CALLS &&
                        reins_expressions_size(self->graph) - self->loop.n_nodes <=
                            MOST_SCRIPT_OPERATIONS / share)
    return REINS_UNSET;
  self->loop.n_abandoned += !self->trial;
  return reins_code_fail(self, self->trial
                                   ? _("This loop is past the limit of 20,000,000 steps")
                                   : _("This loop is past the limit of 5,000,000 steps or 100,000 "
                                       "new values"));
}

static void
bind_counter(ReinsMachine *self, const ReinsSyntax *target, ReinsValue item)
{
  reins_code_assign(self, target, item, NULL);
  gint64 integer = 0;
  for (const ReinsSyntax *each = target->first && target->kind != REINS_SYNTAX_NAME ? target->first
                                                                                    : target;
       each; each = each == target ? NULL : each->next)
    if (each->kind == REINS_SYNTAX_NAME &&
        reins_code_get_integer(self, reins_code_variable(self, each->text)->value, &integer))
      reins_code_variable(self, each->text)->is_counter = self->trial || !self->reader;
}

/* NOLINTBEGIN(misc-no-recursion): the depth of the tree bounds it */
static ReinsCodeFlow run_clause(ReinsMachine *self, const ReinsSyntax *clause, const Loop *outer);

static ReinsCodeFlow
run_body(ReinsMachine *self, const Loop *loop)
{
  if (loop->list)
    return run_clause(self, loop->body, loop);
  ReinsLanding landing;
  reins_code_open_landing(self, &landing, REINS_FLOW_CONTINUE);
  return reins_code_land(self, reins_code_run(self, loop->body));
}

static ReinsCodeFlow
run_any_turn(ReinsMachine *self, gconstpointer data, gboolean holds)
{
  const Loop *loop = data;
  ReinsLanding landing;
  reins_code_open_landing(self, &landing, REINS_FLOW_BREAK);
  if (loop->target)
    reins_code_assign(self, loop->target, reins_code_opaque(self, loop->cause), loop->target);
  else
    reins_code_evaluate(self, loop->condition);
  ReinsCodeFlow flow = reins_code_land(self, run_body(self, loop));
  self->raised = REINS_UNSET;
  return flow;
}

static ReinsCodeFlow
run_turns(ReinsMachine *self, Loop *loop, guint line)
{
  const ReinsArray *items = loop->target ? reins_code_items(self, loop->items) : NULL;
  if (loop->target && !items && self->is_matlab && reins_code_is_scalar(self, loop->items))
    items = reins_code_numbers(self, loop->items);
  if (loop->target && !items)
    loop->cause = reins_code_not_numbers(self, loop->items);
  ReinsCodeFlow flow = REINS_FLOW_NEXT;
  for (guint i = 0;
       flow == REINS_FLOW_NEXT && loop->cause == REINS_UNSET && (!items || i < items->count); i++) {
    ReinsValue truth =
        items ? REINS_ONE : reins_code_truth(self, reins_code_evaluate(self, loop->condition));
    self->line = line;
    if (truth == REINS_ZERO)
      break;
    loop->cause = truth == REINS_ONE ? check_length(self)
                  : truth >= REINS_UNSET
                      ? truth
                      : reins_code_fail(self, _("This loop has no fixed number of turns"));
    if (loop->cause == REINS_UNSET && items)
      bind_counter(self, loop->target, reins_code_item(self, items, i));
    if (loop->cause == REINS_UNSET)
      flow = reins_code_spend(self, 1) ? run_body(self, loop) : REINS_FLOW_GONE;
  }
  if (loop->cause != REINS_UNSET)
    reins_code_run_blindly(self, run_any_turn, loop, loop->cause);
  return flow;
}

static ReinsCodeFlow
run(ReinsMachine *self, Loop *loop, guint line)
{
  if (self->loop.depth++ == 0) {
    self->loop.n_steps = self->n_steps;
    self->loop.n_nodes = reins_expressions_size(self->graph);
    self->loop.n_models = self->models->len;
  }
  self->frame->n_loops++;
  ReinsLanding landing;
  reins_code_open_landing(self, &landing, REINS_FLOW_BREAK);
  ReinsCodeFlow flow = reins_code_land(self, run_turns(self, loop, line));
  self->frame->n_loops--;
  self->loop.depth--;
  return flow;
}

static ReinsCodeFlow
run_clause(ReinsMachine *self, const ReinsSyntax *clause, const Loop *outer)
{
  for (; clause && clause->kind != REINS_SYNTAX_FOR; clause = clause->next) {
    ReinsValue truth = reins_code_truth(self, reins_code_evaluate(self, clause));
    if (truth > REINS_ONE)
      reins_code_set(
          self, &outer->list->object, &outer->list->cells,
          truth >= REINS_UNSET
              ? truth
              : reins_code_fail(
                    self, _("The arms of this branch give values of different sizes or kinds")));
    if (truth != REINS_ONE)
      return REINS_FLOW_NEXT;
  }
  if (clause)
    return run(self,
               &(Loop){clause->first, NULL, clause->next,
                       reins_code_evaluate(self, clause->first->next), REINS_UNSET, outer->list,
                       outer->element},
               clause->line);
  reins_code_append(self, outer->list, reins_code_evaluate(self, outer->element));
  return REINS_FLOW_NEXT;
}
/* NOLINTEND(misc-no-recursion) */

ReinsCodeFlow
reins_code_run_loop(ReinsMachine *self, const ReinsSyntax *node)
{
  const ReinsSyntax *first = node->first;
  return run(self,
             node->kind == REINS_SYNTAX_FOR
                 ? &(Loop){first, NULL, first->next->next, reins_code_evaluate(self, first->next),
                           REINS_UNSET}
                 : &(Loop){NULL, first, first->next, REINS_UNSET, REINS_UNSET},
             node->line);
}

ReinsValue
reins_code_comprehend(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsValue result = reins_code_list(self, NULL, 0, FALSE);
  ReinsList *list = reins_code_as(self, result, REINS_VALUE_LIST);
  ReinsCallFrame *frame = self->frame, inner = *frame;
  if (!list)
    return result;
  inner.scope = reins_code_record(self, REINS_RECORD_SCOPE);
  inner.scope->outer = frame->scope;
  inner.scope->function = frame->scope->function;
  self->frame = &inner;
  run_clause(self, node->first->next, &(Loop){.list = list, .element = node->first});
  self->frame = frame;
  return reins_code_is_poison(self, list->cells) ? reins_code_opaque(self, list->cells) : result;
}
