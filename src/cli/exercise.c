#include "config.h"

#include "cli/command.h"
#include "cli/console.h"
#include "cli/output.h"
#include "cli/question.h"
#include "formats/load.h"
#include "teach/exercises/generator.h"

#include <glib/gi18n.h>
#include <stdio.h>

/* Leaves @value alone where there is no @text. */
static gboolean
parse_integer(const char *option, const char *text, guint least, guint most, guint *value,
              GError **error)
{
  guint64 parsed = *value;
  if (text && !g_ascii_string_to_unsigned(text, 10, least, most, &parsed, NULL))
    /* Translators: the first %s is an option, such as --states. */
    return reins_console_misuse(error, _("%s takes an integer from %u to %u, not “%s”"), option,
                                least, most, text);
  *value = (guint)parsed;
  return TRUE;
}

/* Here a limit k may be left to the generator. */
static gboolean
check_question(ReinsQuestionOptions *options, GError **error)
{
  if (!options->has_problem)
    options->question.problem = REINS_P2;
  ReinsQuestionOptions filled = *options;
  filled.has_k |= reins_question_takes_k(&options->question);
  if (!reins_question_options_check(&filled, error))
    return FALSE;
  if (reins_guarantee_type(options->question.guarantee)->is_of_model)
    return reins_console_misuse(
        error, _("A new exercise has no equations, so it cannot have the guarantee “%s”"),
        reins_guarantee_key(options->question.guarantee));
  /* Another method could refuse a system, and the seed would then give another file. */
  options->question.method = REINS_METHOD_AUTO;
  return !options->has_k || options->question.k > 0 ||
         reins_console_misuse(error, _("An exercise needs a k of at least 1"));
}

static ReinsSystem *
generate(const ReinsExerciseWish *wish, const ReinsQuestionOptions *options, GError **error)
{
  g_autoptr(ReinsWatch) watch = reins_watch_new();
  reins_question_options_start_clock(options, watch->progress);
  return reins_exercise_generate(wish, watch->progress, error);
}

ReinsExit
reins_command_exercise(char ***arguments)
{
  g_autofree char *states = NULL;
  g_autofree char *targets = NULL;
  g_autofree char *seed = NULL;
  const GOptionEntry entries[] = {
      {"states", 0, 0, G_OPTION_ARG_STRING, &states,
       N_("How many states, from 3 to 100; 8 by default"), "N"},
      {"target-count", 0, 0, G_OPTION_ARG_STRING, &targets,
       N_("How many of the states are targets; none by default"), "N"},
      {"seed", 0, 0, G_OPTION_ARG_STRING, &seed,
       N_("The same seed gives the same file; a random one by default"), "N"},
      G_OPTION_ENTRY_NULL,
  };
  ReinsQuestionOptions options;
  ReinsExerciseWish wish = {REINS_USUAL_EXERCISE_STATES, .seed = reins_exercise_random_seed()};
  g_autoptr(GError) error = NULL;
  g_autoptr(GOptionContext) context = g_option_context_new("OUT.reins");
  g_option_context_set_summary(
      context, _("Writes a new exercise, in which taking the cheapest links first fails.\n"
                 "The problem is p2 by default. Without -k, p3 gets a limit that matters."));
  reins_question_options_add(&options, context, REINS_QUESTION_ALL);
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  reins_output_add_options(context);
  if (!reins_console_parse(context, arguments, 1, &error) || !check_question(&options, &error) ||
      !parse_integer("--states", states, REINS_LEAST_EXERCISE_STATES, REINS_MOST_EXERCISE_STATES,
                     &wish.n_states, &error) ||
      !parse_integer("--target-count", targets, 0, wish.n_states - 1, &wish.n_targets, &error) ||
      !parse_integer("--seed", seed, 0, G_MAXUINT32, &wish.seed, &error) ||
      !reins_output_check((*arguments)[1], NULL, &error))
    return reins_console_fail(error);

  wish.side = options.side;
  wish.question = options.question;
  g_autoptr(ReinsSystem) exercise = generate(&wish, &options, &error);
  if (!exercise || !reins_save(exercise, (*arguments)[1], &error))
    return reins_console_fail(error);
  if (!seed)
    reins_console_say(_("The seed was %u"), wish.seed);
  return REINS_EXIT_DONE;
}
