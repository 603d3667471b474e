/* Midpoints are MPFR numbers. Errors and sizes are kept as upper bounds of their logarithms to base
 * 2, since no double has their range. */
#include "algebra/field.h"

#include <math.h>
#include <mpfr.h>

/* What a power's exponent, and the rounding of the bounds themselves, may add to an error. */
#define SLACK_BITS 16

typedef struct {
  gint64 sign;
  mpfr_exp_t exponent;
  double error;
  mp_limb_t limbs[];
} Ball;

typedef struct {
  ReinsField base;
  guint n_limbs;
  guint64 work_of_product;
  /* Two balls follow. */
} Balls;

static Ball *
spare(ReinsField *self, guint index)
{
  return (Ball *)reins_scalar_at(self, (ReinsScalar *)((Balls *)self + 1), index);
}

static inline void
view(const ReinsField *self, mpfr_ptr number, const Ball *ball)
{
  mpfr_custom_init_set(number, ball->sign ? (int)ball->sign * MPFR_REGULAR_KIND : MPFR_ZERO_KIND,
                       ball->exponent, self->precision, (mp_limb_t *)ball->limbs);
}

/* The tangent at 1 bounds the logarithm of the significand. */
static inline double
size_of(const ReinsField *self, const Ball *ball)
{
  double top = (double)(ball->limbs[((const Balls *)self)->n_limbs - 1] >> (GMP_NUMB_BITS - 16));
  return (double)ball->exponent + ((top + 1) / 65536 - 1) / G_LN2;
}

static inline double
add_errors(double a, double b)
{
  static const double excess[] = {1, 0.59, 0.33, 0.17, 0.09, 0.045, 0.023, 0.012, 0.006, 0.003};
  double gap = fabs(a - b);
  return MAX(a, b) + (gap < 10 ? excess[(int)gap] : 0.0015);
}

/* @number is a view of @ball, just computed with this @error before its own rounding. */
static inline void
settle(ReinsField *self, Ball *ball, mpfr_srcptr number, double error)
{
  ball->sign = mpfr_regular_p(number) ? mpfr_signbit(number) ? -1 : 1 : 0;
  if (!ball->sign)
    return;
  ball->exponent = mpfr_custom_get_exp(number);
  ball->error = add_errors(error, (double)ball->exponent - self->precision);
  double good_bits = (double)ball->exponent - ball->error;
  if (good_bits < SLACK_BITS)
    ball->sign = 0;
  else if (good_bits < self->precision / 2.0)
    self->is_too_coarse = TRUE;
}

/* A term this small beside another is lost in their sum. */
static void
check_range(ReinsField *self, const Ball *ball)
{
  self->is_too_coarse |= ball->sign && labs(ball->exponent) > self->precision / 4;
}

static void
set_number(ReinsField *self, ReinsScalar *result, mpq_srcptr value)
{
  Ball *ball = (Ball *)result;
  mpfr_t number;
  view(self, number, ball);
  mpfr_set_q(number, value, MPFR_RNDN);
  settle(self, ball, number, -INFINITY);
  check_range(self, ball);
}

/* Neither is 0. */
static inline void
multiply(ReinsField *self, Ball *result, const Ball *a, const Ball *b)
{
  mpfr_t product, x, y;
  view(self, product, result);
  view(self, x, a);
  view(self, y, b);
  mpfr_mul(product, x, y, MPFR_RNDZ);
  settle(self, result, product,
         add_errors(a->error + size_of(self, b), b->error + size_of(self, a)));
  self->work += ((Balls *)self)->work_of_product;
}

static inline void
add_to(ReinsField *self, Ball *sum, const Ball *term)
{
  if (!sum->sign || !term->sign) {
    if (term->sign)
      memcpy(sum, term, self->size);
    return;
  }
  mpfr_t x, y;
  view(self, x, sum);
  view(self, y, term);
  mpfr_add(x, x, y, MPFR_RNDZ);
  settle(self, sum, x, add_errors(sum->error, term->error));
}

static inline void
add_product(ReinsField *self, ReinsScalar *sum, const ReinsScalar *a, const ReinsScalar *b)
{
  if (reins_scalar_is_zero(a) || reins_scalar_is_zero(b))
    return;
  multiply(self, spare(self, 0), (const Ball *)a, (const Ball *)b);
  add_to(self, (Ball *)sum, spare(self, 0));
}

static void
add_scaled(ReinsField *self, ReinsScalar *result, const ReinsScalar *factor,
           const ReinsScalar *vector, guint length)
{
  for (guint i = 0; i < length; i++)
    add_product(self, reins_scalar_at(self, result, i), factor, reins_scalar_at(self, vector, i));
}

static void
convolve(ReinsField *self, ReinsScalar *result, const ReinsScalar *a, const ReinsScalar *b,
         guint length)
{
  for (guint i = 0; i < length; i++)
    add_product(self, result, reins_scalar_at(self, a, i),
                reins_scalar_at(self, b, length - 1 - i));
}

