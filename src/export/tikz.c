/* A tikzpicture as a person would write it: arrows run between named nodes and carry their labels,
 * so that both follow when a node is moved. Coordinates are millimetres on the page. */
#include "export/tex-text.h"
#include "export/tikz-styles.h"
#include "export/writers.h"

#define N(value) (reins_decimal((value), 2).text)
#define CELL 64.0
#define ON_RIM 0.6
/* Computer Modern is wider than the canvas's font by about this share. */
#define TEX_EXTRA_WIDTH 0.16

typedef struct {
  guint ends[2]; /* for an arrow: the nodes that it starts and ends on, or REINS_NONE */
  guint label;   /* for an arrow: its text, or REINS_NONE */
  gboolean is_label;
  const char *name; /* for a node, once it is written */
} Ties;

typedef struct {
  const ReinsSheet *sheet;
  GString *out;
  ReinsTikzStyles *styles;
  Ties *ties;          /* by shape */
  GHashTable *names;   /* taken by nodes, each with the last number put after it */
  GArray *held_arrows; /* which wait for their nodes */
} Tikz;

static const ReinsShape *
shape_at(const Tikz *self, guint index)
{
  return reins_figure_shape(self->sheet->figure, index);
}

static gpointer
cell_key(double x, double y)
{
  return GUINT_TO_POINTER((guint)(gint64)floor(x / CELL) * 40503U + (guint)(gint64)floor(y / CELL));
}

/* Lists of nodes, by the cells that they touch. */
static GHashTable *
index_nodes(const Tikz *self)
{
  GHashTable *cells = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
  for (guint i = 0; i < self->sheet->figure->shapes->len; i++) {
    ReinsBox box = reins_box_grow(shape_at(self, i)->box, ON_RIM);
    ReinsPoint size = reins_box_size(box);
    for (int x = 0; shape_at(self, i)->kind == REINS_SHAPE_NODE && x <= ceil(size.x / CELL); x++)
      for (int y = 0; y <= ceil(size.y / CELL); y++) {
        gpointer key = cell_key(box.least.x + x * CELL, box.least.y + y * CELL);
        if (!g_hash_table_contains(cells, key))
          g_hash_table_insert(cells, key, reins_indices_new());
        reins_indices_add(g_hash_table_lookup(cells, key), i);
      }
  }
  return cells;
}

static guint
find_node(const Tikz *self, GHashTable *cells, ReinsPoint point)
{
  const GArray *nodes = g_hash_table_lookup(cells, cell_key(point.x, point.y));
  for (guint i = 0; nodes && i < nodes->len; i++)
    if (fabs(reins_outline_distance(&shape_at(self, reins_indices_at(nodes, i))->outline, point)) <
        ON_RIM)
      return reins_indices_at(nodes, i);
  return REINS_NONE;
}

static ReinsBezier
line_of(const ReinsShape *arrow)
{
  return arrow->is_first_half ? reins_shape_join_halves(arrow) : arrow->curve;
}

static void
find_ties(Tikz *self)
{
  g_autoptr(GHashTable) cells = index_nodes(self);
  g_autoptr(GHashTable) arrow_of_arc = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < self->sheet->figure->shapes->len; i++) {
    const ReinsShape *shape = shape_at(self, i);
    gpointer arc = GUINT_TO_POINTER(shape->owner.index), arrow;
    if (shape->kind == REINS_SHAPE_ARROW) {
      ReinsBezier line = line_of(shape);
      self->ties[i] = (Ties){{find_node(self, cells, line.p[0]), find_node(self, cells, line.p[3])},
                             REINS_NONE};
      if (shape->owner.table == REINS_ARCS)
        g_hash_table_insert(arrow_of_arc, arc, &self->ties[i]);
    } else if (shape->kind == REINS_SHAPE_TEXT && shape->owner.table == REINS_ARCS &&
               g_hash_table_steal_extended(arrow_of_arc, arc, NULL, &arrow)) {
      ((Ties *)arrow)->label = i;
      self->ties[i].is_label = TRUE;
    }
  }
}

