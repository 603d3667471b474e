#include "formats/equations/unknowns.h"

#include "algebra/gradient.h"
#include "algebra/linear.h"
#include "analysis/matching.h"
#include "analysis/scc.h"
#include "base/place.h"

#include <glib/gi18n.h>

#define MOST_IN_BLOCK 2000
#define MOST_LISTED 6

/* The order in which unknowns get their equations. */
typedef enum {
  REQUIRED,
  FLOW_ON_LEFT,
  INFERRED, /* from an equation that gives nothing else */
  FLOW,
  N_RANKS
} Rank;

/* Where an unknown stands in an equation. */
typedef struct {
  guint equation, unknown;
  ReinsExpr slope;
  gboolean is_right;
} Term;

typedef struct {
  ReinsSymbolTable *table;
  GArray *inferred;
  GArray *unknowns; /* symbols of the graph, by rank */
  guint ends[N_RANKS];
  GArray *terms; /* by equation */
  GArray *first_terms;
  ReinsMatching *matching; /* its heads are unknowns, its tails equations, and its arcs terms */
} Solver;

static const ReinsScalarEquation *
equation_at(const Solver *self, guint index)
{
  return &g_array_index(self->table->equations, ReinsScalarEquation, index);
}

static const Term *
term_at(const Solver *self, guint index)
{
  return &g_array_index(self->terms, Term, index);
}

static ReinsExcerpt
spell(ReinsSymbolTable *table, ReinsExpr unknown)
{
  const ReinsVariable *variable = reins_variable_of(table, unknown);
  return reins_excerpt(reins_symbol_spell(table, variable->symbol, variable->order));
}

static Rank
rank_of(ReinsSymbolTable *table, const ReinsEquationSymbol *symbol)
{
  if (symbol->size > 0 || symbol->value.entries)
    return N_RANKS;
  if (!symbol->is_state)
    return symbol->is_implicit ||
                   (!symbol->definition &&
                    (reins_reader_has_role(table->reader, symbol->key, REINS_ROLE_UNKNOWN) ||
                     reins_reader_has_role(table->reader, symbol->key, REINS_ROLE_OUTPUT)))
               ? REQUIRED
               : N_RANKS;
  if (symbol->is_no_flow)
    return REQUIRED;
  if (g_hash_table_contains(table->reader->roles, reins_symbol_flow_key(table, symbol)))
    return N_RANKS;
  return symbol->is_on_left ? FLOW_ON_LEFT : FLOW;
}

static void
list_unknowns(Solver *self)
{
  self->unknowns->len = 0;
  for (Rank rank = 0; rank < N_RANKS; rank++) {
    if (rank == INFERRED)
      g_array_append_vals(self->unknowns, self->inferred->data, self->inferred->len);
    for (guint i = 0; i < self->table->symbols->len; i++) {
      ReinsEquationSymbol *symbol = self->table->symbols->pdata[i];
      if (rank_of(self->table, symbol) == rank)
        reins_indices_add(
            self->unknowns,
            reins_symbol_variable(self->table, symbol, symbol->is_state ? symbol->highest : 0));
    }
    self->ends[rank] = self->unknowns->len;
  }
}

static void
list_terms(Solver *self, const GArray *unknowns)
{
  g_autoptr(ReinsGradients) gradients =
      reins_gradients_new(self->table->graph, (const ReinsExpr *)unknowns->data, unknowns->len);
  self->terms->len = self->first_terms->len = 0;
  for (guint e = 0; e < self->table->equations->len; e++) {
    reins_indices_add(self->first_terms, self->terms->len);
    for (int is_right = FALSE; is_right <= TRUE && self->terms->len < REINS_MOST_OPERATIONS;
         is_right++) {
      const GArray *partials = reins_gradient_of(gradients, is_right ? equation_at(self, e)->right
                                                                     : equation_at(self, e)->left);
      for (guint i = 0; i < partials->len; i++) {
        ReinsPartial partial = g_array_index(partials, ReinsPartial, i);
        g_array_append_vals(self->terms, &(Term){e, partial.variable, partial.value, is_right}, 1);
      }
    }
  }
  self->table->graph->is_full |= self->terms->len >= REINS_MOST_OPERATIONS;
  reins_indices_add(self->first_terms, self->terms->len);
}

