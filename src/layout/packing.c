/* A system in several pieces: each as neato drew it, set level, and packed on shelves. This is
 * next-fit decreasing height, from Coffman, Garey, Johnson and Tarjan (1980). */
#include "layout/order.h"
#include "layout/search.h"

typedef struct {
  const guint *nodes;
  guint count;
  ReinsBox box;
} Piece;

/* Turns it so that its first edge runs to the right, and scales it to the diagram's gap. */
static void
tidy(const ReinsDiagram *diagram, Piece *piece, ReinsPoint *at)
{
  ReinsPoint origin = at[piece->nodes[0]];
  ReinsPoint axis = reins_point_direction(origin, at[piece->nodes[MIN(1, piece->count - 1)]]);
  double below = 0, factor = 0;
  for (guint i = 0; i < piece->count; i++) {
    guint v = piece->nodes[i];
    ReinsPoint from = reins_point_sub(at[v], origin);
    at[v] = (ReinsPoint){reins_point_dot(from, axis), reins_point_cross(axis, from)};
    below += at[v].y;
    for (guint j = 0; j < i; j++)
      factor = reins_node_scale_to_gap(&diagram->nodes[v], &diagram->nodes[piece->nodes[j]],
                                       reins_point_sub(at[v], at[piece->nodes[j]]),
                                       0.85 * diagram->gap, factor);
  }
  piece->box = REINS_EMPTY_BOX;
  for (guint i = 0; i < piece->count; i++) {
    guint v = piece->nodes[i];
    at[v] = (ReinsPoint){factor * at[v].x, copysign(factor, below) * at[v].y};
    piece->box = reins_box_join(piece->box, reins_node_box(&diagram->nodes[v], at[v]));
  }
  piece->box = reins_box_grow(piece->box, diagram->gap / 8);
}

static void
shelve(const Piece *pieces, const guint *order, guint count, double width, ReinsPoint *at)
{
  ReinsPoint corner = {0, 0};
  double height = 0;
  for (guint i = 0; i < count; i++) {
    const Piece *piece = &pieces[order[i]];
    ReinsPoint size = reins_box_size(piece->box);
    if (i == 0 || corner.x + size.x > width) {
      corner = (ReinsPoint){0, corner.y + height};
      height = size.y;
    }
    ReinsPoint shift = reins_point_sub(corner, piece->box.least);
    shift.y += (height - size.y) / 2;
    for (guint j = 0; j < piece->count; j++)
      at[piece->nodes[j]] = reins_point_add(at[piece->nodes[j]], shift);
    corner.x += size.x;
  }
}

void
reins_candidates_add_packings(ReinsCandidates *self)
{
  const ReinsDiagram *diagram = self->diagram;
  guint n = diagram->n_nodes, count = 0;
  g_autofree guint *parent = g_new(guint, n);
  g_autofree guint *nodes = reins_diagram_search(diagram, n, 0, parent);
  g_autofree Piece *pieces = g_new0(Piece, n);
  for (guint i = 0; i < n; i++) {
    if (i == 0 || parent[nodes[i]] == REINS_NONE)
      pieces[count++].nodes = nodes + i;
    pieces[count - 1].count++;
  }
  if (count < 2)
    return;
  g_autofree ReinsPoint *tidied = reins_diagram_new_layout(diagram, self->runs[REINS_RUN_STRESS]);
  g_autofree double *lowness = g_new(double, count);
  for (guint i = 0; i < count; i++) {
    tidy(diagram, &pieces[i], tidied);
    lowness[i] = -round(reins_box_size(pieces[i].box).y);
  }
  g_autofree guint *order = reins_order_nodes(count, lowness);
  for (int step = 0; step < 4; step++) {
    g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, tidied);
    shelve(pieces, order, count, diagram->frame.x * (0.85 + 0.15 * step), at);
    reins_candidates_offer(self, at, count > 2 ? 0.3 : 0.1);
  }
}
