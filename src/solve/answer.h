/* What the solver answers, and the words for it. */
#pragma once

#include "solve/fragility.h"

typedef enum {
  REINS_OPTIMAL,
  REINS_INFEASIBLE, /* k is too small */
  REINS_UNCONTROLLABLE,
  REINS_STOPPED,
  REINS_FRAGILE, /* all the links together work, but do not survive the loss */
} ReinsStatus;

struct ReinsAnswer {
  ReinsQuestion question;
  ReinsSide side;
  ReinsStatus status;
  ReinsMethod method;
  gboolean used_lagrangian;  /* GLPK saw only the part that the flow left open */
  ReinsSelection *selection; /* where optimal; where stopped, the best so far, if any */
  guint min_links;           /* where infeasible: the least k that works */
  double bound;              /* where stopped: a lower bound on what the goal minimises */
  double seconds;
  gboolean used_cuts; /* it is not one of the paper's problems */

  /* Only from reins_solve_in_full(), and only for a question with a loss to survive. */
  ReinsFragility *fragility; /* where fragile */
  ReinsScore unprotected;    /* where optimal: the optimum with no loss; a count of 0 if unknown */
};

ReinsAnswer *reins_answer_new(const ReinsQuestion *question);
ReinsAnswer *reins_answer_ref(const ReinsAnswer *self);
void reins_answer_unref(ReinsAnswer *self);

/* Makes @self a stopped answer. It takes @found, which may be NULL, and keeps that or, for a
 * plain question, the analysis's selection, whichever answers the question better. The bounds are
 * proven ones, or 0. */
void reins_answer_stop(ReinsAnswer *self, const ReinsAnalysis *analysis, ReinsSelection *found,
                       guint count_bound, double cost_bound);

/* Whether a controlling selection with @score is as good as the optimal @self, by the problem's own
 * objective and without its tie rule. */
gboolean reins_answer_is_equalled(const ReinsAnswer *self, ReinsScore score);

/* The inputs or outputs with a cost that @selection uses, in order. It may be NULL. */
GArray *reins_list_paid(const ReinsSelection *selection, const ReinsSystem *system);

/* The names of the command line and its JSON: "lp", "optimal", "matching". */
const char *reins_method_key(ReinsMethod method);
const char *reins_status_key(ReinsStatus status);
const char *reins_link_role_key(ReinsLinkRole role);
gboolean reins_method_parse(const char *key, ReinsMethod *method);

/* Translated words. */
/* "3 links, cost 52", or the short reason why there is no selection. */
char *reins_answer_describe(const ReinsAnswer *self);
/* How far the answer can be trusted and what gave it: "Optimal, by the LP relaxation, in 1 ms". */
char *reins_answer_describe_proof(const ReinsAnswer *self);
/* The same for a stopped answer whose search goes on. */
char *reins_answer_describe_bound(const ReinsAnswer *self);
/* "Of that, 65 is for the inputs u1 and u3." NULL where none is paid for. */
char *reins_answer_describe_paid(const ReinsAnswer *self, const ReinsSystem *system);
/* "The protection costs 12 more. …" NULL where that is not known. */
char *reins_answer_describe_protection(const ReinsAnswer *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsAnswer, reins_answer_unref)
