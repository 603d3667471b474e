/* Decides which statements define a name, and makes scalar equations of the others. The order of
 * the statements does not matter. */
#include "formats/equations/symbols.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

/* Each finds the sizes that follow from those of the last. */
#define MOST_TRIALS 8

typedef struct {
  ReinsToken *start, *equals, *end;
  gboolean is_read; /* as a definition or an initial value */
} Statement;

static ReinsEquationSymbol *
symbol_of(ReinsSymbolTable *self, const ReinsToken *token)
{
  return token->type == REINS_TOKEN_NAME && !token->is_initial ? reins_symbol_find(self, token)
                                                               : NULL;
}

/* Whether it is an equation. Initial values and conditions such as t > 0 are passed over. */
static gboolean
check_statement(ReinsEquationReader *reader, const ReinsToken *start, const ReinsToken *end)
{
  const ReinsToken *equals = reins_statement_equals(start);
  gboolean is_condition = FALSE;
  for (const ReinsToken *c = start; c < end; c++) {
    if (c->type == REINS_TOKEN_FAULT)
      return reins_reader_fault_unexpected(reader, c);
    is_condition |= c < equals && (c->is_initial || reins_token_is_any(c, REINS_COMPARISONS "i"));
  }
  if (is_condition)
    return FALSE;
  if (equals == end)
    return reins_reader_fault(reader, start->line, _("This is not an equation: it has no “=”"));
  for (const ReinsToken *c = equals; c < end; c = reins_statement_equals(c + 1))
    if (c == start || reins_statement_equals(c + 1) == c + 1)
      return reins_reader_fault(reader, c->line, _("The equation is not complete"));
  return TRUE;
}

/* a = b = c is two. */
static GArray *
list_equations(ReinsEquationReader *reader, const GArray *tokens)
{
  GArray *statements = g_array_new(FALSE, FALSE, sizeof(Statement));
  for (ReinsToken *c = reins_token_at(tokens, 0), *end; c->type != REINS_TOKEN_END; c = end + 1) {
    end = (ReinsToken *)reins_statement_end(c);
    if (!check_statement(reader, c, end))
      continue;
    for (ReinsToken *equals; (equals = (ReinsToken *)reins_statement_equals(c)) < end;
         c = equals + 1)
      g_array_append_vals(
          statements, &(Statement){c, equals, (ReinsToken *)reins_statement_equals(equals + 1)}, 1);
  }
  return statements;
}

static Statement *
statement_at(const GArray *statements, guint index)
{
  return &g_array_index(statements, Statement, index);
}

/* x(k) = x(k-1) says the same as x(k+1) = x(k). */
static void
shift_forwards(GArray *statements)
{
  for (guint i = 0; i < statements->len; i++)
    for (const ReinsToken *c = statement_at(statements, i)->start;
         c < statement_at(statements, i)->equals; c++)
      if (c->order > 0)
        return;
  for (guint i = 0; i < statements->len; i++) {
    Statement *each = statement_at(statements, i);
    gboolean looks_back = FALSE;
    for (const ReinsToken *c = each->start; c < each->end; c++)
      looks_back |= c->order < 0;
    for (ReinsToken *c = each->start; looks_back && c < each->end; c++)
      c->order += c->is_timed;
  }
}

static gboolean
has_arguments(const ReinsToken *name, const ReinsToken *end)
{
  const ReinsToken *closer = reins_bracket_end(name + 1, end);
  for (const ReinsToken *c = name + 2; c < closer; c = reins_bracket_end(c, closer) + 1)
    if (reins_token_is(c, ','))
      return TRUE;
  return FALSE;
}

static void
count_mentions(ReinsSymbolTable *self, const Statement *statement)
{
  for (const ReinsToken *c = statement->start; c < statement->end; c++) {
    ReinsEquationSymbol *symbol = symbol_of(self, c);
    if (!symbol)
      continue;
    gboolean is_left = c < statement->equals;
    if (c->order > 0 && is_left && !symbol->is_on_left) {
      symbol->is_on_left = symbol->is_state = TRUE;
      symbol->spelling = c->spelling;
    }
    symbol->is_state |=
        c->order > 0 && !self->notation.step && !reins_symbol_is_input(self, symbol);
    if (c->order > 0 && symbol->derivative_line == 0)
      symbol->derivative_line = c->line;
    symbol->lowest = MIN(symbol->lowest, c->order);
    symbol->highest = MAX(symbol->highest, c->order);
    symbol->n_plain += c->order == 0;
    symbol->n_raised += reins_token_is(c + 1, '^');
    symbol->n_bare += !reins_token_is(c + 1, '(');
    symbol->is_called |= reins_token_is(c + 1, '(') && has_arguments(c, statement->end);
    symbol->is_no_flow |= c->order == 0 || c->n_primes > 0 || c->is_whole || self->notation.step;
    symbol->is_timed |= c->is_timed;
    symbol->is_bold |= c->is_bold;
    self->notation.has_matrices |= g_str_equal(c->key, "diag");
  }
}

