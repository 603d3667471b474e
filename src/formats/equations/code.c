/* Follows the right-hand-side function, and names what it found. */
#include "formats/equations/values.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

#define STEPS_FOR_TOKEN 16
#define LEAST_STEPS 100000

static void
add_states(ReinsInterpreter *self, ReinsValue result, guint line)
{
  if (result.kind != REINS_VALUE_VECTOR) {
    ReinsValue single = reins_value_scalar(self, result);
    result = reins_value_vector(self, 0);
    reins_value_append(self, &result, single, FALSE);
  }
  guint count = result.grows ? MAX(result.items->len, self->states->len) : result.items->len;
  g_autoptr(GArray) derivatives = reins_indices_new();
  for (guint i = 0; i < count; i++)
    reins_indices_add(derivatives,
                      reins_value_scalar(self, reins_value_item(self, result, i)).node);
  if (self->has_failed)
    return;
  if (self->whole_line && MAX(count, self->states->len) > 1)
    reins_reader_fault(self->reader, self->whole_line, "%s",
                       reins_refusal_text(REINS_REFUSE_MATRIX));
  else if (self->states->len > count)
    reins_reader_fault(self->reader, self->last_line, _("No equation gives the derivative of “%s”"),
                       reins_excerpt(reins_code_state(self, self->states->len - 1)->name).text);
  else if (count == 0)
    reins_reader_fault(self->reader, line, _("The function returns no value"));
  for (guint i = 0; i < count; i++)
    reins_dependence_add_state(self->reader->graph, reins_code_state(self, i)->node,
                               reins_indices_at(derivatives, i));
}

/* After x1 = x[0], the element x[1] needs another name than x1. */
static void
settle_names(ReinsInterpreter *self)
{
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsCodeSymbol *symbol = self->symbols->pdata[i];
    if (!g_hash_table_contains(self->by_node, GUINT_TO_POINTER(symbol->node)))
      continue;
    while (!symbol->is_renamed && !g_hash_table_add(self->names, (char *)symbol->name))
      symbol->name = reins_reader_print(self->reader, "%s*", symbol->name);
    reins_node_rename(self->reader->graph, symbol->node, symbol->name);
    if (symbol->is_input)
      reins_dependence_add_input(self->reader->graph, symbol->node, TRUE);
  }
}

static void
add_output(ReinsInterpreter *self, const char *name, const ReinsVariable *variable,
           gboolean declared)
{
  ReinsDependence *graph = self->reader->graph;
  gboolean is_many = variable->value.kind == REINS_VALUE_VECTOR;
  for (guint i = 0; i < (is_many ? variable->value.items->len : 1); i++) {
    ReinsValue value = is_many ? reins_value_item(self, variable->value, i) : variable->value;
    guint output = reins_node_symbol(
        graph, is_many ? reins_reader_print(self->reader, "%s%u", name, i + self->is_matlab) : name,
        variable->line);
    reins_node_define(graph, output, reins_value_scalar(self, value).node, variable->line);
    reins_dependence_add_output(graph, output, declared);
  }
}

static const ReinsCodeSymbol *
find_state(ReinsInterpreter *self, const char *name)
{
  for (guint i = 0; i < self->states->len; i++) {
    const ReinsCodeSymbol *state = self->states->pdata[i];
    if (state && g_str_equal(state->name, name))
      return state;
  }
  return NULL;
}

static void
add_declared_output(ReinsInterpreter *self, const ReinsDeclaration *declaration)
{
  const char *name = declaration->name.key;
  const ReinsVariable *variable = reins_code_look_up(self, name);
  const ReinsCodeSymbol *state = find_state(self, name);
  if (state)
    reins_dependence_add_output(self->reader->graph, state->node, TRUE);
  else if (variable && variable->value.kind != REINS_VALUE_STATES &&
           g_strcmp0(name, self->program->right_side->results[0]) != 0 &&
           !(declaration->may_be_prose && variable->was_read && *name == 'd'))
    add_output(self, name, variable, TRUE);
  else if (!declaration->may_be_prose)
    reins_reader_fault(self->reader, declaration->name.line, _("No equation gives the output “%s”"),
                       reins_excerpt(name).text);
}

/* A variable such as y1 is an output if the function has no other use for it. */
static void
add_outputs(ReinsInterpreter *self)
{
  const GArray *declarations = self->reader->declarations;
  for (guint i = 0; i < declarations->len; i++)
    if (g_array_index(declarations, ReinsDeclaration, i).role == REINS_ROLE_OUTPUT)
      add_declared_output(self, &g_array_index(declarations, ReinsDeclaration, i));
  const ReinsFunction *function = self->program->right_side;
  for (const ReinsToken *c = function->body; c < function->end; c++) {
    ReinsVariable *variable = c->type == REINS_TOKEN_NAME && reins_names_terminal(c->key, 'y')
                                  ? reins_code_look_up(self, c->key)
                                  : NULL;
    if (!variable || variable->was_read || variable->value.kind == REINS_VALUE_STATES ||
        g_hash_table_contains(self->names, c->key) ||
        g_strcmp0(c->key, function->results[0]) == 0 ||
        g_hash_table_contains(self->reader->roles, c->key))
      continue;
    add_output(self, c->key, variable, FALSE);
    variable->was_read = TRUE;
  }
}

static void
interpret(ReinsInterpreter *self)
{
  const ReinsProgram *program = self->program;
  if (program->time)
    reins_code_bind(
        self, program->time,
        (ReinsValue){.kind = REINS_VALUE_SCALAR, .node = REINS_NODE_CONSTANT, .is_time = TRUE});
  reins_code_bind(self, program->state,
                  (ReinsValue){program->state, .kind = REINS_VALUE_STATES, .varies = TRUE});
  ReinsValue result = reins_code_run(self);
  add_states(self, result, program->right_side->head->line);
  if (self->reader->result->faults->len > 0)
    return;
  if (self->whole_line && g_hash_table_add(self->names, (char *)program->state))
    *reins_code_state(self, 0) =
        (ReinsCodeSymbol){reins_code_state(self, 0)->node, program->state, .is_renamed = TRUE};
  settle_names(self);
  add_outputs(self);
  if (program->n_candidates > 1 && program->right_side->name)
    reins_remark(self->reader->result->remarks,
                 _("The function “%s” was read as the right-hand side."),
                 reins_excerpt(program->right_side->name).text);
}

void
reins_read_code(ReinsEquationReader *self, const char *text, ReinsDialect dialect)
{
  g_auto(ReinsProgram) program;
  reins_program_init(&program, self, text, dialect);
  if (!program.right_side) {
    reins_reader_fault(
        self, 0, _("No function has the time and the state as its arguments, as f(t, x) does"));
    return;
  }
  g_autoptr(GHashTable) variables = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
  g_autoptr(GHashTable) by_key = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) by_node = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GPtrArray) vectors = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  g_autoptr(GPtrArray) symbols = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GPtrArray) states = g_ptr_array_new();
  interpret(
      &(ReinsInterpreter){.reader = self,
                          .program = &program,
                          .is_matlab = dialect == REINS_DIALECT_MATLAB,
                          .c = program.right_side->head,
                          .scope = &(ReinsScope){program.right_side, variables},
                          .steps_left = LEAST_STEPS + (gsize)STEPS_FOR_TOKEN * program.tokens->len,
                          .vectors = vectors,
                          .symbols = symbols,
                          .states = states,
                          .by_key = by_key,
                          .by_node = by_node,
                          .names = names});
}
