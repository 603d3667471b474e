/* A new arc enlarges a maximum matching exactly when some maximum matching leaves its head free and
 * some leaves its tail free (Dulmage and Mendelsohn, "Coverings of Bipartite Graphs", 1958). Two
 * searches along alternating paths find those vertices, in O(vertices + arcs). */
#include "analysis/suggestion.h"

#include <glib/gi18n.h>

#define N_DIRECTIONS 16
#define INPUT_DISTANCE 100.0
#define ENOUGH_CLEARANCE 60.0

typedef struct {
  const ReinsAnalysis *analysis;
  guint8 *missable, *spare; /* heads and tails that some maximum matching leaves free */
  guint n_unentered;
} Adviser;

static guint
partner(const ReinsAnalysis *analysis, guint vertex, gboolean as_head)
{
  const ReinsMatching *matching = analysis->controllability->matching;
  if (!as_head)
    return matching->head_from[vertex];
  guint arc = matching->arc_into[vertex];
  return arc == REINS_NONE ? REINS_NONE : reins_system_arc(analysis->system, arc)->tail;
}

/* The heads, or the tails, that alternating paths reach from the unmatched ones. */
static guint8 *
find_free(const ReinsAnalysis *analysis, gboolean heads)
{
  const ReinsDigraph *digraph = analysis->digraph;
  const ReinsAdjacency *arcs = heads ? &digraph->in : &digraph->out;
  guint8 *is_free = g_new0(guint8, digraph->n_vertices + 1);
  g_autoptr(GArray) queue = reins_indices_new();
  for (guint v = 0; v < digraph->n_vertices; v++)
    if ((digraph->is_state[v] || (!heads && digraph->is_input[v])) &&
        partner(analysis, v, heads) == REINS_NONE) {
      is_free[v] = TRUE;
      reins_indices_add(queue, v);
    }
  for (guint next = 0; next < queue->len; next++) {
    guint v = reins_indices_at(queue, next);
    for (guint i = arcs->start[v]; i < arcs->start[v + 1]; i++) {
      guint reached = partner(analysis, arcs->other[i], !heads);
      g_assert(reached != REINS_NONE); /* or the matching would not be maximum */
      if (!is_free[reached]) {
        is_free[reached] = TRUE;
        reins_indices_add(queue, reached);
      }
    }
  }
  return is_free;
}

/* How many of the system's lacks a link mends: 0 where it leaves the first reason as it is. */
static guint
gain(const Adviser *self, guint input, guint state)
{
  const ReinsSccs *sccs = self->analysis->sccs;
  guint scc = sccs->of_vertex[state];
  gboolean enters = scc < sccs->n_sources && self->analysis->cheapest_link[scc] == REINS_NONE;
  gboolean matches = self->missable[state] && (input == REINS_NONE || self->spare[input]);
  return self->n_unentered > 0 && !enters ? 0 : enters + matches;
}

static guint
choose_state(const Adviser *self)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  const ReinsControllability *verdict = self->analysis->controllability;
  guint best = REINS_NONE, most = 0;
  for (guint i = 0; self->n_unentered == 0 && i < verdict->dilation->len; i++)
    if (verdict->matching->arc_into[reins_indices_at(verdict->dilation, i)] == REINS_NONE)
      return reins_indices_at(verdict->dilation, i);
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_state[v] && gain(self, REINS_NONE, v) > most) {
      most = gain(self, REINS_NONE, v);
      best = v;
    }
  return best;
}

static char *
find_fresh_name(const ReinsSystem *system)
{
  char letter = reins_vertex_kinds[reins_system_drawn_kind(system, REINS_INPUT)].letter;
  g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (*reins_system_name(system, v) == letter)
      g_hash_table_add(taken, (gpointer)reins_system_name(system, v));
  for (guint number = 1;; number++) {
    g_autofree char *name = g_strdup_printf("%c%u", letter, number);
    if (!g_hash_table_contains(taken, name))
      return g_steal_pointer(&name);
  }
}

void
reins_suggestion_free(ReinsSuggestion *self)
{
  g_free(self->name);
  g_free(self->label);
  g_free(self);
}

ReinsSuggestion *
reins_suggestion_new(const ReinsAnalysis *analysis, guint input, guint state, guint arc)
{
  const ReinsSystem *system = analysis->system;
  ReinsSuggestion suggestion = {arc != REINS_NONE     ? REINS_SUGGEST_SWITCH_ON
                                : input != REINS_NONE ? REINS_SUGGEST_LINK
                                                      : REINS_SUGGEST_INPUT,
                                state, input, arc,
                                input == REINS_NONE ? find_fresh_name(system) : NULL};
  const char *name = reins_system_name(system, state);
  const char *terminal =
      suggestion.name ? suggestion.name : reins_system_name(system, suggestion.input);
  suggestion.side = analysis->side;
  const char *tail = REINS_BY_SIDE(suggestion.side, terminal, name);
  const char *head = REINS_BY_SIDE(suggestion.side, name, terminal);
  if (suggestion.kind == REINS_SUGGEST_SWITCH_ON)
    /* Translators: a button. The names are those of a link's two ends. */
    suggestion.label = g_strdup_printf(_("Switch On %s → %s"), tail, head);
  else if (suggestion.kind == REINS_SUGGEST_LINK)
    suggestion.label = g_strdup_printf(
        REINS_BY_SIDE(suggestion.side, _("Add Link %s → %s"), _("Add Sensor Link %s → %s")), tail,
        head);
  else
    suggestion.label = g_strdup_printf(
        REINS_BY_SIDE(suggestion.side, _("Add Input %s → %s"), _("Add Output %s → %s")), tail,
        head);
  return g_memdup2(&suggestion, sizeof suggestion);
}

