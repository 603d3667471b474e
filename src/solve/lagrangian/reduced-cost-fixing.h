/* Reduced-cost fixing (Nemhauser and Wolsey, "Integer and Combinatorial Optimization", 1988): the
 * part of the programme that contains every selection within some gap of a flow's bound. O(vertices
 * + arcs). */
#pragma once

#include "solve/flow/flow.h"
#include "solve/lp/programme.h"

/* A selection pays the bound and, on top, the reduced cost of each of its arcs and the price of
 * each slot that it leaves empty. So an arc is out where it alone passes @gap, or where it lies on
 * no alternating cycle of those that do not. @arc_into is any matching that covers the states; the
 * nearer it is to @flow, the smaller the part. */
ReinsProgramme *reins_fix_by_reduced_cost(const ReinsFlow *flow, const double *multipliers,
                                          double gap, const guint *arc_into);
