#include "app/viewer/picture.h"

#define GLOW_PIXELS 5.0
#define LEAST_GRID_PIXELS 9.0
#define MOST_GLOWS 20000
/* Below this, cairo's smooth scaling is a convolution that takes several frames. */
#define LEAST_SMOOTH_ZOOM 0.76

ReinsPicture *
reins_picture_new(const ReinsPictureSpec *spec, int margin)
{
  ReinsPicture *self = g_atomic_rc_box_new0(ReinsPicture);
  self->spec = *spec;
  self->spec.figure = reins_figure_ref(spec->figure);
  self->spec.hidden = spec->hidden ? reins_item_set_copy(spec->hidden) : NULL;
  self->spec.glowing = spec->glowing ? reins_item_set_copy(spec->glowing) : NULL;
  ReinsViewport *viewport = &self->spec.viewport;
  viewport->shift = reins_point_add(viewport->shift, (ReinsPoint){margin, margin});
  viewport->width += 2 * margin;
  viewport->height += 2 * margin;
  return self;
}

ReinsPicture *
reins_picture_ref(ReinsPicture *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void
picture_clear(gpointer data)
{
  ReinsPicture *self = data;
  reins_figure_unref(self->spec.figure);
  g_clear_pointer(&self->spec.hidden, reins_item_set_free);
  g_clear_pointer(&self->spec.glowing, reins_item_set_free);

  g_clear_pointer(&self->surface, cairo_surface_destroy);
}

void
reins_picture_unref(ReinsPicture *self)
{
  g_atomic_rc_box_release_full(self, picture_clear);
}

void
reins_paint_glow(cairo_t *cr, const ReinsPictureSpec *spec, const ReinsShape *shape,
                 double strength)
{
  const ReinsPalette *palette = spec->palette;
  double scale = spec->viewport.scale;
  double width = GLOW_PIXELS / MAX(scale, 0.3) * (scale < 0.1 ? 0.15 / scale : 1);
  /* A highlighter pen's yellow, since blue would pass for a chosen link. */
  cairo_set_source_rgba(cr, 1, 0.8, 0.1, strength * (palette == &reins_palette_dark ? 0.8 : 1));
  cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
  if (shape->kind == REINS_SHAPE_ARROW) {
    reins_paint_trace_curve(cr, &shape->curve);
    cairo_set_line_width(cr, shape->style->width + 1.4 * width);
    cairo_stroke(cr);
  } else if (shape->kind == REINS_SHAPE_NODE) {
    reins_paint_trace_outline(cr, &shape->outline, (shape->style->width + width) / 2);
    cairo_set_line_width(cr, width);
    cairo_stroke(cr);
  } else {

    reins_paint_trace_outline(cr, &shape->outline, 2);
    cairo_fill(cr);
  }
  /* The shape goes back on top, so that it keeps its own colour. */
  reins_paint_shape(cr, spec->figure, shape, &(ReinsPainter){palette, scale * spec->device_scale});
}

static void
paint_grid(cairo_t *cr, const ReinsPictureSpec *spec)
{
  const ReinsViewport *viewport = &spec->viewport;
  double step = spec->grid_step * viewport->scale;
  if (step < LEAST_GRID_PIXELS)
    return;
  reins_paint_set_ink(cr, spec->palette, REINS_INK_FAINT, 1);
  for (int row = -1; (row - 1) * step < viewport->height; row++) {
    for (int column = -1; (column - 1) * step < viewport->width; column++)
      cairo_rectangle(cr, round(fmod(viewport->shift.x, step) + column * step),
                      round(fmod(viewport->shift.y, step) + row * step), 1, 1);
    cairo_fill(cr);
  }
}

static gboolean
is_shown(const ReinsShape *shape, gconstpointer hidden)
{
  return !reins_item_set_contains(hidden, shape->owner);
}

/* Of very many glows only the vertices' are painted: the arcs' would be one smear. */
static void
paint_glows(cairo_t *cr, const ReinsPictureSpec *spec, ReinsProgress *progress)
{
  ReinsBox view = reins_viewport_box(&spec->viewport);
  gboolean with_arcs = spec->glowing->indices[REINS_ARCS]->len < MOST_GLOWS / 20;
  for (guint i = 0, count = 0;
       i < spec->figure->shapes->len && count < MOST_GLOWS && !reins_progress_stopped(progress);
       i++) {
    const ReinsShape *shape = reins_figure_shape(spec->figure, i);
    if ((with_arcs || shape->owner.table != REINS_ARCS) && reins_box_overlaps(shape->box, view) &&
        reins_item_set_contains(spec->glowing, shape->owner) &&
        (!spec->hidden || is_shown(shape, spec->hidden))) {
      reins_paint_glow(cr, spec, shape, REINS_PICKED_GLOW);
      count++;
    }
  }
}

void
reins_picture_paint(ReinsPicture *self, ReinsProgress *progress)
{
  const ReinsPictureSpec *spec = &self->spec;
  int width = spec->viewport.width * spec->device_scale,
      height = spec->viewport.height * spec->device_scale;
  self->surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  cairo_t *cr = cairo_create(self->surface);
  reins_paint_set_ink(cr, spec->palette, REINS_INK_PAPER, 1);
  cairo_paint(cr);
  cairo_scale(cr, spec->device_scale, spec->device_scale);
  paint_grid(cr, spec);
  cairo_translate(cr, spec->viewport.shift.x, spec->viewport.shift.y);
  cairo_scale(cr, spec->viewport.scale, spec->viewport.scale);
  self->is_complete =
      reins_paint_figure(cr, spec->figure,
                         &(ReinsPainter){spec->palette, spec->viewport.scale * spec->device_scale,
                                         progress, spec->hidden ? is_shown : NULL, spec->hidden});
  if (spec->glowing)
    paint_glows(cr, spec, progress);
  cairo_destroy(cr);
}

/* Where the picture lies in @viewport's pixels. */
static graphene_rect_t
place_in(const ReinsPicture *self, const ReinsViewport *viewport)
{
  const ReinsViewport *own = &self->spec.viewport;
  double zoom = viewport->scale / own->scale;
  ReinsPoint corner = reins_point_step(viewport->shift, own->shift, -zoom);
  return GRAPHENE_RECT_INIT(corner.x, corner.y, own->width * zoom, own->height * zoom);
}

gboolean
reins_picture_serves(const ReinsPicture *self, const ReinsPictureSpec *spec, int spare)
{
  graphene_rect_t place = place_in(self, &spec->viewport);
  return self->spec.version == spec->version && self->spec.palette == spec->palette &&
         self->spec.device_scale == spec->device_scale &&
         self->spec.viewport.scale == spec->viewport.scale &&
         graphene_rect_contains_rect(
             &place, &GRAPHENE_RECT_INIT(-spare, -spare, spec->viewport.width + 2 * spare,
                                         spec->viewport.height + 2 * spare));
}

void
reins_picture_snapshot(const ReinsPicture *self, GtkSnapshot *snapshot,
                       const ReinsViewport *viewport)
{
  graphene_rect_t place = place_in(self, viewport), visible;
  double zoom = viewport->scale / self->spec.viewport.scale;
  if (!graphene_rect_intersection(
          &place, &GRAPHENE_RECT_INIT(0, 0, viewport->width, viewport->height), &visible))
    return;
  /* Not a texture, which the software renderer would copy whole for every frame. */
  cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &visible);
  cairo_translate(cr, place.origin.x, place.origin.y);
  cairo_scale(cr, zoom / self->spec.device_scale, zoom / self->spec.device_scale);
  cairo_set_source_surface(cr, self->surface, 0, 0);
  cairo_pattern_set_filter(cairo_get_source(cr),
                           zoom < LEAST_SMOOTH_ZOOM ? CAIRO_FILTER_FAST : CAIRO_FILTER_BILINEAR);
  cairo_paint(cr);
  cairo_destroy(cr);
}
