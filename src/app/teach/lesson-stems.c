#include "app/teach/lesson.h"
#include "teach/lessons/stems.h"

#include <glib/gi18n.h>

static gpointer
work(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  return reins_stems_new(facts->analysis, facts->answer->selection);
}

static ReinsLessonContent
describe(gconstpointer result, guint place)
{
  const ReinsStems *stems = result;
  guint n_stems = stems->parts->stems->len, n_cycles = stems->parts->cycles->len;
  g_autofree char *paths = g_strdup_printf(ngettext("%u stem", "%u stems", n_stems), n_stems);
  g_autofree char *cycles = g_strdup_printf(ngettext("%u cycle", "%u cycles", n_cycles), n_cycles);
  /* Translators: a heading, such as "2 stems and 1 cycle". */
  char *heading = g_strdup_printf(C_("stems and cycles", "%s and %s"), paths, cycles);
  return (ReinsLessonContent){heading, g_strdup(stems->text),
                              reins_highlight_ref(stems->highlight)};
}

const ReinsLessonType reins_lesson_stems = {
    "stems",
    N_("Stems and Cycles"),
    N_("The paths and cycles that the matching makes"),
    .asks = TRUE,
    .needs_answer = TRUE,
    .features = REINS_HAS_MATCHING,
    .is_of_pattern = TRUE,
    .work = work,
    .free_result = (GDestroyNotify)reins_stems_free,
    .describe = describe,
};
