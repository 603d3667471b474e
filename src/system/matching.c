#include "system/matching.h"

typedef struct {
  ReinsMatching *matching;
  const ReinsDigraph *digraph;
  const guint *end; /* where each head's usable arcs end */
  guint *level;     /* alternating distance from the unmatched states */
  guint *cursor;
  guint *work; /* the queue while levelling, and the path while augmenting */
} Phase;

ReinsMatching *
reins_matching_new(const ReinsDigraph *digraph)
{
  ReinsMatching *self = g_new0(ReinsMatching, 1);
  self->arc_into = reins_index_map_new(digraph->n_vertices);
  self->head_from = reins_index_map_new(digraph->n_vertices);
  return self;
}

void
reins_matching_free(ReinsMatching *self)
{
  g_free(self->arc_into);
  g_free(self->head_from);
  g_free(self);
}

/* Returns whether any augmenting path is left. */
static gboolean
assign_levels(Phase *phase)
{
  const ReinsDigraph *digraph = phase->digraph;
  guint length = 0;
  gboolean found = FALSE;
  for (guint v = 0; v < digraph->n_vertices; v++) {
    gboolean unmatched = digraph->is_state[v] && phase->matching->arc_into[v] == REINS_NONE;
    phase->level[v] = unmatched ? 0 : REINS_NONE;
    phase->cursor[v] = digraph->in.start[v];
    if (unmatched)
      phase->work[length++] = v;
  }
  for (guint next = 0; next < length; next++) {
    guint head = phase->work[next];
    for (guint i = digraph->in.start[head]; i < phase->end[head]; i++) {
      guint rival = phase->matching->head_from[digraph->in.other[i]];
      if (rival == REINS_NONE) {
        found = TRUE;
      } else if (phase->level[rival] == REINS_NONE) {
        phase->level[rival] = phase->level[head] + 1;
        phase->work[length++] = rival;
      }
    }
  }
  return found;
}

static void
flip_path(Phase *phase, guint depth)
{
  const ReinsAdjacency *in = &phase->digraph->in;
  for (guint step = 0; step < depth; step++) {
    guint head = phase->work[step], entry = phase->cursor[head] - 1;
    phase->matching->arc_into[head] = in->arc[entry];
    phase->matching->head_from[in->other[entry]] = head;
    phase->level[head] = REINS_NONE;
  }
  phase->matching->size++;
}

static void
augment_from(Phase *phase, guint root)
{
  guint depth = 0;
  phase->work[depth++] = root;
  while (depth > 0) {
    guint head = phase->work[depth - 1];
    if (phase->cursor[head] == phase->end[head]) {
      phase->level[head] = REINS_NONE;
      depth--;
      continue;
    }
    guint rival = phase->matching->head_from[phase->digraph->in.other[phase->cursor[head]++]];
    if (rival == REINS_NONE) {
      flip_path(phase, depth);
      return;
    }
    if (phase->level[rival] == phase->level[head] + 1)
      phase->work[depth++] = rival;
  }
}

gboolean
reins_matching_grow(ReinsMatching *self, const ReinsDigraph *digraph, gboolean with_links,
                    ReinsProgress *progress)
{
  guint n = digraph->n_vertices;
  g_autofree guint *level = g_new(guint, n + 1);
  g_autofree guint *cursor = g_new(guint, n + 1);
  g_autofree guint *work = g_new(guint, n + 1);
  Phase phase = {self,  digraph, with_links ? digraph->in.start + 1 : digraph->in_links,
                 level, cursor,  work};

  while (assign_levels(&phase)) {
    if (reins_progress_stopped(progress))
      return FALSE;
    for (guint v = 0; v < n; v++)
      if (level[v] == 0)
        augment_from(&phase, v);
  }
  return TRUE;
}
