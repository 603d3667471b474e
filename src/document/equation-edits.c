#include "document/equation-edits.h"

/* Where the rows of one system are found in another, which is called old here. */
typedef struct {
  const ReinsSystem *old;
  guint *vertices;  /* or REINS_NONE */
  GArray *ends;     /* the keys of `arcs` */
  GHashTable *arcs; /* the ends of an old arc → its row */
  guint n_found;
} Match;

static gint64
key_of(guint tail, guint head)
{
  /* GLib's hash function may look at the lower half alone. */
  return (gint64)tail * (REINS_MAX_VERTICES + 3) + head;
}

static void
match_init(Match *self, const ReinsSystem *system, const ReinsSystem *old)
{
  *self = (Match){old, reins_index_map_new(reins_system_n_vertices(system)),
                  g_array_sized_new(FALSE, FALSE, sizeof(gint64), reins_system_n_arcs(old)),
                  g_hash_table_new(g_int64_hash, g_int64_equal)};
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < reins_system_n_vertices(old); v++)
    g_hash_table_insert(names, (char *)reins_system_name(old, v), GUINT_TO_POINTER(v + 1));
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    guint found = GPOINTER_TO_UINT(g_hash_table_lookup(names, reins_system_name(system, v)));
    if (found && reins_system_vertex_kind(old, found - 1) == reins_system_vertex_kind(system, v)) {
      self->vertices[v] = found - 1;
      self->n_found++;
    }
  }
  g_array_set_size(self->ends, reins_system_n_arcs(old));
  for (guint a = 0; a < reins_system_n_arcs(old); a++) {
    ReinsArc *arc = reins_system_arc(old, a);
    g_array_index(self->ends, gint64, a) = key_of(arc->tail, arc->head);
    g_hash_table_insert(self->arcs, &g_array_index(self->ends, gint64, a), arc);
  }
}

static void
match_clear(Match *self)
{
  g_free(self->vertices);
  g_hash_table_unref(self->arcs);
  g_array_unref(self->ends);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Match, match_clear)

static const ReinsVertex *
find_vertex(const Match *self, guint vertex)
{
  return self->vertices[vertex] == REINS_NONE
             ? NULL
             : reins_system_vertex(self->old, self->vertices[vertex]);
}

static const ReinsArc *
find_arc(const Match *self, const ReinsArc *arc)
{
  guint tail = self->vertices[arc->tail], head = self->vertices[arc->head];
  gint64 key = key_of(tail, head);
  return tail == REINS_NONE || head == REINS_NONE ? NULL : g_hash_table_lookup(self->arcs, &key);
}

gboolean
reins_same_pattern(const ReinsSystem *first, const ReinsSystem *second)
{
  if (reins_system_n_vertices(first) != reins_system_n_vertices(second) ||
      reins_system_n_arcs(first) != reins_system_n_arcs(second))
    return FALSE;
  g_auto(Match) match;
  match_init(&match, first, second);
  for (guint a = 0; a < reins_system_n_arcs(first); a++)
    if (!find_arc(&match, reins_system_arc(first, a)))
      return FALSE;
  return match.n_found == reins_system_n_vertices(first);
}

/* Where one name has gone and one has come, they are the same vertex. */
static void
match_renamed(Match *self, const ReinsSystem *system)
{
  guint count = reins_system_n_vertices(system), added = 0;
  if (self->n_found + 1 != count || reins_system_n_vertices(self->old) != count)
    return;
  guint64 gone = (guint64)count * (count - 1) / 2;
  for (guint v = 0; v < count; v++)
    if (self->vertices[v] == REINS_NONE)
      added = v;
    else
      gone -= self->vertices[v];
  if (reins_system_vertex_kind(system, added) == reins_system_vertex_kind(self->old, gone))
    self->vertices[added] = gone;
}

void
reins_edit_take_pattern(ReinsSystem *system, const ReinsSystem *wanted, const ReinsSystem *earlier)
{
  g_autoptr(ReinsSystem) before = reins_system_copy(system);
  g_auto(Match) now;
  g_auto(Match) then;
  g_auto(Match) since;
  match_init(&now, wanted, before);
  match_init(&then, wanted, earlier ? earlier : before);
  match_init(&since, before, then.old);
  match_renamed(&now, wanted);
  gboolean places_are_free = since.n_found == reins_system_n_vertices(before);

  g_array_set_size(system->tables[REINS_VERTICES], 0);
  g_array_set_size(system->tables[REINS_ARCS], 0);
  for (guint v = 0; v < reins_system_n_vertices(wanted); v++) {
    const ReinsVertex *kept = find_vertex(&now, v), *back = find_vertex(&then, v);
    ReinsVertex row = *(kept ? kept : back ? back : reins_system_vertex(wanted, v));
    if (!(kept || back) || !g_str_equal(row.name, reins_system_name(wanted, v)))
      row.name = reins_system_keep_string(system, reins_system_name(wanted, v));
    row.placed &= kept || places_are_free;
    g_array_append_val(system->tables[REINS_VERTICES], row);
  }
  for (guint a = 0; a < reins_system_n_arcs(wanted); a++) {
    const ReinsArc *arc = reins_system_arc(wanted, a);
    const ReinsArc *kept = find_arc(&now, arc), *back = find_arc(&then, arc);
    ReinsArc row = *(kept ? kept : back ? back : arc);
    row.tail = arc->tail;
    row.head = arc->head;
    g_array_append_val(system->tables[REINS_ARCS], row);
  }
}
