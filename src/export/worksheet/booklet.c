#include "export/worksheet/booklet.h"

#include "export/writers.h"
#include "teach/typeset.h"

#define MARGIN 56.0
#define PARAGRAPH_GAP 6.0
#define CELL_GAP 12.0
#define ROW_PADDING 3.0
#define BLANK_PITCH 24.0
#define BOX_SIDE 8.0
#define BOX_ROOM 14.0

#define TYPE(name, ink, size, is_bold)                                                             \
  {                                                                                                \
    name, .text = REINS_INK_##ink, .font = { size, .bold = (is_bold), .has_names = TRUE }          \
  }

const ReinsStyle reins_style_booklet_title = TYPE("title", PLAIN, 18, TRUE);
const ReinsStyle reins_style_booklet_heading = TYPE("heading", PLAIN, 13, TRUE);
const ReinsStyle reins_style_booklet_bold = TYPE("bold text", PLAIN, 10.5, TRUE);
const ReinsStyle reins_style_booklet_text = TYPE("text", PLAIN, 10.5, FALSE);
const ReinsStyle reins_style_booklet_aside = TYPE("aside", MUTED, 9, FALSE);

static const ReinsStyle rule_style = {"rule", REINS_INK_FAINT, .width = 0.5};
static const ReinsStyle box_style = {"box", REINS_INK_PLAIN, .width = 0.7};

struct ReinsBooklet {
  ReinsPoint size;
  GPtrArray *texts; /* a figure for each page, in points */
  GPtrArray *figures;
  GArray *layers;
  double y;
};

static ReinsFigure *
page_text(const ReinsBooklet *self)
{
  return self->texts->pdata[self->texts->len - 1];
}

/* The figure's origin is at @origin of the page. */
static void
add_layer(ReinsBooklet *self, const ReinsFigure *figure, ReinsPoint origin, double scale)
{
  ReinsBox crop = {reins_point_scale(origin, -1 / scale),
                   reins_point_scale(reins_point_sub(self->size, origin), 1 / scale)};
  g_array_append_vals(self->layers, &(ReinsPageLayer){figure, crop, self->texts->len - 1}, 1);
}

static void
turn_page(ReinsBooklet *self)
{
  g_ptr_array_add(self->texts, reins_figure_new());
  add_layer(self, page_text(self), (ReinsPoint){0, 0}, 1);
  self->y = MARGIN;
}

ReinsBooklet *
reins_booklet_new(ReinsPoint page_size)
{
  ReinsBooklet *self = g_new(ReinsBooklet, 1);
  *self =
      (ReinsBooklet){page_size, g_ptr_array_new_with_free_func((GDestroyNotify)reins_figure_unref),
                     g_ptr_array_new_with_free_func((GDestroyNotify)reins_figure_unref),
                     g_array_new(FALSE, FALSE, sizeof(ReinsPageLayer))};
  turn_page(self);
  return self;
}

void
reins_booklet_free(ReinsBooklet *self)
{
  g_ptr_array_unref(self->texts);
  g_ptr_array_unref(self->figures);
  g_array_unref(self->layers);
  g_free(self);
}

ReinsPoint
reins_booklet_get_room(const ReinsBooklet *self)
{
  return (ReinsPoint){self->size.x - 2 * MARGIN, self->size.y - MARGIN - self->y};
}

void
reins_booklet_reserve(ReinsBooklet *self, double height)
{
  if (self->y > MARGIN && reins_booklet_get_room(self).y < height)
    turn_page(self);
}

void
reins_booklet_skip(ReinsBooklet *self, double height)
{
  self->y += height;
}

/* Returns its height. Without @figure it only measures. */
static double
set_text(ReinsFigure *figure, const ReinsStyle *style, const char *text, ReinsPoint corner,
         double width)
{
  ReinsPen pen = {figure, {corner.x, corner.y + style->font.size}};
  reins_pen_write_paragraph(&pen, style, text, width);
  return pen.at.y - style->font.size - corner.y;
}

void
reins_booklet_write(ReinsBooklet *self, const ReinsStyle *style, const char *text)
{
  if (!text)
    return;
  double width = reins_booklet_get_room(self).x;
  g_auto(GStrv) lines = reins_lettering_break_lines(text, &style->font, width);
  for (char **line = lines; *line; line++) {
    /* A heading stays with what follows it. */
    reins_booklet_reserve(self, style->font.size * (style->font.bold ? 5 : 1));
    self->y += set_text(page_text(self), style, *line, (ReinsPoint){MARGIN, self->y}, 2 * width);
  }
  self->y += PARAGRAPH_GAP;
}

