#include "config.h"

#include "cli/question.h"

#include "cli/console.h"
#include "cli/input.h"

#include <glib/gi18n.h>

/* "p1, p2 or p3": the keys of the problems that take all of @parameters. */
static char *
list_keys(ReinsParameters parameters)
{
  g_autoptr(GString) keys = g_string_new(NULL);
  const char *last = NULL;
  for (ReinsProblem problem = 0; problem < REINS_N_PROBLEMS; problem++) {
    if ((reins_problem_type(problem)->parameters & parameters) != parameters)
      continue;
    if (last)
      g_string_append_printf(keys, "%s%s", keys->len ? C_("between names in a list", ", ") : "",
                             last);
    last = reins_problem_key(problem);
  }
  /* Translators: a list of choices, and the last choice. */
  return keys->len ? g_strdup_printf(_("%s or %s"), keys->str, last) : g_strdup(last);
}

static gboolean
parse_problem(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsQuestionOptions *self = data;
  g_autofree char *keys = list_keys(0);
  self->has_problem = TRUE;
  return reins_problem_parse(value, &self->question.problem) ||
         reins_console_misuse(error, _("“%s” is not a problem; choose %s"), value, keys);
}

static gboolean
parse_method(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsQuestionOptions *self = data;
  return reins_method_parse(value, &self->question.method) ||
         reins_console_misuse(error, _("“%s” is not a method; choose auto, lp or flow"), value);
}

static gboolean
parse_sensors(const char *option, const char *value, gpointer data, GError **error)
{
  ((ReinsQuestionOptions *)data)->side = REINS_SENSORS;
  return TRUE;
}

static gboolean
parse_survive(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsQuestionOptions *self = data;
  return reins_survival_parse(value, &self->question.survive, &self->side_of_loss) ||
         reins_console_misuse(error, _("“%s” is not a loss; choose link, input or output"), value);
}

static gboolean
parse_k(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsQuestionOptions *self = data;
  guint64 k = 0;
  if (!g_ascii_string_to_unsigned(value, 10, 0, G_MAXINT32, &k, NULL))
    return reins_console_misuse(error, _("-k takes an integer from 0 to %d, not “%s”"), G_MAXINT32,
                                value);
  self->has_k = TRUE;
  self->question.k = (guint)k;
  return TRUE;
}

static gboolean
parse_horizon(const char *option, const char *value, gpointer data, GError **error)
{
  guint64 horizon = 0;
  if (!g_ascii_string_to_unsigned(value, 10, 1, G_MAXINT32, &horizon, NULL))
    return reins_console_misuse(error, _("--horizon takes an integer from 1 to %d, not “%s”"),
                                G_MAXINT32, value);
  ((ReinsQuestionOptions *)data)->question.horizon = (guint)horizon;
  return TRUE;
}

static gboolean
parse_whole(const char *option, const char *value, gpointer data, GError **error)
{
  return ((ReinsQuestionOptions *)data)->question.whole = TRUE;
}

/* "structural|strong". It lives for ever. */
static const char *
list_guarantees(void)
{
  g_autoptr(GString) keys = g_string_new(NULL);
  for (ReinsGuarantee guarantee = 0; guarantee < REINS_N_GUARANTEES; guarantee++)
    g_string_append_printf(keys, "%s%s", guarantee ? "|" : "", reins_guarantee_key(guarantee));
  return g_intern_string(keys->str);
}

static gboolean
parse_guarantee(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsQuestionOptions *self = data;
  self->has_guarantee = TRUE;
  return reins_guarantee_parse(value, &self->question.guarantee) ||
         reins_console_misuse(error, _("“%s” is not a guarantee; choose %s"), value,
                              list_guarantees());
}

static gboolean
parse_time_limit(const char *option, const char *value, gpointer data, GError **error)
{
  ReinsQuestionOptions *self = data;
  g_autofree char *pointed = g_strdelimit(g_strdup(value), ",", '.');
  char *end = NULL;
  self->time_limit = g_ascii_strtod(pointed, &end);
  return (end != pointed && !*end && self->time_limit >= 0) ||
         reins_console_misuse(error, _("--time-limit takes a number of seconds, not “%s”"), value);
}

static void
add_problem_entries(GOptionGroup *group)
{
  g_autoptr(GString) titles = g_string_new(NULL);
  g_autoptr(GString) keys = g_string_new(NULL);
  for (ReinsProblem problem = 0; problem < REINS_N_PROBLEMS; problem++) {
    const ReinsProblemType *type = reins_problem_type(problem);
    g_string_append_printf(titles, "%s%s", problem ? C_("between names in a list", ", ") : "",
                           _(type->title));
    g_string_append_printf(keys, "%s%s", problem ? "|" : "", type->key);
  }
  /* The group copies its entries, but not their strings. */
  const GOptionEntry entries[] = {
      {"problem", 'p', 0, G_OPTION_ARG_CALLBACK, parse_problem, g_intern_string(titles->str),
       g_intern_string(keys->str)},
      {"max-links", 'k', 0, G_OPTION_ARG_CALLBACK, parse_k,
       N_("The most links, or with --whole inputs, for a problem with a limit k"), "N"},
      G_OPTION_ENTRY_NULL,
  };
  g_option_group_add_entries(group, entries);
}

