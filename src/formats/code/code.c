/* Runs a script, and settles which of its models is meant. */
#include "formats/code/code.h"

#include "base/place.h"
#include "formats/code/candidates.h"
#include "formats/code/machine.h"

#include <glib/gi18n.h>

#define MOST_SWEPT 12

typedef struct {
  ReinsEquationReader *reader;
  ReinsProgram *program;
  const char *wanted;          /* what follows "model:", or NULL */
  const ReinsFunction *target; /* where no solver says which function it is */
  gboolean is_adopted, has_others;
  GHashTable *swept;
} Search;

static const char *
name_by_line(Search *self, const ReinsFunction *function)
{
  return reins_reader_print(self->reader, "line %u", function->line);
}

static gboolean
is_called(Search *self, const ReinsFunction *function, const char *name)
{
  return g_strcmp0(function->name, name) == 0 || g_str_equal(name_by_line(self, function), name);
}

/* In a comment it may be words, so it counts only where it names a function. */
static const char *
find_wanted(Search *self)
{
  g_autoptr(GRegex) regex = g_regex_new("^[ \\t]*[%#]+[ \\t]*model: *([^\\n]*?)[ \\t]*$",
                                        G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  g_regex_match(regex, self->program->text, 0, &match);
  g_autofree char *name = g_match_info_fetch(match, 1);
  for (guint i = 0; name && i < self->program->functions->len; i++)
    if (is_called(self, self->program->functions->pdata[i], name))
      return reins_reader_print(self->reader, "%s", name);
  return NULL;
}

static gboolean
refuse_two(Search *self, const ReinsFunction *first, const ReinsFunction *second)
{
  gboolean has_names = first->name && second->name && first->name != second->name;
  ReinsExcerpt one = reins_excerpt(has_names ? first->name : name_by_line(self, first));
  ReinsExcerpt other = reins_excerpt(has_names ? second->name : name_by_line(self, second));
  return reins_reader_fault(self->reader, second->line,
                            /* Translators: keep “model:”. */
                            _("There are two models here, “%s” and “%s”; choose one with a comment "
                              "such as “%s model: %s”"),
                            one.text, other.text,
                            self->program->flags & REINS_CODE_MATLAB ? "%" : "#", other.text);
}

static gboolean
choose_target(Search *self)
{
  for (guint i = self->program->functions->len; self->wanted && i-- > 0;)
    if (is_called(self, self->program->functions->pdata[i], self->wanted))
      self->target = self->program->functions->pdata[i];
  if (self->target)
    return TRUE;
  g_autoptr(GPtrArray) candidates = reins_code_list_candidates(self->program, &self->has_others);
  if (candidates->len > 1)
    return refuse_two(self, candidates->pdata[0], candidates->pdata[1]);
  self->is_adopted = candidates->len == 0;
  self->target =
      self->is_adopted ? reins_code_adopt_statements(self->program) : candidates->pdata[0];
  return self->target != NULL;
}

static void
drop_unwanted(Search *self, ReinsMachine *code)
{
  gboolean has_any = FALSE;
  for (guint i = 0; i < code->models->len; i++)
    has_any |= !((ReinsCodeTrial *)code->models->pdata[i])->is_absent;
  for (guint i = code->models->len; !self->target && i-- > 0;) {
    const ReinsCodeTrial *trial = code->models->pdata[i];
    if (self->wanted ? !trial->function || !is_called(self, trial->function, self->wanted)
                     : trial->is_absent && trial->is_argument && has_any)
      g_ptr_array_remove_index(code->models, i);
  }
}

/* A function that has a solver's call runs too, though nothing calls it. */
static ReinsMachine *
run(Search *self)
{
  ReinsMachine *code = reins_code_machine_new(self->program, self->reader, self->reader->progress);
  code->swept = self->swept;
  code->target = self->target;
  if (!self->is_adopted)
    reins_code_run_script(code);
  gboolean has_run = code->models->len > 0;
  for (guint i = 0; i < self->program->functions->len && !has_run && !self->is_adopted; i++) {
    const ReinsFunction *each = self->program->functions->pdata[i];
    gboolean is_main = code->is_matlab && i == 0 && !each->is_expression &&
                       !each->parameters->first && each != self->target;
    if (!g_hash_table_contains(code->scopes, each) && !each->is_class && !each->is_script &&
        (is_main || (!self->target && reins_code_calls_solver(self->program, each->body))))
      reins_code_call_blindly(code, each);
  }
  if (self->target && code->models->len == 0) {
    ReinsValue closure = reins_code_instantiate(code, self->target);
    if (code->models->len == 0)
      reins_code_meet_target(code, closure, &(ReinsCodeCall){"", .makes_up = TRUE});
  }
  drop_unwanted(self, code);
  GHashTableIter each;
  gpointer name = NULL;
  for (g_hash_table_iter_init(&each, code->absent);
       code->is_matlab && g_hash_table_iter_next(&each, &name, NULL);)
    g_ptr_array_add(self->reader->result->undefined, g_strdup(name));
  return code;
}

static gboolean
are_equal(const ReinsCodeTrial *one, const ReinsCodeTrial *other)
{
  return one->fault == REINS_UNSET && other->fault == REINS_UNSET &&
         one->n_states == other->n_states &&
         memcmp(one->derivatives->data, other->derivatives->data,
                one->n_states * sizeof(ReinsValue)) == 0;
}

/* Whether it has found a parameter that the two calls give different values. */
static gboolean
add_swept(Search *self, const ReinsCodeTrial *one, const ReinsCodeTrial *other)
{
  for (guint i = 0; i < one->parameters->len && g_hash_table_size(self->swept) < MOST_SWEPT; i++) {
    ReinsNamedValue each = g_array_index(one->parameters, ReinsNamedValue, i);
    gpointer value = NULL;
    if (g_hash_table_lookup_extended(other->values, each.name, NULL, &value) &&
        GPOINTER_TO_UINT(value) != each.value && g_hash_table_add(self->swept, (char *)each.name))
      return TRUE;
  }
  return FALSE;
}

/* It has the arcs of both. */
static void
blend(ReinsMachine *code, ReinsCodeTrial *one, const ReinsCodeTrial *other)
{
  ReinsExpr share = reins_expr_fresh(code->graph);
  for (guint i = 0; i < one->n_states; i++) {
    ReinsValue *own = reins_code_values(one->derivatives) + i;
    *own = reins_expr_add(
        code->graph, *own,
        reins_expr_multiply(
            code->graph, share,
            reins_expr_subtract(code->graph, reins_code_values(other->derivatives)[i], *own)));
  }
  code->reader->dynamics.only_arcs_since = _("the script runs it with different arrays or options");
}

static gboolean
report(Search *self, ReinsMachine *code, ReinsValue fault)
{
  const ReinsCodeText *poison = reins_code_as(code, fault, REINS_VALUE_POISON);
  return !poison || reins_reader_fault(self->reader, poison->line, "%s", poison->text);
}

static void
finish(Search *self, ReinsMachine *code, const ReinsCodeTrial *model)
{
  ReinsEquationReader *reader = self->reader;

  reins_code_hand_over(code, model);
  reader->dynamics.is_discrete =
      model->is_discrete || (self->target && reins_code_is_discrete(model->function));
  if (self->has_others && model->function->name)
    reins_remark(reader->result->remarks, _("The function “%s” was read as the right-hand side."),
                 reins_excerpt(model->function->name).text);
  for (guint i = 0; i < model->parameters->len; i++)
    if (g_hash_table_contains(self->swept,
                              g_array_index(model->parameters, ReinsNamedValue, i).name))
      reins_remark(reader->result->remarks,
                   _("The script gives “%s” several values, so it has a general one."),
                   reins_excerpt(g_array_index(model->parameters, ReinsNamedValue, i).name).text);
}

/* FALSE where the script must run again. */
static gboolean
settle(Search *self, ReinsMachine *code)
{
  ReinsCodeTrial *model = code->models->pdata[0];
  if (self->target && reins_code_is_of_second_order(self->target))
    return !reins_reader_fault(
        self->reader, self->target->line,
        _("The function seems to give second derivatives; add one that takes the whole "
          "state, with the velocities, and gives its first derivative"));
  /* An anonymous function may only call one that is missing. */
  for (guint i = 0; i < code->models->len; i++) {
    const ReinsCodeTrial *each = code->models->pdata[i];
    if ((!each->function || !each->function->name) && !report(self, code, each->fault))
      return TRUE;
  }
  g_return_val_if_fail(model->function, TRUE);
  for (guint i = 1; i < code->models->len; i++) {
    const ReinsCodeTrial *other = code->models->pdata[i];
    if (other->function && model->function != other->function && !are_equal(model, other))
      return !refuse_two(self, model->function, other->function);
  }
  for (guint i = 0; i < code->models->len; i++) {
    const ReinsCodeTrial *other = code->models->pdata[i];
    if (!report(self, code, other->fault))
      return TRUE;
    if (other->n_states != model->n_states)
      return !reins_reader_fault(
          self->reader, model->function->line,
          _("The script runs this function with different numbers of states; keep one call"));
    if (!are_equal(model, other) && add_swept(self, model, other))
      return FALSE;
  }
  g_autoptr(GArray) first = g_array_copy(model->derivatives);
  for (guint i = 1; i < code->models->len; i++) {
    const ReinsCodeTrial *other = code->models->pdata[i];
    if (memcmp(first->data, other->derivatives->data, first->len * sizeof(ReinsValue)) != 0)
      blend(code, model, other);
  }
  finish(self, code, model);
  return TRUE;
}

static void
refuse_text(Search *self)
{
  const ReinsSyntax *error = self->program->first_error;
  if (self->reader->result->faults->len > 0)
    return;
  if (error)
    reins_reader_fault(self->reader, error->line, "%s", error->text);
  else
    reins_reader_fault(
        self->reader, 0,
        _("No function has the time and the state as its arguments, as f(t, x) does"));
}

static ReinsCodeFlags
flags_of(ReinsDialect dialect)
{
  return dialect == REINS_DIALECT_MATLAB ? REINS_CODE_MATLAB : REINS_CODE_PYTHON;
}

static gboolean
sets_mass_matrix(const ReinsSyntax *node, gconstpointer data)
{
  return (node->kind == REINS_SYNTAX_KEYWORD || node->kind == REINS_SYNTAX_STRING) &&
         g_str_equal(node->text, "MassMatrix");
}

void
reins_read_code(ReinsEquationReader *reader, const char *text, ReinsDialect dialect)
{
  g_autoptr(ReinsProgram) program = reins_program_parse(text, flags_of(dialect), reader->progress);
  g_autoptr(GHashTable) swept = g_hash_table_new(NULL, NULL);
  Search self = {reader, program, .swept = swept};
  self.wanted = find_wanted(&self);
  const ReinsSyntax *mass = reins_syntax_find(program->body, sets_mass_matrix, NULL);
  if (mass && dialect == REINS_DIALECT_MATLAB &&
      reins_syntax_find(program->body, reins_syntax_is_name, "ode")) {
    reins_reader_fault(reader, mass->line,
                       /* Translators: keep the code. */
                       _("Reins does not read the mass matrix of an ode object; call ode45 with "
                         "odeset('Mass', M)"));
    return;
  }
  for (gboolean has_solver = reins_code_calls_solver(program, program->body);;) {
    if (!has_solver && !self.target && !choose_target(&self)) {
      refuse_text(&self);
      return;
    }
    g_autoptr(ReinsMachine) code = run(&self);
    const ReinsCodeTrial *only = code->models->len > 0 ? code->models->pdata[0] : NULL;
    if (!report(&self, code, code->stop))
      return;
    /* The solver may stand in a function that is given the model. */
    has_solver = has_solver && only && !(only->is_absent && only->is_argument);
    if (only && (has_solver || self.target) && settle(&self, code))
      return;
  }
}

gboolean
reins_code_has_matrices(const char *text, ReinsDialect dialect)
{
  dialect =
      dialect == REINS_DIALECT_MATHEMATICS && !strstr(text, "[[") ? REINS_DIALECT_MATLAB : dialect;
  g_autoptr(ReinsProgram) program = reins_program_parse(text, flags_of(dialect), NULL);
  return reins_code_is_about_matrices(program);
}

gboolean
reins_code_recognise(const char *text, ReinsDialect dialect)
{
  g_autoptr(ReinsProgram) program = reins_program_parse(text, flags_of(dialect), NULL);
  gboolean has_others = FALSE;
  g_autoptr(GPtrArray) candidates = reins_code_list_candidates(program, &has_others);
  return candidates->len > 0 || reins_code_calls_solver(program, program->body) ||
         reins_code_adopt_statements(program);
}
