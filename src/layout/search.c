#include "layout/search.h"

#include "layout/score.h"

/* Past these, one layout is made and not judged. */
#define MOST_NODES 450
#define MOST_EDGES 5000
#define MOST_NODES_FOR_SFDP 3000
#define MOST_NODES_FOR_BLOCKS 40

#define SWEEPS 160
#define WORK 40000000 /* of one annealing: about a fifth of a second */
#define POLISHING_ROUNDS 3
#define MOST_NODES_FOR_FULL_POLISH 180
#define MOST_TERMINALS_TO_ADD 60
#define ROOM_FOR_TERMINALS 1.45
#define TIGHTEST_GAP 30.0

static gboolean
is_searchable(const ReinsDiagram *diagram)
{
  return diagram->n_nodes <= MOST_NODES && diagram->n_edges <= MOST_EDGES;
}

/* A layered layout promises that edges between SCCs run its way. */
static gboolean
keeps_promise(const ReinsCandidates *self, const ReinsPoint *at)
{
  if (self->style != REINS_LAYOUT_ACROSS && self->style != REINS_LAYOUT_DOWN)
    return TRUE;
  ReinsPoint flow = self->style == REINS_LAYOUT_DOWN ? REINS_DOWNWARDS : REINS_RIGHTWARDS;
  for (guint e = 0; e < self->diagram->n_state_edges; e++) {
    const ReinsEdge *edge = &self->diagram->edges[e];
    if (edge->downstream &&
        reins_point_dot(reins_point_sub(at[edge->head], at[edge->tail]), flow) < REINS_STATE_RADIUS)
      return FALSE;
  }
  return TRUE;
}

void
reins_candidates_offer(ReinsCandidates *self, const ReinsPoint *at, double bonus)
{
  if (reins_progress_stopped(self->diagram->sketch->progress) || !keeps_promise(self, at))
    return;
  double score = is_searchable(self->diagram) ? reins_score_layout(self->diagram, at) - bonus : 0;
  if (self->best && !(score < self->best_score - 1e-6))
    return;
  g_free(self->best);
  self->best = reins_diagram_new_layout(self->diagram, at);
  self->best_score = score;
  self->best_schedule = (ReinsSchedule){0};
}

static void
offer_with_terminals(ReinsCandidates *self, const ReinsPoint *at, double spread, double bonus)
{
  g_autofree ReinsPoint *whole = reins_diagram_new_layout(self->diagram, at);
  for (guint v = 0; v < self->diagram->n_states; v++)
    whole[v] = reins_point_scale(whole[v], spread);
  reins_place_terminals(self->diagram, &(ReinsTaste){REINS_RIGHTWARDS, 0.15, 0.15}, whole);
  reins_candidates_offer(self, whole, bonus);
}

void
reins_candidates_offer_states(ReinsCandidates *self, const ReinsPoint *at, double bonus)
{
  const ReinsDiagram *diagram = self->diagram;
  guint n_terminals = diagram->n_nodes - diagram->n_states;
  if (n_terminals > MOST_TERMINALS_TO_ADD)
    return;
  offer_with_terminals(self, at, 1, bonus);
  ReinsPoint size = reins_box_size(reins_diagram_box(diagram, at, diagram->n_states));
  if (size.x > diagram->frame.x || size.y > diagram->frame.y) {
    g_autofree ReinsPoint *tight = reins_diagram_new_layout(diagram, at);
    reins_diagram_scale_to_gap(diagram, tight, diagram->n_states, TIGHTEST_GAP, 0);
    ReinsPoint least = reins_box_size(reins_diagram_box(diagram, tight, diagram->n_states));
    if (least.x + least.y < size.x + size.y)
      offer_with_terminals(self, tight,
                           fmax(1, fmin(diagram->frame.x / least.x, diagram->frame.y / least.y)),
                           bonus);
  }
  if (n_terminals > 2)
    offer_with_terminals(self, at, ROOM_FOR_TERMINALS, bonus);
}

