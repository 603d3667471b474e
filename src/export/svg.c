/* SVG is written here and not by cairo, which turns text into outlines. It uses presentation
 * attributes and no CSS or markers, which office programs and drawing programs read unevenly. */
#include "export/writers.h"

#define N(value) (reins_decimal((value), 2).text)
#define FONT_FAMILIES "'Liberation Serif', 'Times New Roman', Times, serif"
#define SYMBOL_FAMILIES "STIXGeneral, 'STIX Two Text', " FONT_FAMILIES

typedef struct {
  GString *out;
  const ReinsSheet *sheet;
} Svg;

static ReinsPoint
on_page(const Svg *self, ReinsPoint point)
{
  return reins_point_sub(point, self->sheet->crop.least);
}

static void
add_number(Svg *self, const char *attribute, double value)
{
  g_string_append_printf(self->out, " %s=\"%s\"", attribute, N(value));
}

static void
add_ink(Svg *self, const char *attribute, ReinsInk ink)
{
  if (ink == REINS_INK_NONE)
    g_string_append_printf(self->out, " %s=\"none\"", attribute);
  else
    g_string_append_printf(self->out, " %s=\"#%06x\"", attribute, self->sheet->palette.rgb[ink]);
}

/* Ends the element. */
static void
add_paint(Svg *self, const ReinsStyle *style, ReinsInk fill)
{
  add_ink(self, "fill", fill);
  if (style->stroke != REINS_INK_NONE) {
    add_ink(self, "stroke", style->stroke);
    add_number(self, "stroke-width", style->width);
    /* Some readers drop a dash of no length. */
    if (style->gap > 0)
      g_string_append_printf(self->out, " stroke-dasharray=\"%s %s\"%s", N(MAX(style->dash, 0.01)),
                             N(style->gap), style->dash == 0 ? " stroke-linecap=\"round\"" : "");
  }
  g_string_append(self->out, "/>\n");
}

static void
add_point(Svg *self, const char *command, ReinsPoint point)
{
  point = on_page(self, point);
  g_string_append_printf(self->out, "%s%s,%s", command, N(point.x), N(point.y));
}

static void
open_polyline(Svg *self, const ReinsPoint *points, guint count, gboolean closed)
{
  add_point(self, "    <path d=\"M", points[0]);
  for (guint i = count > 1; i < count; i++)
    add_point(self, " L", points[i]);
  g_string_append(self->out, closed ? " Z\"" : "\"");
}

static void
add_characters(Svg *self, const char *text, gsize length)
{
  for (const char *c = text; c < text + length; c = g_utf8_next_char(c)) {
    gunichar character = g_utf8_get_char(c);
    if (character == '&' || character == '<' || character == '>')
      g_string_append(self->out, character == '&' ? "&amp;" : character == '<' ? "&lt;" : "&gt;");
    else
      g_string_append_unichar(self->out, character);
  }
}

/* Opens a span that first moves the pen by @move, in ems. */
static void
open_span(Svg *self, ReinsPoint move, const ReinsFont *font)
{
  g_string_append(self->out, "<tspan");
  if (move.x != 0)
    add_number(self, "dx", move.x * font->size);
  if (move.y != 0)
    add_number(self, "dy", move.y * font->size);
}

static void
add_run_font(Svg *self, const ReinsRun *run, const ReinsFont *font)
{
  if (run->scale != 1)
    add_number(self, "font-size", run->scale * font->size);
  if (run->face.is_symbol)
    g_string_append(self->out, " font-family=\"" SYMBOL_FAMILIES "\"");
  if (run->face.italic != font->italic)
    g_string_append_printf(self->out, " font-style=\"%s\"", font->italic ? "normal" : "italic");
  if (run->face.bold && !font->bold)
    g_string_append(self->out, " font-weight=\"bold\"");
}

