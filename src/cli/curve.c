#include "config.h"

#include "base/json-text.h"
#include "base/number.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/question.h"
#include "solve/curve.h"

#include <glib/gi18n.h>
#include <stdio.h>

static void
print_json(const ReinsCurve *curve, ReinsSide side)
{
  g_autoptr(GString) json = g_string_new("{");
  reins_json_add_question(json, &curve->question, side, REINS_QUESTION_AIM | REINS_QUESTION_CHOICE);
  reins_json_add_string(json, "status", reins_status_key(curve->status, side));
  reins_json_add_string(json, "method", reins_method_key(curve->method));
  reins_json_add_raw(json, "seconds", reins_number_total(curve->seconds).text);
  reins_json_add_raw(json, "points", "[");
  for (guint i = 0; i < curve->n_points; i++) {
    reins_json_append_separator(json);
    g_string_append_c(json, '{');
    reins_json_add_number(json, "k", curve->first_k + i);
    reins_json_add_raw(json, "cost", reins_number_total(curve->costs[i]).text);
    g_string_append_c(json, '}');
  }
  printf("%s]}\n", json->str);
}

static void
print_points(const ReinsCurve *curve)
{
  const char *heading = _("cost");
  int k_width = g_snprintf(NULL, 0, "%u", curve->first_k + curve->n_points - 1);
  int heading_width = reins_console_width(heading), cost_width = heading_width;
  for (guint i = 0; i < curve->n_points; i++)
    cost_width = MAX(cost_width, (int)strlen(reins_number_total(curve->costs[i]).text));
  printf("  %*s  %*s%s\n", k_width, "k", cost_width - heading_width, "", heading);
  for (guint i = 0; i < curve->n_points; i++)
    printf("  %*u  %*s\n", k_width, curve->first_k + i, cost_width,
           reins_number_total(curve->costs[i]).text);
}

static void
print_text(const ReinsCurve *curve)
{
  g_autofree char *proof = reins_curve_describe_proof(curve);
  printf(REINS_BY_UNIT(reins_question_unit(&curve->question, curve->side),
                       ngettext("Least cost with at most k links: %u point\n",
                                "Least cost with at most k links: %u points\n", curve->n_points),
                       ngettext("Least cost with at most k inputs: %u point\n",
                                "Least cost with at most k inputs: %u points\n", curve->n_points),
                       ngettext("Least cost with at most k outputs: %u point\n",
                                "Least cost with at most k outputs: %u points\n", curve->n_points)),
         curve->n_points);
  printf("%s\n", proof);
  if (curve->n_points > 0)
    print_points(curve);
}

static ReinsCurve *
trace_file(const char *path, ReinsQuestionOptions *options, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  double seconds = 0;
  g_autoptr(ReinsAnalysis) analysis =
      reins_question_options_analyse(options, path, watch->progress, &seconds, error);
  ReinsCurve *curve =
      analysis ? reins_curve_new(analysis, &options->question, watch->progress, error) : NULL;
  if (curve)
    curve->seconds += seconds;
  return curve;
}

ReinsExit
reins_command_curve(char ***arguments)
{
  gboolean json = FALSE;
  const GOptionEntry entries[] = {
      REINS_JSON_OPTION(&json),
      G_OPTION_ENTRY_NULL,
  };
  ReinsQuestionOptions options;
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = reins_input_context_new(
      _("FILE"), _("Gives the least cost for each number of links, or with --whole of inputs,\n"
                   "from the fewest that work to those of the cheapest selection."));
  reins_question_options_add(&options, context, REINS_QUESTION_ALL & ~REINS_QUESTION_OBJECTIVE);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  if (!reins_console_parse(context, arguments, 1, &error) ||
      !reins_question_options_check(&options, &error))
    return reins_console_fail(error);

  g_autoptr(ReinsCurve) curve = trace_file((*arguments)[1], &options, &error);
  if (!curve)
    return reins_console_fail(error);
  if (json)
    print_json(curve, options.side);
  else
    print_text(curve);
  return reins_exit_for_status(curve->status);
}
