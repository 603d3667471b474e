#include "analysis/matching.h"

typedef struct {
  ReinsMatching *matching;
  const ReinsDigraph *digraph;
  ReinsProgress *progress;
  const guint *end; /* where each head's usable arcs end */
  guint *level;     /* alternating distance from the roots, plus 1; 0 for none */
  guint *cursor;
  guint *queue; /* the roots, which are unmatched, and then the other states that have a level */
  guint *path;
  guint n_roots, n_levelled, steps;
  gboolean stopped;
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

static gboolean
should_stop(Phase *phase)
{
  if (reins_stopped_at(phase->progress, phase->steps++))
    phase->stopped = TRUE;
  return phase->stopped;
}

/* Returns whether any augmenting path is left. */
static gboolean
assign_levels(Phase *phase)
{
  const ReinsDigraph *digraph = phase->digraph;
  guint length = 0;
  gboolean found = FALSE;
  for (guint i = 0; i < phase->n_levelled; i++) {
    guint head = phase->queue[i];
    phase->level[head] = i < phase->n_roots && phase->matching->arc_into[head] == REINS_NONE;
    if (phase->level[head])
      phase->queue[length++] = head;
  }
  phase->n_roots = length;
  for (guint next = 0; next < length && !should_stop(phase); next++) {
    guint head = phase->queue[next];
    phase->cursor[head] = digraph->in.start[head];
    for (guint i = digraph->in.start[head]; i < phase->end[head]; i++) {
      guint rival = phase->matching->head_from[digraph->in.other[i]];
      if (rival == REINS_NONE) {
        found = TRUE;
      } else if (phase->level[rival] == 0) {
        phase->level[rival] = phase->level[head] + 1;
        phase->queue[length++] = rival;
      }
    }
  }
  phase->n_levelled = length;
  return found && !phase->stopped;
}

static void
flip_path(Phase *phase, guint depth)
{
  const ReinsAdjacency *in = &phase->digraph->in;
  for (guint step = 0; step < depth; step++) {
    guint head = phase->path[step], entry = phase->cursor[head] - 1;
    phase->matching->arc_into[head] = in->arc[entry];
    phase->matching->head_from[in->other[entry]] = head;
    phase->level[head] = 0;
  }
  phase->matching->size++;
}

static void
augment_from(Phase *phase, guint root)
{
  guint depth = 0;
  phase->path[depth++] = root;
  while (depth > 0 && !should_stop(phase)) {
    guint head = phase->path[depth - 1];
    if (phase->cursor[head] == phase->end[head]) {
      phase->level[head] = 0;
      depth--;
      continue;
    }
    guint rival = phase->matching->head_from[phase->digraph->in.other[phase->cursor[head]++]];
    if (rival == REINS_NONE) {
      flip_path(phase, depth);
      return;
    }
    if (phase->level[rival] == phase->level[head] + 1)
      phase->path[depth++] = rival;
  }
}

static gboolean
take_free_tail(Phase *phase, guint head)
{
  const ReinsAdjacency *in = &phase->digraph->in;
  for (guint i = in->start[head]; i < phase->end[head]; i++)
    if (phase->matching->head_from[in->other[i]] == REINS_NONE) {
      phase->path[0] = head;
      phase->cursor[head] = i + 1;
      flip_path(phase, 1);
      return TRUE;
    }
  return FALSE;
}

/* @heads may be NULL, for the first @n_heads vertices. */
static gboolean
grow(ReinsMatching *self, const ReinsDigraph *digraph, const guint *end, const guint *heads,
     guint n_heads, ReinsProgress *progress)
{
  g_autofree guint *level = g_new0(guint, digraph->n_vertices + 1);
  g_autofree guint *cursor = g_new(guint, digraph->n_vertices + 1);
  g_autofree guint *queue = g_new(guint, digraph->n_states + 1);
  g_autofree guint *path = g_new(guint, digraph->n_states + 1);
  Phase phase = {self, digraph, progress, end, level, cursor, queue, path};
  for (guint i = 0; i < n_heads && !should_stop(&phase); i++) {
    guint head = heads ? heads[i] : i;
    if (self->arc_into[head] == REINS_NONE && digraph->in.start[head] < end[head] &&
        !take_free_tail(&phase, head))
      queue[phase.n_roots++] = head;
  }
  phase.n_levelled = phase.n_roots;
  while (assign_levels(&phase)) {
    guint size_before = self->size;
    for (guint i = 0; i < phase.n_roots; i++)
      augment_from(&phase, queue[i]);
    g_assert(self->size > size_before || phase.stopped);
  }
  return !phase.stopped;
}

gboolean
reins_matching_grow(ReinsMatching *self, const ReinsDigraph *digraph, gboolean with_links,
                    ReinsProgress *progress)
{
  return grow(self, digraph, with_links ? digraph->in.start + 1 : digraph->in_links, NULL,
              digraph->n_vertices, progress);
}

gboolean
reins_matching_grow_from(ReinsMatching *self, const ReinsDigraph *digraph, const guint *states,
                         guint n_states, ReinsProgress *progress)
{
  return grow(self, digraph, digraph->in_links, states, n_states, progress);
}
