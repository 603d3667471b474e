/* Layered layouts: dot's own, the same with its full ranks folded into several, and a long narrow
 * system folded into a serpentine. */
#include "layout/order.h"
#include "layout/search.h"

#define LEAST_RANKS_TO_FOLD 5
#define MOST_STATES_A_RANK_TO_FOLD 3
#define STRICT_FLOW 200.0
#define MOST_IN_SMALL_SCC 6

/* dot's result, seen along its direction. */
typedef struct {
  guint count, n_ranks;
  guint *rank;
  double *across;
  guint *order; /* by rank, and then across */
} Layers;

static void
layers_clear(Layers *self)
{
  g_free(self->rank);
  g_free(self->across);
  g_free(self->order);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layers, layers_clear)

static ReinsPoint
turned(ReinsPoint point, gboolean down)
{
  return down ? (ReinsPoint){point.y, point.x} : point;
}

static Layers
read_layers(const ReinsPoint *at, guint count, gboolean down)
{
  Layers self = {count, 1, g_new0(guint, count), g_new(double, count)};
  g_autofree double *along = g_new(double, count);
  for (guint v = 0; v < count; v++) {
    along[v] = round(turned(at[v], down).x);
    self.across[v] = turned(at[v], down).y;
  }
  self.order = reins_order_nodes(count, self.across);
  reins_sort_nodes(self.order, count, along);
  for (guint i = 1; i < count; i++) {
    self.n_ranks += along[self.order[i]] > along[self.order[i - 1]] + 2;
    self.rank[self.order[i]] = self.n_ranks - 1;
  }
  return self;
}

/* Deals each rank into as many lines as it needs to be at most @breadth. Returns their number. */
static guint
deal_ranks(const Layers *layers, ReinsPoint cell, double breadth, ReinsPoint *at)
{
  guint n_lines = 0;
  for (guint first = 0, end = 0; first < layers->count; first = end) {
    while (end < layers->count &&
           layers->rank[layers->order[end]] == layers->rank[layers->order[first]])
      end++;
    guint size = end - first, lines = MIN(size, (guint)ceil(size * cell.y / breadth));
    double pitch = fmin(breadth / size, 1.3 * cell.y);
    for (guint i = 0; i < size; i++)
      at[layers->order[first + i]] =
          (ReinsPoint){(n_lines + i % lines) * cell.x, (i - (size - 1) / 2.0) * pitch};
    n_lines += lines;
  }
  return n_lines;
}

/* Nothing but the layers themselves orders the states of an SCC. */
static gboolean
has_large_scc(const ReinsDiagram *diagram)
{
  for (guint scc = 0; scc < diagram->sketch->sccs->count; scc++)
    if (reins_sccs_size(diagram->sketch->sccs, scc) > MOST_IN_SMALL_SCC)
      return TRUE;
  return FALSE;
}

static void
offer_dealt(ReinsCandidates *self, const ReinsPoint *run, gboolean down)
{
  const ReinsDiagram *diagram = self->diagram;
  g_auto(Layers) layers = read_layers(run, diagram->n_nodes, down);
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  ReinsPoint cell = turned(diagram->cell, down), frame = turned(diagram->frame, down);
  guint n_lines;
  /* The frame grows, in its shape, until the lines fit. */
  while ((n_lines = deal_ranks(&layers, cell, frame.y, at)) * cell.x > frame.x + diagram->gap / 2)
    frame = reins_point_scale(frame, 1.03);
  /* Spare length goes to longer edges, which pass the nodes more easily. */
  guint n_steps = (n_lines - 1) | 1;
  double step = CLAMP((frame.x - cell.x) / (n_steps + 1), cell.x, 1.3 * cell.x);
  for (guint v = 0; v < diagram->n_nodes; v++)
    at[v] = turned((ReinsPoint){(at[v].x / cell.x - floor(n_lines / 2.0)) * step, at[v].y}, down);
  frame.x = fmax(frame.x, (2 * floor(n_lines / 2.0) + 1) * step + diagram->gap);
  ReinsSchedule schedule = {
      {turned(REINS_RIGHTWARDS, down), self->style == REINS_LAYOUT_BEST ? 2.5 : STRICT_FLOW, 0.15},
      turned(frame, down),
      turned((ReinsPoint){step, cell.y / 4}, down),
      .keeps_layers = self->style != REINS_LAYOUT_BEST && has_large_scc(diagram),
      .heat = 0.7};
  reins_candidates_offer_annealed(self, at, schedule);
}

/* Bands of @per_band ranks each, which run forwards and backwards in turn. */
static void
fold(const ReinsDiagram *diagram, const Layers *layers, guint per_band, gboolean down,
     ReinsPoint *at)
{
  ReinsPoint cell = turned(diagram->cell, down);
  double top = 0;
  for (guint first = 0, end = 0; first < layers->count; first = end) {
    guint band = layers->rank[layers->order[first]] / per_band;
    double least = INFINITY, most = -INFINITY, unit = cell.y / REINS_LAYER_UNIT;
    for (; end < layers->count && layers->rank[layers->order[end]] / per_band == band; end++) {
      least = fmin(least, layers->across[layers->order[end]]);
      most = fmax(most, layers->across[layers->order[end]]);
    }
    for (guint i = first; i < end; i++) {
      guint v = layers->order[i], place = layers->rank[v] % per_band;
      double across = band % 2 ? most - layers->across[v] : layers->across[v] - least;
      at[v] = turned(
          (ReinsPoint){(band % 2 ? per_band - 1 - place : place) * cell.x, top + across * unit},
          down);
    }
    top += (most - least) * unit + cell.y;
  }
}

static void
offer_serpentines(ReinsCandidates *self, const ReinsPoint *run)
{
  const ReinsDiagram *diagram = self->diagram;
  g_auto(Layers) layers = read_layers(run, diagram->n_states, FALSE);
  if (layers.n_ranks < LEAST_RANKS_TO_FOLD ||
      layers.count > MOST_STATES_A_RANK_TO_FOLD * layers.n_ranks)
    return;
  gboolean is_chain = layers.count == layers.n_ranks && diagram->n_state_edges < layers.count;
  g_autofree ReinsPoint *at = reins_diagram_new_layout(diagram, NULL);
  guint most = MIN(layers.n_ranks, (guint)ceil(diagram->frame.x / diagram->cell.x) + 1);
  for (guint per_band = most; per_band >= 2 && per_band + 4 > most; per_band--) {
    fold(diagram, &layers, per_band, FALSE, at);
    double is_full = layers.n_ranks % per_band == 0;
    reins_candidates_offer_states(self, at, is_chain ? REINS_SHAPE_BONUS + 0.1 * is_full : 0);
  }
}

void
reins_candidates_add_layers(ReinsCandidates *self)
{
  if (self->runs[REINS_RUN_LAYERS_OF_STATES])
    offer_serpentines(self, self->runs[REINS_RUN_LAYERS_OF_STATES]);
  for (int down = FALSE; down <= TRUE; down++) {
    const ReinsPoint *run = self->runs[down ? REINS_RUN_DOWN : REINS_RUN_ACROSS];
    if (run) {
      reins_candidates_offer(self, run, 0.05);
      offer_dealt(self, run, down);
    }
  }
}
