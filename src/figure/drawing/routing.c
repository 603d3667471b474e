/* An arc is a cubic whose two control points slide across its chord. Seen along the chord it is
 * then the graph of a polynomial, so trying a pair of offsets against a vertex takes a few
 * multiplications, and hundreds of pairs can be tried for each arc on every edit. */
#include "figure/drawing/routing.h"

#define CLEARANCE 9.0
#define HULL_CLEARANCE 16.0 /* so as not to run along the rim of a hull */
#define TWIN_OFFSET 15.0
#define MIDDLE_SHARE 0.75 /* of equal offsets, by which the middle moves */
#define END_DISTANCE 26.0 /* from a centre, where the ends of two arcs are compared */
#define END_SPACING 0.3   /* radians */
#define MOST_DISCS 160
#define LOOP_LENGTH 44.0 /* beyond the rim */
#define LOOP_CENTRE 29.0
#define LOOP_RADIUS 15.0
#define LOOP_DIRECTIONS 24
#define N_NARROW_STEPS 11

static const double offset_steps[] = {0,  9,   -9,  19,   -19, 31,   -31, 45,   -45, 61,  -61,
                                      80, -80, 104, -104, 134, -134, 172, -172, 220, -220};

typedef struct {
  double along; /* a share of the chord */
  double across, radius;
} Disc;

typedef struct {
  ReinsGeometry *geometry;
  const guint *twin; /* the opposite edge, or REINS_NONE */
  double *middle;    /* by arc: how far its middle is to the left; NAN until it is routed */
  GArray **ends;     /* by vertex: the directions of its arcs so far; NULL beyond some care */
  gboolean full_care;
  gboolean bows_widely; /* not in a dense network, where a wide bow clears nothing and adds ink */
} Router;

typedef struct {
  guint arc;
  ReinsPoint from, direction;
  double length;
  Disc discs[MOST_DISCS];
  guint n_discs;
} Chord;

ReinsBezier
reins_route_bent(const ReinsOutline *tail, const ReinsOutline *head, double bend)
{
  ReinsBezier curve =
      reins_bezier_bowed(tail->centre, head->centre, bend / MIDDLE_SHARE, bend / MIDDLE_SHARE);
  return reins_bezier_trim(&curve, tail, head);
}

/* The centre of the round corner that a loop in this direction sits on, or the vertex's own. */
static ReinsPoint
loop_base(const ReinsOutline *outline, double radians)
{
  ReinsPoint way = reins_point_polar(radians);
  return reins_point_add(
      outline->centre,
      (ReinsPoint){fabs(way.x) < 0.1 ? 0 : copysign(outline->half.x - outline->radius, way.x),
                   fabs(way.y) < 0.1 ? 0 : copysign(outline->half.y - outline->radius, way.y)});
}

ReinsBezier
reins_route_loop(const ReinsOutline *outline, double radians)
{
  ReinsPoint base = loop_base(outline, radians);
  ReinsBezier curve = {
      {reins_point_step(base, reins_point_polar(radians - 0.42), outline->radius),
       reins_point_step(base, reins_point_polar(radians - 0.62), outline->radius + LOOP_LENGTH),
       reins_point_step(base, reins_point_polar(radians + 0.62), outline->radius + LOOP_LENGTH),
       reins_point_step(base, reins_point_polar(radians + 0.42), outline->radius)}};
  return reins_bezier_trim(&curve, outline, outline);
}

static double
longest_offset(const Chord *chord)
{
  return 0.6 * chord->length + 10;
}

