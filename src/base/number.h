/* Numbers as text. They are written with a point in every locale. */
#pragma once

#include <glib.h>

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
