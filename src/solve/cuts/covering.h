/* The columns of the programme that branch and cut solves, all from 0 to 1: an x for each link, a
 * t for each of their inputs, and a y for each arc that the matching may take.
 *
 * Only missable states need a matching: those that some maximum matching of the edges leaves out
 * (Dulmage and Mendelsohn, 1958). A link that enters neither such a state nor a source SCC is of no
 * use after any loss, so it has no column unless it is required. */
#pragma once

#include "solve/problems/problem.h"

typedef struct {
  const ReinsAnalysis *analysis;
  ReinsSurvival survive;
  GArray *missable;
  guint8 *is_missable; /* by vertex */

  guint n_links;    /* the first columns */
  guint n_integers; /* the links and then the inputs */
  guint n_columns;
  guint *link_of_column; /* for the first n_links */
  double *costs;         /* by column */
  /* Each gives a column or REINS_NONE. A link that only the matching can use has one for both. */
  guint *x_of_arc, *y_of_arc, *t_of_vertex;
} ReinsCovering;

/* @analysis must be of a controllable system, and outlive it. O(vertices + arcs). */
ReinsCovering *reins_covering_new(const ReinsAnalysis *analysis, ReinsSurvival survive);
void reins_covering_free(ReinsCovering *self);

/* The t of a link's input. */
static inline guint
reins_covering_input_column(const ReinsCovering *self, guint link)
{
  return self->t_of_vertex[reins_system_arc(self->analysis->system, link)->tail];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsCovering, reins_covering_free)
