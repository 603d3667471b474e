#include "formats/code/library.h"

#include "formats/equations/words.h"

#include <glib/gi18n.h>

typedef struct {
  const ReinsSyntax *test; /* which its block follows, and then the other clauses */
  ReinsValue subject;      /* of a switch, or REINS_UNSET */
} Clause;

/* NOLINTBEGIN(misc-no-recursion): reins_code_descend() bounds it */
static ReinsCodeFlow run_clauses(ReinsMachine *self, const ReinsSyntax *test, ReinsValue subject);

static ReinsCodeFlow
run_arm(ReinsMachine *self, gconstpointer data, gboolean holds)
{
  const Clause *clause = data;
  if (!reins_code_descend(self))
    return REINS_FLOW_GONE;
  ReinsCodeFlow flow = holds ? reins_code_run(self, clause->test->next)
                             : run_clauses(self, clause->test->next->next, clause->subject);
  self->depth--;
  return flow;
}

static ReinsValue
matches(ReinsMachine *self, ReinsValue subject, ReinsValue label)
{
  const ReinsArray *cells = reins_code_as(self, label, REINS_VALUE_ARRAY);
  ReinsValue found = cells && cells->is_cell
                         ? REINS_FALSEHOOD
                         : reins_code_binary(self, REINS_INFIX_EQUAL, subject, label);
  for (guint i = 0; cells && cells->is_cell && i < cells->count; i++)
    found = reins_code_binary(
        self, REINS_INFIX_EITHER, found,
        reins_code_binary(self, REINS_INFIX_EQUAL, subject, reins_code_item(self, cells, i)));
  return found;
}

static ReinsCodeFlow
run_clauses(ReinsMachine *self, const ReinsSyntax *test, ReinsValue subject)
{
  for (; test && test->next; test = test->next->next) {
    ReinsValue value = reins_code_evaluate(self, test);
    ReinsValue truth =
        reins_code_truth(self, subject == REINS_UNSET ? value : matches(self, subject, value));
    if (truth != REINS_ZERO)
      return reins_code_branch(self, truth, run_arm, &(Clause){test, subject});
  }
  return test ? reins_code_run(self, test) : REINS_FLOW_NEXT;
}

static ReinsCodeFlow
run_try(ReinsMachine *self, const ReinsSyntax *node)
{
  guint try_depth = self->try_depth;
  self->try_depth = self->conditions->len + 1;
  ReinsCodeFlow flow = reins_code_run(self, node->first);
  self->try_depth = try_depth;
  const ReinsSyntax *next = reins_syntax_child(node, self->raised == REINS_UNSET ? 2 : 1);
  if (self->raised == REINS_UNSET && flow != REINS_FLOW_NEXT)
    return flow;
  self->raised = REINS_UNSET;
  return next ? reins_code_run(self, next) : REINS_FLOW_NEXT;
}

static ReinsCodeFlow
run_block(ReinsMachine *self, const ReinsSyntax *block)
{
  ReinsCodeFlow flow = REINS_FLOW_NEXT;
  for (const ReinsSyntax *each = block->first; each && flow == REINS_FLOW_NEXT; each = each->next)
    flow = reins_code_run(self, each);
  return flow;
}
/* NOLINTEND(misc-no-recursion) */

ReinsValue
reins_code_raise(ReinsMachine *self)
{
  self->error = reins_code_fail(self, _("The code raises an error here"));
  if (self->trial && self->try_depth > 0 && self->try_depth <= self->conditions->len)
    self->stop = reins_code_fail(
        self, _("Reins cannot follow an error that a branch raises and “try” catches"));
  return self->raised = self->error;
}

static void
declare_globals(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsCodeRecord *scope = self->frame->scope;
  for (const ReinsSyntax *name = node->first; name; name = name->next) {
    ReinsCodeVariable *variable = NULL;
    if (g_str_equal(node->text, "persistent")) {
      ReinsCodeVariable *kept = reins_code_declare(
          self, self->globals, reins_code_intern(self, "%u %s", node->line, name->text));
      if (kept->value == REINS_UNSET)
        kept->value = reins_code_wrap(self, reins_code_array(self, reins_code_matrix_shape(0, 0)));
      reins_code_link(self, scope, name->text, kept);
      continue;
    }
    for (const ReinsCodeRecord *outer = scope->outer; *node->text == 'n' && outer && !variable;
         outer = outer->outer)
      variable = reins_code_find(outer, name->text);
    variable = variable ? variable
                        : reins_code_declare(self, self->is_matlab ? self->globals : self->script,
                                             name->text);
    if (variable->value == REINS_UNSET && reins_code_get(scope, name->text) != REINS_UNSET)
      reins_code_set(self, variable->owner, &variable->value, reins_code_get(scope, name->text));
    reins_code_link(self, scope, name->text, variable);
  }
}

