#include "document/fragment.h"

#include "document/alignment.h"
#include "document/edits.h"
#include "document/namer.h"
#include "document/stub-edits.h"
#include "figure/box.h"

#include <stdlib.h>

#define CLEAR_DISTANCE 56.0
#define MOST_STEPS 40
#define MOST_RINGS 6
/* Marks a fragment of arcs alone, whose vertices are there only as their ends. */
#define ARCS_ONLY "arcs_only"
#define MOST_VERTICES_TRIED 50

/* @items must hold the ends of its arcs. Without @namer, names are kept. */
static void
copy_rows(ReinsSystem *to, const ReinsSystem *from, const ReinsItemSet *items, ReinsNamer *namer)
{
  g_autofree guint *number = reins_index_map_new(reins_system_n_vertices(from));
  for (guint i = 0; i < items->indices[REINS_VERTICES]->len; i++) {
    guint v = reins_indices_at(items->indices[REINS_VERTICES], i);
    ReinsVertex vertex = *reins_system_vertex(from, v);
    vertex.name = namer ? reins_namer_claim(namer, vertex.name) : vertex.name;
    number[v] = reins_system_add_vertex(to, &vertex);
  }
  for (guint i = 0; i < items->indices[REINS_ARCS]->len; i++) {
    ReinsArc arc = *reins_system_arc(from, reins_indices_at(items->indices[REINS_ARCS], i));
    arc.tail = number[arc.tail];
    arc.head = number[arc.head];
    reins_system_add_arc(to, &arc);
  }
  for (guint i = 0; i < items->indices[REINS_NOTES]->len; i++)
    reins_system_add_note(
        to, reins_system_note(from, reins_indices_at(items->indices[REINS_NOTES], i)));
}

ReinsSystem *
reins_fragment_new(const ReinsSystem *system, const ReinsItemSet *items)
{
  g_autoptr(ReinsItemSet) whole = reins_item_set_copy(items);
  reins_item_set_add_stubs(whole, system, FALSE);
  reins_item_set_add_arcs(whole, system, TRUE);
  g_autofree guint8 *needed = reins_item_set_mark(whole, system, REINS_VERTICES);
  for (guint i = 0; i < whole->indices[REINS_ARCS]->len; i++) {
    const ReinsArc *arc = reins_system_arc(system, reins_indices_at(whole->indices[REINS_ARCS], i));
    needed[arc->tail] = needed[arc->head] = TRUE;
  }
  g_array_set_size(whole->indices[REINS_VERTICES], 0);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (needed[v])
      reins_indices_add(whole->indices[REINS_VERTICES], v);

  ReinsSystem *fragment = reins_system_new();
  copy_rows(fragment, system, whole, NULL);
  if (reins_item_set_size(items) == items->indices[REINS_ARCS]->len)
    reins_system_set_property(fragment, ARCS_ONLY, "true");
  return fragment;
}

static gboolean
is_clear(const ReinsSystem *system, ReinsPoint point)
{
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    ReinsPoint offset = reins_point_sub(reins_system_position(system, v), point);
    if (fabs(offset.x) < CLEAR_DISTANCE && fabs(offset.y) < CLEAR_DISTANCE)
      return FALSE;
  }
  return TRUE;
}

ReinsPoint
reins_find_free_spot(const ReinsSystem *system, ReinsPoint wish, double step)
{
  static const ReinsPoint nearby[] = {{0, 0},  {0, 1},  {0, -1}, {1, 0},  {1, 1},
                                      {1, -1}, {-1, 0}, {-1, 1}, {-1, -1}};
  for (int ring = 1; ring < MOST_RINGS; ring++)
    for (gsize i = 0; i < G_N_ELEMENTS(nearby); i++)
      if (is_clear(system, reins_point_step(wish, nearby[i], ring * step)))
        return reins_point_step(wish, nearby[i], ring * step);
  return wish;
}

static gboolean
fits(const ReinsSystem *system, const ReinsSystem *fragment, ReinsPoint offset)
{
  for (guint v = 0; v < MIN(reins_system_n_vertices(fragment), MOST_VERTICES_TRIED); v++)
    if (!is_clear(system, reins_point_add(reins_system_position(fragment, v), offset)))
      return FALSE;
  return TRUE;
}

