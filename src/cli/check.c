#include "config.h"

#include "analysis/explanation.h"
#include "analysis/kalman.h"
#include "base/json-text.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/question.h"
#include "cli/verdict.h"
#include "solve/numbers.h"
#include "solve/remedy.h"

#include <glib/gi18n.h>
#include <stdio.h>

#define MOST_SOURCES_LISTED 10
#define MOST_SECONDS_FOR_REMEDY 1
/* Fixed, so that every run gives the same output. */
#define NUMERIC_SEED 1

static const struct {
  const char *verdict, *unreachable, *dilation, *source_sccs, *violating_inputs;
} side_keys[REINS_N_SIDES] = {
    [REINS_ACTUATORS] = {"controllable", "unreachable", "dilation", "source_sccs",
                         "violating_inputs"},
    [REINS_SENSORS] = {"observable", "unobserved", "contraction", "sink_sccs", "violating_outputs"},
};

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
  for (ReinsVertexKind kind = 0; kind < REINS_N_VERTEX_KINDS; kind++)
    reins_json_add_number(json, reins_vertex_kinds[kind].list_key, n_vertices[kind]);
  for (ReinsArcKind kind = 0; kind < REINS_N_ARC_KINDS; kind++)
    reins_json_add_number(json, reins_arc_kinds[kind].list_key, n_arcs[kind]);
}

static void
print_json(const ReinsAnalysis *analysis, const ReinsQuestion *question,
           const ReinsVerdict *verdict, const ReinsKalman *kalman)
{
  const ReinsSystem *system = analysis->system;
  ReinsSide side = analysis->side;
  const ReinsControllability *pattern = analysis->controllability;
  const ReinsSccs *sccs = analysis->sccs;
  g_autoptr(GString) json = g_string_new("{");
  add_counts(json, analysis);
  reins_json_add_question(json, question, side, REINS_QUESTION_AIM);
  reins_json_add_targets(json, system);
  reins_json_add_boolean(json, side_keys[side].verdict, verdict->holds);
  reins_json_add_obstacles(json, system, verdict);
  reins_json_add_steps(json, verdict->steps);
  if (verdict->ranks) {
    reins_json_add_number(json, "rank", verdict->rank);
    reins_json_add_number(json, "motion_rank", verdict->motion_rank);
  }
  reins_json_add_boolean(json, "structural", pattern->controllable);
  reins_json_add_names(json, side_keys[side].unreachable, system, pattern->unreachable);
  reins_json_add_number(json, "deficiency", pattern->deficiency);
  reins_json_add_names(json, side_keys[side].dilation, system, pattern->dilation);
  reins_json_add_number(json, "sccs", sccs->count);
  reins_json_add_raw(json, side_keys[side].source_sccs, "[");
  for (guint source = 0; source < sccs->n_sources; source++)
    reins_json_append_names(json, system, sccs->members + sccs->start[source],
                            reins_sccs_size(sccs, source));
  g_string_append_c(json, ']');
  reins_json_add_boolean(json, "assumption3", analysis->violating_inputs->len == 0);
  reins_json_add_names(json, side_keys[side].violating_inputs, system, analysis->violating_inputs);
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

/* Where the model itself fails, the pattern has no hint to give. */
static void
print_remedy(const ReinsAnalysis *analysis, const ReinsQuestion *question,
             const ReinsVerdict *verdict)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  reins_progress_set_time_limit(watch->progress, MOST_SECONDS_FOR_REMEDY);
  g_autoptr(ReinsSuggestion) remedy =
      reins_find_remedy(analysis, question, verdict, watch->progress);
  g_clear_pointer(&watch, reins_watch_free);
  if (remedy)
    print_line(
        "  ", g_strdup_printf(remedy->completes
                                  ? REINS_BY_SIDE(analysis->side,
                                                  _("One more input, into %s, would be enough."),
                                                  _("One more output, of %s, would be enough."))
                                  : REINS_BY_SIDE(analysis->side, _("An input into %s would help."),
                                                  _("An output of %s would help.")),
                              reins_system_name(analysis->system, remedy->state)));
  if (reins_verdict_obstacle(verdict, 0)->kind->heading[analysis->side])
    /* Translators: keep the option. */
    printf("  %s\n", _("To ask only about its motion, give --guarantee motion."));
}

