/* The side panel's page for the network report. */
#pragma once

#include "app/report/rows.h"
#include "app/window/window.h"

#define REINS_TYPE_REPORT_PAGE (reins_report_page_get_type())
G_DECLARE_FINAL_TYPE(ReinsReportPage, reins_report_page, REINS, REPORT_PAGE, AdwBin)

/* It follows the window's action "colour-by", which must be there. */
ReinsReportPage *reins_report_page_new(ReinsWindow *window);
/* Shows @ranked, or where that is NULL the @notice that says why. */
void reins_report_page_show(ReinsReportPage *self, const ReinsRankedReport *ranked,
                            const char *notice);
