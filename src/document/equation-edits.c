#include "document/equation-edits.h"

#include "model/binding.h"

/* More new names than this at once are another model. */
#define MOST_RENAMED 20
#define LEAST_DISTANCE 40.0

/* Where the rows of one system are found in another, which is called old here. */
typedef struct {
  const ReinsSystem *old;
  guint *vertices;  /* or REINS_NONE */
  guint8 *is_taken; /* for each old vertex */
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
match_pair(Match *self, guint vertex, guint old_vertex)
{
  self->vertices[vertex] = old_vertex;
  self->is_taken[old_vertex] = TRUE;
  self->n_found++;
}

static void
match_names(Match *self, const ReinsSystem *system, ReinsVertexKind kind)
{
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < reins_system_n_vertices(self->old); v++)
    if (reins_system_vertex_kind(self->old, v) == kind)
      g_hash_table_insert(names, (char *)reins_system_name(self->old, v), GUINT_TO_POINTER(v + 1));
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    guint found = GPOINTER_TO_UINT(g_hash_table_lookup(names, reins_system_name(system, v)));
    if (found && reins_system_vertex_kind(system, v) == kind)
      match_pair(self, v, found - 1);
  }
}

static void
match_init(Match *self, const ReinsSystem *system, const ReinsSystem *old)
{
  *self = (Match){old, reins_index_map_new(reins_system_n_vertices(system)),
                  g_new0(guint8, reins_system_n_vertices(old) + 1),
                  g_array_sized_new(FALSE, FALSE, sizeof(gint64), reins_system_n_arcs(old)),
                  g_hash_table_new(g_int64_hash, g_int64_equal)};
  for (ReinsVertexKind kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    match_names(self, system, kind);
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
  g_free(self->is_taken);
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

static gboolean
can_pair(const Match *self, const ReinsSystem *system, guint vertex, guint old_vertex)
{
  return old_vertex != REINS_NONE && self->vertices[vertex] == REINS_NONE &&
         !self->is_taken[old_vertex] &&
         reins_system_vertex_kind(system, vertex) ==
             reins_system_vertex_kind(self->old, old_vertex);
}

/* Where one name has gone and one has come, they are the same vertex. */
static void
match_sole_name(Match *self, const ReinsSystem *system)
{
  guint count = reins_system_n_vertices(system), added = 0, gone = 0;
  if (self->n_found + 1 != count || reins_system_n_vertices(self->old) != count)
    return;
  while (self->vertices[added] != REINS_NONE)
    added++;
  while (self->is_taken[gone])
    gone++;
  if (can_pair(self, system, added, gone))
    match_pair(self, added, gone);
}

/* How many of the @arcs at the new @vertex @old_vertex had too; 0 where it lacked most of them. */
static guint
count_shared_arcs(Match *self, const GArray *arcs, guint vertex, guint old_vertex)
{
  guint n_shared = 0, n_known = 0;
  self->vertices[vertex] = old_vertex;
  for (guint i = 0; i < arcs->len; i++) {
    const ReinsArc *arc = &g_array_index(arcs, ReinsArc, i);
    n_known += self->vertices[arc->tail] != REINS_NONE && self->vertices[arc->head] != REINS_NONE;
    n_shared += find_arc(self, arc) != NULL;
  }
  self->vertices[vertex] = REINS_NONE;
  return 2 * n_shared >= n_known ? n_shared : 0;
}

/* Pairs the new vertex and the gone one that share the most arcs. FALSE where none share any. */
static gboolean
match_likest(Match *self, const ReinsSystem *system)
{
  guint most = 0, added = 0, gone = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    if (self->vertices[v] != REINS_NONE)
      continue;
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(ReinsArc));
    for (guint a = 0; a < reins_system_n_arcs(system); a++)
      if (reins_system_arc(system, a)->tail == v || reins_system_arc(system, a)->head == v)
        g_array_append_vals(arcs, reins_system_arc(system, a), 1);
    for (guint w = 0; w < reins_system_n_vertices(self->old); w++) {
      guint count = can_pair(self, system, v, w) ? count_shared_arcs(self, arcs, v, w) : 0;
      if (count > most) {
        most = count;
        added = v;
        gone = w;
      }
    }
  }
  if (most > 0)
    match_pair(self, added, gone);
  return most > 0;
}