/* f(a, b) on the left. */
static gboolean
defines_function(const Statement *statement)
{
  const ReinsToken *c = statement->start;
  if (!reins_token_is(++c, '('))
    return FALSE;
  while (c[1].type == REINS_TOKEN_NAME && reins_token_is(c + 2, ','))
    c += 2;
  return c[1].type == REINS_TOKEN_NAME && reins_token_is(c + 2, ')') && c + 3 == statement->equals;
}

static gboolean
has_names(const ReinsToken *c, const ReinsToken *end)
{
  while (c < end && (c->type != REINS_TOKEN_NAME || reins_word_is_listed(c->key, -1, "π T")))
    c++;
  return c < end;
}

/* In q = ṁ T, the name q is being defined and ṁ is a flow; but V = L i' + R i gives i'. */
static gboolean
gives_derivative(ReinsSymbolTable *self, const Statement *statement,
                 const ReinsEquationSymbol *left)
{
  for (const ReinsToken *c = statement->equals; c < statement->end; c++) {
    const ReinsEquationSymbol *symbol = c->order > 0 ? symbol_of(self, c) : NULL;
    if (symbol && symbol->is_state && !symbol->is_on_left && c->order == symbol->highest &&
        !reins_symbol_is_output(self, left) &&
        (reins_symbol_is_input(self, left) || left->n_plain == 1 || symbol->n_plain > 0))
      return TRUE;
  }
  return FALSE;
}

/* Those with no derivative on the right come first, since they may explain one. */
static void
claim_name(ReinsSymbolTable *self, Statement *statement, gboolean is_early)
{
  const ReinsToken *name = statement->start, *right = statement->equals + 1;
  ReinsEquationSymbol *symbol = symbol_of(self, name);
  if (statement->is_read || !symbol ||
      (name + 1 < statement->equals && !defines_function(statement)))
    return;
  /* S = 990 is an initial value. */
  statement->is_read = (symbol->is_state ? name->order < symbol->highest
                                         : g_str_equal(name->key, self->notation.time) &&
                                               reins_symbol_is_free(self, symbol)) &&
                       !has_names(right, statement->end);
  gboolean is_vector =
      reins_token_is(right, '[') && reins_bracket_end(right, statement->end) + 5 > statement->end;
  if (statement->is_read || name->order != 0 || symbol->definition ||
      (symbol->is_on_left && !is_vector))
    return;
  for (const ReinsToken *c = right; is_early && !is_vector && c < statement->end; c++)
    if (c->order > 0)
      return;
  if (!is_vector && gives_derivative(self, statement, symbol)) {
    symbol->stands_alone = TRUE;
    return;
  }
  statement->is_read = TRUE;
  symbol->definition = name;
  symbol->line = name->line;
  symbol->is_state &= is_vector;
}

/* x' = v, beside an equation for x'', gives v; and S + I = N gives N. */
static void
claim_right_name(ReinsSymbolTable *self, const Statement *statement)
{
  ReinsEquationSymbol *symbol =
      statement->equals + 2 == statement->end ? symbol_of(self, statement->end - 1) : NULL;
  if (statement->is_read || !symbol || symbol->is_state || symbol->definition ||
      reins_symbol_is_input(self, symbol) ||
      reins_reader_has_role(self->reader, symbol->key, REINS_ROLE_PARAMETER))
    return;
  /* x = x₀ may be an initial value. */
  const ReinsToken *left = statement->start;
  if (left + 1 == statement->equals && left->order == 0 && !reins_symbol_is_output(self, symbol))
    return;
  symbol->stands_alone = TRUE;
  for (const ReinsToken *c = statement->start; c < statement->equals; c++)
    if (reins_token_is(c, 'd') ||
        (symbol_of(self, c) && c->order > 0 && c->order == symbol_of(self, c)->highest))
      return;
  symbol->is_implicit = TRUE;
}

/* A u that is computed from other variables is feedback. */
static gboolean
has_variables(ReinsSymbolTable *self, ReinsExpr expr)
{
  g_autoptr(GArray) leaves = reins_expr_list_symbols(self->graph, expr);
  for (guint i = 0; i < leaves->len; i++) {
    const ReinsVariable *variable = reins_variable_of(self, reins_indices_at(leaves, i));
    if (variable &&
        (variable->symbol->is_state || variable->symbol->is_implicit ||
         reins_reader_has_role(self->reader, variable->symbol->key, REINS_ROLE_UNKNOWN) ||
         reins_symbol_is_input(self, variable->symbol)))
      return TRUE;
  }
  return FALSE;
}

