#include "teach/exercises/changes.h"

#include "formats/equations/equations.h"
#include "solve/question.h"

/* Items are numbered with the vertices first. Names cannot hold a line break. */
static char *
identify(const ReinsSystem *system, guint item)
{
  if (item < reins_system_n_vertices(system))
    return g_strdup(reins_system_name(system, item));
  const ReinsArc *arc = reins_system_arc(system, item - reins_system_n_vertices(system));
  return g_strjoin("\n", reins_system_name(system, arc->tail), reins_system_name(system, arc->head),
                   NULL);
}

static GHashTable *
index_items(const ReinsSystem *system)
{
  GHashTable *items = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint item = 0; item < reins_system_size(system); item++)
    g_hash_table_insert(items, identify(system, item), GUINT_TO_POINTER(item + 1));
  return items;
}

/* The namesake among @items of an item of @system, or REINS_NONE. */
static guint
find_namesake(GHashTable *items, const ReinsSystem *system, guint item)
{
  g_autofree char *identity = identify(system, item);
  guint found = GPOINTER_TO_UINT(g_hash_table_lookup(items, identity));
  return found > 0 ? found - 1 : REINS_NONE;
}

static gboolean
are_alike(const ReinsSystem *one, guint item, const ReinsSystem *other, guint namesake)
{
  if (item < reins_system_n_vertices(one)) {
    const ReinsVertex *mine = reins_system_vertex(one, item);
    const ReinsVertex *theirs = reins_system_vertex(other, namesake);
    return mine->kind == theirs->kind && mine->cost == theirs->cost &&
           mine->is_target == theirs->is_target;
  }
  const ReinsArc *mine = reins_system_arc(one, item - reins_system_n_vertices(one));
  const ReinsArc *theirs = reins_system_arc(other, namesake - reins_system_n_vertices(other));
  return mine->cost == theirs->cost &&
         !((mine->flags ^ theirs->flags) & (REINS_ARC_OFF | REINS_ARC_REQUIRED));
}

static void
add_unmatched(GPtrArray *names, const ReinsSystem *one, const ReinsSystem *other,
              gboolean with_changed)
{
  g_autoptr(GHashTable) items = index_items(other);
  guint n_vertices = reins_system_n_vertices(one);
  for (guint item = 0; item < reins_system_size(one); item++) {
    guint namesake = find_namesake(items, one, item);
    if (namesake == REINS_NONE || (with_changed && !are_alike(one, item, other, namesake)))
      g_ptr_array_add(names, item < n_vertices ? identify(one, item)
                                               : reins_system_describe_arc(one, item - n_vertices));
  }
}

GPtrArray *
reins_find_changed_items(const ReinsSystem *original, const ReinsSystem *copy)
{
  GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
  add_unmatched(names, original, copy, TRUE);
  add_unmatched(names, copy, original, FALSE);
  return names;
}

gboolean
reins_task_is_changed(const ReinsSystem *original, const ReinsSystem *copy)
{
  const ReinsTask *set = reins_system_task(original), *task = reins_system_task(copy);
  return !task || !reins_task_asks_same(set, task) || g_strcmp0(set->text, task->text) != 0 ||
         (reins_guarantee_type(set->question.guarantee)->is_of_model &&
          g_strcmp0(reins_system_get_property(original, REINS_EQUATIONS_PROPERTY),
                    reins_system_get_property(copy, REINS_EQUATIONS_PROPERTY)) != 0);
}

guint8 *
reins_attempt_transfer(const ReinsSystem *original, const ReinsSystem *copy, gboolean *is_offered)
{
  ReinsArcKind kind = reins_sides[reins_system_task(original)->side].link;
  g_autoptr(GHashTable) items = index_items(original);
  g_autofree guint8 *attempt = reins_attempt_mark(copy, reins_system_task(copy)->side);
  guint8 *chosen = g_new0(guint8, reins_system_n_arcs(original) + 1);
  *is_offered = TRUE;
  for (guint a = 0; a < reins_system_n_arcs(copy); a++) {
    if (!attempt[a])
      continue;
    guint item = find_namesake(items, copy, reins_system_n_vertices(copy) + a);
    guint arc = item - reins_system_n_vertices(original);
    if (item == REINS_NONE || reins_system_arc_kind(original, arc) != kind ||
        (reins_system_arc(original, arc)->flags & REINS_ARC_OFF))
      *is_offered = FALSE;
    else
      chosen[arc] = TRUE;
  }
  return chosen;
}
