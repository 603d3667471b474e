#include "layout/adjust.h"

#include "base/error.h"
#include "layout/diagram.h"
#include "layout/order.h"

#include <glib/gi18n.h>

#define CLOSEST_GAP 24.0 /* an arrow still shows in it */
#define PARTING_ROUNDS 40
#define LEAST_GAIN 0.97 /* of the spread, for tightening to be worth it */
#define LEAST_SIDE 320.0
#define DIRECTIONS 12

typedef struct {
  ReinsSketch *sketch;
  ReinsDiagram *diagram;
  guint8 *moves;        /* by node */
  ReinsPoint *was, *at; /* by node */
  ReinsBox box;         /* around the centres of those that move, as they were */
  gboolean is_rigid;    /* those that move do so as one */
} Adjuster;

static Adjuster
adjuster_for(const ReinsSystem *system, const guint8 *moves, ReinsProgress *progress)
{
  Adjuster self = {reins_sketch_new(system, &REINS_USUAL_GOAL, FALSE, progress),
                   .box = REINS_EMPTY_BOX};
  self.diagram = reins_diagram_new(self.sketch);
  self.moves = g_new0(guint8, self.diagram->n_nodes + 1);
  self.was = reins_diagram_new_layout(self.diagram, NULL);
  for (guint v = 0; v < self.diagram->n_nodes; v++) {
    self.was[v] = reins_system_position(system, self.diagram->nodes[v].vertex);
    self.moves[v] = !moves || moves[self.diagram->nodes[v].vertex];
    self.box = self.moves[v] ? reins_box_include(self.box, self.was[v]) : self.box;
  }
  self.at = reins_diagram_new_layout(self.diagram, self.was);
  return self;
}

static void
adjuster_clear(Adjuster *self)
{
  reins_diagram_free(self->diagram);
  reins_sketch_free(self->sketch);
  g_free(self->moves);
  g_free(self->was);
  g_free(self->at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Adjuster, adjuster_clear)

/* The node that @vertex moves with: its own, or for a stub its state's. */
static guint
carrier_of(const Adjuster *self, guint vertex)
{
  return self->diagram->node_of[reins_sketch_carrier(self->sketch, vertex)];
}

static ReinsSystem *
apply(const Adjuster *self, const ReinsSystem *system)
{
  ReinsSystem *result = reins_system_copy(system);
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    guint node = carrier_of(self, v);
    ReinsPoint to = reins_point_add(reins_system_position(system, v),
                                    reins_point_sub(self->at[node], self->was[node]));
    if (self->moves[node])
      reins_system_set_position(result, v, (ReinsPoint){round(to.x), round(to.y)});
  }
  return result;
}

/* A pair may stay as close as it was, or as a new layout of both has put it. */
static gboolean
is_excused(const Adjuster *self, guint v, guint w, double gap)
{
  const ReinsNode *nodes = self->diagram->nodes;
  if (self->is_rigid)
    return self->moves[v] && self->moves[w];
  return gap + 0.01 >=
         reins_node_gap(&nodes[v], &nodes[w], reins_point_sub(self->was[v], self->was[w]));
}

/* Counts the pairs that have come too close, and if @parts, pushes them apart. It sweeps from left
 * to right, so that only pairs in about the same column are compared. */
static guint
find_clashes(const Adjuster *self, gboolean parts)
{
  guint n = self->diagram->n_nodes, count = 0;
  const ReinsNode *nodes = self->diagram->nodes;
  g_autofree double *left = g_new0(double, n + 1);
  for (guint v = 0; v < n; v++)
    left[v] = self->at[v].x - reins_node_half(&nodes[v]).x;
  g_autofree guint *order = reins_order_nodes(n, left);
  for (guint i = 0; i < n && !reins_stopped_at(self->sketch->progress, i); i++) {
    guint v = order[i];
    double right = left[v] + 2 * reins_node_half(&nodes[v]).x + CLOSEST_GAP;
    for (guint j = i + 1; j < n && left[order[j]] < right; j++) {
      guint w = order[j], movers = self->moves[v] + self->moves[w];
      double gap = reins_node_gap(&nodes[v], &nodes[w], reins_point_sub(self->at[v], self->at[w]));
      if (gap >= CLOSEST_GAP || movers == 0 || is_excused(self, v, w, gap))
        continue;
      count++;
      ReinsPoint away = reins_point_direction(self->at[v], self->at[w]);
      double push = parts ? (CLOSEST_GAP - gap + 1) / movers : 0;
      self->at[v] = reins_point_step(self->at[v], away, -push * self->moves[v]);
      self->at[w] = reins_point_step(self->at[w], away, push * self->moves[w]);
    }
  }
  return count;
}

