#include "export/report-table.h"

#include "analysis/report-words.h"
#include "export/csv.h"

static void
append_state(GString *csv, const ReinsReport *report, guint state)
{
  g_string_append(csv, "state,");
  reins_csv_append_name(csv, reins_system_name(report->drawing, state));
  for (ReinsMeasure measure = 0; reins_measure_table(measure) == REINS_VERTICES; measure++) {
    g_autofree char *value = reins_report_value_key(report, measure, state);
    g_string_append_printf(csv, "%s,", value ? value : "");
  }
  g_string_append(csv, ",,\r\n");
}

static void
append_edge(GString *csv, const ReinsReport *report, guint edge)
{
  const ReinsArc *arc = reins_system_arc(report->drawing, edge);
  g_autofree char *class = reins_report_value_key(report, REINS_MEASURE_EDGE_CLASS, edge);
  g_string_append(csv, "edge,,,,,");
  reins_csv_append_name(csv, reins_system_name(report->drawing, arc->tail));
  reins_csv_append_name(csv, reins_system_name(report->drawing, arc->head));
  g_string_append_printf(csv, "%s\r\n", class);
}

GString *
reins_report_csv(const ReinsReport *report)
{
  GString *csv = g_string_new("kind,name,driver,deletion,centrality,from,to,class\r\n");
  for (ReinsTable table = REINS_VERTICES; table <= REINS_ARCS; table++)
    for (ReinsItem item = {table, 0}; item.index < report->drawing->tables[table]->len;
         item.index++)
      if (reins_report_has(report, item))
        (table == REINS_ARCS ? append_edge : append_state)(csv, report, item.index);
  return reins_csv_finish(csv);
}