/* Moves are relative, so that a formula holds together in a reader with other fonts. */
static void
add_spans(Svg *self, const ReinsRuns *runs, gsize start, gsize end, const ReinsFont *font)
{
  double kern = 0, rise = 0;
  for (guint next = 0; start < end;) {
    while (next < runs->runs->len && g_array_index(runs->runs, ReinsRun, next).end <= start)
      next++;
    const ReinsRun *run =
        next < runs->runs->len ? &g_array_index(runs->runs, ReinsRun, next) : NULL;
    gboolean is_run = run && run->start <= start;
    gsize stop = MIN(end, is_run ? run->end : run ? run->start : end);
    if (is_run && run->kern != 0) {
      kern += run->kern;
    } else {
      gboolean has_span = is_run || kern != 0 || rise != 0;
      if (has_span)
        open_span(self, (ReinsPoint){kern, rise - (is_run ? run->rise : 0)}, font);
      if (is_run)
        add_run_font(self, run, font);
      g_string_append(self->out, has_span ? ">" : "");
      add_characters(self, runs->string->str + start, stop - start);
      g_string_append(self->out, has_span ? "</tspan>" : "");
      kern = 0;
      rise = is_run ? run->rise : 0;
    }
    start = stop;
  }
}

/* @box has the line's baseline for its bottom. */
static void
add_line_of_text(Svg *self, const ReinsStyle *style, ReinsBox box, const ReinsRuns *runs,
                 const PangoLayoutLine *line)
{
  const ReinsFont *font = &style->font;
  /* Some readers centre each span by itself. */
  gboolean centred = runs->runs->len == 0 && !font->flush_left;
  g_string_append(self->out, "    <text");
  add_number(self, "x", centred ? reins_box_centre(box).x : box.least.x);
  add_number(self, "y", box.most.y);
  add_number(self, "font-size", font->size);
  add_ink(self, "fill", style->text);
  g_string_append_printf(
      self->out, "%s%s%s%s xml:space=\"preserve\">", centred ? " text-anchor=\"middle\"" : "",
      font->bold ? " font-weight=\"bold\"" : "", font->italic ? " font-style=\"italic\"" : "",
      font->struck ? " text-decoration=\"line-through\"" : "");
  add_spans(self, runs, line->start_index, line->start_index + line->length, font);
  g_string_append(self->out, "</text>\n");
}

static void
add_text(Svg *self, const ReinsShape *shape)
{
  ReinsPoint origin;
  g_autoptr(ReinsRuns) runs = reins_lettering_find_runs(shape->text, &shape->style->font);
  PangoLayout *layout = reins_lettering_lay_out(shape->text, &shape->style->font, &origin);
  origin = on_page(self, reins_point_add(origin, shape->outline.centre));
  PangoLayoutIter *iter = pango_layout_get_iter(layout);
  do {
    const PangoLayoutLine *line = pango_layout_iter_get_line_readonly(iter);
    PangoRectangle extent;
    pango_layout_iter_get_line_extents(iter, NULL, &extent);
    ReinsPoint start = reins_point_step(
        origin, (ReinsPoint){extent.x, pango_layout_iter_get_baseline(iter)}, 1.0 / PANGO_SCALE);
    if (line->length > 0)
      add_line_of_text(self, shape->style,
                       (ReinsBox){start, {start.x + pango_units_to_double(extent.width), start.y}},
                       runs, line);
  } while (pango_layout_iter_next_line(iter));
  pango_layout_iter_free(iter);
}

static void
add_outline(Svg *self, const ReinsShape *shape, double inset, ReinsInk fill)
{
  ReinsOutline outline = reins_outline_grow(shape->outline, -inset);
  ReinsPoint centre = on_page(self, outline.centre), half = outline.half, corners[6];
  double radius = outline.radius;
  for (int i = 0; outline.is_pointed && i < 6; i++)
    corners[i] = reins_outline_corner(&outline, i);
  if (outline.is_pointed)
    open_polyline(self, corners, 6, TRUE);
  else if (reins_outline_is_circle(&shape->outline))
    g_string_append_printf(self->out, "    <circle cx=\"%s\" cy=\"%s\" r=\"%s\"", N(centre.x),
                           N(centre.y), N(radius));
  else
    g_string_append_printf(
        self->out, "    <rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\"",
        N(centre.x - half.x), N(centre.y - half.y), N(2 * half.x), N(2 * half.y), N(radius));
  add_paint(self, shape->style, fill);
}

