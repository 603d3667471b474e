#include "model/system.h"

#include "base/error.h"
#include "model/projection.h"

#include <glib/gi18n.h>
#include <sys/mman.h>

#define HUGE_PAGE_BYTES ((gsize)2 << 20)

/* It only grows, so that readers on other threads need no lock. */
typedef struct ReinsStringPool {
  GMutex lock;
  GStringChunk *chunk;
} ReinsStringPool;

static void
pool_clear(gpointer data)
{
  ReinsStringPool *pool = data;
  g_string_chunk_free(pool->chunk);
  g_mutex_clear(&pool->lock);
}

ReinsSystem *
reins_system_new(void)
{
  static const guint row_sizes[REINS_N_TABLES] = {sizeof(ReinsVertex), sizeof(ReinsArc),
                                                  sizeof(ReinsNote), sizeof(ReinsProperty),
                                                  sizeof(ReinsTask)};
  ReinsSystem *self = g_atomic_rc_box_new0(ReinsSystem);
  for (int table = 0; table < REINS_N_TABLES; table++)
    self->tables[table] = g_array_new(FALSE, FALSE, row_sizes[table]);
  self->strings = g_atomic_rc_box_new0(ReinsStringPool);
  g_mutex_init(&self->strings->lock);
  self->strings->chunk = g_string_chunk_new(4096);
  return self;
}

/* Copying a large table is mostly page faults, so it asks for huge pages. */
static GArray *
copy_table(GArray *table)
{
  guint row_size = g_array_get_element_size(table);
  GArray *copy = g_array_sized_new(FALSE, FALSE, row_size, table->len);
#ifdef MADV_HUGEPAGE
  gsize size = (gsize)table->len * row_size, skipped = -(guintptr)copy->data % HUGE_PAGE_BYTES;
  if (size >= skipped + HUGE_PAGE_BYTES)
    madvise(copy->data + skipped, size - skipped, MADV_HUGEPAGE);
#endif
  return g_array_append_vals(copy, table->data, table->len);
}

ReinsSystem *
reins_system_copy(const ReinsSystem *self)
{
  ReinsSystem *copy = g_atomic_rc_box_new0(ReinsSystem);
  for (int table = 0; table < REINS_N_TABLES; table++)
    copy->tables[table] = copy_table(self->tables[table]);
  copy->strings = g_atomic_rc_box_acquire(self->strings);
  copy->side = self->side;
  reins_system_set_model(copy, self->model);
  return copy;
}

ReinsSystem *
reins_system_ref(const ReinsSystem *self)
{
  return g_atomic_rc_box_acquire((ReinsSystem *)self);
}

static void
system_clear(gpointer data)
{
  ReinsSystem *self = data;
  for (int table = 0; table < REINS_N_TABLES; table++)
    g_array_unref(self->tables[table]);
  reins_system_set_model(self, NULL);
  g_atomic_rc_box_release_full(self->strings, pool_clear);
}

void
reins_system_unref(ReinsSystem *self)
{
  g_atomic_rc_box_release_full(self, system_clear);
}

void
reins_system_set_model(ReinsSystem *self, const ReinsModel *model)
{
  G_GNUC_UNUSED g_autoptr(ReinsModel) old = self->model;
  self->model = model ? reins_model_ref(model) : NULL;
}

const char *
reins_system_keep_string(ReinsSystem *self, const char *text)
{
  if (!text)
    return NULL;
  g_mutex_lock(&self->strings->lock);
  const char *kept = g_string_chunk_insert(self->strings->chunk, text);
  g_mutex_unlock(&self->strings->lock);
  return kept;
}

static guint
append_row(ReinsSystem *self, ReinsTable table, gconstpointer row)
{
  return g_array_append_vals(self->tables[table], row, 1)->len - 1;
}

guint
reins_system_add_vertex(ReinsSystem *self, const ReinsVertex *vertex)
{
  ReinsVertex row = *vertex;
  row.name = reins_system_keep_string(self, row.name);
  row.extra = reins_system_keep_string(self, row.extra);
  return append_row(self, REINS_VERTICES, &row);
}

guint
reins_system_add_arc(ReinsSystem *self, const ReinsArc *arc)
{
  ReinsArc row = *arc;
  row.extra = reins_system_keep_string(self, row.extra);
  return append_row(self, REINS_ARCS, &row);
}

guint
reins_system_add_note(ReinsSystem *self, const ReinsNote *note)
{
  ReinsNote row = *note;
  row.text = reins_system_keep_string(self, row.text);
  row.extra = reins_system_keep_string(self, row.extra);
  return append_row(self, REINS_NOTES, &row);
}

static ReinsProperty *
find_property(const ReinsSystem *self, const char *key)
{
  GArray *properties = self->tables[REINS_PROPERTIES];
  for (guint i = 0; i < properties->len; i++)
    if (g_str_equal(g_array_index(properties, ReinsProperty, i).key, key))
      return &g_array_index(properties, ReinsProperty, i);
  return NULL;
}

const char *
reins_system_get_property(const ReinsSystem *self, const char *key)
{
  const ReinsProperty *property = find_property(self, key);
  return property ? property->json : NULL;
}

