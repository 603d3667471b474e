/* Lays out each SCC by itself, around its own centre. */
#include "graphviz/protocol.h"
#include "layout/sketch.h"

/* neato makes regular polygons of cycles, but is quadratic; sfdp takes about a second at its limit.
 */
#define MOST_FOR_NEATO 40
#define MOST_FOR_SFDP 2000
#define MOST_EDGES_FOR_SFDP 40000
#define MOST_BLOCKS 2000
#define DEADLINE_SECONDS 15

#define GAP 56.0
#define ROOM_FOR_INPUTS 50.0
#define HULL_MARGIN 12.0
#define GOLDEN_ANGLE 2.39996322972865332
#define SPREAD_ROUNDS 60
#define MOST_ALIGNMENTS 12
#define MOST_FOR_POLYGON 7
#define MOST_FOR_SWAPS 14
#define MOST_BLOCKS_FOR_SWAPS 60
#define CROSSING_PRICE 1000.0

typedef struct {
  ReinsSketch *sketch;
  guint scc;
  const guint *members;
  guint size;
  guint n_driven; /* members that links enter */
} Block;

static Block
block_of(ReinsSketch *sketch, guint scc)
{
  Block block = {sketch, scc, sketch->sccs->members + sketch->sccs->start[scc],
                 reins_sccs_size(sketch->sccs, scc)};
  for (guint i = 0; i < block.size; i++)
    block.n_driven += sketch->digraph->in_links[block.members[i]] <
                      sketch->digraph->in.start[block.members[i] + 1];
  return block;
}

static ReinsPoint *
at(const Block *block, guint member)
{
  return &block->sketch->at[block->members[member]];
}

static double
half_width(const Block *block, guint member)
{
  return block->sketch->half[block->members[member]].x;
}

static double
half_height(const Block *block, guint member)
{
  return block->sketch->half[block->members[member]].y;
}

static double
gap(const Block *block)
{
  return GAP + (block->size > 8   ? 1
                : block->size > 2 ? 0.5
                                  : 0) *
                   ROOM_FOR_INPUTS * block->n_driven / block->size;
}

/* Pairs of member numbers. @member_of is scratch space by vertex. */
static GArray *
list_edges(const Block *block, guint *member_of)
{
  const ReinsAdjacency *out = &block->sketch->digraph->out;
  GArray *edges = reins_indices_new();
  for (guint i = 0; i < block->size; i++)
    member_of[block->members[i]] = i;
  for (guint i = 0; i < block->size; i++)
    for (guint j = out->start[block->members[i]]; j < out->start[block->members[i] + 1]; j++)
      if (block->sketch->sccs->of_vertex[out->other[j]] == block->scc &&
          out->other[j] != block->members[i]) {
        reins_indices_add(edges, i);
        reins_indices_add(edges, member_of[out->other[j]]);
      }
  return edges;
}

static gboolean
request_block(const Block *block, guint *member_of, GVariantBuilder *request)
{
  if (block->size < 3 || block->size > MOST_FOR_SFDP)
    return FALSE;
  g_autoptr(GArray) edges = list_edges(block, member_of);
  if (edges->len / 2 > MOST_EDGES_FOR_SFDP)
    return FALSE;
  g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(ReinsPoint));
  for (guint i = 0; i < block->size; i++) {
    ReinsPoint size = {2 * half_width(block, i) + 0.7 * gap(block),
                       2 * half_height(block, i) + 0.7 * gap(block)};
    g_array_append_val(sizes, size);
  }
  reins_sketch_add_graph(request, block->size <= MOST_FOR_NEATO ? "neato" : "sfdp", 0, sizes,
                         edges);
  return TRUE;
}

/* Without Graphviz: a ring, or for many states a sunflower, in the order that the edges give. */
static void
lay_out_plainly(const Block *block)
{
  ReinsSketch *sketch = block->sketch;
  const ReinsAdjacency *out = &sketch->digraph->out;
  double spacing = 0;
  for (guint i = 0; i < block->size; i++)
    spacing = MAX(spacing, 2 * half_width(block, i) + gap(block));

  g_autoptr(GArray) order = reins_indices_new();
  reins_indices_add(order, block->members[0]);
  sketch->placed[block->members[0]] = TRUE;
  for (guint i = 0; i < order->len; i++) {
    guint state = reins_indices_at(order, i);
    if (block->size <= MOST_FOR_NEATO / 2)
      sketch->at[state] = reins_point_scale(reins_point_polar(2 * G_PI * i / block->size),
                                            spacing / (2 * sin(G_PI / block->size)));
    else
      sketch->at[state] =
          reins_point_scale(reins_point_polar(GOLDEN_ANGLE * i), 0.62 * spacing * sqrt(i + 0.5));
    for (guint j = out->start[state]; j < out->start[state + 1]; j++)
      if (sketch->sccs->of_vertex[out->other[j]] == block->scc && !sketch->placed[out->other[j]]) {
        sketch->placed[out->other[j]] = TRUE;
        reins_indices_add(order, out->other[j]);
      }
  }
}

