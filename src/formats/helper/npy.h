/* One array in NumPy's .npy format: a header that is a Python dictionary, and then the items. */
#pragma once

#include <glib.h>

typedef struct {
  char kind; /* NumPy's letter: b, i, u, f or c for numbers, S or U for text, O for a pickle */
  gsize item_size;
  gboolean is_swapped, is_fortran;
  guint rank;
  guint64 shape[3]; /* 1 past the rank */
  guint64 count;
  const guint8 *items; /* NULL unless they are numbers or text */
} ReinsNpy;

/* FALSE where @file, which may be NULL, is damaged. @self points into it. */
gboolean reins_npy_open(ReinsNpy *self, GBytes *file);
gboolean reins_npy_holds_numbers(const ReinsNpy *self);

/* These take the place of an item in the file. */
double reins_npy_real(const ReinsNpy *self, gsize index);
double reins_npy_imaginary(const ReinsNpy *self, gsize index);
char *reins_npy_text(const ReinsNpy *self, gsize index);

/* The place in the file of the item at (@i, @j, @k). */
gsize reins_npy_locate(const ReinsNpy *self, gsize i, gsize j, gsize k);
