#include "formats/import/parts.h"

#include "base/file.h"
#include "base/place.h"
#include "formats/table/adjacency.h"
#include "formats/table/evidence.h"

#include <glib/gi18n.h>

static gboolean
has_matrix_beside(const ReinsImportOptions *options)
{
  return options->sources[REINS_PART_B] || options->sources[REINS_PART_C];
}

static ReinsTableKind
find_stated_kind(const ReinsImportOptions *options)
{
  const char *path = options->sources[REINS_PART_A]->path;
  if (options->table != REINS_TABLE_UNKNOWN)
    return options->table;
  if (reins_path_has_extension(path, REINS_EDGE_LIST_EXTENSIONS))
    return REINS_TABLE_EDGES;
  return reins_path_has_extension(path, REINS_ADJACENCY_LIST_EXTENSIONS) ? REINS_TABLE_ADJACENCY
                                                                         : REINS_TABLE_UNKNOWN;
}

/* Sets the result's `table`, or else its `ask`. */
static gboolean
find_table_kind(ReinsImporter *self, GError **error)
{
  const ReinsImportOptions *options = self->options;
  const ReinsSource *source = options->sources[REINS_PART_A];
  ReinsImport *result = self->result;
  if ((result->table = find_stated_kind(options)) != REINS_TABLE_UNKNOWN)
    return TRUE;
  ReinsTableKind kind = reins_table_guess(source->table, options->header);
  if (!reins_table_check_evidence(source->table, kind, options->header, error)) {
    result->ask = REINS_ASK_ANYWAY;
    return reins_place_file(error, source->path);
  }
  /* Options that speak of A settle the question. */
  if (kind == REINS_TABLE_UNKNOWN && (options->transpose || has_matrix_beside(options)))
    kind = REINS_TABLE_MATRIX;
  if (kind != REINS_TABLE_UNKNOWN && kind != REINS_TABLE_EDGES_OR_ADJACENCY) {
    result->table = kind;
    return TRUE;
  }
  result->ask = kind == REINS_TABLE_UNKNOWN ? REINS_ASK_TABLE : REINS_ASK_ADJACENCY;
  return reins_importer_fail(self, REINS_PART_A, 0, error, "%s",
                             kind == REINS_TABLE_UNKNOWN
                                 ? _("The table could be a matrix or an edge list")
                                 : _("The table could be an edge list or an adjacency list"));
}

static ReinsGraph *
read_list(ReinsImporter *self, const ReinsTableText *table, GError **error)
{
  ReinsImport *result = self->result;
  if (result->table == REINS_TABLE_ADJACENCY)
    return reins_table_read_adjacency(table, result->header == REINS_REPLY_YES, result->remarks,
                                      self->progress, error);
  ReinsGraph *graph =
      reins_table_read_edges(table, &result->header, result->remarks, self->progress, error);
  if (result->header == REINS_REPLY_NONE)
    result->ask = reins_table_find_edge_layout(table, REINS_REPLY_NONE).counts_are_unclear
                      ? REINS_ASK_COUNTS
                      : REINS_ASK_FIRST_EDGE;
  return graph;
}

static ReinsSystem *
read_graph(ReinsImporter *self, GError **error)
{
  const ReinsSource *source = self->options->sources[REINS_PART_A];
  ReinsImport *result = self->result;
  g_autoptr(ReinsGraph) listed = source->table ? read_list(self, source->table, error) : NULL;
  const ReinsGraph *graph = source->table ? listed : source->graph;
  /* Where B or C is given, it has a row or a column for y1 too. */
  ReinsGraphOptions options = {self->options->undirected,
                               self->options->y_is_state || has_matrix_beside(self->options)};
  ReinsSystem *system =
      graph ? reins_graph_build(graph, options, result->remarks, self->progress, error) : NULL;
  result->outputs_by_name =
      system && !reins_graph_marks_outputs(graph) && reins_system_has_kind(system, REINS_OUTPUT);
  if (!system)
    reins_place_file(error, source->path);
  return system;
}

static ReinsSystem *
read_first_file(ReinsImporter *self, GError **error)
{
  const ReinsSource *source = self->options->sources[REINS_PART_A];
  ReinsImport *result = self->result;
  if (source->table && !find_table_kind(self, error))
    return NULL;
  result->is_matrix = source->matrices || result->table == REINS_TABLE_MATRIX;
  if (result->is_matrix)
    return reins_import_states(self, error);
  return source->system ? reins_system_copy(source->system) : read_graph(self, error);
}

