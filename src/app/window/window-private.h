#pragma once

#include "app/matrices/matrices.h"
#include "app/panel/answer-panel.h"
#include "app/widgets/activity.h"
#include "app/window/window.h"
#include "document/background-edits.h"
#include "document/drafter.h"

struct _ReinsWindow {
  AdwApplicationWindow parent;
  GtkWidget *header, *open_button, *undo_button, *redo_button, *export_button, *start_recent;
  AdwWindowTitle *title;
  GtkMenuButton *edit_button;
  GtkStack *pages, *views, *panel_pages;
  GtkWidget *view_bar, *panel, *panel_switcher;
  GtkWidget *caption, *caption_title, *caption_text, *caption_hint;
  GtkWidget *search_bar, *search_entry, *search_count;
  ReinsActivity *activity;
  ReinsCanvas *canvas;
  ReinsMatrices *matrices;
  ReinsAnswerPanel *answer_panel;
  GMenu *menus[REINS_N_MENUS], *recent_menu, *edit_menu;

  ReinsDocument *document;
  ReinsSolverSession *session;
  ReinsBackgroundEdits *background;
  ReinsDrafter *drafter;
  ReinsJob *load_job, *restore_job, *save_job, *copy_job;

  GArray *shortcuts;
  GtkShortcutController *window_keys;
  gboolean closes_after_save, saves_again, may_close, is_asking;
  gboolean is_presenting, conceals_answer;
  char *lesson_title, *lesson_text;
  gboolean lesson_has_steps;
};

/* Whether it has left the start page. */
gboolean reins_window_has_document(ReinsWindow *self);
/* Whether a system can be opened in it with nothing lost. */
gboolean reins_window_is_unused(ReinsWindow *self);

/* The window, this or another, whose file is @path; or NULL. */
ReinsWindow *reins_window_find_with_file(ReinsWindow *self, const char *path);

/* Each of these files adds its own actions and signal handlers. */
void reins_window_add_actions(ReinsWindow *self);
void reins_window_add_edit_actions(ReinsWindow *self);
void reins_window_add_clipboard(ReinsWindow *self);
void reins_window_add_opening(ReinsWindow *self);
void reins_window_add_recent(ReinsWindow *self);
void reins_window_add_saving(ReinsWindow *self);
void reins_window_add_search(ReinsWindow *self);
void reins_window_add_presentation(ReinsWindow *self);
void reins_window_add_shortcuts(ReinsWindow *self);

void reins_window_update_caption(ReinsWindow *self);
void reins_window_open_example(ReinsWindow *self);
/* Asks whether to restore the drafts that a crash left behind. */
void reins_window_offer_drafts(ReinsWindow *self);
