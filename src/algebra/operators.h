/* All that an expression is made of. algebra/functions.h writes other functions in these. */
#pragma once

#include <glib.h>

typedef enum {
  REINS_OP_NUMBER,
  REINS_OP_SYMBOL,
  REINS_OP_UNDEFINED,
  REINS_OP_PI,

  REINS_OP_ADD,
  REINS_OP_SUBTRACT,
  REINS_OP_MULTIPLY,
  REINS_OP_DIVIDE,

  REINS_OP_POWER, /* to a number that is no integer */
  REINS_OP_EXP,
  REINS_OP_LOG,
  REINS_OP_SIN,
  REINS_OP_COS,
  REINS_OP_ATAN,
  REINS_OP_ERF,
  REINS_OP_SIGN,
  REINS_OP_FLOOR,

  /* Conditions: 1 where they hold, and else 0. */
  REINS_OP_IS_POSITIVE,
  REINS_OP_IS_ZERO,
} ReinsOperator;
