/* The figure as it will be exported, painted on a worker, with its size and its warnings.
 *
 * Signal: "settled", when the latest request has been painted or has failed. */
#pragma once

#include "export/request.h"

#include <adwaita.h>

#define REINS_TYPE_EXPORT_PREVIEW (reins_export_preview_get_type())
G_DECLARE_FINAL_TYPE(ReinsExportPreview, reins_export_preview, REINS, EXPORT_PREVIEW, GtkBox)

/* Takes @request. It is painted by the next call of reins_export_preview_show(). */
void reins_export_preview_set_request(ReinsExportPreview *self, ReinsExportRequest *request);
/* With all that painting it has worked out. */
const ReinsExportRequest *reins_export_preview_get_request(ReinsExportPreview *self);

void reins_export_preview_show(ReinsExportPreview *self, const ReinsExportOptions *options);
/* Whether the last options to settle cannot be exported. */
gboolean reins_export_preview_has_failed(ReinsExportPreview *self);
/* In millimetres; 0 until something has been painted. */
double reins_export_preview_get_width(ReinsExportPreview *self);