static void
match(Solver *self)
{
  list_unknowns(self);
  list_terms(self, self->unknowns);
  guint n = MAX(self->unknowns->len, self->table->equations->len), n_terms = self->terms->len;
  g_autofree guint *start = g_new0(guint, n + 3);
  g_autofree guint *arcs = g_new(guint, n_terms + 1);
  g_autofree guint *equations = g_new(guint, n_terms + 1);
  g_autofree guint *heads = g_new(guint, n + 1);
  for (guint i = 0; i < n_terms; i++)
    start[term_at(self, i)->unknown + 2]++;
  for (guint i = 0; i < n; i++) {
    start[i + 2] += start[i + 1];
    heads[i] = i;
  }
  for (guint i = 0; i < n_terms; i++) {
    guint place = start[term_at(self, i)->unknown + 1]++;
    arcs[place] = i;
    equations[place] = term_at(self, i)->equation;
  }
  ReinsDigraph digraph = {
      .n_vertices = n, .n_states = n, .in = {start, arcs, equations}, .in_links = start + 1};
  g_clear_pointer(&self->matching, reins_matching_free);
  self->matching = reins_matching_new(&digraph);
  for (Rank rank = 0; rank < N_RANKS; rank++)
    reins_matching_grow_from(self->matching, &digraph, heads, self->ends[rank], NULL);
}

static gboolean
is_variable(ReinsSymbolTable *table, const ReinsVariable *variable)
{
  return variable && (variable->symbol->is_state || reins_symbol_is_input(table, variable->symbol));
}

static gboolean
is_algebraic(const Solver *self, guint equation)
{
  for (guint i = reins_indices_at(self->first_terms, equation);
       i < reins_indices_at(self->first_terms, equation + 1); i++)
    if (reins_variable_of(self->table, reins_indices_at(self->unknowns, term_at(self, i)->unknown))
            ->order > 0)
      return FALSE;
  return TRUE;
}

static guint8 *
mark_algebraic(const Solver *self, gboolean with_repeats)
{
  guint8 *marks = g_new0(guint8, reins_expressions_size(self->table->graph));
  for (guint e = 0; e < self->table->equations->len; e++)
    if (is_algebraic(self, e) && (with_repeats || !equation_at(self, e)->repeats))
      marks[equation_at(self, e)->left] = marks[equation_at(self, e)->right] = TRUE;
  reins_expressions_mark_operands(self->table->graph, marks, FALSE);
  return marks;
}

/* The names of the algebraic equations that have no part yet, and occur elsewhere too. A second
 * equation for one name is more often a mistake, so it gives only one such as the a of a = x''. */
static GArray *
list_free_names(const Solver *self)
{
  ReinsSymbolTable *table = self->table;
  g_autofree guint8 *in_first = mark_algebraic(self, FALSE);
  g_autofree guint8 *in_any = mark_algebraic(self, TRUE);
  GArray *names = reins_indices_new();
  for (guint i = 0; i < table->variables->len; i++) {
    const ReinsVariable *variable = &g_array_index(table->variables, ReinsVariable, i);
    const ReinsEquationSymbol *symbol = variable->symbol;
    if ((symbol->stands_alone ? in_any : in_first)[variable->expr] &&
        !is_variable(table, variable) && !symbol->is_implicit && !symbol->is_in_product &&
        symbol->n_plain > 1 && variable->order == 0 &&
        !g_hash_table_contains(table->reader->roles, symbol->key))
      reins_indices_add(names, variable->expr);
  }
  return names;
}

/* A name that multiplies a variable is a coefficient. The other free ones are the unknowns. */
static void
infer_unknowns(Solver *self)
{
  g_autoptr(GArray) names = list_free_names(self);
  list_terms(self, names);
  g_autofree guint8 *parts = reins_symbols_mark_parts(self->table);
  g_autofree guint8 *is_coefficient = g_new0(guint8, names->len + 1);
  for (guint i = 0; i < self->terms->len; i++)
    is_coefficient[term_at(self, i)->unknown] |= parts[term_at(self, i)->slope];
  for (guint i = 0; i < names->len; i++)
    if (!is_coefficient[i])
      reins_indices_add(self->inferred, reins_indices_at(names, i));
}

static const char *
list_inferred(const Solver *self)
{
  const char *list = "";
  for (guint i = 0; i < MIN(self->inferred->len, MOST_LISTED + 1); i++)
    list = reins_reader_print(
        self->table->reader, "%s%s%s", list, i > 0 ? C_("between names in a list", ", ") : "",
        i < MOST_LISTED ? spell(self->table, reins_indices_at(self->inferred, i)).text : "…");
  return list;
}

static gboolean
refuse_spare_equation(const Solver *self, guint index)
{
  ReinsEquationReader *reader = self->table->reader;
  const ReinsScalarEquation *equation = equation_at(self, index);
  guint first = reins_indices_at(self->first_terms, index);
  const ReinsEquationSymbol *symbol = equation->repeats;
  guint line = !symbol ? 0 : symbol->is_state ? symbol->derivative_line : symbol->line;
  if (first < reins_indices_at(self->first_terms, index + 1)) {
    guint unknown = term_at(self, first)->unknown;
    symbol = reins_variable_of(self->table, reins_indices_at(self->unknowns, unknown))->symbol;
    line = equation_at(self, term_at(self, self->matching->arc_into[unknown])->equation)->line;
  }
  if (symbol && line != equation->line)
    return reins_reader_fault(reader, equation->line, _("“%s” already has an equation, in line %u"),
                              reins_excerpt(symbol->spelling).text, line);
  return reins_reader_fault(
      reader, equation->line,
      _("This equation gives no new quantity. List its unknown after “unknowns:”, or after "
        "“states:” if it has a derivative. If it is a constraint on the states, use it to remove "
        "one of them"));
}

