/* The states or the edges of a report as a sorted list, whose selection is the document's picks.
 * Its items are made on demand, so it suits any size. */
#pragma once

#include "analysis/report.h"
#include "document/document.h"

#include <gtk/gtk.h>

/* In place of a measure. */
#define REINS_SORT_BY_NAME REINS_N_MEASURES

#define REINS_TYPE_REPORT_ROWS (reins_report_rows_get_type())
G_DECLARE_FINAL_TYPE(ReinsReportRows, reins_report_rows, REINS, REPORT_ROWS, GObject)

/* A report with the order of its names. */
typedef struct {
  ReinsReport *report;
  guint *name_ranks; /* by vertex; x2 comes before x10 */
} ReinsRankedReport;

/* Takes @report. Too slow for the main thread. */
ReinsRankedReport *reins_ranked_report_new(ReinsReport *report);
ReinsRankedReport *reins_ranked_report_ref(const ReinsRankedReport *self);
void reins_ranked_report_unref(ReinsRankedReport *self);

/* A GtkSelectionModel. */
ReinsReportRows *reins_report_rows_new(ReinsDocument *document, ReinsTable table);
/* @ranked is about the document's system, or NULL. What matters most comes first, unless @reversed,
 * and equals are in the order of their names. Linear time. */
void reins_report_rows_fill(ReinsReportRows *self, const ReinsRankedReport *ranked,
                            ReinsMeasure key, gboolean reversed);
/* The position of the only pick, or REINS_NONE. */
guint reins_report_rows_find_pick(ReinsReportRows *self);

/* The vertex or the arc that an item of the list stands for. */
guint reins_report_row_index(GObject *row);
