#include "app/report/rows.h"

#define INDEX "reins-index"

struct _ReinsReportRows {
  GObject parent;
  ReinsDocument *document;
  ReinsTable table;
  GArray *order; /* the rows of that table, as they are listed */
};

static void list_init(GListModelInterface *interface);
static void selection_init(GtkSelectionModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(ReinsReportRows, reins_report_rows, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL, selection_init))

static int
compare_keys(gconstpointer a, gconstpointer b, gpointer keys)
{
  return strcmp(((char **)keys)[*(const guint *)a], ((char **)keys)[*(const guint *)b]);
}

ReinsRankedReport *
reins_ranked_report_new(ReinsReport *report)
{
  guint n = reins_system_n_vertices(report->drawing);
  g_auto(GStrv) keys = g_new0(char *, n + 1);
  g_autoptr(GArray) order = reins_indices_new();
  for (guint v = 0; v < n; v++) {
    keys[v] = g_utf8_collate_key_for_filename(reins_system_name(report->drawing, v), -1);
    reins_indices_add(order, v);
  }
  g_array_sort_with_data(order, compare_keys, keys);
  ReinsRankedReport *self = g_atomic_rc_box_new(ReinsRankedReport);
  *self = (ReinsRankedReport){report, reins_index_map_new(n)};
  for (guint rank = 0; rank < n; rank++)
    self->name_ranks[reins_indices_at(order, rank)] = rank;
  return self;
}

ReinsRankedReport *
reins_ranked_report_ref(const ReinsRankedReport *self)
{
  return g_atomic_rc_box_acquire((ReinsRankedReport *)self);
}

static void
ranked_report_clear(gpointer data)
{
  ReinsRankedReport *self = data;
  reins_report_unref(self->report);
  g_free(self->name_ranks);
}

void
reins_ranked_report_unref(ReinsRankedReport *self)
{
  g_atomic_rc_box_release_full(self, ranked_report_clear);
}

/* A stable counting sort, by @keys from 0 to @most that are given for each row of the table. */
static void
sort_by(GArray *order, const guint *keys, guint most, gboolean falling)
{
  g_autofree guint *rows = g_memdup2(order->data, order->len * sizeof *rows);
  g_autofree guint *starts = g_new0(guint, most + 2);
  for (guint i = 0; i < order->len; i++)
    starts[(falling ? most - keys[rows[i]] : keys[rows[i]]) + 1]++;
  for (guint key = 0; key < most; key++)
    starts[key + 1] += starts[key];
  for (guint i = 0; i < order->len; i++)
    g_array_index(order, guint, starts[falling ? most - keys[rows[i]] : keys[rows[i]]]++) = rows[i];
}

static void
sort_by_name(ReinsReportRows *self, const ReinsRankedReport *ranked, gboolean falling)
{
  const ReinsSystem *system = ranked->report->drawing;
  guint most = reins_system_n_vertices(system);
  if (self->table == REINS_VERTICES) {
    sort_by(self->order, ranked->name_ranks, most, falling);
    return;
  }
  g_autofree guint *keys = g_new(guint, reins_system_n_arcs(system) + 1);
  for (int by_tail = FALSE; by_tail <= TRUE; by_tail++) {
    for (guint a = 0; a < reins_system_n_arcs(system); a++)
      keys[a] = ranked->name_ranks[by_tail ? reins_system_arc(system, a)->tail
                                           : reins_system_arc(system, a)->head];
    sort_by(self->order, keys, most, falling);
  }
}

void
reins_report_rows_fill(ReinsReportRows *self, const ReinsRankedReport *ranked, ReinsMeasure key,
                       gboolean reversed)
{
  guint n_before = self->order->len;
  g_array_set_size(self->order, 0);
  if (ranked) {
    const ReinsReport *report = ranked->report;
    for (guint i = 0; i < report->drawing->tables[self->table]->len; i++)
      if (reins_report_has(report, (ReinsItem){self->table, i}))
        reins_indices_add(self->order, i);
    sort_by_name(self, ranked, reversed && key == REINS_SORT_BY_NAME);
    if (key != REINS_SORT_BY_NAME && report->values[key])
      sort_by(self->order, report->values[key], MAX(report->n_states, REINS_N_CLASSES),
              reversed != (key == REINS_MEASURE_CENTRALITY));
  }
  g_list_model_items_changed(G_LIST_MODEL(self), 0, n_before, self->order->len);
}

