/* Text is set at 10 pt and its node is scaled, since Computer Modern comes in a few sizes only.
 * Nothing here has a `#` or needs a library, so the picture works wherever TikZ is loaded. */
#include "export/tikz-styles.h"

#define N(value) (reins_decimal((value), 2).text)
#define DESIGN_POINTS 10.0
#define LEAST_NODE_SCALE 0.01 /* below it, TeX's arithmetic overflows */

typedef struct {
  const ReinsShape *first; /* the first shape to use it, which gives it its size */
  char *name;
} TikzStyle;

struct ReinsTikzStyles {
  const ReinsSheet *sheet;
  GArray *defined;
  GString *definitions;
  gboolean ink_used[REINS_N_INKS];
  gboolean has_arrows, has_two_heads, has_pointed, has_fitted_text;
};

static const char *const ink_names[] = {
    "none",           "reinsPaper",       "reinsPlain",      "reinsMuted",        "reinsFaint",
    "reinsInputFill", "reinsLink",        "reinsCost",       "reinsChosen",       "reinsChosenWash",
    "reinsHull",      "reinsSource",      "reinsSourceWash", "reinsError",        "reinsErrorWash",
    "reinsWarning",   "reinsWarningWash", "reinsMatching",   "reinsMatchingWash", "reinsChosenCost",
    "reinsSensor",    "reinsSensorWash",  "reinsScaleOne",   "reinsScaleTwo",     "reinsScaleThree",
    "reinsScaleFour"};
G_STATIC_ASSERT(G_N_ELEMENTS(ink_names) == REINS_N_INKS);

/* A rectangle's anchors, with its left and right ends drawn as points. */
static const char diamond[] =
    "  \\pgfdeclareshape{reins diamond}{\\inheritsavedanchors[from=rectangle]"
    "\\inheritanchorborder[from=rectangle]\n"
    "    \\inheritanchor[from=rectangle]{center}\\inheritanchor[from=rectangle]{north}"
    "\\inheritanchor[from=rectangle]{south}\n"
    "    \\inheritanchor[from=rectangle]{east}\\inheritanchor[from=rectangle]{west}\n"
    "    \\backgroundpath{\\southwest\\pgfgetlastxy\\xa\\ya\\northeast\\pgfgetlastxy\\xb\\yb\n"
    "      \\def\\h{\\dimexpr(\\yb-\\ya)/2\\relax}\\pgfpathmoveto{\\pgfpoint{\\xa}{\\ya+\\h}}%\n"
    "      \\pgfpathlineto{\\pgfpoint{\\xa+\\h}{\\yb}}\\pgfpathlineto{\\pgfpoint{\\xb-\\h}{\\yb}}"
    "\\pgfpathlineto{\\pgfpoint{\\xb}{\\ya+\\h}}%\n"
    "      \\pgfpathlineto{\\pgfpoint{\\xb-\\h}{\\ya}}\\pgfpathlineto{\\pgfpoint{\\xa+\\h}{\\ya}}"
    "\\pgfpathclose}}\n";

ReinsTikzStyles *
reins_tikz_styles_new(const ReinsSheet *sheet)
{
  ReinsTikzStyles *self = g_new0(ReinsTikzStyles, 1);
  self->sheet = sheet;
  self->defined = g_array_new(FALSE, FALSE, sizeof(TikzStyle));
  self->definitions = g_string_new(NULL);
  return self;
}

void
reins_tikz_styles_free(ReinsTikzStyles *self)
{
  for (guint i = 0; i < self->defined->len; i++)
    g_free(g_array_index(self->defined, TikzStyle, i).name);
  g_array_unref(self->defined);
  g_string_free(self->definitions, TRUE);
  g_free(self);
}

static double
points(const ReinsTikzStyles *self, double units)
{
  return units * self->sheet->scale * REINS_TEX_POINTS_PER_POINT;
}

static const char *
ink(ReinsTikzStyles *self, ReinsInk which)
{
  self->ink_used[which] = TRUE;
  return ink_names[which];
}

static double
node_scale(const ReinsTikzStyles *self, const ReinsStyle *style)
{
  double scale = style->font.size > 0 ? points(self, style->font.size) / DESIGN_POINTS : 1;
  return fmax(LEAST_NODE_SCALE, round(1000 * scale) / 1000);
}

static void
append_line(ReinsTikzStyles *self, GString *tex, const ReinsStyle *style)
{
  g_string_append_printf(tex, "draw=%s", ink(self, style->stroke));
  if (style->stroke == REINS_INK_NONE)
    return;
  g_string_append_printf(tex, ", line width=%spt", N(points(self, style->width)));
  if (style->gap > 0)
    g_string_append_printf(tex, ", dash pattern=on %spt off %spt%s", N(points(self, style->dash)),
                           N(fmax(0.01, points(self, style->gap))),
                           style->dash == 0 ? ", line cap=round" : "");
}

