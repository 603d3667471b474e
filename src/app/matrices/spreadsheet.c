#include "app/matrices/spreadsheet.h"

#include "app/matrices/grid-drawing.h"
#include "app/viewer/viewer.h"

#define PAGE_ROWS 15
#define FAR G_MAXINT32

struct _ReinsSpreadsheet {
  GtkWidget parent;
  ReinsDocument *document;
  ReinsSolverSession *session;
  ReinsGrid *grid; /* made when it is needed, so a hidden sheet costs an edit nothing */
  guint8 *chosen;
  gboolean hides_answer;
  ReinsGridCell cursor;
  GtkAdjustment *adjustments[2];
};

enum {
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY
};
enum {
  CURSOR_MOVED,
  ACTIVATED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE_WITH_CODE(ReinsSpreadsheet, reins_spreadsheet, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

const ReinsGrid *
reins_spreadsheet_get_grid(ReinsSpreadsheet *self)
{
  if (!self->grid)
    self->grid = reins_grid_new(reins_document_get_system(self->document));
  return self->grid;
}

gboolean
reins_spreadsheet_get_cursor(ReinsSpreadsheet *self, ReinsGridCell *cell)
{
  const ReinsGrid *grid = reins_spreadsheet_get_grid(self);
  *cell = reins_grid_step(grid, (ReinsGridCell){0, 0}, self->cursor.row, self->cursor.column);
  return grid->n_states > 0;
}

static ReinsPoint
scroll_of(ReinsSpreadsheet *self)
{
  return (ReinsPoint){round(gtk_adjustment_get_value(self->adjustments[0])),
                      round(gtk_adjustment_get_value(self->adjustments[1]))};
}

static void
fit_adjustments(ReinsSpreadsheet *self)
{
  ReinsPoint size = reins_grid_size(reins_spreadsheet_get_grid(self));
  for (int axis = 0; axis < 2; axis++) {
    double page = gtk_widget_get_size(GTK_WIDGET(self), axis);
    gtk_adjustment_configure(self->adjustments[axis],
                             gtk_adjustment_get_value(self->adjustments[axis]), 0,
                             MAX(page, axis ? size.y : size.x), 30, 0.8 * page, page);
  }
}

static void
set_cursor(ReinsSpreadsheet *self, ReinsGridCell cell)
{
  const ReinsGrid *grid = reins_spreadsheet_get_grid(self);
  ReinsBox box = reins_grid_cell_box(grid, self->cursor = cell);
  fit_adjustments(self);
  gtk_adjustment_clamp_page(self->adjustments[0], box.least.x - grid->header.x, box.most.x + 8);
  gtk_adjustment_clamp_page(self->adjustments[1], box.least.y - grid->header.y, box.most.y + 8);
  guint arc = reins_grid_arc(grid, cell);
  reins_document_pick(self->document, (ReinsItem){REINS_ARCS, arc}, FALSE);
  g_signal_emit(self, signals[CURSOR_MOVED], 0);
}

void
reins_spreadsheet_move_cursor(ReinsSpreadsheet *self, gint64 rows, gint64 columns)
{
  ReinsGridCell cell;
  if (reins_spreadsheet_get_cursor(self, &cell))
    set_cursor(self, reins_grid_step(self->grid, cell, rows, columns));
}

ReinsPoint
reins_spreadsheet_locate_cursor(ReinsSpreadsheet *self)
{
  ReinsGridCell cell;
  reins_spreadsheet_get_cursor(self, &cell);
  return reins_point_sub(reins_box_centre(reins_grid_cell_box(self->grid, cell)), scroll_of(self));
}

static void
on_click(GtkGestureClick *gesture, int n_presses, double x, double y, ReinsSpreadsheet *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self));
  const ReinsGrid *grid = reins_spreadsheet_get_grid(self);
  ReinsGridCell cell =
      reins_grid_cell_at(grid, reins_point_add((ReinsPoint){x, y}, scroll_of(self)));
  gboolean on_row_name = x < grid->header.x, on_column_name = y < grid->header.y;
  guint named = on_row_name ? cell.row : cell.column;
  if (on_row_name != on_column_name && named != REINS_NONE) {
    reins_document_pick(
        self->document,
        (ReinsItem){REINS_VERTICES,
                    reins_indices_at(on_row_name ? grid->heads : grid->tails, named)},
        FALSE);
  } else if (!on_row_name && !on_column_name && cell.row != REINS_NONE &&
             cell.column != REINS_NONE && reins_grid_kind(grid, cell) < REINS_N_ARC_KINDS) {
    set_cursor(self, cell);
    /* A double click is one change, not a change and its reverse. */
    if (n_presses != 2)
      g_signal_emit(self, signals[ACTIVATED], 0, NULL);
  }
}

static gboolean
on_key(GtkEventControllerKey *controller, guint key, guint code, GdkModifierType modifiers,
       ReinsSpreadsheet *self)
{
  gint64 rows = (key == GDK_KEY_Down) - (key == GDK_KEY_Up) +
                PAGE_ROWS * ((key == GDK_KEY_Page_Down) - (key == GDK_KEY_Page_Up));
  gint64 columns = (key == GDK_KEY_Right) - (key == GDK_KEY_Left) +
                   (gint64)FAR * ((key == GDK_KEY_End) - (key == GDK_KEY_Home));
  gint64 reach = modifiers & GDK_CONTROL_MASK ? FAR : 1;
  char character = (char)(gdk_keyval_to_unicode(key) < 128 ? gdk_keyval_to_unicode(key) : 0);
  gboolean moves = rows != 0 || columns != 0;
  if (modifiers & (moves ? GDK_ALT_MASK : GDK_ALT_MASK | GDK_CONTROL_MASK))
    return FALSE;
  if (moves)
    reins_spreadsheet_move_cursor(self, rows * reach, columns * reach);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    g_signal_emit(self, signals[ACTIVATED], 0, "\n");
  else if (key == GDK_KEY_F2)
    g_signal_emit(self, signals[ACTIVATED], 0, NULL);
  else if (key == GDK_KEY_Delete || key == GDK_KEY_BackSpace)
    g_signal_emit(self, signals[ACTIVATED], 0, "");
  else if (character && strchr("0123456789.,*; ", character))
    g_signal_emit(self, signals[ACTIVATED], 0, (char[]){character, 0});
  else
    return FALSE;
  return TRUE;
}

