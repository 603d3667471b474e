/* What is asked of the solver, what it answers, and the words for both. */
#pragma once

#include "solve/selection.h"

typedef enum {
  REINS_P1, /* fewest links; ties go to the least cost */
  REINS_P2, /* least cost; ties go to the fewest links */
  REINS_P3, /* as P2, with at most k links */
  REINS_P4, /* least cost among the sparsest: the same selection as P1 */
} ReinsProblem;

typedef enum {
  REINS_METHOD_AUTO,
  REINS_METHOD_LP,
  REINS_METHOD_FLOW,
  REINS_METHOD_ILP, /* in answers only: a relaxation was fractional */
} ReinsMethod;

typedef struct {
  ReinsProblem problem;
  guint k;
  ReinsMethod method;
} ReinsQuestion;

typedef enum {
  REINS_OPTIMAL,
  REINS_INFEASIBLE, /* k is too small */
  REINS_UNCONTROLLABLE,
  REINS_STOPPED,
} ReinsStatus;

typedef struct {
  ReinsQuestion question;
  ReinsStatus status;
  ReinsMethod method;
  gboolean used_lagrangian;  /* GLPK saw only the part that the flow left open */
  ReinsSelection *selection; /* where optimal; where stopped, the best so far, if any */
  guint min_links;           /* where infeasible: the least k that works */
  double bound;              /* where stopped: no selection has fewer links (P1), or costs less */
  double seconds;
} ReinsAnswer;

ReinsAnswer *reins_answer_new(const ReinsQuestion *question);
ReinsAnswer *reins_answer_ref(const ReinsAnswer *self);
void reins_answer_unref(ReinsAnswer *self);

/* Makes @self a stopped answer. It takes @found, which may be NULL, and keeps that or the
 * analysis's selection, whichever answers the question better. The bounds are proven ones, or 0. */
void reins_answer_stop(ReinsAnswer *self, const ReinsAnalysis *analysis, ReinsSelection *found,
                       guint count_bound, double cost_bound);

/* The names of the command line and its JSON: "p1", "lp", "optimal", "matching". */
const char *reins_problem_key(ReinsProblem problem);
const char *reins_method_key(ReinsMethod method);
const char *reins_status_key(ReinsStatus status);
const char *reins_link_role_key(ReinsLinkRole role);
gboolean reins_problem_parse(const char *key, ReinsProblem *problem);
gboolean reins_method_parse(const char *key, ReinsMethod *method);

/* Translated words. */
const char *reins_link_role_label(ReinsLinkRole role);
/* "Cheapest with at most 3 links (P3)" */
char *reins_question_describe(const ReinsQuestion *question);
/* "3 links, cost 52", or the short reason why there is no selection. */
char *reins_answer_describe(const ReinsAnswer *self);
/* How far the answer can be trusted and what gave it: "Optimal, by the LP relaxation, in 1 ms". */
char *reins_answer_describe_proof(const ReinsAnswer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsAnswer, reins_answer_unref)
