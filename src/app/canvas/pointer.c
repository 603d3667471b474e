/* Decides what a press of the pointer means, and runs the drag that follows. */
#include "app/canvas/canvas-private.h"

#include "app/widgets/messages.h"
#include "document/edits.h"
#include "figure/paint.h"

#include <glib/gi18n.h>

#define DRAG_PIXELS 4.0
#define RIM_OUTSIDE_PIXELS 7.0
#define RIM_INSIDE_PIXELS 4.0
#define SCROLL_SPEED 0.15

static ReinsPoint
to_point(ReinsCanvas *self, ReinsPoint pixel)
{
  return reins_viewport_to_point(reins_viewer_get_viewport(self->viewer), pixel);
}

static ReinsItem
owner_of(const ReinsShape *shape)
{
  return shape ? shape->owner : REINS_NO_ITEM;
}

/* A stub is so short that its state's rim would else take most of it. */
static gboolean
is_on_stub(ReinsCanvas *self, ReinsPoint pixel)
{
  ReinsItem lit = reins_viewer_get_lit(self->viewer);
  return lit.table == REINS_ARCS && reins_canvas_is_stub(self, lit) &&
         reins_bezier_distance(reins_canvas_get_curve(self, lit.index), to_point(self, pixel)) *
                 reins_canvas_scale(self) <
             DRAG_PIXELS;
}

/* The vertex that a drag from @pixel would draw an arc from, or REINS_NONE. */
static guint
find_rim(ReinsCanvas *self, ReinsPoint pixel)
{
  const ReinsSystem *system = reins_canvas_system(self);
  ReinsPoint point = to_point(self, pixel);
  double scale = reins_canvas_scale(self), best = RIM_OUTSIDE_PIXELS / MAX(scale, 0.6);
  guint nearest = REINS_NONE;
  if (self->tool != REINS_TOOL_ARC && is_on_stub(self, pixel))
    return REINS_NONE;
  if (self->tool != REINS_TOOL_ARC && REINS_STATE_RADIUS * scale < RIM_OUTSIDE_PIXELS)
    return REINS_NONE;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    if (fabs(reins_system_vertex(system, v)->y - point.y) > REINS_MOST_HALF_HEIGHT + fabs(best) ||
        reins_canvas_hides(self, v))
      continue;
    ReinsOutline outline = reins_vertex_outline(reins_system_vertex(system, v));
    double distance = reins_outline_distance(&outline, point);
    if (distance < best) {
      best = distance;
      nearest = v;
    }
  }
  return self->tool == REINS_TOOL_ARC || best > -RIM_INSIDE_PIXELS / MAX(scale, 1) ? nearest
                                                                                   : REINS_NONE;
}

static const ReinsDragType *
choose_drag(const ReinsShape *shape, guint rim)
{
  if (rim != REINS_NONE)
    return &reins_drag_connect;
  if (!shape)
    return &reins_drag_band;
  if (shape->owner.table != REINS_ARCS)
    return &reins_drag_move;
  return shape->kind == REINS_SHAPE_TEXT ? &reins_drag_label : &reins_drag_bend;
}

/* The kind of vertex that @tool adds, or REINS_N_VERTEX_KINDS. */
static ReinsVertexKind
kind_of_tool(ReinsTool tool)
{
  return tool == REINS_TOOL_STATE    ? REINS_STATE
         : tool == REINS_TOOL_INPUT  ? REINS_INPUT
         : tool == REINS_TOOL_OUTPUT ? REINS_OUTPUT
                                     : REINS_N_VERTEX_KINDS;
}

void
reins_canvas_add_vertex(ReinsCanvas *self, ReinsVertexKind kind, ReinsPoint point)
{
  static const char *const labels[REINS_N_VERTEX_KINDS] = {N_("Add State"), N_("Add Input"),
                                                           N_("Add Output")};
  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsSystem) edited = reins_document_begin(self->document);
  guint vertex = reins_edit_add_vertex(edited, kind, point, &error);
  if (vertex == REINS_NONE)
    reins_toast(GTK_WIDGET(self), error->message);
  else if (reins_document_commit(self->document, _(labels[kind]), edited))
    reins_document_pick(self->document, (ReinsItem){REINS_VERTICES, vertex}, FALSE);
}

static void
click(ReinsCanvas *self, const ReinsDrag *drag)
{
  ReinsItem item = owner_of(reins_canvas_pick(self, drag->pixel));
  gboolean is_taken = FALSE;
  if (item.index != REINS_NONE)
    g_signal_emit_by_name(self, "item-clicked", item.table, item.index, &is_taken);
  if (is_taken)
    return;

  if (item.index == REINS_NONE && self->tool == REINS_TOOL_NOTE)
    reins_canvas_type_note(self, drag->start);
  else if (item.index == REINS_NONE && kind_of_tool(self->tool) < REINS_N_VERTEX_KINDS)
    reins_canvas_add_vertex(self, kind_of_tool(self->tool),
                            reins_canvas_snap(self, drag->start, NULL, NULL));
  else
    reins_document_pick(self->document, item, drag->extends);
}

