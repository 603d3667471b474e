/* From a request and the user's choices to a figure, or to the bytes of a file. These block, so
 * they belong on a worker. They solve and lay out whatever the request still lacks.
 *
 * Every export is composed here, in the language of files. Errors, warnings and progress are in the
 * user's. */
#pragma once

#include "export/request.h"

/* Of any view but the slides. @warnings may be NULL. */
ReinsFigure *reins_export_figure(ReinsExportRequest *request, const ReinsExportOptions *options,
                                 GPtrArray *warnings, ReinsProgress *progress, GError **error);
/* In any format, data too. REINS_ERROR_NOT_APPLICABLE where there is no result to write. */
GBytes *reins_export_render(ReinsExportRequest *request, const ReinsExportOptions *options,
                            GPtrArray *warnings, ReinsProgress *progress, GError **error);
