/* Arithmetic on the values of a mathematical text, in which every size is known. */
#include "formats/equations/parser.h"

#include "algebra/linear.h"

#include <glib/gi18n.h>

#define MOST_ENTRIES 20000000
#define HIGHEST_CHAIN_RULE 9

ReinsMathValue
reins_math_new(ReinsParser *self, gsize n_rows, gsize n_columns, ReinsExpr **entries)
{
  gboolean fits = (self->table->n_entries += n_rows * n_columns) <= MOST_ENTRIES;
  if (!fits)
    reins_parser_fail(self, _("The matrices are past the limit of %d entries"), MOST_ENTRIES);
  *entries = g_new0(ReinsExpr, fits ? n_rows * n_columns + 1 : 1);
  g_ptr_array_add(self->table->matrices, *entries);
  return (ReinsMathValue){fits ? n_rows : 0, fits ? n_columns : 0, .entries = *entries};
}

ReinsMathValue
reins_math_settle(ReinsMathValue value)
{
  return reins_math_size(value) > 1 ? value : reins_math_scalar(reins_math_entry(value, 0));
}

ReinsExpr
reins_math_need_scalar(ReinsParser *self, ReinsMathValue value)
{
  if (value.entries)
    reins_parser_fail(self, _("A scalar is needed here, but this is a %u×%u matrix"), value.n_rows,
                      value.n_columns);
  return value.scalar;
}

static ReinsMathValue
refuse_sizes(ReinsParser *self, ReinsMathValue a, ReinsMathValue b)
{
  return reins_parser_fail(self, _("The sizes %u×%u and %u×%u do not fit together"), a.n_rows,
                           a.n_columns, b.n_rows, b.n_columns);
}

ReinsMathValue
reins_math_transpose(ReinsParser *self, ReinsMathValue value)
{
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, value.n_columns, value.n_rows, &entries);
  for (guint i = 0; i < reins_math_size(result); i++)
    entries[i] = reins_math_entry(value, i % value.n_rows * value.n_columns + i / value.n_rows);
  return reins_math_settle(result);
}

ReinsMathValue
reins_math_differentiate(ReinsParser *self, ReinsMathValue value, int order)
{
  if (order > HIGHEST_CHAIN_RULE)
    return reins_parser_fail(self, _("A derivative of an expression is past the limit of order %d"),
                             HIGHEST_CHAIN_RULE);
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, value.n_rows, value.n_columns, &entries);
  for (guint i = 0; i < reins_math_size(result); i++) {
    entries[i] = reins_math_entry(value, i);
    for (int k = 0; k < order; k++)
      entries[i] = reins_symbols_differentiate(self->table, entries[i]);
  }
  return reins_math_settle(result);
}

static ReinsMathValue
multiply(ReinsParser *self, ReinsMathValue a, ReinsMathValue b)
{
  if (a.n_columns != b.n_rows)
    return refuse_sizes(self, a, b);
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, a.n_rows, b.n_columns, &entries);
  g_autofree ReinsExpr *product = reins_expr_multiply_matrices(
      self->graph, a.entries, b.entries, result.n_rows, a.n_columns, result.n_columns);
  memcpy(entries, product, reins_math_size(result) * sizeof *entries);
  return reins_math_settle(result);
}

static ReinsMathValue
raise_matrix(ReinsParser *self, ReinsMathValue base, ReinsExpr exponent)
{
  gint64 count = 0;
  guint n = base.n_rows;
  if (n != base.n_columns || !reins_expr_get_integer(self->graph, exponent, &count))
    return reins_parser_fail(self, _("Only a square matrix has a power, and only an integer one"));
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, n, n, &entries);
  for (gsize i = 0; i < result.n_rows; i++)
    entries[i * n + i] = REINS_ONE;
  if (count < 0 && !self->has_failed) {
    g_autofree ReinsExpr *spoilt = g_memdup2(base.entries, sizeof *spoilt * n * n);
    if (reins_expr_solve(self->graph, spoilt, n, entries, n) == REINS_ZERO)
      return reins_parser_fail(self, _("The matrix has no inverse"));
    base = result;
    count = -count - 1;
  }
  for (; count > 0 && !self->has_failed; count--)
    result = multiply(self, result, base);
  return result;
}