static void
read_definition(ReinsSymbolTable *self, ReinsEquationSymbol *symbol)
{
  const ReinsToken *name = symbol->definition, *equals = reins_statement_equals(name);
  ReinsMathValue value = reins_parse_expression(
      self, equals + 1, reins_statement_equals(equals + 1), name + 1 < equals ? name : NULL);
  symbol->value = value.n_rows > 0 ? value : reins_math_scalar(REINS_UNDEFINED);
  ReinsScalarEquation equation = {reins_symbol_variable(self, symbol, 0), value.scalar, name->line};
  gboolean is_declared = reins_reader_has_role(self->reader, symbol->key, REINS_ROLE_INPUT);
  /* A u that no other equation has feeds nothing back, as in Kirchhoff's u = R i + v. */
  symbol->is_feedback =
      !is_declared && reins_names_terminal(symbol->key, 'u') &&
      (value.entries || (symbol->n_plain > 1 && has_variables(self, value.scalar)));
  equation.is_optional = (is_declared || reins_symbol_is_input(self, symbol)) && !value.entries &&
                         has_variables(self, value.scalar);
  symbol->is_used |= equation.is_optional;
  symbol->is_implicit &= !reins_symbol_is_input(self, symbol);
  if (symbol->is_implicit && value.entries && !self->is_trial)
    reins_reader_fault(self->reader, name->line, _("The vector or matrix “%s” depends on itself"),
                       reins_excerpt(symbol->spelling).text);
  if (symbol->is_implicit || equation.is_optional)
    g_array_append_val(self->equations, equation);
  /* u = [F; G] names the inputs. */
  gboolean names_inputs = is_declared || symbol->is_feedback;
  for (guint i = 0; names_inputs && value.entries && i < reins_math_size(value); i++) {
    const ReinsVariable *entry = reins_variable_of(self, value.entries[i]);
    if (entry && reins_symbol_is_free(self, entry->symbol))
      g_hash_table_insert(self->reader->roles, (char *)entry->symbol->key,
                          GUINT_TO_POINTER(REINS_ROLE_INPUT + 1));
  }
}

/* Each after those that it mentions, by a depth-first search with a stack of its own. */
static void
read_definitions(ReinsSymbolTable *self, ReinsEquationSymbol *root)
{
  typedef struct {
    ReinsEquationSymbol *symbol;
    const ReinsToken *c;
  } Visit;
  g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Visit));
  for (ReinsEquationSymbol *next = root; next || path->len > 0;) {
    if (next && next->definition && !next->is_visited) {
      next->is_visited = TRUE;
      g_array_append_vals(path, &(Visit){next, reins_statement_equals(next->definition)}, 1);
    }
    Visit *visit = &g_array_index(path, Visit, path->len - 1);
    next = symbol_of(self, ++visit->c);
    if (next && reins_token_is_argument(visit->symbol->definition, visit->c))
      next = NULL;
    if (reins_token_ends_statement(visit->c) || reins_token_is(visit->c, '=')) {
      read_definition(self, visit->symbol);
      path->len--;
    }
  }
}

/* In ẋ = v, a name with no size takes that of the other side. */
static void
pass_size(ReinsSymbolTable *self, const ReinsToken *start, const ReinsToken *end,
          ReinsMathValue other)
{
  ReinsEquationSymbol *symbol = start + 1 == end ? symbol_of(self, start) : NULL;
  if (symbol && !symbol->definition && symbol->size == 0 && other.entries && other.n_columns == 1) {
    symbol->size = other.n_rows;
    self->has_new_size = TRUE;
  }
}

static void
read_equation(ReinsSymbolTable *self, const Statement *statement)
{
  const ReinsToken *start = statement->start;
  ReinsMathValue right = reins_parse_expression(self, statement->equals + 1, statement->end, NULL);
  pass_size(self, start, statement->equals, right);
  ReinsMathValue left = reins_parse_expression(self, start, statement->equals, NULL);
  pass_size(self, statement->equals + 1, statement->end, left);
  if (left.n_rows == 0 || right.n_rows == 0)
    return;
  if ((left.n_rows != right.n_rows || left.n_columns != right.n_columns) &&
      (left.entries || left.scalar != REINS_ZERO) &&
      (right.entries || right.scalar != REINS_ZERO)) {
    if (!self->is_trial)
      reins_reader_fault(self->reader, start->line,
                         _("The sizes %u×%u and %u×%u do not fit together"), left.n_rows,
                         left.n_columns, right.n_rows, right.n_columns);
    return;
  }
  const ReinsEquationSymbol *name = start + 1 == statement->equals ? symbol_of(self, start) : NULL;
  for (guint i = 0; i < MAX(reins_math_size(left), reins_math_size(right)); i++) {
    ReinsScalarEquation equation = {
        reins_math_entry(left, i), reins_math_entry(right, i), start->line,
        .repeats = name && (name->definition || name->is_state) ? name : NULL};
    /* [a; b] = … gives a and b. */
    const ReinsVariable *entry =
        reins_token_is(start, '[') ? reins_variable_of(self, equation.left) : NULL;
    if (entry && !entry->symbol->is_state && !reins_symbol_is_input(self, entry->symbol))
      entry->symbol->is_implicit = !self->is_trial;
    if (equation.left != equation.right)
      g_array_append_val(self->equations, equation);
  }
}

