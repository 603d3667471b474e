#include "formats/format.h"

#include "formats/table/adjacency.h"
#include "formats/table/edges.h"

#include <glib/gi18n.h>

/* Any text can be split into cells, so this comes last. What the cells hold is judged later, in
 * evidence.c, since the user may say what the table is. */
static ReinsEvidence
recognise(const ReinsSample *sample)
{
  return REINS_EVIDENCE_WEAK;
}

static gboolean
read_source(ReinsSource *source, GBytes *contents, ReinsProgress *progress, GError **error)
{
  source->table = reins_table_split(g_bytes_get_data(contents, NULL), progress, error);
  return source->table != NULL;
}

const ReinsFormat reins_table_format = {
    /* Translators: a kind of file, such as CSV. */
    .name = N_("Table"),
    .extensions = "csv tsv txt dat " REINS_EDGE_LIST_EXTENSIONS " " REINS_ADJACENCY_LIST_EXTENSIONS,
    .flags = REINS_FORMAT_MATRICES,
    .recognise = recognise,
    .read = read_source,
};
