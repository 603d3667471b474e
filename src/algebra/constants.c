#include "algebra/constants.h"

#include <math.h>

/* Longer numbers stay operations, so that a short text cannot fill the memory. */
#define MOST_LIMBS 64
#define LARGEST_EXPONENT 1000
/* A constant such as log(1000) / log(10) is taken for the integer that it is this near to. */
#define TOLERANCE 1e-13

typedef __mpq_struct Ratio;
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ratio, mpq_clear)

static Ratio
ratio_new(void)
{
  Ratio zero;
  mpq_init(&zero);
  return zero;
}

ReinsExpr
reins_expr_ratio(ReinsExpressions *self, long numerator, unsigned long denominator)
{
  g_auto(Ratio) value = ratio_new();
  mpq_set_si(&value, numerator, denominator);
  mpq_canonicalize(&value);
  return reins_expr_number(self, &value);
}

ReinsExpr
reins_expr_decimal(ReinsExpressions *self, const char *text, gsize length)
{
  g_autoptr(GString) digits = g_string_new("0");
  gint64 exponent = 0;
  gsize i = 0;
  for (gboolean has_point = FALSE; i < length && !g_ascii_isalpha(text[i]); i++) {
    has_point |= text[i] == '.';
    if (g_ascii_isdigit(text[i])) {
      g_string_append_c(digits, text[i]);
      exponent -= has_point;
    }
  }
  if (i < length) {
    g_autofree char *power = g_strndup(text + i + 1, length - i - 1);
    exponent += CLAMP(g_ascii_strtoll(power, NULL, 10), -G_MAXINT32, G_MAXINT32);
  }
  if (ABS(exponent) > LARGEST_EXPONENT || digits->len > LARGEST_EXPONENT)
    return REINS_UNDEFINED;
  g_auto(Ratio) value = ratio_new();
  mpz_set_str(mpq_numref(&value), digits->str, 10);
  mpz_ui_pow_ui(mpq_denref(&value), 10, ABS(exponent));
  if (exponent > 0) {
    mpz_mul(mpq_numref(&value), mpq_numref(&value), mpq_denref(&value));
    mpz_set_ui(mpq_denref(&value), 1);
  }
  mpq_canonicalize(&value);
  return reins_expr_number(self, &value);
}

gboolean
reins_expr_get_integer(const ReinsExpressions *self, ReinsExpr expr, gint64 *value)
{
  const ReinsOperation *node = reins_expr_at(self, expr);
  mpq_srcptr number = reins_expr_get_number(self, expr);
  double nearest = round(node->estimate);
  if (!node->is_constant || !(fabs(nearest) <= 0x1p53) ||
      (number ? mpz_cmp_ui(mpq_denref(number), 1) != 0
              : fabs(node->estimate - nearest) > TOLERANCE * fabs(nearest)))
    return FALSE;
  *value = (gint64)nearest;
  return TRUE;
}

double
reins_estimate(ReinsOperator op, double a, double b)
{
  static double (*const functions[])(double) = {
      [REINS_OP_EXP] = exp,   [REINS_OP_SIN] = sin, [REINS_OP_COS] = cos,
      [REINS_OP_ATAN] = atan, [REINS_OP_ERF] = erf, [REINS_OP_FLOOR] = floor};
  switch (op) {
  case REINS_OP_UNDEFINED:
    return NAN;
  case REINS_OP_PI:
    return G_PI;
  case REINS_OP_ADD:
    return a + b;
  case REINS_OP_SUBTRACT:
    return a - b;
  case REINS_OP_MULTIPLY:
    return a * b;
  case REINS_OP_DIVIDE:
    return a / b;
  case REINS_OP_POWER:
    return pow(fabs(a), b) * (a < 0 && fmod(floor(b), 2) != 0 ? -1 : 1);
  case REINS_OP_LOG:
    return log(fabs(a));
  case REINS_OP_SIGN:
    return (a > 0) - (a < 0);
  case REINS_OP_IS_POSITIVE:
    return a > 0;
  case REINS_OP_IS_ZERO:
    return a == 0;
  default:
    return functions[op](a);
  }
}

static gsize
count_limbs(mpq_srcptr number)
{
  return mpz_size(mpq_numref(number)) + mpz_size(mpq_denref(number));
}

static ReinsExpr
fold_arithmetic(ReinsExpressions *self, ReinsOperator op, mpq_srcptr a, mpq_srcptr b)
{
  static void (*const operations[])(mpq_ptr, mpq_srcptr,
                                    mpq_srcptr) = {[REINS_OP_ADD] = mpq_add,
                                                   [REINS_OP_SUBTRACT] = mpq_sub,
                                                   [REINS_OP_MULTIPLY] = mpq_mul,
                                                   [REINS_OP_DIVIDE] = mpq_div};
  if (!a || !b || count_limbs(a) + count_limbs(b) > MOST_LIMBS)
    return REINS_NONE;
  g_auto(Ratio) result = ratio_new();
  operations[op](&result, a, b);
  return reins_expr_number(self, &result);
}

