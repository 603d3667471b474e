/* The states or the edges of a report, under headings that sort them. */
#pragma once

#include "app/report/rows.h"
#include "app/window/window.h"

#define REINS_TYPE_REPORT_TABLE (reins_report_table_get_type())
G_DECLARE_FINAL_TYPE(ReinsReportTable, reins_report_table, REINS, REPORT_TABLE, GtkBox)

ReinsReportTable *reins_report_table_new(ReinsWindow *window, ReinsTable table);
/* NULL empties it. It has rows only while it is on show. */
void reins_report_table_show(ReinsReportTable *self, const ReinsRankedReport *ranked);
