/* Its first place shows the marks, and each later one an optimum. */
#include "app/teach/lesson.h"
#include "base/error.h"
#include "teach/lessons/optima-words.h"

#include <glib/gi18n.h>

static gpointer
work(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  if (facts->answer->status == REINS_OPTIMAL)
    return reins_optima_new(facts->analysis, facts->answer, progress, error);
  g_autofree char *reason = reins_answer_describe_proof(facts->answer);
  /* Translators: %s is a sentence that says why. */
  reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("There is no optimum to start from. %s"), reason);
  return NULL;
}

static guint
count_places(gconstpointer result)
{
  guint count = ((const ReinsOptima *)result)->selections->len;
  return count > 1 ? count + 1 : 1;
}

static ReinsLessonContent
describe(gconstpointer result, guint place)
{
  const ReinsOptima *optima = result;
  guint index = place == 0 ? REINS_NONE : place - 1;
  return (ReinsLessonContent){
      reins_optima_title(optima, index), reins_optima_explain(optima, index),
      reins_optima_highlight(optima, index),
      place == 0 ? g_strdup(_("Overview"))
                 /* Translators: which optimum is on show, and how many there are. */
                 : g_strdup_printf(_("%u of %u"), place, optima->selections->len)};
}

const ReinsLessonType reins_lesson_optima = {
    "optima",
    N_("Other Optima"),
    N_("Every selection that is as good as the answer"),
    .asks = TRUE,
    .needs_answer = TRUE,
    .work = work,
    .free_result = (GDestroyNotify)reins_optima_free,
    .count_places = count_places,
    .describe = describe,
};