static void
add_offset(Tikz *self, const char *prefix, ReinsPoint from, ReinsPoint to)
{
  double millimetres = self->sheet->scale / REINS_POINTS_PER_MM;
  g_string_append_printf(self->out, "%s(%s,%s)", prefix, N((to.x - from.x) * millimetres),
                         N((from.y - to.y) * millimetres));
}

static void
add_point(Tikz *self, const char *prefix, ReinsPoint point)
{
  add_offset(self, prefix, (ReinsPoint){self->sheet->crop.least.x, self->sheet->crop.most.y},
             point);
}

static gboolean
keeps_left(const ReinsShape *shape)
{
  return shape->kind == REINS_SHAPE_TEXT && shape->style->font.flush_left;
}

/* Where the node of a text is put. */
static ReinsPoint
anchor_of(const ReinsShape *shape)
{
  return (ReinsPoint){keeps_left(shape) ? shape->box.least.x : shape->outline.centre.x,
                      shape->outline.centre.y};
}

static void
add_node_options(Tikz *self, const ReinsShape *shape)
{
  reins_tikz_styles_use(self->styles, self->out, shape);
  if (keeps_left(shape))
    g_string_append(self->out, ", anchor=west");
  if (shape->text && strchr(shape->text, '\n') && !reins_shape_needs_fitting(shape))
    g_string_append(self->out, ", align=center, text height=, text depth=");
  g_string_append_c(self->out, ']');
}

static void
add_content(Tikz *self, const ReinsShape *shape)
{
  gboolean fitted = reins_shape_needs_fitting(shape);
  gboolean stacked = fitted && strchr(shape->text, '\n');
  g_string_append(self->out, fitted ? " {\\reinsfit{" : " {");
  g_string_append(self->out, stacked ? "\\begin{tabular}{@{}c@{}}" : "");
  reins_tex_append(self->out, shape->text ? shape->text : "",
                   reins_font_reading(&shape->style->font));
  g_string_append(self->out, stacked ? "\\end{tabular}" : "");
  g_string_append(self->out, fitted ? "}}" : "}");
}

/* The letters and digits of @text, with a number after them where an earlier node has the same. */
static const char *
name_node(Tikz *self, const char *text)
{
  g_autoptr(GString) stem = g_string_new(NULL);
  for (const char *c = text ? text : ""; *c; c++)
    if (g_ascii_isalnum(*c))
      g_string_append_c(stem, *c);
  if (!g_ascii_isalpha(stem->str[0]))
    g_string_prepend_c(stem, 'n');
  guint number = GPOINTER_TO_UINT(g_hash_table_lookup(self->names, stem->str)) + 1;
  char *name = number == 1 ? g_strdup(stem->str) : g_strdup_printf("%s_%u", stem->str, number);
  g_hash_table_insert(self->names, name, GUINT_TO_POINTER(number));
  if (number > 1)
    g_hash_table_insert(self->names, g_strdup(stem->str), GUINT_TO_POINTER(number));
  return name;
}

static void
add_node(Tikz *self, guint index)
{
  const ReinsShape *shape = shape_at(self, index);
  g_string_append(self->out, "  \\node[");
  add_node_options(self, shape);
  if (shape->kind == REINS_SHAPE_NODE) {
    self->ties[index].name = name_node(self, shape->text);
    g_string_append_printf(self->out, " (%s)", self->ties[index].name);
  }
  add_point(self, " at ", anchor_of(shape));
  add_content(self, shape);
  g_string_append(self->out, ";\n");
}

/* TikZ finds a rectangle's border as if its corners were sharp. */
static gboolean
has_true_border(const ReinsOutline *outline)
{
  return reins_outline_is_circle(outline) || outline->radius < 4;
}

static gboolean
joins_centres(const Tikz *self, const ReinsBezier *curve, const guint *ends)
{
  if (ends[0] == REINS_NONE || ends[1] == REINS_NONE || !reins_bezier_is_straight(curve))
    return FALSE;
  const ReinsOutline *tail = &shape_at(self, ends[0])->outline,
                     *head = &shape_at(self, ends[1])->outline;
  return has_true_border(tail) && has_true_border(head) &&
         reins_point_segment_distance(curve->p[0], tail->centre, head->centre) < 0.1 &&
         reins_point_segment_distance(curve->p[3], tail->centre, head->centre) < 0.1;
}

