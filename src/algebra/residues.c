#include "algebra/field.h"

#include "algebra/residue.h"

/* A shorter vector does not repay a division. */
#define LEAST_FOR_SHOUP 16

static guint64
value_of(const ReinsScalar *scalar)
{
  return *(const guint64 *)scalar;
}

static void
set_number(ReinsField *self, ReinsScalar *result, mpq_srcptr number)
{
  *(guint64 *)result = reins_residue_of(number);
}

static void
apply(ReinsField *self, ReinsOperator op, ReinsScalar *result, const ReinsScalar *a,
      const ReinsScalar *b)
{
  self->has_divided_by_zero |= op == REINS_OP_DIVIDE && value_of(b) == 0;
  self->work += op < REINS_OP_DIVIDE ? 5 : 200;
  *(guint64 *)result = reins_residue_apply(op, value_of(a), value_of(b));
}

/* Shoup's multiplication by a fixed factor (Harvey, "Faster arithmetic for number-theoretic
 * transforms", 2014). */
static void
add_scaled(ReinsField *self, ReinsScalar *result, const ReinsScalar *factor,
           const ReinsScalar *vector, guint length)
{
  guint64 *sums = (guint64 *)result, multiplier = value_of(factor);
  const guint64 *terms = (const guint64 *)vector;
  self->work += length + 5;
  if (length < LEAST_FOR_SHOUP) {
    for (guint i = 0; i < length; i++)
      sums[i] = reins_residue_add(sums[i], reins_residue_multiply(multiplier, terms[i]));
    return;
  }
  guint64 share = (guint64)(((unsigned __int128)multiplier << 64) / REINS_MODULUS);
  for (guint i = 0; i < length; i++) {
    guint64 quotient = (guint64)((unsigned __int128)share * terms[i] >> 64);
    guint64 sum = sums[i] + multiplier * terms[i] - quotient * REINS_MODULUS;
    sum = MIN(sum, sum - REINS_MODULUS);
    sums[i] = MIN(sum, sum - REINS_MODULUS);
  }
}

static void
convolve(ReinsField *self, ReinsScalar *result, const ReinsScalar *a, const ReinsScalar *b,
         guint length)
{
  guint64 sum = value_of(result);
  self->work += 3 * (guint64)length;
  for (guint i = 0; i < length; i++)
    sum = reins_residue_add(
        sum, reins_residue_multiply(((const guint64 *)a)[i], ((const guint64 *)b)[length - 1 - i]));
  *(guint64 *)result = sum;
}

static double
weigh(const ReinsField *self, const ReinsScalar *scalar)
{
  return 0;
}

static int
get_integer(ReinsField *self, const ReinsScalar *scalar, int most)
{
  guint64 value = value_of(scalar), opposite = reins_residue_negate(value);
  return value <= (guint64)most ? (int)value : opposite <= (guint64)most ? -(int)opposite : 0;
}

ReinsField *
reins_residues_new(void)
{
  ReinsField self = {set_number, apply, add_scaled, convolve, weigh, get_integer, sizeof(guint64)};
  return g_memdup2(&self, sizeof self);
}
