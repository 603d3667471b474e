/* Whether a set of links controls a system, and still does after any one loss.
 *
 * It tries each loss against Theorem 1. A loss takes at most one link out of a matching, so one
 * search for an augmenting path decides it (Berge, "Two Theorems in Graph Theory", 1957). That is
 * O(losses · arcs) at worst, and most searches end after a few steps. */
#pragma once

#include "solve/problems/problem.h"

/* A set of states that too few inputs enter: a source SCC, or a dilation. */
typedef struct {
  ReinsItem lost; /* a link or an input; REINS_NO_ITEM where the links fail as they are */
  const guint *states;
  guint n_states;
  guint demand; /* how many different inputs must enter them */
} ReinsWeakness;

/* It may choose more links, but must not drop any. */
typedef void (*ReinsWeaknessFunc)(const ReinsWeakness *weakness, gpointer data);

typedef struct ReinsLossTest ReinsLossTest;

/* @analysis must be of a controllable system, and outlive the test, as @progress must. */
ReinsLossTest *reins_loss_test_new(const ReinsAnalysis *analysis, ReinsSurvival survive,
                                   ReinsProgress *progress);
void reins_loss_test_free(ReinsLossTest *self);

/* Whether the links that @chosen marks, by arc, pass; NULL stands for all. Without @found it ends
 * at the first weakness. One loss may cause several. FALSE too if it was stopped. */
gboolean reins_loss_test_run(ReinsLossTest *self, const guint8 *chosen, ReinsWeaknessFunc found,
                             gpointer data);
/* After a run that passed: the matching, as ReinsSelection has it, before any loss. */
const guint *reins_loss_test_get_matching(const ReinsLossTest *self);

/* One run, for @chosen alone. */
gboolean reins_links_survive(const ReinsAnalysis *analysis, const guint8 *chosen,
                             ReinsSurvival survive, ReinsProgress *progress);

/* Whether the loss of @lost takes away @link. */
static inline gboolean
reins_loss_takes(const ReinsSystem *system, ReinsItem lost, guint link)
{
  return lost.index == (lost.table == REINS_ARCS ? link : reins_system_arc(system, link)->tail);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsLossTest, reins_loss_test_free)
