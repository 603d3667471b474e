#include "solve/sensitivity/potentials.h"

typedef struct {
  ReinsResidualNetwork *network;
  guint *last_arc; /* by node: the arc that last lowered it, or REINS_NONE */
  guint8 *is_due;
  GArray *due; /* the nodes of the next pass */
} Labelling;

static void
make_due(Labelling *self, guint node)
{
  if (!self->is_due[node])
    reins_indices_add(self->due, node);
  self->is_due[node] = TRUE;
}

static void
scan(Labelling *self, guint node)
{
  ReinsResidualNetwork *network = self->network;
  self->is_due[node] = FALSE;
  for (guint i = network->start[node]; i < network->start[node + 1]; i++) {
    const ReinsResidualArc *arc = reins_residual_arc(network, network->arcs_from[i]);
    ReinsUnits label = network->potentials[node] + arc->weight;
    if (arc->room > 0 && label < network->potentials[arc->head]) {
      network->potentials[arc->head] = label;
      self->last_arc[arc->head] = network->arcs_from[i];
      make_due(self, arc->head);
    }
  }
}

static void
cancel_cycle(Labelling *self, guint node)
{
  while (self->last_arc[node] != REINS_NONE) {
    guint arc = self->last_arc[node];
    reins_residual_push(self->network, arc);
    self->last_arc[node] = REINS_NONE;
    make_due(self, node);
    node = reins_residual_tail(self->network, arc);
  }
}

static void
cancel_cycles(Labelling *self)
{
  g_autofree guint *walk = reins_index_map_new(self->network->n_nodes);
  for (guint first = 0; first < self->network->n_nodes; first++) {
    guint node = first;
    for (; walk[node] == REINS_NONE && self->last_arc[node] != REINS_NONE;
         node = reins_residual_tail(self->network, self->last_arc[node]))
      walk[node] = first;
    if (walk[node] == first)
      cancel_cycle(self, node);
  }
}

gboolean
reins_find_potentials(ReinsResidualNetwork *network, ReinsProgress *progress)
{
  guint n = network->n_nodes;
  g_autofree guint *last_arc = reins_index_map_new(n);
  g_autofree guint8 *is_due = g_new0(guint8, n);
  Labelling self = {network, last_arc, is_due, reins_indices_new()};
  network->potentials = g_new0(ReinsUnits, n);
  for (guint node = 0; node < n; node++)
    make_due(&self, node);

  for (guint n_scanned = 0; self.due->len > 0 && !reins_progress_stopped(progress);) {
    g_autoptr(GArray) pass = self.due;
    self.due = reins_indices_new();
    for (guint i = 0; i < pass->len; i++)
      scan(&self, reins_indices_at(pass, i));
    n_scanned += pass->len;
    if (n_scanned >= n) {
      cancel_cycles(&self);
      n_scanned = 0;
    }
  }
  g_autoptr(GArray) left = self.due;
  return left->len == 0;
}
