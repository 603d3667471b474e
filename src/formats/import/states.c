/* The matrix A as states and edges. */
#include "formats/import/parts.h"

#include "base/place.h"
#include "formats/matlab/mat-file.h"

#include <glib/gi18n.h>

static gboolean
are_usable(const GPtrArray *names, guint count)
{
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; names->len == count && i < count; i++)
    if (!reins_name_validate(names->pdata[i], NULL) || !g_hash_table_add(seen, names->pdata[i]))
      return FALSE;
  return names->len == count;
}

static const ReinsSource *
source_of_kind(const ReinsImporter *self, ReinsVertexKind kind)
{
  return reins_importer_source(
      self, kind == REINS_STATE ? REINS_PART_A : reins_part_of_links(reins_side_of_terminal(kind)));
}

/* What a list of names is about, going by its own name; REINS_N_VERTEX_KINDS for none. */
static ReinsVertexKind
guess_listed_kind(const char *variable)
{
  g_autofree char *lower = g_ascii_strdown(variable, -1);
  if (strstr(lower, "unit"))
    return REINS_N_VERTEX_KINDS;
  if (strstr(lower, "input"))
    return REINS_INPUT;
  if (strstr(lower, "output"))
    return REINS_OUTPUT;
  return strstr(lower, "state") || strstr(lower, "name") || strstr(lower, "label")
             ? REINS_STATE
             : REINS_N_VERTEX_KINDS;
}

const GPtrArray *
reins_importer_names(ReinsImporter *self, ReinsVertexKind kind, guint count)
{
  GHashTable *lists = source_of_kind(self, kind)->name_lists;
  if (!lists || count == 0)
    return NULL;
  const GPtrArray *own = g_hash_table_lookup(lists, reins_mat_names_variable(kind));
  if (own && are_usable(own, count)) {
    reins_importer_account_for(self, own);
    return own;
  }

  GHashTableIter iter;
  gpointer variable, names, found = NULL, found_variable = NULL;
  guint n_found = 0;
  g_hash_table_iter_init(&iter, lists);
  while (g_hash_table_iter_next(&iter, &variable, &names)) {
    if (guess_listed_kind(variable) == kind && are_usable(names, count)) {
      found = names;
      found_variable = variable;
      n_found++;
    }
  }
  if (n_found != 1)
    return NULL;
  reins_importer_account_for(self, found);
  reins_remark(self->result->remarks,
               /* Translators: %s is the name of a variable. */
               kind == REINS_STATE ? _("The states are named after “%s”.")
               /* Translators: %s is the name of a variable. */
               : kind == REINS_OUTPUT ? _("The outputs are named after “%s”.")
                                      : _("The inputs are named after “%s”."),
               reins_excerpt(found_variable).text);
  return found;
}

static void
find_position(const ReinsMatrix *positions, guint index, ReinsVertex *vertex)
{
  const ReinsEntry *x = reins_matrix_find(positions, index, 0);
  const ReinsEntry *y = reins_matrix_find(positions, index, 1);
  vertex->placed = (!x || x->kind == REINS_CELL_NUMBER) && (!y || y->kind == REINS_CELL_NUMBER);
  vertex->x = x && vertex->placed ? x->value : 0;
  vertex->y = y && vertex->placed ? y->value : 0;
}