guint
reins_report_rows_find_pick(ReinsReportRows *self)
{
  ReinsItem pick = reins_item_set_single(reins_document_get_picks(self->document));
  for (guint i = 0; pick.index != REINS_NONE && pick.table == self->table && i < self->order->len;
       i++)
    if (reins_indices_at(self->order, i) == pick.index)
      return i;
  return REINS_NONE;
}

guint
reins_report_row_index(GObject *row)
{
  return GPOINTER_TO_UINT(g_object_get_data(row, INDEX));
}

static GType
get_item_type(GListModel *list)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items(GListModel *list)
{
  return REINS_REPORT_ROWS(list)->order->len;
}

static gpointer
get_item(GListModel *list, guint position)
{
  if (position >= get_n_items(list))
    return NULL;
  GObject *row = g_object_new(G_TYPE_OBJECT, NULL);
  g_object_set_data(row, INDEX,
                    GUINT_TO_POINTER(reins_indices_at(REINS_REPORT_ROWS(list)->order, position)));
  return row;
}

static void
list_init(GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static gboolean
is_selected(GtkSelectionModel *model, guint position)
{
  ReinsReportRows *self = REINS_REPORT_ROWS(model);
  return position < self->order->len &&
         reins_item_set_contains(reins_document_get_picks(self->document),
                                 (ReinsItem){self->table, reins_indices_at(self->order, position)});
}

/* A change to every row is a new selection, which also drops the picks that the list lacks. */
static gboolean
set_selection(GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  ReinsReportRows *self = REINS_REPORT_ROWS(model);
  const ReinsSystem *system = reins_document_get_system(self->document);
  ReinsItemSet *picks = gtk_bitset_get_size(mask) >= self->order->len
                            ? reins_item_set_new()
                            : reins_item_set_copy(reins_document_get_picks(self->document));
  g_autofree guint8 *is_picked = reins_item_set_mark(picks, system, self->table);
  for (guint i = 0; i < self->order->len; i++)
    if (gtk_bitset_contains(mask, i))
      is_picked[reins_indices_at(self->order, i)] = gtk_bitset_contains(selected, i);
  g_array_set_size(picks->indices[self->table], 0);
  for (guint i = 0; i < system->tables[self->table]->len; i++)
    if (is_picked[i])
      reins_item_set_add(picks, (ReinsItem){self->table, i});
  reins_document_set_picks(self->document, picks);
  return TRUE;
}

static void
selection_init(GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->set_selection = set_selection;
}

static void
on_picked(ReinsReportRows *self)
{
  if (self->order->len > 0)
    gtk_selection_model_selection_changed(GTK_SELECTION_MODEL(self), 0, self->order->len);
}

static void
reins_report_rows_finalize(GObject *object)
{
  g_array_unref(REINS_REPORT_ROWS(object)->order);
  g_object_unref(REINS_REPORT_ROWS(object)->document);
  G_OBJECT_CLASS(reins_report_rows_parent_class)->finalize(object);
}

static void
reins_report_rows_class_init(ReinsReportRowsClass *class)
{
  G_OBJECT_CLASS(class)->finalize = reins_report_rows_finalize;
}

static void
reins_report_rows_init(ReinsReportRows *self)
{
  self->order = reins_indices_new();
}

ReinsReportRows *
reins_report_rows_new(ReinsDocument *document, ReinsTable table)
{
  ReinsReportRows *self = g_object_new(REINS_TYPE_REPORT_ROWS, NULL);
  self->document = g_object_ref(document);
  self->table = table;
  g_signal_connect_object(document, "picked", G_CALLBACK(on_picked), self, G_CONNECT_SWAPPED);
  return self;
}