static void
append_font(ReinsTikzStyles *self, GString *tex, const ReinsStyle *style)
{
  const ReinsFont *font = &style->font;
  g_string_append_printf(tex, "reins text, scale=%s",
                         reins_decimal(node_scale(self, style), 3).text);
  if (style->text != REINS_INK_NONE)
    g_string_append_printf(tex, ", text=%s", ink(self, style->text));
  if (font->bold || font->italic)
    g_string_append_printf(tex, ", font=%s%s", font->bold ? "\\bfseries\\boldmath" : "",
                           font->italic ? "\\itshape" : "");
  if (!font->is_name)
    g_string_append(tex, ", reins level");
  if (font->struck)
    g_string_append_printf(tex,
                           ",\n      path picture={\\draw[%s, solid, thin, -] (path picture "
                           "bounding box.west) -- (path picture bounding box.east);}",
                           ink(self, style->text));
}

static void
append_outline(ReinsTikzStyles *self, GString *tex, const ReinsShape *shape)
{
  /* TikZ centres a double line on the border, where the figure has its second rim inside. */
  double inset = shape->style->double_rim ? REINS_DOUBLE_RIM_GAP / 2 : 0;
  double scale = node_scale(self, shape->style);
  double width = 2 * points(self, shape->outline.half.x - inset) / scale,
         height = 2 * points(self, shape->outline.half.y - inset) / scale;
  self->has_pointed |= shape->outline.is_pointed;
  if (shape->outline.is_pointed)
    g_string_append_printf(tex,
                           "reins diamond, sharp corners, minimum width=%spt, minimum height=%spt",
                           N(width), N(height));
  else if (reins_outline_is_circle(&shape->outline))
    g_string_append_printf(tex, "circle, sharp corners, minimum size=%spt", N(width));
  else
    g_string_append_printf(
        tex, "rectangle, rounded corners=%spt, minimum width=%spt, minimum height=%spt",
        N(points(self, fmax(0, shape->outline.radius - inset))), N(width), N(height));
}

static void
append_node(ReinsTikzStyles *self, GString *tex, const ReinsShape *shape)
{
  const ReinsStyle *style = shape->style;
  append_font(self, tex, style);
  g_string_append(tex, ", ");
  append_outline(self, tex, shape);
  g_string_append_printf(tex, ",\n      fill=%s, ", ink(self, style->fill));
  append_line(self, tex, style);
  if (style->double_rim)
    g_string_append_printf(tex, ", double=%s, double distance=%spt, outer sep=%spt",
                           ink(self, style->fill != REINS_INK_NONE ? style->fill : REINS_INK_PAPER),
                           N(points(self, fmax(0, REINS_DOUBLE_RIM_GAP - style->width))),
                           N(points(self, REINS_DOUBLE_RIM_GAP / 2) / node_scale(self, style)));
}

/* A wide round line grows the path by its reach, over a slightly wider one that is the rim. */
static void
append_hull(ReinsTikzStyles *self, GString *tex, const ReinsShape *shape)
{
  const ReinsStyle *style = shape->style;
  g_string_append_printf(tex, "draw=%s, fill=%s, line width=%spt, line cap=round",
                         ink(self, style->fill), ink(self, shape->closed ? style->fill : 0),
                         N(2 * points(self, shape->reach)));
  if (style->stroke != REINS_INK_NONE)
    g_string_append_printf(tex, ",\n      preaction={draw=%s, line width=%spt, line cap=round}",
                           ink(self, style->stroke),
                           N(2 * points(self, shape->reach + style->width)));
}

static void
define(ReinsTikzStyles *self, const TikzStyle *tikz)
{
  const ReinsShape *shape = tikz->first;
  GString *tex = self->definitions;
  g_string_append_printf(tex, "    %s/.style={", tikz->name);
  switch (shape->kind) {
  case REINS_SHAPE_NODE:
    append_node(self, tex, shape);
    break;
  case REINS_SHAPE_TEXT:
    append_font(self, tex, shape->style);
    break;
  case REINS_SHAPE_ARROW:
    self->has_arrows = TRUE;
    append_line(self, tex, shape->style);
    g_string_append(tex, ", arrows=-reins head");
    break;
  case REINS_SHAPE_PATH:
    g_string_append_printf(tex, "fill=%s, ", ink(self, shape->closed ? shape->style->fill : 0));
    append_line(self, tex, shape->style);
    break;
  case REINS_SHAPE_HULL:
    append_hull(self, tex, shape);
    break;
  }
  g_string_append(tex, "},\n");
}

static gboolean
is_taken(const ReinsTikzStyles *self, const char *name)
{
  for (guint i = 0; i < self->defined->len; i++)
    if (g_str_equal(g_array_index(self->defined, TikzStyle, i).name, name))
      return TRUE;
  return g_str_equal(name, "reins text") || g_str_equal(name, "reins level");
}

static char *
choose_name(const ReinsTikzStyles *self, const ReinsShape *shape)
{
  const ReinsStyle *style = shape->style;
  gboolean is_label = shape->kind == REINS_SHAPE_TEXT && style->stroke != REINS_INK_NONE;
  g_autofree char *stem = g_strcanon(
      g_strconcat("reins ", style->name ? style->name : "shape", is_label ? " label" : "", NULL),
      G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, ' ');
  char *name = g_strdup(stem);
  for (guint number = 2; is_taken(self, name); number++) {
    g_free(name);
    name = g_strdup_printf("%s %u", stem, number);
  }
  return name;
}