static void
draw_box(ReinsFigure *figure, ReinsPoint corner, gboolean is_ticked)
{
  double x = corner.x, y = corner.y + ROW_PADDING;
  ReinsPoint corners[] = {
      {x, y}, {x + BOX_SIDE, y}, {x + BOX_SIDE, y + BOX_SIDE}, {x, y + BOX_SIDE}};
  reins_figure_add_path(figure, &box_style, corners, 4, TRUE);
  for (int i = 0; is_ticked && i < 2; i++)
    reins_figure_add_line(figure, &box_style, corners[i], corners[i + 2]);
}

static double
set_row(ReinsBooklet *self, ReinsFigure *figure, const ReinsStyle *style, const ReinsCell *cells)
{
  double x = MARGIN, height = 0;
  for (const ReinsCell *cell = cells; cell->share > 0; cell++) {
    double step = cell->share * reins_booklet_get_room(self).x;
    double indent = cell->has_box ? BOX_ROOM : 0, width = step - indent - CELL_GAP;
    ReinsPoint corner = {x, self->y + ROW_PADDING};
    if (figure && cell->has_box)
      draw_box(figure, corner, cell->is_ticked);
    corner.x += indent;
    height = fmax(height, set_text(figure, style, cell->text, corner, width));
    x += step;
  }
  return height + 2 * ROW_PADDING;
}

static void
draw_rule(ReinsBooklet *self, double from)
{
  reins_figure_add_line(page_text(self), &rule_style, (ReinsPoint){from, self->y},
                        (ReinsPoint){self->size.x - MARGIN, self->y});
}

void
reins_booklet_write_row(ReinsBooklet *self, const ReinsStyle *style, const ReinsCell *cells)
{
  reins_booklet_reserve(self, set_row(self, NULL, style, cells) * (style->font.bold ? 3 : 1));
  self->y += set_row(self, page_text(self), style, cells);
  draw_rule(self, MARGIN);
}

void
reins_booklet_add_blank(ReinsBooklet *self, const char *label)
{
  reins_booklet_reserve(self, BLANK_PITCH);
  self->y += BLANK_PITCH;
  ReinsPen pen = {page_text(self), {MARGIN, self->y - 1}};
  reins_pen_write(&pen, &reins_style_booklet_text, REINS_NO_ITEM, label);
  draw_rule(self, pen.at.x + (*label ? PARAGRAPH_GAP : 0));
}

void
reins_booklet_add_figure(ReinsBooklet *self, const ReinsFigure *figure, double scale)
{
  ReinsBox box = reins_crop_figure(figure);
  if (reins_box_is_empty(box))
    return;
  double height = scale * reins_box_size(box).y;
  reins_booklet_reserve(self, height);
  g_ptr_array_add(self->figures, reins_figure_ref(figure));
  add_layer(self, figure,
            (ReinsPoint){self->size.x / 2 - scale * reins_box_centre(box).x,
                         self->y - scale * box.least.y},
            scale);
  self->y += height + PARAGRAPH_GAP;
}

GBytes *
reins_booklet_render(ReinsBooklet *self, const char *footer, ReinsProgress *progress,
                     GError **error)
{
  const ReinsStyle *style = &reins_style_booklet_aside;
  g_auto(GStrv) lines =
      reins_lettering_break_lines(footer, &style->font, reins_booklet_get_room(self).x - MARGIN);
  for (guint page = 0; page < self->texts->len; page++) {
    g_autofree char *number = g_strdup_printf("%u / %u", page + 1, self->texts->len);
    ReinsPen pen = {self->texts->pdata[page], {MARGIN, self->size.y - MARGIN / 2}};
    reins_pen_write(&pen, style, REINS_NO_ITEM, lines[0]);
    pen.at.x = self->size.x - MARGIN - reins_lettering_measure(number, &style->font).x;
    reins_pen_write(&pen, style, REINS_NO_ITEM, number);
  }
  ReinsSheet paper = {.palette = reins_print_style_palette(REINS_PRINT_COLOUR), .size = self->size};
  return reins_pdf_render_layers(&paper, (const ReinsPageLayer *)self->layers->data,
                                 self->layers->len, progress, error);
}
