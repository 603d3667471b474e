/* The network report as a table. */
#pragma once

#include "analysis/report.h"

/* A row for each state and then for each edge, with the keys of
 * `report --json` for its headings. */
GString *reins_report_csv(const ReinsReport *report);
