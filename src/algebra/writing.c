#include "algebra/writing.h"

#define MOST_DEPTH 200
#define STEPS_FOR_A_BYTE 8
#define MOST_LEADING_ZEROS 5

static const char *const functions[] = {
    [REINS_OP_EXP] = "exp",    [REINS_OP_LOG] = "log",     [REINS_OP_SIN] = "sin",
    [REINS_OP_COS] = "cos",    [REINS_OP_ATAN] = "atan",   [REINS_OP_ERF] = "erf",
    [REINS_OP_SIGN] = "sign",  [REINS_OP_FLOOR] = "floor", [REINS_OP_IS_POSITIVE] = "heaviside",
    [REINS_OP_IS_ZERO] = NULL,
};

typedef struct {
  const ReinsExpressions *graph;
  GHashTable *names;
  GString *text;
  gsize most, n_steps;
  guint depth;
  gboolean has_failed;
} Writer;

/* A term with its sign, or a factor with its exponent. */
typedef struct {
  ReinsExpr expr;
  int count;
} Part;

static void
push(GArray *parts, ReinsExpr expr, int count)
{
  g_array_append_vals(parts, &(Part){expr, count}, 1);
}

static GArray *
parts_new(void)
{
  return g_array_new(FALSE, FALSE, sizeof(Part));
}

/* FALSE at the end, or once the text cannot fit. */
static gboolean
pop(Writer *self, GArray *stack, Part *part)
{
  self->has_failed |= self->text->len > self->most || self->depth > MOST_DEPTH ||
                      self->n_steps++ / STEPS_FOR_A_BYTE > self->most;
  if (self->has_failed || stack->len == 0)
    return FALSE;
  *part = g_array_index(stack, Part, --stack->len);
  return TRUE;
}

static char *
write_integer(mpz_srcptr integer)
{
  return mpz_get_str(g_malloc(mpz_sizeinbase(integer, 10) + 2), 10, integer);
}

/* Of a positive @number. NULL where its digits never end. */
static char *
write_decimal(mpq_srcptr number)
{
  mpz_t rest, five;
  mpz_init(rest);
  mpz_init_set_ui(five, 5);
  gsize n_fives = mpz_remove(rest, mpq_denref(number), five), n_twos = mpz_scan1(rest, 0);
  gsize n_places = MAX(n_twos, n_fives);
  gboolean ends = mpz_popcount(rest) == 1;
  mpz_ui_pow_ui(rest, 10, n_places);
  mpz_mul(rest, rest, mpq_numref(number));
  mpz_tdiv_q(rest, rest, mpq_denref(number));
  g_autofree char *digits = write_integer(rest);
  mpz_clears(rest, five, NULL);
  if (!ends)
    return NULL;
  if (n_places > strlen(digits) + MOST_LEADING_ZEROS)
    return g_strdup_printf("%se-%" G_GSIZE_FORMAT, digits, n_places);
  GString *text = g_string_new(digits);
  while (text->len <= n_places)
    g_string_prepend_c(text, '0');
  if (n_places > 0)
    g_string_insert_c(text, (gssize)(text->len - n_places), '.');
  return g_string_free(text, FALSE);
}

/* NOLINTBEGIN(misc-no-recursion): MOST_DEPTH bounds it */
static void write_sum(Writer *self, ReinsExpr expr);

static void
write_in_brackets(Writer *self, const char *function, ReinsExpr expr)
{
  g_string_append_printf(self->text, "%s(", function);
  write_sum(self, expr);
  g_string_append_c(self->text, ')');
}

static void
write_factor(Writer *self, ReinsExpr expr, int exponent)
{
  const ReinsOperation *node = reins_expr_at(self->graph, expr);
  const char *name = self->names ? g_hash_table_lookup(self->names, GUINT_TO_POINTER(expr)) : NULL;
  name = name ? name : expr == REINS_PI ? "pi" : reins_expr_get_name(self->graph, expr);
  gboolean is_root = node->op == REINS_OP_POWER &&
                     mpq_cmp_ui(reins_expr_get_number(self->graph, node->operands[1]), 1, 2) == 0;
  if (name) {
    g_string_append(self->text, name);
  } else if (is_root || functions[node->op]) {
    write_in_brackets(self, is_root ? "sqrt" : functions[node->op], node->operands[0]);
  } else if (node->op == REINS_OP_POWER && exponent == 1) {
    write_factor(self, node->operands[0], 0);
    write_in_brackets(self, "^", node->operands[1]);
  } else if (node->op <= REINS_OP_POWER && node->op != REINS_OP_SYMBOL && expr != REINS_UNDEFINED) {
    write_in_brackets(self, "", expr);
  } else {
    self->has_failed = TRUE;
  }
  if (exponent > 1)
    g_string_append_printf(self->text, "^%d", exponent);
}