static gboolean
check_matching(const Solver *self)
{
  ReinsEquationReader *reader = self->table->reader;
  guint algebraic_line = 0;
  for (guint e = 0; e < self->table->equations->len; e++)
    algebraic_line =
        !algebraic_line && is_algebraic(self, e) ? equation_at(self, e)->line : algebraic_line;
  for (guint i = 0; i < self->ends[INFERRED]; i++) {
    const ReinsEquationSymbol *symbol =
        reins_variable_of(self->table, reins_indices_at(self->unknowns, i))->symbol;
    guint arc = self->matching->arc_into[i];
    /* F = k x + b may only be a law for the input F, which says nothing about b. */
    if (i >= self->ends[FLOW_ON_LEFT] && arc != REINS_NONE && !symbol->stands_alone &&
        equation_at(self, term_at(self, arc)->equation)->is_optional)
      arc = REINS_NONE;
    if (arc != REINS_NONE || (i >= self->ends[REQUIRED] && i < self->ends[FLOW_ON_LEFT]))
      continue;
    if (i >= self->ends[REQUIRED])
      /* Translators: %s is a list of names. Keep the words before colons. */
      reins_reader_fault(reader, algebraic_line,
                         _("It is not clear which of %s the algebraic equations give; list those "
                           "after “unknowns:”, and the others after “parameters:”"),
                         list_inferred(self));
    else
      reins_reader_fault(reader, symbol->is_state ? symbol->derivative_line : symbol->line,
                         symbol->is_state ? _("No equation gives the derivative of “%s”")
                                          : _("No equation gives “%s”"),
                         reins_excerpt(symbol->spelling).text);
  }
  for (guint e = 0; e < self->table->equations->len && reader->result->faults->len == 0; e++)
    if (self->matching->head_from[e] == REINS_NONE && !equation_at(self, e)->is_optional)
      refuse_spare_equation(self, e);
  return reader->result->faults->len == 0;
}

gboolean
reins_refuse_nonlinear(ReinsSymbolTable *table, guint line, ReinsExpr unknown)
{
  return reins_reader_fault(table->reader, line,
                            _("The equations are not linear in “%s”, so Reins cannot solve them "
                              "for it; write them in solved form"),
                            spell(table, unknown).text);
}

typedef struct {
  const guint *equations;
  guint size, number;
  const guint *block_of, *place_of; /* by equation */
  ReinsSubstitution *to_zero;
} Block;

static ReinsExpr
unknown_of(const Solver *self, guint equation)
{
  return reins_indices_at(self->unknowns, self->matching->head_from[equation]);
}

static guint
equation_for(const Solver *self, const Term *term)
{
  guint arc = self->matching->arc_into[term->unknown];
  return arc == REINS_NONE ? term->equation : term_at(self, arc)->equation;
}

/* Makes @row · unknowns = @constant of an equation, unless it is not linear. */
static gboolean
fill_row(const Solver *self, const Block *block, guint equation, ReinsExpr *row,
         ReinsExpr *constant)
{
  ReinsExpressions *graph = self->table->graph;
  ReinsExpr sides[] = {equation_at(self, equation)->left, equation_at(self, equation)->right};
  ReinsExpr rests[] = {sides[0], sides[1]}, sums[] = {REINS_ZERO, REINS_ZERO};
  ReinsExpr culprit = unknown_of(self, equation);
  for (guint i = reins_indices_at(self->first_terms, equation);
       i < reins_indices_at(self->first_terms, equation + 1); i++) {
    const Term *term = term_at(self, i);
    guint other = equation_for(self, term);
    if (self->matching->arc_into[term->unknown] == REINS_NONE ||
        block->block_of[other] != block->number)
      continue;
    ReinsExpr slope = reins_substitute(block->to_zero, term->slope, NULL);
    culprit = slope != term->slope ? unknown_of(self, other) : culprit;
    rests[term->is_right] = reins_substitute(block->to_zero, sides[term->is_right], NULL);
    sums[term->is_right] = reins_expr_add(
        graph, sums[term->is_right], reins_expr_multiply(graph, slope, unknown_of(self, other)));
    ReinsExpr *entry = &row[block->place_of[other]];
    *entry =
        reins_expr_apply(graph, term->is_right ? REINS_OP_SUBTRACT : REINS_OP_ADD, *entry, slope);
  }
  *constant = reins_expr_subtract(graph, rests[1], rests[0]);
  return (reins_expr_add(graph, rests[0], sums[0]) == sides[0] &&
          reins_expr_add(graph, rests[1], sums[1]) == sides[1]) ||
         graph->is_full ||
         reins_refuse_nonlinear(self->table, equation_at(self, equation)->line, culprit);
}

