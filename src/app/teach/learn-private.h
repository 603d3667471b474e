#pragma once

#include "app/teach/lesson.h"

struct ReinsLearn {
  ReinsTeaching *teaching;
  GSimpleAction *action;
  GtkEventController *keys;
  ReinsLesson *lesson; /* NULL on the list of lessons */
  ReinsJob *job;
  /* What the result, or the job, is about. */
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
  ReinsQuestion question;
  gboolean is_current;
  gboolean is_exercise; /* Try It Yourself is then the only lesson */
  char *why_not;        /* where there is no result */
  gboolean can_retry;
  ReinsHighlight *highlight;

  GtkWidget *page, *list_page, *lesson_page;
  GtkWidget *list, *title, *question_row, *problem, *k, *body, *foot, *scroller;
  GtkWidget *summary, *heading, *text, *legend, *elsewhere, *retry;
  GtkWidget *caption_legend, *sheet;
  GtkWidget *steps, *back, *place, *next, *export_button;
};

/* Makes the page's widgets, and adds it to the window with a row for each of @types. */
void reins_learn_build(ReinsLearn *self, const ReinsLessonType *const *types, guint n_types);
/* Lays the page out for the open lesson, or shows the list. */
void reins_learn_arrange(ReinsLearn *self);
/* Shows the result, or why there is none, in the panel, on the drawing and in a presentation. */
void reins_learn_show(ReinsLearn *self);
void reins_learn_focus(ReinsLearn *self);

/* A lesson rests while another page of the panel is on show, unless it hides the answer. */
gboolean reins_learn_is_awake(ReinsLearn *self);
guint reins_learn_count_places(ReinsLearn *self);
