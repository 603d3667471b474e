/* Which lesson is open, and keeping its result in step with the solver session. */
#include "app/teach/learn-private.h"

#include "model/exercise.h"

#include <glib/gi18n.h>

#define NO_LESSON "none"

static const ReinsLessonType *const types[] = {
    &reins_lesson_short_track, &reins_lesson_walkthrough, &reins_lesson_steering, &reins_lesson_try,
    &reins_lesson_optima,      &reins_lesson_stems,       &reins_lesson_numbers};

typedef struct {
  const ReinsLessonType *type;
  gpointer result;
} Outcome;

gboolean
reins_learn_is_awake(ReinsLearn *self)
{
  return self->lesson &&
         (self->lesson->type->hides_answer ||
          g_str_equal(reins_window_get_panel_page(self->teaching->window), "learn"));
}

guint
reins_learn_count_places(ReinsLearn *self)
{
  const ReinsLesson *lesson = self->lesson;
  return lesson && lesson->result && lesson->type->count_places
             ? lesson->type->count_places(lesson->result)
             : 1;
}

static void
forget_result(ReinsLearn *self)
{
  reins_job_abandon(&self->job);
  if (self->lesson && self->lesson->result)
    self->lesson->type->free_result(g_steal_pointer(&self->lesson->result));
  g_clear_pointer(&self->why_not, g_free);
  g_clear_pointer(&self->analysis, reins_analysis_unref);
  g_clear_pointer(&self->answer, reins_answer_unref);
  self->is_current = self->can_retry = FALSE;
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
  self->why_not = error ? g_strdup(reins_job_error_text(error)) : NULL;
  self->can_retry = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  if (self->lesson->result)
    self->lesson->place = MIN(self->lesson->wanted_place, reins_learn_count_places(self) - 1);
  reins_learn_show(self);
}

static gboolean
is_current(ReinsLearn *self, ReinsSolverSession *session)
{
  const ReinsQuestion *question = reins_solver_session_get_question(session);
  return self->is_current && !(self->why_not && reins_solver_session_get_error(session)) &&
         self->analysis == reins_solver_session_get_analysis(session) &&
         self->answer == reins_solver_session_peek_answer(session) &&
         self->question.problem == question->problem && self->question.k == question->k &&
         self->question.survive == question->survive;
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

  ReinsWindow *window = self->teaching->window;
  ReinsFacts *facts =
      reins_facts_new(window, lesson->type->needs_answer, lesson->tried, &self->why_not);
  if (!facts)
    return FALSE;
  facts->task = lesson->type;
  facts->variant = lesson->variant;
  facts->help = lesson->help;
  facts->settings = lesson->settings ? g_variant_ref(lesson->settings) : NULL;
  reins_facts_start_job(facts, window, &self->job, &job_type, self);
  return !self->job;
}

void
reins_learn_follow(ReinsLearn *self)
{
  ReinsSolverSession *session = reins_window_get_session(self->teaching->window);
  if (!is_current(self, session)) {
    forget_result(self);
    if (reins_learn_is_awake(self) && start_work(self, session))
      return;
  }
  reins_learn_show(self);
}

void
reins_lesson_redo(ReinsLesson *self)
{
  self->teaching->learn->is_current = FALSE;
  reins_learn_follow(self->teaching->learn);
  reins_views_outdate(self->teaching->views);
  reins_views_follow(self->teaching->views);
}

static void
drop_lesson(ReinsLearn *self)
{
  forget_result(self);
  ReinsLesson *lesson = g_steal_pointer(&self->lesson);
  if (!lesson)
    return;
  if (lesson->controls)
    gtk_box_remove(GTK_BOX(self->body), lesson->controls);
  g_clear_pointer(&lesson->tried_system, reins_system_unref);
  g_free(lesson->tried);
  g_clear_pointer(&lesson->settings, g_variant_unref);
  g_free(lesson);
}

