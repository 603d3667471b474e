#include "teach/steering/realisation.h"

#include "analysis/kalman.h"
#include "base/error.h"
#include "solve/selection.h"
#include "teach/model-verdict.h"
#include "teach/steering/linearisation.h"

#include <glib/gi18n.h>
#include <math.h>

#define RESOLUTION 1e6
#define MOST_DRAWS 100

char *
reins_setting_key(const ReinsSystem *drawing, ReinsItem item)
{
  if (item.table == REINS_VERTICES)
    return g_strconcat("\n", reins_system_name(drawing, item.index), NULL);
  const ReinsArc *arc = reins_system_arc(drawing, item.index);
  return g_strconcat(reins_system_name(drawing, arc->tail), "\n",
                     reins_system_name(drawing, arc->head), NULL);
}

char *
reins_symbol_key(const ReinsSymbolValue *symbol)
{
  return g_strconcat(symbol->name, "\n", NULL);
}

static void
list_items(ReinsRealisation *self, const ReinsDigraph *digraph)
{
  for (guint v = 0; v < digraph->n_vertices; v++) {
    guint first = digraph->out.start[v], end = digraph->out.start[v + 1];
    if (!digraph->is_state[v] && first == end)
      continue;
    GArray *vertices = digraph->is_state[v] ? self->states : self->terminals;
    self->index_of[v] = vertices->len;
    reins_indices_add(vertices, v);
    for (guint entry = digraph->in.start[v]; entry < digraph->in_links[v]; entry++)
      reins_indices_add(self->arcs, digraph->in.arc[entry]);
  }
  self->n_edges = self->arcs->len;
  for (guint i = 0; i < self->terminals->len; i++) {
    guint v = reins_indices_at(self->terminals, i);
    for (guint entry = digraph->out.start[v]; entry < digraph->out.start[v + 1]; entry++)
      reins_indices_add(self->arcs, digraph->out.arc[entry]);
  }
}

/* Loops damp, and of two opposite edges one is negative, so that the states stay of one size. */
static void
draw_values(ReinsRealisation *self, guint seed, guint draw)
{
  const ReinsSystem *drawing = self->analysis->drawing;
  for (guint i = 0; i < self->arcs->len; i++) {
    guint a = reins_indices_at(self->arcs, i);
    const ReinsArc *arc = reins_system_arc(drawing, a);
    g_autofree char *key = reins_setting_key(drawing, (ReinsItem){REINS_ARCS, a});
    g_autoptr(GRand) rand = g_rand_new_with_seed_array((guint32[]){g_str_hash(key), seed, draw}, 3);
    gboolean is_negative = i < self->n_edges && arc->tail >= arc->head;
    self->values[a] = g_rand_int_range(rand, 5, 21) / (is_negative ? -10.0 : 10.0);
  }
  if (self->model)
    reins_linearisation_draw(self, seed * MOST_DRAWS + draw);
}

/* Evenly spaced, so that the lines end apart, and in a random order (Fisher–Yates). */
static void
draw_goal(ReinsRealisation *self, guint seed)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
  int n = (int)self->states->len;
  for (int row = 0; row < n; row++) {
    int other = g_rand_int_range(rand, 0, row + 1), level = row - n / 2;
    self->goal[row] = self->goal[other];
    self->goal[other] = (level < 0 ? level : level + 1) / 2.0;
  }
}

static void
look_up(const ReinsRealisation *self, GVariant *settings, ReinsItem item, double *value)
{
  g_autofree char *key = reins_setting_key(self->analysis->drawing, item);
  if (g_variant_lookup(settings, key, "d", value))
    *value = round(*value * RESOLUTION) / RESOLUTION;
}

static void
apply_settings(ReinsRealisation *self, GVariant *settings)
{
  for (guint i = 0; i < self->arcs->len; i++) {
    guint a = reins_indices_at(self->arcs, i);
    look_up(self, settings, (ReinsItem){REINS_ARCS, a}, &self->values[a]);
  }
  for (guint row = 0; row < self->states->len; row++)
    look_up(self, settings, (ReinsItem){REINS_VERTICES, reins_indices_at(self->states, row)},
            &self->goal[row]);
  for (guint i = 0; i < self->symbols->len; i++) {
    ReinsSymbolValue *symbol = &g_array_index(self->symbols, ReinsSymbolValue, i);
    g_autofree char *key = reins_symbol_key(symbol);
    if (key)
      g_variant_lookup(settings, key, "d", &symbol->value);
  }
  g_variant_lookup(settings, REINS_HORIZON_KEY, "d", &self->horizon);
}

