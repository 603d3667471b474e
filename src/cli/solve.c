#include "config.h"

#include "base/json-text.h"
#include "base/number.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/explain.h"
#include "cli/input.h"
#include "cli/protection.h"
#include "cli/question.h"
#include "cli/verdict.h"
#include "solve/needs.h"
#include "solve/solve.h"

#include <glib/gi18n.h>
#include <stdio.h>

static void
add_needs(GString *json, const ReinsSelection *selection, guint needs)
{
  reins_json_add_raw(json, "needed_for", selection->needs_of ? "[" : "null");
  if (!selection->needs_of)
    return;
  g_autofree const char **names = reins_needs_list(selection, needs);
  for (const char **name = names; *name; name++) {
    reins_json_append_separator(json);
    reins_json_append_string(json, *name, -1);
  }
  g_string_append_c(json, ']');
}

static void
add_links(GString *json, const ReinsSystem *system, const ReinsAnswer *answer)
{
  const ReinsSelection *selection = answer->selection;
  reins_json_add_raw(json, "links", "[");
  for (guint i = 0; selection && i < selection->n_links; i++) {
    const ReinsChosenLink *link = &selection->links[i];
    reins_json_append_separator(json);
    g_string_append_c(json, '{');
    reins_json_add_item(json, system, (ReinsItem){REINS_ARCS, link->arc});
    reins_json_add_number(json, "cost", reins_system_arc(system, link->arc)->cost);
    if (!answer->used_cuts)
      reins_json_add_string(json, "role", reins_link_role_key(link->role));
    add_needs(json, selection, link->needs);
    g_string_append_c(json, '}');
  }
  g_string_append_c(json, ']');
}

static void
add_outcome(GString *json, const ReinsAnswer *answer)
{
  reins_json_add_string(json, "status", reins_status_key(answer->status, answer->side));
  if (answer->selection) {
    reins_json_add_number(json, "count", answer->selection->count);
    reins_json_add_raw(json, "cost", reins_number_total(answer->selection->cost).text);
  }
  if (answer->status == REINS_INFEASIBLE)
    reins_json_add_number(json, "min_links", answer->min_links);
  if (answer->status == REINS_STOPPED)
    reins_json_add_raw(json, "bound", reins_number_total(answer->bound).text);
}

static void
print_json(const ReinsAnalysis *analysis, const ReinsAnswer *answer, const GArray *candidates)
{
  g_autoptr(GString) json = g_string_new("{");
  reins_json_add_question(json, &answer->question, answer->side, REINS_QUESTION_TASK);
  reins_json_add_targets(json, analysis->system);
  add_outcome(json, answer);
  reins_json_add_string(json, "method", reins_method_key(answer->method));
  reins_json_add_steps(json, answer->selection ? answer->selection->steps : 0);
  reins_json_add_obstacles(json, analysis->system, answer->verdict);
  if (answer->for_all_states) {
    reins_json_add_raw(json, "all_states", "{");
    add_outcome(json, answer->for_all_states);
    g_string_append_c(json, '}');
  }
  reins_json_add_raw(json, "seconds", reins_number_total(answer->seconds).text);
  reins_json_add_protection(json, analysis, answer);
  add_links(json, analysis->drawing, answer);
  if (candidates)
    reins_explain_add_json(json, analysis, answer, candidates);
  printf("%s}\n", json->str);
}

/* A row for each link, or for each whole input. */
static void
print_choices(const ReinsAnalysis *analysis, const ReinsAnswer *answer)
{
  enum {
    NAME,
    COST,
    NEEDS,
    N_COLUMNS
  };
  const ReinsQuestion *question = &answer->question;
  const ReinsSelection *selection = answer->selection;
  g_autoptr(GArray) choices = reins_list_choices(question, analysis->system);
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < choices->len; i++) {
    const ReinsChosenLink *link =
        reins_selection_find_link(selection, reins_indices_at(choices, i));
    if (!link)
      continue;
    g_ptr_array_add(cells,
                    reins_choice_describe(analysis->system,
                                          reins_choice_of(question, analysis->system, link->arc)));
    g_ptr_array_add(
        cells, g_strdup(reins_number_exact(reins_choice_cost(question, analysis, link->arc)).text));
    g_ptr_array_add(cells, selection->needs_of ? reins_needs_describe(selection, link->needs)
                                               : g_strdup(""));
  }
  g_autofree int *widths = reins_console_measure_columns(cells, N_COLUMNS);
  for (guint i = 0; i < cells->len; i += N_COLUMNS) {
    char **row = (char **)cells->pdata + i;
    printf("  %s  %*s%s%s\n", row[NAME],
           widths[NAME] - reins_console_width(row[NAME]) + widths[COST], row[COST],
           *row[NEEDS] ? "  " : "", row[NEEDS]);
  }
}

static void
print_text(const ReinsAnalysis *analysis, const ReinsAnswer *answer, const GArray *candidates)
{
  g_autofree char *question = reins_question_describe_in_full(&answer->question, &answer->aim);
  g_autofree char *summary = reins_answer_describe(answer);
  g_autofree char *proof = reins_answer_describe_proof(answer);
  g_autofree char *remarks = reins_answer_describe_remarks(answer);
  printf(_("%s: %s"), question, summary);
  printf("\n%s\n", proof);
  if (answer->status == REINS_UNCONTROLLABLE && answer->verdict)
    reins_print_obstacles(analysis->system, answer->verdict);
  if (answer->selection)
    print_choices(analysis, answer);
  if (remarks)
    puts(remarks);
  reins_print_protection(analysis, answer);
  if (candidates)
    reins_explain_print(analysis, answer, candidates);
}

/* @candidates is NULL where they are not wanted. */
static ReinsAnswer *
solve_file(const char *path, ReinsQuestionOptions *options, ReinsAnalysis **analysis,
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
  reins_question_options_add(&options, context, REINS_QUESTION_ALL);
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
  gboolean is_cut_short =
      candidates && !reins_candidates_are_complete(candidates, analysis, answer);
  return reins_exit_for_status(is_cut_short ? REINS_STOPPED : answer->status);
}

ReinsExit
reins_command_solve(char ***arguments)
{
  return run(arguments,
             _("Chooses links, or whole inputs, that control the system or its targets.\n"
               "With --sensors, it chooses sensor links from which they can be estimated."),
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