static void
add_arrow(Svg *self, const ReinsShape *shape)
{
  ReinsBezier shaft;
  ReinsPoint head[4];
  reins_shape_split_arrow(shape, &shaft, head);
  add_point(self, "    <path d=\"M", shaft.p[0]);
  gboolean straight = reins_bezier_is_straight(&shaft);
  for (int i = straight ? 3 : 1; i < 4; i++)
    add_point(self, straight ? " L" : i == 1 ? " C" : " ", shaft.p[i]);
  g_string_append_c(self->out, '"');
  add_paint(self, shape->style, REINS_INK_NONE);
  open_polyline(self, head, 4, TRUE);
  add_paint(self, &(ReinsStyle){0}, shape->style->stroke);
}

static void
add_hull_layer(Svg *self, const ReinsShape *shape, ReinsInk ink, double reach)
{
  const ReinsPoint *points = reins_figure_points(self->sheet->figure, shape);
  if (ink == REINS_INK_NONE)
    return;
  if (shape->count == 1) {
    ReinsShape disc = {.style = &(ReinsStyle){0}, .outline = {points[0], {reach, reach}, reach}};
    add_outline(self, &disc, 0, ink);
    return;
  }
  open_polyline(self, points, shape->count, shape->closed && shape->count > 2);
  g_string_append(self->out, " stroke-linecap=\"round\"");
  add_paint(self, &(ReinsStyle){.stroke = ink, .width = 2 * reach},
            shape->closed ? ink : REINS_INK_NONE);
}

static void
add_shape(Svg *self, const ReinsShape *shape)
{
  const ReinsStyle *style = shape->style;
  switch (shape->kind) {
  case REINS_SHAPE_NODE:
    add_outline(self, shape, 0, style->fill);
    if (style->double_rim)
      add_outline(self, shape, REINS_DOUBLE_RIM_GAP, REINS_INK_NONE);
    if (shape->text)
      add_text(self, shape);
    break;
  case REINS_SHAPE_TEXT:
    add_text(self, shape);
    break;
  case REINS_SHAPE_ARROW:
    add_arrow(self, shape);
    break;
  case REINS_SHAPE_PATH:
    open_polyline(self, reins_figure_points(self->sheet->figure, shape), shape->count,
                  shape->closed);
    add_paint(self, style, shape->closed ? style->fill : REINS_INK_NONE);
    break;
  case REINS_SHAPE_HULL:
    add_hull_layer(self, shape, style->stroke, shape->reach + style->width);
    add_hull_layer(self, shape, style->fill, shape->reach);
    break;
  }
}

GString *
reins_svg_render(const ReinsSheet *sheet, ReinsProgress *progress)
{
  Svg self = {g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"), sheet};
  ReinsPoint units = reins_box_size(sheet->crop),
             millimetres = reins_point_scale(sheet->size, 1 / REINS_POINTS_PER_MM);
  g_string_append_printf(self.out,
                         "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%smm\" height=\"%smm\" "
                         "viewBox=\"0 0 %s %s\"\n     font-family=\"" FONT_FAMILIES "\" "
                         "stroke-linejoin=\"round\" text-rendering=\"geometricPrecision\">\n",
                         N(millimetres.x), N(millimetres.y), N(units.x), N(units.y));
  if (!sheet->options.transparent) {
    g_string_append(self.out, "  <rect width=\"100%\" height=\"100%\"");
    add_paint(&self, &(ReinsStyle){0}, REINS_INK_PAPER);
  }
  for (guint i = 0; i < sheet->figure->shapes->len && !reins_progress_stopped(progress); i++) {
    const ReinsShape *shape = reins_figure_shape(sheet->figure, i);
    g_autofree char *name = g_strcanon(g_strdup(shape->style->name ? shape->style->name : "shape"),
                                       G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '-');
    g_string_append_printf(self.out, "  <g class=\"%s\">\n", name);
    add_shape(&self, shape);
    g_string_append(self.out, "  </g>\n");
  }
  return g_string_append(self.out, "</svg>\n");
}
