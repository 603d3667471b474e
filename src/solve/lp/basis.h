/* The simplex method's place, kept by the system's indices, so that it carries over from a part of
 * the programme to a larger part. */
#pragma once

#include "solve/lp/programme.h"

struct glp_prob;

typedef struct ReinsBasis ReinsBasis;

/* The place of the matching @arc_into, which every part must keep outside itself. */
ReinsBasis *reins_basis_new(const ReinsAnalysis *analysis, const guint *arc_into);
void reins_basis_free(ReinsBasis *self);

/* @lp has the rows and columns of @programme, and then one more column. */
void reins_basis_save(ReinsBasis *self, const ReinsProgramme *programme, struct glp_prob *lp);
void reins_basis_restore(ReinsBasis *self, const ReinsProgramme *programme, struct glp_prob *lp);