/* Covers the vertices beside the chord with discs. FALSE where there are too many to go around. */
static gboolean
gather_discs(const Router *router, Chord *chord)
{
  const ReinsSystem *system = router->geometry->system;
  const ReinsArc *arc = reins_system_arc(system, chord->arc);
  double reach = MIN(longest_offset(chord), router->bows_widely ? 250 : 70) * MIDDLE_SHARE +
                 2 * REINS_STATE_RADIUS;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    const ReinsOutline *outline = &router->geometry->outlines[v];
    ReinsPoint offset = reins_point_sub(outline->centre, chord->from);
    double spine = outline->half.x - outline->half.y;
    if (fabs(reins_point_cross(offset, chord->direction)) > reach + spine || v == arc->tail ||
        v == arc->head || router->geometry->stubs[v] != REINS_NONE)
      continue;
    guint count = 1 + (guint)ceil(spine / (0.45 * outline->half.y));
    for (guint i = 0; i < count; i++) {
      ReinsPoint centre = {offset.x + (count > 1 ? spine * (2.0 * i / (count - 1) - 1) : 0),
                           offset.y};
      Disc disc = {reins_point_dot(centre, chord->direction) / chord->length,
                   reins_point_cross(centre, chord->direction),
                   outline->half.y + 0.42 * (outline->half.y - outline->radius)};
      if (disc.along <= 0 || disc.along >= 1 || fabs(disc.across) > reach)
        continue;
      if (chord->n_discs == MOST_DISCS)
        return FALSE;
      chord->discs[chord->n_discs++] = disc;
    }
  }
  return TRUE;
}

static double
height_at(double t, double first, double second)
{
  return 3 * t * (1 - t) * ((1 - t) * first + t * second);
}

/* Gives up once the price is past @most. */
static double
price_of_discs(const Chord *chord, double first, double second, double most)
{
  double price = 0, per_length = 3 / chord->length;
  for (guint i = 0; i < chord->n_discs && price < most; i++) {
    const Disc *disc = &chord->discs[i];
    double t = disc->along,
           slope = ((1 - t) * (1 - 3 * t) * first + t * (2 - 3 * t) * second) * per_length;
    double rise = height_at(t, first, second) - disc->across, clear = disc->radius + HULL_CLEARANCE;
    if (rise * rise >= clear * clear * (1 + slope * slope))
      continue;
    double gap = fabs(rise) / sqrt(1 + slope * slope) - disc->radius;
    price += gap < 2 ? 2000 - 20 * gap : 11 * MAX(0, CLEARANCE - gap) + 3 * (HULL_CLEARANCE - gap);
  }
  return price;
}

/* The direction in which the arc leaves its tail, or (at_head) leaves its head backwards. */
static ReinsPoint
end_direction(const Chord *chord, double first, double second, gboolean at_head)
{
  double t = MIN(0.5, END_DISTANCE / chord->length);
  ReinsPoint point = reins_point_scale(chord->direction, (at_head ? -t : t) * chord->length);
  point = reins_point_step(point, reins_point_left(chord->direction),
                           height_at(at_head ? 1 - t : t, first, second));
  return reins_point_direction((ReinsPoint){0, 0}, point);
}

static double
price_of_crowding(const GArray *ends, ReinsPoint direction, double spacing)
{
  double price = 0;
  for (guint i = 0; i < ends->len; i++) {
    ReinsPoint apart = reins_point_sub(direction, g_array_index(ends, ReinsPoint, i));
    if (reins_point_dot(apart, apart) < spacing * spacing)
      price += 1 - reins_point_length(apart) / spacing;
  }
  return price;
}

/* The opposite edge, if it has a line of its own. */
static guint
separate_twin(const Router *router, guint a)
{
  return router->geometry->opposite[a] == REINS_NONE ? router->twin[a] : REINS_NONE;
}

static double
price_of_company(const Router *router, const Chord *chord, double first, double second)
{
  const ReinsArc *arc = reins_system_arc(router->geometry->system, chord->arc);
  guint twin = separate_twin(router, chord->arc);
  double price = 0;
  if (twin != REINS_NONE && !isnan(router->middle[twin]))
    price += 30 * fmax(0, 1.3 * TWIN_OFFSET -
                              fabs(height_at(0.5, first, second) + router->middle[twin]));
  if (router->full_care)
    price += 110 * price_of_crowding(router->ends[arc->head],
                                     end_direction(chord, first, second, TRUE), END_SPACING) +
             50 * price_of_crowding(router->ends[arc->tail],
                                    end_direction(chord, first, second, FALSE), END_SPACING);
  return price;
}