static ReinsPoint
choose_offset(const ReinsSystem *system, const ReinsSystem *fragment, const ReinsPoint *centre)
{
  ReinsBox box = REINS_EMPTY_BOX;
  for (guint v = 0; v < reins_system_n_vertices(fragment); v++)
    box = reins_box_include(box, reins_system_position(fragment, v));
  for (guint i = 0; i < reins_system_n_notes(fragment); i++)
    box = reins_box_include(
        box, (ReinsPoint){reins_system_note(fragment, i)->x, reins_system_note(fragment, i)->y});
  if (reins_box_is_empty(box))
    return (ReinsPoint){0, 0};

  /* Whole grid steps keep an aligned fragment aligned. */
  ReinsPoint offset =
      reins_snap_to_grid(centre ? reins_point_sub(*centre, reins_box_centre(box))
                                : (ReinsPoint){0, reins_box_size(box).y + 5 * REINS_GRID_STEP});
  for (int i = 0; i < MOST_STEPS && !fits(system, fragment, offset); i++)
    offset.y += 2 * REINS_GRID_STEP;
  return offset;
}

/* For each of the fragment's vertices, its namesake in @system; NULL where one has none. */
static guint *
find_namesakes(const ReinsSystem *system, const ReinsSystem *fragment)
{
  g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    g_hash_table_insert(by_name, (char *)reins_system_name(system, v), GUINT_TO_POINTER(v));
  g_autofree guint *namesakes = reins_index_map_new(reins_system_n_vertices(fragment));
  for (guint v = 0; v < reins_system_n_vertices(fragment); v++) {
    gpointer found;
    if (!g_hash_table_lookup_extended(by_name, reins_system_name(fragment, v), NULL, &found))
      return NULL;
    namesakes[v] = GPOINTER_TO_UINT(found);
    if (reins_system_vertex(system, namesakes[v])->kind != reins_system_vertex(fragment, v)->kind)
      return NULL;
  }
  return g_steal_pointer(&namesakes);
}

static int
compare_keys(const void *a, const void *b)
{
  return (*(const guint64 *)a > *(const guint64 *)b) - (*(const guint64 *)a < *(const guint64 *)b);
}

static guint64
key_of(const ReinsArc *arc)
{
  return (guint64)arc->tail << 32 | arc->head;
}

/* A fragment is a valid system, so only an arc that @system has already can be refused. Binary
 * search finds those in O(m log m) in all. */
static gboolean
rejoin_arcs(ReinsSystem *system, const ReinsSystem *fragment, const guint *namesakes,
            ReinsProgress *progress, GError **error)
{
  guint n_before = reins_system_n_arcs(system);
  g_autofree guint64 *keys = g_new(guint64, n_before + 1);
  for (guint a = 0; a < n_before; a++)
    keys[a] = key_of(reins_system_arc(system, a));
  qsort(keys, n_before, sizeof *keys, compare_keys);

  for (guint a = 0; a < reins_system_n_arcs(fragment); a++) {
    if (reins_stopped_at(progress, a))
      return reins_progress_check(progress, error);
    ReinsArc arc = *reins_system_arc(fragment, a);
    arc.tail = namesakes[arc.tail];
    arc.head = namesakes[arc.head];
    if (bsearch(&(guint64){key_of(&arc)}, keys, n_before, sizeof *keys, compare_keys))
      return reins_edit_check_arc(system, arc.tail, arc.head, error);
    reins_system_add_arc(system, &arc);
  }
  return reins_size_validate(reins_system_n_vertices(system), reins_system_n_arcs(system), error);
}

gboolean
reins_fragment_insert(ReinsSystem *system, const ReinsSystem *fragment, const ReinsPoint *centre,
                      ReinsProgress *progress, GError **error)
{
  g_autofree guint *namesakes =
      reins_system_get_property(fragment, ARCS_ONLY) ? find_namesakes(system, fragment) : NULL;
  if (namesakes)
    return rejoin_arcs(system, fragment, namesakes, progress, error);
  if (!reins_size_validate(reins_system_n_vertices(system) + reins_system_n_vertices(fragment),
                           reins_system_n_arcs(system) + reins_system_n_arcs(fragment), error))
    return FALSE;
  g_autoptr(ReinsSystem) moved = reins_system_copy(fragment);
  g_autoptr(ReinsItemSet) all = reins_item_set_new_added(fragment, NULL);
  if (reins_system_is_placed(fragment))
    reins_edit_move(moved, all, choose_offset(system, fragment, centre));
  g_autoptr(ReinsNamer) namer = reins_namer_new(system);
  copy_rows(system, moved, all, namer);
  return TRUE;
}
