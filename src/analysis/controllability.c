#include "analysis/controllability.h"

#define MOST_DILATIONS_TRIED 8

GArray *
reins_find_unreachable(const ReinsDigraph *digraph, const guint8 *chosen)
{
  g_autofree guint8 *reached = g_new0(guint8, digraph->n_vertices + 1);
  g_autofree guint *queue = g_new(guint, digraph->n_vertices + 1);
  guint length = 0;
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_input[v])
      queue[length++] = v;

  for (guint next = 0; next < length; next++) {
    guint tail = queue[next];
    gboolean all_count = !chosen || digraph->is_state[tail];
    for (guint i = digraph->out.start[tail]; i < digraph->out.start[tail + 1]; i++) {
      guint head = digraph->out.other[i];
      if (!reached[head] && (all_count || chosen[digraph->out.arc[i]])) {
        reached[head] = TRUE;
        queue[length++] = head;
      }
    }
  }

  GArray *unreachable = reins_indices_new();
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_state[v] && !reached[v])
      reins_indices_add(unreachable, v);
  return unreachable;
}

/* The states that alternating paths reach from @unmatched, and their in-neighbours. The matching is
 * maximum, so every tail on the way is matched. */
static void
grow_dilation(const ReinsMatching *matching, const ReinsDigraph *digraph, guint unmatched,
              GArray *states, GArray *tails)
{
  g_autofree guint8 *seen = g_new0(guint8, digraph->n_vertices + 1);
  g_array_set_size(states, 0);
  g_array_set_size(tails, 0);
  reins_indices_add(states, unmatched);
  for (guint next = 0; next < states->len; next++) {
    guint head = reins_indices_at(states, next);
    for (guint i = digraph->in.start[head]; i < digraph->in.start[head + 1]; i++) {
      guint tail = digraph->in.other[i];
      if (seen[tail])
        continue;
      seen[tail] = TRUE;
      reins_indices_add(tails, tail);
      reins_indices_add(states, matching->head_from[tail]);
    }
  }
}

/* A small dilation is the easiest to see, so a few are tried. A state that nothing enters comes
 * last: it is also unreachable, and has been named for that. */
static void
find_dilation(ReinsControllability *self, const ReinsDigraph *digraph)
{
  guint best = REINS_NONE, best_size = G_MAXUINT, tries = 0;
  for (guint v = 0; v < digraph->n_vertices && tries < MOST_DILATIONS_TRIED; v++) {
    if (!digraph->is_state[v] || self->matching->arc_into[v] != REINS_NONE)
      continue;
    best = MIN(best, v);
    if (digraph->in.start[v] == digraph->in.start[v + 1])
      continue;
    tries++;
    grow_dilation(self->matching, digraph, v, self->dilation, self->dilation_tails);
    if (self->dilation->len < best_size) {
      best_size = self->dilation->len;
      best = v;
    }
  }
  grow_dilation(self->matching, digraph, best, self->dilation, self->dilation_tails);
  g_assert(self->dilation->len == self->dilation_tails->len + 1);
  reins_indices_sort(self->dilation);
  reins_indices_sort(self->dilation_tails);
}

ReinsControllability *
reins_controllability_new(const ReinsDigraph *digraph, ReinsProgress *progress)
{
  g_autoptr(ReinsControllability) self = g_new0(ReinsControllability, 1);
  self->unreachable = reins_find_unreachable(digraph, NULL);
  self->dilation = reins_indices_new();
  self->dilation_tails = reins_indices_new();
  self->matching = reins_matching_new(digraph);
  if (!reins_matching_grow(self->matching, digraph, FALSE, progress) ||
      !reins_matching_grow(self->matching, digraph, TRUE, progress))
    return NULL;

  self->deficiency = digraph->n_states - self->matching->size;
  self->controllable = self->deficiency == 0 && self->unreachable->len == 0;
  if (self->deficiency > 0)
    find_dilation(self, digraph);
  return g_steal_pointer(&self);
}

void
reins_controllability_free(ReinsControllability *self)
{
  g_array_unref(self->unreachable);
  g_array_unref(self->dilation);
  g_array_unref(self->dilation_tails);
  reins_matching_free(self->matching);
  g_free(self);
}
