#include "model/binding.h"

#include "model/projection.h"

static gboolean
match_vertices(ReinsBinding *self, const ReinsSystem *system)
{
  g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; i < self->model->dynamics.quantities->len; i++)
    g_hash_table_insert(by_name, (char *)reins_model_quantity(self->model, i)->name,
                        GUINT_TO_POINTER(i + 1));
  guint n_states = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    guint index = GPOINTER_TO_UINT(g_hash_table_lookup(by_name, reins_system_name(system, v))) - 1;
    ReinsVertexKind kind = reins_system_drawn_kind(system, reins_system_vertex_kind(system, v));
    if (index == REINS_NONE ? kind == REINS_STATE
                            : kind != reins_model_quantity(self->model, index)->kind)
      return FALSE;
    n_states += kind == REINS_STATE;
    self->quantity_of[v] = index;
    if (index != REINS_NONE)
      self->vertex_of[index] = v;
  }
  return n_states == self->model->n_states;
}

static gpointer
key_of(guint tail, guint head)
{
  return GSIZE_TO_POINTER((gsize)tail << 32 | head);
}

/* An arc belongs to its input or output, and an edge to the state with the higher number. */
static guint
owner_of(const ReinsJacobianEntry *entry)
{
  return MAX(entry->tail, entry->head);
}

static void
mark_idle_terminals(ReinsBinding *self)
{
  const ReinsModel *model = self->model;
  for (guint i = 0; i < model->entries->len; i++)
    self->lacks_links[owner_of(reins_model_entry(model, i))] =
        model->has_operating_point && owner_of(reins_model_entry(model, i)) >= model->n_states;
  for (guint i = 0; i < model->entries->len; i++)
    if (reins_model_entry(model, i)->at_point != REINS_ZERO)
      self->lacks_links[owner_of(reins_model_entry(model, i))] = FALSE;
}

static gboolean
match_arcs(ReinsBinding *self, const ReinsSystem *system)
{
  guint n_quantities = self->model->dynamics.quantities->len;
  g_autoptr(GHashTable) wanted = g_hash_table_new(NULL, NULL);
  g_autofree guint *n_wanted = g_new0(guint, n_quantities), *n_drawn = g_new0(guint, n_quantities);
  for (guint i = 0; i < self->model->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(self->model, i);
    if (entry->at_point != REINS_ZERO || self->lacks_links[owner_of(entry)])
      n_wanted[owner_of(entry)] += g_hash_table_add(wanted, key_of(entry->tail, entry->head));
  }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    guint tail = self->quantity_of[reins_system_drawn_tail(system, a)];
    guint head = self->quantity_of[reins_system_drawn_head(system, a)];
    if (MAX(tail, head) == REINS_NONE)
      continue;
    self->lacks_links[MAX(tail, head)] = FALSE;
    if (reins_system_arc(system, a)->flags & REINS_ARC_OFF)
      continue;
    if (!g_hash_table_contains(wanted, key_of(tail, head)))
      return FALSE;
    n_drawn[MAX(tail, head)]++;
  }
  for (guint i = 0; i < n_quantities; i++)
    if (n_drawn[i] != n_wanted[i] && (i < self->model->n_states || n_drawn[i] > 0))
      return FALSE;
  return TRUE;
}

ReinsBinding *
reins_binding_new(const ReinsSystem *system)
{
  if (!system->model)
    return NULL;
  g_autoptr(ReinsBinding) self = g_new(ReinsBinding, 1);
  *self = (ReinsBinding){system->model, reins_index_map_new(reins_system_n_vertices(system)),
                         reins_index_map_new(system->model->dynamics.quantities->len),
                         g_new0(guint8, system->model->dynamics.quantities->len)};
  mark_idle_terminals(self);
  return match_vertices(self, system) && match_arcs(self, system) ? g_steal_pointer(&self) : NULL;
}

void
reins_binding_free(ReinsBinding *self)
{
  g_free(self->quantity_of);
  g_free(self->vertex_of);
  g_free(self->lacks_links);
  g_free(self);
}

ReinsSystem *
reins_binding_add_links(const ReinsBinding *self, const ReinsSystem *drawing)
{
  ReinsSystem *copy = reins_system_copy(drawing);
  for (guint i = 0; i < self->model->entries->len; i++) {
    const ReinsJacobianEntry *entry = reins_model_entry(self->model, i);
    ReinsArc link = {self->vertex_of[entry->tail], self->vertex_of[entry->head], 1};
    if (self->lacks_links[owner_of(entry)] && self->vertex_of[owner_of(entry)] != REINS_NONE)
      reins_system_add_arc(copy, &link);
  }
  return copy;
}