void
reins_system_set_property(ReinsSystem *self, const char *key, const char *json)
{
  g_return_if_fail(key && json);
  ReinsProperty *property = find_property(self, key);
  if (!property)
    append_row(self, REINS_PROPERTIES,
               &(ReinsProperty){reins_system_keep_string(self, key),
                                reins_system_keep_string(self, json)});
  else if (!g_str_equal(property->json, json))
    property->json = reins_system_keep_string(self, json);
}

guint
reins_system_find_vertex(const ReinsSystem *self, const char *name)
{
  g_return_val_if_fail(name, REINS_NONE);
  for (guint v = 0; v < reins_system_n_vertices(self); v++)
    if (g_str_equal(reins_system_name(self, v), name))
      return v;
  return REINS_NONE;
}

guint
reins_system_find_arc(const ReinsSystem *self, guint tail, guint head)
{
  for (guint a = 0; a < reins_system_n_arcs(self); a++)
    if (reins_system_arc(self, a)->tail == tail && reins_system_arc(self, a)->head == head)
      return a;
  return REINS_NONE;
}

void
reins_arc_reverse(ReinsArc *self)
{
  guint tail = self->tail;
  self->tail = self->head;
  self->head = tail;
  if (self->flags & REINS_ARC_BENT && self->tail != self->head)
    self->bend = -self->bend;
}

gboolean
reins_system_check_ends(const ReinsSystem *self, guint tail, guint head, GError **error)
{
  g_return_val_if_fail(tail < reins_system_n_vertices(self), FALSE);
  g_return_val_if_fail(head < reins_system_n_vertices(self), FALSE);
  g_return_val_if_fail(!error || !*error, FALSE);
  ReinsVertexKind from = reins_system_vertex_kind(self, tail);
  ReinsVertexKind to = reins_system_vertex_kind(self, head);
  if (reins_arc_kind_between(from, to) < REINS_N_ARC_KINDS)
    return TRUE;
  return reins_fail(
      error, REINS_ERROR_INVALID,
      from == REINS_OUTPUT ? _("The arc %s → %s comes out of an output; arcs only enter outputs")
      : to == REINS_INPUT  ? _("The arc %s → %s goes into an input; arcs only leave inputs")
                           : _("The arc %s → %s joins an input to an output; each must be joined "
                                "to states"),
      reins_system_name(self, tail), reins_system_name(self, head));
}

gboolean
reins_system_has_kind(const ReinsSystem *self, ReinsVertexKind kind)
{
  for (guint v = 0; v < reins_system_n_vertices(self); v++)
    if (reins_system_vertex_kind(self, v) == kind)
      return TRUE;
  return FALSE;
}

gboolean
reins_system_has_states(const ReinsSystem *self)
{
  return reins_system_has_kind(self, REINS_STATE);
}

gboolean
reins_system_has_targets(const ReinsSystem *self)
{
  for (guint v = 0; v < reins_system_n_vertices(self); v++)
    if (reins_system_vertex(self, v)->is_target)
      return TRUE;
  return FALSE;
}

GArray *
reins_system_list_targets(const ReinsSystem *self)
{
  GArray *targets = reins_indices_new();
  for (guint v = 0; v < reins_system_n_vertices(self); v++)
    if (reins_system_vertex(self, v)->is_target)
      reins_indices_add(targets, v);
  return targets;
}

void
reins_system_clear_targets(ReinsSystem *self)
{
  for (guint v = 0; v < reins_system_n_vertices(self); v++)
    reins_system_vertex(self, v)->is_target = FALSE;
}

gboolean
reins_system_is_placed(const ReinsSystem *self)
{
  for (guint v = 0; v < reins_system_n_vertices(self); v++)
    if (!reins_system_vertex(self, v)->placed)
      return FALSE;
  return TRUE;
}

gboolean
reins_system_same_structure(const ReinsSystem *self, const ReinsSystem *other)
{
  if (self == other)
    return TRUE;
  if (self->model != other->model ||
      reins_system_n_vertices(self) != reins_system_n_vertices(other) ||
      reins_system_n_arcs(self) != reins_system_n_arcs(other))
    return FALSE;
  for (guint v = 0; v < reins_system_n_vertices(self); v++) {
    const ReinsVertex *mine = reins_system_vertex(self, v), *theirs = reins_system_vertex(other, v);
    if (mine->kind != theirs->kind || mine->cost != theirs->cost ||
        mine->is_target != theirs->is_target ||
        (mine->name != theirs->name && !g_str_equal(mine->name, theirs->name)))
      return FALSE;
  }
  for (guint a = 0; a < reins_system_n_arcs(self); a++) {
    const ReinsArc *mine = reins_system_arc(self, a), *theirs = reins_system_arc(other, a);
    if (mine->tail != theirs->tail || mine->head != theirs->head || mine->cost != theirs->cost ||
        ((mine->flags ^ theirs->flags) & (REINS_ARC_OFF | REINS_ARC_REQUIRED)))
      return FALSE;
  }
  return TRUE;
}

char *
reins_system_describe_arc(const ReinsSystem *self, guint arc)
{
  g_return_val_if_fail(arc < reins_system_n_arcs(self), NULL);
  return g_strconcat(reins_system_name(self, reins_system_drawn_tail(self, arc)), " → ",
                     reins_system_name(self, reins_system_drawn_head(self, arc)), NULL);
}
