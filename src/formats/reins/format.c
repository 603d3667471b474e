#include "formats/format.h"

#include "base/file.h"
#include "formats/reins/reins-format.h"

#include <glib/gi18n.h>

static ReinsEvidence
recognise(const ReinsSample *sample)
{
  return *sample->data == '{' || reins_path_has_extension(sample->path, "reins")
             ? REINS_EVIDENCE_STRONG
             : REINS_EVIDENCE_NONE;
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  source->system = reins_format_read(contents, progress, error);
  return source->system != NULL;
}

static GBytes *
write_system(const ReinsSystem *system, const guint8 *selected, ReinsProgress *progress,
             GError **error)
{
  return reins_format_write(system);
}

const ReinsFormat reins_native_format = {
    .name = N_("Reins system"),
    .extensions = "reins",
    .flags = REINS_FORMAT_NATIVE,
    .recognise = recognise,
    .read = read_source,
    .write = write_system,
};
