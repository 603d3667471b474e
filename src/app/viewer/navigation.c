/* Moving about in a viewer: fitting, panning and zooming, and the gestures for them. */
#include "app/viewer/viewer-private.h"

#define LEAST_SCALE 1e-7
#define LEAST_ZOOMED_SCALE 0.02
#define MOST_SCALE 8.0
#define LEGIBLE_SCALE 0.7
#define WHEEL_PIXELS 60.0
#define WHEEL_ZOOM 1.18
#define CLICK_PIXELS 4.0
/* Searching more at every move of the pointer would take more than a frame. */
#define MOST_SHAPES_FOR_HOVER 100000

static void
move_to(ReinsViewer *self, double scale, ReinsPoint shift)
{
  ReinsViewport *viewport = &self->spec.viewport;
  shift = (ReinsPoint){round(shift.x), round(shift.y)};
  if (scale == viewport->scale && shift.x == viewport->shift.x && shift.y == viewport->shift.y)
    return;
  viewport->scale = scale;
  viewport->shift = shift;
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit_by_name(self, "moved");
}

/* The pixels within the margins of a fit. */
static ReinsBox
free_room(ReinsViewer *self)
{
  const GtkBorder *margins = &self->fit_margins;
  return (ReinsBox){{margins->left, margins->top},
                    {MAX(self->spec.viewport.width - margins->right, margins->left + 1),
                     MAX(self->spec.viewport.height - margins->bottom, margins->top + 1)}};
}

static double
fitting_scale(ReinsViewer *self)
{
  ReinsPoint size = reins_box_size(self->spec.figure->box), room = reins_box_size(free_room(self));
  return reins_box_is_empty(self->spec.figure->box)
             ? 1
             : fmax(LEAST_SCALE, fmin(self->largest_fit, fmin(room.x / size.x, room.y / size.y)));
}

void
reins_viewer_refit(ReinsViewer *self)
{
  if (!self->fits || self->spec.viewport.width <= 0)
    return;
  ReinsBox box = self->spec.figure->box;
  double scale = fitting_scale(self);
  move_to(self, scale,
          reins_box_is_empty(box)
              ? (ReinsPoint){0, 0}
              : reins_point_step(reins_box_centre(free_room(self)), reins_box_centre(box), -scale));
}

void
reins_viewer_fit(ReinsViewer *self)
{
  self->fits = TRUE;
  reins_viewer_refit(self);
}

void
reins_viewer_hold_still(ReinsViewer *self)
{
  self->fits = FALSE;
}

void
reins_viewer_set_fit(ReinsViewer *self, GtkBorder margins, double largest_scale)
{
  self->fit_margins = margins;
  self->largest_fit = largest_scale;
  reins_viewer_refit(self);
}

void
reins_viewer_pan(ReinsViewer *self, ReinsPoint pixels)
{
  self->fits = FALSE;
  move_to(self, self->spec.viewport.scale, reins_point_add(self->spec.viewport.shift, pixels));
}

void
reins_viewer_zoom(ReinsViewer *self, double factor, const ReinsPoint *pixel)
{
  const ReinsViewport *viewport = &self->spec.viewport;
  ReinsPoint fixed = pixel ? *pixel : reins_box_centre(free_room(self));
  double scale = fmin(MOST_SCALE, fmax(viewport->scale * factor,
                                       fmin(LEAST_ZOOMED_SCALE, fitting_scale(self) / 2)));
  self->fits = FALSE;
  move_to(self, scale, reins_point_step(fixed, reins_viewport_to_point(viewport, fixed), -scale));
}

/* How far to move the span from @least to @most so that it is within the room, or centred on it. */
static double
overhang(double least, double most, double room_least, double room_most)
{
  if (most - least > room_most - room_least)
    return (room_least + room_most - least - most) / 2;
  return MAX(0, room_least - least) - MAX(0, most - room_most);
}

void
reins_viewer_reveal(ReinsViewer *self, ReinsBox box, gboolean legibly)
{
  const ReinsViewport *viewport = &self->spec.viewport;
  ReinsBox room = free_room(self);
  if (legibly && viewport->scale < LEGIBLE_SCALE / 2) {
    self->fits = FALSE;
    move_to(self, LEGIBLE_SCALE,
            reins_point_step(reins_box_centre(room), reins_box_centre(box), -LEGIBLE_SCALE));
  }
  ReinsPoint least = reins_viewport_to_pixel(viewport, box.least),
             most = reins_viewport_to_pixel(viewport, box.most);
  ReinsPoint pixels = {overhang(least.x, most.x, room.least.x, room.most.x),
                       overhang(least.y, most.y, room.least.y, room.most.y)};
  if (reins_point_length(pixels) > 1)
    reins_viewer_pan(self, pixels);
}

gboolean
reins_viewer_get_pointer(ReinsViewer *self, ReinsPoint *pixel)
{
  *pixel = self->pointer;
  return self->has_pointer;
}

