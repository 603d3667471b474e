/* The line "at: θ = 0, F = m g", which is mathematics in any dialect. */
#include "formats/equations/symbols.h"

#include "base/place.h"
#include "formats/equations/words.h"

#include <glib/gi18n.h>

/* Under its name as it is, and as the scanner reads that. */
static void
offer(ReinsSymbolTable *table, const char *name, ReinsExpr value)
{
  g_autofree char *folded = reins_fold_mathematics(name);
  ReinsToken token;
  const char *end = reins_scan_name(table->reader, &table->notation, folded, &token);
  if (end && !*end && token.type == REINS_TOKEN_NAME) {
    const char *label = reins_symbol_label(table, token.key, token.order);
    if (!g_hash_table_contains(table->given, label))
      g_hash_table_insert(table->given, (char *)label, GUINT_TO_POINTER(value));
  }
  g_hash_table_insert(table->given, (char *)name, GUINT_TO_POINTER(value));
}

static void
fix_value(ReinsSymbolTable *table, const ReinsToken *name, const ReinsToken *equals,
          ReinsExpr value)
{
  ReinsEquationReader *reader = table->reader;
  ReinsMathValue left = reins_parse_expression(table, name, equals, NULL);
  if (left.n_rows == 0)
    return;
  gboolean is_free =
      name + 1 == equals && reins_expr_at(table->graph, left.scalar)->op == REINS_OP_SYMBOL;
  if (!is_free || !g_hash_table_insert(table->by_expr, GUINT_TO_POINTER(left.scalar), NULL))
    reins_reader_fault(reader, name->line,
                       _("On the left, put one state, input or parameter that has no value yet"));
  g_array_append_vals(reader->dynamics.fixed, &(ReinsFixedValue){left.scalar, value, name->line},
                      1);
}

/* a = b = 0 fixes both. */
static void
read_statement(ReinsSymbolTable *table, const ReinsToken *start)
{
  const ReinsToken *end = reins_statement_end(start), *last = end;
  while (last > start && !reins_token_is(last - 1, '='))
    last--;
  if (last == start || last == end || reins_token_is(start, '=')) {
    reins_reader_fault(table->reader, start->line, _("List values here, as in “at: x = 0, u = 1”"));
    return;
  }
  ReinsMathValue value = reins_parse_expression(table, last, end, NULL);
  if (value.entries)
    reins_reader_fault(table->reader, start->line, _("List values here, as in “at: x = 0, u = 1”"));
  for (const ReinsToken *c = start; c < last; c = reins_statement_equals(c) + 1)
    fix_value(table, c, reins_statement_equals(c), value.scalar);
}

void
reins_read_operating_point(ReinsEquationReader *self)
{
  g_auto(ReinsSymbolTable) table;
  reins_symbol_table_init(&table, self);
  table.given = g_hash_table_new(g_str_hash, g_str_equal);
  table.notation.step = self->step;
  GHashTableIter iter;
  g_hash_table_iter_init(&iter, self->parameters);
  for (gpointer name, value; g_hash_table_iter_next(&iter, &name, &value);)
    offer(&table, name, GPOINTER_TO_UINT(value));
  for (guint i = 0; i < self->dynamics.quantities->len; i++) {
    const ReinsQuantity *quantity = &g_array_index(self->dynamics.quantities, ReinsQuantity, i);
    if (quantity->kind != REINS_OUTPUT)
      offer(&table, quantity->name, quantity->symbol);
  }
  g_autoptr(GArray) words = reins_read_formulas(self, &table.notation, self->operating_point->str);
  g_autoptr(GArray) tokens = reins_split_products(self, &table.notation, words, table.given);
  for (const ReinsToken *c = reins_token_at(tokens, 0); c->type != REINS_TOKEN_END;
       c = reins_statement_end(c) + 1)
    read_statement(&table, c);
}
