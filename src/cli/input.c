#include "config.h"

#include "cli/input.h"

#include "base/error.h"
#include "base/file.h"
#include "cli/console.h"
#include "cli/output.h"
#include "cli/targets.h"
#include "figure/math/look-alikes.h"
#include "formats/equations/format.h"
#include "formats/format.h"
#include "formats/import/import.h"

#include <glib/gi18n.h>

#define FORMAT_COLUMNS 24
#define USAGE_COLUMNS 24

/* One process runs one command, so its options can live here. */
static gboolean has_chosen_guarantee, keeps_look_alikes;
static gboolean needs_terminals = TRUE;
static ReinsImportOptions options;
static char *paths[REINS_N_PARTS];
static char *state_costs_path, *encoding;
static gboolean is_equations;

static const char *const variable_options[REINS_N_PARTS] = {"--var", "--b-var", "--costs-var",
                                                            "--c-var", "--c-costs-var"};

static gboolean
parse_choice(const char *option, const char *value, const char *first, const char *second,
             gboolean *is_first, GError **error)
{
  *is_first = g_ascii_strcasecmp(value, first) == 0;
  return *is_first || g_ascii_strcasecmp(value, second) == 0 ||
         /* Translators: an option, its two values, and what was given instead. */
         reins_console_misuse(error, _("%s takes %s or %s, not “%s”"), option, first, second,
                              value);
}

static gboolean
parse_as(const char *option, const char *value, gpointer data, GError **error)
{
  static const char *const table_kinds[] = {[REINS_TABLE_MATRIX] = "matrix",
                                            [REINS_TABLE_EDGES] = "edges",
                                            [REINS_TABLE_ADJACENCY] = "adjacency"};
  is_equations = g_ascii_strcasecmp(value, "equations") == 0;
  options.table = REINS_TABLE_UNKNOWN;
  for (ReinsTableKind kind = REINS_TABLE_MATRIX; kind <= REINS_TABLE_ADJACENCY; kind++)
    if (g_ascii_strcasecmp(value, table_kinds[kind]) == 0)
      options.table = kind;
  return is_equations || options.table != REINS_TABLE_UNKNOWN ||
         /* Translators: the option and its four values stay in English. */
         reins_console_misuse(
             error, _("--as takes matrix, edges, adjacency or equations, not “%s”"), value);
}

static gboolean
parse_reply(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsReply *reply = g_str_has_suffix(option, "comments") ? &options.comments
                      : g_str_has_suffix(option, "names")  ? &options.state_names
                                                           : &options.header;
  gboolean yes, parsed = parse_choice(option, value, "yes", "no", &yes, error);
  *reply = yes ? REINS_REPLY_YES : REINS_REPLY_NO;
  return parsed;
}

static gboolean
parse_inputs(const char *option, const char *value, gpointer data, GError **error)
{
  options.dedicated[REINS_ACTUATORS] = TRUE;
  return g_ascii_strcasecmp(value, "dedicated") == 0 ||
         /* Translators: “dedicated” is the option's value, and stays in English. */
         reins_console_misuse(error, _("--inputs takes dedicated, not “%s”"), value);
}

static gboolean
parse_outputs(const char *option, const char *value, gpointer data, GError **error)
{
  gboolean dedicated, parsed = parse_choice(option, value, "dedicated", "none", &dedicated, error);
  *(dedicated ? &options.dedicated[REINS_SENSORS] : &options.y_is_state) = TRUE;
  if (!dedicated && !options.variables[REINS_PART_C])
    options.variables[REINS_PART_C] = g_strdup("");
  return parsed;
}

