/* Text with formulas as one string and runs within it, which Pango and SVG can both follow. A run
 * that only moves the pen puts an accent over its letter, or one script over another. */
#pragma once

#include "figure/math/placing.h"

/* Lengths are in ems. */
typedef struct {
  gsize start, end; /* in the string */
  gsize typed_end;  /* where its formula ends in the text as typed */
  double kern;      /* where it is not 0, the run has no ink */
  double rise, scale;
  ReinsTypeface face;
} ReinsRun;

typedef struct {
  GString *string;
  GArray *runs; /* in order; what is between them is ordinary text */
} ReinsRuns;

ReinsRuns *reins_runs_new(const char *text, ReinsReading reading, gboolean bold);
void reins_runs_free(ReinsRuns *self);

/* The attributes that set the string's formulas at @size. */
PangoAttrList *reins_runs_to_attributes(const ReinsRuns *self, double size);
/* The offset in the text as typed for one in the string. Inside a formula, that is its end. */
gsize reins_runs_typed_offset(const ReinsRuns *self, gsize offset);

/* Adds @attribute, which it takes, for the bytes from @start up to @end. */
void reins_attributes_add(PangoAttrList *list, PangoAttribute *attribute, gsize start, gsize end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsRuns, reins_runs_free)
