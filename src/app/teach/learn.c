#include "app/teach/learn.h"

#include "app/teach/learn-page.h"
#include "app/teach/lesson-try.h"
#include "model/exercise.h"

#include <glib/gi18n.h>

#define NO_LESSON "none"

static const ReinsLessonType *const types[] = {
    &reins_lesson_short_track, &reins_lesson_walkthrough, &reins_lesson_steering,
    &reins_lesson_try,         &reins_lesson_targets,     &reins_lesson_optima,
    &reins_lesson_stems,       &reins_lesson_numbers,     &reins_lesson_ties};

typedef struct {
  const ReinsLessonType *type;
  gpointer result;
} Outcome;

struct _ReinsLearn {
  GObject parent;
  ReinsWindow *window;
  ReinsLearnPage *page;
  GSimpleAction *action;
  GtkEventController *keys;
  ReinsLesson *lesson; /* NULL on the list of lessons */
  /* What the lesson's result, or its job, is about. */
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
  ReinsQuestion question;
  gboolean is_current;
  gboolean is_exercise; /* Try It Yourself is then the only lesson */
};

G_DEFINE_FINAL_TYPE(ReinsLearn, reins_learn, G_TYPE_OBJECT)

static void
show(ReinsLearn *self)
{
  reins_learn_page_show(self->page, self->lesson);
  g_signal_emit_by_name(self, "shown");
}

static void
forget_result(ReinsLearn *self)
{
  if (self->lesson)
    reins_lesson_forget_result(self->lesson);
  g_clear_pointer(&self->analysis, reins_analysis_unref);
  g_clear_pointer(&self->answer, reins_answer_unref);
  self->is_current = FALSE;
}

static gpointer
work(gpointer input, ReinsProgress *progress, GError **error)
{
  const ReinsFacts *facts = input;
  const ReinsLessonType *type = facts->task;
  Outcome outcome = {type, type->work(facts, progress, error)};
  if (!outcome.result && !*error)
    reins_progress_check(progress, error);
  return g_memdup2(&outcome, sizeof outcome);
}

static void
outcome_free(gpointer data)
{
  Outcome *outcome = data;
  if (outcome->result)
    outcome->type->free_result(outcome->result);
  g_free(outcome);
}

static void
on_worked(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsLearn *self = owner;
  self->lesson->result = g_steal_pointer(&((Outcome *)result)->result);
  self->lesson->why_not = error ? g_strdup(reins_job_error_text(error)) : NULL;
  self->lesson->can_retry = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  if (self->lesson->result)
    self->lesson->place =
        MIN(self->lesson->wanted_place, reins_lesson_count_places(self->lesson) - 1);
  show(self);
}

static gboolean
is_current(ReinsLearn *self, ReinsSolverSession *session)
{
  const ReinsQuestion *question = reins_solver_session_get_question(session);
  return self->is_current &&
         !(self->lesson && self->lesson->why_not && reins_solver_session_get_error(session)) &&
         self->analysis == reins_solver_session_get_analysis(session) &&
         self->answer == reins_solver_session_peek_answer(session) &&
         reins_question_equal(&self->question, question);
}

/* Returns whether the result is on show already. */
static gboolean
start_work(ReinsLearn *self, ReinsSolverSession *session)
{
  static const ReinsJobType job_type = {work, on_worked, (GDestroyNotify)reins_facts_free,
                                        outcome_free};
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(session);
  const ReinsAnswer *answer = reins_solver_session_peek_answer(session);
  ReinsLesson *lesson = self->lesson;
  self->analysis = analysis ? reins_analysis_ref(analysis) : NULL;
  self->answer = answer ? reins_answer_ref(answer) : NULL;
  self->question = *reins_solver_session_get_question(session);
  self->is_current = TRUE;
  if (analysis && lesson->type->hides_answer)
    reins_lesson_carry_tried(lesson, analysis->system);
  if (reins_lesson_needs_pattern(lesson)) {
    lesson->why_not =
        g_strdup(_("This lesson is about the pattern, in which every entry has a free value. The "
                   "answer is now about the model’s own coefficients."));
    return FALSE;
  }

  ReinsWindow *window = self->window;
  ReinsFacts *facts = reins_facts_new(window, lesson->type->needs_answer, lesson->type->features,
                                      lesson->tried, &lesson->why_not);
  if (!facts)
    return FALSE;
  facts->task = lesson->type;
  facts->variant = lesson->variant;
  facts->help = lesson->help;
  facts->settings = lesson->settings ? g_variant_ref(lesson->settings) : NULL;
  reins_facts_start_job(facts, window, &lesson->job, &job_type, self);
  return !lesson->job;
}

