#include "config.h"

#include "analysis/explanation.h"
#include "analysis/kalman.h"
#include "base/json-text.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/question.h"

#include <glib/gi18n.h>
#include <stdio.h>

#define MOST_SOURCES_LISTED 10
/* Fixed, so that every run gives the same output. */
#define NUMERIC_SEED 1

static const struct {
  const char *verdict, *unreachable, *dilation, *source_sccs, *violating_inputs;
} side_keys[REINS_N_SIDES] = {
    [REINS_ACTUATORS] = {"controllable", "unreachable", "dilation", "source_sccs",
                         "violating_inputs"},
    [REINS_SENSORS] = {"observable", "unobserved", "contraction", "sink_sccs", "violating_outputs"},
};

static void
append_names(GString *json, const ReinsSystem *system, const guint *vertices, guint count)
{
  reins_json_append_separator(json);
  g_string_append_c(json, '[');
  for (guint i = 0; i < count; i++) {
    reins_json_append_separator(json);
    reins_json_append_string(json, reins_system_name(system, vertices[i]), -1);
  }
  g_string_append_c(json, ']');
}

static void
add_names(GString *json, const char *key, const ReinsSystem *system, const GArray *vertices)
{
  reins_json_append_key(json, key);
  append_names(json, system, (const guint *)vertices->data, vertices->len);
}

/* Of the whole drawing, whichever side is asked about. Arcs that are off do not count. */
static void
add_counts(GString *json, const ReinsAnalysis *analysis)
{
  const ReinsSystem *drawing = analysis->drawing;
  guint n_vertices[REINS_N_VERTEX_KINDS] = {0}, n_arcs[REINS_N_ARC_KINDS] = {0};
  for (guint v = 0; v < reins_system_n_vertices(drawing); v++)
    n_vertices[reins_system_vertex_kind(drawing, v)]++;
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++)
    n_arcs[reins_system_arc_kind(drawing, a)] +=
        !(reins_system_arc(drawing, a)->flags & REINS_ARC_OFF);
  gboolean with_sensors = analysis->side == REINS_SENSORS || n_vertices[REINS_OUTPUT] > 0;
  for (ReinsVertexKind kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    if (kind != REINS_OUTPUT || with_sensors)
      reins_json_add_number(json, reins_vertex_kinds[kind].list_key, n_vertices[kind]);
  for (ReinsArcKind kind = 0; kind < REINS_N_ARC_KINDS; kind++)
    if (kind != REINS_SENSOR_LINK || with_sensors)
      reins_json_add_number(json, reins_arc_kinds[kind].list_key, n_arcs[kind]);
}

static void
print_json(const ReinsAnalysis *analysis, const ReinsKalman *kalman)
{
  const ReinsSystem *system = analysis->system;
  ReinsSide side = analysis->side;
  const ReinsControllability *verdict = analysis->controllability;
  const ReinsSccs *sccs = analysis->sccs;
  g_autoptr(GString) json = g_string_new("{");
  add_counts(json, analysis);
  reins_json_add_boolean(json, side_keys[side].verdict, verdict->controllable);
  add_names(json, side_keys[side].unreachable, system, verdict->unreachable);
  reins_json_add_number(json, "deficiency", verdict->deficiency);
  add_names(json, side_keys[side].dilation, system, verdict->dilation);
  reins_json_add_number(json, "sccs", sccs->count);
  reins_json_add_raw(json, side_keys[side].source_sccs, "[");
  for (guint source = 0; source < sccs->n_sources; source++)
    append_names(json, system, sccs->members + sccs->start[source], reins_sccs_size(sccs, source));
  g_string_append_c(json, ']');
  reins_json_add_boolean(json, "assumption3", analysis->violating_inputs->len == 0);
  add_names(json, side_keys[side].violating_inputs, system, analysis->violating_inputs);
  if (kalman)
    reins_json_add_number(json, "kalman_rank", kalman->rank);
  printf("%s}\n", json->str);
}

/* Takes @text, which may be NULL. */
static void
print_line(const char *indent, char *text)
{
  if (text)
    printf("%s%s\n", indent, text);
  g_free(text);
}

static void
print_text(const ReinsAnalysis *analysis, const ReinsKalman *kalman)
{
  const ReinsControllability *verdict = analysis->controllability;
  const ReinsSccs *sccs = analysis->sccs;
  print_line("", reins_explain_size(analysis));
  print_line("", reins_explain_sccs(analysis));
  for (guint source = 0; source < MIN(sccs->n_sources, MOST_SOURCES_LISTED); source++) {
    g_autofree char *names = reins_explain_vertices(
        analysis->system, sccs->members + sccs->start[source], reins_sccs_size(sccs, source));
    print_line("  ", g_strdup_printf(REINS_BY_SIDE(analysis->side, _("source SCC %u: %s"),
                                                   _("sink SCC %u: %s")),
                                     source + 1, names));
  }
  if (sccs->n_sources > MOST_SOURCES_LISTED)
    printf("  %s\n", _("… (--json lists them all)"));

  puts(reins_explain_verdict(analysis));
  print_line("  ", reins_explain_unreachable(analysis->system, verdict));
  print_line("  ", reins_explain_dilation(analysis->system, verdict));
  if (kalman)
    print_line("  ", reins_kalman_describe(kalman));
  puts(analysis->violating_inputs->len == 0 ? _("Assumption 3 holds")
                                            : _("Assumption 3 does not hold"));
  print_line("  ", reins_explain_violations(analysis));
}

/* Also computes @kalman, where that is not NULL. */
static ReinsAnalysis *
analyse_file(const char *path, ReinsSide side, ReinsKalman **kalman, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  g_autoptr(ReinsSystem) system = reins_input_load(path, side, watch->progress, error);
  if (!system)
    return NULL;
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new_for_side(system, side, watch->progress);
  if (!analysis) {
    reins_progress_check(watch->progress, error);
    return NULL;
  }
  if (kalman)
    *kalman = reins_kalman_new(analysis->digraph, NUMERIC_SEED, watch->progress, error);
  return kalman && !*kalman ? NULL : g_steal_pointer(&analysis);
}

ReinsExit
reins_command_check(char ***arguments)
{
  gboolean json = FALSE, numeric = FALSE, sensors = FALSE;
  const GOptionEntry entries[] = {
      REINS_JSON_OPTION(&json),
      {"sensors", 0, 0, G_OPTION_ARG_NONE, &sensors, REINS_SENSORS_HELP},
      {"numeric", 0, 0, G_OPTION_ARG_NONE, &numeric,
       N_("Also give the exact rank of the controllability or observability matrix for random "
          "values"),
       NULL},
      G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = reins_input_context_new(
      _("FILE"), _("Says whether all the links together make the system structurally "
                   "controllable\n(with --sensors, observable), and whether Assumption 3 holds."));
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  if (!reins_console_parse(context, arguments, 1, &error))
    return reins_console_fail(error);

  g_autoptr(ReinsKalman) kalman = NULL;
  g_autoptr(ReinsAnalysis) analysis = analyse_file(
      (*arguments)[1], sensors ? REINS_SENSORS : REINS_ACTUATORS, numeric ? &kalman : NULL, &error);
  if (!analysis)
    return reins_console_fail(error);
  if (json)
    print_json(analysis, kalman);
  else
    print_text(analysis, kalman);
  return analysis->controllability->controllable ? REINS_EXIT_DONE : REINS_EXIT_NO;
}