void
reins_candidates_offer_annealed(ReinsCandidates *self, const ReinsPoint *at, ReinsSchedule schedule)
{
  g_autofree ReinsPoint *annealed = reins_diagram_new_layout(self->diagram, at);
  schedule.sweeps = MIN(SWEEPS, 10 * self->diagram->n_nodes);
  schedule.work = WORK;
  reins_anneal(self->diagram, &schedule, annealed);
  double before = self->best ? self->best_score : INFINITY;
  reins_candidates_offer(self, annealed, 0);
  if (self->best && self->best_score < before)
    self->best_schedule = schedule;
}

/* More time goes to the annealing that has done best. */
static void
polish(ReinsCandidates *self)
{
  guint first = self->diagram->n_nodes > MOST_NODES_FOR_FULL_POLISH ? POLISHING_ROUNDS - 1 : 0;
  for (guint round = first; round < POLISHING_ROUNDS && self->best_schedule.sweeps > 0; round++) {
    ReinsSchedule schedule = self->best_schedule;
    schedule.seed = 100 + round;
    schedule.heat = round + 1 < POLISHING_ROUNDS ? 0.6 : 0.2;
    reins_candidates_offer_annealed(self, self->best, schedule);
  }
}

/* The layout of large systems also suits small ones that are made of a few cycles. */
static void
offer_blocks(ReinsCandidates *self)
{
  const ReinsDiagram *diagram = self->diagram;
  ReinsSketch *sketch = diagram->sketch;
  if (diagram->n_nodes > MOST_NODES_FOR_BLOCKS || sketch->sccs->count == diagram->n_states ||
      (self->style != REINS_LAYOUT_BEST && sketch->sccs->count == 1))
    return;
  reins_sketch_shape_blocks(sketch);
  reins_sketch_rank_blocks(sketch, self->style == REINS_LAYOUT_BEST
                                       ? diagram->frame.y > diagram->frame.x
                                       : self->style == REINS_LAYOUT_DOWN);
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  for (guint v = 0; v < diagram->n_states; v++)
    at[v] = sketch->at[diagram->nodes[v].vertex];
  reins_candidates_offer_states(self, at, 0.15);
}

static void
offer_all(ReinsCandidates *self)
{
  gboolean any = self->style == REINS_LAYOUT_BEST;
  if (any || self->style == REINS_LAYOUT_CIRCULAR)
    reins_candidates_add_circles(self);
  if (self->style == REINS_LAYOUT_CIRCULAR)
    return;
  if (any)
    reins_candidates_add_grids(self);
  if (self->style != REINS_LAYOUT_FORCE) {
    reins_candidates_add_trees(self);
    offer_blocks(self);
    reins_candidates_add_layers(self);
  }
  if (any || self->style == REINS_LAYOUT_FORCE) {
    reins_candidates_add_packings(self);
    reins_candidates_add_forces(self);
  }
  polish(self);
}

gboolean
reins_sketch_search(ReinsSketch *self)
{
  ReinsLayoutStyle style = self->goal.style;
  gboolean any_size = style == REINS_LAYOUT_CIRCULAR || style == REINS_LAYOUT_FORCE;
  if (!self->use_graphviz || self->digraph->n_states == 0 ||
      (self->digraph->n_states > MOST_NODES && !any_size))
    return FALSE;
  g_autoptr(ReinsDiagram) diagram = reins_diagram_new(self);
  ReinsCandidates search = {diagram, style};
  if (is_searchable(diagram)) {
    if (reins_candidates_run_graphviz(&search))
      offer_all(&search);
  } else if (style == REINS_LAYOUT_CIRCULAR) {
    reins_candidates_add_circles(&search);
  } else if (style == REINS_LAYOUT_FORCE && diagram->n_nodes <= MOST_NODES_FOR_SFDP &&
             reins_candidates_run_graphviz(&search)) {
    search.best = g_steal_pointer(&search.runs[REINS_RUN_SPRINGS]);
  }
  for (int run = 0; run < REINS_N_RUNS; run++)
    g_free(search.runs[run]);

  g_autofree ReinsPoint *best = search.best;
  for (guint v = 0; v < diagram->n_nodes; v++) {
    self->at[diagram->nodes[v].vertex] = best ? best[v] : (ReinsPoint){0, 0};
    self->placed[diagram->nodes[v].vertex] = best != NULL;
  }
  return best != NULL;
}
