/* The writer of each format, for format.c and write.c. */
#pragma once

#include "export/sheet.h"

/* A page like @sheet for each of @figures. */
GBytes *reins_pdf_render(const ReinsSheet *sheet, const ReinsFigure *const *figures, guint count,
                         ReinsProgress *progress, GError **error);
GBytes *reins_png_render(const ReinsSheet *sheet, ReinsProgress *progress, GError **error);

/* The text is cut short where @progress stops. */
GString *reins_svg_render(const ReinsSheet *sheet, ReinsProgress *progress);
GString *reins_tikz_render(const ReinsSheet *sheet, gboolean whole_document,
                           ReinsProgress *progress);
