/* What the parts of the teaching feature share in one window. */
#pragma once

#include "app/teach/facts.h"
#include "teach/highlight.h"
#include "teach/views/solved-programme.h"

#define REINS_TEACH_UI(name) "/io/github/reins/Reins/teach/" name

typedef struct ReinsLearn ReinsLearn;
typedef struct ReinsViews ReinsViews;

typedef struct {
  ReinsWindow *window;
  ReinsLearn *learn;
  ReinsViews *views;
} ReinsTeaching;

void reins_teaching_enable(ReinsTeaching *self, const char *action, gboolean enabled);

/* The Learn page of the side panel. */
ReinsLearn *reins_learn_new(ReinsTeaching *teaching);
/* Brings it into step with the solver session and with what is on show. */
void reins_learn_follow(ReinsLearn *self);
void reins_learn_free(ReinsLearn *self);
/* What the lesson shows on the drawing, or NULL. */
const ReinsHighlight *reins_learn_get_highlight(ReinsLearn *self);
/* By arc, the links that the student is trying; NULL unless the answer is hidden. */
const guint8 *reins_learn_get_tried(ReinsLearn *self);

/* The Bipartite, Condensation and Programme views. */
ReinsViews *reins_views_new(ReinsTeaching *teaching);
/* Forgets what the views show, since the solver session or the student's links have changed. */
void reins_views_outdate(ReinsViews *self);
/* Draws the one on show, where it is out of date. */
void reins_views_follow(ReinsViews *self);
void reins_views_free(ReinsViews *self);
/* Whether one of them is on show, with a figure. */
gboolean reins_views_has_figure(ReinsViews *self);
/* That of the Programme view. */
ReinsProgrammePart reins_views_get_part(ReinsViews *self);

void reins_teaching_add_exports(ReinsTeaching *self);
void reins_teaching_update_exports(ReinsTeaching *self);

void reins_show_gallery(ReinsWindow *window);
void reins_show_guide(ReinsWindow *window);
