#include "formats/convert.h"

#include "base/file.h"
#include "base/place.h"
#include "formats/graph/graph-formats.h"
#include "formats/load.h"
#include "formats/matlab/mat-file.h"

#include <glib/gi18n.h>

gboolean
reins_convert_check_path(const char *path, GError **error)
{
  if (reins_path_has_extension(path, REINS_WRITTEN_EXTENSIONS))
    return TRUE;
  reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
             _("The name must end in .reins, .dot, .gv, .graphml or .mat, to give the format"));
  return reins_place_file(error, path);
}

static gboolean
has_drawing_details(const ReinsSystem *system)
{
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_arc(system, a)->flags & (REINS_ARC_BENT | REINS_ARC_LABEL_MOVED))
      return TRUE;
  return reins_system_n_notes(system) > 0;
}

gboolean
reins_convert_as(const char *extension, const ReinsSystem *system, const guint8 *selected,
                 const char *path, GPtrArray *remarks, ReinsProgress *progress, GError **error)
{
  /* Translators: shown while a file is being written. */
  reins_progress_report(progress, _("Writing"), REINS_PROGRESS_UNKNOWN);
  if (reins_word_is_among(extension, "reins"))
    return reins_save(system, path, error);

  g_autoptr(GBytes) bytes = NULL;
  if (reins_word_is_among(extension, "mat"))
    bytes = reins_mat_write(system, selected, progress, error);
  else if (reins_word_is_among(extension, "graphml"))
    bytes = reins_graphml_write(system, selected);
  else
    bytes = reins_dot_write(system, selected);
  if (!bytes || !reins_progress_check(progress, error) ||
      !reins_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error))
    return reins_place_file(error, path);
  if (has_drawing_details(system))
    reins_remark(remarks, _("Notes, bends and moved labels are kept only in .reins files."));
  return TRUE;
}

gboolean
reins_convert(const ReinsSystem *system, const guint8 *selected, const char *path,
              GPtrArray *remarks, ReinsProgress *progress, GError **error)
{
  return reins_convert_check_path(path, error) &&
         reins_convert_as(strrchr(path, '.') + 1, system, selected, path, remarks, progress, error);
}
