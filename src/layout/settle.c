/* Finds a free spot beside its neighbours for each vertex that has no position. In a small system
 * it also weighs crossings and how well the arcs can be told apart. */
#include "layout/sketch.h"

#define MOST_FOR_CARE 400 /* vertices and arcs */
#define CAREFUL_ROUNDS 3
#define CAREFUL_RINGS 5
#define CELL 128.0
#define CLEARANCE 34.0
#define PLAIN_CLEARANCE 20.0
#define BEST_LENGTH 108.0
#define RING_STEP 26.0
#define HULL_REACH 58.0

typedef struct {
  ReinsSketch *sketch;
  gboolean careful;
  guint n_buckets;
  guint *bucket, *next; /* placed vertices, chained by the cell of their centre */
  ReinsPoint largest;   /* half size */
  guint *first_ring;    /* by anchor: the rings before it are full */
} Settler;

static guint
bucket_of(const Settler *settler, gint64 column, gint64 row)
{
  return (guint)(((guint64)column * 73856093U + (guint64)row * 19349663U) % settler->n_buckets);
}

static guint *
chain_at(const Settler *settler, ReinsPoint point)
{
  return &settler->bucket[bucket_of(settler, (gint64)floor(point.x / CELL),
                                    (gint64)floor(point.y / CELL))];
}

static void
occupy(Settler *settler, guint vertex, ReinsPoint point)
{
  guint *chain = chain_at(settler, point);
  settler->sketch->at[vertex] = point;
  settler->sketch->placed[vertex] = TRUE;
  settler->next[vertex] = *chain;
  *chain = vertex;
}

static void
vacate(Settler *settler, guint vertex)
{
  guint *link = chain_at(settler, settler->sketch->at[vertex]);
  while (*link != vertex)
    link = &settler->next[*link];
  *link = settler->next[vertex];
  settler->sketch->placed[vertex] = FALSE;
}

/* The distance from @vertex at @point to @other, less what they are larger than plain circles. */
static double
core_distance(const ReinsSketch *sketch, guint vertex, ReinsPoint point, guint other)
{
  ReinsPoint apart = reins_point_sub(point, sketch->at[other]);
  ReinsPoint both = reins_point_add(sketch->half[vertex], sketch->half[other]);
  return reins_point_length(
      (ReinsPoint){fmax(0, fabs(apart.x) - fmax(0, both.x - 2 * REINS_STATE_RADIUS)),
                   fmax(0, fabs(apart.y) - fmax(0, both.y - 2 * REINS_STATE_RADIUS))});
}

static gboolean
is_free(const Settler *settler, guint vertex, ReinsPoint point)
{
  const ReinsSketch *sketch = settler->sketch;
  double apart = 2 * REINS_STATE_RADIUS + (settler->careful ? CLEARANCE : PLAIN_CLEARANCE);
  double reach = sketch->half[vertex].x + settler->largest.x + CLEARANCE;
  double rise = sketch->half[vertex].y + settler->largest.y + CLEARANCE;
  for (gint64 column = (gint64)floor((point.x - reach) / CELL);
       (double)column <= (point.x + reach) / CELL; column++)
    for (gint64 row = (gint64)floor((point.y - rise) / CELL);
         (double)row <= (point.y + rise) / CELL; row++)
      for (guint v = settler->bucket[bucket_of(settler, column, row)]; v != REINS_NONE;
           v = settler->next[v])
        if (core_distance(sketch, vertex, point, v) < apart)
          return FALSE;
  return TRUE;
}

/* The price of two arcs that leave @corner in nearly the same direction. */
static double
narrowness(ReinsPoint corner, ReinsPoint a, ReinsPoint b)
{
  return 1200 * MAX(0, reins_point_dot(reins_point_direction(corner, a),
                                       reins_point_direction(corner, b)) -
                           0.88);
}

static gboolean
is_drawn(const ReinsSketch *sketch, const ReinsArc *arc)
{
  return arc->tail != arc->head && sketch->placed[arc->tail] && sketch->placed[arc->head];
}

static double
price_of_arc(const ReinsSketch *sketch, guint vertex, ReinsPoint point, guint neighbour)
{
  ReinsPoint end = sketch->at[neighbour];
  double length = core_distance(sketch, vertex, point, neighbour);
  double price = length < BEST_LENGTH ? 3 * (BEST_LENGTH - length) : 0.5 * (length - BEST_LENGTH);
  for (guint v = 0; v < sketch->digraph->n_vertices; v++)
    if (sketch->placed[v] && v != neighbour)
      price += 8 * MAX(0, sketch->half[v].x + 16 -
                              reins_point_segment_distance(sketch->at[v], point, end));
  for (guint a = 0; a < reins_system_n_arcs(sketch->system); a++) {
    const ReinsArc *arc = reins_system_arc(sketch->system, a);
    /* A loop looks best on top of its state. */
    if (arc->tail == neighbour && arc->head == neighbour)
      price += 40 * MAX(0, reins_point_direction(point, end).y);
    if (!is_drawn(sketch, arc))
      continue;
    if (arc->tail == neighbour || arc->head == neighbour)
      price += narrowness(end, point, sketch->at[arc->tail == neighbour ? arc->head : arc->tail]);
    else
      price += 55 * reins_segments_cross(point, end, sketch->at[arc->tail], sketch->at[arc->head]);
  }
  return price;
}

