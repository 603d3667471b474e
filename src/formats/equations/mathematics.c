/* Decides what each statement says: which derivative it gives, or which name it defines. The order
 * of the statements does not matter. */
#include "formats/equations/symbols.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

typedef struct {
  ReinsToken *start, *equals, *end;
  const ReinsToken *derivative; /* that it gives */
  const ReinsToken *defined;    /* or the name that it defines */
} Statement;

static ReinsEquationSymbol *
symbol_of(ReinsSymbolTable *self, const ReinsToken *token)
{
  return token->type == REINS_TOKEN_NAME && !token->is_initial ? reins_symbol_find(self, token)
                                                               : NULL;
}

/* Whether it is an equation. Initial values and conditions such as t > 0 are passed over. */
static gboolean
check_statement(ReinsEquationReader *reader, const Statement *statement)
{
  gboolean is_condition = FALSE;
  for (const ReinsToken *c = statement->start; c < statement->end; c++) {
    if (c->type == REINS_TOKEN_FAULT)
      return reins_reader_fault_unexpected(reader, c);
    is_condition |= c < statement->equals && (c->is_initial || reins_token_is_any(c, "<>"));
  }
  if (is_condition)
    return FALSE;
  if (statement->equals == statement->end)
    return reins_reader_fault(reader, statement->start->line,
                              _("This is not an equation: it has no “=”"));
  if (statement->equals == statement->start || statement->equals + 1 == statement->end)
    return reins_reader_fault(reader, statement->equals->line, _("The equation is not complete"));
  return TRUE;
}