void
reins_learn_follow(ReinsLearn *self)
{
  ReinsSolverSession *session = reins_window_get_session(self->window);
  if (!is_current(self, session)) {
    forget_result(self);
    if (reins_lesson_is_awake(self->lesson) && start_work(self, session))
      return;
  }
  show(self);
}

static void
redo_lesson(gpointer data)
{
  ReinsLearn *self = data;
  self->is_current = FALSE;
  reins_learn_follow(self);
  g_signal_emit_by_name(self, "changed");
}

static void
focus_lesson(gpointer data)
{
  ReinsLearn *self = data;
  reins_learn_page_focus(self->page, self->lesson);
}

static void
drop_lesson(ReinsLearn *self)
{
  forget_result(self);
  g_clear_pointer(&self->lesson, reins_lesson_free);
}

/* @type is NULL for the list. */
static void
open_lesson(ReinsLearn *self, const ReinsLessonType *type)
{
  ReinsWindow *window = self->window;
  if (type != (self->lesson ? self->lesson->type : NULL)) {
    drop_lesson(self);
    if (type)
      self->lesson = g_memdup2(&(ReinsLesson){type, window, {redo_lesson, focus_lesson, self}},
                               sizeof(ReinsLesson));
    reins_learn_page_arrange(self->page, self->lesson, self->is_exercise);
  }
  /* Steps show and hide costs and hulls, and a view that kept fitting would twitch. */
  ReinsViewer *viewer = reins_canvas_get_viewer(reins_window_get_canvas(window));
  if (type && !self->is_exercise && reins_viewer_get_viewport(viewer)->width > 0 &&
      !reins_window_is_presenting(window) &&
      reins_document_is_editable(reins_window_get_document(window)))
    reins_viewer_hold_still(viewer);
  g_simple_action_set_state(self->action, g_variant_new_string(type ? type->name : NO_LESSON));
  reins_solver_session_conceal(reins_window_get_session(window), type && type->hides_answer);
  if (type) {
    reins_window_show_panel_page(window, "learn");
    reins_window_show_view(window, "system");
  }
  reins_learn_follow(self);
  g_signal_emit_by_name(self, "changed");
}

static void
change_lesson(GSimpleAction *action, GVariant *state, gpointer data)
{
  const ReinsLessonType *type = NULL;
  for (gsize i = 0; i < G_N_ELEMENTS(types); i++)
    if (g_str_equal(types[i]->name, g_variant_get_string(state, NULL)))
      type = types[i];
  ReinsLearn *self = data;
  if (self->is_exercise && type != &reins_lesson_try) {
    g_action_group_activate_action(G_ACTION_GROUP(self->window), "end-exercise", NULL);
    return;
  }
  open_lesson(self, type);
  focus_lesson(self);
}

static void
step(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsLearn *self = data;
  gboolean forwards = g_str_equal(g_action_get_name(G_ACTION(action)), "lesson-next");
  ReinsLesson *lesson = self->lesson;
  lesson->place = (lesson->result ? lesson->place : lesson->wanted_place) + (forwards ? 1 : -1);
  lesson->wanted_place = lesson->place;
  reins_learn_page_scroll_to_top(self->page);
  show(self);
}

static void
redo(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsLearn *self = data;
  if (!self->lesson)
    return;
  self->lesson->variant++;
  g_clear_pointer(&self->lesson->settings, g_variant_unref);
  reins_lesson_redo(self->lesson);
}

static gboolean
on_item_clicked(ReinsLearn *self, guint table, guint index)
{
  return self->lesson && reins_lesson_toggle(self->lesson, (ReinsItem){table, index});
}

static void
on_replaced(ReinsLearn *self)
{
  reins_window_enable_action(self->window, "lesson", TRUE);
  self->is_exercise = FALSE;
  open_lesson(self, NULL);
}

static void
on_edited(ReinsLearn *self)
{
  ReinsDocument *document = reins_window_get_document(self->window);
  gboolean was_exercise = self->is_exercise;
  self->is_exercise = reins_system_task(reins_document_get_system(document)) != NULL;
  if (self->is_exercise != was_exercise) {
    drop_lesson(self);
    reins_learn_page_arrange(self->page, self->lesson, self->is_exercise);
    open_lesson(self, self->is_exercise ? &reins_lesson_try : NULL);
  } else if (self->is_exercise) {
    reins_lesson_follow_attempt(self->lesson);
  }
}

