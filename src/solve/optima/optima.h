/* All the optimal selections of a problem (Remark 2), and which links they use.
 *
 * Optimal is meant as in the paper, without the tie rules: every controlling selection with the
 * fewest links for P1, and every one of the least cost for P2 and, within k, for P3. */
#pragma once

#include "solve/sensitivity/candidate.h"

#define REINS_MOST_FOR_OPTIMA 500 /* vertices and arcs; beyond, only the answer is listed */
#define REINS_MOST_OPTIMA_LISTED 100

typedef struct {
  ReinsAnalysis *analysis;
  ReinsQuestion question;
  GPtrArray *selections; /* the answer's first, and then by count and cost */
  gboolean complete;     /* there are no more than those */
  guint8 *marks;         /* by arc, a ReinsLinkMark; they hold of all optima, listed or not */
} ReinsOptima;

/* @answer must be optimal. It solves the problem many times over. Fails with G_IO_ERROR_CANCELLED
 * if it was stopped. */
ReinsOptima *reins_optima_new(const ReinsAnalysis *analysis, const ReinsAnswer *answer,
                              ReinsProgress *progress, GError **error);
void reins_optima_free(ReinsOptima *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsOptima, reins_optima_free)
