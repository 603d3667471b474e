/* The colours and styles at the top of a tikzpicture: one style for each use of a style. */
#pragma once

#include "export/sheet.h"

#define REINS_TEX_POINTS_PER_POINT (72.27 / 72)

typedef struct ReinsTikzStyles ReinsTikzStyles;

ReinsTikzStyles *reins_tikz_styles_new(const ReinsSheet *sheet);
void reins_tikz_styles_free(ReinsTikzStyles *self);

/* Appends the name of the style for @shape, and any options in which @shape differs from it. */
void reins_tikz_styles_use(ReinsTikzStyles *self, GString *tex, const ReinsShape *shape);
/* Appends the definitions of all that has been used. */
void reins_tikz_styles_define(const ReinsTikzStyles *self, GString *tex);

/* A node that its text fills. TeX's text may be wider still, so it goes in `\reinsfit`. */
gboolean reins_shape_needs_fitting(const ReinsShape *shape);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsTikzStyles, reins_tikz_styles_free)