static void
add_end(Tikz *self, guint node, ReinsPoint point, gboolean aimed_at_centre)
{
  if (node == REINS_NONE) {
    add_point(self, " ", point);
    return;
  }
  const ReinsOutline *outline = &shape_at(self, node)->outline;
  const char *name = self->ties[node].name;
  if (aimed_at_centre) {
    g_string_append_printf(self->out, " (%s)", name);
  } else if (has_true_border(outline)) {
    double radians = atan2(outline->centre.y - point.y, point.x - outline->centre.x);
    g_string_append_printf(self->out, " (%s.%d)", name,
                           ((int)round(radians * 180 / G_PI) + 360) % 360);
  } else {
    add_offset(self, " ([shift={", outline->centre, point);
    g_string_append_printf(self->out, "}]%s.center)", name);
  }
}

static void
add_arrow(Tikz *self, guint index)
{
  ReinsBezier line = line_of(shape_at(self, index));
  const ReinsBezier *curve = &line;
  const Ties *ties = &self->ties[index];
  gboolean direct = joins_centres(self, curve, ties->ends);
  gboolean straight = reins_bezier_is_straight(curve);
  g_string_append(self->out, "  \\draw[");
  reins_tikz_styles_use(self->styles, self->out, shape_at(self, index));
  g_string_append(self->out, shape_at(self, index)->is_first_half ? ", reins two heads]" : "]");
  add_end(self, ties->ends[0], curve->p[0], direct);
  if (!straight) {
    add_offset(self, " .. controls +", curve->p[0], curve->p[1]);
    add_offset(self, " and +", curve->p[3], curve->p[2]);
  }
  g_string_append(self->out, straight ? " --" : " ..");
  add_end(self, ties->ends[1], curve->p[3], direct);
  if (ties->label != REINS_NONE) {
    const ReinsShape *label = shape_at(self, ties->label);
    add_offset(self, " node[midway, shift={",
               straight ? reins_point_mix(curve->p[0], curve->p[3], 0.5)
                        : reins_bezier_at(curve, 0.5),
               anchor_of(label));
    g_string_append(self->out, "}, ");
    add_node_options(self, label);
    add_content(self, label);
  }
  g_string_append(self->out, ";\n");
}

/* Writes the arrows whose nodes all come before shape @next. */
static void
release_arrows(Tikz *self, guint next)
{
  guint kept = 0;
  for (guint i = 0; i < self->held_arrows->len; i++) {
    guint arrow = reins_indices_at(self->held_arrows, i);
    const guint *ends = self->ties[arrow].ends;
    if ((ends[0] != REINS_NONE && ends[0] >= next) || (ends[1] != REINS_NONE && ends[1] >= next))
      g_array_index(self->held_arrows, guint, kept++) = arrow;
    else
      add_arrow(self, arrow);
  }
  g_array_set_size(self->held_arrows, kept);
}

static void
add_path(Tikz *self, const ReinsShape *shape)
{
  const ReinsPoint *points = reins_figure_points(self->sheet->figure, shape);
  g_string_append(self->out, "  \\path[");
  reins_tikz_styles_use(self->styles, self->out, shape);
  add_point(self, "] ", points[0]);
  for (guint i = shape->count > 1; i < shape->count; i++)
    add_point(self, i % 6 != 5 ? " -- " : "\n    -- ", points[i]);
  g_string_append(self->out, shape->closed && shape->count > 2 ? " -- cycle;\n" : ";\n");
}

static void
add_shapes(Tikz *self, ReinsProgress *progress)
{
  guint count = self->sheet->figure->shapes->len;
  for (guint i = 0; i < count && !reins_progress_stopped(progress); i++) {
    ReinsShapeKind kind = shape_at(self, i)->kind;
    if (kind == REINS_SHAPE_ARROW)
      reins_indices_add(self->held_arrows, i);
    else if (kind == REINS_SHAPE_PATH || kind == REINS_SHAPE_HULL)
      add_path(self, shape_at(self, i));
    else if (!self->ties[i].is_label)
      add_node(self, i);
    i += kind == REINS_SHAPE_ARROW && shape_at(self, i)->is_first_half;
    if (i + 1 == count || shape_at(self, i + 1)->kind != kind)
      release_arrows(self, i + 1);
  }
}

