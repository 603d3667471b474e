/* The two kinds of number in which ranks are taken.
 *
 * Residues modulo a prime are exact for rational expressions. They miss most identities of
 * functions, so with those a rank may be too high, but is not too low.
 *
 * A ball is a real number of many digits, with a bound on its error (van der Hoeven, "Ball
 * arithmetic", 2010). One that may be 0 becomes 0. That is trusted only while every other keeps
 * half its digits; past that, the field says that it is too coarse. */
#pragma once

#include "algebra/operators.h"

#include <gmp.h>

#define REINS_LEAST_PRECISION 256
#define REINS_MOST_PRECISION 32768

/* Its size is the field's. It may be copied as bytes, and is 0 where its first word is. */
typedef struct ReinsScalar ReinsScalar;
typedef struct ReinsField ReinsField;

/* A result may be in the place of an operand only for `apply`. */
struct ReinsField {
  void (*set_number)(ReinsField *self, ReinsScalar *result, mpq_srcptr number);
  /* As reins_estimate(). */
  void (*apply)(ReinsField *self, ReinsOperator op, ReinsScalar *result, const ReinsScalar *a,
                const ReinsScalar *b);
  /* result[i] += factor · vector[i] */
  void (*add_scaled)(ReinsField *self, ReinsScalar *result, const ReinsScalar *factor,
                     const ReinsScalar *vector, guint length);
  /* result += Σ a[i] · b[length − 1 − i] */
  void (*convolve)(ReinsField *self, ReinsScalar *result, const ReinsScalar *a,
                   const ReinsScalar *b, guint length);
  /* Of two pivots, the one with the larger value is better. */
  double (*weigh)(const ReinsField *self, const ReinsScalar *scalar);
  /* 0 unless it is an integer of at most this size. */
  int (*get_integer)(ReinsField *self, const ReinsScalar *scalar, int most);

  gsize size;
  guint precision; /* in bits; 0 for residues */
  guint64 work;    /* so far, in about nanoseconds, and the same on every machine */
  gboolean is_too_coarse, has_divided_by_zero;
};

/* Free these with g_free(). */
ReinsField *reins_residues_new(void);
ReinsField *reins_balls_new(guint precision);

/* Zeros. Free them with g_free(). */
static inline ReinsScalar *
reins_scalars_new(const ReinsField *field, gsize count)
{
  return g_malloc0_n(count + 1, field->size);
}

static inline ReinsScalar *
reins_scalar_at(const ReinsField *field, const ReinsScalar *vector, gsize index)
{
  return (ReinsScalar *)((char *)vector + index * field->size);
}

static inline gboolean
reins_scalar_is_zero(const ReinsScalar *scalar)
{
  return *(const guint64 *)scalar == 0;
}

static inline void
reins_scalars_clear(const ReinsField *field, ReinsScalar *vector, gsize count)
{
  memset(vector, 0, count * field->size);
}

static inline void
reins_scalars_copy(const ReinsField *field, ReinsScalar *to, const ReinsScalar *from, gsize count)
{
  memcpy(to, from, count * field->size);
}

/* Exactly. */
static inline void
reins_scalar_set(ReinsField *field, ReinsScalar *result, double value)
{
  mpq_t number;
  mpq_init(number);
  mpq_set_d(number, value);
  field->set_number(field, result, number);
  mpq_clear(number);
}