static void
run_import(ReinsMachine *self, const ReinsSyntax *node)
{
  const char *last = strrchr(node->text, '.'),
             *name = reins_code_intern(self, "%s", last ? last + 1 : node->text);
  const char *module = reins_code_intern(self, "%.*s", (int)strcspn(node->text, "."), node->text);
  reins_code_bind(self, node->first->text,
                  reins_code_is_library(module) ? reins_code_library_value(self, name, module, TRUE)
                                                : reins_code_unknown(self, name)->object.id,
                  NULL);
}

/* In a right-hand side it could do anything. Elsewhere it may be words between the statements. */
static void
run_unread(ReinsMachine *self, const ReinsSyntax *node)
{
  ReinsValue cause = reins_code_evaluate(self, node);
  if (self->trial)
    reins_code_forget(self, cause);
  for (const ReinsSyntax *name = node->first; name; name = name->next)
    if (!name->next || reins_code_look_up(self, name->text))
      reins_code_bind(self, name->text, cause, NULL);
}

static void
run_expression(ReinsMachine *self, const ReinsSyntax *node)
{
  if (node->kind == REINS_SYNTAX_STRING)
    return;
  ReinsValue value = reins_code_evaluate_base(self, node, 0);
  gboolean is_written =
      node->kind == REINS_SYNTAX_MATRIX || node->kind == REINS_SYNTAX_LIST ||
      node->kind == REINS_SYNTAX_ERROR ||
      (node->kind == REINS_SYNTAX_TRANSPOSE && node->first->kind == REINS_SYNTAX_MATRIX) ||
      (node->kind == REINS_SYNTAX_CALL &&
       reins_word_is_listed(reins_syntax_last_name(node->first), -1, "array matrix tensor"));
  if (!self->reader && is_written && self->frame->scope == self->script && self->script->count == 0)
    g_array_append_vals(self->unnamed, &(ReinsUnnamedValue){value, node->line}, 1);
}

/* NOLINTBEGIN(misc-no-recursion): reins_code_descend() bounds it */
static ReinsCodeFlow
dispatch(ReinsMachine *self, const ReinsSyntax *node)
{
  switch (node->kind) {
  case REINS_SYNTAX_BLOCK:
    return run_block(self, node);
  case REINS_SYNTAX_IF:
    return run_clauses(self, node->first, REINS_UNSET);
  case REINS_SYNTAX_SWITCH:
    return run_clauses(self, node->first->next, reins_code_evaluate(self, node->first));
  case REINS_SYNTAX_FOR:
  case REINS_SYNTAX_WHILE:
    return reins_code_run_loop(self, node);
  case REINS_SYNTAX_TRY:
    return run_try(self, node);
  case REINS_SYNTAX_BREAK:
  case REINS_SYNTAX_CONTINUE:
    return reins_code_leave(self, node->kind == REINS_SYNTAX_BREAK ? REINS_FLOW_BREAK
                                                                   : REINS_FLOW_CONTINUE);
  case REINS_SYNTAX_RETURN:
    reins_code_set(self, &self->frame->scope->object, self->frame->result,
                   node->first ? reins_code_evaluate(self, node->first) : REINS_NOTHING);
    return self->raised == REINS_UNSET ? reins_code_leave(self, REINS_FLOW_RETURN)
                                       : REINS_FLOW_GONE;
  case REINS_SYNTAX_RAISE:
    reins_code_raise(self);
    break;
  case REINS_SYNTAX_ASSIGNMENT:
    reins_code_run_assignment(self, node);
    break;
  case REINS_SYNTAX_UPDATE:
    reins_code_run_update(self, node);
    break;
  case REINS_SYNTAX_GLOBAL:
    declare_globals(self, node);
    break;
  case REINS_SYNTAX_IMPORT:
    run_import(self, node);
    break;
  case REINS_SYNTAX_FUNCTION:
    if (!self->is_matlab && !node->function->is_expression && node->function->name)
      reins_code_bind(self, node->function->name, reins_code_close(self, node->function), NULL);
    break;
  case REINS_SYNTAX_ERROR:
    if (node->count > 0)
      run_expression(self, node);
    run_unread(self, node);
    break;
  default:
    run_expression(self, node);
  }
  return REINS_FLOW_NEXT;
}

ReinsCodeFlow
reins_code_run(ReinsMachine *self, const ReinsSyntax *node)
{
  self->line = node->line;
  if (!reins_code_descend(self))
    return REINS_FLOW_GONE;
  ReinsCodeFlow flow = dispatch(self, node);
  self->depth--;
  /* Outside a right-hand side and a "try", a path goes on after an error that it may not raise. */
  if (!self->trial && self->try_depth == 0 && self->conditions->len == 0)
    self->raised = REINS_UNSET;
  return self->raised == REINS_UNSET ? flow : REINS_FLOW_GONE;
}
/* NOLINTEND(misc-no-recursion) */
