/* The matrix B and the costs as inputs and links. */
#include "formats/import/parts.h"

#include "base/place.h"
#include "formats/matlab/mat-file.h"

#include <glib/gi18n.h>

typedef struct {
  ReinsImporter *importer;
  ReinsSystem *system;
  guint n_states;
  GHashTable *states; /* name → state + 1 */
  guint n_free, n_priced;
} Linker;

static GHashTable *
index_names(const ReinsSystem *system, guint first, guint end)
{
  GHashTable *names = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint v = first; v < end; v++)
    g_hash_table_insert(names, (char *)reins_system_name(system, v),
                        GUINT_TO_POINTER(v - first + 1));
  return names;
}

static GHashTable *
fold_names(GHashTable *names)
{
  GHashTable *folded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  GHashTableIter iter;
  gpointer name, place;
  g_hash_table_iter_init(&iter, names);
  while (g_hash_table_iter_next(&iter, &name, &place)) {
    char *key = g_utf8_casefold(name, -1);
    /* Names that differ only in case must be written exactly. */
    g_hash_table_insert(folded, key, g_hash_table_contains(folded, key) ? NULL : place);
  }
  return folded;
}

static guint
find_place(GHashTable *known, GHashTable *folded, const char *name)
{
  g_autofree char *key = g_utf8_casefold(name, -1);
  gpointer place = g_hash_table_lookup(known, name);
  return GPOINTER_TO_UINT(place ? place : g_hash_table_lookup(folded, key)) - 1;
}

/* Where each of @count rows or columns belongs: by its name, if any of the @names is @known in
 * some letter case, and otherwise in order. */
static guint *
place_by_name(const Linker *self, ReinsPart part, const ReinsMatrix *matrix, const GPtrArray *names,
              GHashTable *known, guint count, GError **error)
{
  g_autofree guint *places = g_new(guint, count + 1);
  g_autofree guint8 *used = g_new0(guint8, count + 1);
  gboolean by_name = FALSE;
  g_autoptr(GHashTable) folded = names && known ? fold_names(known) : NULL;
  for (guint i = 0; folded && !by_name && i < count; i++)
    by_name = find_place(known, folded, names->pdata[i]) != REINS_NONE;
  for (guint i = 0; i < count; i++) {
    places[i] = by_name ? find_place(known, folded, names->pdata[i]) : i;
    if (places[i] == REINS_NONE || used[places[i]]++) {
      reins_importer_fail(self->importer, part, matrix->line, error,
                          places[i] == REINS_NONE
                              ? _("The name “%s” is unknown: no state or input has it")
                              : _("The name “%s” is repeated; each state and input needs its own"),
                          reins_excerpt(names->pdata[i]).text);
      return NULL;
    }
  }
  return g_steal_pointer(&places);
}

/* A copy of @matrix whose rows are in the order of the states, and its columns in that of the
 * @inputs, if given. A flat vector is stood upright. */
static ReinsMatrix *
align(const Linker *self, ReinsPart part, const ReinsMatrix *matrix, GHashTable *inputs,
      GError **error)
{
  gboolean upright = matrix->is_flat && matrix->n_rows == 1 && matrix->n_columns == self->n_states;
  g_autoptr(ReinsMatrix) aligned = reins_matrix_new(matrix->name, matrix->line);
  aligned->n_rows = upright ? matrix->n_columns : matrix->n_rows;
  aligned->n_columns = upright ? 1 : matrix->n_columns;
  if (inputs &&
      (aligned->n_rows != self->n_states || aligned->n_columns != g_hash_table_size(inputs)))
    reins_importer_fail(self->importer, part, matrix->line, error,
                        /* Translators: rows × columns of the costs, and then of B. */
                        _("The costs do not have B’s shape: they are %u × %u, and B is %u × %u"),
                        aligned->n_rows, aligned->n_columns, self->n_states,
                        g_hash_table_size(inputs));
  else if (aligned->n_rows != self->n_states)
    reins_importer_fail(self->importer, part, matrix->line, error,
                        /* Translators: the numbers of rows of B and of A. */
                        ngettext("B has %u row, but A has %u; B needs a row for each state",
                                 "B has %u rows, but A has %u; B needs a row for each state",
                                 aligned->n_rows),
                        aligned->n_rows, self->n_states);
  if (*error)
    return NULL;

  g_autofree guint *rows =
      place_by_name(self, part, matrix, matrix->row_names, self->states, aligned->n_rows, error);
  g_autofree guint *columns = rows ? place_by_name(self, part, matrix, matrix->column_names, inputs,
                                                   aligned->n_columns, error)
                                   : NULL;
  if (!columns)
    return NULL;
  for (guint i = 0; i < matrix->entries->len; i++) {
    ReinsEntry entry = *reins_matrix_entry(matrix, i);
    entry.row = rows[upright ? entry.column : entry.row];
    entry.column = columns[upright ? 0 : entry.column];
    g_array_append_val(aligned->entries, entry);
  }
  reins_matrix_finish(aligned);
  return g_steal_pointer(&aligned);
}