static void
add(const Adviser *self, GPtrArray *suggestions, guint input, guint state, guint arc)
{
  ReinsSuggestion *suggestion = reins_suggestion_new(self->analysis, input, state, arc);
  suggestion->completes =
      gain(self, input, state) == self->n_unentered + self->analysis->controllability->deficiency;
  g_ptr_array_add(suggestions, suggestion);
}

static void
suggest_switch(const Adviser *self, GPtrArray *suggestions)
{
  const ReinsSystem *system = self->analysis->system;
  guint best = REINS_NONE, most = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    if (arc->flags & REINS_ARC_OFF && reins_system_is_link(system, a) &&
        gain(self, arc->tail, arc->head) > most) {
      most = gain(self, arc->tail, arc->head);
      best = a;
    }
  }
  if (most > 0)
    add(self, suggestions, reins_system_arc(system, best)->tail,
        reins_system_arc(system, best)->head, best);
}

/* From the input that mends most, and of those the nearest. */
static void
suggest_link(const Adviser *self, GPtrArray *suggestions, guint state)
{
  const ReinsSystem *system = self->analysis->system;
  g_autofree guint8 *linked = g_new0(guint8, reins_system_n_vertices(system));
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    linked[reins_system_arc(system, a)->tail] |= reins_system_arc(system, a)->head == state;

  guint best = REINS_NONE, most = 0;
  double nearest = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    guint mended = reins_system_is_input(system, v) && !linked[v] ? gain(self, v, state) : 0;
    double distance = reins_point_distance(reins_system_position(system, v),
                                           reins_system_position(system, state));
    if (mended > most || (mended == most && distance < nearest && most > 0)) {
      best = v;
      most = mended;
      nearest = distance;
    }
  }
  if (best != REINS_NONE)
    add(self, suggestions, best, state, REINS_NONE);
}

GPtrArray *
reins_suggest(const ReinsAnalysis *analysis)
{
  GPtrArray *suggestions = g_ptr_array_new_with_free_func((GDestroyNotify)reins_suggestion_free);
  if (analysis->controllability->controllable)
    return suggestions;
  g_autofree guint8 *missable = find_free(analysis, TRUE);
  g_autofree guint8 *spare = find_free(analysis, FALSE);
  Adviser adviser = {analysis, missable, spare};
  for (guint source = 0; source < analysis->sccs->n_sources; source++)
    adviser.n_unentered += analysis->cheapest_link[source] == REINS_NONE;

  guint state = choose_state(&adviser);
  suggest_switch(&adviser, suggestions);
  suggest_link(&adviser, suggestions, state);
  add(&adviser, suggestions, REINS_NONE, state, REINS_NONE);
  return suggestions;
}

/* How far an input at @spot, and its link to @state, keep from the vertices in @near. */
static double
clearance(const ReinsSystem *system, const GArray *near, guint state, ReinsPoint spot)
{
  ReinsPoint head = reins_system_position(system, state);
  double least = ENOUGH_CLEARANCE;
  for (guint i = 0; i < near->len; i++) {
    ReinsPoint other = reins_system_position(system, reins_indices_at(near, i));
    least = MIN(least, reins_point_segment_distance(other, spot, head));
  }
  return least;
}

/* In free space beside @state, if it can be to its left for an input, and to its right for an
 * output. */
static ReinsPoint
find_spot(const ReinsSystem *system, guint state)
{
  ReinsPoint centre = reins_system_position(system, state), best = centre;
  g_autoptr(GArray) near = reins_indices_new();
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (v != state && reins_point_distance(reins_system_position(system, v), centre) <
                          INPUT_DISTANCE + ENOUGH_CLEARANCE)
      reins_indices_add(near, v);

  double best_score = -INFINITY;
  for (int i = 0; i < N_DIRECTIONS; i++) {
    ReinsPoint away = reins_point_polar(2 * G_PI * i / N_DIRECTIONS);
    ReinsPoint spot = reins_point_step(centre, away, INPUT_DISTANCE);
    double score = clearance(system, near, state, spot) +
                   (reins_system_side(system) == REINS_SENSORS ? away.x : -away.x);
    if (score > best_score) {
      best_score = score;
      best = (ReinsPoint){round(spot.x), round(spot.y)};
    }
  }
  return best;
}

static ReinsSystem *
apply_to_projection(const ReinsSuggestion *self, const ReinsSystem *system)
{
  ReinsSystem *result = reins_system_copy(system);
  guint input = self->input;
  if (self->kind == REINS_SUGGEST_SWITCH_ON) {
    reins_system_arc(result, self->arc)->flags &= ~REINS_ARC_OFF;
    return result;
  }
  if (self->kind == REINS_SUGGEST_INPUT) {
    input =
        reins_system_add_vertex(result, &(ReinsVertex){.name = self->name, .kind = REINS_INPUT});
    if (reins_system_vertex(system, self->state)->placed)
      reins_system_set_position(result, input, find_spot(system, self->state));
  }
  reins_system_add_arc(result, &(ReinsArc){.tail = input, .head = self->state, .cost = 1});
  return result;
}

ReinsSystem *
reins_suggestion_apply(const ReinsSuggestion *self, const ReinsSystem *system)
{
  g_autoptr(ReinsSystem) projection = reins_system_project(system, self->side);
  g_autoptr(ReinsSystem) result = apply_to_projection(self, projection);
  return reins_system_project(result, reins_system_side(system));
}
