/* Places the blocks from left to right, or from the top down, so that edges between SCCs run
 * downstream. */
#include "graphviz/protocol.h"
#include "layout/sketch.h"

/* dot's time follows the number of ranks that the edges cross, and grows steeply. */
#define MOST_BLOCKS_FOR_DOT 200
#define MOST_SPAN_FOR_DOT 900
#define DEADLINE_SECONDS 5

#define RANK_GAP 70.0
#define BLOCK_GAP 30.0
#define MOST_LEVELLING 60.0

typedef struct {
  guint scc, rank;
  double pull; /* the mean height of the blocks that feed it */
} Slot;

typedef struct {
  ReinsSketch *sketch;
  GArray *edges; /* pairs of SCCs, each once, with their tails in topological order */
  guint *rank;   /* the longest path from a source */
  ReinsPoint *centre;
} Ranking;

/* Ranking from the top is ranking from the left between two of these. */
static void
transpose(ReinsPoint *points, guint count)
{
  for (guint i = 0; i < count; i++)
    points[i] = (ReinsPoint){points[i].y, points[i].x};
}

static void
condense(Ranking *ranking)
{
  const ReinsSccs *sccs = ranking->sketch->sccs;
  const ReinsAdjacency *out = &ranking->sketch->digraph->out;
  g_autofree guint *stamp = reins_index_map_new(sccs->count);
  for (guint t = 0; t < sccs->count; t++) {
    guint tail = sccs->topological[t];
    stamp[tail] = tail;
    for (guint m = sccs->start[tail]; m < sccs->start[tail + 1]; m++)
      for (guint i = out->start[sccs->members[m]]; i < out->start[sccs->members[m] + 1]; i++) {
        guint head = sccs->of_vertex[out->other[i]];
        if (stamp[head] == tail)
          continue;
        stamp[head] = tail;
        reins_indices_add(ranking->edges, tail);
        reins_indices_add(ranking->edges, head);
        ranking->rank[head] = MAX(ranking->rank[head], ranking->rank[tail] + 1);
      }
  }
}

static gboolean
rank_with_dot(Ranking *ranking)
{
  ReinsSketch *sketch = ranking->sketch;
  guint64 span = 0;
  for (guint e = 0; e < ranking->edges->len; e += 2)
    span += ranking->rank[reins_indices_at(ranking->edges, e + 1)] -
            ranking->rank[reins_indices_at(ranking->edges, e)];
  /* dot would stack unconnected blocks in one tall column. */
  if (sketch->sccs->count > MOST_BLOCKS_FOR_DOT || span > MOST_SPAN_FOR_DOT ||
      (span == 0 && sketch->sccs->count > 5))
    return FALSE;

  g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(ReinsPoint));
  for (guint scc = 0; scc < sketch->sccs->count; scc++) {
    ReinsPoint size = reins_point_scale(sketch->block_half_size[scc], 2);
    g_array_append_val(sizes, size);
  }
  GVariantBuilder request;
  g_variant_builder_init(&request, G_VARIANT_TYPE(REINS_LAYOUT_REQUEST));
  reins_sketch_add_graph(&request, "dot", sketch->sccs->n_sources, sizes, ranking->edges);
  g_autoptr(GVariant) reply = reins_sketch_ask(sketch, &request, DEADLINE_SECONDS);
  return reins_sketch_read_centres(sketch, reply, 0, sketch->sccs->count, ranking->centre);
}

static int
compare_slots(const void *a, const void *b)
{
  const Slot *first = a, *second = b;
  if (first->rank != second->rank)
    return first->rank < second->rank ? -1 : 1;
  if (first->pull != second->pull)
    return first->pull < second->pull ? -1 : 1;
  return first->scc < second->scc ? -1 : 1;
}

static double
mean_feeder_height(const Ranking *ranking, guint scc)
{
  const ReinsSccs *sccs = ranking->sketch->sccs;
  const ReinsDigraph *digraph = ranking->sketch->digraph;
  double sum = 0, count = 0;
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++)
    for (guint i = digraph->in.start[sccs->members[m]]; i < digraph->in_links[sccs->members[m]];
         i++) {
      guint feeder = sccs->of_vertex[digraph->in.other[i]];
      sum += feeder != scc ? ranking->centre[feeder].y : 0;
      count += feeder != scc;
    }
  return count > 0 ? sum / count : 0;
}

/* Deals one rank into as many columns as its height needs. Returns the x after the last. */
static double
place_rank(Ranking *ranking, Slot *slots, guint count, double x, double most_height)
{
  const ReinsPoint *half = ranking->sketch->block_half_size;
  double total = 0;
  for (guint i = 0; i < count; i++) {
    slots[i].pull = mean_feeder_height(ranking, slots[i].scc);
    total += 2 * half[slots[i].scc].y + BLOCK_GAP;
  }
  qsort(slots, count, sizeof *slots, compare_slots);

  guint n_columns = MIN(count, (guint)ceil(total / most_height));
  for (guint column = 0; column < n_columns; column++) {
    double height = 0, half_width = 0;
    for (guint i = column; i < count; i += n_columns) {
      height += 2 * half[slots[i].scc].y + BLOCK_GAP;
      half_width = MAX(half_width, half[slots[i].scc].x);
    }
    double y = -height / 2;
    for (guint i = column; i < count; i += n_columns) {
      double step = half[slots[i].scc].y + BLOCK_GAP / 2;
      ranking->centre[slots[i].scc] = (ReinsPoint){x + half_width, y + step};
      y += 2 * step;
    }
    x += 2 * half_width + RANK_GAP;
  }
  return x;
}

