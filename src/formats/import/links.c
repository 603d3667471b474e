/* B as inputs and links, or C as outputs and sensor links, with their costs. C is transposed on
 * the way in, so that one code serves both sides. */
#include "formats/import/parts.h"

#include "base/place.h"
#include "formats/matlab/mat-file.h"

#include <glib/gi18n.h>

#define OUTPUT_PREFIX "y_"

typedef struct {
  ReinsImporter *importer;
  ReinsSystem *system;
  ReinsSide side;
  ReinsPart part, costs_part;
  GArray *states;          /* their vertices */
  GHashTable *state_names; /* name → place among them + 1 */
  guint first_terminal;
  guint n_free, n_priced;
} Linker;

static const ReinsSource *
source_of(const Linker *self, ReinsPart part)
{
  return reins_importer_source(self->importer, part);
}

static const char *
letter_of(const Linker *self)
{
  return reins_arc_kinds[reins_sides[self->side].link].matrix;
}

/* An output is often named after the state that it measures. */
static GPtrArray *
name_outputs_apart(const Linker *self, const GPtrArray *names, const ReinsBuilder *builder)
{
  GPtrArray *apart = g_ptr_array_new_with_free_func(g_free);
  gboolean has_renamed = FALSE;
  for (guint i = 0; i < names->len; i++) {
    gboolean is_taken = reins_builder_knows(builder, names->pdata[i]);
    g_ptr_array_add(apart, g_strconcat(is_taken ? OUTPUT_PREFIX : "", names->pdata[i], NULL));
    has_renamed |= is_taken;
  }
  if (has_renamed)
    reins_remark(self->importer->result->remarks,
                 _("Where an output had the name of another vertex, “y_” was put before it."));
  return apart;
}

/* Gives a table from each one's name in the file to its place + 1. */
static GHashTable *
add_terminals(Linker *self, const ReinsMatrix *given, guint count, GError **error)
{
  ReinsVertexKind kind = reins_sides[self->side].terminal;
  g_autoptr(ReinsBuilder) builder = reins_builder_new();
  for (guint v = 0; v < self->first_terminal; v++)
    reins_builder_add_vertex(builder, reins_system_vertex(self->system, v), 0, NULL);
  const GPtrArray *names = self->side == REINS_SENSORS ? given->row_names : given->column_names;
  /* Names that only count, as pandas writes them, give way to u1, u2… */
  if (!names || (count > 0 && reins_cell_read(names->pdata[0], 0).kind == REINS_CELL_NUMBER))
    names = reins_importer_names(self->importer, kind, count);
  for (guint j = 0; names && source_of(self, self->part)->table && j < count; j++)
    if (reins_word_is_among(names->pdata[j], "total totals sum")) {
      reins_importer_fail(
          self->importer, self->part, given->line, error,
          /* Translators: a heading such as “Total”, and A, B or C. */
          _("“%s” could hold sums, or be part of %s; remove it, or give it another name"),
          (char *)names->pdata[j], letter_of(self));
      return NULL;
    }
  g_autoptr(GPtrArray) apart =
      names && kind == REINS_OUTPUT ? name_outputs_apart(self, names, builder) : NULL;
  if (!reins_importer_add_vertices(self->importer, builder, kind, count, apart ? apart : names,
                                   given->line, error))
    return NULL;
  GHashTable *places = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint j = 0; j < count; j++) {
    guint v =
        reins_system_add_vertex(self->system, reins_system_vertex(reins_builder_get_system(builder),
                                                                  self->first_terminal + j));
    g_hash_table_insert(places,
                        names ? names->pdata[j] : (char *)reins_system_name(self->system, v),
                        GUINT_TO_POINTER(j + 1));
  }
  return places;
}

