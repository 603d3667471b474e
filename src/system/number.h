/* Numbers as text. They are written with a point in every locale. */
#pragma once

#include "system/validation.h"

/* Returned by value, so that `reins_number_exact(x).text` can stand in an argument list. */
typedef struct {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
} ReinsNumberText;

/* The shortest text that reads back as @value. */
ReinsNumberText reins_number_exact(double value);
/* At most @digits significant digits. */
ReinsNumberText reins_number_rounded(double value, int digits);
/* A sum of costs, without the noise of binary arithmetic: 0.1 + 0.7 is "0.8". */
ReinsNumberText reins_number_total(double value);

/* Reads a cost as a person types it: "2,5" and "2.5" are both 2.5. "1,250" could be either of two
 * numbers and is refused. */
gboolean reins_cost_parse(const char *text, double *cost, GError **error);