/* Those whose exponents have that @sign, after @number if it is not 1. Returns how many. */
static guint
write_factors(Writer *self, const char *number, const GArray *factors, int sign)
{
  guint count = !g_str_equal(number, "1");
  g_string_append(self->text, count ? number : "");
  for (guint i = 0; i < factors->len; i++) {
    Part factor = g_array_index(factors, Part, i);
    if (factor.count * sign <= 0)
      continue;
    g_string_append(self->text, count++ ? "*" : "");
    write_factor(self, factor.expr, ABS(factor.count));
  }
  return count;
}

static void
gather(GArray *parts, Part part)
{
  for (guint i = 0; i < parts->len; i++)
    if (g_array_index(parts, Part, i).expr == part.expr) {
      g_array_index(parts, Part, i).count += part.count;
      return;
    }
  g_array_append_val(parts, part);
}

/* The numbers and the signs go into @coefficient. */
static GArray *
list_factors(Writer *self, ReinsExpr expr, mpq_ptr coefficient)
{
  GArray *factors = parts_new();
  g_autoptr(GArray) stack = parts_new();
  push(stack, expr, 1);
  for (Part part; pop(self, stack, &part);) {
    const ReinsOperation *node = reins_expr_at(self->graph, part.expr);
    mpq_srcptr number = reins_expr_get_number(self->graph, part.expr);
    if (number) {
      (part.count > 0 ? mpq_mul : mpq_div)(coefficient, coefficient, number);
    } else if (node->op == REINS_OP_SUBTRACT && node->operands[0] == REINS_ZERO) {
      mpq_neg(coefficient, coefficient);
      push(stack, node->operands[1], part.count);
    } else if (node->op == REINS_OP_MULTIPLY || node->op == REINS_OP_DIVIDE) {
      push(stack, node->operands[1], node->op == REINS_OP_DIVIDE ? -part.count : part.count);
      push(stack, node->operands[0], part.count);
    } else {
      gather(factors, part);
    }
  }
  return factors;
}

static void
write_term(Writer *self, Part term, gboolean is_first)
{
  mpq_t coefficient;
  mpq_init(coefficient);
  mpq_set_si(coefficient, term.count, 1);
  g_autoptr(GArray) factors = list_factors(self, term.expr, coefficient);
  if (mpq_sgn(coefficient) < 0)
    g_string_append(self->text, is_first ? "-" : " - ");
  else if (!is_first)
    g_string_append(self->text, " + ");
  mpq_abs(coefficient, coefficient);
  char *decimal = write_decimal(coefficient);
  g_autofree char *above = decimal ? decimal : write_integer(mpq_numref(coefficient));
  g_autofree char *below = decimal ? g_strdup("1") : write_integer(mpq_denref(coefficient));
  mpq_clear(coefficient);

  if (write_factors(self, above, factors, 1) == 0)
    g_string_append_c(self->text, '1');
  gssize slash = (gssize)self->text->len;
  guint n_below = write_factors(self, below, factors, -1);
  if (n_below > 0)
    g_string_insert(self->text, slash, n_below > 1 ? "/(" : "/");
  if (n_below > 1)
    g_string_append_c(self->text, ')');
}

static void
write_sum(Writer *self, ReinsExpr expr)
{
  gsize start = self->text->len;
  g_autoptr(GArray) terms = parts_new();
  g_autoptr(GArray) stack = parts_new();
  push(stack, expr, 1);
  self->depth++;
  for (Part part; pop(self, stack, &part);) {
    const ReinsOperation *node = reins_expr_at(self->graph, part.expr);
    if (node->op == REINS_OP_ADD || node->op == REINS_OP_SUBTRACT) {
      push(stack, node->operands[1], node->op == REINS_OP_ADD ? part.count : -part.count);
      push(stack, node->operands[0], part.count);
    } else if (part.expr != REINS_ZERO) {
      gather(terms, part);
    }
  }
  for (guint i = 0; i < terms->len; i++)
    if (g_array_index(terms, Part, i).count != 0)
      write_term(self, g_array_index(terms, Part, i), self->text->len == start);
  if (self->text->len == start)
    g_string_append_c(self->text, '0');
  self->depth--;
}
/* NOLINTEND(misc-no-recursion) */

char *
reins_expr_write(const ReinsExpressions *graph, ReinsExpr expr, GHashTable *names, gsize most)
{
  Writer self = {graph, names, g_string_new(NULL), most};
  write_sum(&self, expr);
  return g_string_free(self.text, self.has_failed || self.text->len > most);
}
