/* Force-directed layouts: Graphviz's own, which keep symmetries, and the same spread over the frame
 * and annealed, either freely or on a lattice. */
#include "layout/order.h"
#include "layout/search.h"

#define MOST_FOR_LATTICE 45
#define LATTICE_TRIES 6
#define EVENNESS 0.75 /* how far each node moves towards its even share of the frame */

/* Turns the principal axis to the frame's longer side, with the edges running right and down. */
static void
turn_to_frame(const ReinsDiagram *diagram, ReinsPoint *at)
{
  ReinsPoint mean = {0, 0}, twice = {0, 0}, drift = {0, 0};
  for (guint v = 0; v < diagram->n_nodes; v++)
    mean = reins_point_step(mean, at[v], 1.0 / diagram->n_nodes);
  for (guint v = 0; v < diagram->n_nodes; v++) {
    ReinsPoint p = at[v] = reins_point_sub(at[v], mean);
    twice = reins_point_add(twice, (ReinsPoint){p.x * p.x - p.y * p.y, 2 * p.x * p.y});
  }
  gboolean is_tall = diagram->frame.y / diagram->cell.y > diagram->frame.x / diagram->cell.x;
  ReinsPoint axis = reins_point_polar(atan2(twice.y, twice.x) / 2 + (is_tall ? G_PI_2 : 0));
  for (guint v = 0; v < diagram->n_nodes; v++)
    at[v] = (ReinsPoint){reins_point_dot(at[v], axis), reins_point_cross(axis, at[v])};
  for (guint e = 0; e < diagram->n_edges; e++)
    if (diagram->edges[e].downstream)
      drift = reins_point_add(
          drift, reins_point_sub(at[diagram->edges[e].head], at[diagram->edges[e].tail]));
  for (guint v = 0; v < diagram->n_nodes; v++)
    at[v] = (ReinsPoint){drift.x < 0 ? -at[v].x : at[v].x, drift.y < 0 ? -at[v].y : at[v].y};
}

typedef struct {
  const ReinsDiagram *diagram;
  double *x, *y;
  double *weight; /* a node with many edges needs more room around it */
  ReinsPoint *even;
} Spreading;

/* Recursive bisection, as in a k-d tree: each half of the nodes gets its share of @box. */
/* NOLINTBEGIN(misc-no-recursion): the depth is log₂ of the count */
static void
share_out(const Spreading *self, guint *nodes, guint count, ReinsBox box)
{
  if (count == 1) {
    self->even[nodes[0]] = reins_box_centre(box);
    return;
  }
  ReinsPoint size = reins_box_size(box);
  gboolean is_wide = size.x / self->diagram->cell.x > size.y / self->diagram->cell.y;
  reins_sort_nodes(nodes, count, is_wide ? self->x : self->y);
  double first = 0, all = 0;
  for (guint i = 0; i < count; i++) {
    all += self->weight[nodes[i]];
    first = i < count / 2 ? all : first;
  }
  ReinsPoint cut = reins_point_mix(box.least, box.most, first / all);
  ReinsBox before = box, after = box;
  if (is_wide)
    before.most.x = after.least.x = cut.x;
  else
    before.most.y = after.least.y = cut.y;
  share_out(self, nodes, count / 2, before);
  share_out(self, nodes + count / 2, count - count / 2, after);
}
/* NOLINTEND(misc-no-recursion) */

/* Stretches @at over as much of the frame as the nodes need, and evens out its crowds. */
static void
spread(const ReinsDiagram *diagram, ReinsPoint *at)
{
  guint n = diagram->n_nodes;
  g_autofree double *x = g_new(double, n), *y = g_new(double, n), *weight = g_new(double, n);
  g_autofree ReinsPoint *even = reins_diagram_new_layout(diagram, NULL);
  ReinsBox box = REINS_EMPTY_BOX;
  for (guint v = 0; v < n; v++) {
    x[v] = at[v].x;
    y[v] = at[v].y;
    weight[v] = (diagram->cell.y + 2 * diagram->nodes[v].core.x) *
                (2 + sqrt(diagram->start[v + 1] - diagram->start[v]));
    box = reins_box_include(box, at[v]);
  }
  ReinsPoint size = reins_point_scale(
      diagram->frame, sqrt(fmin(1, 1.3 * diagram->area / (diagram->frame.x * diagram->frame.y))));
  g_autofree guint *nodes = reins_order_nodes(n, x);
  share_out(&(Spreading){diagram, x, y, weight, even}, nodes, n,
            reins_box_around((ReinsPoint){0, 0}, reins_point_scale(size, 0.5)));
  ReinsPoint had = reins_box_size(reins_box_grow(box, 1));
  for (guint v = 0; v < n; v++) {
    ReinsPoint from = reins_point_sub(at[v], reins_box_centre(box));
    at[v] = reins_point_mix((ReinsPoint){from.x * size.x / had.x, from.y * size.y / had.y}, even[v],
                            EVENNESS);
  }
}

static void
offer_on_lattice(ReinsCandidates *self, const ReinsPoint *at, guint seed)
{
  const ReinsDiagram *diagram = self->diagram;
  gboolean is_tall = diagram->frame.y / diagram->cell.y > 1.3 * diagram->frame.x / diagram->cell.x;
  /* Later tries have more room, in case the frame is too tight for a tidy drawing. */
  ReinsPoint frame = reins_point_scale(diagram->frame, 1 + 0.08 * floor(seed / 2.0));
  reins_candidates_offer_annealed(
      self, at,
      (ReinsSchedule){{is_tall ? REINS_DOWNWARDS : REINS_RIGHTWARDS, 0.4, 0.2},
                      frame,
                      reins_point_scale(diagram->cell, 0.5),
                      .heat = 1.1,
                      .seed = seed});
}

void
reins_candidates_add_forces(ReinsCandidates *self)
{
  const ReinsDiagram *diagram = self->diagram;
  guint n = diagram->n_nodes;
  for (int springs = FALSE; springs <= TRUE; springs++) {
    const ReinsPoint *run = self->runs[springs ? REINS_RUN_SPRINGS : REINS_RUN_STRESS];
    if (!run)
      continue;
    g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, run);
    turn_to_frame(diagram, at);
    g_autofree ReinsPoint *scaled = reins_diagram_new_layout(diagram, at);
    reins_diagram_scale_to_gap(diagram, scaled, n, 0.8 * diagram->gap, 0);
    /* It shows a sparse network's symmetries, but makes a ball of a dense one. */
    reins_candidates_offer(self, scaled, diagram->density > 1 ? -0.6 : 0.1);

    spread(diagram, at);
    reins_candidates_offer_annealed(
        self, at, (ReinsSchedule){{REINS_RIGHTWARDS}, diagram->frame, .heat = 0.8, .seed = 1});
    guint step = self->runs[REINS_RUN_SPRINGS] ? 2 : 1;
    if (self->style == REINS_LAYOUT_BEST && n <= MOST_FOR_LATTICE)
      for (guint seed = springs; seed < LATTICE_TRIES; seed += step)
        offer_on_lattice(self, at, seed);
  }
}