static double
wanted_distance(const Block *block, guint i, guint j)
{
  return half_width(block, i) + half_width(block, j) + gap(block);
}

/* Scales until a typical state is clear of its nearest neighbour, then parts those still close. */
static void
spread(const Block *block)
{
  double crowding = 0;
  for (guint i = 0; i < block->size; i++) {
    double nearest = INFINITY;
    for (guint j = 0; j < block->size; j++)
      if (j != i)
        nearest = MIN(nearest, reins_point_distance(*at(block, i), *at(block, j)) /
                                   wanted_distance(block, i, j));
    crowding += nearest / block->size;
  }
  for (guint i = 0; i < block->size; i++)
    *at(block, i) = reins_point_scale(*at(block, i), 1.05 / MAX(crowding, 0.01));

  for (int round = 0; round < SPREAD_ROUNDS; round++)
    for (guint i = 0; i < block->size; i++)
      for (guint j = 0; j < i; j++) {
        double lack = MAX(0, wanted_distance(block, i, j) -
                                 reins_point_distance(*at(block, i), *at(block, j)));
        ReinsPoint away = reins_point_direction(*at(block, j), *at(block, i));
        *at(block, i) = reins_point_step(*at(block, i), away, lack / 2);
        *at(block, j) = reins_point_step(*at(block, j), away, -lack / 2);
      }
}

/* Crossings first, an edge through a state being as bad as one, and then the length of the edges.
 */
static double
tangle_of(const Block *block, const GArray *edges)
{
  const guint *ends = (const guint *)edges->data;
  double tangle = 0;
  for (guint e = 0; e < edges->len; e += 2) {
    ReinsPoint from = *at(block, ends[e]), to = *at(block, ends[e + 1]);
    tangle += reins_point_distance(from, to);
    for (guint f = 0; f < e; f += 2)
      tangle += CROSSING_PRICE *
                reins_segments_cross(from, to, *at(block, ends[f]), *at(block, ends[f + 1]));
    for (guint i = 0; i < block->size; i++)
      tangle += CROSSING_PRICE *
                (i != ends[e] && i != ends[e + 1] &&
                 reins_point_segment_distance(*at(block, i), from, to) < REINS_STATE_RADIUS + 6);
  }
  return tangle;
}

static void
swap_places(ReinsPoint *a, ReinsPoint *b)
{
  ReinsPoint kept = *a;
  *a = *b;
  *b = kept;
}

/* Lets states trade places while that helps. Returns the tangle that is left. */
static double
trade_places(const Block *block, const GArray *edges)
{
  double least = tangle_of(block, edges);
  for (gboolean helped = TRUE; helped;) {
    helped = FALSE;
    for (guint i = 0; i < block->size; i++)
      for (guint j = 0; j < i; j++) {
        swap_places(at(block, i), at(block, j));
        double tangle = tangle_of(block, edges);
        if (tangle > least - 1)
          swap_places(at(block, i), at(block, j));
        else
          helped = TRUE;
        least = tangle > least - 1 ? least : tangle;
      }
  }
  return least;
}

/* neato does not count crossings. A regular polygon is neater, so it wins where it does about as
 * well. */
static void
untangle(const Block *block, guint *member_of)
{
  g_autoptr(GArray) edges = list_edges(block, member_of);
  if (edges->len / 2 > 3 * block->size)
    return;
  double tangle = trade_places(block, edges);
  if (block->size > MOST_FOR_POLYGON)
    return;
  ReinsPoint kept[MOST_FOR_POLYGON];
  for (guint i = 0; i < block->size; i++) {
    kept[i] = *at(block, i);
    *at(block, i) = reins_point_polar(2 * G_PI * i / block->size);
  }
  spread(block);
  if (trade_places(block, edges) > 1.06 * tangle)
    for (guint i = 0; i < block->size; i++)
      *at(block, i) = kept[i];
}