static void
match_by_arcs(Match *self, const ReinsSystem *system)
{
  while (reins_system_n_vertices(system) - self->n_found <= MOST_RENAMED &&
         match_likest(self, system))
    continue;
}

/* Appends @row with the ends that @rows gives it, unless it lacks one. */
static void
append_arc(ReinsSystem *system, ReinsArc row, const guint *rows)
{
  row.tail = rows[row.tail];
  row.head = rows[row.head];
  if (row.tail != REINS_NONE && row.head != REINS_NONE)
    g_array_append_val(system->tables[REINS_ARCS], row);
}

static gboolean
has_moved(const Match *match, const ReinsSystem *system, guint vertex)
{
  const ReinsVertex *row = reins_system_vertex(system, vertex), *old = find_vertex(match, vertex);
  return old->x != row->x || old->y != row->y;
}

/* For each vertex, whether it and its arcs are still as they are in @typed. The position of one
 * without arcs does not count: it is what a half-done renaming leaves. */
static guint8 *
find_untouched(const ReinsSystem *system, const ReinsSystem *typed)
{
  g_auto(Match) match;
  match_init(&match, system, typed);
  guint8 *is_untouched = g_new0(guint8, reins_system_n_vertices(system) + 1);
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    const ReinsVertex *row = reins_system_vertex(system, v), *old = find_vertex(&match, v);
    is_untouched[v] = old && old->cost == row->cost && old->is_target == row->is_target;
  }
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *row = reins_system_arc(system, a), *old = find_arc(&match, row);
    gboolean is_same = old && old->cost == row->cost && old->flags == row->flags;
    is_untouched[row->tail] &= is_same && !has_moved(&match, system, row->tail);
    is_untouched[row->head] &= is_same && !has_moved(&match, system, row->head);
  }
  return is_untouched;
}

/* A vertex that has only been typed may yet turn out to be an old one with a new name. */
static ReinsSystem *
copy_without_newcomers(const ReinsSystem *system, const ReinsSystem *memory,
                       const ReinsSystem *typed)
{
  g_auto(Match) match;
  match_init(&match, system, memory);
  g_autofree guint8 *is_untouched = find_untouched(system, typed);
  g_autofree guint *rows = reins_index_map_new(reins_system_n_vertices(system));
  ReinsSystem *rest = reins_system_copy(system);
  g_array_set_size(rest->tables[REINS_VERTICES], 0);
  g_array_set_size(rest->tables[REINS_ARCS], 0);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (find_vertex(&match, v) || !is_untouched[v]) {
      rows[v] = reins_system_n_vertices(rest);
      g_array_append_vals(rest->tables[REINS_VERTICES], reins_system_vertex(system, v), 1);
    }
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    append_arc(rest, *reins_system_arc(system, a), rows);
  return rest;
}

ReinsSystem *
reins_remember_items(const ReinsSystem *drawing, const ReinsSystem *memory,
                     const ReinsSystem *typed)
{
  if (!memory)
    return reins_system_copy(drawing);
  g_autoptr(ReinsSystem) system = copy_without_newcomers(drawing, memory, typed);
  ReinsSystem *all = reins_system_copy(system);
  g_auto(Match) match;
  match_init(&match, system, memory);
  match_by_arcs(&match, system);
  g_autofree guint *rows = reins_index_map_new(reins_system_n_vertices(memory));
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (match.vertices[v] != REINS_NONE)
      rows[match.vertices[v]] = v;
  for (guint v = 0; v < reins_system_n_vertices(memory); v++)
    if (rows[v] == REINS_NONE) {
      rows[v] = reins_system_n_vertices(all);
      g_array_append_vals(all->tables[REINS_VERTICES], reins_system_vertex(memory, v), 1);
    }
  g_autofree guint8 *is_present = g_new0(guint8, reins_system_n_arcs(memory) + 1);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *found = find_arc(&match, reins_system_arc(system, a));
    if (found)
      is_present[found - reins_system_arc(memory, 0)] = TRUE;
  }
  for (guint a = 0; a < reins_system_n_arcs(memory); a++)
    if (!is_present[a])
      append_arc(all, *reins_system_arc(memory, a), rows);
  return all;
}

