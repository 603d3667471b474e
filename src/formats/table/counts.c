#include "formats/table/counts.h"

/* With this many edges, a first row that fits them does so by no chance. */
#define MANY_EDGES 20

typedef struct {
  double numbers[3];
  guint count;
  guint end; /* the first row of edges */
} Counts;

static gboolean
add_numbers(const ReinsTableText *table, Counts *counts)
{
  guint filled = reins_table_row(table, counts->end)->filled;
  for (guint c = 0; c < filled; c++) {
    ReinsCell cell = reins_table_cell(table, counts->end, c);
    if (counts->count == G_N_ELEMENTS(counts->numbers) || !reins_cell_is_id(cell) ||
        cell.value == 0)
      return FALSE;
    counts->numbers[counts->count++] = cell.value;
  }
  counts->end = reins_table_next_filled(table, counts->end + 1);
  return counts->end < table->rows->len;
}

static guint
count_filled_rows(const ReinsTableText *table, guint first)
{
  guint count = 0;
  for (guint r = first; r < table->rows->len; r++)
    count += reins_table_row(table, r)->filled > 0;
  return count;
}

/* The vertices, or NULL as soon as there are more than @most. */
static GHashTable *
gather_vertices(const ReinsTableText *table, guint first, double most)
{
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint r = first; r < table->rows->len; r = reins_table_next_filled(table, r + 1)) {
    g_hash_table_add(names, (char *)reins_table_text(table, r, 0));
    g_hash_table_add(names, (char *)reins_table_text(table, r, 1));
    if (g_hash_table_size(names) > most)
      return NULL;
  }
  return g_steal_pointer(&names);
}

static gboolean
exceeds_first_ids(const ReinsTableText *table, guint first, double number)
{
  for (guint r = first; r < MIN(table->rows->len, first + REINS_SAMPLE_ROWS); r++)
    for (guint c = 0; c < 2; c++)
      if (reins_table_cell(table, r, c).value >= number)
        return FALSE;
  return TRUE;
}

guint
reins_table_skip_counts(const ReinsTableText *table, guint top, gboolean *is_unclear)
{
  Counts counts = {.end = top};
  if (top == table->rows->len || !add_numbers(table, &counts) ||
      (counts.count == 1 && reins_table_row(table, counts.end)->filled == 1 &&
       !add_numbers(table, &counts)))
    return top;
  guint width = reins_table_row(table, counts.end)->filled;
  guint n_edges = count_filled_rows(table, counts.end);
  double n = counts.numbers[0], m = counts.numbers[counts.count - 1];
  /* "3 3" above three rows of three is the size of a matrix. */
  if (width < 2 || n_edges < 2 || (counts.count == 3 && n != counts.numbers[1]) ||
      (n == n_edges && width == n_edges && counts.count < 3 && m == n))
    return top;
  if (counts.count == 1 && m == n_edges)
    return counts.end;
  if (counts.count == 2 && m != n_edges && n == n_edges) {
    n = m;
    m = n_edges;
  }
  gboolean could_be_edge = reins_table_row(table, top)->filled > 1;
  if (m != n_edges && could_be_edge &&
      !(exceeds_first_ids(table, counts.end, m) && exceeds_first_ids(table, counts.end, n + 1)))
    return top;
  g_autoptr(GHashTable) vertices = gather_vertices(table, counts.end, n);
  if (!vertices)
    return top;
  if (!could_be_edge)
    return counts.count == 1 || m == n_edges ? counts.end : top;

  gboolean first_occurs = g_hash_table_contains(vertices, reins_table_text(table, top, 0));
  gboolean second_occurs = g_hash_table_contains(vertices, reins_table_text(table, top, 1));
  gboolean counts_all = g_hash_table_size(vertices) == n;
  if (m != n_edges) {
    *is_unclear =
        counts_all && !second_occurs && (!first_occurs || m == 2.0 * n_edges || 2 * m == n_edges);
    return top;
  }
  *is_unclear = reins_table_row(table, top)->filled == width && n_edges < MANY_EDGES &&
                (first_occurs ? second_occurs || !counts_all : second_occurs && !counts_all);
  return *is_unclear ? top : counts.end;
}
