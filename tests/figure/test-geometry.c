/* Judges finished figures by sampling their shapes densely, with none of the placing code. */
#include "figure/curve-figure.h"
#include "figure/drawing/hull.h"
#include "figure/drawing/system-figure.h"
#include "layout/layout.h"
#include "support/systems.h"

#define SAMPLES 400
#define N_RANDOM 120

typedef struct {
  /* Never allowed. */
  guint covered; /* a label on a vertex or another label */
  guint pierced; /* an arc through a vertex */
  /* Allowed only rarely, in a crowd. */
  guint crossed;   /* a label with an arc through it */
  guint ambiguous; /* a cost nearer to another link than to its own */
  guint straddling;
  guint n_labels;
} Faults;

/* The ink of a text. */
static ReinsBox
ink_of(const ReinsShape *text)
{
  ReinsPoint origin;
  PangoRectangle ink;
  pango_layout_get_extents(reins_lettering_lay_out(text->text, &text->style->font, &origin), &ink,
                           NULL);
  ReinsPoint half = {ink.width / 2.0 / PANGO_SCALE, ink.height / 2.0 / PANGO_SCALE};
  return reins_box_around(
      (ReinsPoint){text->outline.centre.x + origin.x + pango_units_to_double(ink.x) + half.x,
                   text->outline.centre.y + origin.y + pango_units_to_double(ink.y) + half.y},
      half);
}

static ReinsPoint
nearest_in(ReinsBox box, ReinsPoint point)
{
  return (ReinsPoint){CLAMP(point.x, box.least.x, box.most.x),
                      CLAMP(point.y, box.least.y, box.most.y)};
}

static double
gap_to_arrow(ReinsBox box, const ReinsShape *arrow)
{
  double least = INFINITY;
  for (int i = 0; i <= SAMPLES && reins_box_overlaps(reins_box_grow(box, 40), arrow->box); i++) {
    ReinsPoint point = reins_bezier_at(&arrow->curve, (double)i / SAMPLES);
    least = fmin(least, reins_point_distance(point, nearest_in(box, point)));
  }
  return least;
}

static gboolean
is_in_hull(const ReinsFigure *figure, const ReinsShape *hull, ReinsPoint point)
{
  return reins_hull_distance(reins_figure_points(figure, hull), hull->count, hull->closed, point) <
         hull->reach;
}

static gboolean
straddles(const ReinsFigure *figure, const ReinsShape *hull, ReinsBox box)
{
  guint n_inside = is_in_hull(figure, hull, box.least) + is_in_hull(figure, hull, box.most) +
                   is_in_hull(figure, hull, (ReinsPoint){box.least.x, box.most.y}) +
                   is_in_hull(figure, hull, (ReinsPoint){box.most.x, box.least.y});
  return n_inside % 4 != 0;
}

static void
judge_label(const ReinsSystem *system, const ReinsFigure *figure, const ReinsShape *label,
            Faults *faults)
{
  ReinsBox ink = ink_of(label);
  double to_own = INFINITY, to_other_link = INFINITY, to_any = INFINITY;
  gboolean straddling = FALSE;
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *other = reins_figure_shape(figure, i);
    if (other->kind == REINS_SHAPE_NODE) {
      faults->covered +=
          reins_outline_distance(&other->outline, nearest_in(ink, other->outline.centre)) < 0;
    } else if (other->kind == REINS_SHAPE_TEXT) {
      faults->covered += other < label && reins_box_overlaps(other->box, label->box) &&
                         reins_box_overlaps(ink, ink_of(other));
    } else if (other->kind == REINS_SHAPE_HULL) {
      straddling |= straddles(figure, other, ink);
    } else {
      double gap = gap_to_arrow(ink, other);
      to_any = fmin(to_any, gap - other->style->width / 2);
      if (reins_item_equal(other->owner, label->owner))
        to_own = gap;
      else if (reins_system_is_link(system, other->owner.index))
        to_other_link = fmin(to_other_link, gap);
    }
  }
  faults->n_labels++;
  faults->straddling += straddling;
  faults->crossed += to_any < 0;
  faults->ambiguous += label->owner.table == REINS_ARCS && (to_own >= to_other_link || to_own > 20);
}