static gboolean
solve_block(const Solver *self, Block block, ReinsSubstitution *values)
{
  ReinsExpressions *graph = self->table->graph;
  gsize n = block.size;
  guint line = equation_at(self, *block.equations)->line;
  if (n > MOST_IN_BLOCK)
    return reins_reader_fault(
        self->table->reader, line,
        _("More than %d equations must be solved together, which is past the limit"),
        MOST_IN_BLOCK);
  g_autoptr(ReinsSubstitution) to_zero = block.to_zero = reins_substitution_new(graph, graph);
  g_autofree ReinsExpr *a = g_new0(ReinsExpr, n * n + n);
  ReinsExpr *b = a + n * n;
  for (guint i = 0; i < n; i++)
    reins_substitution_set(to_zero, unknown_of(self, block.equations[i]), REINS_ZERO);
  for (guint i = 0; i < n; i++)
    if (!fill_row(self, &block, block.equations[i], a + i * n, b + i))
      return FALSE;
  if (reins_expr_solve(graph, a, n, b, 1) == REINS_ZERO)
    return reins_reader_fault(self->table->reader, line,
                              _("The equations do not determine “%s”, since they are singular"),
                              spell(self->table, unknown_of(self, *block.equations)).text);
  for (guint i = 0; i < n; i++)
    reins_substitution_set(values, unknown_of(self, block.equations[i]), b[i]);
  return TRUE;
}

static gboolean
solve_blocks(const Solver *self, ReinsSubstitution *values)
{
  guint n = self->table->equations->len;
  g_autofree guint *needs = g_new(guint, self->terms->len + 1);
  for (guint i = 0; i < self->terms->len; i++)
    needs[i] = equation_for(self, term_at(self, i));
  g_autofree guint *block_of = reins_index_map_new(n);
  guint n_blocks = reins_find_components(
      &(ReinsAdjacency){(guint *)self->first_terms->data, NULL, needs}, n, NULL, block_of, NULL);
  g_autofree guint *start = g_new0(guint, n_blocks + 1);
  g_autofree guint *place_of = g_new(guint, n + 1);
  g_autofree guint *members = g_new0(guint, n + 1);
  for (guint e = 0; e < n; e++)
    place_of[e] = start[block_of[e] + 1]++;
  for (guint b = 0; b < n_blocks; b++)
    start[b + 1] += start[b];
  for (guint e = 0; e < n; e++)
    members[start[block_of[e]] + place_of[e]] = e;
  for (guint b = 0; b < n_blocks; b++)
    if (reins_progress_stopped(self->table->reader->progress) ||
        (self->matching->head_from[members[start[b]]] != REINS_NONE &&
         !solve_block(self,
                      (Block){members + start[b], start[b + 1] - start[b], b, block_of, place_of},
                      values)))
      return FALSE;
  return TRUE;
}

static gboolean
has_spare_equation(const Solver *self)
{
  for (guint e = 0; e < self->table->equations->len; e++)
    if (self->matching->head_from[e] == REINS_NONE)
      return TRUE;
  return FALSE;
}

GArray *
reins_solve_equations(ReinsSymbolTable *table, ReinsSubstitution *values)
{
  g_autoptr(GArray) inferred = reins_indices_new();
  g_autoptr(GArray) unknowns = reins_indices_new();
  g_autoptr(GArray) terms = g_array_new(FALSE, FALSE, sizeof(Term));
  g_autoptr(GArray) first_terms = reins_indices_new();
  Solver self = {table, inferred, unknowns, .terms = terms, .first_terms = first_terms};
  match(&self);
  if (has_spare_equation(&self)) {
    infer_unknowns(&self);
    match(&self);
  }
  g_autoptr(ReinsMatching) matching = self.matching;
  if (!reins_symbols_check_room(table) || !check_matching(&self) || !solve_blocks(&self, values))
    return NULL;
  if (inferred->len > 0)
    /* Translators: %s is a list of names. Keep “unknowns:”. */
    reins_remark(table->reader->result->remarks,
                 _("The algebraic equations were solved for %s. To choose others, list them after "
                   "“unknowns:”."),
                 list_inferred(&self));
  GArray *given = reins_indices_new();
  for (guint e = 0; e < table->equations->len; e++)
    reins_indices_add(given,
                      matching->head_from[e] == REINS_NONE ? REINS_NONE : unknown_of(&self, e));
  return given;
}