static void
reins_spreadsheet_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  ReinsSpreadsheet *self = REINS_SPREADSHEET(widget);
  const ReinsAnswer *answer = reins_solver_session_get_answer(self->session);
  if (!self->chosen && answer && answer->selection)
    self->chosen =
        reins_selection_mark(answer->selection, reins_document_get_system(self->document));
  ReinsGridView view = {scroll_of(self),
                        {gtk_widget_get_width(widget), gtk_widget_get_height(widget)},
                        reins_theme_palette(),
                        reins_document_get_picks(self->document),
                        self->hides_answer ? NULL : self->chosen};
  view.shows_cursor =
      reins_spreadsheet_get_cursor(self, &view.cursor) && gtk_widget_is_focus(widget);
  reins_grid_snapshot(reins_spreadsheet_get_grid(self), &view, snapshot);
}

/* The scrolled window chooses its scrollbars by this before it gives out sizes. */
static void
reins_spreadsheet_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                          int *natural, int *minimum_baseline, int *natural_baseline)
{
  ReinsPoint size = gtk_widget_get_mapped(widget)
                        ? reins_grid_size(reins_spreadsheet_get_grid(REINS_SPREADSHEET(widget)))
                        : (ReinsPoint){0, 0};
  *minimum = *natural = (int)(orientation == GTK_ORIENTATION_HORIZONTAL ? size.x : size.y);
}

static void
reins_spreadsheet_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  if (gtk_widget_get_mapped(widget))
    fit_adjustments(REINS_SPREADSHEET(widget));
}

static void
forget(ReinsSpreadsheet *self)
{
  if (self->grid && self->grid->system != reins_document_get_system(self->document))
    g_clear_pointer(&self->grid, reins_grid_free);
  g_clear_pointer(&self->chosen, g_free);
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void
reins_spreadsheet_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id <= PROP_VADJUSTMENT)
    g_value_set_object(value, REINS_SPREADSHEET(object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void
reins_spreadsheet_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  if (id > PROP_VADJUSTMENT || !g_value_get_object(value))
    return;
  g_set_object(&REINS_SPREADSHEET(object)->adjustments[id - PROP_HADJUSTMENT],
               g_value_get_object(value));
  g_signal_connect_object(g_value_get_object(value), "value-changed",
                          G_CALLBACK(gtk_widget_queue_draw), object, G_CONNECT_SWAPPED);
}

static void
reins_spreadsheet_finalize(GObject *object)
{
  ReinsSpreadsheet *self = REINS_SPREADSHEET(object);
  g_clear_pointer(&self->grid, reins_grid_free);
  g_free(self->chosen);
  g_clear_object(&self->adjustments[0]);
  g_clear_object(&self->adjustments[1]);
  g_clear_object(&self->document);
  g_clear_object(&self->session);
  G_OBJECT_CLASS(reins_spreadsheet_parent_class)->finalize(object);
}

static void
reins_spreadsheet_class_init(ReinsSpreadsheetClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  object_class->get_property = reins_spreadsheet_get_property;
  object_class->set_property = reins_spreadsheet_set_property;
  object_class->finalize = reins_spreadsheet_finalize;
  GTK_WIDGET_CLASS(class)->snapshot = reins_spreadsheet_snapshot;
  GTK_WIDGET_CLASS(class)->measure = reins_spreadsheet_measure;
  GTK_WIDGET_CLASS(class)->size_allocate = reins_spreadsheet_size_allocate;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
  g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  signals[CURSOR_MOVED] = g_signal_new("cursor-moved", REINS_TYPE_SPREADSHEET, G_SIGNAL_RUN_LAST, 0,
                                       NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[ACTIVATED] = g_signal_new("activated", REINS_TYPE_SPREADSHEET, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
reins_spreadsheet_init(ReinsSpreadsheet *self)
{
  g_object_set(self, "focusable", TRUE, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
  GtkGesture *click = gtk_gesture_click_new();
  g_signal_connect(click, "pressed", G_CALLBACK(on_click), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(click));
  GtkEventController *keys = gtk_event_controller_key_new();
  g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self), keys);
  g_signal_connect(self, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw), NULL);
  g_signal_connect_after(self, "map", G_CALLBACK(gtk_widget_queue_resize), NULL);
  g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                          G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

void
reins_spreadsheet_connect(ReinsSpreadsheet *self, ReinsDocument *document,
                          ReinsSolverSession *session)
{
  self->document = g_object_ref(document);
  self->session = g_object_ref(session);
  g_signal_connect_object(document, "changed", G_CALLBACK(forget), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(session, "changed", G_CALLBACK(forget), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "picked", G_CALLBACK(gtk_widget_queue_draw), self,
                          G_CONNECT_SWAPPED);
}

void
reins_spreadsheet_set_shows_answer(ReinsSpreadsheet *self, gboolean shows_answer)
{
  self->hides_answer = !shows_answer;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}