/* The keys of a presenter's remote control, which the drawing would otherwise take. */
static gboolean
on_key(ReinsLearn *self, guint key, guint code, GdkModifierType modifiers)
{
  ReinsWindow *window = self->window;
  gboolean forwards = key == GDK_KEY_Page_Down || key == GDK_KEY_Right;
  if (!reins_window_is_presenting(window) || !reins_lesson_is_awake(self->lesson) ||
      !self->lesson->type->count_places || modifiers & gtk_accelerator_get_default_mod_mask() ||
      GTK_IS_EDITABLE(gtk_window_get_focus(GTK_WINDOW(window))) ||
      !(forwards || key == GDK_KEY_Page_Up || key == GDK_KEY_Left))
    return FALSE;
  g_action_group_activate_action(G_ACTION_GROUP(window), forwards ? "lesson-next" : "lesson-back",
                                 NULL);
  return TRUE;
}

static void
add_menu_and_keys(ReinsLearn *self)
{
  ReinsWindow *window = self->window;
  g_autoptr(GMenu) menu = g_menu_new();
  for (gsize i = 0; i < G_N_ELEMENTS(types); i++) {
    g_autofree char *action = g_strconcat("win.lesson::", types[i]->name, NULL);
    g_menu_append(menu, _(types[i]->title), action);
    if (types[i]->keys)
      /* Translators: a group of keyboard shortcuts. */
      reins_window_add_shortcut(window, N_("Learning"), types[i]->title, types[i]->keys,
                                g_intern_string(action));
  }
  g_menu_append(menu, _("No Lesson"), "win.lesson::" NO_LESSON);
  g_menu_append_submenu(reins_window_get_menu(window, REINS_MENU_LEARN), _("_Learn"),
                        G_MENU_MODEL(menu));
  reins_window_add_shortcut(window, N_("Learning"), N_("Leave the lesson"), "F9",
                            "win.lesson::" NO_LESSON);
  reins_window_add_shortcut(window, N_("Learning"), N_("Next step or optimum"), "<Alt>Right",
                            "win.lesson-next");
  reins_window_add_shortcut(window, N_("Learning"), N_("Previous step or optimum"), "<Alt>Left",
                            "win.lesson-back");
  reins_window_add_shortcut(window, N_("Learning"), N_("Try the selected link"), "space", NULL);

  self->keys = gtk_event_controller_key_new();
  gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(self->keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(window), self->keys);
}

ReinsLearn *
reins_learn_new(ReinsWindow *window)
{
  static const GActionEntry entries[] = {{"lesson", NULL, "s", "'" NO_LESSON "'", change_lesson},
                                         {"lesson-next", step},
                                         {"lesson-back", step},
                                         {"lesson-again", redo}};
  ReinsLearn *self = g_object_new(REINS_TYPE_LEARN, NULL);
  self->window = window;
  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
  self->action = G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), "lesson"));
  g_simple_action_set_enabled(self->action, FALSE);
  self->page = reins_learn_page_new(window, types, G_N_ELEMENTS(types));
  add_menu_and_keys(self);
  g_signal_connect_swapped(reins_window_get_canvas(window), "item-clicked",
                           G_CALLBACK(on_item_clicked), self);
  g_signal_connect_swapped(reins_window_get_document(window), "replaced", G_CALLBACK(on_replaced),
                           self);
  g_signal_connect_swapped(reins_window_get_document(window), "changed", G_CALLBACK(on_edited),
                           self);
  return self;
}

static void
reins_learn_finalize(GObject *object)
{
  ReinsLearn *self = REINS_LEARN(object);
  ReinsWindow *window = self->window;
  g_signal_handlers_disconnect_by_data(reins_window_get_canvas(window), self);
  g_signal_handlers_disconnect_by_data(reins_window_get_document(window), self);
  g_signal_handlers_disconnect_by_data(self->keys, self);
  drop_lesson(self);
  reins_learn_page_free(self->page);
  G_OBJECT_CLASS(reins_learn_parent_class)->finalize(object);
}

static void
reins_learn_class_init(ReinsLearnClass *class)
{
  G_OBJECT_CLASS(class)->finalize = reins_learn_finalize;
  g_signal_new("changed", REINS_TYPE_LEARN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new("shown", REINS_TYPE_LEARN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
reins_learn_init(ReinsLearn *self)
{
}

const ReinsHighlight *
reins_learn_get_highlight(ReinsLearn *self)
{
  return reins_learn_page_get_highlight(self->page);
}

const guint8 *
reins_learn_get_tried(ReinsLearn *self)
{
  return self->lesson ? self->lesson->tried : NULL;
}