/* Computes @op in @y, and returns how large its slope is there. */
static double
compute_function(ReinsOperator op, mpfr_ptr y, mpfr_srcptr x, mpfr_srcptr exponent)
{
  static int (*const bounded[])(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t) = {[REINS_OP_SIN] = mpfr_sin,
                                                                      [REINS_OP_COS] = mpfr_cos,
                                                                      [REINS_OP_ATAN] = mpfr_atan,
                                                                      [REINS_OP_ERF] = mpfr_erf};
  switch (op) {
  case REINS_OP_PI:
    mpfr_const_pi(y, MPFR_RNDN);
    return -INFINITY;
  case REINS_OP_POWER:
  case REINS_OP_LOG:
    mpfr_abs(y, x, MPFR_RNDN);
    if (op == REINS_OP_LOG)
      mpfr_log(y, y, MPFR_RNDN);
    else
      mpfr_pow(y, y, exponent, MPFR_RNDN);
    if (op == REINS_OP_POWER && mpfr_sgn(x) < 0 && mpfr_get_si(exponent, MPFR_RNDD) % 2 != 0)
      mpfr_neg(y, y, MPFR_RNDN);
    return (op == REINS_OP_LOG ? 0 : (double)mpfr_custom_get_exp(y) + SLACK_BITS) -
           (double)mpfr_custom_get_exp(x) + 1;
  case REINS_OP_EXP:
    mpfr_exp(y, x, MPFR_RNDN);
    return (double)mpfr_custom_get_exp(y);
  case REINS_OP_SIGN:
    mpfr_set_si(y, mpfr_sgn(x), MPFR_RNDN);
    return -INFINITY;
  case REINS_OP_FLOOR:
    mpfr_floor(y, x);
    return -INFINITY;
  default:
    bounded[op](y, x, MPFR_RNDN);
    return 1;
  }
}

static void
apply_function(ReinsField *self, ReinsOperator op, Ball *result, const Ball *a, const Ball *b)
{
  mpfr_t y, x, exponent;
  view(self, y, result);
  view(self, x, a);
  view(self, exponent, b);
  check_range(self, a);
  if (!a->sign && (op == REINS_OP_LOG || op == REINS_OP_POWER)) {
    self->has_divided_by_zero |= b->sign <= 0;
    return;
  }
  /* erf comes as near to 1 as exp(−x²) does to 0. */
  self->is_too_coarse |=
      op == REINS_OP_ERF && pow(mpfr_get_d(x, MPFR_RNDN), 2) > self->precision / 6.0;
  if (self->is_too_coarse)
    return;
  double slope = compute_function(op, y, x, exponent);
  settle(self, result, y, a->sign ? a->error + slope : -INFINITY);
  self->is_too_coarse |= !result->sign && (op == REINS_OP_EXP || op == REINS_OP_POWER);
  check_range(self, result);
  self->work += 100 * ((Balls *)self)->work_of_product;
}

static void
divide(ReinsField *self, Ball *result, const Ball *a, const Ball *b)
{
  self->has_divided_by_zero |= !b->sign;
  if (!a->sign || !b->sign)
    return;
  mpfr_t quotient, x, y;
  view(self, quotient, result);
  view(self, x, a);
  view(self, y, b);
  mpfr_div(quotient, x, y, MPFR_RNDZ);
  settle(self, result, quotient,
         add_errors(a->error, b->error + (double)mpfr_custom_get_exp(quotient)) - size_of(self, b) +
             0.3);
  self->work += 2 * ((Balls *)self)->work_of_product;
}

static void
apply(ReinsField *self, ReinsOperator op, ReinsScalar *result, const ReinsScalar *a,
      const ReinsScalar *b)
{
  Ball *value = spare(self, 1);
  value->sign = 0;
  if (op == REINS_OP_ADD || op == REINS_OP_SUBTRACT) {
    add_to(self, value, (const Ball *)b);
    value->sign *= op == REINS_OP_ADD ? 1 : -1;
    add_to(self, value, (const Ball *)a);
  } else if (op == REINS_OP_MULTIPLY) {
    add_product(self, (ReinsScalar *)value, a, b);
  } else if (op == REINS_OP_DIVIDE) {
    divide(self, value, (const Ball *)a, (const Ball *)b);
  } else if (op < REINS_OP_IS_POSITIVE) { /* a condition is left only where it cancels out */
    apply_function(self, op, value, (const Ball *)a, (const Ball *)b);
    /* MPFR would keep π and log 2 until the thread ends, and then lose them. */
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  }
  memcpy(result, value, self->size);
}

static double
weigh(const ReinsField *self, const ReinsScalar *scalar)
{
  return size_of(self, (const Ball *)scalar);
}

static int
get_integer(ReinsField *self, const ReinsScalar *scalar, int most)
{
  const Ball *ball = (const Ball *)scalar;
  mpfr_t number, rest;
  view(self, number, ball);
  view(self, rest, spare(self, 0));
  long nearest = mpfr_get_si(number, MPFR_RNDN);
  if (nearest < -most || nearest > most)
    return 0;
  mpfr_sub_si(rest, number, nearest, MPFR_RNDN);
  return mpfr_zero_p(rest) || (double)mpfr_custom_get_exp(rest) < ball->error + SLACK_BITS
             ? (int)nearest
             : 0;
}

ReinsField *
reins_balls_new(guint precision)
{
  guint n_limbs = (precision + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS;
  gsize size = sizeof(Ball) + n_limbs * sizeof(mp_limb_t);
  Balls *self = g_malloc0(sizeof(Balls) + 2 * size);
  *self = (Balls){
      {set_number, apply, add_scaled, convolve, weigh, get_integer, size, n_limbs * GMP_NUMB_BITS},
      n_limbs,
      60 + (guint64)n_limbs * n_limbs / 2};
  return &self->base;
}