static const GOptionEntry entries[] = {
    {"b", 0, 0, G_OPTION_ARG_FILENAME, &paths[REINS_PART_B],
     N_("The matrix B, where FILE holds A alone"), N_("FILE")},
    {"costs", 0, 0, G_OPTION_ARG_FILENAME, &paths[REINS_PART_COSTS],
     N_("The links’ costs, in B’s shape; else each costs 1"), N_("FILE")},
    {"costs-from-b", 0, 0, G_OPTION_ARG_NONE, &options.entries_are_costs[REINS_ACTUATORS],
     N_("The entries of B are the links’ costs"), NULL},
    {"transpose", 0, 0, G_OPTION_ARG_NONE, &options.transpose,
     N_("A is an adjacency matrix (row = tail), not a state matrix"), NULL},
    {"var", 0, 0, G_OPTION_ARG_STRING, &options.variables[REINS_PART_A],
     N_("The variable that is A; else A, or the only square matrix"), N_("NAME")},
    {"ignore-e", 0, 0, G_OPTION_ARG_NONE, &options.ignore_e,
     N_("Read a descriptor model as if it had no matrix E"), NULL},
    {"keep-look-alikes", 0, 0, G_OPTION_ARG_NONE, &keeps_look_alikes,
     N_("Read names that look the same, such as H_2 and H2, as different vertices"), NULL},
    {"b-var", 0, 0, G_OPTION_ARG_STRING, &options.variables[REINS_PART_B],
     /* Translators: the default is the variable named B; the value "" takes none. */
     N_("The variable that is B; else B; \"\" for none"), N_("NAME")},
    {"costs-var", 0, 0, G_OPTION_ARG_STRING, &options.variables[REINS_PART_COSTS],
     N_("The variable with the costs; else W; \"\" for none"), N_("NAME")},
    {"inputs", 0, 0, G_OPTION_ARG_CALLBACK, parse_inputs,
     N_("Give each state an input of its own, at cost 1"), "dedicated"},
    {"c", 0, 0, G_OPTION_ARG_FILENAME, &paths[REINS_PART_C],
     N_("The output matrix C, where FILE has none"), N_("FILE")},
    {"c-var", 0, 0, G_OPTION_ARG_STRING, &options.variables[REINS_PART_C],
     N_("The variable that is C; else C; \"\" for none"), N_("NAME")},
    {"c-costs", 0, 0, G_OPTION_ARG_FILENAME, &paths[REINS_PART_SENSOR_COSTS],
     N_("The sensor links’ costs, in C’s shape; else each costs 1"), N_("FILE")},
    {"c-costs-var", 0, 0, G_OPTION_ARG_STRING, &options.variables[REINS_PART_SENSOR_COSTS],
     N_("The variable with those costs; else W_C"), N_("NAME")},
    {"costs-from-c", 0, 0, G_OPTION_ARG_NONE, &options.entries_are_costs[REINS_SENSORS],
     N_("The entries of C are the sensor links’ costs"), NULL},
    {"outputs", 0, 0, G_OPTION_ARG_CALLBACK, parse_outputs,
     N_("Give each state an output of its own; or guess at none"), "dedicated|none"},
    {"state-costs", 0, 0, G_OPTION_ARG_FILENAME, &state_costs_path,
     N_("Names and costs: an input, or an output, for each state listed"), N_("FILE")},
    REINS_ENCODING_OPTION(&encoding),
    {"as", 0, 0, G_OPTION_ARG_CALLBACK, parse_as,
     N_("What the text is: matrix, edges, adjacency or equations"), N_("KIND")},
    {"header", 0, 0, G_OPTION_ARG_CALLBACK, parse_reply,
     N_("Whether a table’s first row names its columns"), "yes|no"},
    {"comments", 0, 0, G_OPTION_ARG_CALLBACK, parse_reply,
     N_("Whether rows that start with “#” or “%” are comments"), "yes|no"},
    {"state-names", 0, 0, G_OPTION_ARG_CALLBACK, parse_reply,
     N_("Whether B’s first column, or C’s first row, names states"), "yes|no"},
    {"undirected", 0, 0, G_OPTION_ARG_NONE, &options.undirected,
     N_("Each edge of an edge list or a graph runs both ways"), NULL},
    G_OPTION_ENTRY_NULL,
};

static void
append_column(GString *text, const char *left, int width)
{
  g_string_append_printf(text, "\n  %s%*s", left, MAX(width - reins_console_width(left), 0), "");
}

/* GLib shows a group's options only under --help-all, so they are hidden and listed in @text. */
static void
add_options(GOptionGroup *group, const GOptionEntry *entry, const char *heading, GString *text)
{
  g_string_append_printf(text, "\n\n%s", heading);
  for (; entry->long_name; entry++) {
    GOptionEntry hidden[] = {*entry, G_OPTION_ENTRY_NULL};
    hidden->flags |= G_OPTION_FLAG_HIDDEN;
    g_option_group_add_entries(group, hidden);
    g_autofree char *usage = g_strconcat(
        "--", entry->long_name, " ", entry->arg_description ? _(entry->arg_description) : "", NULL);
    append_column(text, usage, USAGE_COLUMNS);
    g_string_append_printf(text, " %s", _(entry->description));
  }
}

static GOptionContext *
make_context(const char *parameters, const char *summary, gboolean takes_targets)
{
  g_autoptr(GString) text = g_string_new(_("FILE is in one of these formats:"));
  for (const ReinsFormat *const *format = reins_formats; *format; format++) {
    g_auto(GStrv) extensions = g_strsplit((*format)->extensions, " ", -1);
    append_column(text, _((*format)->name), FORMAT_COLUMNS);
    for (char **extension = extensions; *extension; extension++)
      g_string_append_printf(text, " .%s", *extension);
  }
  GOptionGroup *group = g_option_group_new("reading", "", "", NULL, NULL);
  add_options(group, entries, _("These options say how to read it:"), text);
  if (takes_targets)
    add_options(group, reins_target_options, _("These replace its targets:"), text);

  GOptionContext *context = g_option_context_new(parameters);
  g_option_context_set_summary(context, summary);
  g_option_context_set_description(context, g_string_append_c(text, '\n')->str);
  g_option_context_add_group(context, group);
  return context;
}

