/* Text, tables and figures that flow down pages of paper. Lengths are in points. */
#pragma once

#include "export/sheet.h"

typedef struct ReinsBooklet ReinsBooklet;

extern const ReinsStyle reins_style_booklet_title;
extern const ReinsStyle reins_style_booklet_heading;
extern const ReinsStyle reins_style_booklet_bold;
extern const ReinsStyle reins_style_booklet_text;
extern const ReinsStyle reins_style_booklet_aside;

typedef struct {
  const char *text;
  double share;                /* of the width; 0 ends a row */
  gboolean has_box, is_ticked; /* before the text */
} ReinsCell;

ReinsBooklet *reins_booklet_new(ReinsPoint page_size);
void reins_booklet_free(ReinsBooklet *self);

/* The width of the text, and the height that is left on this page. */
ReinsPoint reins_booklet_get_room(const ReinsBooklet *self);
/* Turns the page where less than @height is left of it. An empty page is never turned. */
void reins_booklet_reserve(ReinsBooklet *self, double height);

/* A paragraph. NULL writes nothing. */
void reins_booklet_write(ReinsBooklet *self, const ReinsStyle *style, const char *text);
void reins_booklet_write_row(ReinsBooklet *self, const ReinsStyle *style, const ReinsCell *cells);
/* A line to write on, after @label. */
void reins_booklet_add_blank(ReinsBooklet *self, const char *label);
/* Centred, with @scale points for each of its units. */
void reins_booklet_add_figure(ReinsBooklet *self, const ReinsFigure *figure, double scale);
void reins_booklet_skip(ReinsBooklet *self, double height);

/* The PDF, with @footer and its number on each page. Call it once. */
GBytes *reins_booklet_render(ReinsBooklet *self, const char *footer, ReinsProgress *progress,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsBooklet, reins_booklet_free)