/* A point is within an SCC's hull where its states surround it, and too near where it is close to
 * the line between any two of them. */
static double
price_of_intruding(const ReinsSketch *sketch, ReinsPoint point, double reach)
{
  const ReinsSccs *sccs = sketch->sccs;
  double price = 0;
  for (guint scc = 0; scc < sccs->count; scc++) {
    /* The two states at the edges of the view from @point. */
    guint left = REINS_NONE, right = REINS_NONE;
    gboolean surrounded = FALSE;
    for (guint m = sccs->start[scc]; m < sccs->start[scc + 1] && !surrounded; m++) {
      guint state = sccs->members[m];
      if (!sketch->placed[state])
        continue;
      ReinsPoint to_state = reins_point_sub(sketch->at[state], point);
      gboolean is_first = left == REINS_NONE;
      gboolean past_left =
          is_first || reins_point_cross(reins_point_sub(sketch->at[left], point), to_state) < 0;
      gboolean past_right =
          is_first || reins_point_cross(reins_point_sub(sketch->at[right], point), to_state) > 0;
      surrounded = !is_first && past_left && past_right;
      left = past_left ? state : left;
      right = past_right ? state : right;
    }
    if (left != REINS_NONE && left != right)
      price += 4 * MAX(0, reach - (surrounded ? 0
                                              : reins_point_segment_distance(
                                                    point, sketch->at[left], sketch->at[right])));
  }
  return price;
}

/* Gives up once the price is past @most. */
static double
price_of_spot(const ReinsSketch *sketch, guint vertex, ReinsPoint point, const GArray *neighbours,
              double most)
{
  double spine = sketch->half[vertex].x - REINS_STATE_RADIUS;
  double price = sketch->digraph->is_state[vertex]
                     ? 0
                     : price_of_intruding(sketch, point, spine + HULL_REACH + 12);
  for (guint a = 0; a < reins_system_n_arcs(sketch->system); a++) {
    const ReinsArc *arc = reins_system_arc(sketch->system, a);
    if (!is_drawn(sketch, arc))
      continue;
    gboolean in_hull = sketch->sccs->of_vertex[arc->tail] == sketch->sccs->of_vertex[arc->head];
    double reach = spine + (in_hull ? HULL_REACH : 42);
    price += 8 * MAX(0, reach - reins_point_segment_distance(point, sketch->at[arc->tail],
                                                             sketch->at[arc->head]));
  }
  for (guint i = 0; i < neighbours->len && price < most; i++) {
    ReinsPoint end = sketch->at[reins_indices_at(neighbours, i)];
    ReinsPoint direction = reins_point_direction(point, end);
    /* Inputs read best from the left, then from above, and square to the page. Outputs mirror them.
     */
    direction = reins_point_scale(direction, sketch->is_output[vertex] ? -1 : 1);
    price += price_of_arc(sketch, vertex, point, reins_indices_at(neighbours, i)) +
             14 * (1 - direction.x) + 4 * (1 - direction.y) + 24 * fabs(direction.x * direction.y);
    for (guint j = 0; j < i; j++)
      price += narrowness(point, end, sketch->at[reins_indices_at(neighbours, j)]) / 2;
  }
  return price;
}

static GArray *
list_placed_neighbours(const ReinsSketch *sketch, guint vertex)
{
  const ReinsAdjacency *sides[] = {&sketch->digraph->out, &sketch->digraph->in};
  GArray *neighbours = reins_indices_new();
  for (int side = 0; side < 2; side++)
    for (guint i = sides[side]->start[vertex]; i < sides[side]->start[vertex + 1]; i++)
      if (sketch->placed[sides[side]->other[i]])
        reins_indices_add(neighbours, sides[side]->other[i]);
  return neighbours;
}

typedef struct {
  ReinsPoint point;
  double price;
} Spot;

/* Searches rings around @anchor, from the side that suits @vertex on, until enough have had a free
 * spot.
 * @ring is the first to try, and moves past those that are full. */
