#include "config.h"

#include "analysis/explanation.h"
#include "base/json-text.h"
#include "base/number.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/explain.h"
#include "cli/input.h"
#include "cli/protection.h"
#include "cli/question.h"
#include "solve/needs.h"
#include "solve/solve.h"

#include <glib/gi18n.h>
#include <stdio.h>

static void
add_links(GString *json, const ReinsSystem *system, const ReinsSelection *selection)
{
  reins_json_add_raw(json, "links", "[");
  for (guint i = 0; selection && i < selection->count; i++) {
    const ReinsArc *arc = reins_system_arc(system, selection->links[i].arc);
    reins_json_append_separator(json);
    g_string_append_c(json, '{');
    reins_json_add_string(json, "from", reins_system_name(system, arc->tail));
    reins_json_add_string(json, "to", reins_system_name(system, arc->head));
    reins_json_add_number(json, "cost", arc->cost);
    reins_json_add_string(json, "role", reins_link_role_key(selection->links[i].role));
    if (selection->has_needs)
      reins_json_add_raw(json, "needed_for", reins_needs_json(selection->links[i].needs));
    g_string_append_c(json, '}');
  }
  g_string_append_c(json, ']');
}

static void
print_json(const ReinsAnalysis *analysis, const ReinsAnswer *answer, const GArray *candidates)
{
  g_autoptr(GString) json = g_string_new("{");
  reins_json_add_string(json, "problem", reins_problem_key(answer->question.problem));
  if (reins_question_takes_k(&answer->question))
    reins_json_add_number(json, "k", answer->question.k);
  reins_json_add_survival(json, answer->question.survive, analysis->side);
  reins_json_add_string(json, "status", reins_status_key_for_side(answer->status, analysis->side));
  reins_json_add_string(json, "method", reins_method_key(answer->method));
  if (answer->selection) {
    reins_json_add_number(json, "count", answer->selection->count);
    reins_json_add_raw(json, "cost", reins_number_total(answer->selection->cost).text);
  }
  if (answer->status == REINS_INFEASIBLE)
    reins_json_add_number(json, "min_links", answer->min_links);
  if (answer->status == REINS_STOPPED)
    reins_json_add_raw(json, "bound", reins_number_total(answer->bound).text);
  reins_json_add_raw(json, "seconds", reins_number_total(answer->seconds).text);
  reins_json_add_protection(json, analysis, answer);
  add_links(json, analysis->drawing, answer->selection);
  if (candidates)
    reins_explain_add_json(json, analysis, answer, candidates);
  printf("%s}\n", json->str);
}

static void
print_links(const ReinsSystem *system, const ReinsSelection *selection)
{
  g_autoptr(GPtrArray) arcs = g_ptr_array_new_with_free_func(g_free);
  int arc_width = 0, cost_width = 0;
  for (guint i = 0; i < selection->count; i++) {
    g_ptr_array_add(arcs, reins_system_describe_arc(system, selection->links[i].arc));
    arc_width = MAX(arc_width, reins_console_width(arcs->pdata[i]));
    cost_width =
        MAX(cost_width,
            (int)strlen(
                reins_number_exact(reins_system_arc(system, selection->links[i].arc)->cost).text));
  }
  for (guint i = 0; i < selection->count; i++) {
    const char *arc = arcs->pdata[i];
    printf("  %s  %*s", arc, arc_width - reins_console_width(arc) + cost_width,
           reins_number_exact(reins_system_arc(system, selection->links[i].arc)->cost).text);
    if (selection->has_needs)
      printf("  %s", reins_needs_label(selection->links[i].needs));
    putchar('\n');
  }
}

static void
print_text(const ReinsAnalysis *analysis, const ReinsAnswer *answer, const GArray *candidates)
{
  g_autofree char *question = reins_question_describe_in_full(&answer->question, answer->side);
  g_autofree char *summary = reins_answer_describe(answer);
  g_autofree char *proof = reins_answer_describe_proof(answer);
  g_autofree char *unreachable =
      reins_explain_unreachable(analysis->system, analysis->controllability);
  g_autofree char *dilation = reins_explain_dilation(analysis->system, analysis->controllability);
  printf(_("%s: %s"), question, summary);
  printf("\n%s\n", proof);
  if (unreachable)
    printf("  %s\n", unreachable);
  if (dilation)
    printf("  %s\n", dilation);
  if (answer->selection)
    print_links(analysis->system, answer->selection);
  reins_print_protection(analysis, answer);
  if (candidates)
    reins_explain_print(analysis, answer, candidates);
}

/* @candidates is NULL where they are not wanted. */
static ReinsAnswer *
solve_file(const char *path, const ReinsQuestionOptions *options, ReinsAnalysis **analysis,
           GArray **candidates, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  double seconds = 0;
  *analysis = reins_question_options_analyse(options, path, watch->progress, &seconds, error);
  g_autoptr(ReinsAnswer) answer =
      *analysis ? reins_solve_in_full(*analysis, &options->question, NULL, watch->progress, error)
                : NULL;
  if (!answer)
    return NULL;
  answer->seconds += seconds;
  if (candidates &&
      !(*candidates = reins_list_candidates(*analysis, answer, watch->progress, error)))
    return NULL;
  return g_steal_pointer(&answer);
}

static ReinsExit
run(char ***arguments, const char *summary, gboolean explains)
{
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
      REINS_JSON_OPTION(&json),
      G_OPTION_ENTRY_NULL,
  };
  ReinsQuestionOptions options;
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = reins_input_context_new(_("FILE"), summary);
  reins_question_options_add(&options, context);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  if (!reins_console_parse(context, arguments, 1, &error) ||
      !reins_question_options_check(&options, &error) ||
      !reins_question_options_require_problem(&options, &error))
    return reins_console_fail(error);

  g_autoptr(ReinsAnalysis) analysis = NULL;
  g_autoptr(GArray) candidates = NULL;
  g_autoptr(ReinsAnswer) answer =
      solve_file((*arguments)[1], &options, &analysis, explains ? &candidates : NULL, &error);
  if (!answer)
    return reins_console_fail(error);
  if (json)
    print_json(analysis, answer, candidates);
  else
    print_text(analysis, answer, candidates);
  gboolean is_cut_short = candidates && candidates->len < analysis->digraph->n_links;
  return reins_exit_for_status(is_cut_short ? REINS_STOPPED : answer->status);
}

ReinsExit
reins_command_solve(char ***arguments)
{
  return run(arguments,
             _("Chooses input links that make the system structurally controllable, or\n"
               "with --sensors, sensor links that make it structurally observable."),
             FALSE);
}

ReinsExit
reins_command_explain(char ***arguments)
{
  return run(arguments,
             _("Solves as “solve” does, and gives the optimum with each link forced in\n"
               "and without it."),
             TRUE);
}