static void
rank_plainly(Ranking *ranking, gboolean down)
{
  guint count = ranking->sketch->sccs->count;
  g_autofree Slot *slots = g_new0(Slot, count + 1);
  double area = 0;
  for (guint scc = 0; scc < count; scc++) {
    ReinsPoint half = ranking->sketch->block_half_size[scc];
    slots[scc] = (Slot){scc, ranking->rank[scc]};
    area += (2 * half.x + RANK_GAP) * (2 * half.y + BLOCK_GAP);
  }
  qsort(slots, count, sizeof *slots, compare_slots);

  ReinsPoint room = ranking->sketch->goal.room;
  double height = sqrt(area * (down ? room.x / room.y : room.y / room.x));
  double x = 0;
  for (guint first = 0, end = 0; first < count; first = end) {
    while (end < count && slots[end].rank == slots[first].rank)
      end++;
    x = place_rank(ranking, slots + first, end - first, x, MAX(500, height));
  }
}

/* Mirrors a block top to bottom where that shortens its edges to other blocks. */
static void
mirror_if_shorter(Ranking *ranking, guint scc)
{
  ReinsSketch *sketch = ranking->sketch;
  const ReinsAdjacency *sides[] = {&sketch->digraph->in, &sketch->digraph->out};
  double middle = ranking->centre[scc].y, agreement = 0;
  for (guint m = sketch->sccs->start[scc]; m < sketch->sccs->start[scc + 1]; m++)
    for (int side = 0; side < 2; side++) {
      guint state = sketch->sccs->members[m];
      for (guint i = sides[side]->start[state]; i < sides[side]->start[state + 1]; i++) {
        guint other = sides[side]->other[i];
        if (sketch->digraph->is_state[other] && sketch->sccs->of_vertex[other] != scc)
          agreement += (sketch->at[state].y - middle) * (sketch->at[other].y - middle);
      }
    }
  for (guint m = sketch->sccs->start[scc]; agreement < 0 && m < sketch->sccs->start[scc + 1]; m++)
    sketch->at[sketch->sccs->members[m]].y = 2 * middle - sketch->at[sketch->sccs->members[m]].y;
}

static gboolean
has_room(const Ranking *ranking, guint scc, double drop)
{
  const ReinsPoint *half = ranking->sketch->block_half_size;
  for (guint other = 0; other < ranking->sketch->sccs->count; other++) {
    ReinsPoint apart = reins_point_sub(ranking->centre[scc], ranking->centre[other]);
    if (other != scc && fabs(apart.x) < half[scc].x + half[other].x + RANK_GAP / 2 &&
        fabs(apart.y + drop) < half[scc].y + half[other].y + BLOCK_GAP / 2)
      return FALSE;
  }
  return TRUE;
}

/* dot lines up the blocks' centres, not their states. This moves a block up or down a little where
 * that makes an edge into it level. */
static void
level(Ranking *ranking, guint scc)
{
  ReinsSketch *sketch = ranking->sketch;
  const ReinsDigraph *digraph = sketch->digraph;
  const ReinsSccs *sccs = sketch->sccs;
  double drop = INFINITY;
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++)
    for (guint i = digraph->in.start[sccs->members[m]]; i < digraph->in_links[sccs->members[m]];
         i++) {
      double rise = sketch->at[digraph->in.other[i]].y - sketch->at[sccs->members[m]].y;
      if (sccs->of_vertex[digraph->in.other[i]] != scc && fabs(rise) < fabs(drop))
        drop = rise;
    }
  if (fabs(drop) > MOST_LEVELLING || !has_room(ranking, scc, drop))
    return;
  ranking->centre[scc].y += drop;
  for (guint m = sccs->start[scc]; m < sccs->start[scc + 1]; m++)
    sketch->at[sccs->members[m]].y += drop;
}

void
reins_sketch_rank_blocks(ReinsSketch *self, gboolean down)
{
  if (self->sccs->count == 0 || reins_progress_stopped(self->progress))
    return;
  g_autoptr(GArray) edges = reins_indices_new();
  g_autofree guint *rank = g_new0(guint, self->sccs->count);
  g_autofree ReinsPoint *centre = g_new0(ReinsPoint, self->sccs->count);
  Ranking ranking = {self, edges, rank, centre};
  condense(&ranking);
  if (down) {
    transpose(self->at, self->digraph->n_vertices);
    transpose(self->block_half_size, self->sccs->count);
  }
  if (!rank_with_dot(&ranking))
    rank_plainly(&ranking, down);

  /* Source SCCs are numbered, and read best from the top down. */
  double sense = centre[0].y > centre[self->sccs->n_sources - 1].y ? -1 : 1;
  for (guint scc = 0; scc < self->sccs->count; scc++)
    centre[scc].y *= sense;
  for (guint v = 0; v < self->digraph->n_vertices; v++)
    if (self->digraph->is_state[v])
      self->at[v] = reins_point_add(self->at[v], centre[self->sccs->of_vertex[v]]);
  for (guint scc = 0; scc < self->sccs->count; scc++)
    mirror_if_shorter(&ranking, scc);
  for (guint t = 0; self->sccs->count <= MOST_BLOCKS_FOR_DOT && t < self->sccs->count; t++)
    level(&ranking, self->sccs->topological[t]);
  if (down)
    transpose(self->at, self->digraph->n_vertices);
}