static gboolean
add_side(ReinsImporter *self, ReinsSystem *system, ReinsSide side, GError **error)
{
  gboolean *has_terminals = &self->result->has_terminals[side];
  if (*has_terminals && self->options->sources[reins_part_of_links(side)])
    return reins_importer_fail(self, REINS_PART_A, 0, error, "%s",
                               side == REINS_SENSORS
                                   ? _("The file has outputs of its own, so it takes no matrix C")
                                   : _("The file has inputs of its own, so it takes no matrix B"));
  if (!reins_import_links(self, system, side, error))
    return FALSE;
  *has_terminals = reins_system_has_kind(system, reins_sides[side].terminal);
  return reins_import_dedicated(self, system, side, error);
}

static gboolean
add_sides(ReinsImporter *self, ReinsSystem *system, GError **error)
{
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++)
    self->result->has_terminals[side] = reins_system_has_kind(system, reins_sides[side].terminal);
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++)
    if (!add_side(self, system, side, error))
      return FALSE;
  reins_importer_leave_out_d(self);
  reins_importer_name_unused(self);
  return !self->coefficients || !self->result->is_matrix ||
         reins_importer_keep_coefficients(self, system, error);
}

/* Puts a view of each source in its place, where its doubtful comments are to be rows. */
static gboolean
settle_comments(ReinsImporter *self, ReinsImportOptions *opened, ReinsSource *views, GError **error)
{
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++) {
    const ReinsTableText *table = opened->sources[part] ? opened->sources[part]->table : NULL;
    if (!table || !table->unabridged || opened->comments == REINS_REPLY_YES)
      continue;
    if (opened->comments == REINS_REPLY_NONE) {
      self->result->ask = REINS_ASK_COMMENTS;
      self->result->table_text = table->unabridged;
      return reins_importer_fail(self, part, table->doubtful_line, error,
                                 _("This line could be a comment or a row"));
    }
    views[part] = *opened->sources[part];
    views[part].table = table->unabridged;
    opened->sources[part] = &views[part];
  }
  self->result->table_text = opened->sources[REINS_PART_A]->table;
  return TRUE;
}

void
reins_import_options_answer(ReinsImportOptions *self, ReinsAsk ask, gboolean first)
{
  ReinsReply reply = first ? REINS_REPLY_YES : REINS_REPLY_NO;
  if (ask == REINS_ASK_TABLE)
    self->table = first ? REINS_TABLE_MATRIX : REINS_TABLE_EDGES;
  else if (ask == REINS_ASK_ADJACENCY)
    self->table = first ? REINS_TABLE_EDGES : REINS_TABLE_ADJACENCY;
  else if (ask == REINS_ASK_ANYWAY)
    self->table = first ? REINS_TABLE_EDGES : REINS_TABLE_MATRIX;
  else if (ask == REINS_ASK_COMMENTS)
    self->comments = reply;
  else if (ask == REINS_ASK_STATE_NAMES)
    self->state_names = reply;
  else
    self->header = reply;
}

ReinsImport *
reins_import(const ReinsImportOptions *options, ReinsProgress *progress)
{
  ReinsImport *result = g_new0(ReinsImport, 1);
  g_autoptr(GHashTable) accounted = g_hash_table_new(NULL, NULL);
  ReinsImportOptions opened = *options;
  g_autoptr(GArray) coefficients =
      options->keep_coefficients ? g_array_new(FALSE, TRUE, sizeof(ReinsEntry)) : NULL;
  ReinsImporter importer = {
      &opened, result, progress, options, .accounted = accounted, .coefficients = coefficients};
  result->header = options->header;
  result->remarks = g_ptr_array_new_with_free_func(g_free);
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    if (part == REINS_PART_A || options->sources[part])
      reins_importer_pass_on(&importer, part, options->sources[part]->remarks);

  ReinsSource views[REINS_N_PARTS];
  g_autoptr(ReinsSystem) system = reins_importer_open_sheets(&importer, &opened, &result->error) &&
                                          settle_comments(&importer, &opened, views, &result->error)
                                      ? read_first_file(&importer, &result->error)
                                      : NULL;
  if (system && add_sides(&importer, system, &result->error))
    result->system = g_steal_pointer(&system);
  reins_importer_name_sheets(&importer);
  g_clear_pointer(&importer.e, reins_matrix_unref);
  return result;
}

void
reins_import_free(ReinsImport *self)
{
  g_clear_pointer(&self->system, reins_system_unref);
  g_clear_error(&self->error);
  g_ptr_array_unref(self->remarks);
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    g_free(self->variables[part]);
  g_free(self);
}