/* A page cuts off what overhangs, so it leaves room for TeX's wider text. */
static ReinsBox
page_box(const ReinsSheet *sheet)
{
  ReinsBox box = sheet->crop;
  for (guint i = 0; i < sheet->figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(sheet->figure, i);
    if (shape->kind != REINS_SHAPE_TEXT)
      continue;
    double extra = TEX_EXTRA_WIDTH * shape->outline.half.x;
    ReinsBox wider = reins_box_grow(shape->box, 1);
    wider.least.x -= keeps_left(shape) ? 0 : extra;
    wider.most.x += keeps_left(shape) ? 2 * extra : extra;
    box = reins_box_join(box, wider);
  }
  return box;
}

static void
add_preamble(Tikz *self, ReinsBox page, const char *foreign)
{
  ReinsPoint size =
      reins_point_scale(reins_box_size(page), self->sheet->scale / REINS_POINTS_PER_MM);
  g_string_append_printf(self->out,
                         "\\documentclass{article}\n"
                         "\\usepackage[papersize={%smm,%smm}, margin=0pt]{geometry}\n"
                         "\\usepackage{tikz}\n",
                         N(size.x + 0.05), N(size.y + 0.05));
  if (foreign) {
    g_autofree char *family = reins_tex_foreign_family(foreign);
    g_string_append_printf(
        self->out, "\\usepackage{fontspec}\n\\newfontfamily" REINS_TEX_FOREIGN_FONT "{%s}\n",
        family);
  }
  g_string_append(self->out, "\\pagestyle{empty}\n\\setlength{\\topskip}{0pt}\n"
                             "\\begin{document}\n\\noindent\n");
}

GString *
reins_tikz_render(const ReinsSheet *sheet, gboolean whole_document, ReinsProgress *progress)
{
  g_autoptr(GString) body = g_string_new(NULL);
  g_autoptr(ReinsTikzStyles) styles = reins_tikz_styles_new(sheet);
  g_autofree Ties *ties = g_new0(Ties, sheet->figure->shapes->len);
  g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GArray) held_arrows = reins_indices_new();
  Tikz self = {sheet, body, styles, ties, names, held_arrows};
  find_ties(&self);
  add_shapes(&self, progress);

  const char *foreign = reins_tex_find_foreign_text(sheet->figure);
  ReinsBox box = whole_document ? page_box(sheet) : sheet->crop;
  self.out = g_string_new(whole_document ? "% Drawn with Reins.\n"
                                         : "% Drawn with Reins. It needs \\usepackage{tikz}.\n");
  if (foreign)
    g_string_append(self.out, "% Compile with XeLaTeX or LuaLaTeX. " REINS_TEX_FOREIGN_FONT
                              " selects the font for what pdfLaTeX cannot set.\n");
  if (whole_document)
    add_preamble(&self, box, foreign);
  else
    g_string_append(self.out, "\\begingroup\\catcode45 12 \\catcode61 12 "
                              "% plain - and =, also under babel's Czech and Turkish\n");
  g_string_append(self.out, "\\begin{tikzpicture}[x=1mm, y=1mm, line join=round]\n");
  if (foreign && !whole_document)
    g_string_append(self.out, "  \\providecommand{" REINS_TEX_FOREIGN_FONT "}{}\n");
  reins_tikz_styles_define(styles, self.out);
  add_point(&self, "  \\useasboundingbox ", (ReinsPoint){box.least.x, box.most.y});
  add_point(&self, " rectangle ", (ReinsPoint){box.most.x, box.least.y});
  g_string_append_printf(self.out, ";\n%s\\end{tikzpicture}%%\n%s", body->str,
                         whole_document ? "\\end{document}\n" : "\\endgroup\n");
  return self.out;
}