GOptionContext *
reins_input_context_new(const char *parameters, const char *summary)
{
  return make_context(parameters, summary, TRUE);
}

GOptionContext *
reins_input_context_new_without_targets(const char *parameters, const char *summary)
{
  return make_context(parameters, summary, FALSE);
}

/* Why the import failed, with the option that could mend that, if there is one. */
static char *
explain_failure(const ReinsImport *import)
{
  const char *cause = import->error->message, *variable = import->variables[import->part];
  const char *variable_option = variable_options[import->part];
  gboolean invalid = g_error_matches(import->error, REINS_ERROR, REINS_ERROR_INVALID);
  static const char *const answers[REINS_ASK_VARIABLE + 1][2] = {
      [REINS_ASK_TABLE] = {"--as matrix", "--as edges"},
      [REINS_ASK_ADJACENCY] = {"--as edges", "--as adjacency"},
      [REINS_ASK_HEADER] = {"--header yes", "--header no"},
      [REINS_ASK_FIRST_EDGE] = {"--header yes", "--header no"},
      [REINS_ASK_COMMENTS] = {"--comments yes", "--comments no"},
      [REINS_ASK_STATE_NAMES] = {"--state-names yes", "--state-names no"},
  };
  if (answers[import->ask][0])
    /* Translators: a sentence that gives two readings of a table, and the option for each. */
    return g_strdup_printf(_("%s; say which with %s or %s"), cause, answers[import->ask][0],
                           answers[import->ask][1]);
  if (import->ask == REINS_ASK_ANYWAY)
    /* Translators: %s says that a text does not look like a system. Keep the options. */
    return g_strdup_printf(_("%s; to read it anyway, give --as edges or --as matrix"), cause);
  if (import->ask == REINS_ASK_COUNTS)
    /* Translators: %s says that the first row could be either. Keep the options. */
    return g_strdup_printf(_("%s; give --header yes for counts, or --header no for an edge"),
                           cause);
  if (import->ask == REINS_ASK_VARIABLE)
    /* Translators: a message that lists a file's variables, and an option such as --var. */
    return g_strdup_printf(_("%s; choose one with %s NAME"), cause, variable_option);
  if (import->is_descriptor && !options.ignore_e)
    /* Translators: %s is a message about the matrix E. Keep the option. */
    return g_strdup_printf(_("%s; to read the file without it, give --ignore-e"), cause);
  if (invalid && import->is_oblong && import->table == REINS_TABLE_MATRIX && !options.table)
    /* Translators: %s is a message that A is not square. Keep the option. */
    return g_strdup_printf(_("%s; if the table is an edge list, give --as edges"), cause);
  if (import->part == REINS_PART_COSTS && !import->has_matrix[REINS_ACTUATORS] &&
      options.sources[REINS_PART_C])
    /* Translators: %s is a message that costs need a matrix B. Keep the option. */
    return g_strdup_printf(_("%s; for the costs of C, give --c-costs"), cause);
  if (invalid && !options.sources[import->part] && variable && !options.variables[import->part])
    /* Translators: an error message, a variable's name, and an option such as --b-var. */
    return g_strdup_printf(_("%s; to do without “%s”, give %s \"\""), cause, variable,
                           variable_option);
  return g_strdup(cause);
}

/* A document opens as it was saved. */
static gboolean
check_doubts(const char *name, const ReinsImport *import, ReinsSide side, GError **error)
{
  gboolean is_document = options.sources[REINS_PART_A]->format->flags & REINS_FORMAT_NATIVE;
  g_autofree char *pair =
      keeps_look_alikes ? NULL : reins_describe_look_alikes(import->system, NULL);
  if (pair && !is_document)
    /* Translators: a file, and two sentences that end in "Rename one of them." Keep the option. */
    return reins_fail(error, REINS_ERROR_INVALID, _("%s: %s Or give --keep-look-alikes"), name,
                      pair);
  if (pair)
    reins_console_say("%s: %s", name, pair);
  return !import->c_in_doubt || side != REINS_SENSORS ||
         /* Translators: %s is a file. Keep the options. */
         reins_fail(error, REINS_ERROR_INVALID,
                    _("%s: C could be the output matrix, or damping or capacitances; say which "
                      "with --c-var C or --c-var \"\""),
                    name);
}