static void
print_text(const ReinsAnalysis *analysis, const ReinsQuestion *question,
           const ReinsVerdict *verdict, const ReinsKalman *kalman)
{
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

  print_line("", reins_verdict_describe(verdict));
  reins_print_obstacles(analysis->system, verdict);
  if (verdict->ranks && !verdict->holds)
    print_remedy(analysis, question, verdict);
  if (verdict->ranks)
    print_line("  ", g_strdup_printf(
                         _("The rank is %u of %u at the operating point, and %u along a motion."),
                         verdict->rank, analysis->digraph->n_states, verdict->motion_rank));
  if (verdict->steps > 0)
    print_line("  ",
               g_strdup_printf(ngettext("All the links together need %u step.",
                                        "All the links together need %u steps.", verdict->steps),
                               verdict->steps));
  g_autoptr(ReinsVerdict) pattern = reins_judge_pattern(analysis);
  g_autofree char *of_pattern = reins_verdict_describe(pattern);
  if (verdict->aim.guarantee != pattern->aim.guarantee)
    /* Translators: %s is like "Structurally controllable". */
    print_line("", g_strdup_printf(verdict->ranks ? _("The pattern, by Theorem 1: %s")
                                                  : _("All the states, by Theorem 1: %s"),
                                   of_pattern));
  if (kalman)
    print_line("  ", reins_kalman_describe(kalman));
  puts(analysis->violating_inputs->len == 0 ? _("Assumption 3 holds")
                                            : _("Assumption 3 does not hold"));
  print_line("  ", reins_explain_violations(analysis));
}

/* Also computes @kalman, where that is not NULL. */
static ReinsAnalysis *
analyse_file(const char *path, ReinsQuestionOptions *options, ReinsVerdict **verdict,
             ReinsKalman **kalman, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  double seconds = 0;
  g_autoptr(ReinsAnalysis) analysis =
      reins_question_options_analyse(options, path, watch->progress, &seconds, error);
  if (!analysis || !reins_progress_check(watch->progress, error) ||
      !(*verdict = reins_judge(analysis, &options->question, NULL, watch->progress, error)))
    return NULL;
  if (kalman && !(*kalman = reins_kalman_of_verdict(*verdict, analysis)))
    *kalman = reins_kalman_new(analysis->digraph, NUMERIC_SEED, watch->progress, error);
  return kalman && !*kalman ? NULL : g_steal_pointer(&analysis);
}

ReinsExit
reins_command_check(char ***arguments)
{
  gboolean json = FALSE, numeric = FALSE;
  const GOptionEntry entries[] = {
      REINS_JSON_OPTION(&json),
      {"numeric", 0, 0, G_OPTION_ARG_NONE, &numeric,
       N_("Also give the exact rank of the controllability or observability matrix, for the "
          "model’s coefficients or else for random values"),
       NULL},
      G_OPTION_ENTRY_NULL,
  };
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = reins_input_context_new(
      _("FILE"), _("Says whether all the links together control the system or its targets\n"
                   "(with --sensors, observe them), and whether Assumption 3 holds."));
  ReinsQuestionOptions options;
  reins_question_options_add(&options, context, REINS_QUESTION_AIM);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  if (!reins_console_parse(context, arguments, 1, &error))
    return reins_console_fail(error);

  g_autoptr(ReinsVerdict) verdict = NULL;
  g_autoptr(ReinsKalman) kalman = NULL;
  g_autoptr(ReinsAnalysis) analysis =
      analyse_file((*arguments)[1], &options, &verdict, numeric ? &kalman : NULL, &error);
  if (!analysis)
    return reins_console_fail(error);
  if (json)
    print_json(analysis, &options.question, verdict, kalman);
  else
    print_text(analysis, &options.question, verdict, kalman);
  return verdict->holds ? REINS_EXIT_DONE : REINS_EXIT_NO;
}