static void
judge_arrow(const ReinsFigure *figure, const ReinsShape *arrow, Faults *faults)
{
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *node = reins_figure_shape(figure, i);
    if (node->kind != REINS_SHAPE_NODE || !reins_box_overlaps(node->box, arrow->box))
      continue;
    double least = INFINITY;
    for (int s = 0; s <= SAMPLES; s++)
      least = fmin(least, reins_outline_distance(
                              &node->outline, reins_bezier_at(&arrow->curve, (double)s / SAMPLES)));
    faults->pierced += least < -0.5;
  }
}

static void
judge(const ReinsSystem *system, Faults *faults)
{
  g_autoptr(ReinsGeometry) geometry = reins_geometry_new(system, NULL);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new(system, NULL);
  /* Every link is drawn as if chosen, which takes the most room. */
  g_autoptr(ReinsMarks) marks = reins_marks_new(system);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_is_link(system, a))
      reins_marks_add(marks, (ReinsItem){REINS_ARCS, a}, &reins_style_chosen_link, NULL);
  g_autoptr(ReinsFigure) figure =
      reins_system_figure(geometry, &(ReinsFindings){REINS_SHOW_USUAL, analysis, .marks = marks});
  for (guint i = 0; i < figure->shapes->len; i++) {
    const ReinsShape *shape = reins_figure_shape(figure, i);
    if (shape->kind == REINS_SHAPE_TEXT)
      judge_label(system, figure, shape, faults);
    else if (shape->kind == REINS_SHAPE_ARROW)
      judge_arrow(figure, shape, faults);
  }
}

static ReinsSystem *
arrange(const ReinsSystem *system, ReinsLayoutMode mode)
{
  g_autoptr(GError) trouble = NULL;
  ReinsSystem *placed = reins_layout(system, mode, NULL, &trouble);
  g_assert_no_error(trouble);
  return placed;
}

/* @share of the labels may have each of the lesser faults. */
static void
assert_tidy(const char *what, const Faults *faults, double share)
{
  g_test_message("%s: %u covered, %u pierced; of %u labels %u crossed, %u ambiguous, %u straddling",
                 what, faults->covered, faults->pierced, faults->n_labels, faults->crossed,
                 faults->ambiguous, faults->straddling);
  g_assert_cmpuint(faults->n_labels, >, 0);
  if (faults->covered + faults->pierced > 0 ||
      MAX(faults->crossed, MAX(faults->ambiguous, faults->straddling)) > share * faults->n_labels)
    g_test_fail();
}

static void
test_examples(void)
{
  g_autofree char *folder = g_build_filename(g_getenv("REINS_SOURCE"), "data", "examples", NULL);
  g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
  guint count = 0;
  for (const char *file; (file = g_dir_read_name(files));) {
    if (!g_str_has_suffix(file, ".reins"))
      continue;
    g_autofree char *name = g_strndup(file, strlen(file) - strlen(".reins"));
    g_autoptr(ReinsSystem) system = test_system_example(name);
    g_autoptr(ReinsSystem) as_shipped = arrange(system, REINS_LAYOUT_MISSING);
    g_autoptr(ReinsSystem) arranged = arrange(system, REINS_LAYOUT_ALL);
    Faults faults = {0};
    judge(as_shipped, &faults);
    judge(arranged, &faults);
    assert_tidy(name, &faults, 0);
    count++;
  }
  g_assert_cmpuint(count, >, 0);
}

/* One in four has some long names, and one in three has long costs. */
static ReinsSystem *
random_system(GRand *rand, guint round)
{
  guint n = 2 + round % 24;
  Recipe recipe = {n,
                   g_rand_int_range(rand, 1, (int)n / 2 + 2),
                   g_rand_int_range(rand, (int)n, 2 * (int)n + 1),
                   g_rand_int_range(rand, 1, 3 * (int)n / 2 + 1),
                   g_rand_int_range(rand, 0, 3) ? COSTS_INTEGER : COSTS_SPREAD,
                   g_rand_boolean(rand)};
  g_autoptr(ReinsSystem) system = test_system_random(rand, &recipe);
  gboolean long_names = g_rand_int_range(rand, 0, 4) == 0;
  for (guint v = 0; long_names && v < reins_system_n_vertices(system); v += 3) {
    g_autofree char *name = g_strdup_printf("pressure %u", v);
    reins_system_vertex(system, v)->name = reins_system_keep_string(system, name);
  }
  return arrange(system, REINS_LAYOUT_ALL);
}

