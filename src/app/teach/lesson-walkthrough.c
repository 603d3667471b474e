#include "analysis/suggestion.h"
#include "app/teach/lesson.h"
#include "app/widgets/math-label.h"
#include "teach/lessons/targets.h"

#include <glib/gi18n.h>

#define POSITION "reins-position"

static gpointer
work(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  return reins_walkthrough_new(
      facts->analysis, &facts->question, facts->answer,
      facts->task == &reins_lesson_short_track ? REINS_TRACK_SHORT : REINS_TRACK_FULL, progress);
}

static guint
count_places(gconstpointer result)
{
  return ((const ReinsWalkthrough *)result)->n_steps;
}

static ReinsLessonContent
describe(gconstpointer result, guint place)
{
  const ReinsWalkthrough *walkthrough = result;
  const ReinsWalkthroughStep *step = &walkthrough->steps[place];
  gboolean is_reason = place + 1 == walkthrough->n_steps && walkthrough->suggestions->len > 0;
  return (ReinsLessonContent){
      g_strdup(step->title), g_strdup(step->text), reins_highlight_ref(step->highlight),
      walkthrough->n_planned > 1
          ? g_strdup_printf(_("Step %u of %u"), place + 1, walkthrough->n_planned)
          : NULL,
      is_reason ? "error" : NULL};
}

static void
on_accepted(GtkWidget *button, ReinsLesson *lesson)
{
  const ReinsWalkthrough *walkthrough = lesson->result;
  const ReinsSuggestion *suggestion =
      walkthrough->suggestions
          ->pdata[GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), POSITION))];
  ReinsWindow *window = lesson->window;
  ReinsDocument *document = reins_window_get_document(window);
  g_autoptr(ReinsSystem) edited =
      reins_suggestion_apply(suggestion, reins_document_get_system(document));
  gboolean switches = suggestion->kind == REINS_SUGGEST_SWITCH_ON;
  ReinsItem link = {REINS_ARCS, switches ? suggestion->arc : reins_system_n_arcs(edited) - 1};
  ReinsPoint terminal =
      reins_system_position(edited, reins_system_terminal_end(edited, link.index));
  /* The commit replaces the result, and this button with it. */
  if (!reins_document_commit(document, switches ? _("Switch Link On") : _("Add Suggested Link"),
                             edited))
    return;
  reins_document_pick(document, link, FALSE);
  reins_viewer_reveal(reins_canvas_get_viewer(reins_window_get_canvas(window)),
                      reins_box_grow((ReinsBox){terminal, terminal}, REINS_HULL_REACH), FALSE);
  reins_lesson_focus(lesson);
}

static GtkWidget *
build(ReinsLesson *lesson)
{
  return gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
}

static void
add_suggestion(ReinsLesson *lesson, const ReinsSuggestion *suggestion, guint position)
{
  const char *outcome = suggestion->completes
                            ? REINS_BY_SIDE(suggestion->side, _("Makes the system controllable"),
                                            _("Makes the system observable"))
                            : _("Helps, but more is needed");
  GtkWidget *lines = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *note = g_object_new(GTK_TYPE_LABEL, "label", outcome, "wrap", TRUE, NULL);
  gtk_widget_add_css_class(note, "caption");
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
  reins_label_set_sentence(GTK_LABEL(label), suggestion->label);
  gtk_box_append(GTK_BOX(lines), label);
  gtk_box_append(GTK_BOX(lines), note);

  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", lines, NULL);
  reins_widget_set_spoken(button, GTK_ACCESSIBLE_PROPERTY_LABEL, suggestion->label);
  reins_widget_set_spoken(button, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, outcome);
  g_object_set_data(G_OBJECT(button), POSITION, GUINT_TO_POINTER(position));
  g_signal_connect(button, "clicked", G_CALLBACK(on_accepted), lesson);
  gtk_box_append(GTK_BOX(lesson->controls), button);
}

static void
update(ReinsLesson *lesson)
{
  const ReinsWalkthrough *walkthrough = lesson->result;
  for (GtkWidget *old; (old = gtk_widget_get_first_child(lesson->controls));)
    gtk_box_remove(GTK_BOX(lesson->controls), old);
  if (!walkthrough || lesson->place + 1 < walkthrough->n_steps)
    return;
  for (guint i = 0; i < walkthrough->suggestions->len; i++)
    add_suggestion(lesson, walkthrough->suggestions->pdata[i], i);
}

const ReinsLessonType reins_lesson_walkthrough = {
    "walkthrough",
    N_("Walk-Through"),
    N_("From the equations to the answer, with the linear programme"),
    "F7",
    .asks = TRUE,
    .is_of_pattern = TRUE,
    .work = work,
    .free_result = (GDestroyNotify)reins_walkthrough_free,
    .count_places = count_places,
    .describe = describe,
    .build = build,
    .update = update,
};

const ReinsLessonType reins_lesson_short_track = {
    "short",
    N_("Short Walk-Through"),
    N_("The equations, reachability, the matching and the answer"),
    "<Shift>F7",
    .asks = TRUE,
    .is_of_pattern = TRUE,
    .work = work,
    .free_result = (GDestroyNotify)reins_walkthrough_free,
    .count_places = count_places,
    .describe = describe,
    .build = build,
    .update = update,
};

static gpointer
work_on_targets(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  return reins_targets_lesson_new(facts->analysis, facts->answer, progress);
}

static GtkWidget *
build_offer(ReinsLesson *lesson)
{
  return reins_lesson_build_example("win.open-example::waterworks");
}

static void
update_offer(ReinsLesson *lesson)
{
  const ReinsSystem *system = reins_document_get_system(reins_window_get_document(lesson->window));
  gtk_widget_set_visible(lesson->controls, lesson->result ? count_places(lesson->result) == 1
                                                          : !reins_system_has_states(system));
}

const ReinsLessonType reins_lesson_targets = {
    "targets",
    N_("Controlling Only Some States"),
    N_("What targets need, and what they save"),
    .asks = TRUE,
    .is_of_pattern = TRUE,
    .needs_answer = TRUE,
    .work = work_on_targets,
    .free_result = (GDestroyNotify)reins_walkthrough_free,
    .count_places = count_places,
    .describe = describe,
    .build = build_offer,
    .update = update_offer,
};