static gboolean
add_links(Linker *self, const ReinsMatrix *pattern, const ReinsMatrix *costs,
          const ReinsMatrix *required, ReinsArcFlags flags, GError **error)
{
  ReinsPart part = costs && costs != pattern ? self->costs_part : self->part;
  if (!reins_size_validate(0, (gsize)reins_system_n_arcs(self->system) + pattern->entries->len,
                           error))
    return reins_place_file(error, source_of(self, self->part)->path);
  for (guint i = 0; i < pattern->entries->len; i++) {
    const ReinsEntry *entry = reins_matrix_entry(pattern, i);
    const ReinsEntry *price = costs ? reins_matrix_find(costs, entry->row, entry->column) : NULL;
    ReinsArc link = {self->first_terminal + entry->column,
                     reins_indices_at(self->states, entry->row), price ? price->value : !costs,
                     .flags = flags};
    if (required && reins_matrix_find(required, entry->row, entry->column))
      link.flags |= REINS_ARC_REQUIRED;
    if (self->side == REINS_SENSORS)
      reins_arc_reverse(&link);
    guint arc = reins_system_add_arc(self->system, &link);
    if (costs != pattern && !(flags & REINS_ARC_OFF))
      reins_importer_note_coefficient(self->importer, self->system, entry);
    self->n_free += costs && !price;
    self->n_priced += price != NULL;
    if (price && !reins_cell_check_cost((ReinsCell){price->kind, price->value}, NULL, error)) {
      g_autofree char *description = reins_system_describe_arc(self->system, arc);
      g_prefix_error(error, "%s: ", description);
      reins_place_line(error, price->line);
      self->importer->result->part = part;
      return reins_place_file(error, source_of(self, part)->path);
    }
  }
  return TRUE;
}

/* The matrix, such as B_off, that Reins writes beside @pattern to mark some links; or NULL. */
static ReinsMatrix *
find_companion(Linker *self, const ReinsMatrix *pattern, const char *suffix)
{
  g_autofree char *name = g_strconcat(letter_of(self), suffix, NULL);
  const ReinsMatrix *given = g_strcmp0(pattern->name, letter_of(self)) == 0
                                 ? reins_matrices_find(source_of(self, self->part)->matrices, name)
                                 : NULL;
  g_autoptr(GError) misfit = NULL;
  g_autoptr(ReinsMatrix) aligned = given && !given->fault
                                       ? reins_importer_align(self->importer, self->part, given,
                                                              self->state_names, NULL, &misfit)
                                       : NULL;
  if (!aligned || aligned->n_columns != pattern->n_columns)
    return NULL;
  reins_importer_account_for(self->importer, given->entries);
  return g_steal_pointer(&aligned);
}

/* The links that were switched off when Reins wrote the MAT-file. */
static gboolean
add_links_left_out(Linker *self, const ReinsMatrix *pattern, const ReinsMatrix *costs,
                   const ReinsMatrix *required, GError **error)
{
  g_autoptr(ReinsMatrix) off = find_companion(self, pattern, REINS_MAT_OFF_SUFFIX);
  if (!off)
    return TRUE;
  g_autoptr(ReinsMatrix) rest = reins_matrix_new(NULL, 0);
  for (guint i = 0; i < off->entries->len; i++)
    if (!reins_matrix_find(pattern, reins_matrix_entry(off, i)->row,
                           reins_matrix_entry(off, i)->column))
      g_array_append_vals(rest->entries, reins_matrix_entry(off, i), 1);
  return add_links(self, rest, costs == pattern ? NULL : costs, required, REINS_ARC_OFF, error);
}

/* From a row or a column with an entry for each input or output, unless that was asked for as the
 * costs of the links. */
static gboolean
add_terminal_costs(Linker *self, guint count, GError **error)
{
  const ReinsSource *source = source_of(self, self->part);
  const char *name = reins_mat_costs_variable(self->side);
  const ReinsMatrix *costs =
      reins_source_has_variables(source) ? reins_matrices_find(source->matrices, name) : NULL;
  if (!costs || costs->fault || MIN(costs->n_rows, costs->n_columns) != 1 ||
      MAX(costs->n_rows, costs->n_columns) != count ||
      reins_importer_is_taken(self->importer, self->part, name))
    return TRUE;
  reins_importer_account_for(self->importer, costs->entries);
  for (guint i = 0; i < costs->entries->len; i++) {
    const ReinsEntry *entry = reins_matrix_entry(costs, i);
    ReinsVertex *terminal =
        reins_system_vertex(self->system, self->first_terminal + entry->row + entry->column);
    if (!reins_cell_check_cost((ReinsCell){entry->kind, entry->value}, NULL, error)) {
      g_prefix_error(error, "%s, %s: ", name, terminal->name);
      return reins_place_file(error, source->path);
    }
    terminal->cost = entry->value;
  }
  reins_remark(self->importer->result->remarks,
               /* Translators: here and in the like message, %s is the name of a variable. */
               REINS_BY_SIDE(self->side, _("The inputs’ own costs come from “%s”."),
                             _("The outputs’ own costs come from “%s”.")),
               name);
  return TRUE;
}

