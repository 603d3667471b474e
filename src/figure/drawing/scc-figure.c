#include "figure/drawing/scc-figure.h"

#include "figure/drawing/hull.h"

#include <glib/gi18n.h>

#define CAPTION_DIRECTIONS 24
#define CAPTION_SAMPLES 6
#define CAPTION_GAP 5.0
#define CAPTION_INK_HEIGHT 0.68 /* capitals fill this share of their line */

/* How far @label is outside the hull; negative where it is on it. */
static double
gap_to_hull(const ReinsFigure *figure, const ReinsShape *hull, ReinsBox label)
{
  double least = INFINITY;
  ReinsPoint size = reins_box_size(label);
  for (int i = 0; i < 2 * CAPTION_SAMPLES; i++) {
    int step = i / 2;
    ReinsPoint point = {label.least.x + size.x * step / (CAPTION_SAMPLES - 1),
                        i % 2 ? label.least.y : label.most.y};
    least = fmin(least, reins_hull_distance(reins_figure_points(figure, hull), hull->count,
                                            hull->closed, point));
  }
  return least - hull->reach;
}

/* The price of standing on any of the first @n_hulls shapes, or near enough to be taken for
 * another's caption. */
static double
price_of_hulls(const ReinsFigure *figure, guint n_hulls, const ReinsShape *own, ReinsBox label)
{
  double price = 0;
  for (guint i = 0; i < n_hulls; i++) {
    const ReinsShape *hull = reins_figure_shape(figure, i);
    if (hull == own || !reins_box_overlaps(hull->box, reins_box_grow(label, REINS_OBSTACLE_REACH)))
      continue;
    double gap = gap_to_hull(figure, hull, label);
    price += gap < 1 ? 120 : 40 * fmax(0, 1 - gap / REINS_OBSTACLE_REACH);
  }
  return price;
}

/* Slides a caption in from the direction @away until it all but touches the hull. */
static ReinsBox
slide_to_hull(const ReinsFigure *figure, const ReinsShape *hull, ReinsPoint away, ReinsPoint half,
              double gap)
{
  ReinsPoint centre = reins_box_centre(hull->box);
  ReinsPoint span = reins_point_step(half, reins_box_size(hull->box), 0.5);
  double out = 1 / fmax(fabs(away.x), fabs(away.y));
  ReinsPoint start = {centre.x + out * away.x * (span.x + gap),
                      centre.y + out * away.y * (span.y + gap)};
  ReinsPoint inwards = reins_point_direction(start, centre);
  for (int step = 0; step < 4; step++) {
    double spare = gap_to_hull(figure, hull, reins_box_around(start, half)) - gap;
    start = reins_point_step(start, inwards, spare);
    if (spare < 1)
      break;
  }
  return reins_box_around(start, half);
}

static ReinsBox
find_caption_spot(const ReinsFigure *figure, guint n_hulls, const ReinsShape *hull,
                  const GArray *obstacles, ReinsPoint half)
{
  g_autoptr(GArray) near = reins_obstacles_near(
      obstacles, reins_box_grow(hull->box, 2 * (half.x + half.y + REINS_OBSTACLE_REACH)));
  ReinsBox best = hull->box;
  double best_price = INFINITY;
  for (int farther = 0; farther < 2; farther++)
    for (int i = 0; i < CAPTION_DIRECTIONS; i++) {
      ReinsPoint away = reins_point_polar(2 * G_PI * i / CAPTION_DIRECTIONS - G_PI_2);
      /* Squarely above is best, then below, and then at the sides. */
      double price = 3 * (1 + away.y) + 9 * fabs(away.x) + 200 * farther;
      if (price >= best_price)
        continue;
      ReinsBox box = slide_to_hull(figure, hull, away, half, CAPTION_GAP + 16 * farther);
      price += reins_obstacles_price(near, box, REINS_NONE);
      if (price < best_price)
        price += price_of_hulls(figure, n_hulls, hull, box);
      if (price < best_price) {
        best_price = price;
        best = box;
      }
    }
  return best;
}

static void
add_captions(ReinsFigure *figure, const ReinsGeometry *geometry, const ReinsAnalysis *analysis,
             const guint8 *wanted)
{
  const ReinsSccs *sccs = analysis->sccs;
  g_autoptr(GArray) obstacles = g_array_copy(geometry->obstacles);
  guint n_hulls = figure->shapes->len, hull = n_hulls;
  for (guint source = 0; source < sccs->n_sources; source++) {
    if (!wanted[source])
      continue;
    /* Translators: short labels in the drawing, for a strongly connected component that no edge
     * leaves, and one that no edge enters. %u is its number. */
    g_autofree char *text = g_strdup_printf(
        analysis->side == REINS_SENSORS ? _("sink SCC %u") : _("source SCC %u"), source + 1);
    ReinsPoint half =
        reins_point_scale(reins_lettering_measure(text, &reins_style_source_hull.font), 0.5);
    half.y *= CAPTION_INK_HEIGHT;
    ReinsBox spot =
        find_caption_spot(figure, n_hulls, reins_figure_shape(figure, --hull), obstacles, half);
    reins_figure_add_text(figure, &reins_style_source_hull, REINS_NO_ITEM, reins_box_centre(spot),
                          text);
    reins_obstacles_add_text(obstacles, spot, REINS_NONE);
  }
}

void
reins_draw_sccs(ReinsFigure *figure, const ReinsGeometry *geometry, const ReinsAnalysis *analysis,
                const guint8 *wanted)
{
  const ReinsSccs *sccs = analysis->sccs;
  /* Sources come last, so that no other hull hides their rims. */
  for (guint scc = sccs->count; scc-- > 0;) {
    if (!wanted[scc])
      continue;
    gboolean closed;
    g_autoptr(GArray) path = reins_hull_path(
        geometry, geometry->sccs->of_vertex[sccs->members[sccs->start[scc]]], &closed);
    reins_figure_add_hull(figure,
                          scc < sccs->n_sources ? &reins_style_source_hull : &reins_style_hull,
                          (const ReinsPoint *)path->data, path->len, closed, REINS_HULL_REACH);
  }
  if (geometry->size <= REINS_MOST_FOR_FULL_CARE)
    add_captions(figure, geometry, analysis, wanted);
}
