/* The kinds of file that can be exported. */
#pragma once

#include <glib.h>

typedef enum {
  REINS_EXPORT_PDF,
  REINS_EXPORT_SVG,
  REINS_EXPORT_PNG,
  REINS_EXPORT_TIKZ, /* a tikzpicture to \input */
  REINS_EXPORT_TIKZ_DOCUMENT,
  REINS_EXPORT_CSV,
  REINS_EXPORT_LATEX_TABLE,
  REINS_EXPORT_LP,
} ReinsExportFormat;

/* The names of the command line and of saved choices, in the enum's order and ending in NULL. */
extern const char *const reins_export_format_keys[];

/* Without the dot. */
const char *reins_export_format_extension(ReinsExportFormat format);
/* By the extension, in any case. Both .tex and .tikz are a tikzpicture. */
gboolean reins_export_format_of_path(const char *path, ReinsExportFormat *format);

static inline gboolean
reins_export_format_is_figure(ReinsExportFormat format)
{
  return format <= REINS_EXPORT_TIKZ_DOCUMENT;
}

/* Whether it can be either white or transparent. The others are always transparent. */
static inline gboolean
reins_export_format_has_background(ReinsExportFormat format)
{
  return format == REINS_EXPORT_PNG || format == REINS_EXPORT_SVG;
}
