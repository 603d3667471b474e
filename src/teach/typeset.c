#include "teach/typeset.h"

#include "teach/looks.h"

#define SPACE_WIDTH 0.25 /* in ems */
#define LINE_PITCH 1.35
#define SAMPLE_WIDTH 34.0
#define SAMPLE_RADIUS 8.0
#define KEY_GAP 20.0
#define KEY_PITCH 24.0
#define LEAST_LEGEND_WIDTH 420.0

static const ReinsLook key_look = {"key", .text = REINS_INK_MUTED,
                                   .font = {14, .flush_left = TRUE}};

/* How far below the point that @text is centred on its baseline lies. */
static double
baseline_drop(const char *text, const ReinsFont *font)
{
  ReinsPoint origin;
  PangoLayout *layout = reins_lettering_lay_out(text, font, &origin);
  return origin.y + (double)pango_layout_get_baseline(layout) / PANGO_SCALE;
}

void
reins_pen_write(ReinsPen *self, const ReinsLook *look, ReinsItem owner, const char *text)
{
  double space = SPACE_WIDTH * look->font.size;
  for (; *text == ' '; text++)
    self->at.x += space;
  g_autofree char *ink = g_strchomp(g_strdup(text));
  if (!*ink)
    return;
  double width = reins_lettering_measure(ink, &look->font).x;
  if (self->figure)
    reins_figure_add_text(
        self->figure, look, owner,
        (ReinsPoint){self->at.x + width / 2, self->at.y - baseline_drop(ink, &look->font)}, ink);
  self->at.x += width + space * (double)(strlen(text) - strlen(ink));
}

void
reins_pen_write_paragraph(ReinsPen *self, const ReinsLook *look, const char *text, double width)
{
  /* Pango knows where each script may break. Its layout is this thread's only one, so it is put
   * back as it was before any line is written. */
  ReinsPoint origin;
  PangoLayout *layout = reins_lettering_lay_out(text, &look->font, &origin);
  pango_layout_set_width(layout, (int)(width * PANGO_SCALE));
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
  for (GSList *each = pango_layout_get_lines_readonly(layout); each; each = each->next) {
    const PangoLayoutLine *line = each->data;
    g_ptr_array_add(lines, g_strndup(text + line->start_index, line->length));
  }
  pango_layout_set_width(layout, -1);
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD);

  for (guint i = 0; i < lines->len; i++) {
    ReinsPen pen = *self;
    reins_pen_write(&pen, look, REINS_NO_ITEM, lines->pdata[i]);
    self->at.y += LINE_PITCH * look->font.size;
  }
}

void
reins_legend_add(ReinsLegend *self, const ReinsLook *look, const char *label)
{
  for (guint i = 0; i < self->count; i++)
    if (self->keys[i].look == look)
      return;
  g_return_if_fail(self->count < REINS_MOST_KEYS);
  self->keys[self->count].look = look;
  self->keys[self->count++].label = label;
}

static void
write_key(ReinsPen *pen, const ReinsLook *look, const char *label)
{
  gboolean is_node = look->fill != REINS_INK_NONE;
  ReinsPoint start = {pen->at.x, pen->at.y - 4.5};
  ReinsPoint end = {start.x + (is_node ? 2 * SAMPLE_RADIUS : SAMPLE_WIDTH), start.y};
  if (pen->figure && is_node) {
    ReinsOutline outline = {
        reins_point_mix(start, end, 0.5), {SAMPLE_RADIUS, SAMPLE_RADIUS}, SAMPLE_RADIUS};
    reins_figure_add_node(pen->figure, look, REINS_NO_ITEM, &outline, NULL);
  } else if (pen->figure) {
    ReinsBezier curve = reins_bezier_bowed(start, end, 0, 0);
    reins_figure_add_arrow(pen->figure, look, REINS_NO_ITEM, &curve);
  }
  pen->at.x = end.x + 7;
  reins_pen_write(pen, &key_look, REINS_NO_ITEM, label);
}

ReinsFigure *
reins_legend_figure(const ReinsLegend *self, double width)
{
  ReinsPen pen = {reins_figure_new()};
  for (guint i = 0; i < self->count; i++) {
    ReinsPen trial = {NULL, pen.at};
    write_key(&trial, self->keys[i].look, self->keys[i].label);
    if (i > 0 && trial.at.x > width)
      pen.at = (ReinsPoint){0, pen.at.y + KEY_PITCH};
    write_key(&pen, self->keys[i].look, self->keys[i].label);
    pen.at.x += KEY_GAP;
  }
  return pen.figure;
}

void
reins_legend_draw_below(const ReinsLegend *self, ReinsFigure *figure)
{
  if (self->count == 0 || reins_box_is_empty(figure->box))
    return;
  g_autoptr(ReinsFigure) legend =
      reins_legend_figure(self, MAX(reins_box_size(figure->box).x, LEAST_LEGEND_WIDTH));
  ReinsPoint offset = {reins_box_centre(figure->box).x - reins_box_centre(legend->box).x,
                       figure->box.most.y + 14 - legend->box.least.y};
  reins_figure_add_figure(figure, legend, offset);
}
