#include "app/teach/lesson.h"
#include "teach/lessons/ties.h"

#include <glib/gi18n.h>

static gpointer
work(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  return reins_ties_new(facts->analysis, progress, error);
}

static guint
count_places(gconstpointer result)
{
  const ReinsTies *ties = result;
  return ties->matrices && ties->marks ? 2 : 1;
}

static ReinsLessonContent
describe(gconstpointer result, guint place)
{
  const ReinsTies *ties = result;
  const ReinsHighlight *highlight = place == 0 && ties->matrices ? ties->matrices : ties->marks;
  return (ReinsLessonContent){
      g_strdup(ties->heading), g_strdup(ties->text),
      highlight ? reins_highlight_ref(highlight) : NULL,
      count_places(ties) > 1 ? g_strdup_printf(_("Step %u of %u"), place + 1, 2U) : NULL};
}

static GtkWidget *
build(ReinsLesson *lesson)
{
  return reins_lesson_build_example("win.open-example::vaccination");
}

static void
update(ReinsLesson *lesson)
{
  const ReinsSystem *system = reins_document_get_system(reins_window_get_document(lesson->window));
  gtk_widget_set_visible(lesson->controls, !system->model);
}

const ReinsLessonType reins_lesson_ties = {
    "ties",
    N_("Pattern or Model"),
    N_("Why equations can fail where their pattern works"),
    .work = work,
    .free_result = (GDestroyNotify)reins_ties_free,
    .count_places = count_places,
    .describe = describe,
    .build = build,
    .update = update,
};