static void
explain(const Linker *self, const ReinsMatrix *pattern, const ReinsMatrix *costs)
{
  GPtrArray *remarks = self->importer->result->remarks;
  const ReinsSource *const *sources = self->importer->options->sources;
  gboolean sensors = self->side == REINS_SENSORS;
  if (pattern->name && !g_str_equal(pattern->name, letter_of(self)) && !sources[self->part])
    /* Translators: the name of a variable, and B or C. */
    reins_remark(remarks, _("“%s” was taken as %s."), reins_excerpt(pattern->name).text,
                 letter_of(self));
  if (costs == pattern)
    reins_remark(remarks, "%s",
                 sensors ? _("The entries of C are the sensor links’ costs.")
                         : _("The entries of B are the links’ costs."));
  else if (!costs)
    reins_remark(remarks, "%s",
                 sensors ? _("No costs were given for C, so each sensor link costs 1.")
                         : _("No costs were given, so each link costs 1."));
  else if (costs->name && !sources[self->costs_part])
    reins_remark(remarks,
                 /* Translators: %s is the name of a variable. */
                 sensors ? _("The sensor links’ costs come from “%s”.")
                         /* Translators: %s is the name of a variable. */
                         : _("The links’ costs come from “%s”."),
                 reins_excerpt(costs->name).text);
  if (self->n_free > 0)
    reins_remark(remarks,
                 sensors
                     ? ngettext("%u sensor link costs nothing, since its cost is 0 or empty.",
                                "%u sensor links cost nothing, since their costs are 0 or empty.",
                                self->n_free)
                     : ngettext("%u link costs nothing, since its cost is 0 or empty.",
                                "%u links cost nothing, since their costs are 0 or empty.",
                                self->n_free),
                 self->n_free);
  if (costs && costs->entries->len > self->n_priced)
    /* Translators: %s is B or C. */
    reins_remark(remarks, _("Costs where %s is zero were left out."), letter_of(self));
}

static gboolean
link_up(Linker *self, const ReinsMatrix *given, GError **error)
{
  ReinsImporter *importer = self->importer;
  if (!reins_importer_refuse_nan(importer, self->part, given, error))
    return FALSE;
  g_autoptr(ReinsMatrix) pattern =
      reins_importer_align(importer, self->part, given, self->state_names, NULL, error);
  g_autoptr(GHashTable) terminals =
      pattern ? add_terminals(self, given, pattern->n_columns, error) : NULL;
  if (!terminals)
    return FALSE;

  g_autoptr(ReinsMatrix) costs = NULL;
  g_autoptr(ReinsMatrix) w = NULL;
  ReinsExpectation expected = {self->states->len, pattern->n_columns, self->state_names,
                               self->side};
  if (importer->options->entries_are_costs[self->side])
    costs = reins_matrix_ref(pattern);
  else if (!reins_importer_pick(importer, self->costs_part, &expected, &w, error))
    return FALSE;
  if (w && !(costs = reins_importer_align(importer, self->costs_part, w, self->state_names,
                                          terminals, error)))
    return FALSE;
  g_autoptr(ReinsMatrix) required = find_companion(self, pattern, REINS_MAT_REQUIRED_SUFFIX);
  if (!add_links(self, pattern, costs, required, 0, error) ||
      !add_links_left_out(self, pattern, costs, required, error) ||
      !add_terminal_costs(self, pattern->n_columns, error))
    return FALSE;
  if (pattern->entries->len > 0)
    explain(self, pattern, costs);
  return TRUE;
}

