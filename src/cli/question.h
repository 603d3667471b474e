/* The options that ask the solver a question: --problem, -k, --sensors, --survive, --method and
 * --time-limit.
 */
#pragma once

#include "cli/command.h"
#include "solve/answer.h"

typedef struct {
  ReinsSide side, side_of_loss;
  ReinsQuestion question;
  gboolean has_problem, has_k;
  double time_limit; /* negative for none */
} ReinsQuestionOptions;

#define REINS_SENSORS_HELP N_("Ask about the outputs and observability")

/* Adds the options to @context. They fill @self, which must outlive the parsing. */
void reins_question_options_add(ReinsQuestionOptions *self, GOptionContext *context);
/* The same without --problem and -k. */
void reins_question_options_add_method(ReinsQuestionOptions *self, GOptionContext *context);
/* After parsing: refuses options that do not go together. */
gboolean reins_question_options_check(const ReinsQuestionOptions *self, GError **error);
gboolean reins_question_options_require_problem(const ReinsQuestionOptions *self, GError **error);
/* Loads @path, starts the time limit, and analyses the system. @seconds is what the analysis took.
 */
ReinsAnalysis *reins_question_options_analyse(const ReinsQuestionOptions *self, const char *path,
                                              ReinsProgress *progress, double *seconds,
                                              GError **error);
/* Starts the time limit, if one was given. */
void reins_question_options_start_clock(const ReinsQuestionOptions *self, ReinsProgress *progress);

/* As reins_status_key(), but a system may be "unobservable". */
const char *reins_status_key_for_side(ReinsStatus status, ReinsSide side);
/* The member "survive", where there is a loss to survive. */
void reins_json_add_survival(GString *json, ReinsSurvival survive, ReinsSide side);
ReinsExit reins_exit_for_status(ReinsStatus status);
