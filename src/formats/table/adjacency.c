#include "formats/table/adjacency.h"

#include "base/place.h"

#include <glib/gi18n.h>

#define ROWS_PER_CHECK 4096

/* Of the first rows. */
typedef struct {
  guint n_rows, n_lengths, longest;
  guint n_successors, n_known, n_known_extra; /* in rows with more than one successor */
  guint n_colons, n_reached; /* rows that start "a:", and successors that have a row */
  gboolean has_words;
} Shape;

/* A vertex may stand alone in its row too, so only a blank row shows a title above it. */
static guint
skip_title(const ReinsTableText *table)
{
  guint top = reins_table_next_filled(table, 0), end = MAX(reins_table_skip_title(table), top);
  guint next = reins_table_next_filled(table, end);
  return next > end && next < table->rows->len ? next : top;
}

/* A row may start "a:". */
static char *
copy_tail(const ReinsTableText *table, guint row)
{
  const char *text = reins_table_text(table, row, 0);
  return g_strndup(text, strlen(text) - (g_str_has_suffix(text, ":") && text[1]));
}

/* The first cells, or NULL where one is repeated. */
static GHashTable *
gather_tails(const ReinsTableText *table, guint first)
{
  g_autoptr(GHashTable) tails = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint r = first; r < table->rows->len; r = reins_table_next_filled(table, r + 1))
    if (!g_hash_table_add(tails, copy_tail(table, r)))
      return NULL;
  return g_steal_pointer(&tails);
}

/* FALSE where the row has a gap or a repeat, as those of a matrix do. */
static gboolean
measure_row(const ReinsTableText *table, guint row, GHashTable *tails, Shape *shape)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  guint filled = reins_table_row(table, row)->filled;
  shape->n_colons += g_str_has_suffix(reins_table_text(table, row, 0), ":");
  shape->n_reached += filled == 2 && g_hash_table_contains(tails, reins_table_text(table, row, 1));
  for (guint c = 1; filled > 2 && c < filled; c++) {
    const char *text = reins_table_text(table, row, c);
    if (!*text || !g_hash_table_add(seen, (char *)text))
      return FALSE;
    gboolean is_known = g_hash_table_contains(tails, text);
    shape->n_successors++;
    shape->n_known += is_known;
    shape->n_reached += is_known;
    shape->n_known_extra += is_known && c > 1;
    shape->has_words |= c > 1 && reins_table_cell(table, row, c).kind == REINS_CELL_WORD;
  }
  shape->longest = MAX(shape->longest, filled);
  return TRUE;
}

ReinsTableKind
reins_table_guess_adjacency(const ReinsTableText *table)
{
  guint first = skip_title(table);
  g_autoptr(GHashTable) tails = gather_tails(table, first);
  g_autoptr(GHashTable) lengths = g_hash_table_new(NULL, NULL);
  Shape shape = {0};
  for (guint r = first; tails && r < table->rows->len && shape.n_rows < REINS_SAMPLE_ROWS;
       r = reins_table_next_filled(table, r + 1), shape.n_rows++) {
    if (!measure_row(table, r, tails, &shape))
      return REINS_TABLE_UNKNOWN;
    shape.n_lengths +=
        g_hash_table_add(lengths, GUINT_TO_POINTER(reins_table_row(table, r)->filled));
  }
  if (shape.n_colons == shape.n_rows && shape.n_reached > 0)
    return REINS_TABLE_ADJACENCY;
  /* Vertices with no successor may have no row, as the leaves of a tree. */
  if (shape.n_known_extra == 0 || 3 * shape.n_known < 2 * shape.n_successors)
    return shape.n_lengths > 1 && shape.n_known_extra > 0 && shape.n_reached + 1 >= shape.n_rows &&
                   shape.n_known > 1 && (shape.has_words || shape.longest > 3) &&
                   shape.n_reached > 1
               ? REINS_TABLE_EDGES_OR_ADJACENCY
               : REINS_TABLE_UNKNOWN;
  if (shape.n_lengths > 2 || (table->comment_is_networkx && shape.n_known == shape.n_successors))
    return REINS_TABLE_ADJACENCY;
  /* Rows of one length are far more often a matrix, or edges with a weight. */
  if (shape.n_lengths == 1 &&
      (shape.n_rows <= shape.longest + 1 || shape.n_known < shape.n_successors ||
       (shape.longest == 3 && !shape.has_words)))
    return REINS_TABLE_UNKNOWN;
  return REINS_TABLE_EDGES_OR_ADJACENCY;
}

static gboolean
read_row(const ReinsTableText *table, guint r, ReinsGraph *graph, GError **error)
{
  const ReinsRow *row = reins_table_row(table, r);
  ReinsGraphArc arc = {.line = row->line};
  for (guint c = 0; c < row->filled; c++) {
    g_autofree char *tail = c == 0 ? copy_tail(table, r) : NULL;
    const char *name = tail ? tail : reins_table_text(table, r, c);
    if (*name == '{')
      return reins_fail_at(error, row->line, _("An adjacency list holds names alone, not “%s”"),
                           reins_excerpt(name).text);
    if (c > 0 && !*name)
      continue;
    guint node = reins_graph_mention(graph, name, row->line, error);
    *(c == 0 ? &arc.tail : &arc.head) = node;
    if (node == REINS_NONE || (c > 0 && !reins_graph_add_arc(graph, &arc, error)))
      return FALSE;
  }
  return TRUE;
}

ReinsGraph *
reins_table_read_adjacency(const ReinsTableText *table, gboolean has_header, GPtrArray *remarks,
                           ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsGraph) graph = reins_graph_new();
  graph->sort_numbers = TRUE;
  guint first = skip_title(table);
  reins_table_remark_title(table, first, remarks);
  for (guint r = first + has_header; r < table->rows->len; r++)
    if ((r % ROWS_PER_CHECK == 0 && !reins_progress_check(progress, error)) ||
        !read_row(table, r, graph, error))
      return NULL;
  reins_remark(remarks, _("Read as an adjacency list: edges run from the first name of each row to "
                          "the others."));
  return g_steal_pointer(&graph);
}
