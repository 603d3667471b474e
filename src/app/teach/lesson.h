/* A lesson of the Learn page. It computes a result on a worker, and tells of it in words and on the
 * drawing. The page starts it afresh after every edit, so a lesson never holds a stale result. */
#pragma once

#include "app/teach/facts.h"
#include "teach/highlight.h"

typedef struct ReinsLesson ReinsLesson;

/* What a lesson has to show. The page takes the strings and the highlight. */
typedef struct {
  char *heading, *text;
  ReinsHighlight *highlight; /* NULL leaves the drawing as usual */
  char *place;               /* "Step 2 of 8"; NULL where there is nothing to step through */
  const char *style;         /* a style class for the heading, or NULL */
} ReinsLessonContent;

typedef struct {
  const char *name;
  const char *title, *summary, *keys; /* the first two not yet translated; the keys may be NULL */
  gboolean asks;                      /* it depends on the problem, so the page lets one choose */
  gboolean needs_answer;
  ReinsFeatures features; /* without which it says why it does not apply */
  gboolean is_of_pattern; /* under a guarantee about the model, it offers the pattern instead */
  gboolean hides_answer;
  gboolean has_fields; /* whose changes change its words */

  gpointer (*work)(const ReinsFacts *facts, ReinsProgress *progress, GError **error);
  GDestroyNotify free_result;
  /* How many places there are to step through. NULL for one. */
  guint (*count_places)(gconstpointer result);
  ReinsLessonContent (*describe)(gconstpointer result, guint place);

  /* These may be NULL. The first makes the lesson's own controls, and the second brings them into
   * step with the result and the place. */
  GtkWidget *(*build)(ReinsLesson *lesson);
  void (*update)(ReinsLesson *lesson);
} ReinsLessonType;

/* What a lesson may ask of whoever has opened it. */
typedef struct {
  void (*redo)(gpointer data);
  void (*focus)(gpointer data);
  gpointer data;
} ReinsLessonHost;

/* It lives while its lesson is open. */
struct ReinsLesson {
  const ReinsLessonType *type;
  ReinsWindow *window;
  ReinsLessonHost host;
  GtkWidget *controls;
  ReinsJob *job;
  gpointer result; /* NULL while there is none */
  char *why_not;   /* there is no result, or NULL */
  gboolean can_retry;
  guint place;
  guint wanted_place; /* kept while a result has fewer places, as before the solver has ended */
  guint variant;      /* passed on in the facts */
  GVariant *settings; /* what the student has set by hand, or NULL; also passed on */
  /* Where the answer is hidden: the student's links, by arc of the system that they refer to. */
  guint8 *tried;
  ReinsSystem *tried_system;
  guint tried_numbering;
  ReinsTrialHelp help; /* passed on in the facts */
};

void reins_lesson_free(ReinsLesson *self);
void reins_lesson_forget_result(ReinsLesson *self);

/* Computes the result again, after a change to the variant or the student's links. */
void reins_lesson_redo(ReinsLesson *self);
/* Gives the focus to its first control. */
void reins_lesson_focus(ReinsLesson *self);

/* A lesson rests while another page of the panel is on show, unless it hides the answer. */
static inline gboolean
reins_lesson_is_awake(const ReinsLesson *self)
{
  return self && (self->type->hides_answer ||
                  g_str_equal(reins_window_get_panel_page(self->window), "learn"));
}

static inline gboolean
reins_lesson_needs_pattern(const ReinsLesson *self)
{
  const ReinsQuestion *question =
      reins_solver_session_get_question(reins_window_get_session(self->window));
  return self->type->is_of_pattern && reins_guarantee_type(question->guarantee)->is_of_model;
}

/* It takes NULL for no lesson. */
guint reins_lesson_count_places(const ReinsLesson *self);

/* Controls with a button that asks for the next variant, and @below under it. */
GtkWidget *reins_lesson_build_new_values(GtkWidget *below);
/* A button for the detailed @action that opens an example. */
GtkWidget *reins_lesson_build_example(const char *action);

extern const ReinsLessonType reins_lesson_walkthrough;
extern const ReinsLessonType reins_lesson_short_track;
extern const ReinsLessonType reins_lesson_steering;
extern const ReinsLessonType reins_lesson_try;
extern const ReinsLessonType reins_lesson_targets;
extern const ReinsLessonType reins_lesson_optima;
extern const ReinsLessonType reins_lesson_stems;
extern const ReinsLessonType reins_lesson_numbers;
extern const ReinsLessonType reins_lesson_ties;
