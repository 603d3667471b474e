#include "formats/format.h"

#include "base/file.h"
#include "formats/helper/call.h"
#include "formats/matlab/mat-file.h"
#include "formats/workspace.h"

#include <glib/gi18n.h>

#define HEADER_BYTES 128

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  const char *data = sample->data;
  if (sample->size >= HEADER_BYTES &&
      (memcmp(data + 124, "\0\1IM", 4) == 0 || memcmp(data + 124, "\0\2IM", 4) == 0 ||
       memcmp(data + 124, "\1\0MI", 4) == 0))
    return REINS_EVIDENCE_STRONG;
  /* Version 4 has no header, and "save -ascii" writes a table under the same extension. */
  gboolean is_binary = sample->size >= 4 && (g_str_has_prefix(data, "MATLAB ") ||
                                             (!data[0] && !data[1]) || (!data[2] && !data[3]));
  return is_binary ? reins_sample_weigh(sample, FALSE, "mat") : REINS_EVIDENCE_NONE;
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  reins_workspace_init(source);
  g_autoptr(GBytes) sifted = reins_mat_sift(contents, source, progress, error);
  g_autoptr(GBytes) reply =
      sifted
          ? reins_formats_call(REINS_READ_MAT_COMMAND, sifted,
                               _("The MAT-file is damaged, or too large to read"), progress, error)
          : NULL;
  if (reply)
    reins_workspace_add_reply(source, reply);
  return reply != NULL;
}

const ReinsFormat reins_mat_format = {
    .name = N_("MAT-file"),
    .extensions = "mat",
    .flags = REINS_FORMAT_BINARY | REINS_FORMAT_MATRICES | REINS_FORMAT_VARIABLES,
    .recognise = recognise,
    .read = read_source,
    .write = reins_mat_write,
    .menu_label = N_("System as _MAT-File…"),
    .filter_name = N_("MAT-files"),
};