static void
add_aim_entries(GOptionGroup *group)
{
  const GOptionEntry entries[] = {
      {"sensors", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, parse_sensors,
       REINS_SENSORS_HELP},
      {"guarantee", 0, 0, G_OPTION_ARG_CALLBACK, parse_guarantee,
       N_("What the links must guarantee; model by default for equations"), list_guarantees()},
      {"horizon", 0, 0, G_OPTION_ARG_CALLBACK, parse_horizon,
       N_("The links must work within this many steps"), "N"},
      G_OPTION_ENTRY_NULL,
  };
  g_option_group_add_entries(group, entries);
}

static const GOptionEntry choice_entries[] = {
    {"whole", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, parse_whole,
     N_("Choose whole inputs or outputs, each with all its links")},
    {"survive", 0, 0, G_OPTION_ARG_CALLBACK, parse_survive,
     N_("The links must still work after the loss of any one of these"), "link|input|output"},
    G_OPTION_ENTRY_NULL,
};

static const GOptionEntry method_entries[] = {
    {"method", 0, 0, G_OPTION_ARG_CALLBACK, parse_method, N_("How to solve; auto by default"),
     "auto|lp|flow"},
    {"time-limit", 0, 0, G_OPTION_ARG_CALLBACK, parse_time_limit,
     N_("Stop after this long, with the best that was found so far"), N_("SECONDS")},
    G_OPTION_ENTRY_NULL,
};

void
reins_question_options_add(ReinsQuestionOptions *self, GOptionContext *context,
                           ReinsQuestionParts parts)
{
  *self = (ReinsQuestionOptions){.traces_curve = (parts & REINS_QUESTION_CHOICE) &&
                                                 !(parts & REINS_QUESTION_OBJECTIVE),
                                 .time_limit = -1};
  GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, self, NULL);
  g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
  if (parts & REINS_QUESTION_OBJECTIVE)
    add_problem_entries(group);
  if (parts & REINS_QUESTION_AIM)
    add_aim_entries(group);
  if (parts & REINS_QUESTION_CHOICE)
    g_option_group_add_entries(group, choice_entries);
  if (parts & REINS_QUESTION_METHOD)
    g_option_group_add_entries(group, method_entries);
  g_option_context_set_main_group(context, group);
}

gboolean
reins_question_options_check(const ReinsQuestionOptions *self, GError **error)
{
  if (self->question.survive == REINS_SURVIVE_TERMINAL && self->side_of_loss != self->side)
    return reins_console_misuse(
        error, "%s",
        REINS_BY_SIDE(self->side, _("--survive output needs --sensors"),
                      _("With --sensors, choose --survive output or link")));
  gboolean takes_k = self->has_problem && reins_question_takes_k(&self->question);
  if (takes_k && !self->has_k)
    return reins_console_misuse(error, _("--problem %s needs -k, the most links to choose"),
                                reins_problem_key(self->question.problem));
  g_autofree char *keys = list_keys(REINS_PARAMETER_K);
  return takes_k || !self->has_k ||
         reins_console_misuse(error, _("-k goes only with --problem %s"), keys);
}

gboolean
reins_question_options_require_problem(const ReinsQuestionOptions *self, GError **error)
{
  g_autofree char *keys = list_keys(0);
  return self->has_problem ||
         reins_console_misuse(error, _("--problem is missing; choose %s"), keys);
}

void
reins_question_options_start_clock(const ReinsQuestionOptions *self, ReinsProgress *progress)
{
  if (self->time_limit >= 0)
    reins_progress_set_time_limit(progress, self->time_limit);
}

ReinsSystem *
reins_question_options_load(const ReinsQuestionOptions *self, const char *path,
                            ReinsProgress *progress, GError **error)
{
  if (self->has_guarantee)
    reins_input_keep_coefficients(reins_guarantee_type(self->question.guarantee)->is_of_model);
  return reins_input_load(path, self->side, progress, error);
}

ReinsAnalysis *
reins_question_options_settle(ReinsQuestionOptions *self, const ReinsSystem *system)
{
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new_for_side(system, self->side, NULL);
  g_autoptr(GError) why = NULL;
  reins_question_set_guarantee(&self->question, self->has_guarantee
                                                    ? self->question.guarantee
                                                    : reins_usual_guarantee(analysis, &why));
  if (why)
    /* Translators: %s is a sentence that says why. */
    reins_console_say(_("This is about the pattern, and not the model. %s."), why->message);
  if (!(self->has_problem || self->traces_curve) || !analysis->binding ||
      !analysis->binding->model->has_operating_point ||
      !reins_guarantee_type(self->question.guarantee)->is_of_model)
    return g_steal_pointer(&analysis);
  g_autoptr(ReinsSystem) linked = reins_binding_add_links(analysis->binding, analysis->drawing);
  return reins_analysis_new_for_side(linked, self->side, NULL);
}

ReinsAnalysis *
reins_question_options_analyse(ReinsQuestionOptions *self, const char *path,
                               ReinsProgress *progress, double *seconds, GError **error)
{
  g_autoptr(ReinsSystem) system = reins_question_options_load(self, path, progress, error);
  if (!system)
    return NULL;
  gint64 start = g_get_monotonic_time();
  reins_question_options_start_clock(self, progress);
  /* The analysis always ends, since it gives the first selection that a stop can print. */
  ReinsAnalysis *analysis = reins_question_options_settle(self, system);
  *seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
  return analysis;
}

ReinsExit
reins_exit_for_status(ReinsStatus status)
{
  if (status == REINS_STOPPED)
    return REINS_EXIT_STOPPED;
  return status == REINS_OPTIMAL ? REINS_EXIT_DONE : REINS_EXIT_NO;
}
