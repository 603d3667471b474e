/* NumPy's .npy and .npz files, through the helper. */
#include "formats/format.h"

#include "formats/helper/call.h"
#include "formats/workspace.h"

#include <glib/gi18n.h>

#define ZIP_HEADER_BYTES 30

/* An archive starts with the header and the name of its first file. */
static gboolean
starts_with_array(const guint8 *zip, gsize size)
{
  gsize end = ZIP_HEADER_BYTES + zip[26] + 256 * zip[27];
  return end <= size && memcmp(zip + end - 4, ".npy", 4) == 0;
}

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  if (sample->size > 0 && g_str_has_prefix(sample->data, REINS_NPY_SIGNATURE))
    return REINS_EVIDENCE_STRONG;
  if (sample->size < ZIP_HEADER_BYTES || !g_str_has_prefix(sample->data, REINS_ZIP_SIGNATURE))
    return REINS_EVIDENCE_NONE;
  return reins_sample_weigh(sample, starts_with_array((const guint8 *)sample->data, sample->size),
                            "npz");
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  g_autoptr(GBytes) reply =
      reins_formats_call(REINS_READ_NUMPY_COMMAND, contents,
                         _("The NumPy file is damaged or truncated"), progress, error);
  if (!reply)
    return FALSE;
  reins_workspace_init(source);
  reins_workspace_add_reply(source, reply);
  return TRUE;
}

const ReinsFormat reins_numpy_format = {
    .name = N_("NumPy arrays"),
    .extensions = "npy npz",
    .flags = REINS_FORMAT_BINARY | REINS_FORMAT_MATRICES | REINS_FORMAT_VARIABLES,
    .recognise = recognise,
    .read = read_source,
};
