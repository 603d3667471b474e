#include "formats/convert.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/question.h"
#include "solve/solve.h"

#include <glib/gi18n.h>

/* Sets @selected, or says why there is no optimal selection to write. @system may gain links. */
static ReinsExit
select_links(ReinsSystem **system, ReinsQuestionOptions *options, ReinsProgress *progress,
             guint8 **selected)
{
  g_autoptr(GError) error = NULL;
  reins_question_options_start_clock(options, progress);
  g_autoptr(ReinsAnalysis) analysis = reins_question_options_settle(options, *system);
  reins_system_unref(*system);
  *system = reins_system_ref(analysis->drawing);
  g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &options->question, progress, &error);
  if (!answer)
    return reins_console_fail(error);
  g_autofree char *question = reins_question_describe_in_full(&answer->question, &answer->aim);
  g_autofree char *summary = reins_answer_describe(answer);
  reins_console_say("%s: %s", question, summary);
  if (answer->status == REINS_OPTIMAL) {
    *selected = reins_selection_mark(answer->selection, *system);
    return REINS_EXIT_DONE;
  }
  reins_console_say(_("There is no optimal selection, so nothing was written"));
  return answer->status == REINS_STOPPED ? REINS_EXIT_STOPPED : REINS_EXIT_NO;
}

static const ReinsFormat *
check_target(const char *path, const char *target, gboolean has_problem, GError **error)
{
  const ReinsFormat *format = reins_input_check_target(path, target, error)
                                  ? reins_convert_find_format(target, error)
                                  : NULL;
  if (format && (format->flags & REINS_FORMAT_NATIVE) && has_problem) {
    reins_console_misuse(error, _("A .reins file holds no selection; leave out --problem"));
    return NULL;
  }
  return format;
}

ReinsExit
reins_command_convert(char ***arguments)
{
  ReinsQuestionOptions options;
  g_autoptr(GError) error = NULL;
  g_autofree char *extensions = reins_formats_describe_written();
  g_autofree char *summary = g_strdup_printf(
      /* Translators: %s is a list of extensions. */
      _("Writes the system in the format that OUT’s extension names:\n%s. With --problem, it also "
        "marks the chosen links."),
      extensions);
  /* Translators: the file to read and the file to write. Other messages name both. */
  g_autoptr(GOptionContext) context = reins_input_context_new(_("FILE OUT"), summary);
  const ReinsFormat *format = NULL;
  reins_question_options_add(&options, context, REINS_QUESTION_ALL);
  reins_output_add_options(context);
  if (!reins_console_parse(context, arguments, 2, &error) ||
      !reins_question_options_check(&options, &error) ||
      ((options.question.horizon > 0 || options.question.whole) &&
       !reins_question_options_require_problem(&options, &error)) ||
      !(format = check_target((*arguments)[1], (*arguments)[2], options.has_problem, &error)))
    return reins_console_fail(error);

  g_autoptr(ReinsWatch) watch = reins_watch_new();
  g_autoptr(ReinsSystem) system =
      reins_question_options_load(&options, (*arguments)[1], watch->progress, &error);
  if (!system)
    return reins_console_fail(error);
  g_autofree guint8 *selected = NULL;
  ReinsExit status = options.has_problem
                         ? select_links(&system, &options, watch->progress, &selected)
                         : REINS_EXIT_DONE;
  if (status != REINS_EXIT_DONE)
    return status;

  /* The time limit is the solver's, and must not stop the writing. */
  ReinsProgress *progress = options.time_limit < 0 ? watch->progress : NULL;
  g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
  if (!reins_convert(format, system, selected, (*arguments)[2], remarks, progress, &error))
    return reins_console_fail(error);
  for (guint i = 0; i < remarks->len; i++)
    reins_console_say("%s", (char *)remarks->pdata[i]);
  return REINS_EXIT_DONE;
}
