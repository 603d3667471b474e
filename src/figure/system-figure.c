#include "figure/system-figure.h"

#include "figure/hull.h"

#include <glib/gi18n.h>

#define CAPTION_DIRECTIONS 24
#define CAPTION_SAMPLES 6
#define CAPTION_GAP 5.0
#define CAPTION_INK_HEIGHT 0.68 /* capitals fill this share of their line */

typedef enum {
  UNREACHABLE = 1 << 0,
  IN_DILATION = 1 << 1,
  VIOLATES = 1 << 2,
  IS_CHOSEN = 1 << 3,
} Mark;

typedef struct {
  ReinsFigure *figure;
  const ReinsGeometry *geometry;
  const ReinsFindings *findings;
  guint8 *marks;  /* by vertex */
  guint8 *chosen; /* by arc; NULL without a selection */
  const guint *matching;
} Composer;

static gboolean
shows(const Composer *self, ReinsShow what)
{
  return (self->findings->show & what) != 0;
}

static void
mark_all(Composer *self, const GArray *vertices, Mark mark)
{
  for (guint i = 0; i < vertices->len; i++)
    self->marks[reins_indices_at(vertices, i)] |= mark;
}

static void
mark_findings(Composer *self)
{
  const ReinsAnalysis *analysis = self->findings->analysis;
  const ReinsSelection *selection = self->findings->selection;
  if (analysis && shows(self, REINS_SHOW_REASONS)) {
    mark_all(self, analysis->controllability->unreachable, UNREACHABLE);
    mark_all(self, analysis->controllability->dilation, IN_DILATION);
    mark_all(self, analysis->violating_inputs, VIOLATES);
  }
  for (guint i = 0; selection && i < selection->count; i++)
    self->marks[reins_system_arc(self->geometry->system, selection->links[i].arc)->tail] |=
        IS_CHOSEN;
  if (shows(self, REINS_SHOW_MATCHING) && (selection || analysis))
    self->matching =
        selection ? selection->arc_into : analysis->controllability->matching->arc_into;
}

static const ReinsStyle *
vertex_style(const Composer *self, guint vertex)
{
  guint8 marks = self->marks[vertex];
  if (self->findings->vertex_styles && self->findings->vertex_styles[vertex])
    return self->findings->vertex_styles[vertex];
  if (!reins_system_is_state(self->geometry->system, vertex))
    return marks & VIOLATES    ? &reins_style_violating_input
           : marks & IS_CHOSEN ? &reins_style_chosen_input
                               : &reins_style_input;
  if (marks & UNREACHABLE)
    return marks & IN_DILATION ? &reins_style_unreachable_dilation_state
                               : &reins_style_unreachable_state;
  return marks & IN_DILATION ? &reins_style_dilation_state : &reins_style_state;
}

/* NULL for a link that is not shown. */
static const ReinsStyle *
arc_style(const Composer *self, guint a)
{
  const ReinsArc *arc = reins_system_arc(self->geometry->system, a);
  gboolean is_link = reins_system_is_link(self->geometry->system, a);
  if (self->findings->arc_styles && self->findings->arc_styles[a])
    return self->findings->arc_styles[a];
  if (self->chosen && self->chosen[a])
    return &reins_style_chosen_link;
  if (is_link && self->chosen && !shows(self, REINS_SHOW_UNCHOSEN))
    return NULL;
  if (arc->flags & REINS_ARC_OFF)
    return &reins_style_off_link;
  if (self->marks[arc->head] & IN_DILATION)
    return &reins_style_dilation_arc;
  if (is_link)
    return self->marks[arc->tail] & VIOLATES ? &reins_style_violating_link : &reins_style_link;
  return self->matching && self->matching[arc->head] == a ? &reins_style_matched_edge
                                                          : &reins_style_edge;
}