/* @type is NULL for the list. */
static void
open_lesson(ReinsLearn *self, const ReinsLessonType *type)
{
  ReinsWindow *window = self->teaching->window;
  if (type != (self->lesson ? self->lesson->type : NULL)) {
    drop_lesson(self);
    if (type)
      self->lesson = g_memdup2(&(ReinsLesson){type, self->teaching}, sizeof(ReinsLesson));
    reins_learn_arrange(self);
  }
  /* Steps show and hide costs and hulls, and a view that kept fitting would twitch. */
  ReinsViewer *viewer = reins_canvas_get_viewer(reins_window_get_canvas(window));
  if (type && !self->is_exercise && reins_viewer_get_viewport(viewer)->width > 0 &&
      !reins_window_is_presenting(window) &&
      reins_document_is_editable(reins_window_get_document(window)))
    reins_viewer_hold_still(viewer);
  g_simple_action_set_state(self->action, g_variant_new_string(type ? type->name : NO_LESSON));
  reins_solver_session_conceal(reins_window_get_session(window), type && type->hides_answer);
  reins_views_outdate(self->teaching->views);
  if (type) {
    reins_window_show_panel_page(window, "learn");
    reins_window_show_view(window, "system");
  }
  reins_learn_follow(self);
  reins_views_follow(self->teaching->views);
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
    g_action_group_activate_action(G_ACTION_GROUP(self->teaching->window), "end-exercise", NULL);
    return;
  }
  open_lesson(self, type);
  reins_learn_focus(self);
}

static void
step(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsLearn *self = data;
  gboolean forwards = g_str_equal(g_action_get_name(G_ACTION(action)), "lesson-next");
  ReinsLesson *lesson = self->lesson;
  lesson->place = (lesson->result ? lesson->place : lesson->wanted_place) + (forwards ? 1 : -1);
  lesson->wanted_place = lesson->place;
  gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)),
                           0);
  reins_learn_show(self);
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
  return table == REINS_ARCS && self->lesson && reins_lesson_toggle(self->lesson, index);
}

static void
on_replaced(ReinsLearn *self)
{
  reins_teaching_enable(self->teaching, "lesson", TRUE);
  self->is_exercise = FALSE;
  open_lesson(self, NULL);
}

static void
on_edited(ReinsLearn *self)
{
  ReinsDocument *document = reins_window_get_document(self->teaching->window);
  gboolean was_exercise = self->is_exercise;
  self->is_exercise = reins_system_task(reins_document_get_system(document)) != NULL;
  if (self->is_exercise != was_exercise) {
    drop_lesson(self);
    reins_learn_arrange(self);
    open_lesson(self, self->is_exercise ? &reins_lesson_try : NULL);
  } else if (self->is_exercise) {
    reins_lesson_follow_attempt(self->lesson);
  }
}

/* The keys of a presenter's remote control, which the drawing would otherwise take. */
static gboolean
on_key(ReinsLearn *self, guint key, guint code, GdkModifierType modifiers)
{
  ReinsWindow *window = self->teaching->window;
  gboolean forwards = key == GDK_KEY_Page_Down || key == GDK_KEY_Right;
  if (!reins_window_is_presenting(window) || !reins_learn_is_awake(self) ||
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
  ReinsWindow *window = self->teaching->window;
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
reins_learn_new(ReinsTeaching *teaching)
{
  static const GActionEntry entries[] = {{"lesson", NULL, "s", "'" NO_LESSON "'", change_lesson},
                                         {"lesson-next", step},
                                         {"lesson-back", step},
                                         {"lesson-again", redo}};
  ReinsWindow *window = teaching->window;
  ReinsLearn *self = g_new0(ReinsLearn, 1);
  self->teaching = teaching;
  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
  self->action = G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), "lesson"));
  g_simple_action_set_enabled(self->action, FALSE);
  reins_learn_build(self, types, G_N_ELEMENTS(types));
  add_menu_and_keys(self);
  g_signal_connect_swapped(reins_window_get_canvas(window), "item-clicked",
                           G_CALLBACK(on_item_clicked), self);
  g_signal_connect_swapped(reins_window_get_document(window), "replaced", G_CALLBACK(on_replaced),
                           self);
  g_signal_connect_swapped(reins_window_get_document(window), "changed", G_CALLBACK(on_edited),
                           self);
  return self;
}

void
reins_learn_free(ReinsLearn *self)
{
  ReinsWindow *window = self->teaching->window;
  g_signal_handlers_disconnect_by_data(reins_window_get_canvas(window), self);
  g_signal_handlers_disconnect_by_data(reins_window_get_document(window), self);
  g_signal_handlers_disconnect_by_data(self->keys, self);
  drop_lesson(self);
  g_clear_pointer(&self->highlight, reins_highlight_unref);
  g_free(self);
}

const ReinsHighlight *
reins_learn_get_highlight(ReinsLearn *self)
{
  return self->highlight;
}

const guint8 *
reins_learn_get_tried(ReinsLearn *self)
{
  return self->lesson ? self->lesson->tried : NULL;
}

void
reins_lesson_focus(ReinsLesson *self)
{
  reins_learn_focus(self->teaching->learn);
}

gboolean
reins_lesson_is_working(ReinsLesson *self)
{
  return self->teaching->learn->job != NULL;
}