static void
choose_offsets(const Router *router, const Chord *chord, double *first, double *second)
{
  double resting = *first, best = INFINITY;
  gsize n_steps = router->bows_widely ? G_N_ELEMENTS(offset_steps) : N_NARROW_STEPS;
  for (gsize i = 0; i < n_steps && 0.8 * fabs(offset_steps[i]) < best; i++)
    for (gsize j = router->full_care ? 0 : i; j < (router->full_care ? n_steps : i + 1); j++) {
      double a = offset_steps[i], b = offset_steps[j];
      double price = 0.4 * (fabs(a) + fabs(b)) + 0.55 * fabs(a - b) + (i + j > 0 ? 22 : 0) +
                     (a * b < 0 ? 40 : 0);
      if (price >= best || MAX(fabs(a), fabs(b)) > longest_offset(chord))
        continue;
      price += price_of_discs(chord, resting + a, resting + b, best - price);
      if (price < best)
        price += price_of_company(router, chord, resting + a, resting + b);
      if (price < best) {
        best = price;
        *first = resting + a;
        *second = resting + b;
      }
    }
}

static void
route_arc(Router *router, guint a)
{
  const ReinsArc *arc = reins_system_arc(router->geometry->system, a);
  const ReinsOutline *tail = &router->geometry->outlines[arc->tail],
                     *head = &router->geometry->outlines[arc->head];
  Chord chord;
  chord.arc = a;
  chord.from = tail->centre;
  chord.direction = reins_point_direction(tail->centre, head->centre);
  chord.length = MAX(1, reins_point_distance(tail->centre, head->centre));
  chord.n_discs = 0;

  double first =
             separate_twin(router, a) != REINS_NONE ? TWIN_OFFSET + MIN(chord.length, 600) / 40 : 0,
         second = first;
  if (arc->flags & REINS_ARC_BENT)
    first = second = arc->bend / MIDDLE_SHARE;
  else if (router->ends && gather_discs(router, &chord))
    choose_offsets(router, &chord, &first, &second);

  ReinsBezier curve = reins_bezier_bowed(tail->centre, head->centre, first, second);
  router->geometry->curves[a] = reins_bezier_trim(&curve, tail, head);
  router->middle[a] = height_at(0.5, first, second);
  const ReinsPoint *p = router->geometry->curves[a].p;
  if (router->geometry->opposite[a] != REINS_NONE)
    router->geometry->curves[router->geometry->opposite[a]] =
        (ReinsBezier){{p[3], p[2], p[1], p[0]}};
  for (int at_head = 0; router->ends && at_head < 2; at_head++) {
    ReinsPoint direction = end_direction(&chord, first, second, at_head);
    g_array_append_val(router->ends[at_head ? arc->head : arc->tail], direction);
  }
}

static double
price_of_loop(const Router *router, guint vertex, double radians, double most)
{
  const ReinsGeometry *geometry = router->geometry;
  ReinsPoint direction = reins_point_polar(radians);
  ReinsPoint centre =
      reins_point_step(loop_base(&geometry->outlines[vertex], radians), direction, LOOP_CENTRE);
  /* Other things being equal, a loop points up, and square to the page. */
  double price = 7 * direction.y + 4 * fabs(direction.x * direction.y) +
                 100 * price_of_crowding(router->ends[vertex], direction, 1.0) +
                 12 * price_of_crowding(router->ends[vertex], direction, 1.7);
  if (price >= most)
    return price;
  for (guint v = 0; router->full_care && v < reins_system_n_vertices(geometry->system); v++)
    if (v != vertex && geometry->stubs[v] == REINS_NONE)
      price += 40 * fmax(0, LOOP_RADIUS + CLEARANCE -
                                reins_outline_distance(&geometry->outlines[v], centre));
  for (guint a = 0; router->full_care && a < reins_system_n_arcs(geometry->system); a++) {
    const ReinsPoint *p = geometry->curves[a].p;
    ReinsBox around =
        reins_box_grow(reins_box_join(reins_box_between(p[0], p[1]), reins_box_between(p[2], p[3])),
                       LOOP_RADIUS + 4);
    if (!isnan(router->middle[a]) && reins_box_contains(around, centre))
      price += 4 * fmax(0, LOOP_RADIUS + 4 - reins_bezier_distance(&geometry->curves[a], centre));
  }
  return price;
}