static gboolean
can_share(const ReinsShape *a, const ReinsShape *b)
{
  gboolean has_points = a->kind == REINS_SHAPE_PATH || a->kind == REINS_SHAPE_HULL;
  return a->style == b->style && a->kind == b->kind &&
         (!has_points || (a->closed == b->closed && a->reach == b->reach));
}

gboolean
reins_shape_needs_fitting(const ReinsShape *shape)
{
  return shape->kind == REINS_SHAPE_NODE && shape->text &&
         (shape->outline.half.x > shape->outline.half.y || strchr(shape->text, '\n'));
}

void
reins_tikz_styles_use(ReinsTikzStyles *self, GString *tex, const ReinsShape *shape)
{
  guint i = 0;
  while (i < self->defined->len &&
         !can_share(g_array_index(self->defined, TikzStyle, i).first, shape))
    i++;
  if (i == self->defined->len) {
    TikzStyle added = {shape, choose_name(self, shape)};
    g_array_append_val(self->defined, added);
    define(self, &added);
  }
  const TikzStyle *tikz = &g_array_index(self->defined, TikzStyle, i);
  g_string_append(tex, tikz->name);

  self->has_fitted_text |= reins_shape_needs_fitting(shape);
  self->has_two_heads |= shape->kind == REINS_SHAPE_ARROW && shape->is_first_half;
  const ReinsOutline *usual = &tikz->first->outline;
  if (shape->kind == REINS_SHAPE_NODE &&
      (reins_point_distance(usual->half, shape->outline.half) > 0 ||
       usual->radius != shape->outline.radius || usual->is_pointed != shape->outline.is_pointed))
    append_outline(self, g_string_append(tex, ", "), shape);
}

/* The figure's own arrowhead, whose length grows with the line's width. It is read off two. */
static void
define_arrowhead(const ReinsTikzStyles *self, GString *tex)
{
  ReinsBezier line = reins_bezier_bowed((ReinsPoint){-100, 0}, (ReinsPoint){0, 0}, 0, 0), shaft;
  ReinsPoint head[4], wider[4];
  reins_shape_split_arrow(&(ReinsShape){.style = &(ReinsStyle){.width = 1}, .curve = line}, &shaft,
                          wider);
  reins_shape_split_arrow(&(ReinsShape){.style = &(ReinsStyle){0}, .curve = line}, &shaft, head);
  double length = -head[1].x, half_width = fabs(head[1].y) / length;
  g_string_append_printf(
      tex,
      "  \\def\\reinshead{\\dimexpr%spt+%s\\pgflinewidth\\relax}\n"
      "  \\pgfdeclarearrow{name=reins head, parameters={\\the\\reinshead},\n"
      "    setup code={\\pgfarrowssettipend{0pt}\\pgfarrowssetlineend{%s\\reinshead}},\n"
      "    drawing code={\\pgfpathmoveto{\\pgfpointorigin}"
      "\\pgfpathlineto{\\pgfqpoint{-\\reinshead}{%s\\reinshead}}%%\n"
      "      \\pgfpathlineto{\\pgfqpoint{%s\\reinshead}{0pt}}"
      "\\pgfpathlineto{\\pgfqpoint{-\\reinshead}{%s\\reinshead}}\\pgfusepathqfill}}\n",
      N(points(self, length)), N(head[1].x - wider[1].x), N(shaft.p[3].x / length), N(half_width),
      N(head[2].x / length), N(-half_width));
}

void
reins_tikz_styles_define(const ReinsTikzStyles *self, GString *tex)
{
  for (int which = REINS_INK_NONE + 1; which < REINS_N_INKS; which++)
    if (self->ink_used[which])
      g_string_append_printf(tex, "  \\definecolor{%s}{HTML}{%06X}\n", ink_names[which],
                             self->sheet->palette.rgb[which]);
  g_string_append_printf(tex,
                         "  \\tikzset{\n"
                         "    reins text/.style={node "
                         "font=\\fontsize{10}{11.5}\\selectfont\\frenchspacing, inner sep=0pt, "
                         "outer sep=0pt},\n"
                         "    reins level/.style={text height=6.6pt, text depth=0pt},\n"
                         "%s  }\n",
                         self->definitions->str);
  if (self->has_arrows)
    define_arrowhead(self, tex);
  if (self->has_two_heads)
    g_string_append(tex, "  \\tikzset{reins two heads/.style={arrows=reins head-reins head}}\n");
  if (self->has_pointed)
    g_string_append(tex, diamond);
  if (self->has_fitted_text)
    g_string_append(tex,
                    "  \\def\\reinsroom{\\dimexpr\\pgfkeysvalueof{/pgf/minimum width}-6pt\\relax}\n"
                    "  \\def\\reinsfit{\\resizebox{\\ifdim\\width\\string>\\reinsroom\\reinsroom"
                    "\\else\\width\\fi}{!}}\n");
}
