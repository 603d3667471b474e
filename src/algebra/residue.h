/* Arithmetic modulo the prime 2⁶² − 57. Users' own numbers go into it, so it is no Mersenne prime,
 * under which the powers of 2 would repeat. */
#pragma once

#include "algebra/operators.h"

#include <gmp.h>

#define REINS_MODULUS ((G_GUINT64_CONSTANT(1) << 62) - 57)

static inline guint64
reins_residue_add(guint64 a, guint64 b)
{
  return a + b >= REINS_MODULUS ? a + b - REINS_MODULUS : a + b;
}

static inline guint64
reins_residue_negate(guint64 a)
{
  return a ? REINS_MODULUS - a : 0;
}

static inline guint64
reins_residue_multiply(guint64 a, guint64 b)
{
  const guint64 low = (G_GUINT64_CONSTANT(1) << 62) - 1;
  unsigned __int128 wide = (unsigned __int128)a * b;
  wide = (unsigned __int128)(guint64)(wide >> 62) * 57 + ((guint64)wide & low);
  return reins_residue_add((guint64)(wide >> 62) * 57, (guint64)wide & low);
}

guint64 reins_residue_of(mpq_srcptr number);
/* A residue that looks random, and is the same for the same arguments. */
guint64 reins_residue_hash(guint64 a, guint64 b);
guint64 reins_residue_hash_text(const char *text);

/* A function gets a value that is random but for its symmetry, and for sin² + cos² = 1. So what is
 * 0 here is 0 as a real number too, but other identities are missed. 1 / 0 is 0. */
guint64 reins_residue_apply(ReinsOperator op, guint64 a, guint64 b);
