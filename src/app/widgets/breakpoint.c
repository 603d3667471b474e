#include "app/widgets/breakpoint.h"

struct _ReinsBreakpoint {
  AdwBin parent;
  int threshold;
  int wide_minimum; /* the child's, when it was last wide */
  gboolean is_narrow;
  guint switch_source;
};

enum {
  PROP_THRESHOLD = 1,
  PROP_NARROW,
  PROP_ORIENTATION
};

G_DEFINE_FINAL_TYPE(ReinsBreakpoint, reins_breakpoint, ADW_TYPE_BIN)

static GtkWidget *
child_of(GtkWidget *widget)
{
  return adw_bin_get_child(ADW_BIN(widget));
}

static int
minimum_width(GtkWidget *widget)
{
  int width;
  gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  return width;
}

static gboolean
should_be_narrow(ReinsBreakpoint *self, int width)
{
  return width < MAX(self->threshold, self->wide_minimum);
}

static gboolean
switch_layout(gpointer data)
{
  ReinsBreakpoint *self = data;
  self->switch_source = 0;
  self->is_narrow = should_be_narrow(self, gtk_widget_get_width(data));
  g_object_notify(data, "narrow");
  g_object_notify(data, "orientation");
  gtk_widget_queue_resize(data);
  return G_SOURCE_REMOVE;
}

static GtkSizeRequestMode
get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* The wide layout asks for no width, or the window could never be made narrow. */
static void
measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
        int *minimum_baseline, int *natural_baseline)
{
  GtkWidget *child = child_of(widget);
  gboolean is_width = orientation == GTK_ORIENTATION_HORIZONTAL;
  gtk_widget_measure(child, orientation,
                     is_width || for_size < 0 ? -1 : MAX(for_size, minimum_width(child)), minimum,
                     natural, NULL, NULL);
  if (is_width && !REINS_BREAKPOINT(widget)->is_narrow)
    *minimum = 0;
}

/* Widgets may not change while sizes are being given out, so the switch comes a moment later. */
static void
allocate(GtkWidget *widget, int width, int height, int baseline)
{
  ReinsBreakpoint *self = REINS_BREAKPOINT(widget);
  int minimum = minimum_width(child_of(widget));
  if (!self->is_narrow)
    self->wide_minimum = minimum;
  if (should_be_narrow(self, width) != self->is_narrow && !self->switch_source)
    self->switch_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, switch_layout, self, NULL);
  gtk_widget_allocate(child_of(widget), MAX(width, minimum), height, baseline, NULL);
}

static void
reins_breakpoint_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  gboolean is_narrow = REINS_BREAKPOINT(object)->is_narrow;
  if (id == PROP_NARROW)
    g_value_set_boolean(value, is_narrow);
  else
    g_value_set_enum(value, is_narrow ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
}

static void
reins_breakpoint_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  REINS_BREAKPOINT(object)->threshold = g_value_get_int(value);
}

static void
reins_breakpoint_dispose(GObject *object)
{
  g_clear_handle_id(&REINS_BREAKPOINT(object)->switch_source, g_source_remove);
  G_OBJECT_CLASS(reins_breakpoint_parent_class)->dispose(object);
}

static void
reins_breakpoint_class_init(ReinsBreakpointClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  object_class->get_property = reins_breakpoint_get_property;
  object_class->set_property = reins_breakpoint_set_property;
  object_class->dispose = reins_breakpoint_dispose;
  g_object_class_install_property(
      object_class, PROP_THRESHOLD,
      g_param_spec_int("threshold", NULL, NULL, 0, G_MAXINT, 0, G_PARAM_WRITABLE));
  g_object_class_install_property(
      object_class, PROP_NARROW,
      g_param_spec_boolean("narrow", NULL, NULL, FALSE, G_PARAM_READABLE));
  g_object_class_install_property(object_class, PROP_ORIENTATION,
                                  g_param_spec_enum("orientation", NULL, NULL, GTK_TYPE_ORIENTATION,
                                                    GTK_ORIENTATION_HORIZONTAL, G_PARAM_READABLE));
}

static void
reins_breakpoint_init(ReinsBreakpoint *self)
{
  gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                gtk_custom_layout_new(get_request_mode, measure, allocate));
}