gboolean
reins_importer_add_vertices(ReinsImporter *self, ReinsBuilder *builder, ReinsVertexKind kind,
                            guint count, const GPtrArray *names, guint line, GError **error)
{
  const ReinsSource *source = source_of_kind(self, kind);
  const ReinsMatrix *positions =
      reins_source_has_variables(source)
          ? reins_matrices_find(source->matrices, reins_mat_positions_variable(kind))
          : NULL;
  gboolean is_placed =
      positions && positions->n_rows == count && positions->n_columns == 2 && !positions->fault;
  if (is_placed)
    reins_importer_account_for(self, positions->entries);
  for (guint i = 0, number = 0; i < count; i++) {
    char numbered[16];
    do
      g_snprintf(numbered, sizeof numbered, "%c%u", reins_vertex_kinds[kind].letter, ++number);
    while (!names && reins_builder_knows(builder, numbered));
    ReinsVertex vertex = {.name = names ? names->pdata[i] : numbered, .kind = kind};
    if (is_placed)
      find_position(positions, i, &vertex);
    if (reins_builder_add_vertex(builder, &vertex, line, error) == REINS_NONE) {
      reins_place_line(error, line);
      return reins_place_file(error, source->path);
    }
  }
  return TRUE;
}

static char *
letters_and_digits(const char *name)
{
  g_autofree char *apart = g_utf8_normalize(name, -1, G_NORMALIZE_NFKD);
  GString *kept = g_string_new(NULL);
  for (const char *c = apart; *c; c = g_utf8_next_char(c))
    if (g_unichar_isalnum(g_utf8_get_char(c)))
      g_string_append_unichar(kept, g_unichar_tolower(g_utf8_get_char(c)));
  return g_string_free(kept, FALSE);
}

/* Whether @name only gives the place @i, as pandas and R do: from 0, from 1 or from V1. */
static gboolean
gives_place(const char *name, guint i)
{
  ReinsCell cell = reins_cell_read(name + (*name == 'V'), REINS_DECIMAL_POINT);
  return cell.kind == REINS_CELL_NUMBER && (cell.value == i || cell.value == i + 1);
}

/* Whether row @i and column @i are of one state, as “dx/dt” and “x” are. */
static gboolean
belong_together(const ReinsMatrix *a, guint i)
{
  const char *row = a->row_names->pdata[i], *column = a->column_names->pdata[i];
  g_autofree char *left = letters_and_digits(row), *top = letters_and_digits(column);
  if (strstr(left, top) || strstr(top, left))
    return TRUE;
  return gives_place(row, i) ? gives_place(column, i) || !g_ascii_isdigit(*column)
                             : gives_place(column, i) && !g_ascii_isdigit(*row);
}

/* For each row of @a, its state. Rows that have the columns' names may come in any order. */
static guint *
match_rows(ReinsImporter *self, ReinsBuilder *builder, const ReinsMatrix *a, GError **error)
{
  g_autofree guint *states = g_new(guint, a->n_rows + 1);
  const char *stranger = NULL;
  gboolean is_in_order = TRUE;
  for (guint i = 0; i < a->n_rows; i++) {
    const char *name = a->row_names && a->column_names ? a->row_names->pdata[i] : NULL;
    gboolean known = name && reins_builder_knows(builder, name);
    states[i] = known ? reins_builder_mention(builder, name, 0, NULL) : i;
    stranger = known || stranger ? stranger : name;
    is_in_order &= states[i] == i && (known || !name || belong_together(a, i));
  }
  if (stranger && !is_in_order) {
    reins_importer_fail(self, REINS_PART_A, a->line, error,
                        _("The row “%s” has no column of that name; name the rows as the columns"),
                        reins_excerpt(stranger).text);
    return NULL;
  }
  g_autofree guint8 *used = g_new0(guint8, a->n_rows + 1);
  for (guint i = 0; i < a->n_rows; i++)
    if (used[states[i]]++) {
      reins_importer_fail(self, REINS_PART_A, a->line, error, _("The row “%s” is repeated"),
                          reins_system_name(reins_builder_get_system(builder), states[i]));
      return NULL;
    }
  if (stranger)
    reins_remark(self->result->remarks,
                 _("The rows are named otherwise than the columns, so they were taken in order."));
  return g_steal_pointer(&states);
}

