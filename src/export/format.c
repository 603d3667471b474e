#include "export/format.h"

const char *const reins_export_format_keys[] = {
    "pdf", "svg", "png", "tikz", "tikz-document", "csv", "latex-table", "lp", NULL};

const char *
reins_export_format_extension(ReinsExportFormat format)
{
  gboolean is_tex = format == REINS_EXPORT_TIKZ || format == REINS_EXPORT_TIKZ_DOCUMENT ||
                    format == REINS_EXPORT_LATEX_TABLE;
  return is_tex ? "tex" : reins_export_format_keys[format];
}

gboolean
reins_export_format_of_path(const char *path, ReinsExportFormat *format)
{
  const char *dot = strrchr(path, '.');
  for (ReinsExportFormat each = 0; dot && each <= REINS_EXPORT_LP; each++)
    if (g_ascii_strcasecmp(dot + 1, reins_export_format_extension(each)) == 0 ||
        (each == REINS_EXPORT_TIKZ && g_ascii_strcasecmp(dot + 1, "tikz") == 0)) {
      *format = each;
      return TRUE;
    }
  return FALSE;
}
