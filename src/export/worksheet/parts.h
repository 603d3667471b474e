/* What the worksheet and its solutions share. */
#pragma once

#include "export/worksheet/booklet.h"
#include "figure/drawing/system-figure.h"
#include "solve/answer.h"

typedef struct {
  ReinsBooklet *booklet;
  const ReinsAnalysis *analysis;
  const ReinsAnswer *answer; /* optimal */
  const ReinsGeometry *geometry;
} ReinsWorksheetPage;

/* The drawing with its legend, made small enough to leave @kept_free of the page if it stays
 * legible so. */
void reins_worksheet_draw(const ReinsWorksheetPage *page, const ReinsFindings *findings,
                          double kept_free);

/* FALSE if it was stopped, or the solver failed. */
gboolean reins_worksheet_add_solution(const ReinsWorksheetPage *page, ReinsProgress *progress,
                                      GError **error);
