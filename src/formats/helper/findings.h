/* The variables that a reader in the helper has found, for a reply of type REINS_MAT_VARIABLES. */
#pragma once

#include "formats/helper/protocol.h"

#include <glib.h>

#define REINS_MOST_STRUCT_DEPTH 4

typedef struct {
  GVariantBuilder matrices, lists;
  GArray *entries; /* of the matrix that is being read */
} ReinsFindings;

void reins_findings_init(ReinsFindings *self);
/* Gives a floating reference, and frees the rest. */
GVariant *reins_findings_end(ReinsFindings *self);

/* Leaves zeros out. FALSE once the matrix is past the limit. */
gboolean reins_findings_add_entry(ReinsFindings *self, guint row, guint column, double real,
                                  double imaginary);
/* A variable with the entries that were added since the last one. */
void reins_findings_add(ReinsFindings *self, const char *name, guint64 n_rows, guint64 n_columns,
                        ReinsMatState state);
void reins_findings_add_list(ReinsFindings *self, const char *name, const GPtrArray *texts);

/* Whether a matrix of this size is to be refused unread. */
gboolean reins_findings_is_too_large(guint64 n_rows, guint64 n_columns, gboolean is_sparse);
/* Every @step-th of the @count UTF-16 @units from @first on, without padding. */
char *reins_findings_decode_row(const gunichar2 *units, gsize count, gsize first, gsize step);
