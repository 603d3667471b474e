/* A window with one document. Features use only this header; docs/architecture.md shows how.
 *
 * Signals, none with arguments: "closing", on which a feature must abandon its jobs; and
 * "view-changed" when another view or panel page is shown, or the presentation starts or ends. */
#pragma once

#include "app/canvas/canvas.h"

#define REINS_TYPE_WINDOW (reins_window_get_type())
G_DECLARE_FINAL_TYPE(ReinsWindow, reins_window, REINS, WINDOW, AdwApplicationWindow)

/* It starts on the start page. */
ReinsWindow *reins_window_new(GtkApplication *application);

/* Each is the same object for the window's whole life. */
ReinsDocument *reins_window_get_document(ReinsWindow *self);
ReinsSolverSession *reins_window_get_session(ReinsWindow *self);
ReinsCanvas *reins_window_get_canvas(ReinsWindow *self);

/* Opens a file of any format: here if this window is unused, or else in a new one. */
void reins_window_open_file(ReinsWindow *self, const char *path);
/* The same for a system in memory. Returns the window that shows it. */
ReinsWindow *reins_window_open_system(ReinsWindow *self, const ReinsSystem *system,
                                      const ReinsOrigin *origin, gboolean modified);

/* Shows @job's progress, with a Cancel button, for as long as it is pending. */
void reins_window_watch_job(ReinsWindow *self, ReinsJob *job);

/* A view stands in the canvas's place. The zoom actions go to the first ReinsViewer in it. */
void reins_window_add_view(ReinsWindow *self, const char *name, const char *title, GtkWidget *view);
/* "system", "matrices", or the name of an added view. */
const char *reins_window_get_view(ReinsWindow *self);
void reins_window_show_view(ReinsWindow *self, const char *name);

/* A page of the side panel, which is 330 pixels wide. The first is "answer". */
void reins_window_add_panel_page(ReinsWindow *self, const char *name, const char *title,
                                 GtkWidget *page);
const char *reins_window_get_panel_page(ReinsWindow *self);
void reins_window_show_panel_page(ReinsWindow *self, const char *name);
/* Covers the answer in the panel, the matrices and the presentation. The canvas has its dressing.
 */
void reins_window_conceal_answer(ReinsWindow *self, gboolean concealed);
/* The signal "concealed" tells of a change. */
gboolean reins_window_conceals_answer(ReinsWindow *self);

gboolean reins_window_is_presenting(ReinsWindow *self);
/* What the presentation says beneath the view in place of the answer. NULL goes back to the answer.
 */
void reins_window_set_caption(ReinsWindow *self, const char *title, const char *text,
                              gboolean has_steps);
/* Puts @widget between the view and those words. */
void reins_window_add_to_caption(ReinsWindow *self, GtkWidget *widget);

typedef enum {
  REINS_MENU_EXPORT_FIGURE, /* the sections of the Export menu, from the top */
  REINS_MENU_EXPORT_RESULT,
  REINS_MENU_EXPORT_SYSTEM,
  REINS_MENU_LEARN, /* a section of the main menu */
  REINS_N_MENUS,
} ReinsMenu;

GMenu *reins_window_get_menu(ReinsWindow *self, ReinsMenu menu);

/* Binds @keys, such as "<Control>e", to @action, such as "win.export", and lists it in the
 * shortcuts window under @group. @group and @title are translated strings that live for ever. */
void reins_window_add_shortcut(ReinsWindow *self, const char *group, const char *title,
                               const char *keys, const char *action);