static void
search_rings(const Settler *settler, guint vertex, const GArray *neighbours, ReinsPoint anchor,
             guint *ring, Spot *best)
{
  double first_angle = settler->sketch->is_output[vertex] ? 0 : G_PI;
  guint rings_left = settler->careful ? CAREFUL_RINGS : 1;
  for (guint r = *ring; rings_left > 0 && !reins_progress_stopped(settler->sketch->progress); r++) {
    double radius = BEST_LENGTH + (r - 1.0) * RING_STEP;
    guint count = 8 * (guint)ceil(radius / (settler->careful ? 32 : 48));
    gboolean any = FALSE;
    for (guint i = 0; i < count && (settler->careful || !any); i++) {
      ReinsPoint point =
          reins_point_step(anchor, reins_point_polar(first_angle + 2 * G_PI * i / count), radius);
      if (!is_free(settler, vertex, point))
        continue;
      double price = settler->careful
                         ? price_of_spot(settler->sketch, vertex, point, neighbours, best->price) +
                               0.01 * radius
                         : 0;
      if (price < best->price)
        *best = (Spot){point, price};
      any = TRUE;
    }
    rings_left -= any;
    *ring += !any && r == *ring;
  }
}

static void
settle_vertex(Settler *settler, guint vertex, ReinsPoint home)
{
  const ReinsSketch *sketch = settler->sketch;
  g_autoptr(GArray) neighbours = list_placed_neighbours(sketch, vertex);
  Spot best = {home, INFINITY};
  if (neighbours->len == 0) {
    search_rings(settler, vertex, neighbours, home,
                 &settler->first_ring[sketch->digraph->n_vertices], &best);
  } else if (!settler->careful) {
    guint anchor = reins_indices_at(neighbours, vertex % neighbours->len);
    search_rings(settler, vertex, neighbours, sketch->at[anchor], &settler->first_ring[anchor],
                 &best);
  } else {
    ReinsPoint middle = {0, 0};
    for (guint i = 0; i < neighbours->len; i++)
      middle = reins_point_step(middle, sketch->at[reins_indices_at(neighbours, i)],
                                1.0 / neighbours->len);
    for (guint i = 0; i < MIN(neighbours->len, 3) + (neighbours->len > 1); i++) {
      guint ring = 0;
      search_rings(settler, vertex, neighbours,
                   i < MIN(neighbours->len, 3) ? sketch->at[reins_indices_at(neighbours, i)]
                                               : middle,
                   &ring, &best);
    }
  }
  occupy(settler, vertex, best.point);
}

/* The vertices to place, which stubs are not, each after a neighbour where it has one. */
static GArray *
list_unplaced(const ReinsSketch *sketch)
{
  const ReinsDigraph *digraph = sketch->digraph;
  const ReinsAdjacency *sides[] = {&digraph->out, &digraph->in};
  g_autofree guint8 *seen = g_memdup2(sketch->placed, digraph->n_vertices + 1);
  GArray *order = reins_indices_new();
  for (guint v = 0; v < digraph->n_vertices; v++) {
    seen[v] |= sketch->stub[v] != REINS_NONE;
    if (seen[v])
      reins_indices_add(order, v);
  }
  guint n_placed = order->len;

  for (guint next = 0, root = 0; next < digraph->n_vertices; next++) {
    if (next == order->len) {
      while (seen[root])
        root++;
      seen[root] = TRUE;
      reins_indices_add(order, root);
    }
    guint v = reins_indices_at(order, next);
    for (int side = 0; side < 2; side++)
      for (guint i = sides[side]->start[v]; i < sides[side]->start[v + 1]; i++)
        if (!seen[sides[side]->other[i]]) {
          seen[sides[side]->other[i]] = TRUE;
          reins_indices_add(order, sides[side]->other[i]);
        }
  }
  return n_placed ? g_array_remove_range(order, 0, n_placed) : order;
}

void
reins_sketch_settle(ReinsSketch *self)
{
  guint n = self->digraph->n_vertices;
  g_autofree guint *bucket = reins_index_map_new(2 * n + 1);
  g_autofree guint *next = g_new0(guint, n + 1);
  g_autofree guint *first_ring = g_new0(guint, n + 1);
  Settler settler = {
      self,      reins_system_size(self->system) <= MOST_FOR_CARE, 2 * n + 1, bucket, next, {0, 0},
      first_ring};
  ReinsPoint home = {INFINITY, 0}; /* where vertices with no neighbour gather: at the far left */
  for (guint v = 0; v < n; v++) {
    settler.largest = (ReinsPoint){MAX(settler.largest.x, self->half[v].x),
                                   MAX(settler.largest.y, self->half[v].y)};
    if (!self->placed[v])
      continue;
    occupy(&settler, v, self->at[v]);
    home = self->at[v].x < home.x ? self->at[v] : home;
  }
  home.x = isinf(home.x) ? 0 : home.x;

  g_autoptr(GArray) order = list_unplaced(self);
  for (int round = 0; round < (settler.careful ? CAREFUL_ROUNDS : 1); round++)
    for (guint i = 0; i < order->len && !reins_progress_stopped(self->progress); i++) {
      if (round > 0)
        vacate(&settler, reins_indices_at(order, i));
      settle_vertex(&settler, reins_indices_at(order, i), home);
    }
}