static void
route_loop(Router *router, guint a)
{
  const ReinsArc *arc = reins_system_arc(router->geometry->system, a);
  gboolean by_hand = (arc->flags & REINS_ARC_BENT) != 0;
  double best = by_hand ? arc->bend * G_PI / 180 : -G_PI_2, best_price = INFINITY;
  for (int i = 0; router->ends && !by_hand && i < LOOP_DIRECTIONS; i++) {
    double radians = 2 * G_PI * i / LOOP_DIRECTIONS - G_PI_2,
           price = price_of_loop(router, arc->tail, radians, best_price);
    if (price < best_price - 1e-6) {
      best_price = price;
      best = radians;
    }
  }
  router->geometry->curves[a] = reins_route_loop(&router->geometry->outlines[arc->tail], best);
  router->middle[a] = 0;
}

/* Lists the arcs by one of their ends: @first by vertex, and the result by arc, lead to the next.
 */
static guint *
chain_arcs(const ReinsSystem *system, gboolean by_head, guint *first)
{
  guint *next = g_new(guint, reins_system_n_arcs(system) + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    guint end = by_head ? reins_system_arc(system, a)->head : reins_system_arc(system, a)->tail;
    next[a] = first[end];
    first[end] = a;
  }
  return next;
}

guint *
reins_find_twins(const ReinsSystem *system)
{
  guint n = reins_system_n_vertices(system);
  g_autofree guint *first_in = reins_index_map_new(n), *first_out = reins_index_map_new(n);
  g_autofree guint *next_in = chain_arcs(system, TRUE, first_in);
  g_autofree guint *next_out = chain_arcs(system, FALSE, first_out);
  g_autofree guint *arc_from = reins_index_map_new(n);
  guint *twin = reins_index_map_new(reins_system_n_arcs(system));
  for (guint v = 0; v < n; v++) {
    for (guint a = first_in[v]; a != REINS_NONE; a = next_in[a])
      arc_from[reins_system_arc(system, a)->tail] = a;
    for (guint a = first_out[v]; a != REINS_NONE; a = next_out[a])
      twin[a] = arc_from[reins_system_arc(system, a)->head];
    for (guint a = first_in[v]; a != REINS_NONE; a = next_in[a])
      arc_from[reins_system_arc(system, a)->tail] = REINS_NONE;
  }
  return twin;
}

/* Arcs bent by hand go first and loops last. Between them, short arcs get the straight ways. */
static double
turn_of(const ReinsSystem *system, guint a)
{
  const ReinsArc *arc = reins_system_arc(system, a);
  if (arc->flags & REINS_ARC_BENT)
    return -1;
  return arc->tail == arc->head ? INFINITY
                                : reins_point_distance(reins_system_position(system, arc->tail),
                                                       reins_system_position(system, arc->head));
}

static int
compare_turns(gconstpointer a, gconstpointer b, gpointer system)
{
  double first = turn_of(system, *(const guint *)a), second = turn_of(system, *(const guint *)b);
  return (first > second) - (first < second);
}

void
reins_route_arcs(ReinsGeometry *geometry, const guint *twin, ReinsProgress *progress)
{
  const ReinsSystem *system = geometry->system;
  guint n_arcs = reins_system_n_arcs(system);
  g_autofree double *middle = g_new0(double, n_arcs + 1);
  g_autoptr(GArray) order = reins_indices_new();
  g_autoptr(GPtrArray) ends = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  for (guint a = 0; a < n_arcs; a++) {
    middle[a] = NAN;
    if (!reins_geometry_is_stub(geometry, a) && geometry->opposite[a] > a)
      reins_indices_add(order, a);
  }
  if (geometry->size <= REINS_MOST_FOR_SOME_CARE) {
    g_array_sort_with_data(order, compare_turns, (gpointer)system);
    for (guint v = 0; v < reins_system_n_vertices(system); v++)
      g_ptr_array_add(ends, g_array_new(FALSE, FALSE, sizeof(ReinsPoint)));
  }

  Router router = {geometry, twin, middle, ends->len ? (GArray **)ends->pdata : NULL,
                   ends->len && geometry->size <= REINS_MOST_FOR_FULL_CARE};
  router.bows_widely = router.full_care && !reins_geometry_is_dense(geometry);
  for (guint i = 0; i < order->len && !reins_progress_stopped(progress); i++) {
    guint a = reins_indices_at(order, i);
    if (reins_system_arc(system, a)->tail == reins_system_arc(system, a)->head)
      route_loop(&router, a);
    else
      route_arc(&router, a);
  }
}
