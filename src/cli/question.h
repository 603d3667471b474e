/* The options that ask a question: --problem, -k, --sensors, --guarantee, --horizon, --whole,
 * --survive, --method and --time-limit. */
#pragma once

#include "cli/command.h"
#include "solve/answer.h"
#include "solve/question-json.h"

typedef struct {
  ReinsSide side, side_of_loss;
  ReinsQuestion question;
  gboolean has_problem, has_k, has_guarantee;
  gboolean traces_curve;
  double time_limit; /* negative for none */
} ReinsQuestionOptions;

#define REINS_SENSORS_HELP N_("Ask about the outputs and observability")

/* Adds the options of those @parts to @context. They fill @self, which must outlive the parsing. */
void reins_question_options_add(ReinsQuestionOptions *self, GOptionContext *context,
                                ReinsQuestionParts parts);
/* After parsing: refuses options that do not go together. */
gboolean reins_question_options_check(const ReinsQuestionOptions *self, GError **error);
gboolean reins_question_options_require_problem(const ReinsQuestionOptions *self, GError **error);
/* Reads @path. Matrices keep their coefficients where the guarantee is about a model. */
ReinsSystem *reins_question_options_load(const ReinsQuestionOptions *self, const char *path,
                                         ReinsProgress *progress, GError **error);
/* Analyses @system, gives the question its guarantee, and says so where that is not about the
 * equations. For choosing, an input that acts only in motion gets its links in the analysis. */
ReinsAnalysis *reins_question_options_settle(ReinsQuestionOptions *self, const ReinsSystem *system);
/* Does both, and in between starts the time limit. @seconds is what the
 * analysis took. */
ReinsAnalysis *reins_question_options_analyse(ReinsQuestionOptions *self, const char *path,
                                              ReinsProgress *progress, double *seconds,
                                              GError **error);
/* Starts the time limit, if one was given. */
void reins_question_options_start_clock(const ReinsQuestionOptions *self, ReinsProgress *progress);

ReinsExit reins_exit_for_status(ReinsStatus status);