static ReinsPoint
stretched(const Adjuster *self, ReinsPoint point, ReinsPoint factor)
{
  ReinsPoint middle = reins_box_centre(self->box), from = reins_point_sub(point, middle);
  return (ReinsPoint){middle.x + from.x * factor.x, middle.y + from.y * factor.y};
}

/* How far those that move are from their middle, in all. */
static double
spread_of(const Adjuster *self, const ReinsPoint *at)
{
  double sum = 0;
  for (guint v = 0; v < self->diagram->n_nodes; v++)
    sum += self->moves[v] * reins_point_distance(at[v], reins_box_centre(self->box));
  return sum;
}

static gboolean
try_stretch(const Adjuster *self, ReinsPoint factor, guint parting_rounds)
{
  for (guint v = 0; v < self->diagram->n_nodes; v++)
    self->at[v] = self->moves[v] ? stretched(self, self->was[v], factor) : self->was[v];
  while (find_clashes(self, parting_rounds > 0) > 0)
    if (parting_rounds-- == 0)
      return FALSE;
  double gain = spread_of(self, self->at) / spread_of(self, self->was);
  return gain < LEAST_GAIN || gain > 1 / LEAST_GAIN;
}

ReinsSystem *
reins_layout_scale(const ReinsSystem *system, const guint8 *moves, double factor,
                   ReinsProgress *progress, GError **error)
{
  g_auto(Adjuster) self = adjuster_for(system, moves, progress);
  /* Rows and columns stay in line unless vertices are pushed, so that is tried late. */
  const struct {
    ReinsPoint factor;
    guint parting_rounds;
  } tries[] = {{{factor, factor}},
               {{sqrt(factor), sqrt(factor)}},
               {{factor, 1}},
               {{1, factor}},
               {{factor, factor}, PARTING_ROUNDS}};
  gsize i = 0;
  while (i < G_N_ELEMENTS(tries) && !try_stretch(&self, tries[i].factor, tries[i].parting_rounds))
    i++;
  if (!reins_progress_check(progress, error))
    return NULL;
  if (i == G_N_ELEMENTS(tries)) {
    reins_fail(error, REINS_ERROR_NOT_APPLICABLE, "%s",
               factor < 1 ? _("The vertices cannot be closer without overlapping")
                          : _("There is no room to move the vertices further apart"));
    return NULL;
  }
  ReinsSystem *result = apply(&self, system);
  for (guint k = 0; !moves && k < reins_system_n_notes(result); k++) {
    ReinsNote *note = reins_system_note(result, k);
    ReinsPoint to = stretched(&self, (ReinsPoint){note->x, note->y}, tries[i].factor);
    note->x = CLAMP(round(to.x), -REINS_MAX_COORDINATE, REINS_MAX_COORDINATE);
    note->y = CLAMP(round(to.y), -REINS_MAX_COORDINATE, REINS_MAX_COORDINATE);
  }
  return result;
}

/* What moves, as a system that is drawn in the same way. @index_in gets each vertex's row in it. */
static ReinsSystem *
extract(const Adjuster *self, const ReinsSystem *system, guint *index_in)
{
  ReinsSystem *part = reins_system_new();
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (self->moves[carrier_of(self, v)])
      index_in[v] = reins_system_add_vertex(part, reins_system_vertex(system, v));
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArc arc = *reins_system_arc(system, a);
    arc.tail = index_in[arc.tail];
    arc.head = index_in[arc.head];
    if (arc.tail != REINS_NONE && arc.head != REINS_NONE)
      reins_system_add_arc(part, &arc);
  }
  for (ReinsConvention convention = 0; convention < REINS_N_CONVENTIONS; convention++)
    reins_convention_remember(part, convention, self->sketch->conventions.on[convention]);
  return part;
}