static void
read_all(ReinsSymbolTable *self, const GArray *statements)
{
  self->equations->len = 0;
  self->n_entries = 0;
  self->has_new_size = FALSE;
  g_ptr_array_set_size(self->matrices, 0);
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    symbol->is_visited = FALSE;
    symbol->value = (ReinsMathValue){0};
  }
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    if (symbol->definition && !symbol->is_visited && !reins_stopped_at(self->reader->progress, i))
      read_definitions(self, symbol);
  }
  for (guint i = 0; i < statements->len && !reins_stopped_at(self->reader->progress, i); i++)
    if (!statement_at(statements, i)->is_read)
      read_equation(self, statement_at(statements, i));
}

/* Beside the states x₁ to xₙ, an x with no other meaning is their vector. */
static void
size_whole_state(ReinsSymbolTable *self, ReinsEquationSymbol *whole)
{
  if (!reins_symbol_is_free(self, whole) || !(whole->is_bold || g_str_equal(whole->key, "x")))
    return;
  for (guint count = 0;; count++) {
    const ReinsEquationSymbol *part = g_hash_table_lookup(
        self->by_key, reins_reader_print(self->reader, "%s%u", whole->key, count + 1));
    if (!part || !part->is_state) {
      whole->size = count > 1 ? count : 0;
      return;
    }
  }
}

/* ẋ = Ax + Bu, where nothing says that A is a number. */
static void
refuse_state_space(ReinsSymbolTable *self, const GArray *tokens)
{
  guint n_states = 0;
  for (guint i = 0; i < self->symbols->len; i++)
    n_states += ((const ReinsEquationSymbol *)self->symbols->pdata[i])->is_on_left;
  for (const ReinsToken *c = reins_token_at(tokens, 0); n_states == 1 && c->type != REINS_TOKEN_END;
       c++) {
    const ReinsToken *next = c + 1 + reins_token_is(c + 1, '*');
    if (reins_token_is_word(c, "A") && !c->is_quoted && symbol_of(self, next) && next->order == 0 &&
        symbol_of(self, next)->is_on_left && reins_word_is_listed(next->key, -1, "x X z") &&
        !reins_symbol_find(self, c)->definition &&
        !g_hash_table_contains(self->reader->roles, c->key))
      reins_reader_fault(self->reader, c->line,
                         _("The size of the matrix “%s” is not known; write it out, as in "
                           "A = [a b; c d], or list it after “parameters:” if it is a number"),
                         "A");
  }
}

void
reins_read_mathematics(ReinsEquationReader *self, const char *text)
{
  g_auto(ReinsSymbolTable) table;
  reins_symbol_table_init(&table, self);
  g_autoptr(GArray) words = reins_read_statements(self, &table.notation, text);
  g_autoptr(GArray) tokens = reins_split_products(self, &table.notation, words, NULL);
  g_clear_pointer(&words, g_array_unref);
  g_autoptr(GArray) statements = list_equations(self, tokens);
  self->step = table.notation.step;
  self->dynamics.is_discrete = table.notation.step != 0;
  self->dynamics.time = reins_expr_fresh(table.graph);
  if (table.notation.step)
    shift_forwards(statements);
  for (guint i = 0; i < statements->len; i++)
    count_mentions(&table, statement_at(statements, i));
  for (int is_early = TRUE; is_early >= FALSE; is_early--)
    for (guint i = 0; i < statements->len; i++)
      claim_name(&table, statement_at(statements, i), is_early);
  for (guint i = 0; i < statements->len; i++)
    claim_right_name(&table, statement_at(statements, i));

  for (guint i = 0; i < table.symbols->len; i++)
    size_whole_state(&table, table.symbols->pdata[i]);
  table.is_trial = table.has_new_size = table.notation.has_matrices;
  for (int i = 0; i < MOST_TRIALS && table.has_new_size; i++)
    read_all(&table, statements);
  table.is_trial = FALSE;
  read_all(&table, statements);
  refuse_state_space(&table, tokens);
  if (self->result->faults->len == 0 && !reins_progress_stopped(self->progress))
    reins_find_quantities(&table, statements->len > 0);
}
