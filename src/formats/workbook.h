/* Excel's .xlsx files, through the helper. */
#pragma once

#include "formats/source.h"

/* Gives @source the sheets in the helper's @reply, of type REINS_WORKBOOK_SHEETS. */
gboolean reins_workbook_add_sheets(ReinsSource *source, GBytes *reply, ReinsProgress *progress,
                                   GError **error);
