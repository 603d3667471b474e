/* A figure painted into pixels for one viewport. A large figure is painted on a worker, and its
 * last picture is moved and scaled until the next is ready, so a frame costs the same at any size.
 */
#pragma once

#include "app/viewer/viewport.h"
#include "document/item-set.h"
#include "figure/paint.h"

#include <gtk/gtk.h>

typedef struct {
  ReinsFigure *figure;
  const ReinsPalette *palette;
  ReinsViewport viewport;
  int device_scale;
  double grid_step;      /* 0 for no grid */
  ReinsItemSet *hidden;  /* may be NULL */
  ReinsItemSet *glowing; /* may be NULL */
  guint version;         /* of everything but the viewport */
} ReinsPictureSpec;

typedef struct {
  ReinsPictureSpec spec;
  cairo_surface_t *surface;
  gboolean is_complete;

} ReinsPicture;

/* Copies @spec, with @margin more pixels on each side. */
ReinsPicture *reins_picture_new(const ReinsPictureSpec *spec, int margin);
ReinsPicture *reins_picture_ref(ReinsPicture *self);
void reins_picture_unref(ReinsPicture *self);

/* Any thread may, once. */
void reins_picture_paint(ReinsPicture *self, ReinsProgress *progress);
/* Whether it shows @spec in full, with @spare pixels on each side. */
gboolean reins_picture_serves(const ReinsPicture *self, const ReinsPictureSpec *spec, int spare);
void reins_picture_snapshot(const ReinsPicture *self, GtkSnapshot *snapshot,
                            const ReinsViewport *viewport);

#define REINS_PICKED_GLOW 0.45
#define REINS_LIT_GLOW 0.25

/* Paints the soft outline that marks a shape as picked or pointed at. */
void reins_paint_glow(cairo_t *cr, const ReinsPictureSpec *spec, const ReinsShape *shape,
                      double strength);
