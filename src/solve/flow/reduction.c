#include "solve/flow/reduction.h"

#include "base/error.h"
#include "solve/required.h"

#include <glib/gi18n.h>

#define MOST_INPUTS_NAMED 12

typedef struct {
  ReinsReduction *reduction;
  guint8 *waiting;              /* missable, and not yet added */
  guint *tail_slot, *last_slot; /* by vertex: its slot as a tail, and the last of its others */
  guint8 *shared;
  const ReinsMatching *within_sources; /* maximum, on the source SCCs' own edges */
} Layout;

static gboolean
is_matched_by_link(const ReinsAnalysis *analysis, guint state)
{
  const ReinsDigraph *digraph = analysis->digraph;
  const guint *head_from = analysis->controllability->matching->head_from;
  for (guint i = digraph->in_links[state]; i < digraph->in.start[state + 1]; i++)
    if (head_from[digraph->in.other[i]] == state)
      return TRUE;
  return FALSE;
}

/* The analysis has a matching with the fewest links, so its edges are a maximum matching. Returns
 * how many arcs enter the states that it marks. */
static guint
mark_missable(const ReinsAnalysis *analysis, guint8 *missable, ReinsProgress *progress)
{
  const ReinsDigraph *digraph = analysis->digraph;
  const guint *head_from = analysis->controllability->matching->head_from;
  g_autofree guint *queue = g_new(guint, digraph->n_states + 1);
  guint length = 0, n_arcs = 0;
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (is_matched_by_link(analysis, v)) {
      missable[v] = TRUE;
      queue[length++] = v;
    }
  for (guint next = 0; next < length; next++) {
    if (reins_stopped_at(progress, next))
      break;
    guint head = queue[next];
    n_arcs += digraph->in.start[head + 1] - digraph->in.start[head];
    for (guint i = digraph->in.start[head]; i < digraph->in_links[head]; i++) {
      guint rival = head_from[digraph->in.other[i]];
      if (!missable[rival]) {
        missable[rival] = TRUE;
        queue[length++] = rival;
      }
    }
  }
  return n_arcs;
}

static guint
find_slot(Layout *layout, guint vertex, guint exit)
{
  ReinsReduction *self = layout->reduction;
  guint *last =
      exit == REINS_EXIT_OF_TAIL ? &layout->tail_slot[vertex] : &layout->last_slot[vertex];
  if (*last != REINS_NONE && self->slots[*last].exit == exit)
    return *last;
  layout->shared[vertex] =
      layout->tail_slot[vertex] != REINS_NONE || layout->last_slot[vertex] != REINS_NONE;
  self->n_tails += exit == REINS_EXIT_OF_TAIL;
  self->slots[self->n_slots] = (ReinsSlot){vertex, exit};
  return *last = self->n_slots++;
}

/* The states of one group must be added one after another. */
static void
add_state(Layout *layout, guint vertex, guint exit)
{
  ReinsReduction *self = layout->reduction;
  const ReinsDigraph *digraph = self->analysis->digraph;
  if (!layout->waiting[vertex])
    return;
  layout->waiting[vertex] = FALSE;
  for (guint i = digraph->in.start[vertex]; i < digraph->in.start[vertex + 1]; i++) {
    guint arc = digraph->in.arc[i];
    gboolean is_paid =
        i >= digraph->in_links[vertex] && !reins_system_is_required(self->analysis->system, arc);
    self->costs[self->n_options] =
        is_paid ? reins_system_arc(self->analysis->system, arc)->cost : 0;
    self->options[self->n_options++] = (ReinsOption){
        arc, find_slot(layout, digraph->in.other[i], is_paid ? exit : REINS_EXIT_OF_TAIL)};
  }
  self->vertex_of_state[self->n_states++] = vertex;
  self->start[self->n_states] = self->n_options;
}