static void
explain(const ReinsImporter *self, const ReinsMatrix *a)
{
  GPtrArray *remarks = self->result->remarks;
  const char *name = a->name ? a->name : "A";
  if (self->options->transpose)
    reins_remark(remarks,
                 /* Translators: %s is the matrix's name. The tail is where an edge starts. */
                 _("%s was read as an adjacency matrix (row = tail): row i, column j is an edge "
                   "from i to j."),
                 reins_excerpt(name).text);
  else
    reins_remark(remarks,
                 /* Translators: %s is the matrix's name. The head is where an edge ends. */
                 _("%s was read as a state matrix (row = head): row i, column j is an edge from j "
                   "to i."),
                 reins_excerpt(name).text);
  if (a->row_names || a->column_names)
    reins_remark(remarks, "%s",
                 a->column_names ? _("The states are named after the first row.")
                                 : _("The states are named after the first column."));
}

static void
add_edge(const ReinsImporter *self, ReinsSystem *system, guint row, guint column,
         ReinsArcFlags flags)
{
  gboolean row_is_tail = self->options->transpose;
  reins_system_add_arc(
      system, &(ReinsArc){row_is_tail ? row : column, row_is_tail ? column : row, .flags = flags});
}

/* The edges that were switched off when Reins wrote the MAT-file. */
static void
add_edges_left_out(ReinsImporter *self, ReinsSystem *system, const ReinsMatrix *a)
{
  const ReinsMatrix *off = g_strcmp0(a->name, "A") == 0 && !a->row_names
                               ? reins_matrices_find(source_of_kind(self, REINS_STATE)->matrices,
                                                     "A" REINS_MAT_OFF_SUFFIX)
                               : NULL;
  if (!off || off->fault || off->n_rows != a->n_rows || off->n_columns != a->n_columns ||
      !reins_size_validate(0, (gsize)a->entries->len + off->entries->len, NULL))
    return;
  reins_importer_account_for(self, off->entries);
  for (guint i = 0; i < off->entries->len; i++) {
    const ReinsEntry *entry = reins_matrix_entry(off, i);
    if (!reins_matrix_find(a, entry->row, entry->column))
      add_edge(self, system, entry->row, entry->column, REINS_ARC_OFF);
  }
}

ReinsSystem *
reins_import_states(ReinsImporter *self, GError **error)
{
  ReinsImport *result = self->result;
  ReinsExpectation expected = {.header = self->options->header};
  g_autoptr(ReinsMatrix) a = NULL;
  gboolean picked = reins_importer_pick(self, REINS_PART_A, &expected, &a, error);
  result->header = expected.header;
  if (!picked || !reins_importer_refuse_nan(self, REINS_PART_A, a, error))
    return NULL;
  result->is_oblong = a->n_rows != a->n_columns;
  if (result->is_oblong) {
    reins_importer_fail(self, REINS_PART_A, a->line, error, _("A is not square: it is %u × %u"),
                        a->n_rows, a->n_columns);
    return NULL;
  }
  if (!reins_importer_check_descriptor(self, a->n_rows, error))
    return NULL;

  explain(self, a);
  const GPtrArray *names = a->column_names ? a->column_names : a->row_names;
  g_autoptr(ReinsBuilder) builder = reins_builder_new();
  if (!reins_importer_add_vertices(
          self, builder, REINS_STATE, a->n_rows,
          names ? names : reins_importer_names(self, REINS_STATE, a->n_rows), a->line, error))
    return NULL;
  g_autofree guint *states = match_rows(self, builder, a, error);
  if (!states)
    return NULL;
  /* The entries are distinct and within the limit, so the builder has nothing to check. */
  ReinsSystem *system = reins_system_ref(reins_builder_get_system(builder));
  for (guint i = 0; i < a->entries->len; i++) {
    const ReinsEntry *entry = reins_matrix_entry(a, i);
    add_edge(self, system, states[entry->row], entry->column, 0);
    reins_importer_note_coefficient(self, system, entry);
  }
  if (reins_source_has_variables(source_of_kind(self, REINS_STATE)))
    add_edges_left_out(self, system, a);
  return system;
}