static void
follow_pointer(ReinsCanvas *self)
{
  self->drag.at = to_point(self, self->drag.pixel);
  if (self->drag.type->move)
    self->drag.type->move(self, &self->drag);
  reins_viewer_set_overlay(self->viewer, self->drag.type->draw != NULL);
}

/* A drag that leaves the canvas pulls the view after it. */
static gboolean
scroll_after_pointer(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  ReinsCanvas *self = REINS_CANVAS(widget);
  const ReinsViewport *viewport = reins_viewer_get_viewport(self->viewer);
  ReinsPoint pixel = self->drag.pixel;
  ReinsPoint back = {CLAMP(pixel.x, 0, viewport->width) - pixel.x,
                     CLAMP(pixel.y, 0, viewport->height) - pixel.y};
  if (reins_point_length(back) * SCROLL_SPEED >= 1) {
    reins_viewer_pan(self->viewer, reins_point_scale(back, SCROLL_SPEED));
    follow_pointer(self);
  }
  return G_SOURCE_CONTINUE;
}

static ReinsDrag
stop_drag(ReinsCanvas *self)
{
  ReinsDrag drag = self->drag;
  self->drag = (ReinsDrag){NULL};
  if (self->scroll_tick)
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->scroll_tick);
  self->scroll_tick = 0;
  reins_viewer_set_overlay(self->viewer, FALSE);
  return drag;
}

gboolean
reins_canvas_abandon_drag(ReinsCanvas *self)
{
  ReinsDrag drag = stop_drag(self);
  reins_canvas_end_preview(self, NULL);
  return drag.has_begun;
}

/* GtkGestureClick loses a double click that comes soon after a click elsewhere. */
static gboolean
is_second_click(ReinsCanvas *self, ReinsPoint pixel, guint32 time)
{
  int most_time, most_distance;
  g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-double-click-time", &most_time,
               "gtk-double-click-distance", &most_distance, NULL);
  gboolean is_second = self->click_time && time - self->click_time <= (guint32)most_time &&
                       reins_point_distance(pixel, self->click_pixel) <= most_distance;
  self->click_time = is_second ? 0 : time;
  self->click_pixel = pixel;
  return is_second;
}

/* Whether @point is on words that belong to no item, such as an SCC's caption. */
static gboolean
is_on_caption(ReinsCanvas *self, ReinsPoint point)
{
  const ReinsFigure *figure = reins_viewer_get_figure(self->viewer);
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    if (shape->kind == REINS_SHAPE_TEXT && reins_box_contains(shape->box, point))
      return TRUE;
  }
  return FALSE;
}

/* Returns whether it meant anything. */
static gboolean
double_click(ReinsCanvas *self, const ReinsShape *shape, ReinsPoint point, gboolean with_shift)
{
  ReinsItem item = owner_of(shape);
  gboolean is_terminal_cost =
      item.table == REINS_VERTICES && shape && shape->kind == REINS_SHAPE_TEXT;
  /* While a student is trying links, two clicks on one are just two clicks. */
  if (item.table == REINS_ARCS && self->marks[REINS_MARKS_LESSON])
    return FALSE;
  if (item.index != REINS_NONE) {
    reins_document_pick(self->document, item, FALSE);
    if (is_terminal_cost)
      reins_canvas_edit_terminal_costs(self, NULL);
    else if (kind_of_tool(self->tool) == REINS_N_VERTEX_KINDS)
      reins_canvas_edit_picks(self, NULL);
  } else if (is_on_caption(self, point)) {
    return FALSE;
  } else if (self->tool == REINS_TOOL_NOTE) {
    reins_canvas_type_note(self, point);
  } else {
    reins_canvas_add_vertex(self, with_shift ? REINS_INPUT : REINS_STATE,
                            reins_canvas_snap(self, point, NULL, NULL));
  }
  return TRUE;
}