/* An SCC that its own edges cannot match is left for the common group. */
static void
add_source(Layout *layout, guint source)
{
  ReinsReduction *self = layout->reduction;
  const ReinsAnalysis *analysis = self->analysis;
  const ReinsSccs *sccs = analysis->sccs;
  for (guint i = sccs->start[source]; i < sccs->start[source + 1]; i++)
    if (layout->within_sources->arc_into[sccs->members[i]] == REINS_NONE)
      return;

  ReinsGate gate = {source, self->n_slots, 0,
                    reins_system_arc(analysis->system, analysis->cheapest_link[source])->cost};
  guint n_before = self->n_states;
  for (guint i = sccs->start[source]; i < sccs->start[source + 1]; i++)
    add_state(layout, sccs->members[i], self->n_gates);
  gate.end_slot = self->n_slots;
  if (self->n_states > n_before) {
    self->gates[self->n_gates++] = gate;
  } else {
    self->n_settled++;
    self->settled_cost += gate.cheapest;
  }
}

ReinsReduction *
reins_reduction_new(const ReinsAnalysis *analysis, ReinsProgress *progress)
{
  return reins_reduction_new_assuming(analysis, NULL, progress);
}

ReinsReduction *
reins_reduction_new_assuming(const ReinsAnalysis *analysis, const guint8 *entered,
                             ReinsProgress *progress)
{
  reins_progress_report(progress, _("Reducing the system"), REINS_PROGRESS_UNKNOWN);
  const ReinsDigraph *digraph = analysis->digraph;
  guint n = digraph->n_vertices;
  const ReinsSccs *sccs = analysis->sccs;
  g_autoptr(ReinsMatching) within_sources = reins_matching_new(digraph);
  if (!reins_matching_grow_from(within_sources, digraph, sccs->members,
                                sccs->start[sccs->n_sources], progress))
    return NULL;

  g_autofree guint8 *missable = g_new0(guint8, n + 1);
  g_autofree guint8 *shared = g_new0(guint8, n + 1);
  g_autofree guint *tail_slot = reins_index_map_new(n);
  g_autofree guint *last_slot = reins_index_map_new(n);
  guint n_options = mark_missable(analysis, missable, progress);
  if (reins_progress_stopped(progress))
    return NULL;

  g_autoptr(ReinsReduction) self = g_atomic_rc_box_new0(ReinsReduction);
  self->analysis = reins_analysis_ref(analysis);
  self->vertex_of_state = g_new(guint, digraph->n_states + 1);
  self->start = g_new0(guint, digraph->n_states + 1);
  self->options = g_new(ReinsOption, n_options + 1);
  self->costs = g_new(double, n_options + 1);
  self->slots = g_new0(ReinsSlot, n_options + 1);
  self->gates = g_new(ReinsGate, analysis->sccs->n_sources + 1);
  self->shared_inputs = reins_indices_new();
  ReinsRequired required = reins_required_total(analysis);
  self->n_settled = required.count;
  self->settled_cost = required.cost;

  Layout layout = {self, missable, tail_slot, last_slot, shared, within_sources};
  for (guint source = 0; source < analysis->sccs->n_sources; source++) {
    if (reins_stopped_at(progress, source))
      return NULL;
    if ((!entered || !entered[source]) && !reins_required_enters(analysis, source))
      add_source(&layout, source);
  }
  for (guint v = 0; v < n; v++) {
    if (reins_stopped_at(progress, v))
      return NULL;
    add_state(&layout, v, REINS_EXIT_TO_HUB);
  }
  g_assert(self->n_options == n_options);
  for (guint v = 0; v < n; v++)
    if (shared[v])
      reins_indices_add(self->shared_inputs, v);
  return g_steal_pointer(&self);
}

ReinsReduction *
reins_reduction_ref(const ReinsReduction *self)
{
  return g_atomic_rc_box_acquire((ReinsReduction *)self);
}

static void
reduction_clear(gpointer data)
{
  ReinsReduction *self = data;
  reins_analysis_unref(self->analysis);
  g_free(self->vertex_of_state);
  g_free(self->start);
  g_free(self->options);
  g_free(self->costs);
  g_free(self->slots);
  g_free(self->gates);
  g_array_unref(self->shared_inputs);
}

void
reins_reduction_unref(ReinsReduction *self)
{
  g_atomic_rc_box_release_full(self, reduction_clear);
}

static char *
name_inputs(const ReinsSystem *system, const GArray *inputs)
{
  const char *comma = C_("between names in a list", ", ");
  GString *names = g_string_new(NULL);
  for (guint i = 0; i < MIN(inputs->len, MOST_INPUTS_NAMED); i++)
    g_string_append_printf(names, "%s%s", i > 0 ? comma : "",
                           reins_system_name(system, reins_indices_at(inputs, i)));
  if (inputs->len > MOST_INPUTS_NAMED)
    g_string_append_printf(names, "%s…", comma);
  return g_string_free(names, FALSE);
}

