#include "teach/typeset.h"

#define SPACE_WIDTH 0.25 /* in ems */
#define SERIF 0.3
#define LINE_PITCH 1.35

/* How far below the point that @text is centred on its baseline lies. */
static double
baseline_drop(const char *text, const ReinsFont *font)
{
  ReinsPoint origin;
  PangoLayout *layout = reins_lettering_lay_out(text, font, &origin);
  return origin.y + (double)pango_layout_get_baseline(layout) / PANGO_SCALE;
}

void
reins_pen_write(ReinsPen *self, const ReinsStyle *style, ReinsItem owner, const char *text)
{
  double space = SPACE_WIDTH * style->font.size;
  for (; *text == ' '; text++)
    self->at.x += space;
  g_autofree char *ink = g_strchomp(g_strdup(text));
  if (!*ink)
    return;
  double width = reins_lettering_measure(ink, &style->font).x;
  if (self->figure)
    reins_figure_add_text(
        self->figure, style, owner,
        (ReinsPoint){self->at.x + width / 2, self->at.y - baseline_drop(ink, &style->font)}, ink);
  self->at.x += width + space * (double)(strlen(text) - strlen(ink));
}

void
reins_pen_write_paragraph(ReinsPen *self, const ReinsStyle *style, const char *text, double width)
{
  g_auto(GStrv) lines = reins_lettering_break_lines(text, &style->font, width);
  for (char **line = lines; *line; line++) {
    ReinsPen pen = *self;
    reins_pen_write(&pen, style, REINS_NO_ITEM, *line);
    self->at.y += LINE_PITCH * style->font.size;
  }
}

void
reins_add_brackets(ReinsFigure *figure, const ReinsStyle *style, ReinsBox box)
{
  double serif = SERIF * style->font.size, top = box.least.y, bottom = box.most.y;
  for (int side = 0; side < 2; side++) {
    double x = side ? box.most.x : box.least.x, tip = side ? x - serif : x + serif;
    reins_figure_add_path(
        figure, style, (ReinsPoint[]){{tip, top}, {x, top}, {x, bottom}, {tip, bottom}}, 4, FALSE);
  }
}
