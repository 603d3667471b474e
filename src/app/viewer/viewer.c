#include "app/viewer/viewer-private.h"

#include <glib/gi18n.h>

/* A figure of this many shapes is painted within a frame. */
#define MOST_SHAPES_PER_FRAME 650
#define MOST_GLOWS_PER_FRAME 40
#define PICTURE_MARGIN 128
#define PICK_SLACK_PIXELS 6.0

#define VEIL_OPACITY 0.55F

enum {
  MOVED,
  POINTED,
  OVERLAY,
  FIGURE_CHANGED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(ReinsViewer, reins_viewer, GTK_TYPE_WIDGET)

const ReinsPalette *
reins_theme_palette(void)
{
  return adw_style_manager_get_dark(adw_style_manager_get_default()) ? &reins_palette_dark
                                                                     : &reins_palette_light;
}

GdkRGBA
reins_ink_colour(const ReinsPalette *palette, ReinsInk ink, float alpha)
{
  guint32 rgb = palette->rgb[ink];
  return (GdkRGBA){(float)(rgb >> 16) / 255, (float)((rgb >> 8) & 0xff) / 255,
                   (float)(rgb & 0xff) / 255, alpha};
}

static void
outdate_picture(ReinsViewer *self)
{
  self->spec.version++;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void
drop_floating(ReinsViewer *self)
{
  g_clear_pointer(&self->floating, reins_figure_unref);
  self->floating_until = 0;
}

static void
show_picture(ReinsViewer *self, ReinsPicture *picture)
{
  g_clear_pointer(&self->picture, reins_picture_unref);
  self->picture = picture;
  if (self->veil_until && picture->spec.version >= self->veil_until)
    self->is_veiled = FALSE;
  if (self->floating_until && picture->spec.version >= self->floating_until)
    drop_floating(self);
}

static gpointer
paint_picture(gpointer picture, ReinsProgress *progress, GError **error)
{
  reins_picture_paint(picture, progress);
  return NULL;
}

static void
on_painted(gpointer owner, gpointer picture, gpointer result, const GError *error)
{
  show_picture(owner, reins_picture_ref(picture));
  gtk_widget_queue_draw(owner);
}

/* A running job is left to finish, or a steady pan would never see a new picture. */
static void
update_picture(ReinsViewer *self)
{
  static const ReinsJobType type = {paint_picture, on_painted, (GDestroyNotify)reins_picture_unref};
  gboolean is_small = self->spec.figure->shapes->len <= MOST_SHAPES_PER_FRAME;
  self->spec.palette = reins_theme_palette();
  self->spec.device_scale = gtk_widget_get_scale_factor(GTK_WIDGET(self));
  if (self->picture &&
      reins_picture_serves(self->picture, &self->spec, is_small ? 0 : PICTURE_MARGIN / 2))
    return;

  if (is_small) {
    reins_job_abandon(&self->job);
    ReinsPicture *picture = reins_picture_new(&self->spec, 0);
    reins_picture_paint(picture, NULL);
    show_picture(self, picture);
  } else if (!self->job) {
    reins_job_start(&self->job, &type, reins_picture_new(&self->spec, PICTURE_MARGIN), self);
  }
}

static gboolean
is_floating(ReinsViewer *self, const ReinsShape *shape)
{
  return self->spec.hidden && reins_item_set_contains(self->spec.hidden, shape->owner);
}

static void
list_glows(ReinsViewer *self)
{
  self->glows = reins_indices_new();
  const ReinsItemSet *picks =
      self->document && !self->spec.glowing ? reins_document_get_picks(self->document) : NULL;
  if (self->lit.index == REINS_NONE && (!picks || reins_item_set_size(picks) == 0))
    return;
  for (guint i = 0; i < self->spec.figure->shapes->len; i++) {
    ReinsItem owner = reins_figure_shape(self->spec.figure, i)->owner;
    if (owner.index != REINS_NONE &&
        (reins_item_equal(owner, self->lit) || (picks && reins_item_set_contains(picks, owner))))
      reins_indices_add(self->glows, i);
  }
}

static void
snapshot_overlay(ReinsViewer *self, GtkSnapshot *snapshot)
{
  const ReinsViewport *viewport = &self->spec.viewport;
  ReinsBox box = self->has_overlay ? reins_viewport_box(viewport)
                 : self->floating  ? self->floating->box
                                   : REINS_EMPTY_BOX;
  if (!self->glows)
    list_glows(self);
  for (guint i = 0; i < self->glows->len; i++)
    box = reins_box_join(
        box, reins_figure_shape(self->spec.figure, reins_indices_at(self->glows, i))->box);
  if (reins_box_is_empty(box))
    return;

  /* A node no larger than its ink is cheaper to composite. */
  box = reins_box_grow((ReinsBox){reins_viewport_to_pixel(viewport, box.least),
                                  reins_viewport_to_pixel(viewport, box.most)},
                       16);
  ReinsPoint corner = {floor(CLAMP(box.least.x, 0, viewport->width)),
                       floor(CLAMP(box.least.y, 0, viewport->height))};
  cairo_t *cr = gtk_snapshot_append_cairo(
      snapshot, &GRAPHENE_RECT_INIT(corner.x, corner.y,
                                    ceil(CLAMP(box.most.x, 0, viewport->width)) - corner.x + 1,
                                    ceil(CLAMP(box.most.y, 0, viewport->height)) - corner.y + 1));
  cairo_translate(cr, viewport->shift.x, viewport->shift.y);
  cairo_scale(cr, viewport->scale, viewport->scale);
  if (self->floating)
    reins_paint_figure(cr, self->floating, &(ReinsPainter){self->spec.palette, viewport->scale});
  for (guint i = 0; i < self->glows->len; i++) {
    const ReinsShape *shape =
        reins_figure_shape(self->spec.figure, reins_indices_at(self->glows, i));
    gboolean is_picked =
        self->document &&
        reins_item_set_contains(reins_document_get_picks(self->document), shape->owner);
    if (!is_floating(self, shape))
      reins_paint_glow(cr, &self->spec, shape, is_picked ? REINS_PICKED_GLOW : REINS_LIT_GLOW);
  }
  if (self->has_overlay)
    g_signal_emit(self, signals[OVERLAY], 0, cr);
  cairo_destroy(cr);
}

static void
snapshot_notice(ReinsViewer *self, GtkSnapshot *snapshot, const char *text)
{
  PangoLayout *layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
  int width, height;
  pango_layout_get_pixel_size(layout, &width, &height);
  GdkRGBA paper = reins_ink_colour(self->spec.palette, REINS_INK_PAPER, 0.9F),
          ink = reins_ink_colour(self->spec.palette, REINS_INK_MUTED, 1);
  gtk_snapshot_translate(snapshot,
                         &GRAPHENE_POINT_INIT(12, self->spec.viewport.height - height - 8));
  gtk_snapshot_append_color(snapshot, &paper,
                            &GRAPHENE_RECT_INIT(-12, -6, width + 24, height + 14));
  gtk_snapshot_append_layout(snapshot, layout, &ink);
  g_object_unref(layout);
}

static void
reins_viewer_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  ReinsViewer *self = REINS_VIEWER(widget);
  const ReinsViewport *viewport = &self->spec.viewport;
  if (viewport->width <= 0 || viewport->height <= 0)
    return;
  update_picture(self);
  GdkRGBA colour = reins_ink_colour(self->spec.palette, REINS_INK_PAPER, 1);
  gtk_snapshot_append_color(snapshot, &colour,
                            &GRAPHENE_RECT_INIT(0, 0, viewport->width, viewport->height));
  if (self->picture)
    reins_picture_snapshot(self->picture, snapshot, viewport);
  colour.alpha = VEIL_OPACITY;
  if (self->is_veiled)
    gtk_snapshot_append_color(snapshot, &colour,
                              &GRAPHENE_RECT_INIT(0, 0, viewport->width, viewport->height));
  snapshot_overlay(self, snapshot);
  if (self->picture && !self->picture->is_complete)
    snapshot_notice(self, snapshot, _("Too many arcs to draw: some are left out"));
}

static void
reins_viewer_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  ReinsViewer *self = REINS_VIEWER(widget);
  self->spec.viewport.width = width;
  self->spec.viewport.height = height;
  reins_viewer_refit(self);
}