static void
set_down(const Adjuster *self, const ReinsPoint *shape, ReinsPoint centre, ReinsPoint mirror)
{
  for (guint v = 0; v < self->diagram->n_nodes; v++)
    if (self->moves[v])
      self->at[v] =
          (ReinsPoint){centre.x + mirror.x * shape[v].x, centre.y + mirror.y * shape[v].y};
}

static double
total_length(const Adjuster *self)
{
  double sum = 0;
  for (guint e = 0; e < self->diagram->n_edges; e++)
    sum += reins_point_distance(self->at[self->diagram->edges[e].tail],
                                self->at[self->diagram->edges[e].head]);
  return sum;
}

/* Searches rings around the old middle. On the first with room, the shortest edges decide. */
static void
find_room(const Adjuster *self, const ReinsPoint *shape, guint n_mirrors)
{
  static const ReinsPoint mirrors[] = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}};
  ReinsPoint centre = reins_box_centre(self->box), best = centre, best_mirror = mirrors[0];
  double least = INFINITY;
  for (guint ring = 0; isinf(least) && !reins_progress_stopped(self->sketch->progress); ring++)
    for (guint i = 0; i < (ring > 0 ? DIRECTIONS : 1) * n_mirrors; i++) {
      guint direction = i / n_mirrors;
      ReinsPoint spot =
          reins_point_step(centre, reins_point_polar(2 * G_PI * direction / DIRECTIONS),
                           100 * (pow(1.25, ring) - 1));
      set_down(self, shape, spot, mirrors[i % n_mirrors]);
      double length = total_length(self);
      if (length < least - 1 && find_clashes(self, FALSE) == 0) {
        least = length;
        best = spot;
        best_mirror = mirrors[i % n_mirrors];
      }
    }
  set_down(self, shape, best, best_mirror);
}

ReinsSystem *
reins_layout_part(const ReinsSystem *system, const guint8 *moves, ReinsLayoutStyle style,
                  ReinsProgress *progress, GError **trouble)
{
  g_auto(Adjuster) self = adjuster_for(system, moves, progress);
  if (reins_box_is_empty(self.box))
    return reins_system_copy(system);
  g_autofree guint *index_in = reins_index_map_new(reins_system_n_vertices(system));
  g_autoptr(ReinsSystem) part = extract(&self, system, index_in);
  ReinsPoint size = reins_box_size(reins_box_grow(self.box, 3 * REINS_STATE_RADIUS));
  ReinsLayoutGoal own = {style, {fmax(size.x, LEAST_SIDE), fmax(size.y, LEAST_SIDE)}};
  g_autoptr(ReinsSystem) placed = reins_layout_for(part, REINS_LAYOUT_ALL, &own, progress, trouble);
  if (!placed)
    return NULL;

  g_autofree ReinsPoint *shape = reins_diagram_new_layout(self.diagram, NULL);
  ReinsBox box = REINS_EMPTY_BOX;
  for (guint v = 0; v < self.diagram->n_nodes; v++)
    if (self.moves[v]) {
      shape[v] = reins_system_position(placed, index_in[self.diagram->nodes[v].vertex]);
      box = reins_box_include(box, shape[v]);
    }
  for (guint v = 0; v < self.diagram->n_nodes; v++)
    shape[v] = reins_point_sub(shape[v], reins_box_centre(box));
  gboolean is_layered = style == REINS_LAYOUT_ACROSS || style == REINS_LAYOUT_DOWN;
  self.is_rigid = TRUE;
  find_room(&self, shape, is_layered ? 1 : 4);
  if (reins_progress_stopped(progress))
    return NULL;

  ReinsSystem *result = apply(&self, system);
  for (guint a = 0; a < reins_system_n_arcs(result); a++) {
    ReinsArc *arc = reins_system_arc(result, a);
    if (index_in[arc->tail] != REINS_NONE || index_in[arc->head] != REINS_NONE)
      reins_arc_forget_hand_work(arc);
  }
  return result;
}
