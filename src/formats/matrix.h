/* A matrix as a file gives it, before anything says whether it is A, B or the costs. */
#pragma once

#include "base/progress.h"
#include "formats/cell.h"

typedef struct {
  guint row, column; /* from 0 */
  guint line;        /* 0 where the file has no lines */
  ReinsCellKind kind;
  double value;
  const char *text; /* as a cell's, but interned */
} ReinsEntry;

typedef struct {
  char *name; /* the variable's, or NULL */
  guint n_rows, n_columns;
  GArray *entries;                     /* those that are not zero */
  GPtrArray *row_names, *column_names; /* or NULL */
  guint line;
  gboolean is_flat;      /* a NumPy vector, which serves as a row or as a column */
  GError *fault;         /* why it cannot be used; that matters only if it is wanted */
  gboolean has_size;     /* it has a fault, but its size is sure */
  gboolean is_unrelated; /* it has a fault, but is plainly no matrix of a model: a text, eig(A) */
} ReinsMatrix;

ReinsMatrix *reins_matrix_new(const char *name, guint line);
ReinsMatrix *reins_matrix_ref(const ReinsMatrix *self);
void reins_matrix_unref(ReinsMatrix *self);

/* Refuses a size that no system within the limits has. */
gboolean reins_matrix_set_size(ReinsMatrix *self, guint64 n_rows, guint64 n_columns,
                               GError **error);
/* Leaves zeros out. */
gboolean reins_matrix_add(ReinsMatrix *self, guint row, guint column, ReinsCell cell, guint line,
                          GError **error);
/* The same from an entry's text. Messages start with @line. */
gboolean reins_matrix_add_text(ReinsMatrix *self, guint row, guint column, const char *text,
                               ReinsDecimalMarks marks, guint line, GError **error);
/* Puts the coordinate list (COO) in column-major order and sums duplicates, as MATLAB's sparse()
 * does. O(m log m) for m entries, and O(m) where they are in order. */
void reins_matrix_finish(ReinsMatrix *self);

/* Binary search in a finished matrix, O(log m). NULL for a zero. */
const ReinsEntry *reins_matrix_find(const ReinsMatrix *self, guint row, guint column);

static inline ReinsEntry *
reins_matrix_entry(const ReinsMatrix *self, guint index)
{
  return &g_array_index(self->entries, ReinsEntry, index);
}

/* The same entries under another name. Two matrices with the same `entries` are one variable. */
ReinsMatrix *reins_matrix_new_alias(const ReinsMatrix *self, const char *name, guint line);

/* An empty array that owns its matrices. */
GPtrArray *reins_matrices_new(void);
/* The one called @name, or NULL. */
ReinsMatrix *reins_matrices_find(const GPtrArray *matrices, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsMatrix, reins_matrix_unref)
