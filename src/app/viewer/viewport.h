/* How a figure's plane maps to a widget's pixels: pixel = point · scale + shift. */
#pragma once

#include "figure/box.h"

typedef struct {
  double scale;
  ReinsPoint shift; /* whole pixels, so that a picture can be moved without blurring */
  int width, height;
} ReinsViewport;

static inline ReinsPoint
reins_viewport_to_pixel(const ReinsViewport *self, ReinsPoint point)
{
  return reins_point_step(self->shift, point, self->scale);
}

static inline ReinsPoint
reins_viewport_to_point(const ReinsViewport *self, ReinsPoint pixel)
{
  return reins_point_scale(reins_point_sub(pixel, self->shift), 1 / self->scale);
}

static inline ReinsBox
reins_viewport_box(const ReinsViewport *self)
{
  return (ReinsBox){reins_viewport_to_point(self, (ReinsPoint){0, 0}),
                    reins_viewport_to_point(self, (ReinsPoint){self->width, self->height})};
}