static gboolean
add_input_vertices(Linker *self, const ReinsMatrix *b, guint count, GError **error)
{
  g_autoptr(ReinsBuilder) builder = reins_builder_new();
  for (guint v = 0; v < self->n_states; v++)
    reins_builder_add_vertex(builder, reins_system_vertex(self->system, v), 0, NULL);
  const GPtrArray *names = b->column_names;
  /* Columns that only count, as pandas writes them, are better called u1, u2… */
  if (!names || (count > 0 && reins_cell_read(names->pdata[0], 0).kind == REINS_CELL_NUMBER))
    names = reins_importer_names(self->importer, REINS_INPUT, count);
  if (!reins_importer_add_vertices(self->importer, builder, REINS_INPUT, count, names, b->line,
                                   error))
    return FALSE;
  for (guint j = 0; j < count; j++)
    reins_system_add_vertex(
        self->system, reins_system_vertex(reins_builder_get_system(builder), self->n_states + j));
  return TRUE;
}

static gboolean
add_links(Linker *self, const ReinsMatrix *b, const ReinsMatrix *costs, ReinsArcFlags flags,
          GError **error)
{
  ReinsPart part = self->importer->options->costs_from_b ? REINS_PART_B : REINS_PART_COSTS;
  if (!reins_size_validate(0, (gsize)reins_system_n_arcs(self->system) + b->entries->len, error))
    return reins_place_file(error, reins_importer_source(self->importer, REINS_PART_B)->path);
  for (guint i = 0; i < b->entries->len; i++) {
    const ReinsEntry *entry = reins_matrix_entry(b, i);
    const ReinsEntry *price = costs ? reins_matrix_find(costs, entry->row, entry->column) : NULL;
    ReinsArc link = {self->n_states + entry->column, entry->row, price ? price->value : !costs,
                     .flags = flags};
    guint arc = reins_system_add_arc(self->system, &link);
    self->n_free += costs && !price;
    self->n_priced += price != NULL;
    if (price && !reins_cell_check_cost((ReinsCell){price->kind, price->value}, NULL, error)) {
      g_autofree char *description = reins_system_describe_arc(self->system, arc);
      g_prefix_error(error, "%s: ", description);
      reins_place_line(error, price->line);
      self->importer->result->part = part;
      return reins_place_file(error, reins_importer_source(self->importer, part)->path);
    }
  }
  return TRUE;
}

/* The links that were switched off when Reins wrote the MAT-file. */
static gboolean
add_links_left_out(Linker *self, const ReinsMatrix *b, const ReinsMatrix *costs, GError **error)
{
  const ReinsSource *source = reins_importer_source(self->importer, REINS_PART_B);
  const ReinsMatrix *off = reins_source_has_variables(source) && g_strcmp0(b->name, "B") == 0
                               ? reins_matrices_find(source->matrices, REINS_MAT_OFF_VARIABLE)
                               : NULL;
  if (!off || off->fault || off->n_rows != b->n_rows || off->n_columns != b->n_columns)
    return TRUE;
  g_autoptr(ReinsMatrix) rest = reins_matrix_new(NULL, 0);
  for (guint i = 0; i < off->entries->len; i++)
    if (!reins_matrix_find(b, reins_matrix_entry(off, i)->row, reins_matrix_entry(off, i)->column))
      g_array_append_vals(rest->entries, reins_matrix_entry(off, i), 1);
  return add_links(self, rest, costs == b ? NULL : costs, REINS_ARC_OFF, error);
}