static void
on_press(GtkGestureDrag *gesture, double x, double y, ReinsCanvas *self)
{
  reins_inline_entry_finish_in(GTK_WIDGET(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->viewer));
  if (!reins_document_is_editable(self->document))
    return;
  ReinsPoint pixel = {x, y};
  const ReinsShape *shape = reins_canvas_pick(self, pixel);
  guint rim = find_rim(self, pixel);
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
  if (is_second_click(self, pixel,
                      gtk_event_controller_get_current_event_time(GTK_EVENT_CONTROLLER(gesture))) &&
      double_click(self, shape, to_point(self, pixel), (modifiers & GDK_SHIFT_MASK) != 0))
    return;
  self->drag =
      (ReinsDrag){choose_drag(shape, rim),
                  .item = rim != REINS_NONE ? (ReinsItem){REINS_VERTICES, rim} : owner_of(shape),
                  .start = to_point(self, pixel),
                  .pixel = pixel,
                  .extends = (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0,
                  .guides = {NAN, NAN}};
}

static void
on_drag(GtkGestureDrag *gesture, double dx, double dy, ReinsCanvas *self)
{
  ReinsDrag *drag = &self->drag;
  drag->reach = fmax(drag->reach, reins_point_length((ReinsPoint){dx, dy}));
  if (!drag->type || drag->reach < DRAG_PIXELS)
    return;
  if (!drag->has_begun) {
    drag->has_begun = TRUE;
    self->click_time = 0;
    self->rim = REINS_NONE;
    reins_viewer_hold_still(self->viewer);
    self->scroll_tick =
        gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_after_pointer, NULL, NULL);
  }
  gtk_gesture_drag_get_start_point(gesture, &drag->pixel.x, &drag->pixel.y);
  drag->pixel = reins_point_add(drag->pixel, (ReinsPoint){dx, dy});
  follow_pointer(self);
}

static void
on_release(GtkGestureDrag *gesture, double dx, double dy, ReinsCanvas *self)
{
  on_drag(gesture, dx, dy, self);
  ReinsDrag drag = stop_drag(self);
  if (drag.has_begun)
    drag.type->finish(self, &drag);
  else if (drag.type)
    click(self, &drag);
}

static void
on_secondary_click(GtkGestureClick *gesture, int n_presses, double x, double y, ReinsCanvas *self)
{
  if (reins_canvas_abandon_drag(self))
    return;
  reins_inline_entry_finish_in(GTK_WIDGET(self));
  gtk_widget_grab_focus(GTK_WIDGET(self->viewer));
  ReinsItem item = owner_of(reins_canvas_pick(self, (ReinsPoint){x, y}));
  if (!reins_item_set_contains(reins_document_get_picks(self->document), item))
    reins_document_pick(self->document, item, FALSE);
  reins_canvas_open_menu(self, to_point(self, (ReinsPoint){x, y}));
}

static void
set_rim(ReinsCanvas *self, guint rim)
{
  if (self->drag.has_begun)
    return;
  gboolean draws =
      rim != REINS_NONE || self->tool == REINS_TOOL_STATE || self->tool == REINS_TOOL_INPUT;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self->viewer), draws ? "crosshair"
                                                            : self->tool == REINS_TOOL_NOTE ? "text"
                                                                                            : NULL);
  self->rim = rim;
  reins_viewer_set_overlay(self->viewer, rim != REINS_NONE);
}

static void
on_motion(GtkEventControllerMotion *controller, double x, double y, ReinsCanvas *self)
{
  if (!self->drag.type && reins_document_is_editable(self->document))
    set_rim(self, find_rim(self, (ReinsPoint){x, y}));
}

static void
on_leave(ReinsCanvas *self)
{
  set_rim(self, REINS_NONE);
}

/* On a rim, a dot shows where the arc would start. */
static void
on_overlay(ReinsViewer *viewer, cairo_t *cr, ReinsCanvas *self)
{
  ReinsPoint pixel;
  if (self->drag.has_begun && self->drag.type->draw) {
    self->drag.type->draw(self, &self->drag, cr);
  } else if (self->rim != REINS_NONE && reins_viewer_get_pointer(viewer, &pixel)) {
    ReinsOutline outline =
        reins_vertex_outline(reins_system_vertex(reins_canvas_system(self), self->rim));
    ReinsPoint point = to_point(self, pixel);
    point = reins_point_step(point, reins_point_direction(point, outline.centre),
                             reins_outline_distance(&outline, point));
    reins_paint_set_ink(cr, reins_theme_palette(), REINS_INK_CHOSEN, 1);
    cairo_arc(cr, point.x, point.y, 4.5 / reins_canvas_scale(self), 0, 2 * G_PI);
    cairo_fill(cr);
  }
}

static GtkEventController *
add_controller(ReinsCanvas *self, gpointer controller)
{
  gtk_widget_add_controller(GTK_WIDGET(self->viewer), controller);
  return controller;
}

void
reins_canvas_add_pointer(ReinsCanvas *self)
{
  GtkEventController *drag = add_controller(self, gtk_gesture_drag_new());
  g_signal_connect(drag, "drag-begin", G_CALLBACK(on_press), self);
  g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), self);
  g_signal_connect(drag, "drag-end", G_CALLBACK(on_release), self);
  g_signal_connect_swapped(drag, "cancel", G_CALLBACK(reins_canvas_abandon_drag), self);

  GtkEventController *secondary = add_controller(self, gtk_gesture_click_new());
  gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(secondary), GDK_BUTTON_SECONDARY);
  g_signal_connect(secondary, "pressed", G_CALLBACK(on_secondary_click), self);
  GtkEventController *motion = add_controller(self, gtk_event_controller_motion_new());
  g_signal_connect(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  g_signal_connect(self->viewer, "overlay", G_CALLBACK(on_overlay), self);
}