static void
on_motion(GtkEventControllerMotion *controller, double x, double y, ReinsViewer *self)
{
  self->has_pointer = TRUE;
  self->pointer = (ReinsPoint){x, y};
  gboolean is_dragging =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller)) &
      (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK);
  const ReinsShape *shape = is_dragging || self->spec.figure->shapes->len > MOST_SHAPES_FOR_HOVER
                                ? NULL
                                : reins_viewer_pick(self, self->pointer);
  reins_viewer_set_lit(self, shape ? shape->owner : REINS_NO_ITEM);
}

static void
on_leave(ReinsViewer *self)
{
  self->has_pointer = FALSE;
  reins_viewer_set_lit(self, REINS_NO_ITEM);
}

/* Two fingers on a touchpad always pan, by their own distance. Only Ctrl makes scrolling zoom. */
static gboolean
on_scroll(GtkEventControllerScroll *controller, double dx, double dy, ReinsViewer *self)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
  double pixels = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                      ? WHEEL_PIXELS
                      : 1.5;
  if (modifiers & GDK_CONTROL_MASK)
    reins_viewer_zoom(self, pow(WHEEL_ZOOM, -dy * pixels / WHEEL_PIXELS),
                      self->has_pointer ? &self->pointer : NULL);
  else
    reins_viewer_pan(self, reins_point_scale(modifiers & GDK_SHIFT_MASK ? (ReinsPoint){dx + dy, 0}
                                                                        : (ReinsPoint){dx, dy},
                                             -pixels));
  return TRUE;
}

static void
on_gesture_begin(ReinsViewer *self)
{
  self->dragged = (ReinsPoint){0, 0};
  self->pinched = 1;
}

static void
on_pan(GtkGestureDrag *gesture, double dx, double dy, ReinsViewer *self)
{
  ReinsPoint dragged = {round(dx), round(dy)};
  reins_viewer_pan(self, reins_point_sub(dragged, self->dragged));
  self->dragged = dragged;
}

static void
on_pinch(GtkGestureZoom *gesture, double scale, ReinsViewer *self)
{
  ReinsPoint centre = self->pointer;
  gtk_gesture_get_bounding_box_center(GTK_GESTURE(gesture), &centre.x, &centre.y);
  reins_viewer_zoom(self, scale / self->pinched, &centre);
  self->pinched = scale;
}

static GtkGesture *
add_pan_gesture(ReinsViewer *self, guint button)
{
  GtkGesture *pan = gtk_gesture_drag_new();
  gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(pan), button);
  g_signal_connect_swapped(pan, "begin", G_CALLBACK(on_gesture_begin), self);
  g_signal_connect(pan, "drag-update", G_CALLBACK(on_pan), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(pan));
  return pan;
}

void
reins_viewer_add_navigation(ReinsViewer *self)
{
  GtkEventController *motion = gtk_event_controller_motion_new();
  g_signal_connect(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect(motion, "enter", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);
  gtk_widget_add_controller(GTK_WIDGET(self), motion);

  GtkEventController *scroll =
      gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), self);
  gtk_widget_add_controller(GTK_WIDGET(self), scroll);

  GtkGesture *pinch = gtk_gesture_zoom_new();
  g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_gesture_begin), self);
  g_signal_connect(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
  gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(pinch));
  add_pan_gesture(self, GDK_BUTTON_MIDDLE);
}

static void
on_pan_end(GtkGestureDrag *gesture, double dx, double dy, ReinsViewer *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self));
  if (!self->document || reins_point_length((ReinsPoint){dx, dy}) > CLICK_PIXELS)
    return;
  ReinsPoint pixel;
  gtk_gesture_drag_get_start_point(gesture, &pixel.x, &pixel.y);
  const ReinsShape *shape = reins_viewer_pick(self, pixel);
  gboolean exists =
      shape && shape->owner.index <
                   reins_document_get_system(self->document)->tables[shape->owner.table]->len;
  reins_document_pick(self->document, exists ? shape->owner : REINS_NO_ITEM,
                      (gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
                       (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0);
}

static gboolean
on_key(GtkEventControllerKey *controller, guint key, guint code, GdkModifierType modifiers,
       ReinsViewer *self)
{
  ReinsPoint direction = {(key == GDK_KEY_Left) - (key == GDK_KEY_Right),
                          (key == GDK_KEY_Up) - (key == GDK_KEY_Down)};
  if ((modifiers & GDK_ALT_MASK) || reins_point_length(direction) == 0)
    return FALSE;
  reins_viewer_pan(self, reins_point_scale(direction, WHEEL_PIXELS));
  return TRUE;
}

void
reins_viewer_add_picking(ReinsViewer *self)
{
  g_signal_connect(add_pan_gesture(self, GDK_BUTTON_PRIMARY), "drag-end", G_CALLBACK(on_pan_end),
                   self);
  GtkEventController *keys = gtk_event_controller_key_new();
  g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
