/* The grid of A and B as a scrollable widget with a cursor.
 * Signals: "cursor-moved", and "activated" (const char *typed, or NULL) to edit the cursor's cell.
 */
#pragma once

#include "app/matrices/grid.h"
#include "document/study.h"

#define REINS_TYPE_SHEET (reins_sheet_get_type())
G_DECLARE_FINAL_TYPE(ReinsSheet, reins_sheet, REINS, SHEET, GtkWidget)

void reins_sheet_connect(ReinsSheet *self, ReinsDocument *document, ReinsStudy *study);
/* Whether the chosen links stand out. */
void reins_sheet_set_shows_answer(ReinsSheet *self, gboolean shows_answer);

/* Of the document's current system, until its next change. */
const ReinsGrid *reins_sheet_get_grid(ReinsSheet *self);
/* FALSE where there are no cells. */
gboolean reins_sheet_get_cursor(ReinsSheet *self, ReinsCell *cell);
/* Moves as far as there are cells, and scrolls to there. */
void reins_sheet_move_cursor(ReinsSheet *self, gint64 rows, gint64 columns);
/* In the widget's pixels. */
ReinsPoint reins_sheet_locate_cursor(ReinsSheet *self);