static gboolean
refuse_mixed_inputs(const ReinsReduction *self, GError **error)
{
  g_autoptr(GArray) mixed = reins_indices_new();
  for (guint i = 0; i < self->shared_inputs->len; i++)
    if (reins_required_is_mixed(self->analysis, reins_indices_at(self->shared_inputs, i)))
      reins_indices_add(mixed, reins_indices_at(self->shared_inputs, i));
  g_autofree char *names = name_inputs(self->analysis->system, mixed);
  return mixed->len == 0 ||
         reins_fail(error, REINS_ERROR_NOT_APPLICABLE,
                    /* Translators: %s is one or more names of inputs or outputs. */
                    _("The flow method is not exact here, because only some links of %s are "
                      "required. The other methods apply."),
                    names);
}

gboolean
reins_reduction_require_exact(const ReinsReduction *self, GError **error)
{
  guint count = self->shared_inputs->len;
  if (count == 0)
    return TRUE;
  if (!refuse_mixed_inputs(self, error))
    return FALSE;
  g_autofree char *names = name_inputs(self->analysis->system, self->shared_inputs);
  return reins_fail(
      error, REINS_ERROR_NOT_APPLICABLE,
      REINS_BY_SIDE(
          self->analysis->side,
          ngettext("The flow method is not exact here, because %u input has links both "
                   "into a source SCC and outside it: %s. The other methods apply.",
                   "The flow method is not exact here, because %u inputs have links both "
                   "into a source SCC and outside it: %s. The other methods apply.",
                   count),
          ngettext("The flow method is not exact here, because %u output has links both from a "
                   "sink SCC and from outside it: %s. The other methods apply.",
                   "The flow method is not exact here, because %u outputs have links both from a "
                   "sink SCC and from outside it: %s. The other methods apply.",
                   count)),
      count, names);
}

guint
reins_reduction_find_option(const ReinsReduction *self, guint state, const guint *arc_into)
{
  guint option = self->start[state];
  while (self->options[option].arc != arc_into[self->vertex_of_state[state]])
    option++;
  return option;
}

guint
reins_reduction_count_clashes(const ReinsReduction *self, const guint *option_of_state)
{
  g_autofree guint8 *taken = g_new0(guint8, self->analysis->digraph->n_vertices + 1);
  guint count = 0;
  for (guint s = 0; s < self->n_states; s++) {
    guint vertex = self->slots[self->options[option_of_state[s]].slot].vertex;
    count += taken[vertex];
    taken[vertex] = TRUE;
  }
  return count;
}

guint *
reins_reduction_expand(const ReinsReduction *self, const guint *option_of_state)
{
  const ReinsAnalysis *analysis = self->analysis;
  guint *arc_into = g_memdup2(analysis->controllability->matching->arc_into,
                              analysis->digraph->n_vertices * sizeof(guint));
  for (guint s = 0; s < self->n_states; s++)
    arc_into[self->vertex_of_state[s]] = self->options[option_of_state[s]].arc;
  return arc_into;
}

guint *
reins_reduction_repair(const ReinsReduction *self, const guint *option_of_state,
                       ReinsProgress *progress)
{
  const ReinsDigraph *digraph = self->analysis->digraph;
  g_autofree guint *arc_into = reins_reduction_expand(self, option_of_state);
  g_autofree guint *head_from = reins_index_map_new(digraph->n_vertices);
  gboolean covers_all = TRUE;
  for (guint s = 0; s < self->n_states; s++) {
    guint tail = self->slots[self->options[option_of_state[s]].slot].vertex;
    if (head_from[tail] == REINS_NONE) {
      head_from[tail] = self->vertex_of_state[s];
    } else {
      arc_into[self->vertex_of_state[s]] = REINS_NONE;
      covers_all = FALSE;
    }
  }
  /* The other states need no entry in head_from: no arc into a missable state leaves their tails.
   */
  ReinsMatching matching = {0, arc_into, head_from};
  return covers_all || reins_matching_grow(&matching, digraph, TRUE, progress)
             ? g_steal_pointer(&arc_into)
             : NULL;
}
