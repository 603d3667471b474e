#include "algebra/residue.h"

G_STATIC_ASSERT(sizeof(unsigned long) >= sizeof(guint64));

/* The extended Euclidean algorithm. */
static guint64
divide(guint64 a, guint64 b)
{
  gint64 factor = 0, next_factor = 1;
  for (guint64 rest = REINS_MODULUS; b != 0;) {
    guint64 quotient = rest / b, remainder = rest % b;
    gint64 after = factor - (gint64)quotient * next_factor;
    rest = b;
    b = remainder;
    factor = next_factor;
    next_factor = after;
  }
  return reins_residue_multiply(a, factor < 0 ? REINS_MODULUS - (guint64)-factor : (guint64)factor);
}

guint64
reins_residue_of(mpq_srcptr number)
{
  return divide(mpz_fdiv_ui(mpq_numref(number), REINS_MODULUS),
                mpz_fdiv_ui(mpq_denref(number), REINS_MODULUS));
}

/* The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
static guint64
scramble(guint64 bits)
{
  bits = (bits ^ bits >> 30) * G_GUINT64_CONSTANT(0xbf58476d1ce4e5b9);
  bits = (bits ^ bits >> 27) * G_GUINT64_CONSTANT(0x94d049bb133111eb);
  return bits ^ bits >> 31;
}

guint64
reins_residue_hash(guint64 a, guint64 b)
{
  return 1 +
         scramble(scramble(a + G_GUINT64_CONSTANT(0x9e3779b97f4a7c15)) + b) % (REINS_MODULUS - 1);
}

static guint64
hash_oddly(ReinsOperator op, guint64 a)
{
  if (a > REINS_MODULUS / 2)
    return reins_residue_negate(reins_residue_hash(op, REINS_MODULUS - a));
  return a ? reins_residue_hash(op, a) : 0;
}

/* By the tangent of the half angle. −1 is no square modulo this prime, so the divisor is never 0.
 */
static guint64
point_on_circle(ReinsOperator op, guint64 angle)
{
  guint64 tangent = hash_oddly(REINS_OP_SIN, angle);
  guint64 square = reins_residue_multiply(tangent, tangent);
  return divide(op == REINS_OP_SIN ? reins_residue_add(tangent, tangent)
                                   : reins_residue_add(1, reins_residue_negate(square)),
                reins_residue_add(1, square));
}

guint64
reins_residue_apply(ReinsOperator op, guint64 a, guint64 b)
{
  switch (op) {
  case REINS_OP_ADD:
    return reins_residue_add(a, b);
  case REINS_OP_SUBTRACT:
    return reins_residue_add(a, reins_residue_negate(b));
  case REINS_OP_MULTIPLY:
    return reins_residue_multiply(a, b);
  case REINS_OP_DIVIDE:
    return divide(a, b);
  case REINS_OP_SIN:
  case REINS_OP_COS:
    return point_on_circle(op, a);
  case REINS_OP_ATAN:
  case REINS_OP_ERF:
  case REINS_OP_SIGN:
    return hash_oddly(op, a);
  default:
    return reins_residue_hash(reins_residue_hash(op, a), b);
  }
}

guint64
reins_residue_hash_text(const char *text)
{
  guint64 hash = 0;
  for (const char *c = text; *c; c++)
    hash = reins_residue_hash(hash, (guchar)*c + 256);
  return reins_residue_hash(hash, 0);
}
