#include "export/sheet.h"

#include "base/error.h"

#include <glib/gi18n.h>

#define NATURAL_NAME_POINTS (10 * 72 / 72.27) /* TeX's 10 pt */
#define MOST_HEIGHT 5000.0                    /* millimetres: about where both PDF and TeX end */
#define LARGEST_NAME_POINTS                                                                        \
  12.0 /* unless more is asked for, or the figure is wider than a page                             \
        */
#define COLUMN_HEIGHT 130.0
#define PAGE_HEIGHT 230.0
#define CROP_MARGIN 1.5
#define MOST_QUOTED_CHARACTERS 24

ReinsNumberText
reins_decimal(double value, int decimals)
{
  double unit = pow(10, decimals);
  return reins_number_rounded(round(value * unit) / unit + 0.0, 15);
}

char *
reins_quote_start(const char *text)
{
  glong length = g_utf8_strlen(text, -1);
  g_autofree char *start = g_utf8_substring(text, 0, MIN(length, MOST_QUOTED_CHARACTERS));
  return g_strconcat(g_strdelimit(start, "\r\n", ' '), length > MOST_QUOTED_CHARACTERS ? "…" : "",
                     NULL);
}

static ReinsBox
text_ink(const ReinsShape *shape)
{
  ReinsPoint origin;
  PangoRectangle ink;
  pango_layout_get_extents(reins_lettering_lay_out(shape->text, &shape->style->font, &origin), &ink,
                           NULL);
  ReinsPoint least = reins_point_step(reins_point_add(shape->outline.centre, origin),
                                      (ReinsPoint){ink.x, ink.y}, 1.0 / PANGO_SCALE);
  return (ReinsBox){
      least, reins_point_step(least, (ReinsPoint){ink.width, ink.height}, 1.0 / PANGO_SCALE)};
}

static ReinsBox
shape_ink(const ReinsShape *shape)
{
  if (shape->kind == REINS_SHAPE_TEXT)
    return text_ink(shape);
  if (shape->kind == REINS_SHAPE_NODE && shape->text)
    return reins_box_join(shape->box, text_ink(shape));
  if (shape->kind != REINS_SHAPE_ARROW)
    return shape->box;

  ReinsBezier shaft;
  ReinsPoint head[4];
  reins_shape_split_arrow(shape, &shaft, head);
  ReinsBox box = reins_box_grow(reins_bezier_box(&shaft), shape->style->width / 2);
  for (int i = 0; i < 4; i++)
    box = reins_box_include(box, head[i]);
  return box;
}

ReinsBox
reins_crop_figure(const ReinsFigure *figure)
{
  /* Setting text is slow, and what lies deep inside cannot move the edge. */
  ReinsBox inside = reins_box_grow(figure->box, -6 * REINS_STATE_RADIUS), crop = REINS_EMPTY_BOX;
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    gboolean is_deep =
        reins_box_contains(inside, shape->box.least) && reins_box_contains(inside, shape->box.most);
    crop = reins_box_join(crop, is_deep ? shape->box : shape_ink(shape));
  }
  return reins_box_grow(crop, CROP_MARGIN);
}

ReinsPoint
reins_page_size(const ReinsPrintOptions *options)
{
  double width = options->width;
  double height = fmax(fmin(width * COLUMN_HEIGHT / REINS_ONE_COLUMN_WIDTH, PAGE_HEIGHT),
                       width * PAGE_HEIGHT / REINS_TWO_COLUMN_WIDTH);
  return reins_point_scale((ReinsPoint){width, height}, REINS_POINTS_PER_MM);
}

static double
smallest_font(const ReinsFigure *figure)
{
  double least = INFINITY;
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    if (reins_shape_text(shape))
      least = fmin(least, shape->style->font.size);
  }
  return least;
}

static double
choose_scale(const ReinsFigure *figure, const ReinsPrintOptions *options, ReinsPoint units)
{
  double name_size = reins_style_state.font.size;
  if (options->width <= 0)
    return fmin((options->text_size > 0 ? options->text_size : NATURAL_NAME_POINTS) / name_size,
                REINS_MOST_WIDTH * REINS_POINTS_PER_MM / fmax(units.x, units.y));
  ReinsPoint page = reins_page_size(options);
  if (options->text_size > 0)
    return fmin(page.x / units.x, options->text_size / name_size);
  double largest = (options->fit ? NATURAL_NAME_POINTS : LARGEST_NAME_POINTS) *
                   fmax(1, options->width / REINS_TWO_COLUMN_WIDTH);
  double scale = fmin(page.x / units.x, largest / name_size);
  /* Being legible matters more than the height. */
  double legible = REINS_LEAST_LEGIBLE_POINTS / smallest_font(figure);
  return options->fit ? fmin(scale, fmax(legible, page.y / units.y)) : scale;
}

gboolean
reins_sheet_init(ReinsSheet *self, const ReinsFigure *figure, const ReinsPrintOptions *options,
                 GError **error)
{
  *self = (ReinsSheet){figure, *options};
  if (figure->shapes->len == 0)
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, _("The figure is empty"));
  if (self->options.dpi == 0)
    self->options.dpi = REINS_USUAL_DPI;
  self->palette = reins_print_style_palette(self->options.style);
  self->crop = reins_crop_figure(figure);

  ReinsPoint units = reins_box_size(self->crop);
  self->scale = choose_scale(figure, options, units);
  double spare = fmax(0, options->width * REINS_POINTS_PER_MM / self->scale - units.x);
  self->crop.least.x -= spare / 2;
  self->crop.most.x += spare / 2;
  self->size = reins_point_scale(reins_box_size(self->crop), self->scale);
  return self->size.y <= MOST_HEIGHT * REINS_POINTS_PER_MM ||
         reins_fail(error, REINS_ERROR_LIMIT,
                    _("At this width the figure is over 5 m tall; choose a smaller width"));
}

ReinsPoint
reins_sheet_pixels(const ReinsSheet *self)
{
  ReinsPoint exact = reins_point_scale(self->size, self->options.dpi / 72.0);
  return (ReinsPoint){fmax(1, round(exact.x)), fmax(1, round(exact.y))};
}

double
reins_sheet_smallest_text(const ReinsSheet *self)
{
  return smallest_font(self->figure) * self->scale;
}