static GArray *
list_equations(ReinsEquationReader *reader, const GArray *tokens)
{
  GArray *statements = g_array_new(FALSE, FALSE, sizeof(Statement));
  for (ReinsToken *c = reins_token_at(tokens, 0); c->type != REINS_TOKEN_END;) {
    Statement statement = {c, (ReinsToken *)reins_statement_equals(c),
                           (ReinsToken *)reins_statement_end(c)};
    if (check_statement(reader, &statement))
      g_array_append_val(statements, statement);
    c = statement.end + 1;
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

static void
count_orders(ReinsSymbolTable *self, const Statement *statement)
{
  for (const ReinsToken *c = statement->start; c < statement->end; c++) {
    ReinsEquationSymbol *symbol = symbol_of(self, c);
    if (!symbol)
      continue;
    symbol->lowest = MIN(symbol->lowest, c->order);
    symbol->highest = MAX(symbol->highest, c->order);
    symbol->n_plain += c->order == 0;
  }
}

static gboolean
is_input(ReinsSymbolTable *self, const ReinsEquationSymbol *symbol)
{
  return reins_reader_has_role(self->reader, symbol->key, REINS_ROLE_INPUT) ||
         (reins_names_terminal(symbol->key, 'u') &&
          !g_hash_table_contains(self->reader->roles, symbol->key));
}

static gboolean
has_zero_before(const Statement *statement, const ReinsToken *c)
{
  c -= c > statement->start && reins_token_is(c - 1, '*');
  return c > statement->start && c[-1].type == REINS_TOKEN_NUMBER && c[-1].number == 0;
}

/* The first highest derivative before @end that has no equation yet, and how many there are. */
static const ReinsToken *
find_open_derivative(ReinsSymbolTable *self, const Statement *statement, const ReinsToken *end,
                     guint *count)
{
  const ReinsToken *found = NULL;
  *count = 0;
  for (const ReinsToken *c = statement->start; c < end; c++) {
    const ReinsEquationSymbol *symbol = c->order > 0 ? symbol_of(self, c) : NULL;
    if (symbol && !symbol->is_state && c->order == symbol->highest &&
        !has_zero_before(statement, c) && (c < statement->equals || !is_input(self, symbol))) {
      found = found ? found : c;
      ++*count;
    }
  }
  return found;
}

/* In q = ṁ T, the name q is being defined and ṁ is a flow; in V = L i' + R i, i is a state. */
static gboolean
is_rather_definition(ReinsSymbolTable *self, const Statement *statement,
                     const ReinsToken *derivative)
{
  const ReinsEquationSymbol *left =
      statement->start + 1 == statement->equals ? symbol_of(self, statement->start) : NULL;
  return left && !left->is_state && !is_input(self, left) &&
         (reins_names_terminal(left->key, 'y') ||
          reins_reader_has_role(self->reader, left->key, REINS_ROLE_OUTPUT) ||
          (left->n_plain > 1 && symbol_of(self, derivative)->n_plain == 0));
}

typedef enum {
  ALONE_ON_LEFT,
  ON_LEFT,
  ANYWHERE,
} Place;

static void
claim_derivative(ReinsSymbolTable *self, Statement *statement, Place place)
{
  guint count;
  const ReinsToken *derivative = find_open_derivative(
      self, statement, place == ANYWHERE ? statement->end : statement->equals, &count);
  if (statement->derivative || !derivative || (place == ALONE_ON_LEFT && count > 1) ||
      (place == ANYWHERE && is_rather_definition(self, statement, derivative)))
    return;
  ReinsEquationSymbol *symbol = symbol_of(self, derivative);
  statement->derivative = derivative;
  symbol->is_state = TRUE;
  symbol->spelling = derivative->spelling;
  symbol->line = derivative->line;
}

/* A flow such as Q̇ is a name of its own, where there is no Q. */
static void
name_flows(ReinsSymbolTable *self, const Statement *statement)
{
  for (ReinsToken *c = statement->start; c < statement->end; c++) {
    const ReinsEquationSymbol *symbol = c->order > 0 ? symbol_of(self, c) : NULL;
    if (!symbol || symbol->is_state)
      continue;
    if (symbol->n_plain > 0 || c->is_primed || c->is_whole || is_input(self, symbol))
      reins_reader_fault(self->reader, c->line, _("No equation gives the derivative of “%s”"),
                         reins_excerpt(c->spelling).text);
    c->key = reins_reader_print(self->reader, "%s'", c->key);
    c->spelling = reins_reader_print(self->reader, "\\dot{%s}", c->spelling);
    c->order = 0;
  }
}

/* f(a, b) on the left. */
static gboolean
defines_function(const Statement *statement)
{
  const ReinsToken *c = statement->start;
  if (c->type != REINS_TOKEN_NAME || !reins_token_is(++c, '('))
    return FALSE;
  while (c[1].type == REINS_TOKEN_NAME && reins_token_is(c + 2, ','))
    c += 2;
  return c[1].type == REINS_TOKEN_NAME && reins_token_is(c + 2, ')') && c + 3 == statement->equals;
}

static gboolean
is_constant(const ReinsToken *c, const ReinsToken *end)
{
  while (c < end && c->type != REINS_TOKEN_NAME)
    c++;
  return c == end;
}

static gboolean
refuse_second(ReinsSymbolTable *self, const Statement *statement, const ReinsEquationSymbol *symbol)
{
  return reins_reader_fault(self->reader, statement->start->line,
                            _("“%s” already has an equation, in line %u"),
                            reins_excerpt(symbol->spelling).text, symbol->line);
}

static gboolean
claim_name(ReinsSymbolTable *self, Statement *statement)
{
  const ReinsToken *name = statement->start, *right = statement->equals + 1;
  ReinsEquationSymbol *symbol =
      name + 1 == statement->equals || defines_function(statement) ? symbol_of(self, name) : NULL;
  /* S = 990 is an initial value. */
  if (symbol && symbol->is_state && name->order < symbol->highest &&
      is_constant(right, statement->end))
    return TRUE;
  /* x' = v, beside an equation for x'', names v; and so does S + I = N. */
  if ((!symbol || (symbol->is_state && name->order > 0 && name->order < symbol->highest)) &&
      right + 1 == statement->end && symbol_of(self, right) && !symbol_of(self, right)->is_state &&
      !is_input(self, symbol_of(self, right)))
    symbol = symbol_of(self, name = right);
  if (!symbol)
    return reins_reader_fault(self->reader, statement->start->line,
                              _("Reins cannot solve an algebraic equation; put a derivative or a "
                                "single name on the left"));
  if (symbol->is_state || symbol->is_defined)
    return refuse_second(self, statement, symbol);
  statement->defined = name;
  symbol->is_defined = TRUE;
  symbol->line = name->line;
  if (name == statement->start && defines_function(statement))
    symbol->body = reins_node_symbol(self->reader->graph, symbol->spelling, name->line);
  return TRUE;
}

static void
read_derivative(ReinsSymbolTable *self, const Statement *statement)
{
  ReinsDependence *graph = self->reader->graph;
  const ReinsToken *name = statement->derivative;
  ReinsEquationSymbol *symbol = symbol_of(self, name);
  guint left = reins_parse_expression(self, statement->start, statement->equals, name, name + 1);
  guint right = reins_parse_expression(self, statement->equals + 1, statement->end, name, name + 1);
  if (left == REINS_NONE || right == REINS_NONE)
    return;
  guint highest = reins_symbol_node(self, symbol, symbol->highest);
  reins_node_define(graph, highest, reins_node_sum(graph, left, right), name->line);
  for (guint node = symbol->first; node < highest; node++)
    reins_dependence_add_state(graph, node, node + 1);
}

static void
read_definition(ReinsSymbolTable *self, const Statement *statement)
{
  ReinsDependence *graph = self->reader->graph;
  const ReinsToken *name = statement->defined;
  ReinsEquationSymbol *symbol = symbol_of(self, name);
  const ReinsToken *start = name == statement->start ? statement->equals + 1 : statement->start;
  const ReinsToken *end = name == statement->start ? statement->end : statement->equals;
  gboolean is_function = symbol->body != REINS_NONE;
  guint value = reins_parse_expression(self, start, end, is_function ? name + 1 : NULL,
                                       is_function ? statement->equals : NULL);
  if (value == REINS_NONE)
    return;
  if (is_function)
    reins_node_define(graph, symbol->body, value, name->line);
  /* After μ(S) = …, a bare μ means μ(S). */
  for (const ReinsToken *c = name + 2; is_function && c < statement->equals; c += 2)
    value =
        reins_node_sum(graph, value, reins_symbol_node(self, reins_symbol_find(self, c), c->order));
  reins_node_define(graph, reins_symbol_node(self, symbol, 0), value, name->line);
}

static void
add_declared(ReinsSymbolTable *self, const ReinsDeclaration *declaration)
{
  const ReinsToken *name = &declaration->name;
  if (declaration->role > REINS_ROLE_OUTPUT ||
      (declaration->may_be_prose && !g_hash_table_contains(self->by_key, name->key)))
    return;
  ReinsEquationSymbol *symbol = reins_symbol_find(self, name);
  if (declaration->role == REINS_ROLE_INPUT && symbol->is_state)
    reins_reader_fault(self->reader, name->line,
                       _("“%s” has a derivative, so it is a state and cannot be an input"),
                       reins_excerpt(name->spelling).text);
  else if (declaration->role == REINS_ROLE_INPUT)
    reins_dependence_add_input(self->reader->graph, reins_symbol_node(self, symbol, 0), TRUE);
  else if (symbol->is_state || symbol->is_defined)
    reins_dependence_add_output(self->reader->graph, reins_symbol_node(self, symbol, 0), TRUE);
  else
    reins_reader_fault(self->reader, name->line, _("No equation gives the output “%s”"),
                       reins_excerpt(name->spelling).text);
}

/* u2 comes before u10. */
static int
compare_indices(gconstpointer a, gconstpointer b)
{
  const char *first = (*(ReinsEquationSymbol *const *)a)->key;
  const char *second = (*(ReinsEquationSymbol *const *)b)->key;
  return strlen(first) == strlen(second) ? strcmp(first, second)
                                         : (int)strlen(first) - (int)strlen(second);
}

static void
add_undeclared(ReinsSymbolTable *self)
{
  ReinsDependence *graph = self->reader->graph;
  g_autoptr(GPtrArray) inputs = g_ptr_array_new();
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    if (symbol->is_state || reins_reader_has_role(self->reader, symbol->key, REINS_ROLE_OUTPUT))
      continue;
    if (symbol->is_defined && reins_names_terminal(symbol->key, 'y') &&
        !g_hash_table_contains(self->reader->roles, symbol->key))
      reins_dependence_add_output(graph, reins_symbol_node(self, symbol, 0), FALSE);
    if (symbol->is_used && is_input(self, symbol))
      g_ptr_array_add(inputs, symbol);
    else if (symbol->is_used && !symbol->is_called && symbol->body == REINS_NONE &&
             !reins_names_function(symbol->key, -1) && !g_str_equal(symbol->key, "π") &&
             !g_str_equal(symbol->key, self->notation.time))
      reins_dependence_add_parameter(graph, reins_symbol_node(self, symbol, 0));
  }
  g_ptr_array_sort(inputs, compare_indices);
  for (guint i = 0; i < inputs->len; i++)
    reins_dependence_add_input(graph, reins_symbol_node(self, inputs->pdata[i], 0), FALSE);
}

/* ẋ = Ax + Bu, where nothing says that A is a number. */
static void
refuse_state_space(ReinsSymbolTable *self, const Statement *statement)
{
  for (const ReinsToken *c = statement->equals; c < statement->end; c++) {
    const ReinsToken *next = c + 1 + reins_token_is(c + 1, '*');
    if (reins_token_is_word(c, "A") && reins_token_is_word(next, statement->derivative->key) &&
        reins_word_is_listed(next->key, -1, "x X z") && !reins_symbol_find(self, c)->is_defined &&
        !g_hash_table_contains(self->reader->roles, c->key))
      reins_reader_fault(self->reader, c->line, "%s", reins_refusal_text(REINS_REFUSE_MATRIX));
  }
}

static void
assign_statements(ReinsSymbolTable *self, GArray *statements)
{
  if (self->notation.step)
    shift_forwards(statements);
  for (guint i = 0; i < statements->len; i++)
    count_orders(self, statement_at(statements, i));
  for (Place place = ALONE_ON_LEFT; place <= (self->notation.step ? ON_LEFT : ANYWHERE); place++)
    for (guint i = 0; i < statements->len; i++)
      claim_derivative(self, statement_at(statements, i), place);
  for (guint i = 0; i < statements->len; i++) {
    Statement *each = statement_at(statements, i);
    if (!self->notation.step && self->reader->result->faults->len == 0)
      name_flows(self, each);
    if (!each->derivative)
      claim_name(self, each);
  }
}

/* One short equation can ask for a thousand states. */
static gboolean
check_size(ReinsSymbolTable *self)
{
  g_autoptr(GError) error = NULL;
  gsize n_states = 0;
  for (guint i = 0; i < self->symbols->len; i++) {
    const ReinsEquationSymbol *symbol = self->symbols->pdata[i];
    n_states += symbol->is_state ? symbol->highest - symbol->lowest : 0;
  }
  return reins_size_validate(n_states, 0, &error) ||
         reins_reader_fault(self->reader, 0, "%s", error->message);
}

void
reins_read_mathematics(ReinsEquationReader *self, const char *text)
{
  g_autoptr(GHashTable) by_key = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GPtrArray) symbols = g_ptr_array_new_with_free_func(g_free);
  ReinsSymbolTable table = {self, .by_key = by_key, .symbols = symbols};
  g_autoptr(GArray) words = reins_read_statements(self, &table.notation, text);
  g_autoptr(GArray) tokens = reins_split_products(self, &table.notation, words);
  g_autoptr(GArray) statements = list_equations(self, tokens);
  assign_statements(&table, statements);
  if (!check_size(&table))
    return;

  const Statement *only = NULL;
  guint n_derivatives = 0;
  for (guint i = 0; i < statements->len; i++) {
    Statement *each = statement_at(statements, i);
    if (each->derivative) {
      read_derivative(&table, only = each);
      n_derivatives++;
    } else if (each->defined) {
      read_definition(&table, each);
    }
  }
  if (n_derivatives == 1)
    refuse_state_space(&table, only);
  for (guint i = 0; i < self->declarations->len; i++)
    add_declared(&table, &g_array_index(self->declarations, ReinsDeclaration, i));
  add_undeclared(&table);
  if (n_derivatives == 0 && statements->len > 0 && self->result->faults->len == 0)
    reins_reader_fault(self, 0, _("No equation has a derivative, so there is no state"));
}