static gboolean
is_asked_for(const Linker *self, ReinsPart part)
{
  const ReinsImportOptions *options = self->importer->options;
  return options->sources[part] || (options->variables[part] && *options->variables[part]);
}

static gboolean
has_costs_asked_for(const Linker *self)
{
  return is_asked_for(self, self->costs_part) ||
         self->importer->options->entries_are_costs[self->side];
}

/* Whether it is a C that nobody asked for. */
static gboolean
is_optional(const Linker *self)
{
  return self->side == REINS_SENSORS && !is_asked_for(self, self->part) &&
         !has_costs_asked_for(self);
}

static gboolean
pick_and_link(Linker *self, GError **error)
{
  ReinsImport *result = self->importer->result;
  g_autoptr(ReinsMatrix) given = NULL;
  ReinsExpectation expected = {self->states->len, 0, self->state_names, self->side,
                               self->importer->options->state_names};
  if (self->states->len > 0 &&
      !reins_importer_pick(self->importer, self->part, &expected, &given, error))
    return FALSE;
  /* B = [] says that there are no inputs. Nor is A its own B, where its variable has that name. */
  if (given && ((self->side == REINS_SENSORS ? given->n_rows : given->n_columns) == 0 ||
                (!is_asked_for(self, self->part) &&
                 reins_importer_is_taken(self->importer, self->part, given->name)))) {
    g_clear_pointer(&given, reins_matrix_unref);
    g_clear_pointer(&result->variables[self->part], g_free);
  }
  result->has_matrix[self->side] = given != NULL;
  if (given)
    return (!is_optional(self) || given->n_columns != self->states->len ||
            reins_importer_check_output_matrix(self->importer, given, error)) &&
           link_up(self, given, error);
  return !has_costs_asked_for(self) ||
         reins_importer_fail(self->importer, self->costs_part, 0, error,
                             /* Translators: %s is B or C. */
                             _("Costs need a matrix %s, which says where the links are"),
                             letter_of(self));
}

/* Takes back all that the attempt added, and says why it failed. */
static void
leave_out(Linker *self, guint n_arcs, guint n_remarks, const GError *cause)
{
  ReinsImport *result = self->importer->result;
  g_array_set_size(self->system->tables[REINS_VERTICES], self->first_terminal);
  g_array_set_size(self->system->tables[REINS_ARCS], n_arcs);
  if (self->importer->coefficients)
    g_array_set_size(self->importer->coefficients, n_arcs);
  g_ptr_array_set_size(result->remarks, (int)n_remarks);
  const char *words =
      reins_message_without_place(cause->message, source_of(self, self->part)->path);
  /* Translators: the name of a variable, and a sentence that gives the cause. */
  reins_remark(result->remarks, _("“%s” was left out, and not read as the output matrix. %s."),
               reins_excerpt(result->variables[self->part]).text, words);
  g_clear_pointer(&result->variables[self->part], g_free);
  g_clear_pointer(&result->variables[self->costs_part], g_free);
  result->has_matrix[self->side] = FALSE;
}

gboolean
reins_import_links(ReinsImporter *self, ReinsSystem *system, ReinsSide side, GError **error)
{
  g_autoptr(GArray) states = reins_indices_new();
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  Linker linker = {self,
                   system,
                   side,
                   reins_part_of_links(side),
                   reins_part_of_costs(side),
                   states,
                   names,
                   reins_system_n_vertices(system)};
  gboolean may_have_matrix = is_asked_for(&linker, linker.part) ||
                             reins_source_has_variables(self->options->sources[REINS_PART_A]);
  for (guint v = 0; may_have_matrix && v < reins_system_n_vertices(system); v++)
    if (reins_system_is_state(system, v)) {
      reins_indices_add(states, v);
      g_hash_table_insert(names, (char *)reins_system_name(system, v),
                          GUINT_TO_POINTER(states->len));
    }
  if (!is_optional(&linker))
    return pick_and_link(&linker, error);

  guint n_arcs = reins_system_n_arcs(system), n_remarks = self->result->remarks->len;
  g_autoptr(GError) cause = NULL;
  if (!pick_and_link(&linker, &cause))
    leave_out(&linker, n_arcs, n_remarks, cause);
  return reins_progress_check(self->progress, error);
}