ReinsMathValue
reins_math_combine(ReinsParser *self, char sign, ReinsMathValue a, ReinsMathValue b)
{
  static const char signs[] = "+-*/";
  if (sign == '/' || sign == '^')
    reins_math_need_scalar(self, b);
  if (self->has_failed)
    return reins_math_scalar(REINS_ONE);
  if (sign == '^')
    return a.entries ? raise_matrix(self, a, b.scalar)
                     : reins_math_scalar(reins_expr_power(self->graph, a.scalar, b.scalar));
  ReinsOperator op = REINS_OP_ADD + (strchr(signs, sign) - signs);
  if (!a.entries && !b.entries)
    return reins_math_scalar(reins_expr_apply(self->graph, op, a.scalar, b.scalar));
  if (sign == '*' && a.entries && b.entries)
    return multiply(self, a, b);
  ReinsMathValue matrix = a.entries ? a : b, other = a.entries ? b : a;
  if (op <= REINS_OP_SUBTRACT && (other.entries || other.scalar != REINS_ZERO) &&
      (a.n_rows != b.n_rows || a.n_columns != b.n_columns))
    return refuse_sizes(self, a, b);
  ReinsExpr *entries;
  ReinsMathValue result = reins_math_new(self, matrix.n_rows, matrix.n_columns, &entries);
  for (guint i = 0; i < reins_math_size(result); i++)
    entries[i] = reins_expr_apply(self->graph, op, reins_math_entry(a, i), reins_math_entry(b, i));
  return reins_math_settle(result);
}

/* Adds the rows of the @blocks, which stand side by side, to @entries. Returns their width. */
static guint
join_blocks(ReinsParser *self, const GArray *blocks, GArray *entries)
{
  const ReinsMathValue *block = (const ReinsMathValue *)blocks->data;
  guint width = 0;
  for (guint i = 0; i < blocks->len; i++) {
    width += block[i].n_columns;
    if (block[i].n_rows != block->n_rows)
      refuse_sizes(self, *block, block[i]);
  }
  if ((self->table->n_entries += (gsize)width * block->n_rows) > MOST_ENTRIES)
    reins_parser_fail(self, _("The matrices are past the limit of %d entries"), MOST_ENTRIES);
  for (guint row = 0; row < block->n_rows && !self->has_failed; row++)
    for (guint i = 0; i < blocks->len; i++)
      for (guint j = 0; j < block[i].n_columns; j++)
        reins_indices_add(entries, reins_math_entry(block[i], row * block[i].n_columns + j));
  return width;
}

/* Whether blanks separate the entries of the row at the cursor, as they do in [a b; c d]. */
static gboolean
has_bare_entries(const ReinsParser *self)
{
  int depth = 0;
  for (const ReinsToken *c = self->c; c < self->end && depth >= 0; c++) {
    depth += reins_token_nesting(c);
    if (depth == 0 && reins_token_is_any(c, ",;"))
      return c->sign == ';';
  }
  return TRUE;
}

/* NOLINTBEGIN(misc-no-recursion): REINS_MAX_NESTING bounds it */
ReinsMathValue
reins_parse_matrix(ReinsParser *self)
{
  gboolean is_typeset = self->c++->is_whole;
  g_autoptr(GArray) entries = reins_indices_new();
  g_autoptr(GArray) blocks = g_array_new(FALSE, FALSE, sizeof(ReinsMathValue));
  guint width = 0;
  /* [[a, b], [c, d]] lists its rows. */
  gboolean is_nested =
      !is_typeset && reins_parser_sees(self, "[") &&
      reins_token_is(MIN(reins_bracket_end(self->c, self->end), self->end - 1) + 1, ',');
  do {
    self->is_in_row = !is_typeset && has_bare_entries(self);
    blocks->len = 0;
    do {
      ReinsMathValue block = reins_parse_sum(self);
      g_array_append_val(blocks, block);
    } while ((!is_nested && reins_parser_take(self, ",")) ||
             (self->is_in_row && self->c < self->end && !reins_parser_sees(self, ";]")));
    guint next = join_blocks(self, blocks, entries);
    if (width > 0 && next != width)
      reins_parser_fail(self, _("The rows of the matrix have different lengths"));
    width = next;
  } while (reins_parser_take(self, is_nested ? "," : ";") && !reins_parser_sees(self, "]"));
  if (self->has_failed)
    return reins_math_scalar(REINS_ONE);
  ReinsMathValue result = {entries->len / MAX(width, 1), width,
                           .entries = (const ReinsExpr *)entries->data};
  g_ptr_array_add(self->table->matrices, g_array_steal(entries, NULL));
  return reins_math_settle(result);
}
/* NOLINTEND(misc-no-recursion) */