static void
test_random(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(4);
  Faults faults = {0};
  for (guint round = 0; round < (g_test_thorough() ? 10 : 1) * N_RANDOM; round++) {
    g_autoptr(ReinsSystem) system = random_system(rand, round);
    judge(system, &faults);
  }
  assert_tidy("arranged", &faults, 0.025);
}

/* Drops a vertex on the middle of an arc, unless another is in the way. */
static void
drop_on_arc(ReinsSystem *system, guint vertex, const ReinsArc *arc)
{
  ReinsPoint spot = reins_point_mix(reins_system_position(system, arc->tail),
                                    reins_system_position(system, arc->head), 0.5);
  double room = reins_vertex_outline(reins_system_vertex(system, vertex)).half.x + 24;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    ReinsOutline outline = reins_vertex_outline(reins_system_vertex(system, v));
    if (v != vertex && reins_outline_distance(&outline, spot) < room)
      return;
  }
  reins_system_set_position(system, vertex, spot);
}

static void
test_moved_by_hand(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(5);
  Faults faults = {0};
  for (guint round = 0; round < (g_test_thorough() ? 10 : 1) * N_RANDOM / 2; round++) {
    g_autoptr(ReinsSystem) system = random_system(rand, round);
    for (int move = 0; move < 8; move++) {
      guint vertex = g_rand_int_range(rand, 0, (int)reins_system_n_vertices(system));
      guint arc = g_rand_int_range(rand, 0, (int)reins_system_n_arcs(system));
      drop_on_arc(system, vertex, reins_system_arc(system, arc));
    }
    judge(system, &faults);
  }
  assert_tidy("moved", &faults, 0.05);
}

/* The judge itself: a label and an arc that are forced onto a vertex are found. */
static void
test_faults_are_seen(void)
{
  g_autoptr(ReinsSystem) system = test_system_parse("u1>x1 x1>x2");
  reins_system_set_position(system, reins_system_find_vertex(system, "u1"), (ReinsPoint){0, 0});
  reins_system_set_position(system, reins_system_find_vertex(system, "x1"), (ReinsPoint){200, 0});
  reins_system_set_position(system, reins_system_find_vertex(system, "x2"), (ReinsPoint){100, 0});
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_is_link(system, a))
      reins_system_arc(system, a)->flags = REINS_ARC_BENT | REINS_ARC_LABEL_MOVED;
  Faults faults = {0};
  judge(system, &faults);
  g_assert_cmpuint(faults.covered, ==, 1);
  g_assert_cmpuint(faults.pierced, ==, 1);
  g_assert_cmpuint(faults.crossed, ==, 1);
}

/* The first cost is short, and the others are too long for their places. */
static void
test_curve_labels(void)
{
  double costs[] = {9, 1.23456789, 1.22345678, 1.21234567, 1.20123456, 1.19012345, 1.18901234};
  ReinsCurve curve = {.first_k = 1, .n_points = G_N_ELEMENTS(costs), .costs = costs};
  g_autoptr(ReinsFigure) figure = reins_curve_figure(&curve, 3, (ReinsPoint){360, 230});
  for (guint i = 0; i < figure->shapes->len; i++)
    for (guint j = 0; j < i; j++) {
      const ReinsShape *one = reins_figure_shape(figure, i), *other = reins_figure_shape(figure, j);
      if (one->kind == REINS_SHAPE_TEXT && other->kind == REINS_SHAPE_TEXT)
        g_assert_false(reins_box_overlaps(ink_of(one), ink_of(other)));
    }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/geometry/faults-are-seen", test_faults_are_seen);
  g_test_add_func("/geometry/examples", test_examples);
  g_test_add_func("/geometry/random", test_random);
  g_test_add_func("/geometry/moved-by-hand", test_moved_by_hand);
  g_test_add_func("/geometry/curve-labels", test_curve_labels);
  return g_test_run();
}
