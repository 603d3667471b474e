/* What can be asked of the solver. */
#pragma once

#include "solve/goal.h"
#include "solve/problems/table.h"
#include "solve/selection.h"

#define REINS_PROBLEM_VALUE(value, type) value,
typedef enum {
  REINS_PROBLEMS(REINS_PROBLEM_VALUE) REINS_N_PROBLEMS
} ReinsProblem;

typedef enum {
  REINS_METHOD_AUTO,
  REINS_METHOD_LP,
  REINS_METHOD_FLOW,
  REINS_METHOD_ILP, /* in answers only: a relaxation was fractional */
} ReinsMethod;

/* The loss of any one of these must leave the selection working. */
typedef enum {
  REINS_SURVIVE_NOTHING,
  REINS_SURVIVE_LINK,
  REINS_SURVIVE_TERMINAL, /* an input, or for the sensors an output, with all its links */
} ReinsSurvival;

typedef struct {
  ReinsProblem problem;
  guint k; /* ignored by a problem that does not take it */
  ReinsMethod method;
  ReinsSurvival survive;
} ReinsQuestion;

/* The fields of a question that a problem reads. */
typedef enum {
  REINS_PARAMETER_K = 1 << 0,
} ReinsParameters;

/* What selections are compared by. */
typedef struct {
  guint count;
  double cost;
} ReinsScore;

typedef struct ReinsAnswer ReinsAnswer;

typedef struct {
  const char *key;   /* "p3": on the command line, in JSON and in actions */
  const char *name;  /* "P3": in captions and LP files */
  const char *title; /* "At most k links (P3)", not yet translated */
  /* The label and the tooltip of its button, not yet translated. Without them, the window does not
   * offer the problem. */
  const char *button, *tooltip;
  ReinsParameters parameters;

  ReinsGoal (*goal)(const ReinsQuestion *question);
  /* Fills in @answer, whose question is set. The system is controllable. */
  gboolean (*solve)(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress,
                    GError **error);
  /* Whether @selection meets the problem's constraints, checked from their definition. */
  gboolean (*verify)(const ReinsQuestion *question, const ReinsSelection *selection,
                     const ReinsAnalysis *analysis);
  /* Negative where @one is better, and 0 where the problem's objective does not tell them apart. */
  int (*compare)(ReinsScore one, ReinsScore other);
  /* The translated title with the parameters' values. NULL for a problem that has none. */
  char *(*describe)(const ReinsQuestion *question);
} ReinsProblemType;

#define REINS_PROBLEM_DECLARATION(value, type) extern const ReinsProblemType type;
REINS_PROBLEMS(REINS_PROBLEM_DECLARATION)

/* @problem must be in the table. */
const ReinsProblemType *reins_problem_type(ReinsProblem problem);
const char *reins_problem_key(ReinsProblem problem);
/* Takes a key in either case. */
gboolean reins_problem_parse(const char *key, ReinsProblem *problem);

gboolean reins_question_takes_k(const ReinsQuestion *self);
/* A question that takes no k becomes P3. */
void reins_question_set_k(ReinsQuestion *self, guint k);
ReinsGoal reins_question_goal(const ReinsQuestion *self);
/* The same with a number in place of REINS_LEAST_BUDGET, which is taken from the @optimum. Where
 * that is NULL, there is no budget instead. */
ReinsGoal reins_question_settled_goal(const ReinsQuestion *self, const ReinsSelection *optimum);
/* Whether @count links are within the question's own limit, if it has one. */
gboolean reins_question_allows(const ReinsQuestion *self, guint count);
/* As the problem's `compare`, but of equals the one with fewer links, or else the cheaper, wins. */
int reins_question_rank(const ReinsQuestion *self, ReinsScore one, ReinsScore other);
/* Whether it is one of the paper's problems: nothing is to be survived, and no input with a link
 * has a cost. Only then do the paper's programme, its flow and its lessons apply. @system is the
 * projection. O(arcs). */
gboolean reins_question_is_plain(const ReinsQuestion *self, const ReinsSystem *system);
/* FALSE, with REINS_ERROR_NOT_APPLICABLE, where the paper's programme is not this question's. */
gboolean reins_question_require_plain(const ReinsQuestion *self, const ReinsSystem *system,
                                      GError **error);
/* Translated: "Cheapest with at most 3 links (P3)" */
char *reins_question_describe(const ReinsQuestion *self);
/* The same with the loss: "Cheapest (P2), surviving the loss of any input" */
char *reins_question_describe_in_full(const ReinsQuestion *self, ReinsSide side);
/* "nothing", "link", "input" or "output": on the command line, in JSON and in actions. */
const char *reins_survival_key(ReinsSurvival survive, ReinsSide side);
/* @side is that of "input" or "output". */
gboolean reins_survival_parse(const char *key, ReinsSurvival *survive, ReinsSide *side);

/* Parts that problems are made of. Costs within REINS_TIE_TOLERANCE are equal. */
int reins_compare_counts(ReinsScore one, ReinsScore other);
int reins_compare_costs(ReinsScore one, ReinsScore other);
/* Theorem 1, and the question's limit on links. */
gboolean reins_verify_control(const ReinsQuestion *question, const ReinsSelection *selection,
                              const ReinsAnalysis *analysis);

/* Of the links that @chosen marks, by arc, with the cost of each of their inputs paid once. Edges
 * and links that are switched off do not count. */
ReinsScore reins_score_links(const ReinsSystem *system, const guint8 *chosen);

static inline ReinsScore
reins_selection_score(const ReinsSelection *selection)
{
  return (ReinsScore){selection->count, selection->cost};
}
