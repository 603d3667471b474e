/* The writer of each format, for format.c and write.c. */
#pragma once

#include "export/sheet.h"

/* A figure on a page that may have several. @crop is the whole page, in the figure's units. */
typedef struct {
  const ReinsFigure *figure;
  ReinsBox crop;
  guint page;
} ReinsPageLayer;

/* Pages with the size and the palette of @sheet. The @layers are in the order of their pages. */
GBytes *reins_pdf_render_layers(const ReinsSheet *sheet, const ReinsPageLayer *layers, guint count,
                                ReinsProgress *progress, GError **error);
/* A page like @sheet for each of @figures. */
GBytes *reins_pdf_render(const ReinsSheet *sheet, const ReinsFigure *const *figures, guint count,
                         ReinsProgress *progress, GError **error);
GBytes *reins_png_render(const ReinsSheet *sheet, ReinsProgress *progress, GError **error);

/* The text is cut short where @progress stops. */
GString *reins_svg_render(const ReinsSheet *sheet, ReinsProgress *progress);
GString *reins_tikz_render(const ReinsSheet *sheet, gboolean whole_document,
                           ReinsProgress *progress);