/* Scaling A and B leaves the rank as it is, so the decimals become integers. */
static guint
find_rank(const ReinsRealisation *self, const ReinsDigraph *digraph)
{
  g_autofree gint64 *integers = g_new0(gint64, reins_system_n_arcs(self->analysis->system) + 1);
  for (guint i = 0; i < self->arcs->len; i++) {
    guint a = reins_indices_at(self->arcs, i);
    integers[a] = llround(self->values[a] * RESOLUTION);
  }
  g_autoptr(ReinsKalman) kalman = reins_kalman_for_values(digraph, integers);
  return kalman->rank;
}

static void
evaluate(ReinsRealisation *self, const ReinsDigraph *digraph)
{
  if (self->model)
    reins_linearisation_evaluate(self);
  else
    self->rank = find_rank(self, digraph);
}

static gboolean
find_generic_rank(ReinsRealisation *self, const ReinsDigraph *digraph, const guint8 *chosen,
                  guint seed, GError **error)
{
  if (!reins_has_own_coefficients(self->analysis)) {
    g_autoptr(ReinsKalman) generic = reins_kalman_new(digraph, seed, NULL, NULL);
    self->generic_rank = generic->rank;
    return TRUE;
  }
  if (!(self->verdict = reins_judge_model(self->analysis, chosen, NULL, error)))
    return FALSE;
  self->model = self->analysis->binding->model;
  self->generic_rank = self->verdict->rank;
  reins_linearisation_list_symbols(self);
  return TRUE;
}

static gboolean
check_limits(const ReinsRealisation *self, GError **error)
{
  if (self->states->len > REINS_MOST_STATES_FOR_STEERING)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      _("The plots are for systems of at most %d states. This one has %u."),
                      REINS_MOST_STATES_FOR_STEERING, self->states->len);
  return self->terminals->len <= REINS_MOST_TERMINALS_FOR_STEERING ||
         reins_fail(error, REINS_ERROR_LIMIT,
                    REINS_BY_SIDE(self->analysis->side,
                                  _("The plots are for at most %d inputs. This system uses %u."),
                                  _("The plots are for at most %d outputs. This system uses %u.")),
                    REINS_MOST_TERMINALS_FOR_STEERING, self->terminals->len);
}

ReinsRealisation *
reins_realisation_new(const ReinsAnalysis *analysis, const guint8 *chosen, guint seed,
                      GVariant *settings, GError **error)
{
  g_autofree guint8 *in_use =
      chosen ? g_memdup2(chosen, reins_system_n_arcs(analysis->system)) : NULL;
  if (in_use && reins_has_own_coefficients(analysis))
    reins_complete_inputs(analysis->system, in_use);
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(analysis->system, in_use);
  g_autoptr(ReinsRealisation) self = g_new0(ReinsRealisation, 1);
  self->analysis = reins_analysis_ref(analysis);
  self->states = reins_indices_new();
  self->terminals = reins_indices_new();
  self->arcs = reins_indices_new();
  self->index_of = reins_index_map_new(digraph->n_vertices);
  self->values = g_new0(double, reins_system_n_arcs(analysis->system) + 1);
  self->symbols = g_array_new(FALSE, FALSE, sizeof(ReinsSymbolValue));
  self->has_values = TRUE;
  list_items(self, digraph);
  if (!check_limits(self, error) || !find_generic_rank(self, digraph, in_use, seed, error))
    return NULL;

  /* With so few digits, the special values come up by chance now and then. */
  guint draw = 0;
  do {
    draw_values(self, seed, draw);
    evaluate(self, digraph);
  } while ((self->rank < self->generic_rank || !self->has_values) && ++draw < MOST_DRAWS);
  draw_goal(self, seed);
  if (settings)
    apply_settings(self, settings);
  evaluate(self, digraph);
  return g_steal_pointer(&self);
}

void
reins_realisation_free(ReinsRealisation *self)
{
  reins_analysis_unref(self->analysis);
  g_array_unref(self->states);
  g_array_unref(self->terminals);
  g_array_unref(self->arcs);
  g_free(self->index_of);
  g_free(self->values);
  g_array_unref(self->symbols);
  g_clear_pointer(&self->verdict, reins_verdict_unref);
  g_free(self);
}