static void
report(const char *name, const ReinsImport *import, ReinsSide side)
{
  for (guint i = 0; i < import->remarks->len; i++)
    reins_console_say("%s: %s", name, (char *)import->remarks->pdata[i]);
  if (options.transpose && !import->is_matrix)
    reins_console_say("%s: %s", name, _("--transpose did nothing, since the file is no matrix."));
  if (options.undirected && (import->is_matrix || options.sources[REINS_PART_A]->system))
    reins_console_say("%s: %s", name,
                      _("--undirected did nothing: it is for edge lists and graphs."));
  if ((options.table || options.header) && !import->table_text)
    reins_console_say("%s: %s", name,
                      _("--as and --header do nothing, since the file is no table."));
  if (import->has_coefficients && needs_terminals && !has_chosen_guarantee)
    /* Translators: keep the option. */
    reins_console_say(
        "%s: %s", name,
        _("Only the pattern was kept; to keep the coefficients, give --guarantee model."));
  if (import->c_in_doubt)
    reins_console_say("%s: %s", name, _("If it is the output matrix, name it with --c-var."));
  if (import->outputs_by_name)
    reins_console_say("%s: %s", name, _("To read such names as states, give --outputs none."));
  if (needs_terminals && !import->has_terminals[side] && !options.dedicated[side] &&
      !state_costs_path && !options.sources[REINS_PART_A]->system)
    reins_console_say(
        "%s: %s", name,
        side == REINS_SENSORS
            ? _("There are no outputs; give C with --c FILE, or use --outputs dedicated.")
            : _("There are no inputs; give B with --b FILE, or use --inputs dedicated."));
}

static ReinsSystem *
import_sources(ReinsSide side, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsImport) import = reins_import(&options, progress);
  if (!import->system) {
    g_autofree char *message = explain_failure(import);
    g_set_error_literal(error, import->error->domain, import->error->code, message);
    return NULL;
  }
  g_autofree char *name = g_filename_display_name(paths[REINS_PART_A]);
  if (!check_doubts(name, import, side, error))
    return NULL;
  if (reins_system_has_states(import->system)) {
    report(name, import, side);
    return g_steal_pointer(&import->system);
  }
  reins_fail(error, REINS_ERROR_NOT_APPLICABLE, "%s: %s", name, _("The system has no states"));
  return NULL;
}

static gboolean
check_costs(GError **error)
{
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    ReinsPart costs = reins_part_of_costs(side);
    if (options.entries_are_costs[side] && (paths[costs] || options.variables[costs]))
      return reins_console_misuse(
          error, "%s",
          side == REINS_SENSORS ? _("--costs-from-c does not go with --c-costs or --c-costs-var")
                                : _("--costs-from-b does not go with --costs or --costs-var"));
  }
  return TRUE;
}

static ReinsSource *
load_source(const char *path, ReinsProgress *progress, GError **error)
{
  return is_equations && path == paths[REINS_PART_A]
             ? reins_equations_load(path, encoding, progress, error)
             : reins_source_load(path, encoding, progress, error);
}

ReinsSystem *
reins_input_load(const char *path, ReinsSide side, ReinsProgress *progress, GError **error)
{
  if (!check_costs(error) || !reins_console_check_encoding(encoding, error))
    return NULL;
  paths[REINS_PART_A] = (char *)path;
  paths[reins_part_of_state_costs(side)] = state_costs_path;
  /* Scripts rely on y1 being a state, so only a question about sensors guesses otherwise. */
  options.y_is_state |= side != REINS_SENSORS;
  gboolean loaded = TRUE;
  for (ReinsPart part = 0; loaded && part < REINS_N_PARTS; part++)
    if (paths[part])
      loaded = (options.sources[part] = load_source(paths[part], progress, error)) != NULL;
  g_autoptr(ReinsSystem) system = loaded ? import_sources(side, progress, error) : NULL;
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    g_clear_pointer((ReinsSource **)&options.sources[part], reins_source_unref);
  return system ? reins_target_options_apply(system, encoding, progress, error) : NULL;
}

void
reins_input_keep_coefficients(gboolean keep)
{
  options.keep_coefficients = keep;
  has_chosen_guarantee = TRUE;
}

void
reins_input_do_without_terminals(void)
{
  needs_terminals = FALSE;
}

gboolean
reins_input_check_target(const char *path, const char *target, GError **error)
{
  g_autofree char *name = g_filename_display_name(target);
  if (reins_file_is_same(path, target))
    return reins_console_misuse(error, _("“%s” is the system itself; choose another name"), name);
  const char *option = reins_target_options_read(target) ? "targets" : NULL;
  for (const GOptionEntry *entry = entries; entry->long_name; entry++)
    if (entry->arg == G_OPTION_ARG_FILENAME &&
        reins_file_is_same(*(char **)entry->arg_data, target))
      option = entry->long_name;
  if (!option)
    return reins_output_check(target, NULL, error);
  /* Translators: a file's name, and an option such as b. */
  return reins_console_misuse(error, _("“%s” is the file that --%s reads; choose another name"),
                              name, option);
}