static void
add_hulls(Composer *self)
{
  const ReinsSccs *sccs = self->findings->analysis->sccs;
  /* Sources come last, so that no other hull hides their rims. */
  for (guint scc = sccs->count; scc-- > 0;) {
    gboolean closed;
    g_autoptr(GArray) path = reins_hull_path(self->geometry, scc, &closed);
    reins_figure_add_hull(self->figure,
                          scc < sccs->n_sources ? &reins_style_source_hull : &reins_style_hull,
                          (const ReinsPoint *)path->data, path->len, closed, REINS_HULL_REACH);
  }
}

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
add_captions(Composer *self)
{
  const ReinsSccs *sccs = self->findings->analysis->sccs;
  g_autoptr(GArray) obstacles = g_array_copy(self->geometry->obstacles);
  for (guint source = 0; source < sccs->n_sources; source++) {
    /* Translators: a short label in the drawing, for a strongly connected component that no edge
     * enters. %u is its number. */
    g_autofree char *text = g_strdup_printf(_("source SCC %u"), source + 1);
    ReinsPoint half =
        reins_point_scale(reins_lettering_measure(text, &reins_style_source_hull.font), 0.5);
    half.y *= CAPTION_INK_HEIGHT;
    ReinsBox spot = find_caption_spot(self->figure, sccs->count,
                                      reins_figure_shape(self->figure, sccs->count - 1 - source),
                                      obstacles, half);
    reins_figure_add_text(self->figure, &reins_style_source_hull, REINS_NO_ITEM,
                          reins_box_centre(spot), text);
    reins_obstacles_add_text(obstacles, spot, REINS_NONE);
  }
}

/* Heavy arcs lie over light ones. */
static void
add_arcs(Composer *self, gboolean heavy)
{
  for (guint a = 0; a < reins_system_n_arcs(self->geometry->system); a++) {
    const ReinsStyle *style = arc_style(self, a);
    if (style && (style->width > 2) == heavy)
      reins_figure_add_arrow(self->figure, style, (ReinsItem){REINS_ARCS, a},
                             &self->geometry->curves[a]);
  }
}

static void
add_costs(Composer *self)
{
  const ReinsSystem *system = self->geometry->system;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsStyle *style = reins_system_is_link(system, a) ? arc_style(self, a) : NULL;
    if (style)
      reins_figure_add_text(self->figure, style, (ReinsItem){REINS_ARCS, a},
                            self->geometry->labels[a],
                            reins_cost_label(reins_system_arc(system, a)->cost).text);
  }
}

ReinsFigure *
reins_system_figure(const ReinsGeometry *geometry, const ReinsFindings *findings)
{
  const ReinsSystem *system = geometry->system;
  g_autofree guint8 *marks = g_new0(guint8, reins_system_n_vertices(system) + 1);
  g_autofree guint8 *chosen =
      findings->selection ? reins_selection_mark(findings->selection, system) : NULL;
  Composer composer = {reins_figure_new(), geometry, findings, marks, chosen};
  mark_findings(&composer);

  if (findings->analysis && shows(&composer, REINS_SHOW_HULLS)) {
    add_hulls(&composer);
    if (reins_system_size(system) <= REINS_MOST_FOR_FULL_CARE)
      add_captions(&composer);
  }
  add_arcs(&composer, FALSE);
  add_arcs(&composer, TRUE);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    reins_figure_add_node(composer.figure, vertex_style(&composer, v),
                          (ReinsItem){REINS_VERTICES, v}, &geometry->outlines[v],
                          reins_system_name(system, v));
  if (shows(&composer, REINS_SHOW_COSTS))
    add_costs(&composer);
  for (guint i = 0; shows(&composer, REINS_SHOW_NOTES) && i < reins_system_n_notes(system); i++) {
    const ReinsNote *note = reins_system_note(system, i);
    reins_figure_add_text(composer.figure, &reins_style_note, (ReinsItem){REINS_NOTES, i},
                          (ReinsPoint){note->x, note->y}, note->text);
  }
  return composer.figure;
}
