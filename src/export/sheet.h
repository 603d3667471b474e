/* A figure cropped and sized for print: what every format's writer starts from. */
#pragma once

#include "base/number.h"
#include "base/progress.h"
#include "export/print-style.h"
#include "figure/figure.h"

#define REINS_POINTS_PER_MM (72 / 25.4)
#define REINS_LEAST_LEGIBLE_POINTS 6.0

/* In millimetres. The columns are those of IEEE journals, and fit most others. */
#define REINS_ONE_COLUMN_WIDTH 88.0
#define REINS_TWO_COLUMN_WIDTH 181.0
#define REINS_LEAST_WIDTH 10.0
#define REINS_MOST_WIDTH 2000.0

/* Of names, in points. */
#define REINS_LEAST_TEXT_SIZE 4.0
#define REINS_MOST_TEXT_SIZE 72.0

#define REINS_USUAL_DPI 300
#define REINS_LEAST_DPI 30
#define REINS_MOST_DPI 2400

/* All zeros is the usual: colour, at the natural size, on white. */
typedef struct {
  ReinsPrintStyle style;
  double width; /* in millimetres; 0 for what the text size gives, or else 10 pt */
  guint dpi;    /* of a PNG; 0 for the usual */
  gboolean transparent;
  double text_size; /* of names, in points, as far as the width allows; 0 to choose it */
  gboolean fit;     /* the drawing is laid out anew for the page, and kept within its height */
} ReinsPrintOptions;

typedef struct {
  const ReinsFigure *figure;
  ReinsPrintOptions options;
  ReinsPalette palette;
  ReinsBox crop;   /* in the figure's units */
  double scale;    /* points for each unit */
  ReinsPoint size; /* in points */
} ReinsSheet;

/* In points: the width, which must be given, and the most that a figure so wide should be tall. */
ReinsPoint reins_page_size(const ReinsPrintOptions *options);

/* A figure whose text would be too large at the width is centred in it.
 * Borrows @figure. Refuses an empty figure, and one too tall for a page. */
gboolean reins_sheet_init(ReinsSheet *self, const ReinsFigure *figure,
                          const ReinsPrintOptions *options, GError **error);

/* Of a PNG. */
ReinsPoint reins_sheet_pixels(const ReinsSheet *self);
/* In points, subscripts aside. Infinite where there is no text. */
double reins_sheet_smallest_text(const ReinsSheet *self);

/* The least box that holds all the ink of @figure, with a hair to spare. */
ReinsBox reins_crop_figure(const ReinsFigure *figure);

/* NULL for a shape that has none. */
static inline const char *
reins_shape_text(const ReinsShape *shape)
{
  return shape->kind == REINS_SHAPE_NODE || shape->kind == REINS_SHAPE_TEXT ? shape->text : NULL;
}

/* Enough of @text to know it by in a message, on one line. */
char *reins_quote_start(const char *text);

/* @value to @decimals places, without trailing zeros. */
ReinsNumberText reins_decimal(double value, int decimals);