/* A vertex that only the layout has placed gives way to one that comes back to @place. */
static void
make_room(ReinsSystem *system, const Match *then, const ReinsVertex *place)
{
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    ReinsVertex *row = reins_system_vertex(system, v);
    if (!find_vertex(then, v) && hypot(place->x - row->x, place->y - row->y) < LEAST_DISTANCE)
      row->placed = FALSE;
  }
}

void
reins_edit_take_pattern(ReinsSystem *system, const ReinsSystem *wanted, ReinsSystem *memory)
{
  g_autoptr(ReinsSystem) before = reins_system_copy(system);
  g_auto(Match) now;
  g_auto(Match) then;
  g_auto(Match) since;
  match_init(&now, wanted, before);
  match_init(&then, wanted, memory);
  match_init(&since, before, memory);
  match_sole_name(&now, wanted);
  match_by_arcs(&now, wanted);
  for (guint v = 0; v < reins_system_n_vertices(wanted); v++)
    if (find_vertex(&now, v) && can_pair(&then, wanted, v, since.vertices[now.vertices[v]]))
      match_pair(&then, v, since.vertices[now.vertices[v]]);
  match_by_arcs(&then, wanted);

  g_array_set_size(system->tables[REINS_VERTICES], 0);
  g_array_set_size(system->tables[REINS_ARCS], 0);
  for (guint v = 0; v < reins_system_n_vertices(wanted); v++) {
    const ReinsVertex *known = find_vertex(&then, v), *kept = find_vertex(&now, v);
    ReinsVertex row = *(known ? known : kept ? kept : reins_system_vertex(wanted, v));
    if (!(known || kept) || !g_str_equal(row.name, reins_system_name(wanted, v)))
      row.name = reins_system_keep_string(system, reins_system_name(wanted, v));
    if (known)
      reins_system_vertex(memory, then.vertices[v])->name = row.name;
    g_array_append_val(system->tables[REINS_VERTICES], row);
  }
  for (guint v = 0; v < reins_system_n_vertices(wanted); v++) {
    const ReinsVertex *known = find_vertex(&then, v), *kept = find_vertex(&now, v);
    if (known && (!kept || kept->x != known->x || kept->y != known->y))
      make_room(system, &then, known);
  }
  for (guint a = 0; a < reins_system_n_arcs(wanted); a++) {
    const ReinsArc *arc = reins_system_arc(wanted, a);
    const ReinsArc *known = find_arc(&then, arc), *kept = find_arc(&now, arc);
    ReinsArc row = *(known ? known : kept ? kept : arc);
    row.tail = arc->tail;
    row.head = arc->head;
    g_array_append_val(system->tables[REINS_ARCS], row);
  }
}

ReinsSystem *
reins_keep_added_terminals(const ReinsSystem *said, const ReinsSystem *drawing)
{
  g_autoptr(ReinsBinding) binding = reins_binding_new(drawing);
  if (!binding)
    return reins_system_ref(said);
  g_auto(Match) match;
  match_init(&match, drawing, said);
  guint *rows = match.vertices;
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < reins_system_n_vertices(said); v++)
    g_hash_table_add(names, (char *)reins_system_name(said, v));
  /* A state that has a new name is still in its place among the equations. */
  for (guint i = 0; i < MIN(binding->model->n_states, reins_system_n_vertices(said)); i++)
    if (can_pair(&match, drawing, binding->vertex_of[i], i))
      match_pair(&match, binding->vertex_of[i], i);

  ReinsSystem *all = reins_system_copy(said);
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++) {
    guint terminal = reins_system_terminal_end(drawing, a);
    if (binding->quantity_of[terminal] != REINS_NONE ||
        rows[reins_system_state_end(drawing, a)] == REINS_NONE ||
        g_hash_table_contains(names, reins_system_name(drawing, terminal)))
      continue;
    if (rows[terminal] == REINS_NONE)
      rows[terminal] = reins_system_add_vertex(all, reins_system_vertex(drawing, terminal));
    ReinsArc link = *reins_system_arc(drawing, a);
    link.tail = rows[link.tail];
    link.head = rows[link.head];
    reins_system_add_arc(all, &link);
  }
  return all;
}