static ReinsExpr
fold_root(ReinsExpressions *self, mpq_srcptr base, mpq_srcptr exponent)
{
  if (!base || !mpz_fits_ushort_p(mpq_denref(exponent)) || !mpz_fits_sint_p(mpq_numref(exponent)))
    return REINS_NONE;
  g_auto(Ratio) root = ratio_new();
  unsigned long degree = mpz_get_ui(mpq_denref(exponent));
  long power = mpz_get_si(mpq_numref(exponent));
  if (!mpz_root(mpq_numref(&root), mpq_numref(base), degree) ||
      !mpz_root(mpq_denref(&root), mpq_denref(base), degree))
    return REINS_NONE;
  ReinsExpr number = reins_expr_number(self, &root);
  return reins_expr_power(self, number, reins_expr_ratio(self, power, 1));
}

static ReinsExpr
fold_floor(ReinsExpressions *self, ReinsExpr a)
{
  g_auto(Ratio) result = ratio_new();
  mpq_srcptr number = reins_expr_get_number(self, a);
  gint64 integer = 0;
  if (number)
    mpz_fdiv_q(mpq_numref(&result), mpq_numref(number), mpq_denref(number));
  else if (reins_expr_get_integer(self, a, &integer))
    mpq_set_si(&result, integer, 1);
  else if (isfinite(reins_expr_at(self, a)->estimate))
    mpq_set_d(&result, floor(reins_expr_at(self, a)->estimate));
  else
    return REINS_NONE;
  return reins_expr_number(self, &result);
}

static int
sign_of(const ReinsExpressions *self, ReinsExpr constant)
{
  const ReinsOperation *node = reins_expr_at(self, constant);
  mpq_srcptr number = reins_expr_get_number(self, constant);
  if (number)
    return mpq_sgn(number);
  if (node->op == REINS_OP_SUBTRACT &&
      fabs(node->estimate) < TOLERANCE * fabs(reins_expr_at(self, node->operands[0])->estimate))
    return 0;
  return (node->estimate > 0) - (node->estimate < 0);
}

/* At the multiples of π / 2. */
static ReinsExpr
fold_angle(ReinsExpressions *self, ReinsOperator op, ReinsExpr angle)
{
  static const int sines[] = {0, 1, 0, -1};
  double quarters = round(reins_expr_at(self, angle)->estimate / G_PI_2);
  if (!(fabs(quarters) < 1e6) ||
      angle != reins_expr_multiply(self, reins_expr_ratio(self, (long)quarters, 2), REINS_PI))
    return REINS_NONE;
  return reins_expr_ratio(self, sines[((long)quarters + (op == REINS_OP_COS)) & 3], 1);
}

ReinsExpr
reins_fold(ReinsExpressions *self, ReinsOperator op, ReinsExpr a, ReinsExpr b)
{
  mpq_srcptr first = reins_expr_get_number(self, a), second = reins_expr_get_number(self, b);
  switch (op) {
  case REINS_OP_POWER:
    if (a == REINS_ZERO)
      return mpq_sgn(second) > 0 ? REINS_ZERO : REINS_UNDEFINED;
    return sign_of(self, a) < 0 ? REINS_UNDEFINED : fold_root(self, first, second);
  case REINS_OP_EXP:
    return a == REINS_ZERO ? REINS_ONE : REINS_NONE;
  case REINS_OP_LOG:
    if (a == REINS_ONE)
      return REINS_ZERO;
    return a == REINS_ZERO || sign_of(self, a) < 0 ? REINS_UNDEFINED : REINS_NONE;
  case REINS_OP_SIN:
  case REINS_OP_COS:
    return fold_angle(self, op, a);
  case REINS_OP_ATAN:
    return a == REINS_ONE ? reins_expr_multiply(self, reins_expr_ratio(self, 1, 4), REINS_PI)
                          : REINS_NONE;
  case REINS_OP_ERF:
    return REINS_NONE;
  case REINS_OP_SIGN:
    return reins_expr_ratio(self, sign_of(self, a), 1);
  case REINS_OP_FLOOR:
    return fold_floor(self, a);
  case REINS_OP_IS_POSITIVE:
    return sign_of(self, a) > 0 ? REINS_ONE : REINS_ZERO;
  case REINS_OP_IS_ZERO:
    return sign_of(self, a) == 0 ? REINS_ONE : REINS_ZERO;
  default:
    return fold_arithmetic(self, op, first, second);
  }
}
