/* Any figure as SVG, PDF, PNG or TikZ. These block, so they belong on a worker.
 *
 * @options may be NULL, for the usual. @warnings, if given, gains a sentence for each thing that
 * the user should know of the result. A failure leaves an existing file whole, and its message
 * starts with the file's name. */
#pragma once

#include "export/format.h"
#include "export/sheet.h"

/* In the format that the extension of @path names: .svg, .pdf, .png, or .tex or .tikz. */
gboolean reins_write_figure(const ReinsFigure *figure, const char *path,
                            const ReinsPrintOptions *options, GPtrArray *warnings,
                            ReinsProgress *progress, GError **error);

/* One PDF with a 16:9 page for each of the @count figures. All are drawn at one scale and offset,
 * so what has the same coordinates in two figures stays still when the page turns. */
gboolean reins_write_slides(const ReinsFigure *const *figures, guint count, const char *path,
                            const ReinsPrintOptions *options, ReinsProgress *progress,
                            GError **error);

/* The bytes of the file. */
GBytes *reins_render_figure(const ReinsFigure *figure, ReinsExportFormat format,
                            const ReinsPrintOptions *options, GPtrArray *warnings,
                            ReinsProgress *progress, GError **error);
/* What rendering would refuse or warn of, without the work. */
gboolean reins_review_sheet(const ReinsSheet *sheet, ReinsExportFormat format, GPtrArray *warnings,
                            GError **error);

/* Writes @bytes atomically. Where they are NULL, it adds the file's name to @error as it stands. */
gboolean reins_write_bytes(GBytes *bytes, const char *path, GError **error);
