#include "layout/score.h"

#include "layout/energy.h"

#define OVERLAP_WEIGHT 10.0
#define ILLEGIBLE_WEIGHT 6.0
#define SCREEN_SIZE_WEIGHT 0.8 /* on a screen one can zoom */
#define PAPER_WEIGHT 0.2
#define TANGLE_WEIGHT 0.5
#define LENGTH_WEIGHT 0.35
#define UNEVEN_WEIGHT 0.2
#define FLOW_WEIGHT 0.45
#define SLANT_WEIGHT 0.15
#define CAPTION_ROOM 24.0 /* for what the diagram does not know of, such as a hull's caption */

static double
score_size(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  const ReinsLayoutGoal *goal = &diagram->sketch->goal;
  ReinsPoint size = reins_box_size(reins_diagram_box(diagram, at, diagram->n_nodes));
  double scale = fmin(1, fmin(goal->room.x / size.x, goal->room.y / size.y));
  if (goal->least_scale <= 0)
    return -SCREEN_SIZE_WEIGHT * log(scale);
  double lack = log(goal->least_scale / scale * (1 + CAPTION_ROOM / size.x));
  return -log(scale) + PAPER_WEIGHT * size.y * scale / goal->room.y +
         (lack > 0 ? 0.3 + ILLEGIBLE_WEIGHT * lack : 0);
}

static double
score_overlaps(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  double score = 0;
  for (guint v = 0; v < diagram->n_nodes; v++)
    for (guint w = 0; w < v; w++) {
      const ReinsNode *a = &diagram->nodes[v], *b = &diagram->nodes[w];
      double gap = reins_node_gap(a, b, reins_point_sub(at[v], at[w]));
      score += gap < REINS_LEAST_GAP
                   ? OVERLAP_WEIGHT
                   : fmax(0, 0.8 - gap / (diagram->gap + a->margin + b->margin)) / diagram->n_nodes;
    }
  return score;
}

/* In crossings. The router bends an edge around a node, but that is harder to follow. */
static double
count_tangles(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  g_autofree ReinsPoint *copy = reins_diagram_new_layout(diagram, at);
  g_autoptr(ReinsEnergy) energy =
      reins_energy_new(diagram, &(ReinsTaste){0}, copy, diagram->n_nodes);
  double tangles = 0;
  for (guint v = 0; v < diagram->n_nodes; v++)
    tangles += (v < diagram->n_states ? 2.5 : 1.5) * reins_energy_intrusion(energy, v, at[v]);
  for (guint e = 0; e < diagram->n_edges; e++) {
    const ReinsEdge *edge = &diagram->edges[e];
    for (guint f = 0; f < e; f++)
      tangles += reins_segments_cross(at[edge->tail], at[edge->head], at[diagram->edges[f].tail],
                                      at[diagram->edges[f].head]);
    for (guint v = 0; v < diagram->n_nodes; v++) {
      double clearance = reins_segment_clearance(&energy->segments[e], &diagram->nodes[v], at[v]);
      if (v != edge->tail && v != edge->head && clearance < 10)
        tangles += clearance < 0 ? 2.5 : 1;
    }
  }
  return tangles;
}

static double
score_edges(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  double sum = 0, squares = 0, slanted = 0, not_right = 0, not_down = 0, m = diagram->n_edges;
  for (guint e = 0; e < diagram->n_edges; e++) {
    const ReinsEdge *edge = &diagram->edges[e];
    ReinsPoint along = reins_point_sub(at[edge->head], at[edge->tail]);
    double gap = reins_node_gap(&diagram->nodes[edge->tail], &diagram->nodes[edge->head], along);
    double length = (fmax(gap, edge->length) + 2 * REINS_STATE_RADIUS) /
                    (edge->length + 2 * REINS_STATE_RADIUS);
    sum += length;
    squares += length * length;
    slanted += fabs(along.x) > 1 && fabs(along.y) > 1;
    not_right += !edge->downstream || along.x > 10 ? 0 : along.x > -10 ? 0.4 : 1;
    not_down += !edge->downstream || along.y > 10 ? 0 : along.y > -10 ? 0.4 : 1;
  }
  return LENGTH_WEIGHT * log(sum / m) +
         UNEVEN_WEIGHT * sqrt(fmax(0, m * squares / (sum * sum) - 1)) +
         (SLANT_WEIGHT * slanted + FLOW_WEIGHT * fmin(not_right, not_down + 0.02 * m)) / m;
}

double
reins_score_layout(const ReinsDiagram *diagram, const ReinsPoint *at)
{
  double score = score_size(diagram, at) + score_overlaps(diagram, at);
  if (diagram->n_edges == 0)
    return score;
  /* One crossing matters in a small drawing; in a large one, halving their number does. */
  return score + score_edges(diagram, at) +
         TANGLE_WEIGHT * log(1 + count_tangles(diagram, at) / (1.5 + diagram->n_edges / 20.0));
}