static void
explain(const Linker *self, const ReinsMatrix *b, const ReinsMatrix *costs)
{
  GPtrArray *remarks = self->importer->result->remarks;
  if (b->name && !reins_word_is_among(b->name, "B") &&
      !self->importer->options->sources[REINS_PART_B])
    /* Translators: %s is the name of a variable. */
    reins_remark(remarks, _("“%s” was taken as B."), reins_excerpt(b->name).text);
  if (costs == b)
    reins_remark(remarks, _("The entries of B are the links’ costs."));
  else if (!costs)
    reins_remark(remarks, _("No costs were given, so each link costs 1."));
  else if (costs->name && !self->importer->options->sources[REINS_PART_COSTS])
    /* Translators: %s is the name of a variable. */
    reins_remark(remarks, _("The links’ costs come from “%s”."), reins_excerpt(costs->name).text);
  if (self->n_free > 0)
    reins_remark(remarks,
                 ngettext("%u link costs nothing, since its cost is 0 or empty.",
                          "%u links cost nothing, since their costs are 0 or empty.", self->n_free),
                 self->n_free);
  if (costs && costs->entries->len > self->n_priced)
    reins_remark(remarks, _("Costs where B is zero were left out."));
}

static gboolean
link_up(Linker *self, const ReinsMatrix *given, GError **error)
{
  ReinsImporter *importer = self->importer;
  if (!reins_importer_refuse_nan(importer, REINS_PART_B, given, error))
    return FALSE;
  g_autoptr(ReinsMatrix) b = align(self, REINS_PART_B, given, NULL, error);
  if (!b || !add_input_vertices(self, given, b->n_columns, error))
    return FALSE;

  g_autoptr(ReinsMatrix) costs = NULL;
  g_autoptr(ReinsMatrix) w = NULL;
  ReinsExpectation expected = {self->n_states, b->n_columns, self->states};
  if (importer->options->costs_from_b)
    costs = reins_matrix_ref(b);
  else if (!reins_importer_pick(importer, REINS_PART_COSTS, &expected, &w, error))
    return FALSE;
  importer->result->has_costs = w != NULL;
  if (w) {
    g_autoptr(GHashTable) inputs =
        index_names(self->system, self->n_states, reins_system_n_vertices(self->system));
    if (!(costs = align(self, REINS_PART_COSTS, w, inputs, error)))
      return FALSE;
  }
  if (!add_links(self, b, costs, 0, error) || !add_links_left_out(self, b, costs, error))
    return FALSE;
  if (b->entries->len > 0)
    explain(self, b, costs);
  return TRUE;
}

gboolean
reins_import_links(ReinsImporter *self, ReinsSystem *system, GError **error)
{
  const ReinsImportOptions *options = self->options;
  guint n_states = reins_system_n_vertices(system);
  gboolean may_have_b = options->sources[REINS_PART_B] || options->variables[REINS_PART_B] ||
                        reins_source_has_variables(options->sources[REINS_PART_A]);
  g_autoptr(GHashTable) states = index_names(system, 0, may_have_b ? n_states : 0);
  g_autoptr(ReinsMatrix) b = NULL;
  ReinsExpectation expected = {n_states, 0, states};
  if (n_states > 0 && !reins_importer_pick(self, REINS_PART_B, &expected, &b, error))
    return FALSE;
  /* B = [] says that there are no inputs. Nor is A its own B, where its variable has that name. */
  if (b &&
      (b->n_columns == 0 || (!options->sources[REINS_PART_B] && !options->variables[REINS_PART_B] &&
                             g_strcmp0(b->name, self->result->variables[REINS_PART_A]) == 0))) {
    g_clear_pointer(&b, reins_matrix_unref);
    g_clear_pointer(&self->result->variables[REINS_PART_B], g_free);
  }
  self->result->has_b = b != NULL;
  if (b)
    return link_up(&(Linker){self, system, n_states, states}, b, error);
  const char *costs = options->variables[REINS_PART_COSTS];
  return !(options->sources[REINS_PART_COSTS] || (costs && *costs) || options->costs_from_b) ||
         reins_importer_fail(self, REINS_PART_COSTS, 0, error,
                             _("Costs need a matrix B, which says where the links are"));
}

gboolean
reins_import_dedicated(ReinsSystem *system, GError **error)
{
  guint n_vertices = reins_system_n_vertices(system), n_states = 0, number = 0;
  for (guint v = 0; v < n_vertices; v++)
    n_states += reins_system_is_state(system, v);
  if (!reins_size_validate(n_vertices + n_states, reins_system_n_arcs(system) + n_states, error))
    return FALSE;
  g_autoptr(GHashTable) taken = index_names(system, 0, n_vertices);
  for (guint v = 0; v < n_vertices; v++) {
    if (!reins_system_is_state(system, v))
      continue;
    char name[16];
    do
      g_snprintf(name, sizeof name, "u%u", ++number);
    while (g_hash_table_contains(taken, name));
    guint input =
        reins_system_add_vertex(system, &(ReinsVertex){.name = name, .kind = REINS_INPUT});
    reins_system_add_arc(system, &(ReinsArc){input, v, 1});
  }
  return TRUE;
}