/* How far downstream a state wants to be: edges leave to the right and arrive from the left. */
static double
pull_of(const Block *block, guint state)
{
  const ReinsDigraph *digraph = block->sketch->digraph;
  const guint *scc_of = block->sketch->sccs->of_vertex;
  double pull = 0;
  for (guint i = digraph->out.start[state]; i < digraph->out.start[state + 1]; i++)
    pull += scc_of[digraph->out.other[i]] != block->scc;
  for (guint i = digraph->in.start[state]; i < digraph->in.start[state + 1]; i++)
    pull -= i >= digraph->in_links[state] ? 0.1 : scc_of[digraph->in.other[i]] != block->scc;
  return pull;
}

/* Turns the block so that one of its edges is level or upright and its exits face downstream. */
static void
orient(const Block *block, guint *member_of)
{
  g_autoptr(GArray) edges = list_edges(block, member_of);
  double pulls[MOST_FOR_NEATO], mean = 0, best_score = -INFINITY;
  for (guint i = 0; i < block->size; i++) {
    pulls[i] = pull_of(block, block->members[i]);
    mean += pulls[i] / block->size;
  }

  ReinsPoint best = {1, 0};
  for (guint e = 0; e < MIN(edges->len / 2, MOST_ALIGNMENTS); e++) {
    ReinsPoint axis = reins_point_direction(*at(block, reins_indices_at(edges, 2 * e)),
                                            *at(block, reins_indices_at(edges, 2 * e + 1)));
    for (int turn = 0; turn < 4; turn++, axis = reins_point_left(axis)) {
      double score = 0;
      for (guint i = 0; i < block->size; i++)
        score += (pulls[i] - mean) * reins_point_dot(*at(block, i), axis);
      if (score > best_score + 1) {
        best_score = score;
        best = axis;
      }
    }
  }
  for (guint i = 0; i < block->size; i++)
    *at(block, i) =
        (ReinsPoint){reins_point_dot(*at(block, i), best), reins_point_cross(best, *at(block, i))};
}

static void
centre_and_measure(const Block *block)
{
  ReinsPoint least = {INFINITY, INFINITY}, most = {-INFINITY, -INFINITY};
  for (guint i = 0; i < block->size; i++) {
    ReinsPoint point = *at(block, i);
    least = (ReinsPoint){MIN(least.x, point.x - half_width(block, i)),
                         MIN(least.y, point.y - half_height(block, i))};
    most = (ReinsPoint){MAX(most.x, point.x + half_width(block, i)),
                        MAX(most.y, point.y + half_height(block, i))};
  }
  ReinsPoint centre = reins_point_mix(least, most, 0.5);
  for (guint i = 0; i < block->size; i++) {
    *at(block, i) = reins_point_sub(*at(block, i), centre);
    block->sketch->placed[block->members[i]] = TRUE;
  }
  double room = block->n_driven > 0 ? ROOM_FOR_INPUTS / 2 : 0;
  block->sketch->block_half_size[block->scc] =
      reins_point_add(reins_point_sub(most, centre), (ReinsPoint){HULL_MARGIN, HULL_MARGIN + room});
}

void
reins_sketch_shape_blocks(ReinsSketch *self)
{
  g_autofree guint *member_of = g_new(guint, self->digraph->n_vertices + 1);
  g_autofree guint *graph_of = reins_index_map_new(self->sccs->count);
  GVariantBuilder request;
  g_variant_builder_init(&request, G_VARIANT_TYPE(REINS_LAYOUT_REQUEST));
  guint n_graphs = 0;
  for (guint scc = 0; scc < self->sccs->count && n_graphs < MOST_BLOCKS; scc++) {
    Block block = block_of(self, scc);
    if (request_block(&block, member_of, &request))
      graph_of[scc] = n_graphs++;
  }
  g_autoptr(GVariant) reply = reins_sketch_ask(self, &request, DEADLINE_SECONDS);

  g_autofree ReinsPoint *centres = g_new0(ReinsPoint, MOST_FOR_SFDP);
  for (guint scc = 0; scc < self->sccs->count && !reins_progress_stopped(self->progress); scc++) {
    Block block = block_of(self, scc);
    gboolean is_small = block.size <= MOST_FOR_NEATO;
    if (graph_of[scc] != REINS_NONE &&
        reins_sketch_read_centres(self, reply, graph_of[scc], block.size, centres)) {
      for (guint i = 0; i < block.size; i++)
        *at(&block, i) = centres[i];
      if (is_small)
        spread(&block);
      if (block.size > 3 && block.size <= MOST_FOR_SWAPS && n_graphs <= MOST_BLOCKS_FOR_SWAPS) {
        untangle(&block, member_of);
        spread(&block);
      }
    } else if (block.size > 1) {
      lay_out_plainly(&block);
    }
    if (block.size > 1 && is_small)
      orient(&block, member_of);
    centre_and_measure(&block);
  }
}