static void
forget_glows(ReinsViewer *self)
{
  g_clear_pointer(&self->glows, g_array_unref);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Many picks glow in the picture, where they cost the main thread nothing. */
static void
on_picked(ReinsViewer *self)
{
  const ReinsItemSet *picks = reins_document_get_picks(self->document);
  gboolean are_many = reins_item_set_size(picks) > MOST_GLOWS_PER_FRAME;
  if (are_many || self->spec.glowing)
    outdate_picture(self);
  g_clear_pointer(&self->spec.glowing, reins_item_set_free);
  if (are_many)
    self->spec.glowing = reins_item_set_copy(picks);
  forget_glows(self);
}

static void
reins_viewer_dispose(GObject *object)
{
  ReinsViewer *self = REINS_VIEWER(object);
  reins_job_abandon(&self->job);
  G_OBJECT_CLASS(reins_viewer_parent_class)->dispose(object);
}

static void
reins_viewer_finalize(GObject *object)
{
  ReinsViewer *self = REINS_VIEWER(object);
  drop_floating(self);
  reins_figure_unref(self->spec.figure);
  g_clear_pointer(&self->spec.hidden, reins_item_set_free);
  g_clear_pointer(&self->spec.glowing, reins_item_set_free);
  g_clear_pointer(&self->picture, reins_picture_unref);
  g_clear_pointer(&self->glows, g_array_unref);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(reins_viewer_parent_class)->finalize(object);
}

static void
reins_viewer_class_init(ReinsViewerClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = reins_viewer_dispose;
  G_OBJECT_CLASS(class)->finalize = reins_viewer_finalize;
  widget_class->snapshot = reins_viewer_snapshot;
  widget_class->size_allocate = reins_viewer_size_allocate;
  gtk_widget_class_set_css_name(widget_class, "viewer");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  signals[MOVED] = g_signal_new("moved", REINS_TYPE_VIEWER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
  signals[POINTED] = g_signal_new("pointed", REINS_TYPE_VIEWER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
  signals[FIGURE_CHANGED] = g_signal_new("figure-changed", REINS_TYPE_VIEWER, G_SIGNAL_RUN_LAST, 0,
                                         NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[OVERLAY] = g_signal_new("overlay", REINS_TYPE_VIEWER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
reins_viewer_init(ReinsViewer *self)
{
  self->spec = (ReinsPictureSpec){reins_figure_new(), .viewport.scale = 1, .version = 1};
  self->lit = REINS_NO_ITEM;
  self->fits = TRUE;
  self->fit_margins = (GtkBorder){28, 28, 28, 28};
  self->largest_fit = 1.5;
  g_object_set(self, "focusable", TRUE, "hexpand", TRUE, "vexpand", TRUE, "overflow",
               GTK_OVERFLOW_HIDDEN, NULL);
  g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                          G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
  reins_viewer_add_navigation(self);
}

ReinsViewer *
reins_viewer_new(ReinsDocument *document, const char *accessible_label)
{
  ReinsViewer *self = g_object_new(REINS_TYPE_VIEWER, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 accessible_label, -1);
  if (document)
    reins_viewer_set_document(self, document);
  reins_viewer_add_picking(self);
  return self;
}

void
reins_viewer_set_document(ReinsViewer *self, ReinsDocument *document)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "picked", G_CALLBACK(on_picked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(document, "replaced", G_CALLBACK(reins_viewer_fit), self,
                          G_CONNECT_SWAPPED);
}

void
reins_viewer_set_figure(ReinsViewer *self, const ReinsFigure *figure)
{
  G_GNUC_UNUSED g_autoptr(ReinsFigure) old = self->spec.figure;
  self->spec.figure = figure ? reins_figure_ref(figure) : reins_figure_new();
  g_clear_pointer(&self->spec.hidden, reins_item_set_free);
  outdate_picture(self);
  if (self->floating && !self->floating_until)
    self->floating_until = self->spec.version;
  if (!self->veil_until)
    self->veil_until = self->spec.version;
  forget_glows(self);
  reins_viewer_refit(self);
  g_signal_emit(self, signals[FIGURE_CHANGED], 0);
}

void
reins_viewer_veil(ReinsViewer *self)
{
  self->is_veiled = TRUE;
  self->veil_until = 0;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

const ReinsFigure *
reins_viewer_get_figure(ReinsViewer *self)
{
  return self->spec.figure;
}

const ReinsViewport *
reins_viewer_get_viewport(ReinsViewer *self)
{
  return &self->spec.viewport;
}

const ReinsShape *
reins_viewer_pick(ReinsViewer *self, ReinsPoint pixel)
{
  return reins_figure_pick(self->spec.figure, reins_viewport_to_point(&self->spec.viewport, pixel),
                           PICK_SLACK_PIXELS / self->spec.viewport.scale);
}

ReinsItem
reins_viewer_get_lit(ReinsViewer *self)
{
  return self->lit;
}

void
reins_viewer_set_lit(ReinsViewer *self, ReinsItem item)
{
  if (reins_item_equal(item, self->lit))
    return;
  self->lit = item;
  forget_glows(self);
  g_signal_emit(self, signals[POINTED], 0);
}

void
reins_viewer_set_grid(ReinsViewer *self, double step)
{
  self->spec.grid_step = step;
  outdate_picture(self);
}

void
reins_viewer_set_overlay(ReinsViewer *self, gboolean on)
{
  if (on || self->has_overlay)
    gtk_widget_queue_draw(GTK_WIDGET(self));
  self->has_overlay = on;
}

void
reins_viewer_set_floating(ReinsViewer *self, const ReinsFigure *floating)
{
  if (!floating != !self->spec.hidden)
    outdate_picture(self);
  drop_floating(self);
  g_clear_pointer(&self->spec.hidden, reins_item_set_free);
  gtk_widget_queue_draw(GTK_WIDGET(self));
  if (!floating)
    return;
  self->floating = reins_figure_ref(floating);
  self->spec.hidden = reins_item_set_new();
  for (guint i = 0; i < floating->shapes->len; i++)
    reins_item_set_add(self->spec.hidden, reins_figure_shape(floating, i)->owner);
}
